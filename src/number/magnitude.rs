//! Upper bounds of any size, at the cost of a double.

use rug::Integer;

/// `2^exponent` for an exponent in the normal range; 0 below it and infinity above.
#[inline(always)]
pub(crate) fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent.clamp(-1023, 1024) + 1023) as u64) << 52)
}

/// The number of bits in `|value|`.
#[inline]
pub(crate) fn bit_length(value: &Integer) -> i64 {
    let limbs = value.as_limbs();
    limbs.last().map_or(0, |top| 64 * limbs.len() as i64 - i64::from(top.leading_zeros()))
}

/// `(bits, shift)` with `bits = floor(|value| / 2^shift)` in `[2^127, 2^128)`; the shift may be negative.
#[inline]
pub(crate) fn leading_bits(value: &Integer) -> (u128, i64) {
    let limbs = value.as_limbs();
    let Some(top) = limbs.last() else { return (0, 0) };
    let limb = |depth: usize| limbs.len().checked_sub(depth).map_or(0, |i| u128::from(limbs[i]));
    let zeros = top.leading_zeros();
    let bits = (limb(1) << 64 | limb(2)) << zeros | limb(3) >> (64 - zeros);
    (bits, bit_length(value) - 128)
}

/// An upper bound on `log2 max(1, |value|)`, exact for 0 and 1.
pub(crate) fn log2_above(value: &Integer) -> f64 {
    if bit_length(value) <= 1 { 0.0 } else { Magnitude::above(value).log2_above() }
}

/// Covers the rounding of two operations on doubles.
const ROUND_UP: f64 = 1.0 + 4.0 * f64::EPSILON;

/// A non-negative number `mantissa * 2^exponent` whose arithmetic rounds up.
/// Invariant: the mantissa lies in [1, 2), or is 0 with the least exponent.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) struct Magnitude {
    exponent: i64,
    mantissa: f64,
}

impl Magnitude {
    pub const ZERO: Self = Self { exponent: i64::MIN / 4, mantissa: 0.0 };

    /// Exactly `value * 2^exponent`, for a value that is 0 or positive and normal.
    #[inline]
    pub fn new(value: f64, exponent: i64) -> Self {
        if value == 0.0 {
            return Self::ZERO;
        }
        let bits = value.to_bits();
        Self {
            exponent: exponent + (bits >> 52) as i64 - 1023,
            mantissa: f64::from_bits(bits << 12 >> 12 | 1023 << 52),
        }
    }

    pub fn power_of_two(exponent: i64) -> Self {
        Self { exponent, mantissa: 1.0 }
    }

    /// At least `|value|`.
    #[inline]
    pub fn above(value: &Integer) -> Self {
        let (bits, shift) = leading_bits(value);
        if bits == 0 { Self::ZERO } else { Self::new(((bits >> 75) as i64 + 1) as f64, shift + 75) }
    }

    /// At most `|value|`.
    #[inline]
    pub fn below(value: &Integer) -> Self {
        let (bits, shift) = leading_bits(value);
        Self::new((bits >> 75) as i64 as f64, shift + 75)
    }

    pub fn is_zero(self) -> bool {
        self.mantissa == 0.0
    }

    /// The value is below `2^(exponent + 1)`, and at least `2^exponent` unless it is zero.
    pub fn exponent(self) -> i64 {
        self.exponent
    }

    pub fn mantissa(self) -> f64 {
        self.mantissa
    }

    /// The slack is far above the error of any `log2` and of the sum.
    pub fn log2_above(self) -> f64 {
        let log = self.exponent as f64 + self.mantissa.log2();
        if self.is_zero() { f64::NEG_INFINITY } else { log + 1e-9 * (1.0 + log.abs()) }
    }

    #[inline]
    pub fn shifted(self, bits: i64) -> Self {
        if self.is_zero() { self } else { Self { exponent: self.exponent + bits, ..self } }
    }

    #[inline]
    pub fn plus(self, other: Self) -> Self {
        let (large, small) = if self.exponent >= other.exponent { (self, other) } else { (other, self) };
        if small.is_zero() {
            return large;
        }
        let aligned = small.mantissa * power_of_two((small.exponent - large.exponent).max(-200));
        Self::new((large.mantissa + aligned) * ROUND_UP, large.exponent)
    }

    #[inline]
    pub fn times(self, other: Self) -> Self {
        Self::new(self.mantissa * other.mantissa * ROUND_UP, self.exponent + other.exponent)
    }

    /// The divisor is nonzero.
    pub fn over(self, divisor: Self) -> Self {
        Self::new(self.mantissa / divisor.mantissa * ROUND_UP, self.exponent - divisor.exponent)
    }

    pub fn max(self, other: Self) -> Self {
        if self >= other { self } else { other }
    }
}
