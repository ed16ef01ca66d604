//! Points of a [`SolutionSet`]: a root gives their coordinates, and its polynomial's factors their zeros.

use std::sync::Arc;

use super::rung::{Rung, accuracy};
use super::{DOUBLE_BITS, Point, Solution, Source};
use crate::context::Context;
use crate::elimination::{SolutionSet, Vanishing};
use crate::error::Result;
use crate::number::{Ball, Interval, Ladder};
use crate::poly::GcdDomain;
use crate::roots::{Algebraic, index_of_root};

/// Beyond the bits of the root, so that rounding adds little to the width.
const GUARD_BITS: i64 = 32;

/// The solution at which the set's form takes the value `root`.
pub(super) struct Represented {
    pub set: Arc<SolutionSet>,
    root: Algebraic,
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

impl Solution {
    /// Every real solution of the set.
    pub(crate) fn all_of(context: &Context, set: &Arc<SolutionSet>) -> Result<Vec<Self>> {
        let roots = set.real_roots(context)?;
        let nanoseconds = 500.0 * (set.variables.count() * set.zeros.representation.denominator.len()) as f64;
        let first_rung = |context: &Context, index: usize, loss: i64| {
            let represented = Represented { set: Arc::clone(set), root: roots[index].0.clone(), index };
            represented.enclose(context, DOUBLE_BITS, loss).map(|rung| (represented, rung))
        };
        // The roots lose about as many bits as one another, so one tells the rest where to start.
        let loss = if roots.len() > 2 { first_rung(context, roots.len() / 2, GUARD_BITS)?.1.loss } else { 0 };
        context.map("lifting real solutions", roots.len(), nanoseconds, |context, i| {
            let (represented, first) = first_rung(context, i, loss + GUARD_BITS)?;
            let doubles = first.sides.iter().map(Interval::to_f64_bounds).collect();
            let point = Point::new(Source::Represented(represented), doubles, Ladder::starting_at(first));
            Ok(Self { point, multiplicity: Some(roots[i].1) })
        })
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

impl Point {
    /// Whether the polynomial is zero at this solution of the set.
    pub(super) fn is_zero_in(&self, context: &Context, set: &SolutionSet, vanishing: &Vanishing) -> Result<bool> {
        let index = match &self.shared.source {
            Source::Represented(own) => own.index,
            _ => index_in(context, set, |level| Ok(self.rung(context, level)?.sides.clone()))?,
        };
        let (root, roots) = (&set.real_roots(context)?[index].0, set.roots_of(context, vanishing)?);
        if set.zeros.representation.factors.len() == 1 {
            return root.is_root_of_factor(context, roots);
        }
        root.is_root_of_factor(context, &roots.gcd(context, root.poly())?)
    }
}
