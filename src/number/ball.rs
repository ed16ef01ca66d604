//! Multi-precision midpoint-radius arithmetic.

use std::cmp::Ordering;

use rug::Integer;
use rug::ops::NegAssign;

use super::{Dyadic, Magnitude};

/// Bits of the midpoint kept below the radius.
const GUARD_BITS: i64 = 32;

/// Every operation's result holds the results for all members of its operands. `precision` is the number of
/// bits that a midpoint keeps; an operation that drops no bit adds no error, so enough precision is exact.
#[derive(Clone, Debug)]
pub(crate) struct Ball {
    pub middle: Dyadic,
    pub radius: Magnitude,
}

impl Ball {
    pub fn exact(value: Dyadic) -> Self {
        Self { middle: value, radius: Magnitude::ZERO }
    }

    pub fn integer(value: impl Into<Integer>) -> Self {
        Self::exact(Dyadic::new(value, 0))
    }

    /// The sign of every member, if they all have one.
    pub fn sign(&self) -> Option<Ordering> {
        let least = Magnitude::below(&self.middle.mantissa).shifted(self.middle.exponent);
        (self.radius.is_zero() || least > self.radius).then(|| self.middle.sign())
    }

    pub fn excludes_zero(&self) -> bool {
        self.sign().is_some_and(Ordering::is_ne)
    }

    /// At least the absolute value of every member.
    pub fn magnitude(&self) -> Magnitude {
        self.middle.magnitude().plus(self.radius)
    }

    /// A `k` with `radius <= 2^-k |middle|`; huge for an exact ball.
    pub fn relative_accuracy(&self) -> i64 {
        if self.radius.is_zero() { i64::MAX / 4 } else { self.middle.top() - self.radius.exponent() - 2 }
    }

    /// Rounds the midpoint down to a multiple of `2^unit`, or pads it, so that its exponent is `unit`.
    #[inline]
    fn align(&mut self, unit: i64) {
        let shift = unit - self.middle.exponent;
        if shift > 0 && !self.middle.is_zero() && !self.is_multiple(shift) {
            self.radius = self.radius.plus(Magnitude::power_of_two(unit));
        }
        if shift != 0 {
            self.middle.mantissa >>= shift as isize;
            self.middle.exponent = unit;
        }
    }

    #[inline]
    fn is_multiple(&self, bits: i64) -> bool {
        self.radius.is_zero() && u32::try_from(bits).is_ok_and(|bits| self.middle.mantissa.is_divisible_2pow(bits))
    }

    #[inline]
    pub fn round(&mut self, precision: i64) {
        let unit = (self.middle.top() - precision).max(self.radius.exponent() - GUARD_BITS);
        if unit > self.middle.exponent {
            self.align(unit);
        }
    }

    pub fn negate(&mut self) {
        self.middle.mantissa.neg_assign();
    }

    /// Multiplies without rounding; `other_size` is `other.middle.magnitude()`.
    #[inline]
    pub(super) fn multiply_unrounded(&mut self, other: &Self, other_size: Magnitude) {
        self.radius = self.radius.times(other_size.plus(other.radius));
        if !other.radius.is_zero() {
            self.radius = self.radius.plus(self.middle.magnitude().times(other.radius));
        }
        self.middle.mantissa *= &other.middle.mantissa;
        self.middle.exponent += other.middle.exponent;
    }

    pub fn multiply(&mut self, other: &Self, precision: i64) {
        self.multiply_unrounded(other, other.middle.magnitude());
        self.round(precision);
    }

    pub fn times(&self, other: &Self, precision: i64) -> Self {
        let mut product = self.clone();
        product.multiply(other, precision);
        product
    }

    pub fn times_integer(&self, factor: &Integer) -> Self {
        let middle = Dyadic::new(&self.middle.mantissa * factor, self.middle.exponent);
        Self { middle, radius: self.radius.times(Magnitude::above(factor)) }
    }

