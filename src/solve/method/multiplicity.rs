//! Intersection multiplicities for the methods that find their points without a separating form.

use std::sync::Arc;

use crate::context::Context;
use crate::elimination::Equations;
use crate::error::Result;
use crate::number::Ball;
use crate::point::{Exact, Point, Solution};
use crate::poly::{GcdDomain, Pair, UniPoly};
use crate::roots::index_of_root;

/// The resultant of two equations in two variables, with respect to `eliminated`.
pub(super) fn resultant(context: &Context, equations: &Equations, eliminated: usize) -> Result<UniPoly> {
    let [p, q] = equations.dense(context, eliminated)?;
    Pair::new(p, q).resultant(context)
}

/// The solutions with these descriptions. A multiplicity is at most the order of the point's x in the resultant, so
/// it is 1 over a simple root; otherwise it is the order of `x + a y` under a separating form.
pub(super) fn with_multiplicities(
    context: &Context,
    equations: &Arc<Equations>,
    points: Vec<Exact>,
) -> Result<Vec<Solution>> {
    let resultant = resultant(context, equations, 1)?;
    let repeated = resultant.gcd(context, &resultant.derivative())?;
    let (mut sheared, mut solutions) = (Vec::new(), Vec::new());
    for exact in points {
        let (point, mut multiplicity) = (Point::solution(context, equations, exact)?, 1);
        if point.coordinate(context, 0)?.sign(context, &repeated)?.is_eq() {
            let whole = equations.parametrisation(context)?;
            if sheared.is_empty() {
                sheared = whole.real_roots(context)?;
            }
            let value = |level| {
                let mut t: Ball = point.side(context, level, 1)?.to_ball().times_integer(&whole.form.into());
                t.add(&point.side(context, level, 0)?.to_ball(), 256 << level.min(32));
                Ok(t.to_interval())
            };
            multiplicity = sheared[index_of_root(context, &sheared, value)?].1;
        }
        solutions.push(Solution { point, multiplicity: Some(multiplicity) });
    }
    Ok(solutions)
}
