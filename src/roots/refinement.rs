//! Quadratic interval refinement (Abbott): a secant guess on a grid, confirmed by signs alone.

use crate::context::Context;
use crate::error::Result;
use crate::number::{Ball, Dyadic, Interval, bit_length};
use crate::poly::UniPoly;

const FIRST_GAIN: i64 = 32;

/// An interval that is a root, or at whose ends the polynomial has opposite signs.
#[derive(Clone)]
pub(super) struct Bracket {
    pub interval: Interval,
    /// Approximate values at the ends, with the right signs.
    values: [Dyadic; 2],
    /// The bits that the next step tries to gain.
    gain: i64,
    /// The bits that cancel when the polynomial is evaluated near the root.
    loss: i64,
}

impl Bracket {
    pub fn new(context: &Context, poly: &UniPoly, interval: Interval) -> Result<Self> {
        let mut bracket = Self { interval, values: Default::default(), gain: FIRST_GAIN, loss: 48 };
        if !bracket.interval.is_point() {
            let Interval { lower, upper } = bracket.interval.clone();
            bracket.values =
                [bracket.value(context, poly, &lower, FIRST_GAIN)?, bracket.value(context, poly, &upper, FIRST_GAIN)?];
        }
        Ok(bracket)
    }

    fn value(&mut self, context: &Context, poly: &UniPoly, at: &Dyadic, accuracy: i64) -> Result<Dyadic> {
        let needed = bit_length(&at.mantissa) + accuracy + 4;
        let mut precision = needed + self.loss;
        let value = poly.value_at(context, at, accuracy + 4, &mut precision)?;
        self.loss = (precision - needed - (value.relative_accuracy() - accuracy - 24).max(0)).max(self.loss.min(48));
        Ok(value.middle)
    }

    /// Keeps the side of `point` that holds the root; a point that is not strictly inside changes nothing.
    fn cut(&mut self, context: &Context, poly: &UniPoly, point: Dyadic) -> Result<()> {
        if point <= self.interval.lower || point >= self.interval.upper {
            return Ok(());
        }
        let value = self.value(context, poly, &point, 2 * self.gain)?;
        if value.is_zero() {
            self.interval = Interval::point(point);
        } else if value.sign() == self.values[0].sign() {
            (self.interval.lower, self.values[0]) = (point, value);
        } else {
            (self.interval.upper, self.values[1]) = (point, value);
        }
        Ok(())
    }

    /// Where the secant crosses zero, as a fraction of the interval. The values may be of vastly different sizes.
    fn secant_fraction(&self) -> Dyadic {
        let ([low, high], precision) = (self.values.clone().map(Ball::exact), self.gain + 8);
        let mut drop = low.clone();
        drop.subtract(high, precision);
        low.over(&drop, precision).map_or(Dyadic::power_of_two(-1), |fraction| fraction.middle.floor(-precision))
    }

    /// At most half as wide; near the root each step doubles the bits gained.
    pub fn refined(&self, context: &Context, poly: &UniPoly) -> Result<Self> {
        let mut next = self.clone();
        while !next.interval.is_point() {
            let width = next.interval.width();
            let unit = width.top() - 1 - next.gain;
            let offset = &width * &next.secant_fraction();
            let guess = (&(&next.interval.lower + &offset) + &Dyadic::power_of_two(unit - 1)).floor(unit);
            next.cut(context, poly, guess.clone())?;
            let towards_root = if guess <= next.interval.lower { 1 } else { -1 };
            next.cut(context, poly, &guess + &Dyadic::new(towards_root, unit))?;
            if next.interval.width() <= Dyadic::power_of_two(unit) {
                next.gain *= 2;
                break;
            }
            next.gain = (next.gain / 2).max(2);
            next.cut(context, poly, next.interval.midpoint())?;
        }
        Ok(next)
    }
}
