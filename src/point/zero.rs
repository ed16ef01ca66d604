//! Proofs that a polynomial is zero at a solution.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Integer;

use super::exact::Exact;
use super::{Point, Source};
use crate::context::Context;
use crate::elimination::{Branch, Equations, Vanishing};
use crate::error::{Error, Result};
use crate::number::{Ball, Interval};
use crate::poly::{BiPoly, GcdDomain, SparsePoly, UniPoly};
use crate::roots::{Algebraic, roots_of_square_free};

/// The accuracy at which a shortcut that needs a strict inequality gives way to the general proof.
pub(super) const SHORTCUT_BITS: i64 = 100;

impl Point {
    /// Proofs that spare the system's resultant; `false` proves nothing.
    pub(super) fn is_zero_by_structure(
        &self,
        context: &Context,
        equations: &Equations,
        vanishing: &Vanishing,
    ) -> Result<bool> {
        let Source::Simple(_) = self.shared.source else { return Ok(false) };
        if self.is_zero_by_symmetry(context, &vanishing.poly)? {
            return Ok(true);
        }
        if self.dimension() > 2 {
            return Ok(false);
        }
        if self.is_on_line(context, equations, &vanishing.poly)? {
            return Ok(true);
        }
        for cofactor in vanishing.cofactors(context, equations.curves(context)?)? {
            if self.sign_by_refining(context, cofactor, |bits, _| bits >= SHORTCUT_BITS)?.is_some_and(Ordering::is_ne) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// For a line: its common points with the curves are the roots of one gcd in one variable, and one that lies in the
    /// box is this point.
    fn is_on_line(&self, context: &Context, equations: &Equations, line: &SparsePoly) -> Result<bool> {
        if line.total_degree() != 1 {
            return Ok(false);
        }
        let main = usize::from(line.degree(1) == 1);
        let dense = BiPoly::from_sparse(context, line, main)?;
        let fraction = [dense.rows()[0].scaled(Integer::NEG_ONE), dense.leading()];
        let mut common = UniPoly::default();
        for curve in equations.dense(context, main)? {
            common = common.gcd(context, &curve.at_fraction(context, &fraction[0], &fraction[1])?)?;
        }
        let identity = [UniPoly::new(vec![0.into(), 1.into()]), UniPoly::constant(1)];
        let mut fractions = [Arc::new(identity), Arc::new(fraction)];
        fractions.swap(main, 1);
        for t in roots_of_square_free(context, Arc::new(common.square_free_part(context)?.primitive(context)?))? {
            if self.is_only_solution_around(&Exact::of_quotients(&t, &fractions).sides(context, SHORTCUT_BITS)?) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether these sides lie in a box where this point is known to be the only solution.
    pub(super) fn is_only_solution_around(&self, sides: &[Interval]) -> bool {
        let holds = |(outer, side): (&Interval, &Interval)| outer.lower <= side.lower && side.upper <= outer.upper;
        matches!(self.shared.source, Source::Simple(_)) && self.rung_of_doubles().sides.iter().zip(sides).all(holds)
    }

    /// Whether two points of one dimension are equal. A solution in a box that holds only one is that one, and those
    /// zeros are proven once for all conjugates, where coordinates would take two projections of each system.
    pub(crate) fn is_same_as(&self, context: &Context, other: &Self) -> Result<bool> {
        if let Source::Simple(equations) = &other.shared.source
            && other.is_only_solution_around(&self.rung(context, 1)?.sides)
        {
            return equations.polys().try_fold(true, |all, poly| Ok(all && self.sign(context, poly)?.is_eq()));
        }
        Ok(self.compare(context, other)?.is_eq())
    }

    fn branch(&self) -> Option<(&Algebraic, &Arc<[UniPoly; 2]>)> {
        match &self.shared.source {
            Source::Solution(exact, _) => exact.branch(),
            _ => None,
        }
    }

    /// Whether a solution of the square system solves its surplus equations too.
    pub(crate) fn solves_surplus(&self, context: &Context, equations: &Equations) -> Result<bool> {
        if self.branch().is_some_and(|(t, _)| equations.has_selected(t.poly())) {
            return Ok(true);
        }
        let follows = |own: &Equations| {
            equations.surplus().try_fold(true, |all, poly| Ok::<_, Error>(all && own.has_consequence(context, poly)?))
        };
        if self.equations().map_or(Ok(false), |own| follows(own))? {
            return Ok(true);
        }
        if equations.surplus().any(|poly| poly.sign_in_doubles(self.doubles()).is_some()) {
            return Ok(false);
        }
        for poly in equations.surplus() {
            if self.sign(context, poly)?.is_ne() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// In the plane. The separating form's value here is a root of exactly one factor of the split, so evaluation rules
    /// out the others in the end.
    pub(super) fn is_in_vanishing_part(
        &self,
        context: &Context,
        equations: &Equations,
        vanishing: &Vanishing,
    ) -> Result<bool> {
        let parts = equations.split(context, vanishing)?;
        let mut possible: [Vec<&Branch>; 2] = parts.each_ref().map(|part| part.branches.iter().collect());
        let mut root = None;
        if let Some((t, ordinate)) = self.branch() {
            let is_own = |branch: &&Branch| Arc::ptr_eq(&branch.ordinate, ordinate);
            if possible.iter().flatten().any(is_own) {
                possible.iter_mut().for_each(|branches| branches.retain(is_own));
                root = Some(t);
            }
        }
        let mut bits = 48;
        while possible.iter().all(|branches| !branches.is_empty()) {
            let (t, precision) = match root {
                Some(t) => ball_and_precision(&t.within(context, bits)?, bits),
                None => self.form_value(context, parts[0].form, equations.is_cheaper_exchanged(), bits)?,
            };
            for branches in &mut possible {
                for branch in std::mem::take(branches) {
                    if !branch.factor.evaluate(context, &t, precision)?.excludes_zero() {
                        branches.push(branch);
                    }
                }
            }
            bits *= 2;
        }
        match possible.each_ref().map(Vec::is_empty) {
            [true, true] => Err(Error::internal("a solution is on no branch")),
            [is_nonzero, _] => Ok(!is_nonzero),
        }
    }

    /// `x + form * y`, or `y + form * x`, from sides narrower than `2^-bits`, and the precision that this is worth.
    pub(crate) fn form_value(&self, context: &Context, form: i64, exchanged: bool, bits: i64) -> Result<(Ball, i64)> {
        let (rung, first) = (self.within(context, bits)?, usize::from(exchanged));
        let [(x, for_x), (y, for_y)] = [first, 1 - first].map(|j| ball_and_precision(&rung.sides[j], bits));
        let (mut value, precision) = (y.times_integer(&form.into()), for_x.max(for_y));
        value.add(&x, precision);
        Ok((value, precision))
    }
}

fn ball_and_precision(interval: &Interval, bits: i64) -> (Ball, i64) {
    (interval.to_ball(), interval.accuracy().min(2 * bits) + interval.top().max(0) + 64)
}
