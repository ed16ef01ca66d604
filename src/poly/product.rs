//! Products and exact quotients of dense polynomials: the choice of algorithm.

use rug::Integer;

use super::{UniPoly, kronecker};
use crate::context::{Context, Kernel};
use crate::error::Result;

/// Primes repay their setting up in a product once the shorter factor has this many terms and this many bits in all,
/// counted at the size of the product's coefficients.
const MODULAR_PRODUCT: Size = Size { terms: 16, bits: 12_000 };

/// The same for the shorter of a quotient and its divisor. Long division has no fast product to lean on.
const MODULAR_QUOTIENT: Size = Size { terms: 10, bits: 1000 };

/// Reduction is quadratic in the size of a coefficient, so beyond this many bits for each term, or in all, GMP wins.
const MOST_MODULAR_BITS_PER_TERM: i64 = 1000;
const MOST_MODULAR_BITS: i64 = 100_000;

struct Size {
    terms: usize,
    bits: i64,
}

impl Size {
    fn calls_for_primes(&self, terms: usize, bits: i64) -> bool {
        let most = MOST_MODULAR_BITS.min(MOST_MODULAR_BITS_PER_TERM * terms as i64);
        terms >= self.terms && terms as i64 * bits >= self.bits && bits <= most
    }
}

impl UniPoly {
    pub fn mul(&self, context: &Context, other: &Self) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(Self::default());
        }
        let (length, bits) = (self.len() + other.len() - 1, self.max_bits() + other.max_bits());
        context.reserve_integers(2.0 * length as f64, bits as f64)?;
        if context.kernel() != Kernel::Portable && MODULAR_PRODUCT.calls_for_primes(self.len().min(other.len()), bits) {
            return self.mul_modular(context, other);
        }
        let mut product = vec![Integer::new(); length];
        kronecker::add_product(context, &mut product, self.coefficients(), other.coefficients())?;
        Ok(Self::new(product))
    }

    /// The quotient, if it has integer coefficients and leaves no remainder. The divisor is nonzero.
    pub fn div_exact(&self, context: &Context, divisor: &Self) -> Result<Option<Self>> {
        if self.len() < divisor.len() {
            return Ok(self.is_zero().then(Self::default));
        }
        let terms = divisor.len().min(self.len() - divisor.degree());
        match MODULAR_QUOTIENT.calls_for_primes(terms, self.max_bits()) {
            true => self.div_exact_modular(context, divisor),
            false => self.div_exact_schoolbook(context, divisor),
        }
    }
}
