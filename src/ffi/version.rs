//! The version of the library.

use std::ffi::c_char;

/// The version of the library that is running, such as "0.1.0". BIRUR_VERSION_STRING is that of the header.
/// The string is static; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
