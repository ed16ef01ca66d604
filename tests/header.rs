//! The committed C header is the one that cbindgen generates from `src/ffi`.

use std::fs;
use std::path::Path;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

const VERSION_MACROS: &str = concat!(
    "\n/** The version of this header. birur_version gives that of the library. */",
    concat!("\n#define BIRUR_VERSION_MAJOR ", env!("CARGO_PKG_VERSION_MAJOR")),
    concat!("\n#define BIRUR_VERSION_MINOR ", env!("CARGO_PKG_VERSION_MINOR")),
    concat!("\n#define BIRUR_VERSION_PATCH ", env!("CARGO_PKG_VERSION_PATCH")),
    concat!("\n#define BIRUR_VERSION_STRING \"", env!("CARGO_PKG_VERSION"), "\""),
);

fn generate() -> String {
    let root = Path::new(ROOT);
    let mut config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    config.after_includes = Some(VERSION_MACROS.to_owned());
    let bindings = cbindgen::Builder::new().with_config(config).with_src(root.join("src/ffi/mod.rs")).generate();
    let mut header = Vec::new();
    bindings.unwrap().write(&mut header);
    String::from_utf8(header).unwrap()
}

#[test]
fn the_header_is_current() {
    let (path, header) = (Path::new(ROOT).join("include/birur/birur.h"), generate());
    if std::env::var_os("BIRUR_UPDATE_HEADER").is_some() {
        fs::write(&path, &header).unwrap();
    }
    let is_current = fs::read_to_string(path).unwrap() == header;
    assert!(is_current, "birur.h is stale; run `BIRUR_UPDATE_HEADER=1 cargo test --test header`");
}

#[test]
fn every_function_says_who_owns_what() {
    let header = generate();
    let (_, functions) = header.split_once("extern \"C\" {").unwrap();
    let declarations: Vec<_> = functions.split("\n\n").filter(|block| block.ends_with(");")).collect();
    assert!(declarations.len() > 100);
    for declaration in declarations {
        let (comment, _) = declaration.split_once("*/").unwrap_or_default();
        assert!(["own", "free"].iter().any(|word| comment.contains(word)), "{declaration}");
    }
}
