//! Gcds and inverses over a prime field: the choice of algorithm.

use super::gcd_euclid::{Column, division_step, euclid};
use super::gcd_half::halve;
use super::ring::{ModPoly, PolyRing};
use super::transform::Transform;
use crate::error::Result;

/// The half-gcd wins from this length on, or from half of it when Euclid's algorithm would carry cofactors too.
const HALF_GCD_LENGTH: usize = 1500;

impl PolyRing<'_> {
    /// The last nonzero remainder of the pair. Its cofactors end up first in their columns.
    fn last_remainder(self, mut pair: Column, cofactors: &mut [Column]) -> Result<ModPoly> {
        let least = HALF_GCD_LENGTH / (1 + cofactors.len());
        if pair[0].len().min(pair[1].len()) >= least {
            let transform = Transform::new(self, pair[0].len().max(pair[1].len()))?;
            while pair[1].len() >= least {
                division_step(self, &mut pair, cofactors)?;
                halve(&transform, &mut pair, cofactors)?;
            }
        }
        euclid(self, &mut pair, cofactors, 1)?;
        if !pair[1].is_empty() {
            pair.reverse();
            cofactors.iter_mut().for_each(|column| column.reverse());
        }
        let [last, _] = pair;
        Ok(last)
    }

    /// A greatest common divisor, with any leading coefficient.
    pub fn gcd(self, a: ModPoly, b: ModPoly) -> Result<ModPoly> {
        self.last_remainder(if a.len() >= b.len() { [a, b] } else { [b, a] }, &mut [])
    }

    /// `None` if `value` and the nonconstant `modulus` share a factor.
    pub fn inverse_mod(self, value: ModPoly, modulus: &[f64]) -> Result<Option<ModPoly>> {
        let mut cofactors = [[Vec::new(), vec![1.0]]];
        let gcd = self.last_remainder([modulus.to_vec(), self.remainder(value, modulus)?], &mut cofactors)?;
        let [[cofactor, _]] = cofactors;
        Ok((gcd.len() == 1).then(|| self.scale(cofactor, self.field.inverse(gcd[0]))))
    }

    /// The gcd, and `a` divided by it. `a` is nonzero.
    pub fn split(self, a: &[f64], b: &[f64]) -> Result<(ModPoly, ModPoly)> {
        let gcd = self.gcd(a.to_vec(), b.to_vec())?;
        let rest = if gcd.len() == 1 { a.to_vec() } else { self.divide(&mut a.to_vec(), &gcd)? };
        Ok((gcd, rest))
    }

    /// The product of the distinct factors of a nonzero polynomial; its degree is far below the characteristic.
    pub fn square_free_part(self, poly: &[f64]) -> Result<ModPoly> {
        Ok(self.split(poly, &self.derivative(poly))?.1)
    }
}
