//! A line of progress on a terminal, during long work only.

use std::io::{self, IsTerminal};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use birur::{Context, Progress};
use indicatif::ProgressBar;

const QUIET_PERIOD: Duration = Duration::from_millis(500);

#[derive(Default)]
struct State {
    started: OnceLock<Instant>,
    line: OnceLock<ProgressBar>,
}

/// Clears its line when dropped.
#[derive(Default)]
pub struct Spinner(Arc<State>);

impl Spinner {
    pub fn attach(context: &mut Context) -> Self {
        let spinner = Self::default();
        if io::stderr().is_terminal() {
            let state = Arc::clone(&spinner.0);
            context.set_progress(move |progress| {
                state.show(progress);
                true
            });
        }
        spinner
    }

    /// Nothing is shown before this, since someone may still be typing the input.
    pub fn start(&self) {
        self.0.started.get_or_init(Instant::now);
    }
}

impl State {
    fn show(&self, Progress { stage, done, total, .. }: Progress) {
        let Some(elapsed) = self.started.get().map(Instant::elapsed).filter(|&time| time >= QUIET_PERIOD) else {
            return;
        };
        let steps = if total > 0 { format!(" {done}/{total}") } else { String::new() };
        let line = self.line.get_or_init(ProgressBar::new_spinner);
        line.set_message(format!("{stage}{steps} ({:.1} s; Ctrl-C stops)", elapsed.as_secs_f64()));
        line.tick();
    }
}

impl Drop for Spinner {
    fn drop(&mut self) {
        if let Some(line) = self.0.line.get() {
            line.finish_and_clear();
        }
    }
}
