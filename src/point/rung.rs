//! One step of a point's refinement.

use rug::Rational;

use crate::context::Context;
use crate::error::{Error, Result};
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
    /// Sides narrower than `2^-bits`, from an `attempt` that loses some of the bits it is given; `loss` is a guess.
    pub fn with_extra_bits(
        bits: i64,
        mut loss: i64,
        attempt: impl Fn(i64) -> Result<Option<Vec<Interval>>>,
    ) -> Result<Self> {
        loop {
            match attempt(bits + loss)? {
                Some(sides) if accuracy(&sides) >= bits => return Ok(Self { sides, loss }),
                Some(sides) => loss += bits - accuracy(&sides) + loss / 2 + 16,
                None => loss = 2 * loss + 64,
            }
        }
    }

    /// The next rung, by `enclose(bits, loss)`.
    pub fn next(&self, enclose: impl FnOnce(i64, i64) -> Result<Self>) -> Result<Self> {
        let bits = accuracy(&self.sides);
        let mut rung = enclose(bits + bits.max(32) * 3 / 4, self.loss)?;
        for (side, outer) in rung.sides.iter_mut().zip(&self.sides) {
            *side =
                side.intersection(outer).ok_or_else(|| Error::internal("two enclosures of a point are disjoint"))?;
        }
        Ok(rung)
    }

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
