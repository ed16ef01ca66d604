//! Gaussian elimination.

use super::PolyRing;
use crate::context::Limit;
use crate::error::Result;

/// Whether the rows, each of `columns` tight entries, span the whole space.
pub(crate) fn has_full_column_rank(
    ring: PolyRing,
    columns: usize,
    rows: impl Iterator<Item = Vec<f64>>,
) -> Result<bool> {
    Ok(rank(ring, columns, rows)? == columns)
}

/// The rank of rows of `columns` tight entries.
pub(crate) fn rank(ring: PolyRing, columns: usize, rows: impl Iterator<Item = Vec<f64>>) -> Result<usize> {
    // The pivot of a column is monic, and is stored from that column to its last nonzero entry.
    let mut pivots: Vec<Vec<f64>> = vec![Vec::new(); columns];
    ring.context.require(Limit::MemoryBytes, 4.0 * columns as f64 * columns as f64)?;
    let mut rank = 0;
    for mut row in rows {
        ring.context.check()?;
        for (column, pivot) in pivots.iter_mut().enumerate() {
            let entry = row[column];
            if entry == 0.0 {
                continue;
            }
            if pivot.is_empty() {
                *pivot = ring.scale(row.split_off(column), ring.field.inverse(entry));
                super::ring::trim(pivot);
                rank += 1;
                break;
            }
            ring.context.check()?;
            ring.accumulate(&mut row[column..][..pivot.len()], 1.0, [(-entry, pivot)]);
        }
        if rank == columns {
            break;
        }
    }
    Ok(rank)
}
