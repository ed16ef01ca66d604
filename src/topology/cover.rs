//! Covering the real roots of a polynomial in doubles, by Rolle's theorem.
//!
//! Between the cells that cover the roots of its derivative a polynomial is strictly monotone, so its signs at their
//! ends tell whether it has a root there. Within such a cell it has at most one root more than the derivative.

use std::cmp::Ordering;

use super::rough::{Rough, centre_and_radius, round_up, value_at};
use crate::number::{UNIT_ROUNDOFF, power_of_two};

/// The work is cubic in the degree, and beyond this doubles seldom suffice.
pub(super) const MOST_DEGREE: usize = 48;
/// Enough for bisection to use up a double.
const NEWTON_STEPS: usize = 80;
/// No step is shorter than this fraction of the roots' reach, as a power of two. Towards a root at zero, steps would
/// otherwise shrink through the whole range of exponents.
const FINEST_STEP_EXPONENT: i64 = -120;

/// A closed interval. It holds exactly one root, a simple one, if `most` is 1.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    pub bounds: [f64; 2],
    /// The most roots that it can hold, counted with multiplicity.
    pub most: usize,
    /// At least the absolute value of the polynomial on it.
    size: f64,
}

/// A place where the polynomial has a known, nonzero sign.
#[derive(Clone, Copy)]
struct Signed {
    at: f64,
    sign: Ordering,
}

/// Rising, disjoint cells that hold every real root, or `None` if doubles cannot tell.
pub(super) fn cover(poly: &[Rough]) -> Option<Vec<Cell>> {
    let leading = poly.last()?.sign()?;
    if poly.len() > MOST_DEGREE + 1 {
        return None;
    }
    let mut derivatives = Vec::with_capacity(poly.len() * (poly.len() + 1) / 2);
    derivatives.extend_from_slice(poly);
    for length in (3..=poly.len()).rev() {
        let start = derivatives.len() - length;
        for power in 1..length {
            let Rough { value, error } = derivatives[start + power];
            let (value, error) = (value * power as f64, error * power as f64);
            derivatives.push(Rough { value, error: round_up(error + UNIT_ROUNDOFF * value.abs(), 3) });
        }
    }
    let reach = guess_reach(poly);
    let (mut cells, mut below, mut end) = (Vec::new(), Vec::new(), derivatives.len());
    for length in 2..=poly.len() {
        std::mem::swap(&mut cells, &mut below);
        cells.clear();
        cover_from_derivative(&derivatives[end - length..end], leading, reach, &below, &mut cells)?;
        end -= length;
    }
    Some(cells)
}

/// The bounds of the real roots, if doubles prove all of them simple.
pub(super) fn simple_roots(poly: &[Rough]) -> Option<Vec<[f64; 2]>> {
    cover(poly)?.into_iter().map(|cell| (cell.most == 1).then_some(cell.bounds)).collect()
}

/// Fujiwara's bound on the roots. It only guides the search.
fn guess_reach(poly: &[Rough]) -> f64 {
    let exponent = |c: &Rough| (c.size().to_bits() >> 52) as i32;
    let (top, mut most) = (exponent(&poly[poly.len() - 1]), -1000);
    for (drop, coefficient) in poly.iter().rev().enumerate().skip(1) {
        most = most.max((exponent(coefficient) - top) / drop as i32);
    }
    power_of_two(i64::from(most) + 2)
}

fn finest_step(reach: f64) -> f64 {
    reach * power_of_two(FINEST_STEP_EXPONENT)
}