    /// Adds `mantissa * 2^exponent`, using `scratch` for the aligned copy.
    #[inline]
    pub(super) fn add_exact(&mut self, mantissa: &Integer, exponent: i64, precision: i64, scratch: &mut Integer) {
        if mantissa.is_zero() {
            return self.round(precision);
        }
        let top = self.middle.top().max(super::bit_length(mantissa) + exponent);
        let finest = if self.middle.is_zero() { exponent } else { self.middle.exponent.min(exponent) };
        let unit = finest.max(top - precision).max(self.radius.exponent() - GUARD_BITS);
        self.align(unit);
        if unit > exponent {
            self.radius = self.radius.plus(Magnitude::power_of_two(unit));
        }
        rug::Assign::assign(scratch, mantissa << (exponent - unit) as isize);
        self.middle.mantissa += &*scratch;
    }

    pub fn add(&mut self, other: &Self, precision: i64) {
        self.radius = self.radius.plus(other.radius);
        self.add_exact(&other.middle.mantissa, other.middle.exponent, precision, &mut Integer::new());
    }

    pub fn subtract(&mut self, mut other: Self, precision: i64) {
        other.negate();
        self.add(&other, precision);
    }

    /// `None` unless the divisor's radius is at most half its midpoint, which is nonzero.
    pub fn over(&self, divisor: &Self, precision: i64) -> Option<Self> {
        if divisor.middle.is_zero() || divisor.relative_accuracy() < 1 {
            return None;
        }
        let mut quotient = Self::integer(0);
        if !self.middle.is_zero() {
            let useful = precision.min(self.relative_accuracy().min(divisor.relative_accuracy()).max(0) + GUARD_BITS);
            let unit = self.middle.top() - divisor.middle.top() - useful;
            quotient.middle = Dyadic::floor_quotient(&self.middle, &divisor.middle, unit);
            let exact_operands = self.radius.is_zero() && divisor.radius.is_zero();
            if !(exact_operands && &quotient.middle * &divisor.middle == self.middle) {
                quotient.radius = Magnitude::power_of_two(unit);
            }
        }
        // |a/b - m/n| <= (|a - m| + |m/n| |b - n|) / |b|, and |b| >= |n| / 2.
        let least = Magnitude::below(&divisor.middle.mantissa).shifted(divisor.middle.exponent - 1);
        let spread = self.radius.plus(quotient.magnitude().times(divisor.radius));
        quotient.radius = quotient.radius.plus(spread.over(least));
        Some(quotient)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::testing::seeded;

    /// A ball, and one of its members.
    fn member() -> impl Strategy<Value = (Ball, Rational)> {
        (any::<i128>(), 0..128u32, -90..90i64, prop::option::of(-200..20i64), -1..=1i32).prop_map(
            |(mantissa, cut, exponent, radius, side)| {
                let middle = Dyadic::new(mantissa >> cut, exponent);
                let radius = radius.map_or(Magnitude::ZERO, Magnitude::power_of_two);
                let value = middle.to_rational() + Dyadic::from_magnitude(radius).to_rational() * side;
                (Ball { middle, radius }, value)
            },
        )
    }

    fn holds(ball: &Ball, value: &Rational) -> bool {
        let [lower, upper] = ball.to_interval().to_rationals();
        let [below, above] = ball.to_interval().to_f64_bounds();
        let distance = (ball.middle.to_rational() - value).abs();
        distance <= Dyadic::from_magnitude(ball.radius).to_rational()
            && (below <= lower && lower <= *value && *value <= upper && upper <= above)
            && ball.sign().is_none_or(|sign| sign == value.cmp0())
    }

    #[test]
    fn a_zero_midpoint_adds_no_rounding_error() {
        let mut sum = Ball { middle: Dyadic::new(0, -500), radius: Magnitude::power_of_two(-400) };
        sum.add(&Ball::integer(3), 1000);
        assert!(sum.relative_accuracy() > 390);
    }

    proptest! {
        #![proptest_config(seeded(2000))]
        #[test]
        fn operations_hold_the_exact_result((a, x) in member(), (b, y) in member(), precision in 2..300i64) {
            prop_assert!(holds(&a.times(&b, precision), &Rational::from(&x * &y)));
            let mut sum = a.clone();
            sum.add(&b, precision);
            prop_assert!(holds(&sum, &Rational::from(&x + &y)));
            if let Some(quotient) = a.over(&b, precision) {
                prop_assert!(holds(&quotient, &Rational::from(&x / &y)));
            }
            prop_assert_eq!(a.middle.cmp(&b.middle), a.middle.to_rational().cmp(&b.middle.to_rational()));
        }
    }
}
