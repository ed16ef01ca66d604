//! Quick proofs that a square system is finite: a curve of solutions would reach infinity.
//!
//! Forms have no common zero if their multiples span all forms of some degree, and a matrix of full rank modulo a
//! prime has full rank.

use std::collections::BTreeMap;

use crate::context::Context;
use crate::error::Result;
use crate::modular::{PolyRing, Primes, has_full_column_rank};
use crate::number::Random;
use crate::poly::SparsePoly;

/// Beyond this, the matrix takes too long to be worth trying.
const MOST_MONOMIALS: f64 = 5000.0;

/// Up to this, the matrix takes about a millisecond.
const FEW_MONOMIALS: f64 = 250.0;

/// Of the monomials up to its degree. An equation that is even in one variable has over half.
const DENSE_SHARE: f64 = 0.4;

type Monomial = Vec<u32>;

/// By any of the proofs; `false` proves nothing.
pub(super) fn is_plainly_finite(context: &Context, polys: &[SparsePoly]) -> Result<bool> {
    Ok(proves_no_solution_on_the_faces(context, polys)?
        || proves_no_solution_at_infinity(context, polys)?
        || proves_no_solution_on_a_plane(context, polys)?)
}

/// The same, but without large matrices for sparse equations: those mostly fail, and a Groebner basis is cheaper.
pub(crate) fn is_quickly_finite(context: &Context, polys: &[SparsePoly]) -> Result<bool> {
    let is_dense =
        |poly: &SparsePoly| DENSE_SHARE * monomials(polys.len() + 1, poly.total_degree()) <= poly.len() as f64;
    let is_small = macaulay_degree(polys).is_some_and(|degree| monomials(polys.len(), degree) <= FEW_MONOMIALS);
    if is_small || polys.iter().all(is_dense) {
        is_plainly_finite(context, polys)
    } else {
        proves_no_solution_on_the_faces(context, polys)
    }
}

/// How many have exactly this degree.
fn monomials(variables: usize, degree: usize) -> f64 {
    (1..variables).map(|i| (degree + i) as f64 / i as f64).product()
}

/// Macaulay's degree, unless its monomials are too many.
fn macaulay_degree(polys: &[SparsePoly]) -> Option<usize> {
    let degree = (polys.iter().map(SparsePoly::total_degree).sum::<usize>() + 1).saturating_sub(polys.len());
    (monomials(polys.len(), degree) <= MOST_MONOMIALS).then_some(degree)
}

/// A projective curve meets every hyperplane, so another will do when a few solutions are at infinity.
fn proves_no_solution_on_a_plane(context: &Context, polys: &[SparsePoly]) -> Result<bool> {
    /// Wide enough that a solution seldom lies on the plane.
    const WEIGHTS: u32 = 1000;
    if macaulay_degree(polys).is_none() {
        return Ok(false);
    }
    let (n, mut random, mut forms) = (polys.len(), Random::new(0), Vec::new());
    let plane = SparsePoly::linear(&(0..n).map(|_| random.within(WEIGHTS).into()).collect::<Vec<_>>());
    for poly in polys {
        let mut form = SparsePoly::zero(n);
        for degree in 0..=poly.total_degree() {
            let own = poly.terms().filter(|(row, _)| row.iter().sum::<u32>() as usize == degree);
            let parts =
                [form.product(context, &plane)?, SparsePoly::from_terms(n, own.map(|(row, c)| (row, c.clone())))];
            form = SparsePoly::combination(n, parts.iter().map(|part| (1.into(), part)));
        }
        forms.push(form);
    }
    proves_no_solution_at_infinity(context, &forms)
}

/// Whether the leading forms are proven to have no common zero in projective space. Macaulay's degree suffices.
pub(crate) fn proves_no_solution_at_infinity(context: &Context, polys: &[SparsePoly]) -> Result<bool> {
    let (n, degrees) = (polys.len(), polys.iter().map(SparsePoly::total_degree).collect::<Vec<_>>());
    let Some(degree) = macaulay_degree(polys).filter(|_| !degrees.contains(&0)) else { return Ok(false) };
    let mut multiples: Vec<_> =
        (0..n).flat_map(|i| of_total_degree(n, degree - degrees[i]).into_iter().map(move |m| (i, m))).collect();
    // Macaulay's square matrix comes first: it almost always has the full rank by itself.
    multiples.sort_by_key(|(i, multiplier)| (0..*i).any(|j| multiplier[j] as usize >= degrees[j]));
    let is_leading = |i: usize, row: &[u32]| row.iter().sum::<u32>() as usize == degrees[i];
    spans(context, polys, is_leading, &multiples, of_total_degree(n, degree))
}