fn cover_from_derivative(
    poly: &[Rough],
    leading: Ordering,
    reach: f64,
    critical: &[Cell],
    cells: &mut Vec<Cell>,
) -> Option<()> {
    let sign = if poly.len() % 2 == 1 { leading } else { leading.reverse() };
    let mut previous = Signed { at: f64::NEG_INFINITY, sign };
    for cell in critical {
        let (centre, radius) = centre_and_radius(cell.bounds);
        let Rough { value, error } = value_at(poly, centre);
        let values = Rough { value, error: round_up(error + radius * cell.size, 2) };
        let (ends, unclear) = match values.sign() {
            Some(sign) => (cell.bounds.map(|at| Signed { at, sign }), None),
            None => {
                let (lower, below) = step_until_signed(poly, cell.bounds[0], -radius.max(finest_step(reach)))?;
                let (upper, above) = step_until_signed(poly, cell.bounds[1], radius.max(finest_step(reach)))?;
                let size = values.size().is_finite().then(|| values.size().max(below).max(above))?;
                ([lower, upper], Some(Cell { bounds: [lower.at, upper.at], most: cell.most + 1, size }))
            }
        };
        cover_monotone(poly, previous, ends[0], reach, cells)?;
        cells.extend(unclear);
        previous = ends[1];
    }
    cover_monotone(poly, previous, Signed { at: f64::INFINITY, sign: leading }, reach, cells)
}

/// Adds the root between two places, if there is one. Fails unless they are in order.
fn cover_monotone(poly: &[Rough], from: Signed, to: Signed, reach: f64, cells: &mut Vec<Cell>) -> Option<()> {
    if from.sign == to.sign {
        return (from.at < to.at).then_some(());
    }
    let (guess, step) = guess_root(poly, [from.at.max(-reach), to.at.min(reach)], from.sign, finest_step(reach));
    let (lower, below) = step_until_signed(poly, guess, -step)?;
    let (upper, above) = step_until_signed(poly, guess, step)?;
    let proven = from.at < lower.at && upper.at < to.at && lower.sign != upper.sign;
    proven.then(|| cells.push(Cell { bounds: [lower.at, upper.at], most: 1, size: below.max(above) }))
}

/// The first place with a sign, by ever longer steps from `start`, and the size of the value there.
fn step_until_signed(poly: &[Rough], start: f64, step: f64) -> Option<(Signed, f64)> {
    let least = (2.0 * f64::EPSILON * start.abs()).max(f64::MIN_POSITIVE);
    let mut step = step.abs().max(least).copysign(step);
    while (start + step).is_finite() {
        let value = value_at(poly, start + step);
        if let Some(sign) = value.sign() {
            return Some((Signed { at: start + step, sign }, value.size()));
        }
        step *= 8.0;
    }
    None
}

/// An unproven root, by Newton's steps while they beat bisection, and how far from it the signs should be clear.
fn guess_root(poly: &[Rough], [mut lower, mut upper]: [f64; 2], first_sign: Ordering, finest: f64) -> (f64, f64) {
    let (mut guess, mut stride, mut slope) =
        (first_guess(poly, [lower, upper], first_sign), 2.0 * (upper - lower), 0.0);
    for _ in 0..NEWTON_STEPS {
        let (mut value, mut size) = (0.0, 0.0);
        slope = 0.0;
        for coefficient in poly.iter().rev() {
            slope = slope * guess + value;
            value = value * guess + coefficient.value;
            size = size * guess.abs() + coefficient.value.abs();
        }
        if value.abs() <= 2.0 * f64::EPSILON * size {
            break;
        }
        *(if value.total_cmp(&0.0) == first_sign { &mut lower } else { &mut upper }) = guess;
        let newton = guess - value / slope;
        let fast = lower <= newton && newton <= upper && (newton - guess).abs() < 0.6 * stride;
        let next = if fast { newton } else { lower.midpoint(upper) };
        (stride, guess) = ((next - guess).abs(), next);
        if stride <= f64::EPSILON * guess.abs() + finest {
            break;
        }
    }
    let step = 1.25 * value_at(poly, guess).size() / slope.abs();
    (guess, if step.is_finite() { step.max(finest) } else { finest })
}

/// The root by its formula if the degree allows, or else the middle of the bracket.
fn first_guess(poly: &[Rough], [lower, upper]: [f64; 2], first_sign: Ordering) -> f64 {
    let guess = match poly {
        [b, a] => -b.value / a.value,
        [c, b, a] => {
            let slope = (b.value * b.value - 4.0 * a.value * c.value).sqrt() * -f64::from(first_sign as i8);
            let cancels = slope * b.value > 0.0;
            if cancels { -2.0 * c.value / (slope + b.value) } else { (slope - b.value) / (2.0 * a.value) }
        }
        _ => f64::NAN,
    };
    if lower < guess && guess < upper { guess } else { lower.midpoint(upper) }
}
