//! Correctly rounded doubles.

use std::cmp::Ordering;

use rug::{Integer, Rational};

use super::Point;
use crate::context::Context;
use crate::error::Result;
use crate::number::{Interval, bit_length};
use crate::roots::Algebraic;

const FRACTION_BITS: i64 = f64::MANTISSA_DIGITS as i64 - 1;

/// Every double is a multiple of two to this power.
const LEAST_UNIT: i64 = f64::MIN_EXP as i64 - 1 - FRACTION_BITS;

/// Enough that one enclosure nearly always decides a value of ordinary size.
const FIRST_BITS: i64 = 72;

/// The nearest double, a tie going to the even one. As in IEEE 754, infinity stands for `2^1024` and beyond.
pub(crate) fn nearest_double(value: &Rational) -> f64 {
    let size = value.as_abs();
    let estimate = bit_length(size.numer()) - bit_length(size.denom());
    let log = estimate - i64::from(*size < Rational::from(1) << estimate as isize);
    let rounded = if value.is_zero() || log < LEAST_UNIT - 1 {
        0.0
    } else if log >= i64::from(f64::MAX_EXP) {
        f64::INFINITY
    } else {
        let unit = (log - FRACTION_BITS).max(LEAST_UNIT);
        let (rest, units) = Rational::from(&*size >> unit as isize).fract_floor(Integer::new());
        let side = rest.cmp(&Rational::from((1, 2)));
        let units = units.to_u64_wrapping() + u64::from(side.is_gt() || side.is_eq() && units.is_odd());
        // The leading bit of `units`, and a carry beyond it, add to the exponent field just as they should.
        f64::from_bits((((unit - LEAST_UNIT) as u64) << FRACTION_BITS) + units)
    };
    if value.is_negative() { -rounded } else { rounded }
}

fn exact(value: f64) -> Rational {
    Rational::from_f64(value).unwrap_or_else(|| Rational::from(if value < 0.0 { -1 } else { 1 }) << f64::MAX_EXP)
}

/// Rounds a real number, given its enclosures of width below `2^-bits` and its exact order against a rational.
///
/// Rounding is monotone, so the answer lies between the rounded ends. Once an enclosure is narrower than the least
/// gap between doubles, those are equal or neighbours, and the tie between neighbours decides.
fn round(enclose: impl Fn(i64) -> Result<Interval>, compare: impl Fn(&Rational) -> Result<Ordering>) -> Result<f64> {
    let (mut bits, mut sign) = (FIRST_BITS, None);
    loop {
        let [lower, upper] = enclose(bits)?.to_rationals();
        let is_one_sided = lower.cmp0() == upper.cmp0();
        let side = match sign {
            Some(known) => known,
            None => *sign.insert(if is_one_sided { lower.cmp0() } else { compare(&Rational::new())? }),
        };
        if side.is_eq() {
            return Ok(0.0);
        }
        let (below, above) = (nearest_double(&lower), nearest_double(&upper));
        let nearest = if below == above {
            below
        } else if below.next_up() == above {
            let tie = (exact(below) + exact(above)) / 2;
            match compare(&tie)? {
                Ordering::Less => below,
                Ordering::Equal => nearest_double(&tie),
                Ordering::Greater => above,
            }
        } else {
            bits *= 2;
            continue;
        };
        return Ok(nearest.copysign(f64::from(side as i8)));
    }
}

impl Point {
    /// The double nearest to a coordinate, a tie going to the even one. Beyond the doubles it is infinite.
    pub fn to_double(&self, context: &Context, coordinate: usize) -> Result<f64> {
        context.call(|| {
            self.require_coordinate(coordinate)?;
            round(
                |bits| Ok(self.within(context, bits)?.sides[coordinate].clone()),
                |value| self.compare_to_rational(context, coordinate, value),
            )
        })
    }
}

impl Algebraic {
    /// The nearest double, a tie going to the even one. Beyond the doubles it is infinite.
    pub fn to_double(&self, context: &Context) -> Result<f64> {
        context.call(|| round(|bits| self.within(context, bits), |value| self.compare_to_rational(context, value)))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::poly::{Polynomial, Variables};

    /// The largest root of `x^2 = square`, rounded as a number and as a point.
    fn rounded_root(square: &Rational) -> f64 {
        let context = Context::new();
        let terms = [(Rational::from(1), [2]), (-square.clone(), [0])];
        let polynomial = Polynomial::from_terms(&context, &Variables::single("x"), terms).unwrap();
        let (root, _) = Algebraic::roots(&context, &polynomial).unwrap().pop().unwrap();
        let rounded = root.to_double(&context).unwrap();
        assert_eq!(Point::from_coordinates(&context, &[root]).unwrap().to_double(&context, 0), Ok(rounded));
        rounded
    }

    #[test]
    fn ties_and_their_neighbours_round_rightly_across_the_range() {
        let least = f64::from_bits(1);
        for below in [0.0, least, f64::MIN_POSITIVE.next_down(), 1e-300, 1.0_f64.next_down(), 1.0, 3e200, f64::MAX] {
            let above = below.next_up();
            let tie: Rational = (exact(below) + exact(above)) / 2;
            let even = if below.to_bits() % 2 == 0 { below } else { above };
            let nudge = Rational::from(&tie >> 300);
            for (value, expected) in [(tie.clone() - &nudge, below), (tie.clone(), even), (tie + nudge, above)] {
                assert_eq!(nearest_double(&value), expected);
                assert_eq!(rounded_root(&value.clone().square()), expected);
                let negative = Algebraic::from_rational(&-value).to_double(&Context::new()).unwrap();
                assert_eq!(negative.to_bits(), (-expected).to_bits());
            }
        }
        assert_eq!(rounded_root(&Rational::new()).to_bits(), 0);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Default::default() })]

        #[test]
        fn quotients_and_square_roots_are_the_processors(a in any::<f64>(), b in any::<f64>()) {
            prop_assume!(a != 0.0 && b != 0.0);
            prop_assert_eq!(nearest_double(&(exact(a) / exact(b))).to_bits(), (a / b).to_bits());
            prop_assert_eq!(rounded_root(&exact(a.abs())), a.abs().sqrt());
        }
    }
}
