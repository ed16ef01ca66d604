//! Polynomials whose coefficients are doubles with an error bound.

use std::cmp::Ordering;

use rug::Integer;

use crate::number::{Ball, DoubleDouble, UNIT_ROUNDOFF, power_of_two};

/// Added to every error, so that it covers underflow, and coefficients too small to be converted.
const LEAST_ERROR_EXPONENT: i64 = -780;

/// A number within `error` of `value`. After an overflow it has no sign.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rough {
    pub value: f64,
    pub error: f64,
}

impl Rough {
    /// `integer / 2^scale`, which is below 1.
    pub fn of_integer(integer: &Integer, scale: i64) -> Self {
        let value = DoubleDouble::scaled(integer, scale).high;
        Self { value, error: 2.0 * UNIT_ROUNDOFF * value.abs() + power_of_two(LEAST_ERROR_EXPONENT) }
    }

    /// `ball / 2^scale`, which is below 1.
    pub fn of_ball(ball: &Ball, scale: i64) -> Self {
        let Self { value, error } = Self::of_integer(&ball.middle.mantissa, scale - ball.middle.exponent);
        Self { value, error: error + ball.radius.mantissa() * power_of_two(ball.radius.exponent() - scale) }
    }

    pub fn sign(self) -> Option<Ordering> {
        (self.value.abs() > self.error && self.value.is_finite()).then(|| self.value.total_cmp(&0.0))
    }

    /// At least the absolute value.
    pub fn size(self) -> f64 {
        round_up(self.value.abs() + self.error, 1)
    }
}

/// At least what a non-negative result would be without the rounding of its last `operations` steps.
pub(super) fn round_up(value: f64, operations: usize) -> f64 {
    value * (1.0 + (2 * operations + 4) as f64 * UNIT_ROUNDOFF)
}

/// The value at `at` of the polynomial with these coefficients, from degree 0 up.
///
/// Horner's rule over n coefficients errs by less than `2 n u` times the polynomial of the absolute values.
pub(super) fn value_at(poly: &[Rough], at: f64) -> Rough {
    let (reach, rounding) = (at.abs(), (2 * poly.len() + 2) as f64 * UNIT_ROUNDOFF);
    let (mut value, mut error) = (0.0, 0.0);
    for coefficient in poly.iter().rev() {
        value = value * at + coefficient.value;
        error = error * reach + (coefficient.error + rounding * coefficient.value.abs());
    }
    Rough { value, error: round_up(error, 2 * poly.len() + 4) }
}

/// The values over an interval: they differ from that at the centre by at most the radius times the steepest slope.
pub(super) fn value_over(poly: &[Rough], bounds: [f64; 2]) -> Rough {
    let (centre, radius) = centre_and_radius(bounds);
    let Rough { value, error } = value_at(poly, centre);
    let (reach, mut size, mut slope) = (bounds[0].abs().max(bounds[1].abs()), 0.0, 0.0);
    for coefficient in poly.iter().rev() {
        slope = slope * reach + size;
        size = size * reach + (coefficient.value.abs() + coefficient.error);
    }
    let error = error + radius * slope + power_of_two(LEAST_ERROR_EXPONENT);
    Rough { value, error: round_up(error, 3 * poly.len() + 4) }
}

/// A member of the interval, and at least its distance from either end.
pub(super) fn centre_and_radius([lower, upper]: [f64; 2]) -> (f64, f64) {
    let centre = lower.midpoint(upper);
    (centre, round_up((centre - lower).max(upper - centre), 1))
}
