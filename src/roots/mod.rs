//! Real roots in one variable: isolation, refinement and algebraic numbers.

mod algebraic;
mod approximation;
mod bernstein;
mod descartes;
mod isolation;
mod limbs;
mod ranges;
mod refinement;
mod sorting;

pub use algebraic::Algebraic;
pub(crate) use algebraic::{RealRoot, index_of_root, real_roots, roots_of_square_free, roots_within};
pub(crate) use approximation::require_precision;
pub(crate) use sorting::sort_by_fallible;

#[cfg(test)]
mod tests;
