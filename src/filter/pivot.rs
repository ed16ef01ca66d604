//! Exact combinations of the equations that expose a direction in which they are nearly dependent.

use rug::Integer;

use super::model::scaled_bits;
use crate::context::Context;
use crate::error::Result;
use crate::poly::SparsePoly;

/// The term that is one variable to the first power.
fn linear_term(poly: &SparsePoly, variable: usize) -> Option<(&[u32], &Integer)> {
    poly.terms().rev().find(|(row, _)| row.iter().enumerate().all(|(j, &e)| e == u32::from(j == variable)))
}

pub(super) fn has_linear_terms(poly: &SparsePoly) -> bool {
    (0..poly.variables()).any(|j| linear_term(poly, j).is_some())
}

/// Gauss-Jordan elimination on the linear terms, which keeps the ideal. It stops one pivot short, since the last may be
/// tiny and would spoil the other rows. `pivots` starts empty, and gets for each row the variable that is now linear in
/// it alone. Pivots are chosen as if variable j were `2^scales[j]` in size.
pub(super) fn eliminate(
    context: &Context,
    rows: &mut [SparsePoly],
    scales: &[i64],
    pivots: &mut [Option<usize>],
) -> Result<()> {
    let n = rows.len();
    for _ in 1..n {
        let mut best = None;
        for i in (0..n).filter(|&i| pivots[i].is_none()) {
            let top = rows[i].terms().map(|(row, c)| scaled_bits(row, c, scales)).max().unwrap_or(0);
            let weigh = |j| linear_term(&rows[i], j).map(|(row, c)| (scaled_bits(row, c, scales) - top, i, j));
            best = best.max((0..n).filter_map(weigh).max());
        }
        let Some((_, i, j)) = best else { break };
        pivots[i] = Some(j);
        for other in (0..n).filter(|&other| other != i) {
            if let (Some((_, mine)), Some((_, theirs))) = (linear_term(&rows[i], j), linear_term(&rows[other], j)) {
                let (terms, bits) = (rows[i].len() + rows[other].len(), rows[i].max_bits() + rows[other].max_bits());
                context.reserve_integers(terms as f64, bits as f64)?;
                context.check()?;
                rows[other] = SparsePoly::combination(n, [(mine.clone(), &rows[other]), (-theirs.clone(), &rows[i])]);
            }
        }
    }
    Ok(())
}
