//! The memory that values take while text is expanded, known before they are computed.

use rug::{Integer, Rational};

use crate::context::{Context, Limit};
use crate::error::Result;
use crate::number::bit_length;
use crate::poly::{Polynomial, Variables};

/// Collecting terms copies them several times, and any work on the result copies it more. Counting that here
/// stops a short text that explodes long before memory is short.
const COPIES: f64 = 16.0;

/// Fails unless values of this many bytes can be worked with.
pub(super) fn require(context: &Context, bytes: f64) -> Result<()> {
    context.require(Limit::MemoryBytes, COPIES * bytes)
}

/// A term without its digits: two integers, their blocks on the heap, and the exponents.
pub(super) fn term_bytes(variables: &Variables) -> f64 {
    96.0 + 4.0 * variables.count() as f64
}

fn digit_bytes(value: &Integer) -> f64 {
    bit_length(value) as f64 / 8.0
}

pub(super) fn rational_bytes(value: &Rational) -> f64 {
    digit_bytes(value.numer()) + digit_bytes(value.denom())
}

pub(super) fn polynomial_bytes(polynomial: &Polynomial) -> f64 {
    let digits: f64 = polynomial.numerator().coefficients().iter().map(digit_bytes).sum();
    polynomial.term_count() as f64 * term_bytes(polynomial.variables()) + digits + digit_bytes(polynomial.denominator())
}

pub(super) fn product_bytes(left: &Polynomial, right: &Polynomial) -> f64 {
    expansion_bytes(&[left, right], 1, left.term_count() as f64 * right.term_count() as f64)
}

/// The base is nonzero.
pub(super) fn power_bytes(base: &Polynomial, exponent: u32) -> f64 {
    expansion_bytes(&[base], exponent, monomials(base.term_count() - 1, exponent as usize))
}

/// For a power of a product, which has at most `most_terms` terms.
fn expansion_bytes(factors: &[&Polynomial], exponent: u32, most_terms: f64) -> f64 {
    let variables = factors[0].variables();
    let total =
        |measure: &dyn Fn(&Polynomial) -> f64| f64::from(exponent) * factors.iter().copied().map(measure).sum::<f64>();
    let in_box: f64 = (0..variables.count()).map(|i| total(&|p| p.numerator().degree(i) as f64) + 1.0).product();
    let in_simplex = monomials(variables.count(), total(&|p| p.total_degree() as f64) as usize);
    most_terms.min(in_box).min(in_simplex) * (term_bytes(variables) + total(&|p| p.numerator().log_norm()) / 8.0)
}

/// How many monomials in `variables` variables have at most this degree; infinite beyond the doubles.
fn monomials(variables: usize, degree: usize) -> f64 {
    (1..=variables.min(degree)).fold(1.0, |count, i| count * (variables.max(degree) + i) as f64 / i as f64)
}
