//! The proof that a candidate of the linear univariate representation is a solution.
//!
//! Let each linear form `l_j` have an eliminant `T_j`, and let the candidate have `l_j = t_j`, a root of `T_j`. Take a
//! complex disc around each `t_j` that holds no other root. On the boundary of the product of the discs some `T_j`
//! is bounded below, and so is the largest equation, since `T_j` is in the ideal. If the equations are smaller than
//! that at the candidate, they have a zero inside: a holomorphic map with finite fibres takes all values near one
//! that it takes, up to its least modulus on the boundary. At that zero every `T_j` vanishes, so it is the candidate.

use crate::context::Context;
use crate::elimination::{Eliminant, Equations};
use crate::error::Result;
use crate::number::Magnitude;
use crate::point::{Exact, evaluate_over};
use crate::roots::RealRoot;

/// Most false candidates are gone by this accuracy, before any bound is needed.
const SCREENING_BITS: i64 = 256;

/// `roots[j]` is the candidate's root of `eliminants[j]`. The forms are `l_j = l_(j-1) + c_j x_j` with integers `c_j`.
pub(super) fn is_solution(
    context: &Context,
    equations: &Equations,
    candidate: &Exact,
    eliminants: &[&Eliminant],
    roots: &[RealRoot],
) -> Result<bool> {
    let (mut bits, mut threshold) = (64, None);
    loop {
        let mut powers = evaluate_over(context, &candidate.sides(context, bits)?, bits);
        let mut largest = Magnitude::ZERO;
        for poly in equations.polys() {
            let value = powers.evaluate(poly)?;
            if value.excludes_zero() {
                return Ok(false);
            }
            largest = largest.max(value.magnitude());
        }
        if threshold.is_none() && bits >= SCREENING_BITS {
            threshold = Some(least_on_boundary(context, eliminants, roots)?);
        }
        if largest.is_zero() || threshold.is_some_and(|threshold| largest < threshold) {
            return Ok(true);
        }
        bits *= 2;
    }
}

fn least_on_boundary(context: &Context, eliminants: &[&Eliminant], roots: &[RealRoot]) -> Result<Magnitude> {
    // On discs of radius at most 1, `|l_j| < 2^(top + 1)`, and a coordinate is at most twice that.
    let tops = roots.iter().map(|(t, _)| Ok(t.at_level(context, 0)?.top().max(0))).collect::<Result<Vec<_>>>()?;
    let log_radius = tops.iter().max().map_or(0, |top| top + 2);
    let mut least = 0;
    for ((eliminant, (t, order)), top) in eliminants.iter().zip(roots).zip(tops) {
        // Around t the eliminant is `c z^m` plus higher terms whose coefficients sum to at most `K`. On the circle of
        // radius `r = min(1, |c| / 2K)` it is therefore at least `|c| r^m / 2`, and inside it has no other root.
        let (poly, m) = (&eliminant.poly, i64::from(*order));
        let log_first = t.log_below(context, &poly.taylor_coefficient(m as usize))?;
        let log_rest = poly.norm().exponent() + 1 + poly.degree() as i64 * (top + 1);
        let on_circle = log_first + m * (log_first - log_rest - 1).min(0) - 1;
        least = least.min(on_circle - eliminant.log_gain(log_radius as f64).ceil() as i64 - 1);
    }
    Ok(Magnitude::power_of_two(least))
}
