//! Balls of doubles.

use super::real::{Field, Real};
use crate::number::{Ball, Dyadic, Magnitude, power_of_two};

/// Covers the rounding of a sum or product of up to 60 non-negative doubles.
pub(crate) const ROUND_UP: f64 = 1.0 + 32.0 * f64::EPSILON;

/// Covers any underflow. Its square is still normal, so radii never take the slow path for subnormal numbers.
pub(crate) const TINY: f64 = 1e-150;

/// Each operation adds `EPSILON * |middle|`, twice its rounding error, to the radius. After an overflow the radius is
/// infinite or NaN.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Rough {
    pub middle: f64,
    pub radius: f64,
}

impl Rough {
    pub const ONE: Self = Self::exact(1.0);

    pub const fn exact(middle: f64) -> Self {
        Self { middle, radius: 0.0 }
    }

    /// A ball around `value * 2^shift`.
    #[inline]
    pub fn scaled(value: &impl Real, shift: i64) -> Self {
        let [middle, radius] = value.in_doubles(shift);
        Self { middle, radius }
    }

    #[inline]
    fn rounded(middle: f64, spread: f64) -> Self {
        Self { middle, radius: spread * ROUND_UP + middle.abs() * f64::EPSILON }
    }

    /// At least the absolute value of every member; infinite rather than NaN.
    #[inline]
    pub fn magnitude(self) -> f64 {
        let sum = (self.middle.abs() + self.radius) * ROUND_UP;
        if sum.is_nan() { f64::INFINITY } else { sum }
    }

    /// At most and at least every member; infinite rather than NaN.
    #[inline]
    pub fn bounds(self) -> [f64; 2] {
        if !(self.middle.abs() + self.radius).is_finite() {
            return [f64::NEG_INFINITY, f64::INFINITY];
        }
        [(self.middle - self.radius).next_down(), (self.middle + self.radius).next_up()]
    }
}

impl Field for Rough {
    #[inline]
    fn lift(&self, value: f64) -> Self {
        Self::exact(value)
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        Self::rounded(self.middle + other.middle, self.radius + other.radius)
    }

    #[inline]
    fn minus(&self, other: &Self) -> Self {
        Self::rounded(self.middle - other.middle, self.radius + other.radius)
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        let spread = self.middle.abs() * other.radius + self.radius * (other.middle.abs() + other.radius);
        Self::rounded(self.middle * other.middle, spread + TINY)
    }

    /// `|a/b - m/n| <= (|a - m| + |m/n| |b - n|) / |b|`.
    #[inline]
    fn over(&self, other: &Self) -> Self {
        let (middle, least) = (self.middle / other.middle, other.middle.abs() - other.radius);
        let spread = (self.radius + middle.abs() * other.radius + TINY) / least;
        Self::rounded(middle, if least > 0.0 { spread + TINY } else { f64::INFINITY })
    }
}

impl Real for Rough {
    fn precision(&self) -> i64 {
        53
    }

    #[inline]
    fn middle(&self) -> Self {
        Self::exact(self.middle)
    }

    #[inline]
    fn widened(&self, by: &Self) -> Self {
        Self { middle: self.middle, radius: (self.radius + by.magnitude()) * ROUND_UP }
    }

    #[inline]
    fn exponent(&self) -> i64 {
        (self.magnitude().to_bits() >> 52) as i64 - 1023
    }

    #[inline]
    fn in_doubles(&self, shift: i64) -> [f64; 2] {
        let factor = power_of_two(shift);
        [self.middle * factor, if factor > 0.0 { self.radius * factor * ROUND_UP + TINY } else { f64::INFINITY }]
    }

    fn in_pair(&self) -> [f64; 3] {
        [self.middle, 0.0, self.radius]
    }

    fn to_ball(&self) -> Option<Ball> {
        let radius = || Magnitude::new(if self.radius == 0.0 { 0.0 } else { self.radius.max(f64::MIN_POSITIVE) }, 0);
        (self.middle.is_finite() && self.radius.is_finite())
            .then(|| Ball { middle: Dyadic::from_f64(self.middle), radius: radius() })
    }

    fn around(&self, ball: &Ball) -> Self {
        let [lower, upper] = ball.middle.to_f64_bounds();
        let radius = match ball.radius.exponent() {
            _ if ball.radius.is_zero() => 0.0,
            ..-1000 => TINY,
            exponent => ball.radius.mantissa() * power_of_two(exponent),
        };
        Self { middle: lower, radius: (radius + (upper - lower)) * ROUND_UP }
    }

    #[inline]
    fn is_positive(&self) -> bool {
        self.middle > self.radius
    }

    #[inline]
    fn is_nonzero(&self) -> bool {
        self.middle.abs() > self.radius
    }
}
