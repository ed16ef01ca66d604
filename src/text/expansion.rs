//! Multiplying out an expression as it is read, within the limits.
//!
//! Finished terms wait on one stack and are collected once, so expanded input takes linear time. Only a sum in
//! parentheses becomes a [`Polynomial`] of its own.

use std::mem;

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::footprint::{self, polynomial_bytes, rational_bytes, term_bytes};
use crate::context::{Context, Limit};
use crate::error::Result;
use crate::number::{bit_length, log2_above};
use crate::poly::{Polynomial, Variables};

/// Like terms are merged whenever a sum has doubled and grown by this much, so that repeats cost no memory.
const MERGE_BYTES: f64 = (1 << 22) as f64;

/// One factor of a product.
pub(super) enum Operand {
    Number(Rational),
    /// A variable's index, and a positive exponent.
    Power(usize, u32),
    /// A nonzero coefficient, and exponents that are not all zero.
    Monomial(Rational, Vec<u32>),
    /// At least two terms.
    Sum(Polynomial),
}

impl Operand {
    fn from_term(coefficient: Rational, row: &[u32]) -> Self {
        if coefficient.is_zero() || row.iter().all(|&e| e == 0) {
            Self::Number(coefficient)
        } else {
            Self::Monomial(coefficient, row.to_vec())
        }
    }

    /// `exponent` is a whole number, not negative.
    pub fn raised(self, context: &Context, exponent: f64) -> Result<Self> {
        if exponent == 0.0 {
            return Ok(Self::Number(Rational::from(1)));
        }
        let raise = |base: Rational| {
            context.require(Limit::CoefficientBits, (height(&base) * exponent).floor())?;
            if exponent > f64::from(u32::MAX) {
                context.require(Limit::Degree, exponent)?;
            }
            Ok(base.pow(exponent as u32))
        };
        let require_degree = |degree: f64| context.require(Limit::Degree, degree * exponent);
        match self {
            Self::Number(value) => raise(value).map(Self::Number),
            Self::Power(index, power) => {
                require_degree(f64::from(power))?;
                Ok(Self::Power(index, power * exponent as u32))
            }
            Self::Monomial(coefficient, row) => {
                require_degree(degree(&row))?;
                Ok(Self::Monomial(raise(coefficient)?, row.into_iter().map(|e| e * exponent as u32).collect()))
            }
            Self::Sum(sum) => {
                require_degree(sum.total_degree() as f64)?;
                footprint::require(context, footprint::power_bytes(&sum, exponent as u32))?;
                sum.pow(context, exponent as u32).map(Self::Sum)
            }
        }
    }
}

fn degree(row: &[u32]) -> f64 {
    row.iter().map(|&e| f64::from(e)).sum()
}

fn height(value: &Rational) -> f64 {
    log2_above(value.numer()).max(log2_above(value.denom()))
}

/// A sum being read, at one depth of parentheses, and the product that will be its next term.
#[derive(Default)]
struct Level {
    /// Where the sum's terms start on the stack.
    first_term: usize,
    bytes: f64,
    bytes_when_merged: f64,
    /// Held by the enclosing levels and by finished polynomials.
    bytes_outside: f64,
    negative: bool,
    coefficient: Option<Rational>,
    row: Vec<u32>,
    degree: f64,
    sums: Option<Polynomial>,
}

pub(super) struct Expansion<'a> {
    context: &'a Context,
    variables: &'a Variables,
    coefficients: Vec<Rational>,
    exponents: Vec<u32>,
    level: Level,
    enclosing: Vec<Level>,
}

impl<'a> Expansion<'a> {
    pub fn new(context: &'a Context, variables: &'a Variables) -> Self {
        let level = Level { row: vec![0; variables.count()], ..Level::default() };
        Self { context, variables, coefficients: Vec::new(), exponents: Vec::new(), level, enclosing: Vec::new() }
    }

    pub fn negate(&mut self) {
        self.level.negative ^= true;
    }

    pub fn multiply(&mut self, operand: Operand) -> Result<()> {
        match operand {
            Operand::Number(value) => self.scale(value),
            Operand::Power(index, power) => {
                self.add_degree(f64::from(power))?;
                self.level.row[index] += power;
                Ok(())
            }
            Operand::Monomial(coefficient, row) => {
                self.add_degree(degree(&row))?;
                self.level.row.iter_mut().zip(row).for_each(|(mine, theirs)| *mine += theirs);
                self.scale(coefficient)
            }
            Operand::Sum(sum) => {
                self.add_degree(sum.total_degree() as f64)?;
                self.level.sums = Some(match self.level.sums.take() {
                    Some(earlier) => {
                        self.require_room(footprint::product_bytes(&earlier, &sum))?;
                        earlier.mul(self.context, &sum)?
                    }
                    None => sum,
                });
                Ok(())
            }
        }
    }

    fn add_degree(&mut self, more: f64) -> Result<()> {
        self.level.degree += more;
        self.context.require(Limit::Degree, self.level.degree)
    }

    fn scale(&mut self, factor: Rational) -> Result<()> {
        match &mut self.level.coefficient {
            None => self.level.coefficient = Some(factor),
            Some(coefficient) => {
                let bits =
                    |part: fn(&Rational) -> &Integer| bit_length(part(coefficient)) + bit_length(part(&factor)) - 1;
                self.context
                    .require(Limit::CoefficientBits, bits(Rational::numer).max(bits(Rational::denom)) as f64)?;
                *coefficient *= factor;
            }
        }
        Ok(())
    }

