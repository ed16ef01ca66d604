//! The exact test for a solution of multiplicity 2 at a rational point, and a box in which it is alone.
//!
//! Moved to the point and combined exactly, the equations read `a_j d_j + b_j d_k + (higher terms) = 0` for each axis j
//! but one, k, and `Q(d) + (higher terms) = 0`, where Q is quadratic. The former describe a smooth curve with a tangent
//! v, along which the last has order exactly 2 if `Q(v)` is not zero. That order is the multiplicity.

use std::array::from_fn;

use rug::Rational;

use super::fraction::Fraction;
use super::matrix::{exponent, norm};
use super::model::{Model, SLACK, UNDERFLOW};
use super::pivot::{eliminate, has_linear_terms};
use super::shift::shifted;
use super::sides::Sides;
use crate::context::Context;
use crate::error::Result;
use crate::number::{UNIT_ROUNDOFF, power_of_two};
use crate::poly::SparsePoly;

/// The largest box tried is this many halvings larger than the cell that suggested the point.
const OUTWARD_BITS: i64 = 6;

/// Each box tried is this share of the last, and the smallest is some millionths of the cell.
const SHRINKING: f64 = 0.75;
const TRIES: usize = 60;

/// A smaller pivot would let underflow matter.
const LEAST_PIVOT: f64 = 1e-100;

pub(super) enum Contact<const N: usize> {
    /// No solution, or a simple one.
    Ordinary,
    /// A solution of multiplicity 2, and a box that holds no other real one.
    Double(Sides<N>),
    /// A multiple solution that this test cannot isolate.
    Worse,
}

/// What the system has at a point. `widths` are positive, and hint at the size of box to look for.
pub(super) fn contact<const N: usize>(
    context: &Context,
    polys: [&SparsePoly; N],
    point: &[Fraction; N],
    exact: &[Rational; N],
    widths: [f64; N],
) -> Result<Contact<N>> {
    let mut rows = Vec::with_capacity(N);
    for poly in polys {
        let row = shifted(context, poly, exact)?;
        if row.terms().next_back().is_some_and(|(exponents, _)| exponents.iter().all(|&e| e == 0)) {
            return Ok(Contact::Ordinary);
        }
        rows.push(row);
    }
    // The shifted variable j is `denominator * (x_j - point[j])`, and is written `2^scales[j] d_j`.
    let scales: [i64; N] = from_fn(|j| exponent(widths[j] * point[j].denominator) + OUTWARD_BITS);
    let mut pivots = [None; N];
    eliminate(context, &mut rows, &scales, &mut pivots)?;
    if pivots.iter().flatten().count() < N - 1 {
        return Ok(Contact::Worse);
    }
    if rows.iter().all(has_linear_terms) {
        return Ok(Contact::Ordinary);
    }
    let Some(radius) = lonely_radius(&Model::new(from_fn(|i| &rows[i]), scales), pivots) else {
        return Ok(Contact::Worse);
    };
    let side = |j: usize| {
        let ([lower, upper], reach) =
            (point[j].bounds(), radius * power_of_two(scales[j]) / point[j].denominator / SLACK);
        [(upper - reach).next_up(), (lower + reach).next_down()]
    };
    let sides: Sides<N> = from_fn(side);
    let surrounds = (0..N).all(|j| sides[j][0] < point[j].bounds()[0] && point[j].bounds()[1] < sides[j][1]);
    Ok(if surrounds { Contact::Double(sides) } else { Contact::Worse })
}

/// An `r <= 1` such that no solution has `0 < |d| <= r`, in the maximum norm.
///
/// For a solution with `|d| = p <= r`, the rows with pivots give `d = s v + w`, with `v_k = 1` and `|w| <= G p^2`, where
/// G bounds their higher terms. If `G r <= 1/4`, then `|s| |v| >= 3 p / 4`, and `Q(d)` is within `9/4 |Q| G p^3` of
/// `s^2 Q(v)`; `|Q|` sums the coefficients' sizes. With `T p^3` bounding the rest of the last row, that row is not zero
/// if `9/16 |Q(v)| / |v|^2 > r (9/4 |Q| G + T)`.
fn lonely_radius<const N: usize>(model: &Model<N>, pivots: [Option<usize>; N]) -> Option<f64> {
    let last = pivots.iter().position(Option::is_none)?;
    let free = (0..N).find(|&j| !pivots.contains(&Some(j)))?;
    let linear = |i: usize, j: usize| {
        let term = model.terms_of(i).iter().find(|term| term.degree() == 1 && term.exponents[j] == 1);
        term.map_or(0.0, |term| term.coefficient.high)
    };
    let (mut tangent, mut leads) = ([1.0; N], [f64::INFINITY; N]);
    for (i, pivot) in pivots.into_iter().enumerate() {
        if let Some(j) = pivot {
            (tangent[j], leads[i]) = (-linear(i, free) / linear(i, j), linear(i, j).abs());
        }
    }
    if leads.iter().any(|&lead| lead < LEAST_PIVOT) {
        return None;
    }
    tangent = tangent.map(|entry| entry / norm(&tangent));
    let (mut value, mut size) = (0.0, 0.0);
    for term in model.terms_of(last).iter().filter(|term| term.degree() == 2) {
        value +=
            (0..N).fold(term.coefficient.high, |all, j| (0..term.exponents[j]).fold(all, |all, _| all * tangent[j]));
        size += term.coefficient.high.abs();
    }
    // An entry of the tangent errs by at most `8 u`, and there are fewer than `N^2` terms.
    let curvature = f64::abs(value) - (N * N + 24) as f64 * UNIT_ROUNDOFF * size - UNDERFLOW;

    // The sizes of each row's terms, summed by degree, and from one degree up as a polynomial in r.
    let mut sums = model.degrees.map(|degree| vec![0.0; degree.max(2) + 1]);
    for (i, sums) in sums.iter_mut().enumerate() {
        model.terms_of(i).iter().for_each(|term| sums[term.degree()] += term.coefficient.high.abs());
    }
    let from =
        |i: usize, degree: usize, r: f64| sums[i][degree..].iter().rfold(0.0, |all, sum| all * r + sum) + UNDERFLOW;
    let is_lonely = |&r: &f64| {
        let bend = (0..N).map(|i| from(i, 2, r) / leads[i]).fold(0.0, f64::max) * SLACK;
        bend * r <= 0.25 && 9.0 / 16.0 * curvature > r * (2.25 * (size + UNDERFLOW) * bend + from(last, 3, r)) * SLACK
    };
    std::iter::successors(Some(1.0), |r| Some(r * SHRINKING)).take(TRIES).find(is_lonely)
}
