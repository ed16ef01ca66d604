//! What an algorithm may ask of its numbers.

use rug::Rational;

use crate::number::{Ball, Dyadic, power_of_two};

/// Arithmetic that is exact, or whose result holds the exact one for all members of the operands.
pub(crate) trait Field: Clone {
    /// A finite double, exactly, at the precision of `self`.
    fn lift(&self, value: f64) -> Self;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    /// A ball that is divided by one around zero becomes one that passes no test.
    fn over(&self, other: &Self) -> Self;

    /// `self + a * b`.
    #[inline]
    fn plus_product(&self, a: &Self, b: &Self) -> Self {
        self.plus(&a.times(b))
    }

    /// `a * b - c * d`.
    #[inline]
    fn cross(a: &Self, b: &Self, c: &Self, d: &Self) -> Self {
        a.times(b).minus(&c.times(d))
    }
}

/// A ball. Overflow makes one that passes no test, so that the work moves on to a longer kind.
pub(crate) trait Real: Field {
    /// The bits of the midpoint.
    fn precision(&self) -> i64;
    /// The midpoint, as a ball without a radius.
    fn middle(&self) -> Self;
    /// With the largest absolute value in `by` added to the radius.
    fn widened(&self, by: &Self) -> Self;
    /// About log2 of the largest absolute value of a member.
    fn exponent(&self) -> i64;
    /// The midpoint and the radius of a ball of doubles around `self * 2^shift`.
    fn in_doubles(&self, shift: i64) -> [f64; 2];
    /// `None` for a ball that passes no test.
    fn to_ball(&self) -> Option<Ball>;
    /// A ball around `ball`, at the precision of `self`.
    fn around(&self, ball: &Ball) -> Self;

    /// The two doubles whose sum is nearest to the midpoint, and a radius around that sum.
    fn in_pair(&self) -> [f64; 3];

    /// A ball around `other`, at the precision of `self`.
    fn converted(&self, other: &impl Real) -> Self {
        other.to_ball().map_or_else(|| self.lift(1.0).over(&self.lift(0.0)), |ball| self.around(&ball))
    }

    /// Whether every member is positive.
    fn is_positive(&self) -> bool {
        let [middle, radius] = self.in_doubles(-self.exponent());
        middle > radius
    }

    /// Whether no member is zero.
    fn is_nonzero(&self) -> bool {
        let [middle, radius] = self.in_doubles(-self.exponent());
        middle.abs() > radius
    }

    /// `2^exponent`.
    fn power_of_two(&self, exponent: i64) -> Self {
        match exponent {
            -1000..=1000 => self.lift(power_of_two(exponent)),
            _ => self.around(&Ball::exact(Dyadic::power_of_two(exponent))),
        }
    }
}

impl Field for Rational {
    fn lift(&self, value: f64) -> Self {
        Self::from_f64(value).expect("shapes hold finite numbers")
    }

    fn plus(&self, other: &Self) -> Self {
        (self + other).into()
    }

    fn minus(&self, other: &Self) -> Self {
        (self - other).into()
    }

    fn times(&self, other: &Self) -> Self {
        (self * other).into()
    }

    fn over(&self, other: &Self) -> Self {
        (self / other).into()
    }
}
