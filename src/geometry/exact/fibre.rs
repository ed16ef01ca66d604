//! The parameters at which a curve passes through one point of a patch.
//!
//! Between two breakpoints the leading coordinate takes the point's value at most once, at a simple root. Another
//! polynomial vanishes there exactly if its gcd with that one changes sign between the breakpoints.

use std::cmp::Ordering;

use rug::Rational;

use super::forms::{combined, cross, dense, embedded};
use super::implicit::{Form, Implicit};
use super::unit_roots::as_rational;
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Coordinate, narrowed};
use crate::number::{Ball, Dyadic, Interval};
use crate::point::{Point, evaluate_over};
use crate::poly::SparsePoly;
use crate::roots::Algebraic;

/// The coefficients of the powers of the curve's parameter, as polynomials in the patch's parameters.
pub(super) type Pencil = Vec<SparsePoly>;

/// Place `2 j` is breakpoint `j`, and place `2 j + 1` the open stretch after it.
pub(super) type Place = usize;

/// The bits by which the coefficients are known better than the root that is sought.
const GUARD_BITS: i64 = 40;

/// The sum of products of a polynomial on the curve and one on the patch.
pub(super) fn pencil(terms: &[Form]) -> Pencil {
    let length = terms.iter().map(|term| term.on_curve.len()).max().unwrap_or(0);
    let coefficient = |i: usize| {
        let parts =
            terms.iter().filter_map(|term| Some((term.on_curve.coefficients().get(i)?.clone(), &term.on_patch)));
        SparsePoly::combination(2, parts)
    };
    (0..length).map(coefficient).collect()
}

/// Zero where the curve and the patch agree in one coordinate.
pub(super) fn agreement(form: &Form, weight: &Form) -> Pencil {
    pencil(&[
        Form { on_curve: form.on_curve.clone(), on_patch: weight.on_patch.clone() },
        Form { on_curve: weight.on_curve.clone(), on_patch: form.on_patch.scaled(&(-1).into()) },
    ])
}

/// A positive multiple of the value at a rational parameter.
pub(super) fn value_at(pencil: &Pencil, at: &Rational) -> SparsePoly {
    let (mut sum, mut cleared) = (SparsePoly::zero(2), rug::Integer::from(1));
    for coefficient in pencil.iter().rev() {
        sum = combined(at.numer(), &sum, &cleared, coefficient);
        cleared *= at.denom();
    }
    sum
}

/// In three variables, with the curve's parameter last.
pub(super) fn spread(context: &Context, pencil: &Pencil) -> Result<SparsePoly> {
    let parameter = SparsePoly::variable(3, 2);
    pencil.iter().rev().try_fold(SparsePoly::zero(3), |sum, coefficient| {
        Ok(combined(1, &sum.product(context, &parameter)?, 1, &embedded(coefficient, 3, &[0, 1])))
    })
}

pub(super) struct Fibre<'a> {
    context: &'a Context,
    implicit: &'a Implicit,
    leading: &'a Pencil,
    point: &'a Point,
    /// The polynomials whose vanishing decided the course of Euclid's algorithm.
    pub tested: Vec<SparsePoly>,
}

impl<'a> Fibre<'a> {
    /// `leading` is the agreement in the leading coordinate.
    pub fn new(context: &'a Context, implicit: &'a Implicit, leading: &'a Pencil, point: &'a Point) -> Self {
        Self { context, implicit, leading, point, tested: Vec::new() }
    }

    fn sign_at(&self, pencil: &Pencil, at: &Algebraic) -> Result<Ordering> {
        let Self { context, point, .. } = *self;
        if let Some(fraction) = as_rational(context, at)? {
            return point.sign(context, &value_at(pencil, &fraction));
        }
        let coordinates = [point.coordinate(context, 0)?, point.coordinate(context, 1)?, at.clone()];
        Point::from_coordinates(context, &coordinates)?.sign(context, &spread(context, pencil)?)
    }

    /// The places of the roots of a divisor of the leading pencil.
    fn places(&self, divisor: &Pencil) -> Result<Vec<Place>> {
        let (mut places, mut before) = (Vec::new(), Ordering::Equal);
        for (j, breakpoint) in self.implicit.breakpoints.iter().enumerate() {
            let sign = self.sign_at(divisor, breakpoint)?;
            if sign.is_eq() {
                places.push(2 * j);
            } else if sign == before.reverse() {
                places.push(2 * j - 1);
            }
            before = sign;
        }
        Ok(places)
    }

    /// Without the leading coefficients that vanish at the point.
    fn trimmed(&mut self, mut pencil: Pencil) -> Result<Pencil> {
        while let Some(last) = pencil.last() {
            self.tested.push(last.clone());
            if self.point.sign(self.context, last)?.is_ne() {
                break;
            }
            pencil.pop();
        }
        Ok(pencil)
    }

    /// Divided by a polynomial that does not vanish at the point, as often as a subresultant sequence would.
    fn deflated(&self, mut pencil: Pencil, factor: &SparsePoly) -> Result<Pencil> {
        let divisor = dense(self.context, &factor.clone().primitive())?;
        for _ in (0..2).filter(|_| !factor.is_constant()) {
            let quotient = |c| Ok(dense(self.context, c)?.div_exact(self.context, &divisor)?.map(|c| c.to_sparse(2)));
            match pencil.iter().map(quotient).collect::<Result<Option<Pencil>>>()? {
                Some(smaller) => pencil = smaller,
                None => break,
            }
        }
        let content = pencil.iter().fold(rug::Integer::new(), |content, c| c.content_with(content));
        pencil.iter_mut().filter(|c| !c.is_zero()).for_each(|c| c.divide_exactly(&content));
        Ok(pencil)
    }

