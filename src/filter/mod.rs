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

/// A closed box, as the ends of each side.
pub(crate) type Bounds = Vec<[f64; 2]>;

/// Every real solution in the region is proven here or lies in an undecided cell. The proven ones are distinct; they
/// may lie outside the region, or in an undecided cell.
#[derive(Debug, Default)]
pub(crate) struct Findings {
    /// Each box holds exactly one real solution, at which the Jacobian is regular.
    pub simple: Vec<Bounds>,
    /// Isolated solutions of multiplicity 2.
    pub double: Vec<Vec<rug::Rational>>,
    /// Their ends may be infinite.
    pub undecided: Vec<Bounds>,
}

/// A search box with a larger end is better served by the charts of the whole space.
const LARGEST_END: f64 = 1_048_576.0;

pub(crate) fn meet(one: &[[f64; 2]], other: &[[f64; 2]]) -> bool {
    one.iter().zip(other).all(|(a, b)| a[0] <= b[1] && b[0] <= a[1])
}

/// What a bounded effort proves about the real solutions in the box `within`, or everywhere. The system need not be
/// finite; unless it is square, nothing is decided.
pub(crate) fn solve<'a>(
    context: &Context,
    polys: impl ExactSizeIterator<Item = &'a SparsePoly>,
    within: Option<&[[f64; 2]]>,
) -> Result<Findings> {
    let mut polys = polys.peekable();
    let n = polys.peek().map_or(0, |poly| poly.variables());
    let bounded = within.filter(|sides| sides.iter().flatten().all(|end| end.abs() <= LARGEST_END));
    let found = match n {
        _ if polys.len() != n => None,
        2 => solve_in::<2>(context, polys, bounded)?,
        3 => solve_in::<3>(context, polys, bounded)?,
        4 => solve_in::<4>(context, polys, bounded)?,
        5 => solve_in::<5>(context, polys, bounded)?,
        6 => solve_in::<6>(context, polys, bounded)?,
        _ => None,
    };
    let region = || within.map_or_else(|| vec![[f64::NEG_INFINITY, f64::INFINITY]; n], <[_]>::to_vec);
    Ok(match found {
        Some(simple) => Findings { simple, ..Findings::default() },
        None => Findings { undecided: vec![region()], ..Findings::default() },
    })
}

fn solve_in<'a, const N: usize>(
    context: &Context,
    polys: impl Iterator<Item = &'a SparsePoly>,
    within: Option<&[[f64; 2]]>,
) -> Result<Option<Vec<Bounds>>> {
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
