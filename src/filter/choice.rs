//! The choice between Bernstein's form and bounds term by term.

use super::bernstein::{Bernstein, HIGHEST_POWER};
use super::cell::Examiner;
use super::model::Model;
use super::termwise::Termwise;
use crate::context::{Context, Limit};

/// Larger tensors leave the caches, and a stack of them takes hundreds of megabytes.
const MOST_TENSOR_ENTRIES: f64 = 300_000.0;

/// Bernstein's form needs fewer cells, and is used unless its tensors have this many entries for each term in the
/// plane, and twice as many for each further variable.
const MOST_ENTRIES_PER_TERM: f64 = 30.0;

/// `None` for a dense system whose tensors are too large, or too large to hold so many cells of.
pub(super) fn examiner_for<'a, const N: usize>(
    context: &Context,
    model: &'a Model<N>,
    cells_held: usize,
) -> Option<Box<dyn Examiner<N> + 'a>> {
    let entries: f64 = model.highest.iter().map(|&highest| (highest + 1) as f64).product();
    let is_sparse = N as f64 * entries > MOST_ENTRIES_PER_TERM * (model.terms.len() << (N - 2)) as f64;
    if is_sparse || model.highest.iter().any(|&highest| highest > HIGHEST_POWER) {
        return Some(Box::new(Termwise::new(model)));
    }
    let affordable = context.limit(Limit::MemoryBytes) as f64 / (cells_held * N * size_of::<f64>()) as f64;
    Some(Box::new(Bernstein::new(model, context.kernel(), MOST_TENSOR_ENTRIES.min(affordable))?))
}
