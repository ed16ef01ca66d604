//! Where the arcs on either side of an event end.

use std::sync::Arc;

use rug::Rational;

use super::abscissa::Abscissa;
use super::cover::simple_roots;
use super::equation::Equation;
use super::fibre::Fibre;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::number::{Dyadic, Interval};
use crate::poly::{BiPoly, UniPoly};
use crate::roots::{Algebraic, roots_of_square_free};

/// The limit of an arc at an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Landing {
    Down,
    /// The ordinate of the event's fibre with this index.
    Point(usize),
    Up,
}

/// For the arcs on the left and on the right, upwards. `samples` lie on the two sides with no other event between
/// them, and `arcs` counts the points over them.
pub(super) fn landings(
    context: &Context,
    fibre: &Fibre,
    samples: [&Abscissa; 2],
    arcs: [usize; 2],
) -> Result<[Vec<Landing>; 2]> {
    let [left, right] = arcs.map(|count| by_counting(fibre, count));
    if let (Some(left), Some(right)) = (&left, &right) {
        return Ok([left.clone(), right.clone()]);
    }
    let levels = separating_levels(&fibre.rung(context, 0)?.intervals);
    let [from, to] = clear_window(context, fibre, samples, &levels)?.to_rationals();
    let side = |known: Option<_>, x| known.map_or_else(|| by_levels(context, fibre, x, &levels), Ok);
    Ok([side(left, &from)?, side(right, &to)?])
}

/// If the degree is kept, no arc escapes to infinity. A root of multiplicity m then splits into m complex ones, of
/// which an even number are not real. That settles one side if every root is at the same extreme, or only one is
/// multiple.
fn by_counting(fibre: &Fibre, arcs: usize) -> Option<Vec<Landing>> {
    let multiplicities = fibre.ordinates.iter().map(|ordinate| ordinate.multiplicity);
    let (least, most) = (multiplicities.clone().map(|m| m % 2).sum::<usize>(), multiplicities.clone().sum::<usize>());
    let is_settled = arcs == least || arcs == most || multiplicities.clone().filter(|&m| m > 1).count() == 1;
    if arcs > 0 && !(fibre.keeps_degree() && is_settled) {
        return None;
    }
    let (mut spare, mut landings) = (arcs.saturating_sub(least), Vec::with_capacity(arcs));
    for (index, m) in multiplicities.enumerate() {
        let more = spare.min(m - m % 2);
        landings.extend(std::iter::repeat_n(Landing::Point(index), m % 2 + more));
        spare -= more;
    }
    Some(landings)
}

/// Short values of y below, between and above the intervals.
fn separating_levels(intervals: &[Interval]) -> Vec<Dyadic> {
    let (Some(first), Some(last)) = (intervals.first(), intervals.last()) else { return vec![Dyadic::default()] };
    let reach = Dyadic::power_of_two(first.top().max(last.top()).max(0) + 1);
    let mut levels = vec![-reach.clone()];
    for pair in intervals.windows(2) {
        let gap = Interval { lower: pair[0].upper.clone(), upper: pair[1].lower.clone() };
        levels.push(gap.midpoint().floor(gap.width().top() - 3));
    }
    levels.push(reach);
    levels
}

/// An interval with the event in its interior and no other event, over which the curve crosses none of the levels.
fn clear_window(context: &Context, fibre: &Fibre, samples: [&Abscissa; 2], levels: &[Dyadic]) -> Result<Interval> {
    let along = |level| BiPoly::at_dyadic(context, fibre.equation.poly.rows(), level);
    let mut doubtful: Vec<UniPoly> = levels.iter().map(along).collect::<Result<_>>()?;
    let mut bits = 4;
    loop {
        let (Interval { lower, upper }, margin) =
            (fibre.x.number(context)?.within(context, bits)?, Dyadic::power_of_two(-bits));
        let window = Interval { lower: &lower.floor(-bits) - &margin, upper: &upper.ceil(-bits) + &margin };
        // The windows are nested, so a level that is clear stays so.
        let (ball, precision) = (window.to_ball(), 2 * bits + window.top().max(0) + 64);
        while let Some(poly) = doubtful.last()
            && poly.evaluate(context, &ball, precision)?.excludes_zero()
        {
            doubtful.pop();
        }
        if doubtful.is_empty() {
            let [left, right] = window.to_rationals().map(|end| Abscissa::of_rational(&end));
            if samples[0].compare(context, &left)?.is_le() && right.compare(context, samples[1])?.is_le() {
                return Ok(window);
            }
        }
        bits += bits.max(8) / 2;
    }
}

/// Within the window an arc stays between the same two levels, and so tends to the one ordinate there.
fn by_levels(context: &Context, fibre: &Fibre, x: &Rational, levels: &[Dyadic]) -> Result<Vec<Landing>> {
    let (mut passed, mut landings) = (0, Vec::new());
    for root in regular_roots(context, &fibre.equation, x)? {
        while passed < levels.len() && root.compare_to_rational(context, &levels[passed].to_rational())?.is_gt() {
            passed += 1;
        }
        landings.push(match passed {
            0 => Landing::Down,
            _ if passed == levels.len() => Landing::Up,
            _ => Landing::Point(passed - 1),
        });
    }
    Ok(landings)
}

/// The ordinates over a rational that is no event.
fn regular_roots(context: &Context, equation: &Equation, x: &Rational) -> Result<Vec<Algebraic>> {
    roots_of_square_free(context, Arc::new(equation.exact_at(context, x)?.primitive(context)?))
}

/// The number of arcs over a rational that is no event.
pub(super) fn count_arcs(context: &Context, equation: &Equation, sample: &Abscissa) -> Result<usize> {
    if equation.poly.degree() <= 1 {
        return Ok(equation.poly.degree());
    }
    if let Some(roots) = simple_roots(&equation.rough_at(sample)) {
        return Ok(roots.len());
    }
    let x = sample.fraction(context)?.ok_or_else(|| Error::internal("a sample is not rational"))?;
    Ok(regular_roots(context, equation, &x)?.len())
}
