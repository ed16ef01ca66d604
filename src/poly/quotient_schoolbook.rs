//! Exact division, digit by digit.

use rug::Integer;

use super::UniPoly;
use crate::context::Context;
use crate::error::Result;
use crate::number::bit_length;

impl UniPoly {
    /// As `div_exact`, for a dividend no shorter than the divisor.
    pub(super) fn div_exact_schoolbook(&self, context: &Context, divisor: &Self) -> Result<Option<Self>> {
        let degree = divisor.degree();
        // Mignotte's bound on a factor stops a failing division before its numbers grow.
        let most_bits = self.max_bits() + 2 * self.len() as i64;
        let (mut rest, mut remainder) = (self.coefficients().to_vec(), Integer::new());
        for i in (0..self.len() - degree).rev() {
            let (window, digit) = rest[i..=i + degree].split_at_mut(degree);
            let mut quotient = std::mem::take(&mut digit[0]);
            remainder.clone_from(divisor.leading());
            quotient.div_rem_mut(&mut remainder);
            if !remainder.is_zero() || bit_length(&quotient) > most_bits {
                return Ok(None);
            }
            if !quotient.is_zero() {
                for (value, c) in window.iter_mut().zip(divisor.coefficients()) {
                    context.check()?;
                    *value -= &quotient * c;
                }
            }
            digit[0] = quotient;
        }
        let quotient = rest.split_off(degree);
        Ok(rest.iter().all(Integer::is_zero).then(|| Self::new(quotient)))
    }
}
