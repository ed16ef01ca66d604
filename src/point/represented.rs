//! From a root of a [`SolutionSet`]'s polynomial to the box of its solution, and back.

use std::sync::Arc;

use super::rung::{Rung, accuracy};
use crate::context::Context;
use crate::elimination::SolutionSet;
use crate::error::Result;
use crate::number::{Ball, Interval};
use crate::roots::{Algebraic, index_of_root};

/// Beyond the bits of the root, so that rounding adds little to the width.
pub(super) const GUARD_BITS: i64 = 32;

/// The solution at which the set's form takes the value `root`.
pub(super) struct Represented {
    pub set: Arc<SolutionSet>,
    pub root: Algebraic,
    /// Among the set's real roots.
    pub index: usize,
}

impl Represented {
    /// Sides narrower than `2^-bits`. The denominator is not zero at the root, so enough extra bits always suffice.
    pub fn enclose(&self, context: &Context, bits: i64, loss: i64) -> Result<Rung> {
        Rung::with_extra_bits(bits, loss, |bits| self.attempt(context, bits))
    }

    fn attempt(&self, context: &Context, bits: i64) -> Result<Option<Vec<Interval>>> {
        let (representation, interval) = (&self.set.zeros.representation, self.root.within(context, bits + 1)?);
        let precision = interval.accuracy().min(2 * bits) + interval.top().max(0) + GUARD_BITS;
        let root = interval.to_ball();
        let denominator = representation.denominator.evaluate(context, &root, precision)?;
        let mut sides = Vec::new();
        for numerator in &representation.numerators[..self.set.variables.count()] {
            let Some(side) = numerator.evaluate(context, &root, precision)?.over(&denominator, precision) else {
                return Ok(None);
            };
            sides.push(side.to_interval());
        }
        Ok(Some(sides))
    }
}

/// Which real root of the set belongs to the solution that has these boxes at rising levels. The set has no further
/// coordinates.
pub(super) fn index_in(
    context: &Context,
    set: &SolutionSet,
    boxes: impl Fn(usize) -> Result<Vec<Interval>>,
) -> Result<usize> {
    let value = |level: usize| {
        let (sides, mut sum) = (boxes(level)?, Ball::integer(0));
        let top = sides.iter().map(Interval::top).max().unwrap_or(0).max(0);
        // An exact point has any accuracy, so the level caps it.
        let precision = accuracy(&sides).clamp(0, 256 << level.min(32)) + top + i64::from(i64::BITS) + GUARD_BITS;
        for (side, &weight) in sides.iter().zip(&set.zeros.representation.form) {
            sum.add(&side.to_ball().times_integer(&weight.into()), precision);
        }
        Ok(sum.to_interval())
    };
    index_of_root(context, set.real_roots(context)?, value)
}
