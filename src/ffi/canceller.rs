//! Stopping a call from another thread.

use super::boundary::handle::{free, handle, read};
use super::context::{birur_context, call};
use super::status::birur_status;
use crate::context::Canceller;

/// Stops the calls of one context from any thread. It may outlive the context.
pub struct birur_canceller(Canceller);
handle!(birur_canceller, Canceller);

/// Frees `canceller`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_canceller_free(canceller: Option<Box<birur_canceller>>) {
    free(canceller);
}

/// A canceller for this context.
/// The caller owns `*canceller`, and frees it with birur_canceller_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_context_canceller(
    context: *mut birur_context,
    canceller: *mut *mut birur_canceller,
) -> birur_status {
    unsafe { call(context, canceller, |cx| Ok(cx.canceller())) }
}

/// Stops the running call with BIRUR_CANCELLED, or else the next call that computes. The call that stops uses
/// the request up. This is one atomic store, so a signal handler may call it. NULL is accepted.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_canceller_cancel(canceller: Option<&birur_canceller>) {
    read(canceller, Canceller::cancel);
}

/// Withdraws a request that no call has used up. NULL is accepted.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_canceller_reset(canceller: Option<&birur_canceller>) {
    read(canceller, Canceller::reset);
}
