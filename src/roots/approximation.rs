//! Rational approximations of algebraic numbers.

use std::cmp::Ordering;

use rug::Rational;

use super::Algebraic;
use crate::context::{Context, Limit};
use crate::error::{Error, Result};
use crate::number::{Dyadic, Interval};

/// Checks a caller's precision against the limit. Coarser than `2^limit` is as good as `2^limit`.
pub(crate) fn require_precision(context: &Context, bits: i64) -> Result<i64> {
    context.require(Limit::CoefficientBits, bits as f64)?;
    Ok(bits.max(-(context.limit(Limit::CoefficientBits) as i64)))
}

impl Algebraic {
    fn shortened(&self, context: &Context, bits: i64) -> Result<Interval> {
        Ok(self.within(context, bits + 1)?.shortened(bits, &self.at_level(context, 0)?))
    }

    /// An interval inside the isolating one, at most `2^-bits` wide. It does not depend on earlier calls.
    pub fn approximate_absolute(&self, context: &Context, bits: i64) -> Result<[Rational; 2]> {
        context.call(|| Ok(self.shortened(context, require_precision(context, bits)?)?.to_rationals()))
    }

    /// An interval inside the isolating one, at most `2^-bits` times the number's absolute value wide.
    pub fn approximate_relative(&self, context: &Context, bits: i64) -> Result<[Rational; 2]> {
        context.call(|| {
            let bits = require_precision(context, bits)?;
            // An isolating interval is a point or lies on one side of zero.
            let Interval { lower, upper } = self.at_level(context, 0)?;
            if lower == upper {
                return Ok(Interval { lower, upper }.to_rationals());
            }
            Ok(self.shortened(context, bits + 1 - lower.top().min(upper.top()))?.to_rationals())
        })
    }

    /// Doubles around the number, at most `2^-50 * max(1, |number|)` apart within the range of doubles.
    pub fn bounds(&self, context: &Context) -> Result<[f64; 2]> {
        context.call(|| {
            let Interval { lower, upper } = self.at_level(context, 0)?;
            Ok(self.within(context, 55 - lower.top().min(upper.top()).max(-1100))?.to_f64_bounds())
        })
    }

    /// A short dyadic rational strictly between two different numbers.
    pub fn rational_between(&self, context: &Context, other: &Self) -> Result<Rational> {
        context.call(|| {
            let (low, high) = match self.compare(context, other)? {
                Ordering::Less => (self, other),
                Ordering::Greater => (other, self),
                Ordering::Equal => return Err(Error::invalid("no rational lies between two equal numbers")),
            };
            let mut level = 0;
            loop {
                let (lower, upper) = (low.at_level(context, level)?.upper, high.at_level(context, level)?.lower);
                if lower < upper {
                    let gap = Interval { lower, upper };
                    let unit = gap.width().top() - 2;
                    return Ok((&gap.lower.floor(unit) + &Dyadic::power_of_two(unit)).to_rational());
                }
                level += 1;
            }
        })
    }
}
