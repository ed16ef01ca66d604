//! Exact, proven real solving of polynomial systems.
//!
//! ```
//! use birur::{Context, Polynomial, System, Variables};
//!
//! let context = Context::new();
//! let xy = Variables::from_list(&context, "x,y")?;
//! let parse = |text| Polynomial::parse(&context, text, &xy);
//! let system = System::new(&context, &[parse("x^2 + y^2 - 1")?, parse("y - x^2 + 1")?])?;
//!
//! let solutions = system.solve(&context)?;
//! let multiplicities: Vec<_> = solutions.iter().map(|solution| solution.multiplicity).collect();
//! assert_eq!(multiplicities, [Some(1), Some(2), Some(1)]);
//! assert!(solutions.signs(&context, &parse("x*y")?)?.iter().all(|sign| sign.is_eq()));
//! # Ok::<(), birur::Error>(())
//! ```

#![deny(unsafe_code)]
#![warn(missing_docs)]

mod context;
mod elimination;
mod error;
#[allow(unsafe_code)]
mod ffi;
mod filter;
pub mod geometry;
mod groebner;
mod modular;
mod number;
mod point;
mod poly;
mod roots;
mod solve;
#[cfg(test)]
mod testing;
pub mod text;
pub mod topology;

pub use context::{Canceller, Context, Kernel, Limit, Method, Progress};
pub use error::{Error, ParseError, Result};
pub use point::{Point, Solution};
pub use poly::{BezierCurve, Polynomial, Variables};
pub use roots::Algebraic;
pub use rug::{Integer, Rational};
pub use solve::{Component, Count, Lur, Region, Relation, Rur, RurPart, Solutions, System};
