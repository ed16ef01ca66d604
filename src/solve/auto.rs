//! The default method: the filter, unless the system is plainly a grid, then the cheapest exact route.

use std::sync::Arc;

use super::{Region, Solution, lur, rur};
use crate::context::Context;
use crate::elimination::{Equations, find_separating_form};
use crate::error::Result;
use crate::filter;
use crate::point::{Exact, Point};
use crate::poly::{SparsePoly, UniPoly};
use crate::roots::real_roots;

/// All real solutions in the region, and perhaps others.
pub(super) fn solve(context: &Context, equations: &Arc<Equations>, region: Option<&Region>) -> Result<Vec<Solution>> {
    if let Some(solutions) = solve_separable(context, equations)? {
        return Ok(solutions);
    }
    if let Some(boxes) = filter::solve(context, equations.polys(), region.map(Region::outer))? {
        return Ok(boxes
            .into_iter()
            .map(|sides| Solution { point: Point::simple(equations, sides), multiplicity: Some(1) })
            .collect());
    }
    if equations.dimension() > 2 {
        return lur::solve(context, equations).map(|found| found.solutions);
    }
    // The resultant's bits grow with the degrees in the variable eliminated.
    let degrees = |variable| equations.polys().map(|poly| poly.degree(variable)).sum::<usize>();
    let within = |[x, y]: [usize; 2]| region.map(|region| [region.outer()[x], region.outer()[y]]);
    if 2 * degrees(0) <= degrees(1) {
        let transposed = find_separating_form(context, &Arc::new(equations.dense(context, 0)?))?;
        return rur::solutions_within(context, equations, &transposed, within([1, 0]), Exact::reversed);
    }
    rur::solutions_within(context, equations, equations.parametrisation(context)?, within([0, 1]), |exact| exact)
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
