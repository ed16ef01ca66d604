//! The caller's polynomial: named variables, rational coefficients, and limits checked on every result.

use std::sync::Arc;

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::{SparsePoly, Variables};
use crate::context::{Context, Limit};
use crate::error::{Error, Result};
use crate::number::{bit_length, log2_above};

/// An immutable polynomial with rational coefficients. Cloning shares it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial(Arc<Fraction>);

/// Invariant: the denominator is positive and coprime to the numerator's content.
#[derive(Debug, PartialEq, Eq)]
struct Fraction {
    variables: Variables,
    numerator: SparsePoly,
    denominator: Integer,
}

impl Polynomial {
    pub(crate) fn from_fraction(variables: &Variables, mut numerator: SparsePoly, mut denominator: Integer) -> Self {
        let common = numerator.content_with(denominator.clone());
        numerator.divide_exactly(&common);
        denominator.div_exact_mut(&common);
        Self(Arc::new(Fraction { variables: variables.clone(), numerator, denominator }))
    }

    pub(crate) fn from_integers(variables: &Variables, numerator: SparsePoly) -> Self {
        Self::from_fraction(variables, numerator, Integer::from(1))
    }

    /// The sum of `coefficient * monomial`, with one exponent for each variable. Monomials may repeat.
    pub fn from_terms<R: AsRef<[u32]>>(
        context: &Context,
        variables: &Variables,
        terms: impl IntoIterator<Item = (Rational, R)>,
    ) -> Result<Self> {
        context.call(|| {
            let n = variables.count();
            let (mut exponents, mut coefficients) = (Vec::new(), Vec::new());
            for (coefficient, row) in terms {
                let row = row.as_ref();
                if row.len() != n {
                    return Err(Error::invalid(format!("a term has {} exponents for {n} variables", row.len())));
                }
                context.require(Limit::Degree, row.iter().map(|&e| f64::from(e)).sum())?;
                exponents.extend_from_slice(row);
                coefficients.push(coefficient);
            }
            let (numerators, denominator) = clear_denominators(context, coefficients)?;
            Ok(Self::from_fraction(variables, SparsePoly::from_rows(n, exponents, numerators), denominator))
        })
    }

    /// A constant.
    pub fn constant(context: &Context, variables: &Variables, value: Rational) -> Result<Self> {
        Self::from_terms(context, variables, [(value, vec![0; variables.count()])])
    }

    /// The variable at `index`.
    pub fn variable(variables: &Variables, index: usize) -> Result<Self> {
        variables.require_index(index)?;
        Ok(Self::from_integers(variables, SparsePoly::variable(variables.count(), index)))
    }

    /// The variables.
    pub fn variables(&self) -> &Variables {
        &self.0.variables
    }

    /// The number of nonzero terms.
    pub fn term_count(&self) -> usize {
        self.numerator().len()
    }

    /// The coefficient and exponents of a term. Terms decrease lexicographically.
    pub fn term(&self, index: usize) -> Option<(Rational, &[u32])> {
        let (row, coefficient) = (index < self.term_count()).then(|| self.numerator().term(index))?;
        Some((Rational::from((coefficient, self.denominator())), row))
    }

    /// Every term, in the order of [`term`](Self::term).
    pub fn terms(&self) -> impl Iterator<Item = (Rational, &[u32])> {
        (0..self.term_count()).filter_map(|index| self.term(index))
    }

