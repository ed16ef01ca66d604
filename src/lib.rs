//! Exact, proven real solving of polynomial systems.

#![deny(unsafe_code)]
#![warn(missing_docs)]

mod context;
mod error;
#[allow(unsafe_code)]
mod ffi;
mod number;
mod poly;
pub mod text;

pub use context::{Canceller, Context, Kernel, Limit, Method, Progress};
pub use error::{Error, ParseError, Result};
pub use poly::{BezierCurve, Polynomial, Variables};
pub use rug::{Integer, Rational};
