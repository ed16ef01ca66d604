//! Products of dense polynomials, modulo primes.

use super::UniPoly;
use crate::context::Context;
use crate::error::Result;
use crate::modular::{Reducible, lift};

impl UniPoly {
    /// Neither factor is zero.
    pub(super) fn mul_modular(&self, context: &Context, other: &Self) -> Result<Self> {
        let (length, bits) = ((self.len() + other.len()) as f64, self.norm().times(other.norm()).log2_above());
        let factors = Reducible::new(context, [self.coefficients(), other.coefficients()])?;
        let mut product = lift(context, "a product", length, bits, 15.0 * length, |ring| {
            let images = factors.images(ring)?;
            Ok(Some(vec![ring.mul(&images[0], &images[1])?]))
        })?;
        Ok(Self::new(product.swap_remove(0)))
    }
}
