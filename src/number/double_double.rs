//! About 104 bits as an unevaluated sum of two doubles.
//!
//! With `u` the unit roundoff and no overflow or underflow, a product errs by at most `16 u^2 |a b|` and a sum by
//! at most `8 u^2 (|a| + |b|)`. Dekker's product is used, so results do not depend on fused multiply-add.

use rug::Integer;

use super::{leading_bits, power_of_two};

/// Invariant: `|low| <= u |high|`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct DoubleDouble {
    pub high: f64,
    pub low: f64,
}

impl DoubleDouble {
    pub const ONE: Self = Self { high: 1.0, low: 0.0 };

    /// `value / 2^scale`, which is below 1, within `4 u^2` relatively or `2^-800` absolutely.
    pub fn scaled(value: &Integer, scale: i64) -> Self {
        let (bits, shift) = leading_bits(value);
        if bits == 0 || shift - scale < -950 {
            return Self::default();
        }
        let unit = power_of_two(shift - scale + 22).copysign(if value.is_negative() { -1.0 } else { 1.0 });
        let (high, low) = ((bits >> 75) as i64, (bits >> 22) as i64 & ((1 << 53) - 1));
        Self::sum(high as f64 * power_of_two(53) * unit, low as f64 * unit)
    }

    /// The exact sum.
    #[inline]
    pub fn sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let part = high - a;
        Self { high, low: (a - (high - part)) + (b - part) }
    }

    #[inline]
    pub fn plus(self, other: Self) -> Self {
        let head = Self::sum(self.high, other.high);
        Self::sum(head.high, head.low + (self.low + other.low))
    }

    #[inline]
    pub fn times(self, other: Self) -> Self {
        let halves = |value: f64| {
            let spread = value * 134_217_729.0;
            let head = spread - (spread - value);
            (head, value - head)
        };
        let ((a, b), (c, d), high) = (halves(self.high), halves(other.high), self.high * other.high);
        let error = ((a * c - high) + a * d + b * c) + b * d;
        Self::sum(high, error + (self.high * other.low + self.low * other.high))
    }
}
