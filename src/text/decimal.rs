//! Coordinates as correctly rounded decimals.

use std::cmp::Ordering;
use std::f64::consts::{LOG2_10, LOG10_2};

use rug::ops::Pow;
use rug::{Integer, Rational};

use crate::context::{Context, Limit};
use crate::error::{Error, Result};
use crate::number::bit_length;
use crate::point::Point;

/// Beyond the digits asked for, so that an exact comparison is all but only needed for a tie or an exact value.
const GUARD_BITS: i64 = 32;

/// Smaller values are written with an exponent.
const LEAST_PLAIN_EXPONENT: i64 = -5;

impl Point {
    /// A coordinate rounded to the nearest decimal of `digits` significant digits, a tie going to the even one.
    ///
    /// Trailing zeros are dropped only when the decimal is the exact value: `0.5` is exact, and `0.500` is rounded.
    /// Very small and very large values get an exponent, as in `1.41e-30`.
    pub fn to_decimal(&self, context: &Context, coordinate: usize, digits: usize) -> Result<String> {
        context.call(|| {
            if digits == 0 {
                return Err(Error::invalid("a decimal needs at least one digit"));
            }
            let bits = digits as f64 * LOG2_10;
            context.require(Limit::CoefficientBits, bits)?;
            let compare = |value: &Rational| self.compare_to_rational(context, coordinate, value);
            if compare(&Rational::new())?.is_eq() {
                return Ok("0".to_owned());
            }
            let [lower, upper] = self.relative_enclosure(context, coordinate, bits as i64 + GUARD_BITS)?;
            let (mut nearest, above) = (Decimal::nearest(&lower, digits), Decimal::nearest(&upper, digits));
            if nearest != above {
                let tie = (nearest.value() + above.value()) / 2;
                match compare(&tie)? {
                    Ordering::Less => {}
                    Ordering::Equal => nearest = Decimal::nearest(&tie, digits),
                    Ordering::Greater => nearest = above,
                }
            }
            let value = nearest.value();
            Ok(nearest.text(lower <= value && value <= upper && compare(&value)?.is_eq()))
        })
    }

    /// An interval around a nonzero coordinate, narrower than its ends by a factor of about `2^bits`.
    fn relative_enclosure(&self, context: &Context, coordinate: usize, bits: i64) -> Result<[Rational; 2]> {
        let mut absolute = bits + GUARD_BITS;
        loop {
            let [lower, upper] = self.enclosure(context, absolute)?.swap_remove(coordinate);
            if lower.cmp0() != upper.cmp0() {
                absolute *= 2;
                continue;
            }
            let needed = bits - rough_log2(&lower).min(rough_log2(&upper));
            if absolute >= needed || lower == upper {
                return Ok([lower, upper]);
            }
            absolute = needed.min(2 * absolute);
        }
    }
}

/// Within 1 of `log2 |value|`.
fn rough_log2(value: &Rational) -> i64 {
    bit_length(value.numer()) - bit_length(value.denom())
}

fn power_of_ten(exponent: i64) -> Rational {
    Rational::from(10).pow(exponent as i32)
}

/// `significand * 10^scale`, where the significand has exactly the number of digits asked for.
#[derive(PartialEq, Eq)]
struct Decimal {
    significand: Integer,
    scale: i64,
}

impl Decimal {
    /// The value is nonzero.
    fn nearest(value: &Rational, digits: usize) -> Self {
        let bound = Integer::from(Integer::u_pow_u(10, digits as u32));
        // From below, so the first scale at which the significand fits is the finest.
        let mut scale = ((rough_log2(value) - 2) as f64 * LOG10_2).floor() as i64 + 1 - digits as i64;
        loop {
            let (rest, mut significand) = (value / power_of_ten(scale)).fract_floor(Integer::new());
            let side = rest.cmp(&Rational::from((1, 2)));
            significand += u32::from(side.is_gt() || side.is_eq() && significand.is_odd());
            if significand.cmp_abs(&bound).is_lt() {
                return Self { significand, scale };
            }
            scale += 1;
        }
    }

    fn value(&self) -> Rational {
        power_of_ten(self.scale) * &self.significand
    }

    fn text(&self, is_exact: bool) -> String {
        let digits = self.significand.as_abs().to_string();
        let exponent = self.scale + digits.len() as i64 - 1;
        let (digits, point, suffix) = match exponent {
            LEAST_PLAIN_EXPONENT..0 => ("0".repeat(-exponent as usize) + &digits, 1, String::new()),
            // A rounded value always shows a point or an exponent, so that it cannot pass for an integer.
            0.. if self.scale < 0 || self.scale == 0 && is_exact => (digits, exponent as usize + 1, String::new()),
            _ => (digits, 1, format!("e{exponent}")),
        };
        let (whole, fraction) = digits.split_at(point);
        let fraction = if is_exact { fraction.trim_end_matches('0') } else { fraction };
        let sign = if self.significand.is_negative() { "-" } else { "" };
        format!("{sign}{whole}{}{fraction}{suffix}", if fraction.is_empty() { "" } else { "." })
    }
}
