//! Exact numbers of the form `m * 2^e`.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use rug::ops::DivRounding;
use rug::{Integer, Rational};

use super::{Magnitude, bit_length, leading_bits, power_of_two};

/// `mantissa * 2^exponent`. The mantissa may be even, so equality is by value.
#[derive(Clone, Debug, Default)]
pub(crate) struct Dyadic {
    pub mantissa: Integer,
    pub exponent: i64,
}

impl Dyadic {
    pub fn new(mantissa: impl Into<Integer>, exponent: i64) -> Self {
        Self { mantissa: mantissa.into(), exponent }
    }

    pub fn power_of_two(exponent: i64) -> Self {
        Self::new(1, exponent)
    }

    /// The value is finite.
    pub fn from_f64(value: f64) -> Self {
        let (field, fraction) = ((value.to_bits() >> 52 & 0x7ff) as i64, (value.to_bits() << 12 >> 12) as i64);
        let (size, exponent) = if field == 0 { (fraction, -1074) } else { (fraction | 1 << 52, field - 1075) };
        if size == 0 {
            return Self::default();
        }
        let zeros = size.trailing_zeros();
        Self::new(if value < 0.0 { -size } else { size } >> zeros, exponent + i64::from(zeros))
    }

    #[cfg(test)]
    pub fn from_magnitude(value: Magnitude) -> Self {
        if value.is_zero() { Self::default() } else { Self::from_f64(value.mantissa()).shifted(value.exponent()) }
    }

    /// The largest multiple of `2^unit` that is at most `numerator / denominator`.
    pub fn floor_quotient(numerator: &Self, denominator: &Self, unit: i64) -> Self {
        let shift = numerator.exponent - denominator.exponent - unit;
        let top = Integer::from(&numerator.mantissa << shift.max(0) as usize);
        let bottom = Integer::from(&denominator.mantissa << (-shift).max(0) as usize);
        Self::new(top.div_floor(bottom), unit)
    }

    pub fn sign(&self) -> Ordering {
        self.mantissa.cmp0()
    }

    pub fn is_zero(&self) -> bool {
        self.mantissa.is_zero()
    }

    /// The least `k` with `|self| < 2^k`; very negative for zero.
    pub fn top(&self) -> i64 {
        if self.is_zero() { Magnitude::ZERO.exponent() } else { bit_length(&self.mantissa) + self.exponent }
    }

    pub fn magnitude(&self) -> Magnitude {
        Magnitude::above(&self.mantissa).shifted(self.exponent)
    }

    pub fn shifted(mut self, bits: i64) -> Self {
        self.exponent += bits;
        self
    }

    /// `floor(self / 2^unit)`.
    pub fn floor_in_units(&self, unit: i64) -> Integer {
        Integer::from(&self.mantissa << (self.exponent - unit) as isize)
    }

    /// Rounded down to a multiple of `2^unit`.
    pub fn floor(&self, unit: i64) -> Self {
        if self.exponent >= unit { self.clone() } else { Self::new(self.floor_in_units(unit), unit) }
    }

    /// Rounded up to a multiple of `2^unit`.
    pub fn ceil(&self, unit: i64) -> Self {
        -(-self.clone()).floor(unit)
    }

    /// The same value with an odd mantissa, which is cheapest to multiply by.
    pub fn reduced(mut self) -> Self {
        let Some(zeros) = self.mantissa.find_one(0) else { return Self::default() };
        self.mantissa >>= zeros;
        self.shifted(i64::from(zeros))
    }

    pub fn to_rational(&self) -> Rational {
        Rational::from(&self.mantissa) << self.exponent as isize
    }

    /// The nearest doubles at or below and at or above; a value too small for a normal double is widened to one.
    pub fn to_f64_bounds(&self) -> [f64; 2] {
        let top = self.top();
        let [inner, outer] = match top {
            _ if self.is_zero() => [0.0, 0.0],
            ..-1021 => [0.0, f64::MIN_POSITIVE],
            1025.. => [f64::MAX, f64::INFINITY],
            _ => {
                let head = (leading_bits(&self.mantissa).0 >> 75) as i64;
                let inner = head as f64 * power_of_two(-52) * power_of_two(top - 1);
                let dropped = (bit_length(&self.mantissa) - 53).max(0);
                let exact = u32::try_from(dropped).is_ok_and(|bits| self.mantissa.is_divisible_2pow(bits));
                [inner, if exact { inner } else { inner.next_up() }]
            }
        };
        if self.mantissa.is_negative() { [-outer, -inner] } else { [inner, outer] }
    }
}

impl From<&Integer> for Dyadic {
    fn from(value: &Integer) -> Self {
        Self::new(value, 0)
    }
}

impl Ord for Dyadic {
    fn cmp(&self, other: &Self) -> Ordering {
        let head = |value: &Self| (value.top(), leading_bits(&value.mantissa).0);
        self.sign().cmp(&other.sign()).then_with(|| match head(self).cmp(&head(other)) {
            Ordering::Equal => (self - other).sign(),
            size if self.mantissa.is_negative() => size.reverse(),
            size => size,
        })
    }
}

impl PartialOrd for Dyadic {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Dyadic {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Dyadic {}

impl Neg for Dyadic {
    type Output = Self;
    fn neg(self) -> Self {
        Self::new(-self.mantissa, self.exponent)
    }
}

impl Add for &Dyadic {
    type Output = Dyadic;
    fn add(self, other: Self) -> Dyadic {
        let (coarse, fine) = if self.exponent >= other.exponent { (self, other) } else { (other, self) };
        if fine.is_zero() {
            return coarse.clone();
        }
        Dyadic::new(coarse.floor_in_units(fine.exponent) + &fine.mantissa, fine.exponent)
    }
}

impl Sub for &Dyadic {
    type Output = Dyadic;
    fn sub(self, other: Self) -> Dyadic {
        self.add(&-other.clone())
    }
}

impl Mul for &Dyadic {
    type Output = Dyadic;
    fn mul(self, other: Self) -> Dyadic {
        Dyadic::new(&self.mantissa * &other.mantissa, self.exponent).shifted(other.exponent)
    }
}