    /// Whether this is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.numerator().is_zero()
    }

    /// The total degree; 0 for any constant.
    pub fn total_degree(&self) -> usize {
        self.numerator().total_degree()
    }

    /// The degree in one variable; 0 for any constant.
    pub fn degree(&self, variable: usize) -> Result<usize> {
        self.variables().require_index(variable)?;
        Ok(self.numerator().degree(variable))
    }

    /// A positive multiple of this polynomial, with integer coefficients.
    pub(crate) fn numerator(&self) -> &SparsePoly {
        &self.0.numerator
    }

    pub(crate) fn denominator(&self) -> &Integer {
        &self.0.denominator
    }

    /// The sum of `weight * polynomial`, in time close to linear in the number of terms.
    pub fn combination<'a>(
        context: &Context,
        variables: &Variables,
        parts: impl IntoIterator<Item = (Rational, &'a Self)>,
    ) -> Result<Self> {
        context.call(|| {
            let (mut weights, mut numerators) = (Vec::new(), Vec::new());
            for (weight, part) in parts {
                variables.require_same(part.variables())?;
                weights.push(weight / part.denominator());
                numerators.push(part.numerator());
            }
            let (weights, denominator) = clear_denominators(context, weights)?;
            let (mut terms, mut bits) = (0.0, 0.0_f64);
            for (weight, numerator) in weights.iter().zip(&numerators) {
                terms += numerator.len() as f64;
                bits = bits.max(log2_above(weight) + numerator.max_bits() as f64);
            }
            context.require(Limit::CoefficientBits, bits.floor())?;
            context.reserve_integers(terms, bits)?;
            let sum = SparsePoly::combination(variables.count(), weights.into_iter().zip(numerators));
            Ok(Self::from_fraction(variables, sum, denominator))
        })
    }

    /// `self + other`.
    pub fn add(&self, context: &Context, other: &Self) -> Result<Self> {
        Self::combination(context, self.variables(), [(1.into(), self), (1.into(), other)])
    }

    /// `self - other`.
    pub fn sub(&self, context: &Context, other: &Self) -> Result<Self> {
        Self::combination(context, self.variables(), [(1.into(), self), ((-1).into(), other)])
    }

    /// `factor * self`.
    pub fn scale(&self, context: &Context, factor: Rational) -> Result<Self> {
        Self::combination(context, self.variables(), [(factor, self)])
    }

    fn size_in_bits(&self) -> f64 {
        self.numerator().log_norm().max(log2_above(self.denominator()))
    }

    /// `self * other`.
    pub fn mul(&self, context: &Context, other: &Self) -> Result<Self> {
        context.call(|| {
            self.variables().require_same(other.variables())?;
            context.require(Limit::Degree, (self.total_degree() + other.total_degree()) as f64)?;
            context.require(Limit::CoefficientBits, (self.size_in_bits() + other.size_in_bits()).floor())?;
            let numerator = self.numerator().product(context, other.numerator())?;
            Ok(Self::from_fraction(self.variables(), numerator, (self.denominator() * other.denominator()).into()))
        })
    }

    /// `self` to a power; anything to the power 0 is 1.
    pub fn pow(&self, context: &Context, exponent: u32) -> Result<Self> {
        context.call(|| {
            context.require(Limit::Degree, self.total_degree() as f64 * f64::from(exponent))?;
            context.require(Limit::CoefficientBits, (self.size_in_bits() * f64::from(exponent)).floor())?;
            let numerator = self.numerator().power(context, exponent)?;
            Ok(Self::from_fraction(self.variables(), numerator, self.denominator().pow(exponent).into()))
        })
    }

    /// The partial derivative.
    pub fn derivative(&self, variable: usize) -> Result<Self> {
        self.variables().require_index(variable)?;
        Ok(Self::from_fraction(self.variables(), self.numerator().derivative(variable), self.denominator().clone()))
    }
}

/// The numerators of `values` over their least common denominator, and that denominator.
pub(super) fn clear_denominators(context: &Context, values: Vec<Rational>) -> Result<(Vec<Integer>, Integer)> {
    let mut common = Integer::from(1);
    let mut numerator_bits = 0.0;
    for value in &values {
        let bits = bit_length(value.numer()) as f64;
        context.require(Limit::CoefficientBits, bits)?;
        numerator_bits += bits;
        if *value.denom() != 1 && !common.is_divisible(value.denom()) {
            context.check()?;
            common.lcm_mut(value.denom());
            context.require(Limit::CoefficientBits, bit_length(&common) as f64)?;
        }
    }
    let count = values.len() as f64;
    context.reserve_integers(count, numerator_bits / count.max(1.0) + log2_above(&common))?;
    let clear = |value: Rational| {
        context.check()?;
        let (numerator, denominator) = value.into_numer_denom();
        Ok(if denominator == common {
            numerator
        } else {
            numerator * Integer::from(common.div_exact_ref(&denominator))
        })
    };
    Ok((values.into_iter().map(clear).collect::<Result<_>>()?, common))
}