/// The same in a product of projective lines, which suits tensor-product input: on the face where one variable is
/// infinite, the coefficients of its highest powers must have no common zero.
fn proves_no_solution_on_the_faces(context: &Context, polys: &[SparsePoly]) -> Result<bool> {
    let n = polys.len();
    let degrees: Vec<Vec<usize>> = polys.iter().map(|poly| (0..n).map(|j| poly.degree(j)).collect()).collect();
    // Without the corner monomials the proof fails as a rule, and failing costs most.
    if polys.iter().zip(&degrees).any(|(poly, own)| poly.total_degree() < own.iter().sum::<usize>()) {
        return Ok(false);
    }
    let sides: Vec<usize> = (0..n).map(|j| degrees.iter().map(|own| own[j]).sum::<usize>() + 1).collect();
    for face in 0..n {
        if (0..n).filter(|&j| j != face).map(|j| sides[j] as f64).product::<f64>() > MOST_MONOMIALS {
            return Ok(false);
        }
        // The face's own exponent is the same throughout: each multiplier makes it up to the last value of its side.
        let room = |less: &[usize]| {
            in_box((0..n).map(|j| (if j == face { sides[j] - 1 - less[j] } else { 0 }, sides[j] - less[j])))
        };
        let multiples: Vec<_> = (0..n).flat_map(|i| room(&degrees[i]).into_iter().map(move |m| (i, m))).collect();
        if !spans(context, polys, |i, row| row[face] as usize == degrees[i][face], &multiples, room(&vec![0; n]))? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Whether the `multiples`, each a polynomial's index and a multiplier for its terms that `is_leading` picks, span
/// the `monomials`, which include all of theirs.
fn spans(
    context: &Context,
    polys: &[SparsePoly],
    is_leading: impl Fn(usize, &[u32]) -> bool,
    multiples: &[(usize, Monomial)],
    monomials: Vec<Monomial>,
) -> Result<bool> {
    let ring = PolyRing::new(context, Primes::default().take_one());
    let columns: BTreeMap<Monomial, usize> = monomials.into_iter().zip(0..).collect();
    let residues = ring.reduce_all(polys.iter().map(SparsePoly::coefficients))?;
    let mut product = vec![0; polys.len()];
    let rows = multiples.iter().map(|(i, multiplier)| {
        let mut row = vec![0.0; columns.len()];
        for ((monomial, _), &residue) in
            polys[*i].terms().zip(&residues[*i]).filter(|((monomial, _), _)| is_leading(*i, monomial))
        {
            product.iter_mut().zip(monomial.iter().zip(multiplier)).for_each(|(sum, (a, b))| *sum = a + b);
            row[columns[&product]] = residue;
        }
        row
    });
    has_full_column_rank(ring, columns.len(), rows)
}

/// Falling lexicographically.
fn of_total_degree(variables: usize, degree: usize) -> Vec<Monomial> {
    let mut rows = vec![vec![degree as u32]];
    for _ in 1..variables {
        let share = |row: Monomial| {
            let (&rest, head) = row.split_last().unwrap_or((&0, &[]));
            (0..=rest).map(|passed| [head, &[rest - passed, passed]].concat()).collect::<Vec<_>>()
        };
        rows = rows.into_iter().flat_map(share).collect();
    }
    rows
}

/// Those with each exponent in its half-open range.
fn in_box(ranges: impl Iterator<Item = (usize, usize)>) -> Vec<Monomial> {
    ranges.fold(vec![Vec::new()], |rows, (start, end)| {
        rows.iter().flat_map(|row| (start..end).map(move |e| [&row[..], &[e as u32]].concat())).collect()
    })
}
