//! Certified subdivision in doubles. It proves a list of simple real solutions complete, or gives up.
//! `docs/filter.md` has the rounding-error argument.

mod cell;
mod certificate;
mod chart;
mod matrix;
mod model;
mod search;
mod tensor;

use std::sync::atomic::AtomicBool;

use crate::context::Context;
use crate::error::Result;
use crate::poly::SparsePoly;
use chart::Chart;
use model::Model;

/// A box of doubles that holds exactly one solution, at which the Jacobian is regular.
pub(crate) type ProvenBox = Vec<[f64; 2]>;

/// A search box with a larger end is better served by the charts of the whole space.
const LARGEST_END: f64 = 1_048_576.0;

/// Every real solution of a square system, or with `within` every one in that box and perhaps some just outside.
/// `None` if doubles cannot decide with a bounded effort.
pub(crate) fn solve<'a>(
    context: &Context,
    polys: impl ExactSizeIterator<Item = &'a SparsePoly>,
    within: Option<&[[f64; 2]]>,
) -> Result<Option<Vec<ProvenBox>>> {
    let within = within.filter(|sides| sides.iter().flatten().all(|end| end.abs() <= LARGEST_END));
    match polys.len() {
        2 => solve_in::<2>(context, polys, within),
        3 => solve_in::<3>(context, polys, within),
        4 => solve_in::<4>(context, polys, within),
        5 => solve_in::<5>(context, polys, within),
        6 => solve_in::<6>(context, polys, within),
        _ => Ok(None),
    }
}

fn solve_in<'a, const N: usize>(
    context: &Context,
    polys: impl Iterator<Item = &'a SparsePoly>,
    within: Option<&[[f64; 2]]>,
) -> Result<Option<Vec<ProvenBox>>> {
    let Some(model) = Model::<N>::new(polys) else { return Ok(None) };
    let given_up = AtomicBool::new(false);
    let found = match within {
        Some(sides) => search::search(context, &model, &Chart::around(&model, sides), &given_up)?,
        None if model.vanishes_at_an_axis_end() => None,
        None => {
            let search = |context: &Context, i| search::search(context, &model, &Chart::of_space(&model, i), &given_up);
            let charts = context.map(
                "subdividing",
                model.chart_count(),
                300.0 * model.terms.len() as f64 * (1 << N) as f64,
                search,
            )?;
            charts.into_iter().collect::<Option<Vec<_>>>().map(|charts| charts.concat())
        }
    };
    Ok(found.map(|boxes| boxes.iter().map(|sides| sides.to_vec()).collect()))
}

#[cfg(test)]
mod tests;
