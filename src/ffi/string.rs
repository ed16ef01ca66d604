//! Text that the caller owns.

use std::ffi::{CString, c_char};

/// A NUL, which only a quotation of the caller's bytes can hold, is written as `\0`.
pub(super) fn to_c_string(text: String) -> CString {
    let text = if text.contains('\0') { text.replace('\0', "\\0") } else { text };
    CString::new(text).unwrap_or_default()
}

/// Frees `text`, a string from birur that the caller owns and has not shortened.
/// NULL is accepted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_string_free(text: *mut c_char) {
    if !text.is_null() {
        drop(unsafe { CString::from_raw(text) });
    }
}
