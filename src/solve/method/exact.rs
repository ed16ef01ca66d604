//! The cheapest exact route, for what the filter leaves.

use std::sync::Arc;

use super::{lur, rur};
use crate::context::Context;
use crate::elimination::{Equations, find_separating_form};
use crate::error::Result;
use crate::point::{Exact, Solution};

/// All real solutions in the closed cells, whose sides may be infinite, and perhaps others; each once.
pub(super) fn solve(context: &Context, equations: &Arc<Equations>, cells: &[Vec<[f64; 2]>]) -> Result<Vec<Solution>> {
    if equations.dimension() > 2 {
        return lur::solve(context, equations).map(|found| found.solutions);
    }
    let hull = |j: usize| {
        let widen = |[lower, upper]: [f64; 2], cell: &Vec<[f64; 2]>| [lower.min(cell[j][0]), upper.max(cell[j][1])];
        cells.iter().fold([f64::INFINITY, f64::NEG_INFINITY], widen)
    };
    // The resultant's bits grow with the degrees in the variable eliminated.
    let degrees = |variable| equations.polys().map(|poly| poly.degree(variable)).sum::<usize>();
    if 2 * degrees(0) <= degrees(1) {
        let transposed = find_separating_form(context, &Arc::new(equations.dense(context, 0)?))?;
        return rur::solutions_within(context, equations, &transposed, Some([hull(1), hull(0)]), Exact::reversed);
    }
    let within = Some([hull(0), hull(1)]);
    rur::solutions_within(context, equations, equations.parametrisation(context)?, within, |exact| exact)
}
