//! Certified subdivision in doubles. It proves what real solutions it can, and says where others may be.
//! `docs/filter.md` has the design and the rounding-error argument.

mod bernstein;
mod cell;
mod certificate;
mod chart;
mod choice;
mod cone;
mod effort;
mod findings;
mod fraction;
mod frame;
mod locate;
mod matrix;
mod model;
mod pivot;
mod plan;
mod search;
mod shift;
mod sides;
mod survey;
mod tangency;
mod tensor;
mod termwise;

use std::array::from_fn;

pub(crate) use findings::{Findings, Simple};
pub(crate) use sides::{contains, meet};

use crate::context::Context;
use crate::error::Result;
use crate::poly::SparsePoly;
use search::Task;
use sides::{Side, WHOLE_LINE};

/// What a bounded effort proves about the real solutions in the closed box `within`, or everywhere. The system need
/// not be finite. Nothing is decided unless it is square, in two to six variables.
pub(crate) fn solve<'a>(
    context: &Context,
    polys: impl ExactSizeIterator<Item = &'a SparsePoly>,
    within: Option<&[Side]>,
) -> Result<Findings> {
    solve_listed(context, &polys.collect::<Vec<_>>(), within)
}

fn solve_listed(context: &Context, polys: &[&SparsePoly], within: Option<&[Side]>) -> Result<Findings> {
    let n = polys.first().map_or(0, |poly| poly.variables());
    let findings = match n {
        _ if polys.len() != n => None,
        2 => solve_in::<2>(context, polys, within)?,
        3 => solve_in::<3>(context, polys, within)?,
        4 => solve_in::<4>(context, polys, within)?,
        5 => solve_in::<5>(context, polys, within)?,
        6 => solve_in::<6>(context, polys, within)?,
        _ => None,
    };
    let region = || within.map_or_else(|| vec![WHOLE_LINE; n], <[_]>::to_vec);
    Ok(findings.unwrap_or_else(|| Findings { undecided: vec![region()], ..Findings::default() }))
}

fn solve_in<const N: usize>(
    context: &Context,
    polys: &[&SparsePoly],
    within: Option<&[Side]>,
) -> Result<Option<Findings>> {
    let region = from_fn(|j| within.map_or(WHOLE_LINE, |sides| sides[j]));
    plan::solve::<N>(context, &Task { polys: from_fn(|i| polys[i]), region })
}

#[cfg(test)]
mod tests;
