//! Numbers with known error: dyadic rationals, intervals, balls and pairs of doubles.

mod ball;
mod double_ball;
mod double_double;
mod dyadic;
mod horner;
mod interval;
mod ladder;
mod magnitude;
mod random;

pub(crate) use ball::Ball;
pub(crate) use double_ball::DoubleBall;
pub(crate) use double_double::DoubleDouble;
pub(crate) use dyadic::Dyadic;
pub(crate) use interval::Interval;
pub(crate) use ladder::{Ladder, get_or_try_init};
pub(crate) use magnitude::{Magnitude, bit_length, leading_bits, log2_above, power_of_two};
pub(crate) use random::Random;

/// The largest relative error of one operation on doubles, rounding to nearest.
pub(crate) const UNIT_ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// Whether doubles are at most `2^-50 * max(1, |x|)` apart for every `x` between them. The test is strict, because the
/// difference is rounded.
pub(crate) fn are_tight([lower, upper]: [f64; 2]) -> bool {
    upper - lower < power_of_two(-50) * lower.abs().min(upper.abs()).max(1.0)
}

/// Unlike clones of zero, these own no memory until they are set.
pub(crate) fn zeros(count: usize) -> Vec<rug::Integer> {
    std::iter::repeat_with(rug::Integer::new).take(count).collect()
}
