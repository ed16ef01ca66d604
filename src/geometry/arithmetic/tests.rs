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

/// Mostly near 1, and sometimes so large or small that a step overflows or underflows.
fn number() -> impl Strategy<Value = f64> {
    let exponent = prop_oneof![4 => -3..3_i64, 1 => -1020..1020_i64];
    (prop_oneof![-2.0..-1.0, 1.0..2.0], exponent).prop_map(|(size, exponent): (f64, i64)| size * power_of_two(exponent))
}

fn check(values: &[f64]) {
    let (rough, fine, long) = (steps(&Rough::ONE, values), steps(&Fine::ONE, values), steps(&Long::one(150), values));
    for (i, exact) in steps(&Rational::from(1), values).iter().enumerate() {
        assert!(holds(&rough[i], exact) && holds(&fine[i], exact) && holds(&long[i], exact), "step {i}");
        assert!(holds(&Fine::of(&long[i]), exact) && holds(&Rough::ONE.converted(&fine[i]), exact), "step {i}");
    }
}

proptest! {
    #![proptest_config(seeded(1500))]
    #[test]
    fn every_kind_of_ball_holds_the_exact_result(values in prop::collection::vec(number(), 4)) {
        check(&values);
    }
}
