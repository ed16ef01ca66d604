//! Horner's rule over a ball.

use rug::Integer;
use rug::integer::Order;

use super::{Ball, Dyadic, Magnitude};
use crate::error::Result;

/// Up to this many limbs, calling GMP costs more than the arithmetic.
const MOST_LIMBS: usize = 12;

impl Ball {
    /// The value here of the polynomial with these coefficients, from degree 0 up.
    pub fn horner(&self, coefficients: &[Integer], precision: i64, check: impl Fn() -> Result<()>) -> Result<Self> {
        // The top limb may hold a single bit.
        match (precision.max(1) as usize).div_ceil(64) + 1 {
            ..=3 => in_limbs::<3>(self, coefficients, &check),
            4 => in_limbs::<4>(self, coefficients, &check),
            5 => in_limbs::<5>(self, coefficients, &check),
            6 => in_limbs::<6>(self, coefficients, &check),
            7 | 8 => in_limbs::<8>(self, coefficients, &check),
            9..=MOST_LIMBS => in_limbs::<MOST_LIMBS>(self, coefficients, &check),
            _ => in_integers(self, coefficients, precision, &check),
        }
    }
}

fn in_integers(at: &Ball, coefficients: &[Integer], precision: i64, check: &dyn Fn() -> Result<()>) -> Result<Ball> {
    let (mut sum, mut scratch) = (Ball::integer(0), Integer::new());
    let size = at.middle.magnitude();
    for coefficient in coefficients.iter().rev() {
        check()?;
        sum.multiply_unrounded(at, size);
        sum.add_exact(coefficient, 0, precision, &mut scratch);
    }
    Ok(sum)
}

/// The number `limbs * 2^(64 unit)`, without leading zero limbs.
#[derive(Clone, Copy)]
struct Digits<'a> {
    limbs: &'a [u64],
    unit: i64,
}

impl<'a> Digits<'a> {
    fn new(mut limbs: &'a [u64], unit: i64) -> Self {
        while let [lower @ .., 0] = limbs {
            limbs = lower;
        }
        Self { limbs, unit }
    }

    /// The least `t` with twice the number below `2^(64 t)`, so that a sum of two fits there.
    fn top(self) -> i64 {
        self.limbs.last().map_or(i64::MIN / 256, |&last| self.unit + self.limbs.len() as i64 + (last >> 63) as i64)
    }

    fn magnitude(self) -> Magnitude {
        let Some(&last) = self.limbs.last() else { return Magnitude::ZERO };
        Magnitude::new(last as f64 * 1.001 + 1.0, 64 * (self.unit + self.limbs.len() as i64 - 1))
    }

    /// `K` limbs from `unit` up, and whether anything lies below them.
    fn window<const K: usize>(self, unit: i64) -> ([u64; K], bool) {
        let first = unit - self.unit;
        let limbs = std::array::from_fn(|k| self.limbs.get((first + k as i64) as usize).copied().unwrap_or(0));
        (limbs, self.limbs.iter().take(first.max(0) as usize).any(|&limb| limb != 0))
    }
}

