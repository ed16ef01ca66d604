//! A proof that a patch meets one of its own edges nowhere else.
//!
//! Let the edge be `u = 0`. If `S(u, v) = S(0, t)`, the offset `S(u, v) - S(0, v)` equals the chord from `S(0, v)` to
//! `S(0, t)`. The offset is a positive combination of a few vectors across the patch, and the chord one of the edge's
//! steps or their negatives. If all cross products of the two kinds lie on one side of a plane, both are zero.

use std::array::from_fn;

use super::hull::Hulls;
use super::region::Side;
use crate::context::Context;
use crate::error::Result;
use crate::geometry::arithmetic::vector::{cross, inner, outer, plus_unit};
use crate::geometry::arithmetic::{Fine, Real, Rough};
use crate::geometry::shape::{Net, Span, binomials, offset};

/// A patch that needs more pairs of pieces than this likely does return to its edge.
const MOST_PAIRS: usize = 3000;

/// Whether the patch holds the points of the edge at one end of an axis only there, once each, and on those of the two
/// sides beside it that are `collapsed` to a point.
pub(crate) fn leaves_edge(
    context: &Context,
    span: Span,
    axis: usize,
    end: usize,
    collapsed: [bool; 2],
) -> Result<bool> {
    let origin = span.point([0, 0]);
    Ok(leaves(context, &from_edge(&span.net(origin, &Rough::ONE), axis, end), collapsed)?
        || leaves(context, &from_edge(&span.net(origin, &Fine::ONE), axis, end), collapsed)?)
}

/// With that edge as the first row.
fn from_edge<T: Real>(net: &Net<T>, axis: usize, end: usize) -> Net<T> {
    let (degrees @ [p, q], mut points) = ([net.degrees[axis], net.degrees[1 - axis]], Vec::new());
    for i in (0..=p).map(|i| if end == 0 { i } else { p - i }) {
        points.extend((0..=q).map(|j| if axis == 0 { net.point(i, j) } else { net.point(j, i) }.clone()));
    }
    Net { degrees, points }
}

fn leaves<T: Real>(context: &Context, net: &Net<T>, collapsed: [bool; 2]) -> Result<bool> {
    let (edge, one) = (net.stratum([Some(0), None]), net.points[0][3].lift(1.0));
    let (mut hulls, mut scratch) = (Hulls::default(), Vec::new());
    // A strip across the patch, a piece of the edge, and how many widths that lies after the strip.
    let mut waiting = vec![(Side::whole(&one), Side::whole(&one), 0_i64)];
    for _ in 0..MOST_PAIRS {
        context.check()?;
        let Some((strip, piece, gap)) = waiting.pop() else { return Ok(true) };
        let is_settled = if gap.abs() <= 1 {
            let [start, end] = if gap < 0 { [piece.at(0.0), strip.at(1.0)] } else { [strip.at(0.0), piece.at(1.0)] };
            let is_pole = [collapsed[0] && !start.is_positive(), collapsed[1] && !one.minus(&end).is_positive()];
            is_transversal(&net.part(1, &start, &end), is_pole)
        } else {
            let curve = edge.part(0, &piece.at(0.0), &piece.at(1.0));
            hulls.load(&curve, &net.part(1, &strip.at(0.0), &strip.at(1.0)), &one.lift(0.0), &mut scratch);
            hulls.are_apart()
        };
        if !is_settled {
            if strip.room() == 0 || gap.abs() > 1 << 8 {
                break;
            }
            for [a, b] in [[0, 0], [0, 1], [1, 0], [1, 1]] {
                waiting.push((strip.half(a), piece.half(b), 2 * gap + b as i64 - a as i64));
            }
        }
    }
    Ok(false)
}

/// At a pole the first or last offset of each row is exactly zero.
fn is_transversal<T: Real>(net: &Net<T>, is_pole: [bool; 2]) -> bool {
    let rounded = |vector: &[T; 3]| {
        let shift = -vector.iter().map(T::exponent).max().unwrap_or(0);
        vector.each_ref().map(|x| Rough::scaled(x, shift))
    };
    let ([p, q], zero) = (net.degrees, net.points[0][3].lift(0.0));
    let (factors, mut across) = (binomials(q, &zero), Vec::new());
    for i in 1..=p {
        for order in usize::from(is_pole[0])..=2 * q - usize::from(is_pole[1]) {
            let mut sum = from_fn(|_| zero.clone());
            for j in order.saturating_sub(q)..=order.min(q) {
                let (term, factor) =
                    (offset(net.point(i, j), net.point(0, order - j)), factors[j].times(&factors[order - j]));
                sum = from_fn(|k| T::plus_product(&sum[k], &term[k], &factor));
            }
            across.push(rounded(&sum));
        }
    }
    let steps: Vec<_> = (0..q).map(|j| rounded(&offset(net.point(0, j + 1), net.point(0, j)))).collect();
    let mean = |vectors: &[[Rough; 3]]| vectors.iter().fold([0.0; 3], |sum, x| plus_unit(sum, x.map(|x| x.middle)));
    let normal = cross(mean(&across), mean(&steps)).map(Rough::exact);
    steps.iter().map(|step| outer(step, &normal)).all(|side| across.iter().all(|x| inner(x, &side).is_positive()))
}
