//! Krawczyk's test around an approximate solution, with the residual in pairs of doubles.

use super::cell::SLACK;
use super::matrix::{Matrix, Sides, absolute, apply, inverse, norm};
use super::model::{Model, Term};
use crate::number::{DoubleDouble, UNIT_ROUNDOFF, are_tight, power_of_two};

const ATTEMPTS: usize = 4;

/// Exceeds all underflows together: every factor of a term is at most 1, so none is enlarged.
const UNDERFLOW: f64 = 1e-220;

/// A box that holds a solution near `at`, as narrow as doubles allow if the conditioning does. Coordinates smaller
/// than `floors` are measured against those.
pub(super) fn enclose_solution<const N: usize>(
    model: &Model<N>,
    mut at: [f64; N],
    floors: [f64; N],
) -> Option<Sides<N>> {
    let mut proven = None;
    for _ in 0..ATTEMPTS {
        let (next, enclosure) = krawczyk(model, at, floors)?;
        (at, proven) = (next, enclosure.or(proven));
        if enclosure.is_some_and(|sides| sides.into_iter().all(are_tight)) {
            break;
        }
    }
    proven
}

/// The next Newton iterate, and an enclosure of a solution if the test passes.
///
/// Write `x = at + radii * t`. On `|t| <= reach`, a scaled partial derivative is at most `degree * size`, moves by at
/// most `2 degree * reach` times that, and is computed within `2 (2 degree + terms + 8) u` times that. If the Newton
/// map `t - A f` then has a Lipschitz constant of at most 1/2 and moves the centre by at most `reach / 4`, it maps
/// that box into itself, so has a fixed point, which is a solution because `A` is regular.
fn krawczyk<const N: usize>(model: &Model<N>, at: [f64; N], floors: [f64; N]) -> Option<([f64; N], Option<Sides<N>>)> {
    let radii: [f64; N] = std::array::from_fn(|j| at[j].abs().max(floors[j]));
    if at.iter().any(|value| value.is_nan() || value.abs() > 1e30) {
        return None;
    }
    // Scaling the homogeneous coordinates by powers of two brings them all to at most 1.
    let below_one = |radius: f64| power_of_two(-((radius.to_bits() >> 52) as i64 - 1022).max(0));
    let scales = if model.is_product { radii.map(below_one) } else { [below_one(norm(&radii)); N] };
    let scale_powers = model.powers(1.0, scales, |a, b| a * b);
    let weight = |term: &Term<N>| (0..N).map(|j| scale_powers[usize::from(term.exponents[1][j])][j]).product();
    let (axes, scaled) =
        (std::array::from_fn(|j| j), |vector: [f64; N]| std::array::from_fn(|j| vector[j] * scales[j]));

    let residuals = residuals(model, scaled(at), weight);
    let sizes = model.sizes(&axes, scaled(radii), weight);
    let slopes = model.linearise(&axes, scaled(at), weight).1;
    let jacobian: Matrix<N> = slopes.map(|row| std::array::from_fn(|j| row[j] * scaled(radii)[j]));
    let preconditioner = inverse(jacobian)?;
    let magnified = |vector: [f64; N]| apply(&absolute(&preconditioner), &vector).map(|value| value * SLACK);
    let operations = |i: usize| (2 * model.degrees[i] + model.terms_of(i).len() + N + 8) as f64;

    let step = apply(&preconditioner, &residuals);
    let step_errors = magnified(std::array::from_fn(|i| {
        16.0 * operations(i) * UNIT_ROUNDOFF * UNIT_ROUNDOFF * sizes[i]
            + (N + 2) as f64 * UNIT_ROUNDOFF * residuals[i].abs()
            + UNDERFLOW
    }));
    let reach = 4.0 * SLACK * (norm(&step) + norm(&step_errors)) + UNDERFLOW;
    let drift = magnified(std::array::from_fn(|i| {
        let degree = model.degrees[i] as f64;
        N as f64 * (degree * sizes[i] * (2.0 * degree * reach + 4.0 * operations(i) * UNIT_ROUNDOFF) + UNDERFLOW)
    }));
    let defect =
        |i: usize, j: usize| (0..N).map(|k| preconditioner[i][k] * jacobian[k][j]).sum::<f64>() - f64::from(i == j);
    let lipschitz: [f64; N] =
        std::array::from_fn(|i| ((0..N).map(|j| defect(i, j).abs()).sum::<f64>() + drift[i]) * SLACK);

    let side = |j: usize| {
        let shift = -radii[j] * step[j];
        let margin = radii[j] * (step_errors[j] + (lipschitz[j] + 2.0 * UNIT_ROUNDOFF) * reach) * SLACK;
        [(at[j] + (shift - margin)).next_down(), (at[j] + (shift + margin)).next_up()]
    };
    let passed = reach < 1e-6 && norm(&lipschitz) <= 0.5;
    Some((std::array::from_fn(|j| at[j] - radii[j] * step[j]), passed.then(|| std::array::from_fn(side))))
}

/// The values at `at`, where `weight` is a power of two: within `u` of themselves, plus `16 u^2` times the size for
/// each operation on a term.
fn residuals<const N: usize>(model: &Model<N>, at: [f64; N], weight: impl Fn(&Term<N>) -> f64) -> [f64; N] {
    let powers = model.powers(DoubleDouble::ONE, at.map(|high| DoubleDouble { high, low: 0.0 }), DoubleDouble::times);
    let value = |term: &Term<N>| {
        let weight = weight(term);
        let start = DoubleDouble { high: term.coefficient.high * weight, low: term.coefficient.low * weight };
        let factors = term.exponents[0].iter().enumerate().filter(|&(_, &exponent)| exponent > 0);
        factors.fold(start, |product, (j, &exponent)| product.times(powers[usize::from(exponent)][j]))
    };
    std::array::from_fn(|i| model.terms_of(i).iter().map(value).fold(DoubleDouble::default(), DoubleDouble::plus).high)
}
