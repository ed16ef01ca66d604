//! Compiles the C tests' interpreters of call sequences, so that the fuzzers go through the real header.

fn main() -> std::io::Result<()> {
    for folder in ["../c_tests/sequences", "../c_tests/support", "../include"] {
        println!("cargo::rerun-if-changed={folder}");
    }
    let mut build = cc::Build::new();
    for entry in std::fs::read_dir("../c_tests/sequences")? {
        build.files(Some(entry?.path()).filter(|path| path.extension().is_some_and(|extension| extension == "c")));
    }
    build
        .file("../c_tests/support/support.c")
        .includes(["../include", "../c_tests/support"])
        .define("_GNU_SOURCE", None)
        .define("IS_FUZZING", "true")
        .compile("sequences");
    Ok(())
}
