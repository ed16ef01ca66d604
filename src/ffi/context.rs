//! The context handle, and the frame of every fallible call.

use std::cell::{Cell, RefCell};
use std::ffi::{CString, c_char};
use std::ptr;

use super::boundary::crossing::or_on_panic;
use super::boundary::crossing::{enter, silence_panics};
use super::boundary::handle::free;
use super::boundary::output::Output;
use super::boundary::output::to_c_string;
use super::status::birur_status;
use crate::context::Context;
use crate::error::{Error, Result};

/// Settings for calls, and the last failure. It belongs to one thread at a time.
pub struct birur_context {
    /// Borrowed for the length of a call, which is how a call from the progress callback is recognised.
    core: RefCell<Context>,
    message: RefCell<CString>,
    /// The line and column of the last failure, or zeros.
    position: Cell<[usize; 2]>,
}

impl birur_context {
    #[cold]
    fn fail(&self, error: &Error) -> birur_status {
        self.message.replace(to_c_string(error.to_string()));
        self.position.set(if let Error::Parse(at) = error { [at.line, at.column] } else { [0, 0] });
        birur_status::of(error)
    }

    fn run(&self, work: impl FnOnce(&mut Context) -> Result<()>) -> birur_status {
        let outcome = match self.core.try_borrow_mut() {
            Ok(mut core) => enter(|| work(&mut core)),
            Err(_) => Err(Error::invalid("the context is in the middle of a call; its callback needs another")),
        };
        outcome.map_or_else(|error| self.fail(&error), |()| birur_status::BIRUR_OK)
    }
}

/// Runs `work` behind the boundary, then writes its result or records its failure.
pub(super) unsafe fn call<O: Output>(
    context: *mut birur_context,
    output: O,
    work: impl FnOnce(&Context) -> Result<O::Value>,
) -> birur_status {
    let status = unsafe {
        configure(context, |core| {
            if output.is_missing() {
                return Err(Error::invalid("the pointer for a result is NULL"));
            }
            work(core).map(|value| output.put(value))
        })
    };
    if status != birur_status::BIRUR_OK {
        unsafe { output.clear() };
    }
    status
}

/// Like [`call`], for work that changes the context and has no result.
pub(super) unsafe fn configure(
    context: *mut birur_context,
    work: impl FnOnce(&mut Context) -> Result<()>,
) -> birur_status {
    unsafe { context.as_ref() }.map_or(birur_status::BIRUR_INVALID_ARGUMENT, |context| context.run(work))
}

/// A context with one thread, the default method, the default limits and the best kernel. Starts no thread.
/// The caller owns the result, and frees it with birur_context_free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_context_new() -> *mut birur_context {
    or_on_panic(ptr::null_mut(), || {
        silence_panics();
        let context =
            birur_context { core: RefCell::default(), message: RefCell::default(), position: Cell::default() };
        Box::into_raw(Box::new(context))
    })
}

/// Frees `context`, which the caller must own and no call may be using. NULL is accepted.
/// The handles that it made stay valid, and no thread of its remains.
#[unsafe(no_mangle)]
pub extern "C" fn birur_context_free(context: Option<Box<birur_context>>) {
    free(context);
}

/// The last failure in words, as UTF-8; "" before the first. Never NULL. A success does not change it.
/// The context owns the string, which lasts until its next failure or until it is freed.
#[unsafe(no_mangle)]
pub extern "C" fn birur_context_error(context: Option<&birur_context>) -> *const c_char {
    context.map_or(c"the context is NULL".as_ptr(), |context| context.message.borrow().as_ptr())
}

/// The line of the last failure, counted from 1, if that was a BIRUR_PARSE_ERROR; otherwise 0.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_context_error_line(context: Option<&birur_context>) -> usize {
    context.map_or(0, |context| context.position.get()[0])
}

/// The column of the last failure in characters, counted from 1, if that was a BIRUR_PARSE_ERROR; otherwise 0.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_context_error_column(context: Option<&birur_context>) -> usize {
    context.map_or(0, |context| context.position.get()[1])
}
