//! Division with remainder over a prime field: the choice of algorithm.

use super::ring::{ModPoly, PolyRing};
use crate::error::Result;

/// Newton's method wins once the quotient and the divisor are both this long.
const NEWTON_LENGTH: usize = 300;

impl PolyRing<'_> {
    /// Leaves the remainder in `a` and returns the quotient. The divisor is nonzero.
    pub fn divide(self, a: &mut ModPoly, divisor: &[f64]) -> Result<ModPoly> {
        match (a.len() + 1).saturating_sub(divisor.len()).min(divisor.len()) {
            0 => Ok(Vec::new()),
            1..NEWTON_LENGTH => self.divide_schoolbook(a, divisor),
            _ => self.divide_newton(a, divisor),
        }
    }

    pub fn remainder(self, mut a: ModPoly, divisor: &[f64]) -> Result<ModPoly> {
        self.divide(&mut a, divisor)?;
        Ok(a)
    }

    pub fn mul_mod(self, a: &[f64], b: &[f64], modulus: &[f64]) -> Result<ModPoly> {
        self.remainder(self.mul(a, b)?, modulus)
    }
}
