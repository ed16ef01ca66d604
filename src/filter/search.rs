//! Depth-first subdivision of one chart.

use std::sync::atomic::{AtomicBool, Ordering};

use super::cell::{Cell, Verdict, Workshop};
use super::certificate::enclose_solution;
use super::chart::Chart;
use super::matrix::{Sides, apply, inverse, norm};
use super::model::Model;
use crate::context::{Context, Limit};
use crate::error::Result;

const FEWEST_USEFUL_CELLS: usize = 100;
const MOST_TENSOR_ENTRIES: f64 = 300_000.0;

/// When to leave a chart to the exact core.
struct Effort {
    deepest: usize,
    cells: usize,
    cells_per_solution: usize,
}

impl Effort {
    /// Several times what random systems need. A small system in the plane is cheap to solve exactly, so the filter
    /// follows a near tangency less far.
    fn worth_spending<const N: usize>(model: &Model<N>) -> Self {
        let halvings = if N == 2 { (10 + model.degrees[0] * model.degrees[1] / 2).min(32) } else { 32 };
        let (scale, degrees) = (1 << (2 * N), model.degrees.iter().sum::<usize>());
        Self { deepest: N * halvings, cells: scale * (64 + 8 * degrees), cells_per_solution: 8 * scale }
    }
}

/// A generous guess at the exact core's time for two curves. A curve of high degree with one of low degree is cheap
/// to eliminate, yet its tensors are large.
fn exact_nanoseconds<const N: usize>(model: &Model<N>) -> f64 {
    let bezout = (model.degrees[0] * model.degrees[1]) as f64;
    2e6 + bezout * bezout * (16.0 + bezout / 4.0)
}

enum Outcome<const N: usize> {
    /// The cell holds this solution and no other; `None` if it is another chart's.
    Solved(Option<Sides<N>>),
    Halve,
    GiveUp,
}

/// The solutions that this chart owns. Giving up is shared through the flag, since it voids every chart's work.
pub(super) fn search<const N: usize>(
    context: &Context,
    model: &Model<N>,
    chart: &Chart<N>,
    given_up: &AtomicBool,
) -> Result<Option<Vec<Sides<N>>>> {
    let found = subdivide(context, model, chart, given_up)?;
    if found.is_none() {
        given_up.store(true, Ordering::Relaxed);
    }
    Ok(found)
}

fn subdivide<const N: usize>(
    context: &Context,
    model: &Model<N>,
    chart: &Chart<N>,
    given_up: &AtomicBool,
) -> Result<Option<Vec<Sides<N>>>> {
    let Effort { deepest, mut cells, cells_per_solution } = Effort::worth_spending(model);
    let most_entries =
        MOST_TENSOR_ENTRIES.min(context.limit(Limit::MemoryBytes) as f64 / (8 * N * (deepest + 4)) as f64);
    if given_up.load(Ordering::Relaxed) {
        return Ok(None);
    }
    let Some(mut workshop) = Workshop::new(model, chart, context.kernel(), most_entries) else { return Ok(None) };
    if N == 2 {
        cells = cells.min((exact_nanoseconds(model) / workshop.nanoseconds_per_cell()) as usize);
        if cells < FEWEST_USEFUL_CELLS {
            return Ok(None);
        }
    }
    let Some(root) = workshop.cell(chart.lower, chart.width, 0) else { return Ok(None) };
    let (mut pending, mut found) = (vec![root], Vec::new());
    while let Some(cell) = pending.pop() {
        context.check()?;
        cells -= 1;
        if cells == 0 || cell.depth > deepest || given_up.load(Ordering::Relaxed) {
            return Ok(None);
        }
        let (verdict, sizes) = workshop.examine(&cell);
        let outcome = match verdict {
            Verdict::Empty => Outcome::Solved(None),
            Verdict::AtMostOne(estimate) => locate(model, chart, &cell, estimate),
            Verdict::Noisy(clarity) if cell.depth % N == 0 => match workshop.refreshed(&cell) {
                Some(fresh) => {
                    pending.push(fresh);
                    Outcome::Solved(None)
                }
                None if clarity < 16.0 => Outcome::GiveUp,
                None => Outcome::Halve,
            },
            Verdict::Noisy(_) | Verdict::Undecided => Outcome::Halve,
        };
        match outcome {
            Outcome::Solved(None) => {}
            Outcome::Solved(Some(solution)) => {
                found.push(solution);
                cells += cells_per_solution;
            }
            Outcome::GiveUp => return Ok(None),
            Outcome::Halve => match workshop.halves(&cell, sizes) {
                Some(halves) => pending.extend(halves),
                None => return Ok(None),
            },
        }
        workshop.recycle(cell);
    }
    Ok(Some(found))
}

/// Looks for the only possible solution of a cell. A proven solution strictly inside the cell is that one, and no
/// other cell of the chart can claim it.
fn locate<const N: usize>(model: &Model<N>, chart: &Chart<N>, cell: &Cell<N>, mut at: [f64; N]) -> Outcome<N> {
    let from_centre = |at: [f64; N]| norm::<N>(&std::array::from_fn(|j| (at[j] - cell.lower[j]) / cell.width[j] - 0.5));
    for _ in 0..8 {
        let (values, jacobian) = model.linearise(&chart.axes, at, |_| 1.0);
        let Some(step) = inverse(jacobian).map(|inverse| apply(&inverse, &values)) else { return Outcome::Halve };
        at = std::array::from_fn(|j| at[j] - step[j]);
        let moved = norm::<N>(&std::array::from_fn(|j| step[j] / cell.width[j]));
        if moved.is_nan() || moved > 1.0 || from_centre(at) > 0.5 + 1e-9 + moved {
            return Outcome::Halve;
        }
        if moved < 1e-7 {
            break;
        }
    }
    let floors = std::array::from_fn(|j| chart.width[j].min(1.0) / 16.0);
    let Some(sides) = enclose_solution(model, chart.to_affine(model, at), floors) else { return Outcome::GiveUp };
    let Some(coordinates) = chart.coordinates_of(&sides) else { return Outcome::GiveUp };
    if !(0..N).all(|j| cell.lower[j] < coordinates[j][0] && coordinates[j][1] < cell.lower[j] + cell.width[j]) {
        return Outcome::Halve;
    }
    match chart.owns(&coordinates) {
        Some(owned) => Outcome::Solved(owned.then_some(sides)),
        None => Outcome::GiveUp,
    }
}
