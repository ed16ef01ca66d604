//! One step of a point's refinement.

use rug::Rational;

use crate::context::Context;
use crate::number::{Dyadic, Interval};
use crate::poly::Powers;

/// A box around the point; each is inside the one before, and at most half as wide.
#[derive(Clone)]
pub(super) struct Rung {
    pub sides: Vec<Interval>,
    /// The bits lost on the way from the generators to the coordinates.
    pub loss: i64,
}

impl Rung {
    /// The next rung of the point with these coordinates.
    pub fn narrowed_to<'a>(&self, coordinates: impl Iterator<Item = &'a Rational>) -> Self {
        let unit = -2 * accuracy(&self.sides).max(32);
        let side = |(value, outer): (&Rational, &Interval)| {
            let lower = Dyadic::floor_quotient(&value.numer().into(), &value.denom().into(), unit);
            let side = Interval { upper: &lower + &Dyadic::power_of_two(unit), lower };
            side.intersection(outer).unwrap_or(side)
        };
        Self { sides: coordinates.zip(&self.sides).map(side).collect(), loss: 0 }
    }
}

pub(super) fn accuracy(sides: &[Interval]) -> i64 {
    sides.iter().map(Interval::accuracy).min().unwrap_or(0)
}

/// Powers for evaluating over a box whose sides are about `2^-bits` wide.
pub(crate) fn evaluate_over<'a>(context: &'a Context, sides: &[Interval], bits: i64) -> Powers<'a> {
    let top = sides.iter().map(Interval::top).max().unwrap_or(0);
    Powers::new(context, sides.iter().map(Interval::to_ball), (bits + top.max(0)).max(0) + 32)
}
