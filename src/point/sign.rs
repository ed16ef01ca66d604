//! The sign of a polynomial at a point.

use std::cmp::Ordering;

use rug::Integer;

use super::rung::{accuracy, evaluate_over};
use super::{Point, Source};
use crate::context::Context;
use crate::elimination::{Position, Sturm};
use crate::error::{Error, Result};
use crate::number::{Interval, Magnitude};
use crate::poly::{BiPoly, Polynomial, SparsePoly, UniPoly};
use crate::roots::Algebraic;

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
            Source::Simple(equations) | Source::Solution(_, equations) => {
                equations.variables().require_same(poly.variables())
            }
            Source::Free(_, _, Some(variables)) => variables.require_same(poly.variables()),
            Source::Free(..) if count == self.dimension() => Ok(()),
            Source::Free(..) => Err(Error::invalid(format!(
                "mismatched variables: {count} for a point with {} coordinates",
                self.dimension()
            ))),
        }
    }

    /// Doubles, then balls on ever finer boxes. A ball that shrinks below the least nonzero value that the point's
    /// height allows proves a zero.
    pub(crate) fn sign(&self, context: &Context, poly: &SparsePoly) -> Result<Ordering> {
        if poly.is_constant() {
            return Ok(poly.leading_sign());
        }
        if let Some(sign) = poly.sign_in_doubles(self.doubles()) {
            return Ok(sign);
        }
        if self.equations().is_some_and(|equations| equations.polys().any(|equation| equation.is_proportional_to(poly)))
        {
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
        let height = match &self.shared.source {
            Source::Simple(equations) | Source::Solution(_, equations) => equations.height(context)?,
            Source::Free(_, height, _) => height,
        };
        let (least, mut level) = (Magnitude::power_of_two(-height.zero_bits(poly)), 1);
        loop {
            context.report("refining for a sign", level, 0)?;
            let sides = &self.rung(context, level)?.sides;
            // An exact point never narrows, so the precision also grows with the level.
            let bits = if sides.iter().all(Interval::is_point) { 64 << level.min(40) } else { accuracy(sides) };
            let value = evaluate_over(context, sides, bits).evaluate(poly)?;
            if let Some(sign) = value.sign() {
                return Ok(sign);
            }
            if value.magnitude() < least {
                return Ok(Ordering::Equal);
            }
            level += 1;
        }
    }
}

/// The sign of one polynomial `F` at pairs of algebraic numbers (Emiris and Tsigaridas, Algorithm 1).
///
/// If `A` defines x, the Cauchy index of `F(z, y) / A(z)` over the isolating interval of x is the sign of `F A'` there.
pub(crate) struct PairSigns {
    /// As a polynomial in x over y.
    poly: BiPoly,
    sequences: Vec<(UniPoly, Sturm)>,
}

impl PairSigns {
    pub fn new(context: &Context, poly: &SparsePoly) -> Result<Self> {
        Ok(Self { poly: BiPoly::from_sparse(context, poly, 0)?, sequences: Vec::new() })
    }

    pub fn sign(&mut self, context: &Context, x: &Algebraic, y: &Algebraic) -> Result<Ordering> {
        let Interval { lower, upper } = x.at_level(context, 0)?;
        if lower == upper {
            return y.sign(context, &BiPoly::at_dyadic(context, self.poly.rows(), &lower)?);
        }
        let index = self.sequences.iter().position(|(known, _)| known == x.poly()).unwrap_or(self.sequences.len());
        if index == self.sequences.len() {
            // A positive factor lifts the degree of `A` above that of `F`, and changes no sign.
            let shortfall = (self.poly.degree() + 1).saturating_sub(x.poly().degree()).next_multiple_of(2);
            let raised = x.poly().clone().plus_multiple(Integer::ONE, shortfall, x.poly());
            let rows = raised.into_coefficients().into_iter().map(UniPoly::constant).collect();
            self.sequences.push((
                x.poly().clone(),
                Sturm::new(BiPoly::new(rows).without_integer_content(context)?, self.poly.clone()),
            ));
        }
        let rise = x.poly().sign_at(context, &upper)? as i64;
        let cauchy_index =
            self.sequences[index].1.cauchy_index(context, y, [Position::At(lower), Position::At(upper)])?;
        Ok((cauchy_index * rise).cmp(&0))
    }
}

impl Algebraic {
    /// The exact sign of a polynomial in two variables at `(x, y)`, by the Sturm sequences of Emiris and Tsigaridas.
    /// [`Point::sign_of`] gives the same answer, and as a rule much sooner.
    pub fn sign_at_pair(context: &Context, poly: &Polynomial, x: &Self, y: &Self) -> Result<Ordering> {
        context.call(|| match poly.variables().count() {
            2 => PairSigns::new(context, poly.numerator())?.sign(context, x, y),
            count => Err(Error::invalid(format!("the sign at a pair needs two variables, not {count}"))),
        })
    }
}
