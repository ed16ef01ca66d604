//! Recognising a combination of the equations with short cofactors, which vanishes at every solution.

use std::collections::BTreeSet;

use rug::Integer;

use crate::context::Context;
use crate::error::Result;
use crate::modular::{ModPoly, PolyRing, Primes};
use crate::number::zeros;
use crate::poly::SparsePoly;

/// Exact elimination is cubic in the cofactors' terms; past this many a resultant is as cheap.
const MOST_MULTIPLES: usize = 48;

/// The coefficients of a polynomial or of a monomial multiple of one, and the column of each.
struct Row<'a> {
    coefficients: &'a [Integer],
    /// Falling, like the terms.
    columns: Vec<usize>,
}

impl Row<'_> {
    fn entry(&self, column: usize) -> Integer {
        let place = self.columns.binary_search_by(|own| column.cmp(own));
        place.map_or(Integer::new(), |place| self.coefficients[place].clone())
    }
}

/// Whether `poly` is proven to be a sum of multiples of `generators`; `false` proves nothing. One prime picks the
/// multiples, and the proof is the identity over the integers.
pub(super) fn is_short_combination(context: &Context, generators: &[&SparsePoly], poly: &SparsePoly) -> Result<bool> {
    let Some(mut rows) = likely_multiples(generators, poly).and_then(|multiples| rows_of(&multiples, poly)) else {
        return Ok(false);
    };
    let width = rows.iter().map(|row| row.columns[0] + 1).max().unwrap_or(0);
    let Some(target) = rows.pop() else { return Ok(false) };
    let Some(pivots) = spanning_pivots(context, &rows, &target, width)? else { return Ok(false) };

    let bits = generators.iter().map(|generator| generator.max_bits()).fold(poly.max_bits(), u64::max) as f64;
    context.reserve_integers((width + pivots.len().pow(2)) as f64, (bits + 8.0) * (pivots.len() + 1) as f64)?;
    let chosen: Vec<&Row> = pivots.iter().map(|pivot| &rows[pivot.row]).chain([&target]).collect();
    let equation = |pivot: &Pivot| chosen.iter().map(|row| row.entry(pivot.column)).collect();
    let Some(weights) = kernel_vector(context, pivots.iter().map(equation).collect())? else { return Ok(false) };
    let mut sums = zeros(width);
    for (row, weight) in chosen.iter().zip(&weights).filter(|(_, weight)| !weight.is_zero()) {
        for (&column, coefficient) in row.columns.iter().zip(row.coefficients) {
            context.check()?;
            sums[column] += weight * coefficient;
        }
    }
    Ok(sums.iter().all(Integer::is_zero))
}

/// The monomial multiples of no higher degree than `poly` that put a first, middle or last term on one of its terms.
fn likely_multiples<'a>(generators: &[&'a SparsePoly], poly: &SparsePoly) -> Option<Vec<(&'a SparsePoly, Vec<u32>)>> {
    let (degree, mut multiples) = (poly.total_degree(), Vec::new());
    for &generator in generators {
        let Some(room) = degree.checked_sub(generator.total_degree()) else { continue };
        let mut multipliers = BTreeSet::new();
        for anchor in [0, generator.len() / 2, generator.len() - 1].map(|index| generator.term(index).0) {
            for (row, _) in poly.terms().filter(|(row, _)| row.iter().zip(anchor).all(|(e, a)| e >= a)) {
                let quotient = row.iter().zip(anchor).map(|(e, a)| e - a);
                if quotient.clone().map(|e| e as usize).sum::<usize>() <= room {
                    multipliers.insert(quotient.collect::<Vec<_>>());
                }
                if multiples.len() + multipliers.len() > MOST_MULTIPLES {
                    return None;
                }
            }
        }
        multiples.extend(multipliers.into_iter().map(|multiplier| (generator, multiplier)));
    }
    (!multiples.is_empty()).then_some(multiples)
}

