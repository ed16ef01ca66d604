//! Crossing between the host and the library: the floating-point state changes hands, and panics stop here.

use std::any::Any;
use std::cell::Cell;
use std::hint::black_box;
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::OnceLock;
use std::thread;

use super::float_state::FloatState;
use crate::error::{Error, Result};

/// The name of the threads that a context starts.
const WORKER_NAME: &str = "birur";

type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Send + Sync>;

thread_local! {
    /// The state to give back, while this thread is inside the library.
    static HOST: Cell<Option<FloatState>> = const { Cell::new(None) };
    /// Where the last silenced panic happened.
    static PANIC_PLACE: Cell<Option<String>> = const { Cell::new(None) };
}

/// Runs `work` in the default floating-point state, and turns its panic into an error.
pub(in crate::ffi) fn enter(work: impl FnOnce() -> Result<()>) -> Result<()> {
    /// Not inlined, and with an effect that the compiler cannot see through, so that none of the arithmetic
    /// inside moves across a change of state.
    #[inline(never)]
    fn fenced(work: impl FnOnce() -> Result<()>) -> Result<()> {
        black_box(&work);
        work()
    }
    take_over();
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| fenced(work)));
    hand_back();
    outcome.unwrap_or_else(|payload| Err(describe_panic(payload.as_ref())))
}

/// Runs the host's `callback` in the host's state. What it changes there is kept for the host.
pub(in crate::ffi) fn visit_host<T>(callback: impl FnOnce() -> T) -> T {
    hand_back();
    let result = callback();
    take_over();
    result
}

/// For work without floating-point arithmetic or a context to report to.
pub(in crate::ffi) fn or_on_panic<T>(fallback: T, work: impl FnOnce() -> T) -> T {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or(fallback)
}

fn take_over() {
    let host = FloatState::read();
    HOST.set(Some(host));
    host.with_default_controls().replace(host);
}

fn hand_back() {
    if let Some(host) = HOST.take() {
        host.replace(FloatState::read());
    }
}

#[cold]
fn describe_panic(payload: &(dyn Any + Send)) -> Error {
    let owned = payload.downcast_ref::<String>().map(String::as_str);
    let cause = owned.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("a panic");
    match PANIC_PLACE.try_with(Cell::take) {
        Ok(Some(place)) => Error::internal(format!("{cause} at {place}")),
        _ => Error::internal(cause),
    }
}

/// Keeps the library's own panics from printing. A Rust host shares the hook, so its panics go on to its own.
pub(in crate::ffi) fn silence_panics() {
    // A static rather than a capture, so that nothing is allocated for the life of the process.
    static PREVIOUS: OnceLock<Hook> = OnceLock::new();
    fn hook(info: &PanicHookInfo<'_>) {
        if HOST.get().is_some() {
            let _ = PANIC_PLACE.try_with(|place| place.set(info.location().map(ToString::to_string)));
        } else if thread::current().name() != Some(WORKER_NAME) {
            PREVIOUS.wait()(info);
        }
    }
    if !thread::panicking() {
        PREVIOUS.get_or_init(|| {
            let previous = panic::take_hook();
            panic::set_hook(Box::new(hook));
            previous
        });
    }
}

/// Starting workers gives the calling thread a Rust handle. A C program's main thread never drops its own, and holds
/// it by an interior pointer, which the host's valgrind would report as a leak. A second reference prevents that.
pub(in crate::ffi) fn anchor_main_thread() {
    #[cfg(target_os = "linux")]
    // SAFETY: these only read two numbers.
    if unsafe { libc::syscall(libc::SYS_gettid) == libc::c_long::from(libc::getpid()) } {
        static MAIN: OnceLock<thread::Thread> = OnceLock::new();
        MAIN.get_or_init(thread::current);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_an_error_that_names_its_cause_and_place() {
        silence_panics();
        let before = FloatState::read();
        let failure = enter(|| panic!("inexact {}", black_box(1.0) / black_box(3.0) > 0.0));
        assert_eq!(FloatState::read(), before);
        let Err(Error::Internal(message)) = failure else { panic!("{failure:?}") };
        assert!(message.starts_with("inexact true at src/ffi/boundary/crossing.rs:"), "{message}");
        assert_eq!(enter(|| Ok(())), Ok(()));
    }

    #[test]
    fn a_callback_counts_as_the_host_and_may_enter_again() {
        let outcome = enter(|| {
            visit_host(|| {
                assert_eq!(HOST.get(), None);
                enter(|| Ok(()))
            })?;
            assert!(HOST.get().is_some());
            Ok(())
        });
        assert_eq!((outcome, HOST.get()), (Ok(()), None));
    }
}
