//! Horner's rule over a ball. On a few limbs it needs no allocation and no shift: the sum's unit is always a whole
//! number of limbs.

use rug::Integer;
use rug::integer::Order;

use super::{Ball, Dyadic, Magnitude, bit_length};
use crate::error::Result;

/// Beyond this many limbs, GMP's products make up for its calls.
const MOST_LIMBS: usize = 16;

/// Logarithms are integers, in this fraction of a bit.
const LOG_SHIFT: u32 = 16;

/// Below the logarithm of anything that occurs, however many factors it is given.
const LOG_OF_ZERO: i64 = i64::MIN / 2;

/// With no more terms, and no larger exponents, logarithms cannot overflow and a call takes under a millisecond.
const MOST_TERMS: usize = 1 << 14;
const MOST_EXPONENT: i64 = 1 << 24;

impl Ball {
    /// The value here of the polynomial with these coefficients, from degree 0 up.
    pub fn horner(&self, coefficients: &[Integer], precision: i64, check: impl Fn() -> Result<()>) -> Result<Self> {
        check()?;
        self.horner_on_limbs(coefficients, precision)
            .map_or_else(|| in_integers(self, coefficients, precision, &check), Ok)
    }

    /// `None` unless the point and the precision are short enough.
    fn horner_on_limbs(&self, coefficients: &[Integer], precision: i64) -> Option<Self> {
        let Dyadic { mantissa, exponent } = &self.middle;
        let is_moderate = exponent.abs() <= MOST_EXPONENT && self.radius.exponent() <= MOST_EXPONENT;
        if mantissa.is_zero() || mantissa.as_limbs().len() >= MOST_LIMBS || !is_moderate {
            return None;
        }
        if !(1..=MOST_TERMS).contains(&coefficients.len()) {
            return None;
        }
        let horner = Horner { at: self, coefficients, headroom: i64::from(coefficients.len().ilog2()) + 3 };
        Some(match (precision + horner.headroom) / 64 + 2 {
            ..=3 => horner.run::<3>(),
            4 => horner.run::<4>(),
            5 => horner.run::<5>(),
            6 => horner.run::<6>(),
            7 | 8 => horner.run::<8>(),
            9..=11 => horner.run::<11>(),
            12..=16 => horner.run::<MOST_LIMBS>(),
            _ => return None,
        })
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

struct Horner<'a> {
    at: &'a Ball,
    coefficients: &'a [Integer],
    /// The bits above the largest term that hold the sum of all terms, their errors and a sign.
    headroom: i64,
}

impl Horner<'_> {
    /// The sum is `WIDTH` limbs in two's complement. It is evaluated at `|middle|`, with odd terms negated if need be.
    ///
    /// With `X = |middle| + radius`, each step multiplies the error by at most `X`, and adds `|sum| * radius` and under
    /// two units. So the error is at most the number of terms times the largest of these, times its power of `X`.
    fn run<const WIDTH: usize>(&self) -> Ball {
        let Dyadic { mantissa, exponent } = &self.at.middle;
        let (point_unit, mut point) = (exponent >> 6, [0; MOST_LIMBS]);
        for (i, &limb) in mantissa.as_limbs().iter().enumerate() {
            let shifted = u128::from(limb) << (exponent & 63);
            point[i] |= shifted as u64;
            point[i + 1] = (shifted >> 64) as u64;
        }
        let point = &point[..((bit_length(mantissa) + (exponent & 63)) as usize).div_ceil(64)];
        let log_point = (self.at.magnitude().log2_above() * f64::from(1 << LOG_SHIFT)).ceil() as i64;

        let (mut sum, mut unit, mut product) = ([0u64; WIDTH], 0, [0; 2 * MOST_LIMBS]);
        let (mut log_term, mut log_rounding, mut log_slope) = (LOG_OF_ZERO, LOG_OF_ZERO, LOG_OF_ZERO);
        for (power, coefficient) in self.coefficients.iter().enumerate().rev() {
            log_term += log_point;
            if !coefficient.is_zero() {
                log_term = log_term.max(bit_length(coefficient) << LOG_SHIFT);
            } else if log_term < LOG_OF_ZERO / 2 {
                continue;
            }
            let next_unit = (((log_term >> LOG_SHIFT) + self.headroom) >> 6) + 1 - WIDTH as i64;
            let mut is_rounded = next_unit > 0 && !coefficient.is_zero();
            log_slope += log_point;
            if sum != [0; WIDTH] {
                log_slope = log_slope.max((64 * unit + signed_bits(&sum)) << LOG_SHIFT);
                // The largest term grows by at least the point's unit, so no limb is needed below the product's.
                let dropped = (next_unit - unit - point_unit) as usize;
                is_rounded |= multiply(&mut sum, point, dropped, &mut product);
            }
            unit = next_unit;
            let subtract = coefficient.is_negative() != (mantissa.is_negative() && power % 2 == 1);
            add(&mut sum, coefficient.as_limbs(), unit, subtract);
            log_rounding += log_point;
            if is_rounded {
                log_rounding = log_rounding.max((64 * unit + 1) << LOG_SHIFT);
            }
        }

        let rounding = magnitude_of(log_rounding).plus(magnitude_of(log_slope).times(self.at.radius));
        let radius = rounding.times(Magnitude::new(self.coefficients.len() as f64, 0));
        let mut value = Ball { middle: Dyadic::new(to_integer(sum), 64 * unit), radius };
        value.round(64 * WIDTH as i64);
        value
    }
}

