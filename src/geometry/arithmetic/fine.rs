//! Balls around pairs of doubles.

use super::real::{Field, Real};
use super::rough::{ROUND_UP, Rough, TINY};
use crate::number::{Ball, DoubleDouble, Dyadic, UNIT_ROUNDOFF};

/// The errors that [`DoubleDouble`] states, with room for the low parts.
const SUM_ERROR: f64 = 9.0 * UNIT_ROUNDOFF * UNIT_ROUNDOFF;
const PRODUCT_ERROR: f64 = 17.0 * UNIT_ROUNDOFF * UNIT_ROUNDOFF;

/// After an overflow the midpoint or the radius is infinite or NaN.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Fine {
    middle: DoubleDouble,
    radius: f64,
}

impl Fine {
    pub const ONE: Self = Self::exact(1.0);

    pub const fn exact(value: f64) -> Self {
        Self { middle: DoubleDouble { high: value, low: 0.0 }, radius: 0.0 }
    }

    #[inline]
    pub fn of(value: &impl Real) -> Self {
        let [high, low, radius] = value.in_pair();
        Self { middle: DoubleDouble { high, low }, radius }
    }

    /// The double nearest to the midpoint.
    #[inline]
    pub fn nearest(&self) -> f64 {
        self.middle.high + self.middle.low
    }

    /// Infinite or NaN after an overflow.
    #[inline]
    pub fn radius(&self) -> f64 {
        self.radius + self.nearest() * 0.0
    }

    #[inline]
    pub fn rough(&self) -> Rough {
        Rough { middle: self.middle.high, radius: (self.radius() + self.middle.low.abs()) * ROUND_UP }
    }

    #[inline]
    fn plus_rough(&self, small: Rough) -> Self {
        self.plus(&Self { radius: small.radius, ..Self::exact(small.middle) })
    }
}

impl Field for Fine {
    #[inline]
    fn lift(&self, value: f64) -> Self {
        Self::exact(value)
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        let rounding = (self.middle.high.abs() + other.middle.high.abs()) * SUM_ERROR;
        Self { middle: self.middle.plus(other.middle), radius: (self.radius + other.radius + rounding) * ROUND_UP }
    }

    #[inline]
    fn minus(&self, other: &Self) -> Self {
        let middle = DoubleDouble { high: -other.middle.high, low: -other.middle.low };
        self.plus(&Self { middle, radius: other.radius })
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        let (a, b) = (self.middle.high.abs(), other.middle.high.abs());
        let spread = a * b * PRODUCT_ERROR + a * other.radius + self.radius * (b + other.radius);
        Self { middle: self.middle.times(other.middle), radius: (spread + TINY) * ROUND_UP }
    }

    /// `a / b = q + (a - q b) / b` for any `q`.
    #[inline]
    fn over(&self, other: &Self) -> Self {
        let guess = Self::exact(self.middle.high / other.middle.high);
        guess.plus_rough(self.minus(&guess.times(other)).rough().over(&other.rough()))
    }
}

impl Real for Fine {
    fn precision(&self) -> i64 {
        102
    }

    #[inline]
    fn middle(&self) -> Self {
        Self { radius: 0.0, ..*self }
    }

    #[inline]
    fn widened(&self, by: &Self) -> Self {
        Self { radius: (self.radius + by.rough().magnitude()) * ROUND_UP, ..*self }
    }

    #[inline]
    fn exponent(&self) -> i64 {
        self.rough().exponent()
    }

    #[inline]
    fn in_doubles(&self, shift: i64) -> [f64; 2] {
        self.rough().in_doubles(shift)
    }

    fn in_pair(&self) -> [f64; 3] {
        [self.middle.high, self.middle.low, self.radius]
    }

    fn to_ball(&self) -> Option<Ball> {
        let Ball { middle, radius } = Rough { middle: self.middle.high, radius: self.radius() }.to_ball()?;
        Some(Ball { middle: &middle + &Dyadic::from_f64(self.middle.low), radius })
    }

    fn around(&self, ball: &Ball) -> Self {
        let high = Rough::ONE.around(ball).middle;
        if !high.is_finite() {
            return Self::exact(f64::NAN);
        }
        let rest = Ball { middle: &ball.middle - &Dyadic::from_f64(high), radius: ball.radius };
        let low = Rough::ONE.around(&rest);
        // The sum of two doubles is exact.
        Self { middle: Self::exact(high).middle.plus(Self::exact(low.middle).middle), radius: low.radius }
    }

    #[inline]
    fn is_positive(&self) -> bool {
        self.rough().is_positive()
    }

    #[inline]
    fn is_nonzero(&self) -> bool {
        self.rough().is_nonzero()
    }
}
