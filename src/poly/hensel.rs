//! The factors of an integer polynomial modulo rising powers of a prime.

use rug::Integer;

use super::UniPoly;
use crate::context::Context;
use crate::error::Result;
use crate::modular::{ModPoly, PolyRing, Primes};
use crate::number::bit_length;

/// Invariant: the polynomial is its leading coefficient times the monic `factors`, modulo `modulus`.
pub(super) struct Hensel<'a> {
    ring: PolyRing<'a>,
    poly: &'a UniPoly,
    /// Modulo the prime, each factor and the inverse of its cofactor.
    images: Vec<[ModPoly; 2]>,
    pub factors: Vec<UniPoly>,
    pub modulus: Integer,
}

impl<'a> Hensel<'a> {
    /// For a polynomial of positive degree; `None` unless it keeps that and is square-free modulo the prime.
    pub fn new(context: &'a Context, poly: &'a UniPoly) -> Result<Option<Self>> {
        let ring = PolyRing::new(context, Primes::default().take_one());
        let image = ring.reduce_all([poly.coefficients()].into_iter())?.swap_remove(0);
        if image.len() < poly.len() || ring.gcd(image.clone(), ring.derivative(&image))?.len() > 1 {
            return Ok(None);
        }
        let (mut images, mut factors) = (Vec::new(), Vec::new());
        for factor in ring.irreducible_factors(ring.monic(image.clone()))? {
            let cofactor = ring.divide(&mut image.clone(), &factor)?;
            let Some(inverse) = ring.inverse_mod(cofactor, &factor)? else { return Ok(None) };
            factors.push(UniPoly::new(factor.iter().map(|&c| Integer::from(c as i64)).collect()));
            images.push([factor, inverse]);
        }
        Ok(Some(Self { ring, poly, images, factors, modulus: ring.field.modulus().into() }))
    }

    /// Raises the modulus above `2^bits`. Each step spreads the next digit of the error by partial fractions.
    pub fn lift_to(&mut self, bits: i64) -> Result<()> {
        let ring = self.ring;
        ring.context.reserve_integers(8.0 * self.poly.len() as f64, 2.0 * bits as f64)?;
        while bit_length(&self.modulus) <= bits {
            let next = Integer::from(&self.modulus * ring.field.modulus());
            let error = self.product(0..self.factors.len(), &next)?.minus(self.poly).divided_by(&self.modulus);
            let error = ring.reduce_all([error.coefficients()].into_iter())?.swap_remove(0);
            for (factor, [image, inverse]) in self.factors.iter_mut().zip(&self.images) {
                let digits = ring.mul_mod(&error, inverse, image)?;
                let digits = UniPoly::new(digits.iter().map(|&c| Integer::from(-c as i64)).collect());
                *factor = std::mem::take(factor).plus_multiple(&self.modulus, 0, &digits);
            }
            self.modulus = next;
        }
        Ok(())
    }

    /// The leading coefficient times the chosen factors, with the least residues.
    pub fn product(&self, chosen: impl Iterator<Item = usize>, modulus: &Integer) -> Result<UniPoly> {
        let mut product = vec![self.poly.leading().clone()];
        for factor in chosen.map(|i| &self.factors[i]) {
            // From the bottom up in the reversed polynomials, the monic factor's leading term changes nothing.
            product.resize_with(product.len() + factor.degree(), Integer::new);
            for end in (1..product.len()).rev() {
                self.ring.context.check()?;
                let (higher, [sum, ..]) = product.split_at_mut(end) else { continue };
                higher.iter().rev().zip(factor.coefficients().iter().rev().skip(1)).for_each(|(a, b)| *sum += a * b);
                if bit_length(sum) > 3 * bit_length(modulus) {
                    *sum %= modulus;
                }
            }
        }
        Ok(UniPoly::new(product.into_iter().rev().map(|c| c.div_rem_round(modulus.clone()).1).collect()))
    }
}
