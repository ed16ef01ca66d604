//! The sign of a polynomial at a point.

use std::cmp::Ordering;

use super::rung::{accuracy, evaluate_over};
use super::{Point, Source};
use crate::context::Context;
use crate::elimination::{Height, SolutionSet};
use crate::error::{Error, Result};
use crate::number::{Ball, Interval, Magnitude};
use crate::poly::{Polynomial, SparsePoly, UniPoly};

/// With twice the bits of the coefficients, the accuracy past which a value is seldom anything but zero.
const BITS_BEFORE_ALGEBRA: i64 = 80;

/// Beyond the plane, Newton's method reaches this accuracy sooner than a Groebner basis is lifted.
const MOST_BITS_BY_HEIGHT: i64 = 10_000;

impl Point {
    /// The exact sign of a polynomial in the point's variables.
    pub fn sign_of(&self, context: &Context, poly: &Polynomial) -> Result<Ordering> {
        context.call(|| {
            self.require_variables_of(poly)?;
            self.sign(context, poly.numerator())
        })
    }

    pub(crate) fn require_variables_of(&self, poly: &Polynomial) -> Result<()> {
        let count = poly.variables().count();
        match &self.shared.source {
            Source::Simple(equations) | Source::Rational(equations) | Source::Solution(_, equations) => {
                equations.variables().require_same(poly.variables())
            }
            Source::Represented(own) => own.set.variables.require_same(poly.variables()),
            Source::Free(_, _, Some(variables)) => variables.require_same(poly.variables()),
            Source::Free(..) if count == self.dimension() => Ok(()),
            Source::Free(..) => Err(Error::invalid(format!(
                "mismatched variables: {count} for a point with {} coordinates",
                self.dimension()
            ))),
        }
    }

    /// Doubles, then the cheap proofs of a zero, then a little refinement, and only then the dear proofs.
    pub(crate) fn sign(&self, context: &Context, poly: &SparsePoly) -> Result<Ordering> {
        if poly.is_constant() {
            return Ok(poly.leading_sign());
        }
        if let Some(sign) = poly.sign_in_doubles(self.doubles()) {
            return Ok(sign);
        }
        if self.equations().map_or(Ok(false), |equations| equations.has_consequence(context, poly))? {
            return Ok(Ordering::Equal);
        }
        if let Some(coordinates) = self.rational(context)? {
            return Ok(super::rational::value_at(context, poly, coordinates)?.cmp0());
        }
        let mut occurring = (0..self.dimension()).filter(|&j| poly.degree(j) > 0);
        if let (Some(only), None) = (occurring.next(), occurring.next())
            && let Some(root) = self.root(only)
        {
            return root.sign(context, &UniPoly::from_sparse(poly, only));
        }
        let equations = match &self.shared.source {
            Source::Represented(own) => return self.sign_in_set(context, poly, &own.set),
            Source::Free(_, height, _) => return self.sign_by_height(context, poly, height),
            Source::Simple(equations) | Source::Rational(equations) | Source::Solution(_, equations) => equations,
        };
        let vanishing = equations.vanishing(poly);
        if vanishing.is_combination(context, equations.polys())? {
            return Ok(Ordering::Equal);
        }
        if !vanishing.is_split() {
            if let Some(sign) = self.sign_unless_small(context, poly)? {
                return Ok(sign);
            }
            if self.is_zero_by_structure(context, equations, &vanishing)? {
                return Ok(Ordering::Equal);
            }
        }
        if self.dimension() > 2 {
            let height = equations.height();
            if height.zero_bits(poly) > MOST_BITS_BY_HEIGHT && equations.looks_finite(context)? {
                let set = equations.solution_set(context)?;
                if set.zeros.variables() == self.dimension() {
                    return self.sign_in_set(context, poly, set);
                }
            }
            return self.sign_by_height(context, poly, height);
        }
        if self.is_in_vanishing_part(context, equations, &vanishing)? {
            return Ok(Ordering::Equal);
        }
        self.nonzero_sign(context, poly)
    }

    /// At one of the set's solutions. Which of them are zeros is found once for all.
    fn sign_in_set(&self, context: &Context, poly: &SparsePoly, set: &SolutionSet) -> Result<Ordering> {
        let vanishing = set.vanishing(poly);
        if vanishing.is_combination(context, set.equations())? {
            return Ok(Ordering::Equal);
        }
        if !vanishing.is_split()
            && let Some(sign) = self.sign_unless_small(context, poly)?
        {
            return Ok(sign);
        }
        if self.is_zero_in(context, set, &vanishing)? { Ok(Ordering::Equal) } else { self.nonzero_sign(context, poly) }
    }

    fn sign_unless_small(&self, context: &Context, poly: &SparsePoly) -> Result<Option<Ordering>> {
        let patience = BITS_BEFORE_ALGEBRA + 2 * poly.max_bits() as i64;
        self.sign_by_refining(context, poly, |bits, _| bits >= patience)
    }

    fn nonzero_sign(&self, context: &Context, poly: &SparsePoly) -> Result<Ordering> {
        self.sign_by_refining(context, poly, |_, _| false)?.ok_or_else(|| Error::internal("a sign was lost"))
    }

    /// A ball that shrinks below the least nonzero value that the point's height allows proves a zero.
    fn sign_by_height(&self, context: &Context, poly: &SparsePoly, height: &Height) -> Result<Ordering> {
        let least = Magnitude::power_of_two(-height.zero_bits(poly));
        Ok(self.sign_by_refining(context, poly, |_, value| value.magnitude() < least)?.unwrap_or(Ordering::Equal))
    }

    /// Evaluates on ever finer boxes, until the sign shows or `is_enough(bits, value)`.
    pub(super) fn sign_by_refining(
        &self,
        context: &Context,
        poly: &SparsePoly,
        is_enough: impl Fn(i64, &Ball) -> bool,
    ) -> Result<Option<Ordering>> {
        let mut level = 0;
        loop {
            context.report("refining for a sign", level, 0)?;
            let sides = &self.rung(context, level)?.sides;
            // An exact point never narrows, so the precision also grows with the level.
            let bits = if sides.iter().all(Interval::is_point) { 64 << level.min(40) } else { accuracy(sides) };
            let value = evaluate_over(context, sides, bits).evaluate(poly)?;
            if value.sign().is_some() || is_enough(bits, &value) {
                return Ok(value.sign());
            }
            level += 1;
        }
    }
}
