//! Polynomials with integer coefficients, and the caller's polynomials with rational ones.

mod bezier;
mod polynomial;
mod sparse;
mod sparse_product;
mod variables;

pub use bezier::BezierCurve;
pub use polynomial::Polynomial;
pub(crate) use sparse::SparsePoly;
pub use variables::Variables;
