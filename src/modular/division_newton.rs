//! Division by multiplying with a reciprocal, which Newton's iteration finds.

use super::ring::{ModPoly, PolyRing, trim};
use super::transform::Transform;
use crate::error::Result;

/// Up to this many terms of a reciprocal are found by long division.
const FIRST_TERMS: usize = 64;

impl PolyRing<'_> {
    /// As `divide`, for a dividend no shorter than the divisor. A long quotient is found in blocks.
    pub(super) fn divide_newton(self, a: &mut ModPoly, divisor: &[f64]) -> Result<ModPoly> {
        let degree = divisor.len() - 1;
        let mut quotient = vec![0.0; a.len() - degree];
        let block = quotient.len().div_ceil(quotient.len().div_ceil(divisor.len()));
        let transform = Transform::new(self, (2 * block).max(divisor.len()))?;
        let reciprocal = reciprocal(&transform, divisor, block)?;
        let reciprocal = transform.evaluate(&reciprocal, transform.points_for(2 * block - 1))?;
        let (count, negated) = (transform.points_for(degree.max(1)), self.scale(divisor.to_vec(), -1.0));
        let (negated, ones) = (transform.evaluate(&negated, count)?, vec![1.0; count]);
        while a.len() > degree {
            let start = (a.len() - degree).saturating_sub(block);
            let digits = transform.mul_values(&a[start + degree..], &reciprocal)?.split_off(block - 1);
            // What is left is shorter than the divisor, so that many points determine it.
            let (window, factor) = (transform.evaluate(&a[start..], count)?, transform.evaluate(&digits, count)?);
            let rest = transform.interpolate(self.pointwise([[&window, &ones], [&factor, &negated]]))?;
            quotient[start..][..digits.len()].copy_from_slice(&digits);
            a.truncate(start);
            a.extend(rest);
            trim(a);
        }
        Ok(quotient)
    }
}

/// The quotient of `x^(degree + terms - 1)` by the divisor. It has `terms` terms, and depends on as many leading ones.
fn reciprocal(transform: &Transform, divisor: &[f64], terms: usize) -> Result<ModPoly> {
    let (ring, top) = (transform.ring, &divisor[divisor.len() - terms..]);
    if terms <= FIRST_TERMS {
        let mut power = vec![0.0; 2 * terms - 1];
        power[2 * terms - 2] = 1.0;
        return ring.divide_schoolbook(&mut power, top);
    }
    // `top * known` is a power of x plus an error of degree below `terms - 1`; subtracting `known` times the error
    // doubles the terms that are right.
    let known = reciprocal(transform, divisor, terms.div_ceil(2))?;
    let old = known.len();
    let values = transform.evaluate(&known, transform.points_for(terms + old - 1))?;
    let error = &transform.mul_values(top, &values)?[old - 1..terms - 1];
    let mut correction = transform.mul_values(error, &values[..transform.points_for(terms - 1)])?;
    correction.resize(terms - 1, 0.0);
    Ok([ring.scale(correction.split_off(old - 1), -1.0), known].concat())
}
