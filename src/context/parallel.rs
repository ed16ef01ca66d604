//! Spreading independent steps over threads that live only as long as the steps.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use super::{Context, Raised, Settings};
use crate::error::{Error, Result};

/// Starting and joining a thread costs about a tenth of this.
const LEAST_NANOSECONDS_PER_THREAD: f64 = 300_000.0;

impl Context {
    /// `step(context, i)` for each `i < count`, in order. `nanoseconds` guesses one step's time, and decides
    /// only how many threads are worth starting. The failure returned is that of the lowest index.
    pub(crate) fn map<T: Send>(
        &self,
        stage: &'static str,
        count: usize,
        nanoseconds: f64,
        step: impl Fn(&Context, usize) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let worthwhile = (count as f64 * nanoseconds / LEAST_NANOSECONDS_PER_THREAD) as usize;
        let threads = self.settings.threads.min(count).min(worthwhile);
        if threads <= 1 || self.fanned_out.get() {
            return (0..count).map(|i| self.report(stage, i, count).and_then(|()| step(self, i))).collect();
        }

        let next = AtomicUsize::new(0);
        let drain = |context: &Context| {
            let mut results = Vec::new();
            loop {
                let i = next.fetch_add(1, Ordering::Relaxed);
                if i >= count {
                    return results;
                }
                let result = context.report(stage, i, count).and_then(|()| step(context, i));
                if result.is_err() {
                    next.store(count, Ordering::Relaxed);
                }
                results.push((i, result));
            }
        };

        let mut results = self.fan_out(threads - 1, &drain)?;
        results.sort_unstable_by_key(|&(i, _)| i);
        results.into_iter().map(|(_, result)| result).collect()
    }

    /// Runs `drain` here and on up to `helpers` more threads. A thread that cannot start is done without.
    fn fan_out<T: Send>(&self, helpers: usize, drain: &(impl Fn(&Context) -> Vec<T> + Sync)) -> Result<Vec<T>> {
        let _raised = Raised::new(&self.fanned_out);
        thread::scope(|scope| {
            let start = |_| {
                let settings = Settings { threads: 1, method: self.method(), ..self.settings };
                let worker = Context::from_parts(settings, self.canceller(), self.deadline.get());
                worker.in_call.set(true);
                thread::Builder::new().name("birur".into()).spawn_scoped(scope, move || drain(&worker)).ok()
            };
            let workers: Vec<_> = (0..helpers).map_while(start).collect();
            let mut results = drain(self);
            let joined: Vec<_> = workers.into_iter().map(|worker| worker.join()).collect();
            for part in joined {
                results.extend(part.map_err(|_| Error::internal("a worker thread panicked"))?);
            }
            Ok(results)
        })
    }
}
