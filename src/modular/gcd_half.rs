//! The half-gcd: the quotients that halve the degree depend only on the upper halves of the operands.

use super::gcd_euclid::{Column, division_step, euclid};
use super::transform::Transform;
use crate::error::Result;

/// Below this length, Euclid's algorithm finds the matrix sooner than another split.
const SPLIT_LENGTH: usize = 600;

/// The cofactors of the two operands in two consecutive remainders.
type Matrix = [Column; 2];

/// Takes Euclid's steps until the second remainder is at most half as long as the first was. The first is the longer,
/// and the tables cover every result.
pub(super) fn halve(transform: &Transform, pair: &mut Column, cofactors: &mut [Column]) -> Result<()> {
    let matrix = halving_matrix(transform, [&pair[0], &pair[1]])?;
    advance(transform, &matrix, pair)?;
    multiply(transform, &matrix, cofactors)
}

fn halving_matrix(transform: &Transform, [a, b]: [&[f64]; 2]) -> Result<Matrix> {
    let (ring, half) = (transform.ring, a.len() / 2);
    let mut matrix = [[vec![1.0], Vec::new()], [Vec::new(), vec![1.0]]];
    if b.len() <= half {
        return Ok(matrix);
    }
    let mut pair = [a.to_vec(), b.to_vec()];
    if a.len() < SPLIT_LENGTH {
        euclid(ring, &mut pair, &mut matrix, half)?;
        return Ok(matrix);
    }
    matrix = halving_matrix(transform, [&a[half..], &b[half..]])?;
    advance(transform, &matrix, &mut pair)?;
    if pair[1].len() > half {
        division_step(ring, &mut pair, &mut matrix)?;
    }
    if pair[1].len() > half {
        // Halving what lies above this power leaves `half` terms in all.
        let cut = 2 * half + 1 - pair[0].len();
        multiply(transform, &halving_matrix(transform, [&pair[0][cut..], &pair[1][cut..]])?, &mut matrix)?;
    }
    Ok(matrix)
}

/// Applies steps of the pair's own sequence. The degree falls by that of the last cofactor, the sum of the quotients'.
fn advance(transform: &Transform, matrix: &Matrix, pair: &mut Column) -> Result<()> {
    apply(transform, matrix, pair[0].len() + 1 - matrix[1][1].len(), std::slice::from_mut(pair))
}

fn multiply(transform: &Transform, matrix: &Matrix, columns: &mut [Column]) -> Result<()> {
    let longest = |columns: &[Column]| columns.iter().flatten().map(Vec::len).max();
    match longest(matrix).zip(longest(columns)) {
        Some((left, right)) => apply(transform, matrix, left + right - 1, columns),
        None => Ok(()),
    }
}

/// Multiplies each column by the matrix. No result has more than `length` terms.
fn apply(transform: &Transform, matrix: &Matrix, length: usize, columns: &mut [Column]) -> Result<()> {
    let count = transform.points_for(length);
    let values = |[older, newer]: &Column| Ok([transform.evaluate(older, count)?, transform.evaluate(newer, count)?]);
    let (left, right) = (values(&matrix[0])?, values(&matrix[1])?);
    for column in columns {
        let [a, b] = values(column)?;
        for row in 0..2 {
            column[row] = transform.interpolate(transform.ring.pointwise([[&left[row], &a], [&right[row], &b]]))?;
        }
    }
    Ok(())
}
