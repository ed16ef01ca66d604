//! The real points of one plane curve in a region, if they are finitely many.
//!
//! Call a point of the curve *special* if it lies on the region's edge or the derivative in y vanishes there. Through
//! any other point an arc runs inside the region. So either all points are special, or they are infinitely many. Between
//! the abscissas of the special points and of the vertical asymptotes no arc can end, so one vertical line in each strip
//! tells which.

use rug::Rational;

use super::region::Region;
use super::solving::solutions_of;
use crate::context::Context;
use crate::elimination::Equations;
use crate::error::{Error, Result};
use crate::point::{Point, Solution};
use crate::poly::{BiPoly, Polynomial, UniPoly};
use crate::roots::{Algebraic, real_roots, sort_by_fallible};

/// The ends of a side, `None` where it is unbounded.
type Side = [Option<Rational>; 2];

/// The curve is square-free and not constant, or is zero. The region is not empty.
pub(super) fn points_of_curve(context: &Context, curve: &Polynomial, region: Option<&Region>) -> Result<Vec<Solution>> {
    let sides: [Side; 2] = [0, 1].map(|j| region.map_or([None, None], |region| region.side(j)));
    let line = |j: usize, at: &Rational| {
        let constant = Polynomial::constant(context, curve.variables(), at.clone())?;
        Polynomial::variable(curve.variables(), j)?.sub(context, &constant)
    };
    // A failure to be finite means that a line which crosses the region is part of the curve.
    let solve = |pair: [Polynomial; 2], surplus| match Equations::with_surplus(context, pair.into(), surplus) {
        Err(Error::InfiniteSolutions) => Err(Error::InfiniteRealSolutions),
        equations => solutions_of(context, &equations?, region),
    };
    let mut special = match sides.each_ref().map(only_value) {
        [Some(x), Some(y)] => {
            solve([line(0, x)?, line(1, y)?], Vec::from_iter((!curve.is_zero()).then(|| curve.clone())))?
        }
        _ if curve.is_zero() => return Err(Error::InfiniteRealSolutions),
        [Some(x), None] => solve([curve.clone(), line(0, x)?], Vec::new())?,
        [None, Some(y)] => solve([curve.clone(), line(1, y)?], Vec::new())?,
        [None, None] => {
            let curve = without_vertical_lines(context, curve, &sides[0])?;
            let mut special = Vec::new();
            if curve.total_degree() > 0 {
                let mut others = vec![curve.derivative(1)?];
                for (j, side) in sides.iter().enumerate() {
                    others.extend(side.iter().flatten().map(|end| line(j, end)).collect::<Result<Vec<_>>>()?);
                }
                for other in others.into_iter().filter(|other| other.total_degree() > 0) {
                    special.extend(solve([curve.clone(), other], Vec::new())?);
                }
                require_no_arc(context, &curve, &sides, &special)?;
            }
            special
        }
    };
    special = sort_by_fallible(special, |a, b| a.point.compare(context, &b.point))?;
    let mut points: Vec<Point> = Vec::new();
    for Solution { point, .. } in special {
        if points.last().map(|last| last.compare(context, &point)).transpose()?.is_none_or(|order| order.is_ne()) {
            points.push(point);
        }
    }
    Ok(points.into_iter().map(|point| Solution { point, multiplicity: None }).collect())
}

fn only_value([lower, upper]: &Side) -> Option<&Rational> {
    lower.as_ref().filter(|_| lower == upper)
}

fn roots_within(context: &Context, poly: &UniPoly, [lower, upper]: &Side) -> Result<Vec<Algebraic>> {
    let mut roots = Vec::new();
    for (root, _) in real_roots(context, poly)? {
        let order = |end: &Option<Rational>| end.as_ref().map(|end| root.compare_to_rational(context, end)).transpose();
        if order(lower)?.is_none_or(|order| order.is_ge()) && order(upper)?.is_none_or(|order| order.is_le()) {
            roots.push(root);
        }
    }
    Ok(roots)
}

/// Fails if one of them crosses the region.
fn without_vertical_lines(context: &Context, curve: &Polynomial, abscissas: &Side) -> Result<Polynomial> {
    let content = BiPoly::from_sparse(context, curve.numerator(), 1)?.content(context)?;
    if !roots_within(context, &content, abscissas)?.is_empty() {
        return Err(Error::InfiniteRealSolutions);
    }
    curve
        .divide_exactly(context, &Polynomial::from_integers(curve.variables(), BiPoly::new(vec![content]).to_sparse(2)))
}

fn require_no_arc(
    context: &Context,
    curve: &Polynomial,
    [abscissas, ordinates]: &[Side; 2],
    special: &[Solution],
) -> Result<()> {
    let mut cuts = roots_within(context, &BiPoly::from_sparse(context, curve.numerator(), 1)?.leading(), abscissas)?;
    cuts.extend(abscissas.iter().flatten().map(Algebraic::from_rational));
    for solution in special {
        cuts.push(solution.point.coordinate(context, 0)?);
    }
    let cuts = sort_by_fallible(cuts, |a, b| a.compare(context, b))?;

    let mut samples = Vec::new();
    for pair in cuts.windows(2) {
        if pair[0].compare(context, &pair[1])?.is_ne() {
            samples.push(pair[0].rational_between(context, &pair[1])?);
        }
    }
    for (end, step) in [(0, -1), (1, 1)] {
        if abscissas[end].is_none() {
            let outermost = if end == 0 { cuts.first() } else { cuts.last() };
            samples.push(outermost.map_or(Rational::new(), |cut| cut.isolating_interval()[end].clone() + step));
        }
    }
    let in_x = BiPoly::from_sparse(context, curve.numerator(), 0)?;
    for sample in samples {
        let (numerator, denominator) = sample.into_numer_denom();
        let fibre = in_x.at_fraction(context, &UniPoly::constant(numerator), &UniPoly::constant(denominator))?;
        if !roots_within(context, &fibre, ordinates)?.is_empty() {
            return Err(Error::InfiniteRealSolutions);
        }
    }
    Ok(())
}
