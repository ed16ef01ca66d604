//! The exact order of two quotients of polynomials at algebraic points, which decides ties between distances.

use std::cmp::Ordering;

use rug::Rational;

use super::forms::{at_rational, combined, cross, dense, embedded, side, slope};
use super::unit_roots::as_rational;
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::Node;
use crate::number::{Dyadic, Interval};
use crate::point::{Point, evaluate_over};
use crate::poly::{GcdDomain, SparsePoly, UniPoly};
use crate::roots::{Algebraic, index_of_root, real_roots};

/// A quotient at algebraic arguments, with those that are rational put in.
pub(super) struct Value {
    fraction: [SparsePoly; 2],
    arguments: [Algebraic; 2],
    irrational: Vec<usize>,
}

/// `1 - number`.
fn reflected(context: &Context, number: &Algebraic) -> Result<Algebraic> {
    let turned =
        embedded(&number.poly().to_sparse(), 2, &[0]).substitute(context, 0, &side(0, 1).scaled(&(-1).into()))?;
    let (roots, one) = (real_roots(context, &UniPoly::from_sparse(&turned, 0))?, Dyadic::power_of_two(0));
    let enclosure =
        |level| number.at_level(context, level).map(|x| Interval::between(&one - &x.lower, &one - &x.upper));
    Ok(roots[index_of_root(context, &roots, enclosure)?].0.clone())
}

impl Value {
    /// The denominator is positive there. If both arguments are irrational, the quotient is stationary there.
    pub fn new(context: &Context, mut fraction: [SparsePoly; 2], arguments: [Algebraic; 2]) -> Result<Self> {
        let mut irrational = Vec::new();
        for (axis, argument) in arguments.iter().enumerate() {
            let degree = fraction[0].degree(axis).max(fraction[1].degree(axis));
            match as_rational(context, argument)? {
                Some(value) => fraction = fraction.map(|poly| at_rational(&poly, axis, &value, degree)),
                None if degree > 0 => irrational.push(axis),
                None => {}
            }
        }
        Ok(Self { fraction, arguments, irrational })
    }

    /// Whether a symmetry of the square turns the one quotient and its arguments into the other, which is how most ties
    /// arise.
    fn mirrors(&self, context: &Context, other: &Self) -> Result<bool> {
        if self.irrational.is_empty() || self.irrational.len() != other.irrational.len() {
            return Ok(false);
        }
        let rough = |number: &Algebraic| number.within(context, 60).map(|x| x.to_f64_bounds()[0]);
        'symmetries: for symmetry in 0..8 {
            let (source, is_flipped) = (|axis: usize| axis ^ symmetry >> 2, |axis: usize| symmetry >> axis & 1 == 1);
            let mut fraction = other.fraction.each_ref().map(|poly| poly.reordered(&[source(0), source(1)]));
            for &axis in &self.irrational {
                let (mine, theirs) = (rough(&self.arguments[axis])?, rough(&other.arguments[source(axis)])?);
                if !Node::may_agree(mine, if is_flipped(axis) { 1.0 - theirs } else { theirs }) {
                    continue 'symmetries;
                }
                for poly in fraction.iter_mut().filter(|_| is_flipped(axis)) {
                    *poly = poly.substitute(context, axis, &side(axis, 1).scaled(&(-1).into()))?;
                }
            }
            if !cross(context, [&self.fraction[0], &fraction[1], &fraction[0], &self.fraction[1]])?.is_zero() {
                continue;
            }
            for &axis in &self.irrational {
                let theirs = &other.arguments[source(axis)];
                let theirs = if is_flipped(axis) { reflected(context, theirs)? } else { theirs.clone() };
                if self.arguments[axis].compare(context, &theirs)?.is_ne() {
                    continue 'symmetries;
                }
            }
            return Ok(true);
        }
        Ok(false)
    }

    /// A polynomial in one argument and the value that vanishes here, and not for all values; and that argument.
    fn relation(&self, context: &Context) -> Result<Option<(SparsePoly, usize)>> {
        let [top, bottom] = self.fraction.each_ref().map(|poly| embedded(poly, 3, &[0, 1]));
        let level = combined(1, &top, -1, &bottom.product(context, &SparsePoly::variable(3, 2))?);
        if let [only] = self.irrational[..] {
            return Ok(Some((level.reordered(&[only, 2]), only)));
        }
        for (kept, gone) in [(0, 1), (1, 0)] {
            let stationary = dense(context, &slope(context, &self.fraction[0], &self.fraction[1], gone)?)?;
            if stationary.is_zero() {
                continue;
            }
            // The weight is not zero here, so its factors can go.
            let [_, stationary, _] = stationary.gcd_and_cofactors(context, &dense(context, &self.fraction[1])?)?;
            let relation = level.resultant(context, &embedded(&stationary.to_sparse(2), 3, &[0, 1]), gone)?;
            let relation = relation.reordered(&[kept, 2]);
            if self.arguments[kept].sign(context, &dense(context, &relation)?.content(context)?)?.is_ne() {
                return Ok(Some((relation, kept)));
            }
        }
        Ok(None)
    }

    /// The value as a root of a resultant, unless those vanish as a whole.
    fn number(&self, context: &Context) -> Result<Option<Algebraic>> {
        if self.irrational.is_empty() {
            let [top, bottom] = self.fraction.each_ref().map(|poly| UniPoly::from_sparse(poly, 0));
            return Ok(Some(Algebraic::from_rational(&Rational::from((top.leading(), bottom.leading())))));
        }
        let Some((relation, axis)) = self.relation(context)? else { return Ok(None) };
        let [_, own, _] =
            self.arguments[axis].poly().gcd_and_cofactors(context, &dense(context, &relation)?.content(context)?)?;
        let resultant = embedded(&own.to_sparse(), 2, &[0]).resultant(context, &relation, 0)?;
        let roots = real_roots(context, &UniPoly::from_sparse(&resultant, 1))?;
        let enclosure = |level: usize| {
            let mut bits = 64 << level;
            loop {
                let sides = [self.arguments[0].within(context, bits)?, self.arguments[1].within(context, bits)?];
                let (mut powers, [top, bottom]) = (evaluate_over(context, &sides, bits), &self.fraction);
                if let Some(value) = powers.evaluate(top)?.over(&powers.evaluate(bottom)?, bits) {
                    return Ok(value.to_interval());
                }
                bits *= 2;
            }
        };
        Ok(Some(roots[index_of_root(context, &roots, enclosure)?].0.clone()))
    }

    pub fn compare(&self, context: &Context, other: &Self) -> Result<Ordering> {
        if self.mirrors(context, other)? {
            return Ok(Ordering::Equal);
        }
        if let (Some(mine), Some(theirs)) = (self.number(context)?, other.number(context)?) {
            return mine.compare(context, &theirs);
        }
        let [a, b] = self.fraction.each_ref().map(|poly| embedded(poly, 4, &[0, 1]));
        let [c, d] = other.fraction.each_ref().map(|poly| embedded(poly, 4, &[2, 3]));
        let point = Point::from_coordinates(context, &[self.arguments.clone(), other.arguments.clone()].concat())?;
        point.sign(context, &cross(context, [&a, &d, &c, &b])?)
    }
}
