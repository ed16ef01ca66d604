use proptest::prelude::*;
use rug::Rational;

use super::*;
use crate::number::power_of_two;
use crate::testing::seeded;

/// A chain of operations with cancellation in it, which returns every step.
fn steps<T: Field>(one: &T, values: &[f64]) -> Vec<T> {
    let x: Vec<T> = values.iter().map(|&value| one.lift(value)).collect();
    let quotient = x[0].over(&x[1]);
    let rest = quotient.times(&x[1]).minus(&x[0]);
    let sum = x[2].plus_product(&quotient, &x[3]);
    let square = sum.times(&sum).plus(&x[1].times(&x[1]));
    vec![rest.plus(&x[3]).over(&square), T::cross(&sum, &quotient, &rest, &x[2]), quotient, rest, sum, square]
}

fn holds(ball: &impl Real, value: &Rational) -> bool {
    let in_range = ball.to_ball().map(|ball| ball.to_interval().to_rationals());
    let [lower, upper] = Rough::scaled(ball, -7).bounds();
    let scaled = Rational::from(value >> 7_u32);
    in_range.is_none_or(|[lower, upper]| lower <= *value && *value <= upper)
        && (lower <= scaled && scaled <= upper)
        && (!ball.is_positive() || value.is_positive())
        && (!ball.is_nonzero() || !value.is_zero())
}

proptest! {
    #![proptest_config(seeded(1500))]
    #[test]
    fn every_kind_of_ball_holds_the_exact_result(
        parts in prop::collection::vec((1.0..2.0_f64, any::<bool>(), prop_oneof![4 => -3..3_i64, 1 => -1020..1020_i64]), 4)
    ) {
        let value = |&(size, is_negative, exponent): &(f64, bool, i64)| power_of_two(exponent) * if is_negative { -size } else { size };
        let values: Vec<f64> = parts.iter().map(value).collect();
        let (rough, fine, long) = (steps(&Rough::ONE, &values), steps(&Fine::ONE, &values), steps(&Long::one(150), &values));
        for (i, exact) in steps(&Rational::from(1), &values).iter().enumerate() {
            prop_assert!(holds(&rough[i], exact) && holds(&fine[i], exact) && holds(&long[i], exact), "step {i}");
            prop_assert!(holds(&Fine::of(&long[i]), exact) && holds(&Rough::ONE.converted(&fine[i]), exact), "step {i}");
        }
    }
}
