//! Polynomials with integer coefficients, and the caller's polynomials with rational ones.

mod bezier;
mod bivariate;
mod bivariate_gcd;
mod components;
mod evaluation;
mod factors;
mod gcd_modular;
mod hensel;
mod kronecker;
mod polynomial;
mod product;
mod product_modular;
mod quotient_modular;
mod quotient_schoolbook;
mod resultant;
mod sparse;
mod sparse_product;
mod square_free;
mod subresultants;
mod units;
mod univariate;
mod variables;

pub use bezier::BezierCurve;
pub(crate) use bivariate::BiPoly;
pub(crate) use evaluation::Powers;
pub use polynomial::Polynomial;
pub(crate) use sparse::SparsePoly;
pub(crate) use square_free::GcdDomain;
pub(crate) use subresultants::Pair;
pub(crate) use univariate::UniPoly;
pub use variables::Variables;

#[cfg(test)]
mod tests;
