//! The numbers that the algorithms are written over: three kinds of balls of rising precision, and rationals.

mod fine;
mod long;
mod real;
mod rough;
pub(super) mod vector;

pub(super) use fine::Fine;
pub(super) use long::Long;
pub(super) use real::{Field, Real};
pub(super) use rough::{ROUND_UP, Rough, TINY};

#[cfg(test)]
mod tests;
