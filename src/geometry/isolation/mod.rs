//! The simple roots of up to three polynomials in the unit cube, by subdivision of Bernstein forms in doubles.

mod identity;
mod linear;
mod polish;
mod search;
mod tensor;

pub(super) use search::{Corner, Problem, Search};
pub(super) use tensor::Tensor;
