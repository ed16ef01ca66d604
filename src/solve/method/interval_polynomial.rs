//! The real roots of interval polynomials (Cheng and Jin, Algorithm 1).

use std::sync::Arc;

use rug::Integer;

use crate::context::Context;
use crate::error::{Error, Result};
use crate::number::{Dyadic, Interval};
use crate::point::evaluate_over;
use crate::poly::{GcdDomain, SparsePoly, UniPoly};
use crate::roots::roots_of_square_free;

/// Rising, disjoint intervals within `range` that hold every value of the next variable at which all of `polys`
/// vanish, for any point of the box `sides` (about `2^-bits` wide) in the variables before it.
pub(super) fn candidates(
    context: &Context,
    polys: &[SparsePoly],
    sides: &[Interval],
    bits: i64,
    range: &[Interval],
) -> Result<Vec<Interval>> {
    let (mut powers, mut common) = (evaluate_over(context, sides, bits), range.to_vec());
    let reach = Dyadic::power_of_two(range.iter().map(Interval::top).max().unwrap_or(0).max(0));
    for poly in polys {
        if common.is_empty() {
            break;
        }
        let slices = poly.slices(sides.len());
        let coefficients =
            slices.iter().map(|slice| Ok(powers.evaluate(slice)?.to_interval())).collect::<Result<Vec<_>>>()?;
        let mirror = |interval: &Interval| Interval::between(-interval.lower.clone(), -interval.upper.clone());
        let mirrored: Vec<_> =
            coefficients.iter().enumerate().map(|(i, c)| if i % 2 == 1 { mirror(c) } else { c.clone() }).collect();
        let mut roots: Vec<_> = effective_roots(context, &mirrored, bits, &reach)?.iter().map(mirror).collect();
        roots.extend(effective_roots(context, &coefficients, bits, &reach)?);
        common = Interval::union(
            common.iter().flat_map(|old| roots.iter().filter_map(|new| old.intersection(new))).collect(),
        );
    }
    Ok(common)
}

/// Intervals that cover the roots in `[0, reach]`. There the polynomial lies between the two made of the lower and
/// of the upper ends, and between their roots neither changes sign, so one sample decides each gap.
fn effective_roots(context: &Context, coefficients: &[Interval], bits: i64, reach: &Dyadic) -> Result<Vec<Interval>> {
    let tops = coefficients.iter().filter(|c| !(c.lower.is_zero() && c.upper.is_zero())).map(Interval::top);
    let unit = tops.clone().min().unwrap_or(0) - bits - 32;
    context.reserve_integers(2.0 * coefficients.len() as f64, (tops.max().unwrap_or(0) - unit) as f64)?;
    let bounding = |end: &dyn Fn(&Interval) -> Integer| UniPoly::new(coefficients.iter().map(end).collect());
    let (below, above) =
        (bounding(&|c| c.lower.floor_in_units(unit)), bounding(&|c| c.upper.ceil(unit).floor_in_units(unit)));
    let straddles =
        |at: &Dyadic| Ok::<_, Error>(below.sign_at(context, at)?.is_le() && above.sign_at(context, at)?.is_ge());

    let mut cover = Vec::new();
    for poly in [&below, &above].into_iter().filter(|poly| poly.degree() > 0) {
        for root in roots_of_square_free(context, Arc::new(poly.square_free_part(context)?))? {
            cover.extend(Some(root.within(context, bits / 2)?).filter(|root| root.upper.sign().is_ge()));
        }
    }
    let mut cover = Interval::union(cover);
    let ends = cover.iter().flat_map(|root| [root.lower.clone(), root.upper.clone()]);
    let ends: Vec<Dyadic> = [Dyadic::default()].into_iter().chain(ends).chain([reach.clone()]).collect();
    for gap in ends.chunks(2).filter(|gap| gap[0] < gap[1]) {
        let gap = Interval::between(gap[0].clone(), gap[1].clone());
        if straddles(&gap.midpoint())? {
            cover.push(gap);
        }
    }
    Ok(cover)
}
