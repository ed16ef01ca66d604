//! Splitting the complex solutions by whether a polynomial vanishes (Bouzidi et al., section 5.3).
//!
//! Substituting a branch into `F` multiplies degree and height by the degree of `F`. Instead, over the roots of a
//! factor, `F` is replaced by its gcd with one of the curves: that has the same zeros on the curve, is linear in y as a
//! rule, and is a subresultant, so no larger than the branch itself.

use std::sync::Arc;

use super::chain::{Chain, OverField, OverIntegers};
use super::parametrisation::{Branch, Parametrisation};
use crate::context::Context;
use crate::error::Result;
use crate::modular::{PolyRing, Primes};
use crate::poly::{BiPoly, GcdDomain, Pair, SparsePoly, UniPoly};

/// Up to this degree in y, substituting the branch costs less than a chain of subresultants.
const MOST_DEGREE_TO_SUBSTITUTE: usize = 2;

/// So it does for an ordinate of up to this many terms, as those of lines and conics are.
const SHORT_ORDINATE: usize = 3;

impl Parametrisation {
    /// The radicals of the solutions where `poly` vanishes, and of the others. Each part of a branch shares its ordinate.
    pub fn split(&self, context: &Context, poly: &SparsePoly) -> Result<[Self; 2]> {
        let sheared = BiPoly::from_sparse(context, poly, 1)?.sheared(context, self.form)?;
        let mut rest = Vec::new();
        let mut open = self.screen(context, &sheared, self.branches.clone(), &mut rest)?;

        let mut vanishing = Vec::new();
        if let Some(cofactor) = self.cofactor_in_jacobian(poly) {
            let cofactor = BiPoly::from_sparse(context, &cofactor, 1)?.sheared(context, self.form)?;
            let multiple = open.extract_if(.., |branch| branch.multiplicity > 1).collect();
            open.extend(self.screen(context, &cofactor, multiple, &mut vanishing)?);
        }
        for (branch, reduced) in self.reduce(context, &sheared, open, &mut rest)? {
            let along = reduced.at_fraction(context, &branch.ordinate[0], &branch.ordinate[1])?;
            let [zero, nonzero, _] = branch.factor.gcd_and_cofactors(context, &along)?;
            vanishing.extend(part_of(&branch, zero));
            rest.extend(part_of(&branch, nonzero));
        }
        Ok([vanishing, rest].map(|mut branches| {
            branches.iter_mut().for_each(|branch| branch.multiplicity = 1);
            Self { branches, resultant: None, is_radical: true, ..self.clone() }
        }))
    }

    /// Moves to `nonzero` the branches on which one prime proves that `poly` has no zero, and returns the others. At a
    /// zero its resultant with either curve vanishes, and a common factor survives a prime that keeps the degree.
    fn screen(
        &self,
        context: &Context,
        poly: &BiPoly,
        mut open: Vec<Branch>,
        nonzero: &mut Vec<Branch>,
    ) -> Result<Vec<Branch>> {
        let ring = PolyRing::new(context, Primes::default().take_one());
        for curve in [&self.sheared.q, &self.sheared.p] {
            // Two polynomials without y have the resultant 1, which is not in their ideal.
            if open.is_empty() || poly.is_zero() || curve.degree() + poly.degree() == 0 {
                continue;
            }
            let Some(operands) = OverField::new(ring, &Pair::new(curve.clone(), poly.clone()))? else { continue };
            let resultant = Chain::new(operands).resultant()?.clone();
            if resultant.is_empty() {
                continue;
            }
            for branch in std::mem::take(&mut open) {
                let factor = ring.reduce_all([branch.factor.coefficients()].into_iter())?.swap_remove(0);
                let is_coprime = factor.len() == branch.factor.len() && ring.gcd(resultant.clone(), factor)?.len() == 1;
                if is_coprime { nonzero.push(branch) } else { open.push(branch) }
            }
            break;
        }
        Ok(open)
    }

    /// A `W` such that the Jacobian determinant is a multiple of `W * poly` at the solutions. It vanishes at a
    /// multiple solution, so `poly` does unless `W` does. This holds for `f_x` on `f = f_y = 0`, and the like.
    fn cofactor_in_jacobian(&self, poly: &SparsePoly) -> Option<SparsePoly> {
        if self.branches.iter().all(|branch| branch.multiplicity == 1) {
            return None;
        }
        let [p, q] = self.curves.each_ref().map(|curve| curve.to_sparse(2));
        for (curve, slope) in [(&p, &q), (&q, &p)] {
            for variable in 0..2 {
                if slope.is_derivative_of(curve, variable) && poly.is_derivative_of(curve, 1 - variable) {
                    return Some(slope.derivative(variable));
                }
            }
        }
        None
    }

    /// Cuts the branches into parts, each with a polynomial of low degree in y that vanishes on it just where `poly`
    /// does. Parts off the resultant go to `nonzero`. The curves' leading coefficients are coprime, so at each root one
    /// curve keeps its degree, as the subresultants require.
    fn reduce(
        &self,
        context: &Context,
        poly: &BiPoly,
        mut open: Vec<Branch>,
        nonzero: &mut Vec<Branch>,
    ) -> Result<Vec<(Branch, BiPoly)>> {
        let is_direct = |branch: &mut Branch| {
            poly.degree() <= MOST_DEGREE_TO_SUBSTITUTE || branch.ordinate.iter().all(|own| own.len() <= SHORT_ORDINATE)
        };
        let mut parts: Vec<_> = open.extract_if(.., is_direct).map(|branch| (branch, poly.clone())).collect();
        for curve in [&self.sheared.q, &self.sheared.p] {
            let pair = Pair::new(curve.clone(), poly.clone());
            let mut chain = Chain::new(OverIntegers(context, &pair));
            for branch in std::mem::take(&mut open) {
                let [degree_lost, degree_kept, _] = branch.factor.gcd_and_cofactors(context, &curve.leading())?;
                open.extend(part_of(&branch, degree_lost));
                if degree_kept.degree() == 0 {
                    continue;
                }
                let [shared, apart, _] = degree_kept.gcd_and_cofactors(context, chain.resultant_with_first()?)?;
                nonzero.extend(part_of(&branch, apart));
                for fibres in chain.fibres(shared)? {
                    parts.extend(part_of(&branch, fibres.base).map(|part| (part, BiPoly::new(fibres.gcd))));
                }
            }
        }
        Ok(parts)
    }
}

/// The solutions of a branch at the roots of a primitive divisor of its factor, unless there are none.
fn part_of(branch: &Branch, divisor: UniPoly) -> Option<Branch> {
    match divisor.degree() {
        0 => None,
        degree if degree == branch.factor.degree() => Some(branch.clone()),
        _ => Some(Branch { factor: Arc::new(divisor), ..branch.clone() }),
    }
}
