//! Exact division modulo primes, proven by the size of the result.

use super::UniPoly;
use crate::context::Context;
use crate::error::Result;
use crate::modular::{PolyRing, Primes, Reducible, lift};

/// A first guess at the bits that cancel when the quotient is multiplied back, besides one for every eight terms.
const CANCELLED_BITS: f64 = 16.0;

impl UniPoly {
    /// As `div_exact`, for a dividend no shorter than the divisor.
    ///
    /// `quotient * divisor - self` vanishes modulo the primes, so it is zero if it is smaller than their product. A true
    /// quotient has at most `2^degree` times the norm of `self` (Mignotte), so `enough` bits find and prove it.
    pub(super) fn div_exact_modular(&self, context: &Context, divisor: &Self) -> Result<Option<Self>> {
        let operands = Reducible::new(context, [self.coefficients(), divisor.coefficients()])?;
        let quotient_and_remainder = |ring: PolyRing| {
            let mut images = operands.images(ring)?;
            let (modulus, mut rest) = (images.swap_remove(1), images.swap_remove(0));
            if modulus.len() < divisor.len() {
                return Ok(None);
            }
            Ok(Some(vec![ring.divide(&mut rest, &modulus)?, rest]))
        };
        // Most divisions that fail do so at the first prime.
        let first = quotient_and_remainder(PolyRing::new(context, Primes::default().take_one()))?;
        if first.is_some_and(|images| !images[1].is_empty()) {
            return Ok(None);
        }

        let (length, size) = (self.len() as f64, self.norm().log2_above());
        let enough = size + divisor.norm().log2_above() + length;
        let mut bits = enough.min(size + CANCELLED_BITS + length / 8.0);
        loop {
            let mut lifted = lift(context, "a quotient", length, bits, 40.0 * length, quotient_and_remainder)?;
            if !lifted[1].is_empty() {
                return Ok(None);
            }
            let quotient = Self::new(lifted.swap_remove(0));
            let reached = quotient.norm().times(divisor.norm()).log2_above();
            if reached <= bits + 1.0 {
                return Ok(Some(quotient));
            }
            if bits >= enough {
                return Ok(None);
            }
            bits = enough.min(reached.max(1.25 * bits));
        }
    }
}
