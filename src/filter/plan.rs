//! Choosing the charts for a region, and searching them.

use std::array::from_fn;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use super::chart::{UNIT_SIDE, around};
use super::cone::{Cone, cover, resolved};
use super::effort::Effort;
use super::findings::{Findings, Ledger};
use super::frame::Framed;
use super::model::MOST_DEGREE;
use super::search::{Piece, Search, Task};
use super::sides::{Sides, WHOLE_LINE, is_bounded, size};
use super::survey::{balancing_scales, in_natural_frame};
use crate::context::Context;
use crate::error::Result;
use crate::number::power_of_two;

/// A box gets a chart of its own unless it is wider than this, both absolutely and in the system's natural scale. Each
/// halving from a wider one down to that scale costs about as much as the whole space.
const WIDEST_BOX: f64 = 64.0;

/// A side of a box is widened to this share of the largest end, and to at least `NARROWEST_SIDE`: in a thin box every
/// system is ill-conditioned.
const THINNEST_SHARE: f64 = 1.0 / 4096.0;
const NARROWEST_SIDE: f64 = 1e-12;

/// A box is worth an exact shift when it is this many widths from the origin.
const FAR_WIDTHS: f64 = 32.0;

/// A guess at a chart's time for each term and each corner, which decides only how many threads to start.
const NANOSECONDS_PER_TERM: f64 = 300.0;

/// `None` if the degree is too high to try.
pub(super) fn solve<const N: usize>(context: &Context, task: &Task<N>) -> Result<Option<Findings>> {
    let degrees = task.polys.map(|poly| poly.total_degree());
    if degrees.iter().any(|&degree| degree > MOST_DEGREE) {
        return Ok(None);
    }
    let effort = Effort::worth_spending(task.polys, degrees);
    let ledger = match is_compact(task).then(|| around(&widened(&task.region), FAR_WIDTHS)).flatten() {
        Some((frame, domain)) if frame.nanoseconds(task.polys) <= effort.nanoseconds() => {
            let system = &Framed::new(context, task.polys, frame)?;
            let piece = Piece { system, cone: Cone::identity(), domain, overhangs: false };
            Search::run(context, task, &piece, effort, &|| false)?
        }
        _ => search_space(context, task, effort)?,
    };
    Ok(Some(ledger.into_findings(&task.region)))
}

fn is_compact<const N: usize>(task: &Task<N>) -> bool {
    let fits = |scales: [i64; N]| {
        (0..N).all(|j| task.region[j][1] - task.region[j][0] <= WIDEST_BOX * power_of_two(scales[j].max(0)))
    };
    is_bounded(&task.region) && (fits([0; N]) || fits(balancing_scales(task.polys, [0; N])))
}

fn widened<const N: usize>(region: &Sides<N>) -> Sides<N> {
    let widest = region.iter().map(|[lower, upper]| upper - lower).fold(0.0, f64::max);
    from_fn(|j| {
        let least = (widest.max(size(region[j])) * THINNEST_SHARE).max(NARROWEST_SIDE);
        let [lower, upper] = region[j];
        if upper - lower < least { [lower - least / 2.0, upper + least / 2.0] } else { region[j] }
    })
}

/// The charts after the first that leaves a cell, or uses up the effort, get little. Threads may have begun them with
/// more; that work is void, so that the findings do not depend on the threads.
fn search_space<const N: usize>(context: &Context, task: &Task<N>, effort: Effort<N>) -> Result<Ledger<N>> {
    let system = &in_natural_frame(context, task.polys, effort.nanoseconds())?;
    let plain = cover(&system.model);
    let resolved = resolved(&system.model, plain.clone());
    let cones = resolved.as_ref().unwrap_or(&plain);
    let (mut effort, overhangs) = (effort.for_charts(cones.len(), plain.len()), task.region != [WHOLE_LINE; N]);
    let piece = |i: usize| Piece { system, cone: cones[i], domain: [UNIT_SIDE; N], overhangs };

    let is_doomed = resolved.is_none() && !is_bounded(&task.region);
    let hopeful = AtomicUsize::new(if is_doomed { 0 } else { cones.len() });
    let spent = Mutex::new(vec![0.0; cones.len()]);
    let nanoseconds = NANOSECONDS_PER_TERM * (system.model.terms.len() << N) as f64;
    let attempts = context.map("subdividing", cones.len(), nanoseconds, |context, i| {
        let ledger = Search::run(context, task, &piece(i), effort, &|| i >= hopeful.load(Ordering::Relaxed))?;
        let mut spent = spent.lock().unwrap_or_else(PoisonError::into_inner);
        spent[i] = if ledger.undecided.is_empty() { ledger.nanoseconds.max(0.0) } else { f64::INFINITY };
        hopeful.fetch_min(count_begun(&spent, effort.nanoseconds()), Ordering::Relaxed);
        Ok(ledger)
    })?;
    let (mut ledger, hopeful) = (Ledger::default(), hopeful.into_inner());
    effort.lose_hope();
    for (i, attempt) in attempts.into_iter().enumerate() {
        ledger.append(if i < hopeful { attempt } else { Search::run(context, task, &piece(i), effort, &|| false)? });
    }
    Ok(ledger)
}

/// How many charts are begun, in order, before `total` is spent. Entries that are still zero only raise the count.
fn count_begun(spent: &[f64], mut total: f64) -> usize {
    for (i, nanoseconds) in spent.iter().enumerate() {
        if total < 0.0 {
            return i;
        }
        total -= nanoseconds;
    }
    spent.len()
}
