//! Dense integer polynomials in one variable.

use std::cmp::Ordering;

use rug::Integer;

use super::SparsePoly;
use crate::context::Context;
use crate::error::Result;
use crate::number::{Ball, Dyadic, Magnitude, bit_length, zeros};

/// Coefficients from degree 0 up. Invariant: the last is nonzero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct UniPoly(Vec<Integer>);

impl UniPoly {
    pub fn new(mut coefficients: Vec<Integer>) -> Self {
        while coefficients.last().is_some_and(Integer::is_zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    pub fn constant(value: impl Into<Integer>) -> Self {
        Self::new(vec![value.into()])
    }

    /// From a polynomial in which only `variable` occurs.
    pub fn from_sparse(poly: &SparsePoly, variable: usize) -> Self {
        let mut coefficients = zeros(poly.degree(variable) + 1);
        for (row, coefficient) in poly.terms() {
            coefficients[row[variable] as usize].clone_from(coefficient);
        }
        Self::new(coefficients)
    }

    pub fn to_sparse(&self) -> SparsePoly {
        SparsePoly::from_terms(1, self.0.iter().enumerate().rev().map(|(i, c)| ([i as u32], c.clone())))
    }

    pub fn coefficients(&self) -> &[Integer] {
        &self.0
    }

    pub fn into_coefficients(self) -> Vec<Integer> {
        self.0
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn leading(&self) -> &Integer {
        static ZERO: Integer = Integer::ZERO;
        self.0.last().unwrap_or(&ZERO)
    }

    pub fn max_bits(&self) -> i64 {
        self.0.iter().map(bit_length).max().unwrap_or(0)
    }

    /// At least the sum of the absolute values of the coefficients.
    pub fn norm(&self) -> Magnitude {
        self.0.iter().fold(Magnitude::ZERO, |sum, c| sum.plus(Magnitude::above(c)))
    }

    /// A `k >= 0` with every complex root below `2^k`: beyond it the other terms sum to less than the leading one.
    pub fn root_bound(&self) -> i64 {
        let top = bit_length(self.leading()) - 1;
        let lower = self.0.iter().rev().enumerate().skip(1);
        lower.map(|(i, c)| ((bit_length(c) - top).max(0) as u64).div_ceil(i as u64) as i64 + 1).max().unwrap_or(0)
    }

    /// The positive gcd of `start` and the coefficients.
    pub fn content_with(&self, context: &Context, mut start: Integer) -> Result<Integer> {
        for coefficient in self.0.iter().rev() {
            if start == 1 {
                break;
            }
            context.check()?;
            start.gcd_mut(coefficient);
        }
        Ok(start)
    }

    pub fn divided_by(mut self, divisor: &Integer) -> Self {
        if *divisor != 1 {
            self.0.iter_mut().for_each(|c| c.div_exact_mut(divisor));
        }
        self
    }

    /// Content 1 and a positive leading coefficient.
    pub fn primitive(self, context: &Context) -> Result<Self> {
        let content = self.content_with(context, Integer::new())?;
        let signed = if self.leading().is_negative() { -content } else { content };
        Ok(self.divided_by(&signed))
    }

    pub fn scaled(&self, factor: &Integer) -> Self {
        Self::new(self.0.iter().map(|c| Integer::from(c * factor)).collect())
    }

    /// [`scaled`](Self::scaled), in place.
    pub fn times(mut self, factor: &Integer) -> Self {
        if *factor != 1 {
            self.0.iter_mut().for_each(|c| *c *= factor);
        }
        Self::new(self.0)
    }

    /// `self + factor * x^shift * other`.
    pub fn plus_multiple(mut self, factor: &Integer, shift: usize, other: &Self) -> Self {
        self.0.resize_with(self.len().max(other.len() + shift), Integer::new);
        self.0[shift..].iter_mut().zip(&other.0).for_each(|(sum, c)| *sum += factor * c);
        Self::new(self.0)
    }

    pub fn plus(self, other: &Self) -> Self {
        self.plus_multiple(Integer::ONE, 0, other)
    }

    pub fn minus(self, other: &Self) -> Self {
        self.plus_multiple(Integer::NEG_ONE, 0, other)
    }

    /// The derivative of this order, divided by its factorial.
    pub fn taylor_coefficient(&self, order: usize) -> Self {
        let mut binomial = Integer::from(1);
        let term = |(i, c): (usize, &Integer)| {
            if i > order {
                binomial *= i;
                binomial.div_exact_u_mut((i - order) as u32);
            }
            Integer::from(c * &binomial)
        };
        Self(self.0.iter().enumerate().skip(order).map(term).collect())
    }

    pub fn derivative(&self) -> Self {
        Self(self.0.iter().enumerate().skip(1).map(|(i, c)| Integer::from(c * i)).collect())
    }

    pub fn evaluate(&self, context: &Context, at: &Ball, precision: i64) -> Result<Ball> {
        context.reserve_integers(16.0, precision as f64)?;
        at.horner(&self.0, precision, || context.check())
    }

    /// The value with `accuracy` correct bits, or exactly zero. `precision` is where the search for enough
    /// precision starts and ends; it ends because enough precision is exact.
    pub fn value_at(&self, context: &Context, at: &Dyadic, accuracy: i64, precision: &mut i64) -> Result<Ball> {
        let at = Ball::exact(at.clone().reduced());
        loop {
            let value = self.evaluate(context, &at, *precision)?;
            match value.relative_accuracy() {
                reached if reached >= accuracy => return Ok(value),
                reached if reached > 0 => *precision += accuracy - reached + 16,
                _ => *precision *= 2,
            }
        }
    }

    pub fn sign_at(&self, context: &Context, at: &Dyadic) -> Result<Ordering> {
        let mut precision = 128 + bit_length(&at.mantissa);
        Ok(self.value_at(context, at, 1, &mut precision)?.middle.sign())
    }
}
