//! GRID_SOLVE (Emiris and Tsigaridas): project on both axes, and test each pair of roots.

use std::sync::Arc;

use super::multiplicity::with_multiplicities;
use crate::context::Context;
use crate::elimination::Equations;
use crate::error::{Error, Result};
use crate::modular::Coefficient;
use crate::point::{Exact, PairSigns, Solution, evaluate_over};
use crate::poly::{GcdDomain, Pair, SparsePoly, UniPoly};
use crate::roots::{Algebraic, RealRoot};

/// The accuracy at which interval arithmetic leaves a pair to the exact signs.
const FILTER_BITS: i64 = 256;

/// The ordinates at which interval arithmetic cannot tell any of `polys` from zero over x, refined until
/// `enough(how many are left, bits)`. Every common zero survives, and in the end nothing else does.
pub(super) fn survivors(
    context: &Context,
    polys: &[&SparsePoly],
    x: &Algebraic,
    ordinates: &[RealRoot],
    enough: impl Fn(usize, i64) -> bool,
) -> Result<Vec<Algebraic>> {
    let (mut left, mut bits): (Vec<Algebraic>, _) = (ordinates.iter().map(|(y, _)| y.clone()).collect(), 16);
    while !enough(left.len(), bits) {
        bits *= 2;
        for y in std::mem::take(&mut left) {
            let sides = [x.within(context, bits)?, y.within(context, bits)?];
            let (doubles, mut powers) =
                (sides.each_ref().map(|side| side.to_f64_bounds()), evaluate_over(context, &sides, bits));
            let mut excluded = polys.iter().any(|poly| poly.sign_in_doubles(&doubles).is_some());
            for poly in polys {
                excluded = excluded || powers.evaluate(poly)?.excludes_zero();
            }
            left.extend((!excluded).then_some(y));
        }
    }
    Ok(left)
}

pub(crate) fn solve(context: &Context, equations: &Arc<Equations>) -> Result<Vec<Solution>> {
    let abscissas = equations.projection(context, 0)?;
    let ordinates = equations.projection(context, 1)?;
    let [p, q] = &**equations.curves(context)?;
    let asymptotes = p.leading().gcd(context, &q.leading())?;
    let pair = Pair::new(p.clone(), q.clone());
    let first_principal = match pair.q.degree() {
        0 => UniPoly::default(),
        1 => pair.q.leading(),
        _ => pair.coefficients(context, &[Coefficient::principal(1)])?.swap_remove(0),
    };
    let polys: Vec<&SparsePoly> = equations.polys().collect();
    let mut signs = polys.iter().map(|poly| PairSigns::new(context, poly)).collect::<Result<Vec<_>>>()?;
    let mut points = Vec::new();
    for (column, (x, order)) in abscissas.iter().enumerate() {
        context.report("testing the grid", column, abscissas.len())?;
        // Off the asymptotes, a linear gcd over a root of the resultant is exactly one solution, which is therefore real.
        let is_simple = *order == 1 && pair.q.degree() > 0;
        let is_linear = || Ok::<_, Error>(is_simple || x.sign(context, &first_principal)?.is_ne());
        let has_one = x.sign(context, &asymptotes)?.is_ne() && is_linear()?;
        let enough = |left, bits| if has_one { left <= 1 } else { left == 0 || bits >= FILTER_BITS };
        for y in survivors(context, &polys, x, ordinates, enough)? {
            if has_one || (signs[0].sign(context, x, &y)?.is_eq() && signs[1].sign(context, x, &y)?.is_eq()) {
                points.push(Exact::of_coordinates(&[x.clone(), y]));
            }
        }
    }
    with_multiplicities(context, equations, points)
}
