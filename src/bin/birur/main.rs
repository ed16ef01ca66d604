//! The `birur` command.

mod answers;
mod failure;
mod input;
mod json;
mod listing;
mod options;
mod picture;
mod printing;
mod progress;
mod solve;
mod table;
mod topology;

use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use birur::{Context, System};
use clap::Parser;
use signal_hook::consts::SIGINT;
use signal_hook::flag;

use crate::failure::{Failure, Outcome, Status};
use crate::json::Answer;
use crate::options::{Options, Verb};
use crate::progress::Spinner;

/// What a pipe holds.
const OUTPUT_BYTES: usize = 1 << 16;

fn main() -> ExitCode {
    match run(&Options::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure { status, message }) => {
            // With standard error closed too, the status is all that is left to give.
            let _ = writeln!(io::stderr(), "birur: {message}");
            ExitCode::from(status as u8)
        }
    }
}

/// The answer is complete before its first byte is written, so a failure never leaves half of one.
fn run(options: &Options) -> Outcome<()> {
    let mut context = options.context();
    let spinner = Spinner::attach(&mut context);

    // A write to a full pipe polls nothing, so Ctrl-C then exits from the handler. Where a handler cannot be
    // installed, Ctrl-C still ends the process.
    let is_writing = Arc::new(AtomicBool::new(false));
    let _ = flag::register(SIGINT, context.canceller().into());
    let _ = flag::register_conditional_shutdown(SIGINT, Status::Stopped as i32, Arc::clone(&is_writing));

    let work = || {
        let bytes = input::read(&context, options.verb.file())?;
        spinner.start();
        let system = input::system(&context, options.verb.file(), &bytes)?;
        answer(&context, options, &system).map_err(|failure| match options.verb {
            Verb::Topology(_) => failure,
            _ => failure.explained(&context, &system),
        })
    };
    let answer = context.call(|| Ok(work()))??;
    drop(spinner);

    is_writing.store(true, Ordering::SeqCst);
    let mut out = BufWriter::with_capacity(OUTPUT_BYTES, io::stdout().lock());
    match answer.write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure { status: Status::Fault, message: format!("cannot write the answer: {error}") })
        }
        _ => Ok(()),
    }
}

fn answer(context: &Context, options: &Options, system: &System) -> Outcome<Answer> {
    let json = options.json;
    match &options.verb {
        Verb::Solve(request) => solve::answer(context, system, request, json),
        Verb::Form(_) => answers::form(context, system, json),
        Verb::Rur(request) => answers::rur(context, system, request, json),
        Verb::Count(_) => answers::count(context, system, json),
        Verb::Triangular(_) => answers::triangular(context, system, json),
        Verb::Lur(_) => answers::lur(context, system, json),
        Verb::Topology(request) => topology::answer(context, system.polynomials(), request, json),
    }
}