    /// The gcd with the leading pencil at the point. If their resultant is known to vanish there, so that they have a
    /// common root unless both lose their degree, a linear remainder is the gcd.
    fn gcd(&mut self, other: &Pencil, resultant_vanishes: bool) -> Result<Pencil> {
        let (mut a, mut b) = (self.trimmed(self.leading.clone())?, self.trimmed(other.clone())?);
        let has_root = resultant_vanishes && a.len() == self.leading.len();
        while b.len() > 1 + usize::from(has_root) {
            let (pivot, earlier) = (&b[b.len() - 1], a[a.len() - 1].clone());
            while a.len() >= b.len() {
                let (top, shift) = (a.pop().expect("a is no shorter than b"), a.len() + 1 - b.len());
                for (i, c) in a.iter_mut().enumerate() {
                    *c = match i.checked_sub(shift) {
                        Some(j) => cross(self.context, [c, pivot, &top, &b[j]])?,
                        None => c.product(self.context, pivot)?,
                    };
                }
            }
            let remainder = self.deflated(a, &earlier)?;
            (a, b) = (b, self.trimmed(remainder)?);
        }
        Ok(if b.is_empty() { a } else { b })
    }

    /// The places at which the curve passes through the point, which satisfies the implicit equations.
    pub fn solutions(&mut self) -> Result<Vec<Place>> {
        let mut places = self.places(self.leading)?;
        for other in &self.implicit.others {
            if !places.is_empty() {
                let divisor = self.gcd(&agreement(other, &self.implicit.weight), true)?;
                let shared = self.places(&divisor)?;
                places.retain(|place| shared.contains(place));
            }
        }
        Ok(places)
    }

    /// Whether a pencil vanishes at the solution in this place, which lies in the interval.
    pub fn vanishes(&mut self, pencil: &Pencil, place: Place, interval: &Interval) -> Result<bool> {
        if self.ball_at(&self.coefficients(pencil, 100)?, &interval.to_ball(), 100).excludes_zero() {
            return Ok(false);
        }
        let divisor = self.gcd(pencil, false)?;
        Ok(self.places(&divisor)?.contains(&place))
    }

    fn coefficients(&self, pencil: &Pencil, bits: i64) -> Result<Vec<Ball>> {
        let side = |index| narrowed(bits, |level| self.point.side(self.context, level, index));
        let mut powers = evaluate_over(self.context, &[side(0)?, side(1)?], bits);
        pencil.iter().map(|coefficient| powers.evaluate(coefficient)).collect()
    }

    fn ball_at(&self, coefficients: &[Ball], at: &Ball, bits: i64) -> Ball {
        let mut sum = Ball::integer(0);
        for coefficient in coefficients.iter().rev() {
            sum.multiply(at, bits + GUARD_BITS);
            sum.add(coefficient, bits + GUARD_BITS);
        }
        sum
    }

    /// The solution in a place. Inside a stretch it is bisected to an accuracy of `bits`, and clear of the breakpoints.
    pub fn parameter(&self, place: Place, bits: i64) -> Result<Coordinate> {
        let (context, breakpoints) = (self.context, &self.implicit.breakpoints);
        match place / 2 {
            _ if place % 2 == 1 => {}
            0 => return Ok(Coordinate::End(0)),
            j if j + 1 == breakpoints.len() => return Ok(Coordinate::End(1)),
            j => return Ok(Coordinate::Number(breakpoints[j].clone())),
        }
        let stretch = [&breakpoints[place / 2], &breakpoints[place / 2 + 1]];
        let coefficients = self.coefficients(self.leading, bits + GUARD_BITS)?;
        if let [constant, slope] = &coefficients[..]
            && let Some(mut root) = constant.over(slope, bits + GUARD_BITS)
        {
            root.negate();
            let interval = root.to_interval();
            if interval.accuracy() >= bits && interval.lower.sign().is_gt() && interval.upper < Dyadic::power_of_two(0)
            {
                return Ok(Coordinate::Isolated(interval));
            }
        }
        let before = self.sign_at(self.leading, stretch[0])?;
        let (mut ends, mut is_clear) = ([Dyadic::default(), Dyadic::power_of_two(0)], [false; 2]);
        for step in 1.. {
            context.check()?;
            let middle = (&ends[0] + &ends[1]).shifted(-1);
            let is_past = |end: usize, wrong: Ordering| -> Result<bool> {
                let is_near = !is_clear[end] && breakpoints.len() > 2;
                Ok(is_near && stretch[end].compare_to_rational(context, &middle.to_rational())? != wrong)
            };
            if is_past(0, Ordering::Less)? {
                ends[0] = middle;
            } else if is_past(1, Ordering::Greater)? {
                ends[1] = middle;
            } else {
                let sign = match self.ball_at(&coefficients, &Ball::exact(middle.clone()), bits).sign() {
                    Some(sign) => sign,
                    None => self.point.sign(context, &value_at(self.leading, &middle.to_rational()))?,
                };
                if sign.is_eq() {
                    return Ok(Coordinate::Isolated(Interval::point(middle)));
                }
                let end = usize::from(sign != before);
                (ends[end], is_clear[end]) = (middle, true);
            }
            if step > bits && is_clear == [true; 2] {
                break;
            }
        }
        let [lower, upper] = ends;
        Ok(Coordinate::Isolated(Interval { lower, upper }))
    }
}