fn magnitude_of(log: i64) -> Magnitude {
    if log < LOG_OF_ZERO / 2 { Magnitude::ZERO } else { Magnitude::power_of_two((log >> LOG_SHIFT) + 1) }
}

/// All ones for a negative number.
#[inline(always)]
fn sign_limb(limbs: &[u64]) -> u64 {
    (limbs[limbs.len() - 1] as i64 >> 63) as u64
}

/// A `k` with `|sum| <= 2^k`, from the two leading limbs.
#[inline(always)]
fn signed_bits<const WIDTH: usize>(sum: &[u64; WIDTH]) -> i64 {
    let sign = sign_limb(sum);
    let top = u128::from(sum[WIDTH - 1] ^ sign) << 64 | u128::from(sum[WIDTH - 2] ^ sign);
    64 * WIDTH as i64 - i64::from(top.leading_zeros())
}

/// `sum = floor(sum * point / 2^(64 dropped))`, which fits. Returns whether that rounded.
#[inline(always)]
fn multiply<const WIDTH: usize>(sum: &mut [u64; WIDTH], point: &[u64], dropped: usize, product: &mut [u64]) -> bool {
    let (sign, product) = (sign_limb(sum), &mut product[..WIDTH + point.len()]);
    // `row` is the signed part of the product that later limbs of the point still add to.
    let (mut row, mut below) = ([0u64; WIDTH], 0);
    for (k, &factor) in point.iter().enumerate() {
        let above = sign_limb(&row).wrapping_sub(factor & sign);
        let first = u128::from(sum[0]) * u128::from(factor) + u128::from(row[0]);
        let mut carry = (first >> 64) as u64;
        product[k] = first as u64;
        for j in 1..WIDTH {
            let total = u128::from(sum[j]) * u128::from(factor) + u128::from(row[j]) + u128::from(carry);
            (row[j - 1], carry) = (total as u64, (total >> 64) as u64);
        }
        row[WIDTH - 1] = carry.wrapping_add(above);
    }
    product[point.len()..].copy_from_slice(&row);
    for &limb in product.iter().take(dropped) {
        below |= limb;
    }
    for (j, limb) in sum.iter_mut().enumerate() {
        *limb = product.get(dropped + j).copied().unwrap_or(sign);
    }
    below != 0
}

/// Adds or subtracts the integer with these limbs, less those below limb `unit`.
#[inline(always)]
fn add<const WIDTH: usize>(sum: &mut [u64; WIDTH], limbs: &[u64], unit: i64, subtract: bool) {
    let (flip, mut carry) = (u64::from(subtract).wrapping_neg(), u128::from(subtract));
    for (j, limb) in sum.iter_mut().enumerate() {
        let term = limbs.get((unit + j as i64) as usize).copied().unwrap_or(0);
        carry += u128::from(*limb) + u128::from(term ^ flip);
        (*limb, carry) = (carry as u64, carry >> 64);
    }
}

fn to_integer<const WIDTH: usize>(sum: [u64; WIDTH]) -> Integer {
    match sign_limb(&sum) {
        0 => Integer::from_digits(&sum, Order::Lsf),
        _ => !Integer::from_digits(&sum.map(|limb| !limb), Order::Lsf),
    }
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
        fn the_ball_holds_the_exact_values_and_is_tight(
            seed: u64, length in 1..24usize, bits in 1..500usize, digits in 1..260usize, top in -150..150i64,
            spread in prop::option::of(-300..3i64), precision in 2..940i64,
        ) {
            let mut random = Random::new(seed);
            let uneven = |c: Integer| c >> (random.word() as usize % bits);
            let coefficients: Vec<_> = random_poly(&mut Random::new(!seed), length, bits, 70).into_coefficients().into_iter().map(uneven).collect();
            let middle = Dyadic::new(random_poly(&mut random, 1, digits, 100).leading(), top / (1 + random.within(1).abs() * 50) - digits as i64);
            let radius = spread.map_or(Magnitude::ZERO, |spread| middle.magnitude().shifted(spread));
            let at = Ball { middle, radius };
            let Some(found) = at.horner_on_limbs(&coefficients, precision) else {
                prop_assert!(coefficients.is_empty() || at.middle.is_zero());
                return Ok(());
            };
            let reach = Dyadic::from_magnitude(found.radius).to_rational();
            for side in -1..=1 {
                let x = at.middle.to_rational() + Dyadic::from_magnitude(radius).to_rational() * side;
                let value = coefficients.iter().rev().fold(Rational::new(), |sum, c| sum * &x + c);
                prop_assert!((value - found.middle.to_rational()).abs() <= reach);
            }
            let size = coefficients.iter().rev().fold(Magnitude::ZERO, |sum, c| sum.times(at.magnitude()).plus(Magnitude::above(c)));
            prop_assert!(found.radius <= size.shifted(14 + spread.unwrap_or(-precision).max(-precision)));
        }
    }

    #[test]
    fn a_short_root_gives_exactly_zero() {
        let value = Ball::exact(Dyadic::new(-3, -1)).horner_on_limbs(&[-9, 0, 4].map(Integer::from), 64).unwrap();
        assert_eq!(value.sign(), Some(std::cmp::Ordering::Equal));
    }
}
