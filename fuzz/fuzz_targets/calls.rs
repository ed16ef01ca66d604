//! Any bytes as a sequence of C calls; `c_tests/sequences` holds the checks.

#![no_main]

// Only the C code calls the library, so it must be named to be linked.
use birur as _;

#[link(name = "sequences", kind = "static")]
unsafe extern "C" {
    fn run_call_sequence(bytes: *const u8, size: usize) -> usize;
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // SAFETY: it reads `size` bytes and keeps none.
    unsafe { run_call_sequence(bytes.as_ptr(), bytes.len()) };
});
