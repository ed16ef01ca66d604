//! Compiles the C tests' interpreter of call sequences, so that the fuzzer goes through the real header.

fn main() {
    println!("cargo::rerun-if-changed=../c_tests/support");
    println!("cargo::rerun-if-changed=../include");
    cc::Build::new()
        .files(["../c_tests/support/call_sequence.c", "../c_tests/support/support.c"])
        .include("../include")
        .define("_GNU_SOURCE", None)
        .compile("call_sequence");
}
