//! A handle result that may be absent although the call succeeds.

use crate::ffi::boundary::handle::Handle;
use crate::ffi::boundary::output::Output;

/// Receives NULL for `None`.
pub(super) struct Optional<H>(pub *mut *mut H);

impl<H> Clone for Optional<H> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<H> Copy for Optional<H> {}

impl<H: Handle> Output for Optional<H> {
    type Value = Option<H::Value>;
    fn is_missing(self) -> bool {
        self.0.is_missing()
    }
    unsafe fn put(self, value: Self::Value) {
        match value {
            Some(value) => unsafe { self.0.put(value) },
            None => unsafe { self.0.clear() },
        }
    }
    unsafe fn clear(self) {
        unsafe { self.0.clear() }
    }
}