/// The sum is a sign and `K` limbs. Every exponent is a whole number of limbs, so nothing is ever shifted, and a step
/// drops less than one unit from each of the product and the coefficient.
fn in_limbs<const K: usize>(at: &Ball, coefficients: &[Integer], check: &dyn Fn() -> Result<()>) -> Result<Ball> {
    let mut at = at.clone();
    at.round(64 * (K as i64 - 1));
    let mantissa = Integer::from(&at.middle.mantissa << at.middle.exponent.rem_euclid(64) as u32);
    let (factor, factor_unit, reach) = (mantissa.as_limbs(), at.middle.exponent.div_euclid(64), at.magnitude());
    let (mut sum, mut unit, mut is_negative, mut radius) = ([0; K], 0, false, Magnitude::ZERO);
    for (index, coefficient) in coefficients.iter().enumerate().rev() {
        if index % 1024 == 0 {
            check()?;
        }
        radius = radius.times(reach);
        if !at.radius.is_zero() {
            radius = radius.plus(Digits::new(&sum, unit).magnitude().times(at.radius));
        }
        let mut product = [[0; K]; 2];
        let product = product.as_flattened_mut();
        for (j, &limb) in factor.iter().enumerate() {
            let (row, mut carry) = (&mut product[j..=j + K], 0);
            for k in 0..K {
                let wide = u128::from(sum[k]) * u128::from(limb) + u128::from(row[k]) + carry;
                (row[k], carry) = (wide as u64, wide >> 64);
            }
            row[K] = carry as u64;
        }
        is_negative ^= mantissa.is_negative();

        let product = Digits::new(&product[..K + factor.len()], unit + factor_unit);
        let term = Digits { limbs: coefficient.as_limbs(), unit: 0 };
        if !(product.limbs.is_empty() && term.limbs.is_empty()) {
            unit = product.top().max(term.top()) - K as i64;
        }
        let ((left, is_left_cut), (right, is_right_cut)) = (product.window::<K>(unit), term.window::<K>(unit));
        if is_left_cut || is_right_cut {
            radius = radius.plus(Magnitude::power_of_two(64 * unit + 1));
        }
        let subtracts = is_negative != coefficient.is_negative();
        let carried;
        (sum, carried) = add_or_subtract(left, right, subtracts);
        if subtracts && !carried {
            (sum, is_negative) = (add_or_subtract([0; K], sum, true).0, !is_negative);
        }
    }
    let size = Integer::from_digits(&sum, Order::Lsf);
    let mut value = Ball { middle: Dyadic::new(if is_negative { -size } else { size }, 64 * unit), radius };
    value.round(64 * K as i64);
    Ok(value)
}

/// In two's complement, with the carry; a difference carries unless it is negative.
#[inline]
fn add_or_subtract<const K: usize>(mut left: [u64; K], right: [u64; K], subtracts: bool) -> ([u64; K], bool) {
    let (mask, mut carry) = (u64::from(subtracts).wrapping_neg(), u128::from(subtracts));
    for (limb, other) in left.iter_mut().zip(right) {
        let wide = u128::from(*limb) + u128::from(other ^ mask) + carry;
        (*limb, carry) = (wide as u64, wide >> 64);
    }
    (left, carry == 1)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Rational;

    use super::*;
    use crate::number::Random;
    use crate::testing::{random_poly, seeded};

    proptest! {
        #![proptest_config(seeded(600))]
        #[test]
        fn the_ball_holds_the_exact_value_and_is_not_much_wider_than_the_plain_one(
            seed: u64, bits in 1..900usize, length in 1..300usize, scale in -70..70i64, precision in 2..900i64,
            accuracy in prop::option::of(-5..400i64), side in -1..=1i32,
        ) {
            let mut random = Random::new(seed);
            let poly = random_poly(&mut random, 1 + seed as usize % 12, bits, 70);
            let mantissa = random_poly(&mut random, 1, length, 95).leading().clone();
            let radius = accuracy.map_or(Magnitude::ZERO, |accuracy| Magnitude::power_of_two(scale - accuracy));
            let at = Ball { middle: Dyadic::new(mantissa, scale - length as i64), radius };
            let member = at.middle.to_rational() + Dyadic::from_magnitude(radius).to_rational() * side;
            let exact = poly.coefficients().iter().rev().fold(Rational::new(), |sum, c| sum * &member + c);

            let value = at.horner(poly.coefficients(), precision, || Ok(())).unwrap();
            prop_assert!((value.middle.to_rational() - exact).abs() <= Dyadic::from_magnitude(value.radius).to_rational());
            let plain = in_integers(&at, poly.coefficients(), precision, &|| Ok(())).unwrap();
            prop_assert!(plain.radius.is_zero() || value.radius <= plain.radius.shifted(20));
        }
    }
}
