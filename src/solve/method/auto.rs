//! The default method: the filter, unless the system is plainly a grid, then the cheapest exact route.

use std::sync::Arc;

use super::exact;
use crate::context::Context;
use crate::elimination::Equations;
use crate::error::Result;
use crate::filter;
use crate::point::{Exact, Point, Solution};
use crate::poly::{SparsePoly, UniPoly};
use crate::roots::real_roots;

/// All real solutions in the box `within`, and perhaps others.
pub(crate) fn solve(
    context: &Context,
    equations: &Arc<Equations>,
    within: Option<&[[f64; 2]]>,
) -> Result<Vec<Solution>> {
    if let Some(solutions) = solve_separable(context, equations)? {
        return Ok(solutions);
    }
    if let Some(boxes) = filter::solve(context, equations.polys(), within)? {
        return Ok(boxes
            .into_iter()
            .map(|sides| Solution { point: Point::simple(equations, sides), multiplicity: Some(1) })
            .collect());
    }
    let everywhere = vec![[f64::NEG_INFINITY, f64::INFINITY]; equations.dimension()];
    exact::solve(context, equations, &[within.map_or(everywhere, <[_]>::to_vec)])
}

/// When each variable has an equation to itself, the solutions form a grid, and the multiplicities multiply.
fn solve_separable(context: &Context, equations: &Arc<Equations>) -> Result<Option<Vec<Solution>>> {
    let n = equations.dimension();
    let only_in =
        |variable: usize| equations.polys().find(|poly| (0..n).all(|j| (poly.degree(j) > 0) == (j == variable)));
    let Some(own) = (0..n).map(only_in).collect::<Option<Vec<&SparsePoly>>>() else { return Ok(None) };
    let mut grid = vec![(Vec::new(), Some(1u32))];
    for (variable, poly) in own.into_iter().enumerate() {
        let roots = real_roots(context, &UniPoly::from_sparse(poly, variable))?;
        context.reserve_integers(grid.len() as f64 * roots.len() as f64 * 8.0 * n as f64, 128.0)?;
        let extend = |(numbers, multiplicity): &(Vec<_>, Option<u32>)| {
            let with = |(root, order): &(_, u32)| {
                ([&numbers[..], std::slice::from_ref(root)].concat(), multiplicity.and_then(|m| m.checked_mul(*order)))
            };
            roots.iter().map(with).collect::<Vec<_>>()
        };
        grid = grid.iter().flat_map(extend).collect();
    }
    let solution = |(numbers, multiplicity): (Vec<_>, _)| {
        Ok(Solution { point: Point::solution(context, equations, Exact::of_coordinates(&numbers))?, multiplicity })
    };
    grid.into_iter().map(solution).collect::<Result<_>>().map(Some)
}
