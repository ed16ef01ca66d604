//! The cheapest exact route, for what the filter leaves.

use std::sync::Arc;

use super::rur;
use crate::context::Context;
use crate::elimination::Equations;
use crate::error::Result;
use crate::point::Solution;

/// All real solutions in the closed cells, whose sides may be infinite, and perhaps others; each once.
/// Those that fail a surplus equation may be left out.
pub(super) fn solve(context: &Context, equations: &Arc<Equations>, cells: &[Vec<[f64; 2]>]) -> Result<Vec<Solution>> {
    if equations.dimension() > 2 {
        return Solution::all_of(context, equations.solution_set(context)?);
    }
    let exchanged = equations.is_cheaper_exchanged();
    let selected = equations.selected(context, exchanged)?;
    let first = usize::from(exchanged);
    rur::solutions_within(
        context,
        equations,
        selected,
        cells.iter().map(|cell| [cell[first], cell[1 - first]]),
        exchanged,
    )
}
