//! A quick proof that a square system is finite.

use std::collections::BTreeMap;

use crate::context::Context;
use crate::error::Result;
use crate::modular::{PolyRing, Primes, has_full_column_rank};
use crate::poly::SparsePoly;

/// Beyond this, elimination is the cheaper proof.
const MOST_MONOMIALS: f64 = 4000.0;

/// Whether the leading forms are proven to have no common zero; a curve of solutions would have one at infinity.
///
/// They have none if their multiples span all forms of some degree (Macaulay's degree suffices), and a matrix of
/// full rank modulo a prime has full rank.
pub(crate) fn proves_no_solution_at_infinity(context: &Context, polys: &[SparsePoly]) -> Result<bool> {
    let (n, degrees) = (polys.len(), polys.iter().map(SparsePoly::total_degree).collect::<Vec<_>>());
    let degree = (degrees.iter().sum::<usize>() + 1).saturating_sub(n);
    if degrees.contains(&0) || (1..n).map(|i| (degree + i) as f64 / i as f64).product::<f64>() > MOST_MONOMIALS {
        return Ok(false);
    }
    let ring = PolyRing::new(context, Primes::default().take_one());
    let columns: BTreeMap<Vec<u32>, usize> = monomials(n, degree).into_iter().zip(0..).collect();
    let residues = ring.reduce_all(polys.iter().map(SparsePoly::coefficients))?;
    let mut rows = Vec::new();
    for (i, (poly, residues)) in polys.iter().zip(&residues).enumerate() {
        let leading = |(row, _): &(&[u32], f64)| row.iter().sum::<u32>() as usize == degrees[i];
        let form: Vec<_> = poly.terms().map(|(row, _)| row).zip(residues.iter().copied()).filter(leading).collect();
        // Macaulay's square matrix comes first: it almost always has the full rank by itself.
        let is_spare = |multiplier: &[u32]| (0..i).any(|j| multiplier[j] as usize >= degrees[j]);
        rows.extend(monomials(n, degree - degrees[i]).into_iter().map(|m| (is_spare(&m), m, form.clone())));
    }
    rows.sort_by_key(|&(spare, ..)| spare);
    let mut product = vec![0; n];
    let dense = rows.into_iter().map(|(_, multiplier, form)| {
        let mut row = vec![0.0; columns.len()];
        for (monomial, residue) in form {
            product.iter_mut().zip(monomial.iter().zip(&multiplier)).for_each(|(sum, (a, b))| *sum = a + b);
            row[columns[&product]] = residue;
        }
        row
    });
    has_full_column_rank(ring, columns.len(), dense)
}

/// The exponents of total degree exactly `degree`, falling lexicographically.
fn monomials(variables: usize, degree: usize) -> Vec<Vec<u32>> {
    let mut rows = vec![vec![degree as u32]];
    for _ in 1..variables {
        let share = |row: Vec<u32>| {
            let (&rest, head) = row.split_last().unwrap_or((&0, &[]));
            (0..=rest).map(|passed| [head, &[rest - passed, passed]].concat()).collect::<Vec<_>>()
        };
        rows = rows.into_iter().flat_map(share).collect();
    }
    rows
}
