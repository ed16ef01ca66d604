//! Approximate inverses. No proof depends on their accuracy.

use super::tensor::Lanes;
use crate::geometry::arithmetic::vector::{Vector, cross, dot};

/// Larger factors might overflow, and prove nothing anyway.
const LARGEST: f64 = 1e100;

/// As many equations as there are unknowns, by their lanes.
pub(super) type Chosen = [usize; 3];

pub(super) fn spatial([x, y, z, _]: Lanes) -> Vector {
    [x, y, z]
}

/// Rows that combine the chosen equations into ones whose Jacobian is about the identity, given its `columns`.
/// They are zero if that is singular.
pub(super) fn inverse(columns: &[Lanes], chosen: Chosen) -> [Vector; 3] {
    let (mut rows, [i, j, _]) = ([[0.0; 3]; 3], chosen);
    match *columns {
        [_] => rows[0][i] = 1.0,
        [a, b] => (rows[0][i], rows[0][j], rows[1][i], rows[1][j]) = (b[j], -b[i], -a[j], a[i]),
        _ => rows = [0, 1, 2].map(|k| cross(spatial(columns[(k + 1) % 3]), spatial(columns[(k + 2) % 3]))),
    }
    let scale = 1.0 / dot(rows[0], spatial(columns[0]));
    let rows = rows.map(|row| row.map(|x| x * scale));
    if rows.iter().flatten().all(|x| x.abs() < LARGEST) { rows } else { [[0.0; 3]; 3] }
}

/// Whether the spectral radius of a non-negative matrix is proven below `bound`: a positive vector shrinks by it.
pub(super) fn contracts(matrix: &[Vector; 3], bound: f64) -> bool {
    let mut vector = [1.0; 3];
    for _ in 0..4 {
        let image = matrix.map(|row| dot(row, vector));
        if (0..3).all(|i| image[i] < bound * vector[i]) {
            return true;
        }
        vector = image.map(|x| 1.0 + x / bound * 1.5);
    }
    false
}