/// A row for each multiple, then one for `poly`; `None` if a monomial does not fit in one number.
fn rows_of<'a>(multiples: &[(&'a SparsePoly, Vec<u32>)], poly: &'a SparsePoly) -> Option<Vec<Row<'a>>> {
    let radix = poly.total_degree() as u128 + 1;
    radix.checked_pow(poly.variables() as u32)?;
    let key = |row: &[u32]| row.iter().fold(0, |key, &e| key * radix + u128::from(e));
    let shifted: Vec<_> =
        multiples.iter().map(|(part, multiplier)| (*part, key(multiplier))).chain([(poly, 0)]).collect();
    let keys_of = |&(part, shift): &(&SparsePoly, u128)| part.terms().map(|(row, _)| key(row) + shift).collect();
    let keys: Vec<Vec<u128>> = shifted.iter().map(keys_of).collect();
    let mut distinct = keys.concat();
    distinct.sort_unstable();
    distinct.dedup();
    let mut rows = Vec::new();
    for ((part, _), keys) in shifted.into_iter().zip(keys) {
        let columns = keys.iter().map(|key| distinct.partition_point(|other| other < key)).collect();
        rows.push(Row { coefficients: part.coefficients(), columns });
    }
    Some(rows)
}

struct Pivot {
    row: usize,
    column: usize,
    /// Monic, and ending at the column.
    reduced: ModPoly,
}

/// An echelon form of the rows modulo a prime, if they span the target there.
fn spanning_pivots(context: &Context, rows: &[Row], target: &Row, width: usize) -> Result<Option<Vec<Pivot>>> {
    context.reserve_integers(rows.len() as f64, 64.0 * width as f64)?;
    let ring = PolyRing::new(context, Primes::default().take_one());
    let images = ring.reduce_all(rows.iter().chain([target]).map(|row| row.coefficients))?;
    let mut pivots: Vec<Pivot> = Vec::new();
    for (index, (row, image)) in rows.iter().chain([target]).zip(images).enumerate() {
        let mut dense = vec![0.0; width];
        row.columns.iter().zip(image).for_each(|(&column, residue)| dense[column] = residue);
        dense.truncate(dense.iter().rposition(|&entry| entry != 0.0).map_or(0, |last| last + 1));
        while let Some(&leading) = dense.last() {
            context.check()?;
            let column = dense.len() - 1;
            match pivots.iter().find(|pivot| pivot.column == column) {
                Some(pivot) => dense = ring.add_multiple(dense, -leading, &pivot.reduced),
                None if index == rows.len() => return Ok(None),
                None => {
                    pivots.push(Pivot { row: index, column, reduced: ring.scale(dense, ring.field.inverse(leading)) });
                    break;
                }
            }
        }
    }
    Ok(Some(pivots))
}

/// For k equations in k + 1 unknowns, a solution whose last entry is nonzero, by Bareiss's elimination.
fn kernel_vector(context: &Context, mut matrix: Vec<Vec<Integer>>) -> Result<Option<Vec<Integer>>> {
    let (size, mut previous) = (matrix.len(), Integer::from(1));
    for column in 0..size {
        let Some(nonzero) = (column..size).find(|&i| !matrix[i][column].is_zero()) else { return Ok(None) };
        matrix.swap(column, nonzero);
        let pivot = matrix[column].clone();
        for (_, row) in matrix.iter_mut().enumerate().filter(|&(i, _)| i != column) {
            let factor = std::mem::take(&mut row[column]);
            for (entry, source) in row.iter_mut().zip(&pivot).skip(column + 1) {
                context.check()?;
                *entry *= &pivot[column];
                *entry -= &factor * source;
                entry.div_exact_mut(&previous);
            }
        }
        previous.clone_from(&pivot[column]);
    }
    Ok(Some(matrix.into_iter().map(|mut row| row.swap_remove(size)).chain([-previous]).collect()))
}
