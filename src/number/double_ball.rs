//! A pair of doubles with a bound on its error.

use super::{Ball, DoubleDouble, Dyadic, Interval, UNIT_ROUNDOFF};

/// Exceeds the roundings in computing a radius.
const SLACK: f64 = 1.001;

/// The relative error of an operation on pairs.
const ROUNDING: f64 = 16.0 * UNIT_ROUNDOFF * UNIT_ROUNDOFF;

/// Exceeds the underflows of one operation, and is a normal double.
const UNDERFLOW: f64 = 1e-300;

/// An overflow makes the value infinite or NaN, which lasts until [`bounds`](Self::bounds) refuses it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DoubleBall {
    middle: DoubleDouble,
    radius: f64,
}

fn pair(high: f64) -> DoubleDouble {
    DoubleDouble { high, low: 0.0 }
}

impl DoubleBall {
    pub fn exact(value: f64) -> Self {
        Self { middle: pair(value), radius: 0.0 }
    }

    /// Within `radius` of the exact sum.
    pub fn around_sum(a: f64, b: f64, radius: f64) -> Self {
        Self { middle: DoubleDouble::sum(a, b), radius }
    }

    fn size(self) -> f64 {
        self.middle.high.abs()
    }

    pub fn plus(self, value: f64) -> Self {
        let radius = (self.radius + ROUNDING * (self.size() + value.abs())) * SLACK;
        Self { middle: self.middle.plus(pair(value)), radius }
    }

    pub fn times(self, other: Self) -> Self {
        let spread = self.radius * (other.size() + other.radius) + self.size() * other.radius;
        let radius = (spread + ROUNDING * (self.size() * other.size())) * SLACK + UNDERFLOW;
        Self { middle: self.middle.times(other.middle), radius }
    }

    /// `None` if the ball is too near zero. With `q` near the reciprocal and `r = 1 - q x`, `1/x = q + q r + q r^2 /
    /// (1 - r)`, and the last term is at most `2 |q| r^2` while `|r| <= 1/2`.
    pub fn reciprocal(self) -> Option<Self> {
        let guess = 1.0 / self.middle.high;
        let residual = self.times(Self::exact(-guess)).plus(1.0);
        let most = (residual.size() + residual.radius) * SLACK;
        let Self { middle, radius } = residual.times(Self::exact(guess)).plus(guess);
        (most <= 0.5).then_some(Self { middle, radius: (radius + 2.0 * guess.abs() * most * most) * SLACK + UNDERFLOW })
    }

    /// Finite doubles around the ball.
    pub fn bounds(self) -> Option<[f64; 2]> {
        let DoubleDouble { high, low } = self.middle;
        let radius = (self.radius + 2.0 * UNIT_ROUNDOFF * low.abs()) * SLACK;
        let side = [(high + (low - radius)).next_down(), (high + (low + radius)).next_up()];
        side.iter().all(|end| end.is_finite()).then_some(side)
    }

    /// For a ball that has [`bounds`](Self::bounds).
    pub fn to_interval(self) -> Interval {
        let middle = &Dyadic::from_f64(self.middle.high) + &Dyadic::from_f64(self.middle.low);
        Ball { middle, radius: Dyadic::from_f64(self.radius).magnitude() }.to_interval()
    }
}
