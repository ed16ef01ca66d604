//! Settings shared by calls, and the means to stop one.

mod kernel;
mod limits;
mod method;
mod parallel;
mod reserving;

use std::cell::{Cell, RefCell};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

pub use kernel::Kernel;
pub use limits::Limit;
pub use method::Method;

use crate::error::{Error, Result};

const REPORT_PERIOD: Duration = Duration::from_millis(50);

type Callback = Box<dyn FnMut(Progress) -> bool + Send>;

/// What a long call is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// A few words on the current stage, for people.
    pub stage: &'static str,
    /// Steps of this stage that are finished.
    pub done: u64,
    /// Steps of this stage in all, or 0 when unknown.
    pub total: u64,
}

/// Stops a context's call from any thread.
#[derive(Clone, Debug, Default)]
pub struct Canceller(Arc<AtomicBool>);

impl From<Canceller> for Arc<AtomicBool> {
    /// The flag that `cancel` sets, for signal-handling crates that take one.
    fn from(canceller: Canceller) -> Self {
        canceller.0
    }
}

impl Canceller {
    /// Stops the running call, or the next one if none is running. The call that stops uses the request up.
    ///
    /// This is one atomic store, so a signal handler may call it.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Withdraws a request that no call has used up.
    pub fn reset(&self) {
        self.0.store(false, Ordering::Relaxed);
    }
}

#[derive(Clone, Copy)]
struct Settings {
    threads: usize,
    method: Method,
    kernel: Kernel,
    limits: [u64; Limit::ALL.len()],
    time_limit: Option<Duration>,
}

/// Settings for calls: threads, method, limits and cancellation. It belongs to one thread at a time.
pub struct Context {
    settings: Settings,
    canceller: Canceller,
    callback: Option<RefCell<Callback>>,
    in_call: Cell<bool>,
    fanned_out: Cell<bool>,
    is_method_set_aside: Cell<bool>,
    deadline: Cell<Option<Instant>>,
    next_report: Cell<Option<Instant>>,
    progress: Cell<Progress>,
}

/// Raises a flag, and puts it back as it was, also after a panic.
struct Raised<'a>(&'a Cell<bool>, bool);

impl<'a> Raised<'a> {
    fn new(flag: &'a Cell<bool>) -> Self {
        Self(flag, flag.replace(true))
    }
}

impl Drop for Raised<'_> {
    fn drop(&mut self) {
        self.0.set(self.1);
    }
}

impl Default for Context {
    fn default() -> Self {
        Self::new()
    }
}

const STARTING: Progress = Progress { stage: "working", done: 0, total: 0 };

impl Context {
    /// One thread, the default method, the default limits and the best kernel. Starts no thread.
    pub fn new() -> Self {
        let settings = Settings {
            threads: 1,
            method: Method::Auto,
            kernel: Kernel::preferred(),
            limits: Limit::ALL.map(Limit::default_value),
            time_limit: None,
        };
        Self::from_parts(settings, Canceller::default(), None)
    }

    fn from_parts(settings: Settings, canceller: Canceller, deadline: Option<Instant>) -> Self {
        Self {
            settings,
            canceller,
            callback: None,
            in_call: Cell::new(false),
            fanned_out: Cell::new(false),
            is_method_set_aside: Cell::new(false),
            deadline: Cell::new(deadline),
            next_report: Cell::new(None),
            progress: Cell::new(STARTING),
        }
    }

    /// Sets how many threads a call may use; 0 means one for each core. Threads live only during a call.
    pub fn set_threads(&mut self, count: usize) {
        let cores = || std::thread::available_parallelism().map_or(1, usize::from);
        self.settings.threads = if count == 0 { cores() } else { count };
    }

    /// How many threads a call may use.
    pub fn threads(&self) -> usize {
        self.settings.threads
    }

    /// Chooses the algorithm for solving, counting and separating.
    pub fn set_method(&mut self, method: Method) {
        self.settings.method = method;
    }

    /// The chosen algorithm.
    pub fn method(&self) -> Method {
        if self.is_method_set_aside.get() { Method::Auto } else { self.settings.method }
    }

    /// Runs a step of another task with the default method, whichever the caller chose for solving.
    pub(crate) fn with_default_method<T>(&self, work: impl FnOnce(&Self) -> Result<T>) -> Result<T> {
        let _raised = Raised::new(&self.is_method_set_aside);
        work(self)
    }

    /// Chooses the instruction set, which must be one of [`Kernel::available`].
    pub fn set_kernel(&mut self, kernel: Kernel) -> Result<()> {
        if !kernel.is_available() {
            return Err(Error::invalid(format!("this processor cannot run the {} kernel", kernel.name())));
        }
        self.settings.kernel = kernel;
        Ok(())
    }

    /// The instruction set in use.
    pub fn kernel(&self) -> Kernel {
        self.settings.kernel
    }

    /// Limits the time of each call; `None` lifts the limit.
    pub fn set_time_limit(&mut self, limit: Option<Duration>) {
        self.settings.time_limit = limit;
    }

    /// Has long calls report about every 50 ms, on the calling thread. Returning `false` cancels the call.
    pub fn set_progress(&mut self, callback: impl FnMut(Progress) -> bool + Send + 'static) {
        self.callback = Some(RefCell::new(Box::new(callback)));
    }

    /// Removes the progress callback.
    pub fn clear_progress(&mut self) {
        self.callback = None;
    }

    /// A handle with which another thread can stop this context's calls.
    pub fn canceller(&self) -> Canceller {
        self.canceller.clone()
    }

    /// Runs `work` as one call: the calls inside it share one time limit and one cancellation.
    pub fn call<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        if self.in_call.get() {
            return self.check().and_then(|()| work());
        }
        let _raised = Raised::new(&self.in_call);
        self.deadline.set(self.settings.time_limit.and_then(|limit| Instant::now().checked_add(limit)));
        self.next_report.set(self.callback.as_ref().map(|_| Instant::now() + REPORT_PERIOD));
        self.progress.set(STARTING);
        let result = self.check().and_then(|()| work());
        if matches!(result, Err(Error::Cancelled)) {
            self.canceller.reset();
        }
        self.deadline.set(None);
        self.next_report.set(None);
        result
    }

    /// Fails if the running call should stop. Long loops call this every few milliseconds.
    #[inline]
    pub fn check(&self) -> Result<()> {
        let is_timed = self.deadline.get().is_some() || self.next_report.get().is_some();
        if is_timed || self.canceller.0.load(Ordering::Relaxed) { self.check_in_full() } else { Ok(()) }
    }

    #[cold]
    #[inline(never)]
    fn check_in_full(&self) -> Result<()> {
        if self.canceller.0.load(Ordering::Relaxed) {
            return Err(Error::Cancelled);
        }
        let now = Instant::now();
        if self.deadline.get().is_some_and(|deadline| now >= deadline) {
            return Err(Error::TimedOut);
        }
        if self.next_report.get().is_some_and(|due| now >= due)
            && let Some(Ok(mut callback)) = self.callback.as_ref().map(RefCell::try_borrow_mut)
        {
            if !callback(self.progress.get()) {
                // Through the flag, so that the workers stop too.
                self.canceller.cancel();
                return Err(Error::Cancelled);
            }
            self.next_report.set(Some(Instant::now() + REPORT_PERIOD));
        }
        Ok(())
    }

    /// Records the stage for the progress callback, then checks.
    pub(crate) fn report(&self, stage: &'static str, done: usize, total: usize) -> Result<()> {
        self.progress.set(Progress { stage, done: done as u64, total: total as u64 });
        self.check()
    }
}
