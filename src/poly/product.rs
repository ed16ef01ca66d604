//! Products and exact quotients of dense polynomials: the choice of algorithm.

use super::{UniPoly, kronecker};
use crate::context::{Context, Kernel};
use crate::error::Result;
use crate::number::zeros;

/// Primes repay their setting up once the shorter of two factors has this many terms, and this many bits in all,
/// counted at the size of the product's coefficients.
const LEAST_MODULAR_TERMS: usize = 24;
const LEAST_MODULAR_BITS: i64 = 4000;

/// Reduction is quadratic in the size of a coefficient, so GMP wins beyond this many bits for each term. Long division
/// has no fast product to lean on, and wins later.
const PRODUCT_BITS_PER_TERM: i64 = 250;
const QUOTIENT_BITS_PER_TERM: i64 = 1000;

/// Beyond this size of a coefficient GMP wins, however many terms there are.
const MOST_MODULAR_BITS: i64 = 100_000;

fn calls_for_primes(terms: usize, bits: i64, bits_per_term: i64) -> bool {
    let most = MOST_MODULAR_BITS.min(bits_per_term * terms as i64);
    terms >= LEAST_MODULAR_TERMS && terms as i64 * bits >= LEAST_MODULAR_BITS && bits <= most
}

impl UniPoly {
    pub fn mul(&self, context: &Context, other: &Self) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(Self::default());
        }
        let (length, bits) = (self.len() + other.len() - 1, self.max_bits() + other.max_bits());
        context.reserve_integers(2.0 * length as f64, bits as f64)?;
        let terms = self.len().min(other.len());
        if context.kernel() != Kernel::Portable && calls_for_primes(terms, bits, PRODUCT_BITS_PER_TERM) {
            return self.mul_modular(context, other);
        }
        let mut product = zeros(length);
        kronecker::add_product(context, &mut product, self.coefficients(), other.coefficients())?;
        Ok(Self::new(product))
    }

    /// The quotient, if it has integer coefficients and leaves no remainder. The divisor is nonzero.
    pub fn div_exact(&self, context: &Context, divisor: &Self) -> Result<Option<Self>> {
        if self.len() < divisor.len() {
            return Ok(self.is_zero().then(Self::default));
        }
        let terms = divisor.len().min(self.len() - divisor.degree());
        match calls_for_primes(terms, self.max_bits(), QUOTIENT_BITS_PER_TERM) {
            true => self.div_exact_modular(context, divisor),
            false => self.div_exact_schoolbook(context, divisor),
        }
    }
}
