//! Many systems solved in one call.

use std::ffi::{CString, c_char};

use super::boundary::argument::{arg, handles, item};
use super::boundary::handle::Handle;
use super::boundary::handle::{free, handle, read};
use super::boundary::output::to_c_string;
use super::context::{birur_context, call};
use super::region::birur_region;
use super::solutions::birur_solutions;
use super::status::birur_status;
use super::system::birur_system;
use crate::error::Error;
use crate::solve::{Solutions, System};

/// The outcome for each of many systems.
pub struct birur_batch(Vec<Outcome>);
handle!(birur_batch, Vec<Outcome>);

/// Frees `batch`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_batch_free(batch: Option<Box<birur_batch>>) {
    free(batch);
}

/// A failure keeps its message, so that C can borrow it.
pub(super) type Outcome = Result<Solutions, (Error, CString)>;

fn outcome(batch: Option<&birur_batch>, index: usize) -> Option<&Outcome> {
    batch?.0.get(index)
}

/// Solves `count` systems over the context's threads, in `region`, or everywhere if that is NULL. A system that
/// fails does not stop the others: see birur_batch_status. Cancellation and the time limit stop the whole call.
/// The caller owns `*batch`, and frees it with birur_batch_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_solve_batch(
    context: *mut birur_context,
    systems: *const *const birur_system,
    count: usize,
    region: Option<&birur_region>,
    batch: *mut *mut birur_batch,
) -> birur_status {
    unsafe {
        call(context, batch, |cx| {
            let systems = handles(cx, systems, count, "systems")?;
            let results = System::solve_batch(cx, &systems, region.map(Handle::value))?;
            let with_message = |error: Error| (error.clone(), to_c_string(error.to_string()));
            Ok(results.into_iter().map(|result| result.map_err(with_message)).collect())
        })
    }
}

/// How many systems there were; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_batch_len(batch: Option<&birur_batch>) -> usize {
    read(batch, Vec::len)
}

/// The status of one system; BIRUR_INVALID_ARGUMENT if there is no such system.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_batch_status(batch: Option<&birur_batch>, index: usize) -> birur_status {
    match outcome(batch, index) {
        Some(Ok(_)) => birur_status::BIRUR_OK,
        Some(Err((error, _))) => birur_status::of(error),
        None => birur_status::BIRUR_INVALID_ARGUMENT,
    }
}

/// The failure of one system in words; "" if it was solved. Never NULL.
/// `batch` owns the string, which lasts until it is freed.
#[unsafe(no_mangle)]
pub extern "C" fn birur_batch_error(batch: Option<&birur_batch>, index: usize) -> *const c_char {
    match outcome(batch, index) {
        Some(Ok(_)) => c"".as_ptr(),
        Some(Err((_, message))) => message.as_ptr(),
        None => c"the batch is NULL or the index is out of range".as_ptr(),
    }
}

/// The solutions of one system. If that system failed, this call fails with its status and message.
/// The caller owns `*solutions`, and frees it with birur_solutions_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_batch_solutions(
    context: *mut birur_context,
    batch: Option<&birur_batch>,
    index: usize,
    solutions: *mut *mut birur_solutions,
) -> birur_status {
    unsafe { call(context, solutions, |_| item(arg!(batch), index, "system")?.clone().map_err(|(error, _)| error)) }
}
