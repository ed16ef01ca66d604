//! From the local parameters of a cell to the caller's, within the promised error.

use crate::geometry::arithmetic::{Field, Fine, Real};
use crate::geometry::shape::Span;
use crate::number::{Ball, Dyadic, Interval, power_of_two};

/// A parameter is rounded from an enclosure with a radius below `2^-RADIUS_BITS * max(1, |value|)`. That leaves room
/// for rounding outwards within the promised `2^-50`.
const RADIUS_BITS: i64 = 54;

/// Exact numbers are enclosed more narrowly, so that they nearly always round to the nearest double.
const EXACT_BITS: i64 = 66;

/// The knots around a cell: one pair for each parameter of the query.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub ends: [[f64; 2]; 3],
    pub count: usize,
}

impl Frame {
    pub fn of(spans: &[Span]) -> Self {
        let mut frame = Self { ends: [[0.0; 2]; 3], count: 0 };
        for span in spans {
            for axis in 0..span.spline.parameters() {
                frame.ends[frame.count] = span.ends(axis);
                frame.count += 1;
            }
        }
        frame
    }

    /// The bits of a local parameter that give `EXACT_BITS` of the global one.
    pub fn bits(&self, axis: usize) -> i64 {
        let [start, end] = self.ends[axis];
        EXACT_BITS + Fine::exact(end / 2.0 - start / 2.0).exponent().max(0)
    }

    /// The global parameter, if the enclosure is narrow enough, and a bound on its distance from that double.
    fn rounded(&self, axis: usize, local: &Fine) -> Option<[f64; 2]> {
        let [start, end] = self.ends[axis];
        let value = Fine::exact(start).plus_product(local, &Fine::exact(end).minus(&Fine::exact(start)));
        let (nearest, radius) = (value.nearest(), value.radius());
        (radius <= power_of_two(-RADIUS_BITS) * nearest.abs().max(1.0)).then_some([nearest, radius])
    }

    /// The global parameter within the promised error, and in the cell.
    pub fn global(&self, axis: usize, local: &Fine) -> Option<f64> {
        let ([start, end], [nearest, radius]) = (self.ends[axis], self.rounded(axis, local)?);
        Some(if nearest.abs() <= radius { 0.0_f64 } else { nearest }.clamp(start, end))
    }

    /// Like `global`, for any member of an interval that has the accuracy of `bits`.
    pub fn global_within(&self, axis: usize, local: &Interval) -> f64 {
        let [start, end] = self.ends[axis];
        let value = self.exactly(axis, local);
        let holds_zero = value.meets(&Interval::point(Dyadic::default()));
        if holds_zero { 0.0 } else { Fine::ONE.around(&Ball::exact(value.midpoint())).nearest() }.clamp(start, end)
    }

    pub fn exactly(&self, axis: usize, local: &Interval) -> Interval {
        let [start, end] = self.ends[axis].map(Dyadic::from_f64);
        let width = &end - &start;
        Interval { lower: &start + &(&local.lower * &width), upper: &start + &(&local.upper * &width) }
    }

    /// Like `global`, for a local parameter without a radius.
    pub fn nearest(&self, axis: usize, local: &impl Real) -> f64 {
        self.global(axis, &Fine::of(local)).unwrap_or_else(|| self.around(axis, local)[0])
    }

    /// Doubles in the cell around a global parameter, within the promised error, for a local one without a radius.
    pub fn around(&self, axis: usize, local: &impl Real) -> [f64; 2] {
        let [start, end] = self.ends[axis];
        let [lower, upper] = match (local.in_pair(), self.rounded(axis, &Fine::of(local))) {
            ([0.0, 0.0, 0.0], _) => [start; 2],
            ([1.0, 0.0, 0.0], _) => [end; 2],
            (_, Some([nearest, radius])) => [(nearest - radius).next_down(), (nearest + radius).next_up()],
            _ => local.to_ball().map_or([start, end], |ball| self.exactly(axis, &ball.to_interval()).to_f64_bounds()),
        };
        [lower.clamp(start, end), upper.clamp(start, end)]
    }
}