    /// Adds the product to the sum, and starts another.
    pub fn end_term(&mut self) -> Result<()> {
        let size = self.level.coefficient.take().unwrap_or_else(|| Rational::from(1));
        let coefficient = if mem::take(&mut self.level.negative) { -size } else { size };
        match self.level.sums.take() {
            Some(sums) => self.push_multiple(&sums, &coefficient)?,
            None => {
                self.hold(term_bytes(self.variables) + rational_bytes(&coefficient))?;
                self.coefficients.push(coefficient);
                self.exponents.extend_from_slice(&self.level.row);
            }
        }
        self.level.row.fill(0);
        self.level.degree = 0.0;
        if self.level.bytes > 2.0 * self.level.bytes_when_merged + MERGE_BYTES {
            let merged = self.collect()?;
            self.push_multiple(&merged, &Rational::from(1))?;
            self.level.bytes_when_merged = self.level.bytes;
        }
        Ok(())
    }

    /// Pushes the terms of `polynomial`, times `factor` and the current monomial.
    fn push_multiple(&mut self, polynomial: &Polynomial, factor: &Rational) -> Result<()> {
        let weight = Rational::from(factor / polynomial.denominator());
        let bits = polynomial.numerator().max_bits() as f64 + log2_above(weight.numer()).floor();
        self.context.require(Limit::CoefficientBits, bits)?;
        self.hold(polynomial_bytes(polynomial) + polynomial.term_count() as f64 * rational_bytes(&weight))?;
        for (row, coefficient) in polynomial.numerator().terms() {
            self.context.check()?;
            self.coefficients.push(Rational::from(&weight * coefficient));
            self.exponents.extend(row.iter().zip(&self.level.row).map(|(e, shift)| e + shift));
        }
        Ok(())
    }

    /// Enters a pair of parentheses.
    pub fn open(&mut self) -> Result<()> {
        self.context.require(Limit::Nesting, self.enclosing.len() as f64 + 1.0)?;
        let Level { bytes, bytes_outside, coefficient, sums, .. } = &self.level;
        let product = coefficient.as_ref().map_or(0.0, rational_bytes) + sums.as_ref().map_or(0.0, polynomial_bytes);
        let inner = Level {
            first_term: self.coefficients.len(),
            bytes_outside: bytes_outside + bytes + product + term_bytes(self.variables),
            row: vec![0; self.variables.count()],
            ..Level::default()
        };
        self.enclosing.push(mem::replace(&mut self.level, inner));
        self.require_room(0.0)
    }

    /// Leaves a pair of parentheses, with what they held.
    pub fn close(&mut self) -> Result<Operand> {
        self.end_term()?;
        let first = self.level.first_term;
        let operand = if self.coefficients.len() == first + 1 {
            let start = first * self.variables.count();
            let term = Operand::from_term(self.coefficients.swap_remove(first), &self.exponents[start..]);
            self.exponents.truncate(start);
            term
        } else {
            let sum = self.collect()?;
            match sum.term(0) {
                None => Operand::Number(Rational::new()),
                Some((coefficient, row)) if sum.term_count() == 1 => Operand::from_term(coefficient, row),
                Some(_) => Operand::Sum(sum),
            }
        };
        if let Some(outer) = self.enclosing.pop() {
            self.level = outer;
        }
        Ok(operand)
    }

    /// Ends an expression. Its memory stays counted while the next ones are read.
    pub fn finish(&mut self) -> Result<Polynomial> {
        self.end_term()?;
        let polynomial = self.collect()?;
        self.level.bytes_outside += polynomial_bytes(&polynomial) + term_bytes(self.variables);
        self.require_room(0.0)?;
        Ok(polynomial)
    }

    /// Takes the current sum off the stack.
    fn collect(&mut self) -> Result<Polynomial> {
        let (first, width) = (self.level.first_term, self.variables.count());
        self.require_room_to_clear(&self.coefficients[first..])?;
        let terms = self.coefficients.drain(first..).zip(self.exponents[first * width..].chunks_exact(width));
        let sum = Polynomial::from_terms(self.context, self.variables, terms);
        self.exponents.truncate(first * width);
        (self.level.bytes, self.level.bytes_when_merged) = (0.0, 0.0);
        sum
    }

    fn hold(&mut self, bytes: f64) -> Result<()> {
        self.level.bytes += bytes;
        self.require_room(0.0)
    }

    fn require_room(&self, more: f64) -> Result<()> {
        footprint::require(self.context, self.level.bytes_outside + self.level.bytes + more)
    }

    /// Every term of a sum grows by the common denominator, which may be far longer than any one denominator.
    fn require_room_to_clear(&self, coefficients: &[Rational]) -> Result<()> {
        let growth = |bits: i64| coefficients.len() as f64 * bits as f64 / 8.0;
        let denominators = coefficients.iter().map(Rational::denom).filter(|&denominator| *denominator != 1);
        if self.require_room(growth(denominators.clone().map(bit_length).sum())).is_ok() {
            return Ok(());
        }
        let mut common = Integer::from(1);
        for denominator in denominators {
            self.context.check()?;
            common.lcm_mut(denominator);
            self.context.require(Limit::CoefficientBits, bit_length(&common) as f64)?;
            self.require_room(growth(bit_length(&common)))?;
        }
        Ok(())
    }
}
