//! What follows for a cell on which the equations `g` are near the identity, less a constant.

use std::array::from_fn;

use super::linear::contracts;
use super::tensor::{Lanes, Range, Tensor};
use crate::geometry::arithmetic::ROUND_UP;

/// A Jacobian this near the identity on a cell stays regular within [`MARGIN`](super::polish::MARGIN) of it, so the map
/// is injective there.
const CONTRACTION: f64 = 0.9;

/// A cell keeps at least this share of a side when it shrinks, so that rounding errors stay small against it.
const LEAST_SHARE: f64 = 1.0 / 16.0;

/// At a root, `x_i = x_i - g_i(x)`, and the coefficients of that polynomial bound it. `None` if no root is left.
pub(super) fn clip(tensor: &Tensor, unknowns: usize, errors: Lanes) -> Option<[[f64; 2]; 3]> {
    let units = tensor.sizes.map(|size| 1.0 / (size - 1).max(1) as f64);
    let mut range = Range::EMPTY;
    for (i, slab) in tensor.values.chunks_exact(tensor.stride(0)).enumerate() {
        for (j, row) in slab.chunks_exact(tensor.sizes[2]).enumerate() {
            for (l, value) in row.iter().enumerate() {
                let x = [i as f64 * units[0], j as f64 * units[1], l as f64 * units[2], 0.0];
                range.take(from_fn(|k| x[k] - value[k]));
            }
        }
    }
    let mut shares = [[0.0, 1.0]; 3];
    for i in 0..unknowns {
        let [start, end] = [(range.lower[i] - errors[i]).max(0.0), (range.upper[i] + errors[i]).min(1.0)];
        if start > end {
            return None;
        }
        shares[i] = [(start - LEAST_SHARE).max(0.0), (end + LEAST_SHARE).min(1.0)];
    }
    Some(shares)
}

/// Differences of coefficients bound the derivatives, and so the distance of the Jacobian from the identity.
pub(super) fn is_injective(tensor: &Tensor, unknowns: usize, errors: Lanes) -> bool {
    let mut distances = [[0.0; 3]; 3];
    for axis in 0..unknowns {
        let (steps, degree) = (tensor.steps(axis), (tensor.sizes[axis] - 1) as f64);
        for (i, row) in distances[..unknowns].iter_mut().enumerate() {
            let ideal = f64::from(i == axis);
            let misfit = (degree * steps.upper[i] - ideal).max(ideal - degree * steps.lower[i]);
            row[axis] = (misfit + 2.0 * degree * errors[i]) * ROUND_UP;
        }
        if distances[axis][axis] >= CONTRACTION {
            return false;
        }
    }
    contracts(&distances, CONTRACTION)
}
