//! The C ABI. `cbindgen.toml` states its conventions, which are also the safety contract of every function here:
//! a pointer is NULL or valid for what its type and comment say. The doc comments become those of `birur.h`.

#![allow(non_camel_case_types)]

mod boundary;

// The header follows the order of these groups.
mod status;
mod version;

mod context;
mod settings;

mod canceller;
mod number;
mod string;

mod poly;
mod poly_algebra;
mod poly_new;

mod bezier;
mod factors;
mod region;
mod system;

mod solutions;

mod batch;
mod point;

mod algebraic;
mod roots;

mod components;
mod lur;
mod rur;

mod geometry;
mod topology;
