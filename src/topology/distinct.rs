//! The distinct real roots of a fibre's polynomial, from its square-free part in balls.

use super::ball_poly::BallPoly;
use crate::context::Context;
use crate::error::Result;
use crate::number::Interval;

/// The square-free part of the polynomial in y.
pub(super) struct Distinct {
    pub poly: BallPoly,
    /// How many real roots it has; `None` if it is exact, so that isolating them tells.
    pub count: Option<usize>,
    /// The gcd with the derivative, and the derivative over that gcd; `None` if all roots are known to be simple.
    pub repeated: Option<[BallPoly; 2]>,
}

impl Distinct {
    /// As many disjoint sign changes as there are real roots isolate them all.
    pub fn isolate(&self, context: &Context, precision: i64) -> Result<Option<Vec<Interval>>> {
        let intervals = self.poly.sign_changes(context, precision / 2)?;
        Ok(intervals.filter(|intervals| self.count.is_none_or(|count| count == intervals.len())))
    }

    /// At a root of multiplicity m, the derivative's cofactor is m times the slope of the square-free part.
    pub fn classify(&self, intervals: Vec<Interval>) -> Option<Vec<(Interval, usize)>> {
        let mut roots = Vec::with_capacity(intervals.len());
        let slope = self.poly.derivative();
        for interval in intervals {
            let (y, mut multiplicity) = (interval.to_ball(), 1);
            if let Some([gcd, cofactor]) = &self.repeated
                && !gcd.value(&y).excludes_zero()
            {
                let [lower, upper] = cofactor.value(&y).over(&slope.value(&y), 32)?.to_interval().to_f64_bounds();
                multiplicity = (lower.ceil() == upper.floor()).then_some(upper as usize)?;
            }
            roots.push((interval, multiplicity));
        }
        Some(roots)
    }
}
