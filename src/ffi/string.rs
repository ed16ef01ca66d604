//! Text that the caller owns.

use std::ffi::{CString, c_char};

/// Frees `text`, a string from birur that the caller owns and has not shortened.
/// NULL is accepted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_string_free(text: *mut c_char) {
    if !text.is_null() {
        drop(unsafe { CString::from_raw(text) });
    }
}
