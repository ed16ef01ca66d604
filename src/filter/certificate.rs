//! Krawczyk's test around an approximate solution, with the residual in pairs of doubles.

use std::array::from_fn;

use super::chart::{Chart, TinyBox};
use super::matrix::{Matrix, absolute, apply, inverse, norm};
use super::model::{Model, REACH, SLACK, Term, UNDERFLOW};
use crate::number::{DoubleBall, DoubleDouble, UNIT_ROUNDOFF, are_tight};

/// The first attempt passes as a rule; an ill-conditioned solution gains a few digits with each.
const ATTEMPTS: usize = 4;

/// Keeps `degree * reach` so small that a monomial grows by far less than a factor of 2 over the box of the test.
const MOST_REACH: f64 = 1e-6;

/// An affine box that holds a solution near the chart's point `at`, as narrow as doubles allow if the conditioning
/// does. Coordinates smaller than `floors` are measured against those.
pub(super) fn enclose_solution<const N: usize>(
    model: &Model<N>,
    chart: &Chart<N>,
    mut at: [f64; N],
    floors: [f64; N],
) -> Option<TinyBox<N>> {
    let mut proven = None;
    for _ in 0..ATTEMPTS {
        let Some(Step { next, enclosure }) = krawczyk(model, at, floors) else { break };
        (at, proven) = (next, enclosure.and_then(|balls| chart.precise_image(balls)).or(proven));
        if proven.is_some_and(|tiny| tiny.sides.into_iter().all(are_tight)) {
            break;
        }
    }
    proven
}

struct Step<const N: usize> {
    /// Newton's next iterate.
    next: [f64; N],
    /// Around a solution, if the test passes.
    enclosure: Option<[DoubleBall; N]>,
}

/// Write the coordinates as `at + radii * s`. On `|s| <= reach`, a scaled partial derivative is at most `degree *
/// size`, moves by at most `2 degree * reach` times that, and is computed within `2 (2 degree + terms + 8) u` times
/// that. If the Newton map `s - A f` then has a Lipschitz constant of at most 1/2 and moves the centre by at most
/// `reach / 4`, it maps that box into itself, so has a fixed point, which is a solution because `A` is regular.
fn krawczyk<const N: usize>(model: &Model<N>, at: [f64; N], floors: [f64; N]) -> Option<Step<N>> {
    if !at.iter().all(|value| value.abs() <= REACH) {
        return None;
    }
    let radii: [f64; N] = from_fn(|j| at[j].abs().max(floors[j]));
    let (residuals, sizes) = (residuals(model, at), model.sizes(radii));
    let jacobian: Matrix<N> = model.linearise(at).1.map(|row| from_fn(|j| row[j] * radii[j]));
    let preconditioner = inverse(jacobian)?;
    let magnified = |vector: [f64; N]| apply(&absolute(&preconditioner), &vector).map(|value| value * SLACK);
    let operations = |i: usize| (2 * model.degrees[i] + model.terms_of(i).len() + N + 8) as f64;

    let step = apply(&preconditioner, &residuals);
    let step_errors = magnified(from_fn(|i| {
        16.0 * operations(i) * UNIT_ROUNDOFF * UNIT_ROUNDOFF * sizes[i]
            + (N + 2) as f64 * UNIT_ROUNDOFF * residuals[i].abs()
            + UNDERFLOW
    }));
    let reach = 4.0 * SLACK * (norm(&step) + norm(&step_errors)) + UNDERFLOW;
    let drift = magnified(from_fn(|i| {
        let degree = model.degrees[i] as f64;
        N as f64 * (degree * sizes[i] * (2.0 * degree * reach + 4.0 * operations(i) * UNIT_ROUNDOFF) + UNDERFLOW)
    }));
    let defect =
        |i: usize, j: usize| (0..N).map(|k| preconditioner[i][k] * jacobian[k][j]).sum::<f64>() - f64::from(i == j);
    let lipschitz: [f64; N] = from_fn(|i| ((0..N).map(|j| defect(i, j).abs()).sum::<f64>() + drift[i]) * SLACK);

    let ball = |j: usize| {
        let margin = radii[j] * (step_errors[j] + (lipschitz[j] + 2.0 * UNIT_ROUNDOFF) * reach) * SLACK;
        DoubleBall::around_sum(at[j], -radii[j] * step[j], margin)
    };
    let passed = reach < MOST_REACH && norm(&lipschitz) <= 0.5;
    Some(Step { next: from_fn(|j| at[j] - radii[j] * step[j]), enclosure: passed.then(|| from_fn(ball)) })
}

/// The values at `at`: within `u` of themselves, plus `16 u^2` times the size for each operation on a term.
fn residuals<const N: usize>(model: &Model<N>, at: [f64; N]) -> [f64; N] {
    let powers = model.powers(DoubleDouble::ONE, at.map(|high| DoubleDouble { high, low: 0.0 }), DoubleDouble::times);
    let value = |term: &Term<N>| {
        let factors = term.exponents.iter().enumerate().filter(|&(_, &exponent)| exponent > 0);
        factors.fold(term.coefficient, |product, (j, &exponent)| product.times(powers[usize::from(exponent)][j]))
    };
    from_fn(|i| model.terms_of(i).iter().map(value).fold(DoubleDouble::default(), DoubleDouble::plus).high)
}
