//! Isolating all real roots, by mapping four parts of the line onto (0, 1).

use rug::Integer;

use super::descartes::{Found, roots_in_unit_interval};
use super::ranges::Ranges;
use crate::context::Context;
use crate::error::Result;
use crate::number::{Dyadic, Interval, bit_length};
use crate::poly::UniPoly;

/// For a square-free polynomial, rising and disjoint intervals: each is a root, or holds one root and has none for
/// an end. They hold all roots in `wanted`, and perhaps others.
pub(super) fn isolate(context: &Context, poly: &UniPoly, wanted: &Ranges) -> Result<Vec<Interval>> {
    let mut roots = Vec::new();
    let mut coefficients = poly.coefficients();
    if let [constant, rest @ ..] = coefficients
        && constant.is_zero()
    {
        roots.push(Interval::point(Dyadic::default()));
        coefficients = rest;
    }
    if let [first, .., last] = coefficients {
        // Scaling by the geometric mean of the roots evens out the coefficients.
        let n = coefficients.len() as i64 - 1;
        let scale = (bit_length(first) - bit_length(last)) / n;
        let terms = coefficients.iter().filter(|c| !c.is_zero()).count();
        context.reserve_integers(4.0 * terms as f64, (poly.max_bits() + scale.abs() * n) as f64)?;
        let nanoseconds = 50.0 * (n * n) as f64;
        let parts = context.map("isolating real roots", 4, nanoseconds, |context, part| {
            let (negative, outer) = (part % 2 == 1, part / 2 == 1);
            let wanted = wanted.on_unit_interval(scale, negative, outer);
            if wanted.is_empty() {
                return Ok(Vec::new());
            }
            let term = |(i, c): (usize, &Integer)| {
                let scaled = Integer::from(c << (scale * i as i64 - scale.min(0) * n) as usize);
                if negative && i % 2 == 1 { -scaled } else { scaled }
            };
            let found = positive_roots(context, coefficients.iter().enumerate().map(term).collect(), outer, &wanted)?;
            let back = |end: Dyadic| if negative { -end } else { end }.shifted(scale);
            Ok(found.into_iter().map(|root| Interval::between(back(root.lower), back(root.upper))).collect::<Vec<_>>())
        })?;
        roots.extend(parts.into_iter().flatten());
    }
    roots.sort_by(|a, b| a.lower.cmp(&b.lower));
    Ok(roots)
}

/// The roots in (0, 1], or those beyond 1 as the reciprocals of the roots of the reversed polynomial.
fn positive_roots(
    context: &Context,
    mut coefficients: Vec<Integer>,
    outer: bool,
    wanted: &Ranges,
) -> Result<Vec<Interval>> {
    let mut roots = Vec::new();
    if outer {
        coefficients.reverse();
    } else if coefficients.iter().sum::<Integer>().is_zero() {
        roots.push(Interval::point(Dyadic::power_of_two(0)));
    }
    let Found { roots: intervals, skipped } = roots_in_unit_interval(context, &UniPoly::new(coefficients), wanted)?;
    if !outer {
        roots.extend(intervals);
        return Ok(roots);
    }
    let mut occupied: Vec<&Interval> = intervals.iter().chain(&skipped).collect();
    occupied.sort_by(|a, b| (&a.lower, &a.upper).cmp(&(&b.lower, &b.upper)));
    for interval in &intervals {
        // The gaps hold no root, so each interval may take up to half of those beside it.
        let i = occupied.partition_point(|other| other.lower < interval.lower);
        let below = if i == 0 { Dyadic::default() } else { occupied[i - 1].upper.clone() };
        let above = occupied.get(i + 1).map_or(Dyadic::power_of_two(0), |next| next.lower.clone());
        let room =
            Interval { lower: (&below + &interval.lower).shifted(-1), upper: (&above + &interval.upper).shifted(-1) };
        roots.push(reciprocal(interval, &room));
    }
    Ok(roots)
}

/// An interval that holds the reciprocals of `inner`, and lies strictly within those of the wider, positive `room`.
fn reciprocal(inner: &Interval, room: &Interval) -> Interval {
    let one = Dyadic::power_of_two(0);
    let mut bits = bit_length(&inner.lower.mantissa).max(48) + 4;
    loop {
        let Interval { lower, upper } = inner.reciprocal(bits);
        if &lower * &room.upper > one && &upper * &room.lower < one {
            return Interval { lower, upper };
        }
        bits *= 2;
    }
}
