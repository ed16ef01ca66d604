//! Solving through the triangular decomposition.

use std::sync::Arc;

use rug::Integer;

use super::grid::survivors;
use super::multiplicity::with_multiplicities;
use crate::context::Context;
use crate::elimination::{Equations, Position, Sturm, triangular_decomposition};
use crate::error::Result;
use crate::point::{Exact, Generator, Solution};
use crate::roots::roots_of_square_free;

/// Over a real root of U, a linear V gives y outright. Otherwise Sturm's theorem counts the real roots of V, and
/// that many of the possible ordinates outlast interval evaluation.
pub(crate) fn solve(context: &Context, equations: &Arc<Equations>) -> Result<Vec<Solution>> {
    let mut points = Vec::new();
    for (u, v) in triangular_decomposition(context, equations.curves(context)?)? {
        let abscissas = roots_of_square_free(context, Arc::new(u))?;
        if let [constant, slope] = v.rows() {
            let fraction = Arc::new([constant.clone(), slope.scaled(Integer::NEG_ONE)]);
            points.extend(
                abscissas
                    .into_iter()
                    .map(|x| Exact::sheared(x.clone(), 0, Generator::Quotient(x, Arc::clone(&fraction)))),
            );
            continue;
        }
        let (sparse, mut sturm) = (v.to_sparse(2), Sturm::new(v.clone(), v.derivative()));
        for x in abscissas {
            let count = sturm.cauchy_index(context, &x, [Position::MinusInfinity, Position::PlusInfinity])?;
            if count > 0 {
                let ordinates = survivors(context, &[&sparse], &x, equations.projection(context, 1)?, |left, _| {
                    left as i64 <= count
                })?;
                points.extend(ordinates.into_iter().map(|y| Exact::of_coordinates(&[x.clone(), y])));
            }
        }
    }
    with_multiplicities(context, equations, points)
}
