//! Systems in any number of variables: F4 modulo primes, the quotient algebra, and its RUR over the integers.
//!
//! One prime finds the row operations (`f4`), others repeat them eight at a time (`trace`), and a bound on the height
//! of the solutions says how many primes cannot all be wrong (`bounds`). `proof` puts them together.

mod algebra;
mod basis;
mod bounds;
mod digits;
mod echelon;
mod extrema;
mod f4;
mod images;
mod lanes;
mod matrix;
mod monomials;
mod pairs;
mod part;
mod proof;
mod quotient;
mod representation;
mod staircase;
mod survey;
mod trace;
mod zeros;

pub(crate) use extrema::{Extrema, regular_zeros};
pub(crate) use representation::Representation;
pub(crate) use zeros::{Zeros, look_infinite};

#[cfg(test)]
mod tests;
