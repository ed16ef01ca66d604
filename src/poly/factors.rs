//! Gcds, square-free factors, exact quotients and resultants of the caller's polynomials.

use std::collections::BTreeMap;

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::{BiPoly, GcdDomain, Polynomial, SparsePoly};
use crate::context::Context;
use crate::error::{Error, Result};

impl Polynomial {
    fn dense(&self, context: &Context) -> Result<BiPoly> {
        match self.variables().count() {
            1 | 2 => BiPoly::from_sparse(context, self.numerator(), 1),
            count => Err(Error::invalid(format!("factors need one or two variables, not {count}"))),
        }
    }

    fn normalised(&self, poly: SparsePoly) -> Self {
        Self::from_integers(self.variables(), poly.primitive())
    }

    /// The greatest common divisor in one or two variables: primitive over the integers, with a positive leading
    /// term. That of two zeros is zero.
    pub fn gcd(&self, context: &Context, other: &Self) -> Result<Self> {
        context.call(|| {
            self.variables().require_same(other.variables())?;
            let gcd = self.dense(context)?.gcd(context, &other.dense(context)?)?;
            Ok(self.normalised(gcd.to_sparse(self.variables().count())))
        })
    }

    /// Whether the gcd is a nonzero constant, in one or two variables.
    pub fn is_coprime(&self, context: &Context, other: &Self) -> Result<bool> {
        context.call(|| {
            self.variables().require_same(other.variables())?;
            if self.variables().count() == 2 {
                return self.numerator().is_coprime_to(context, other.numerator());
            }
            self.gcd(context, other).map(|gcd| !gcd.is_zero() && gcd.total_degree() == 0)
        })
    }

    /// Coprime square-free factors with their exponents, by rising exponent, in one or two variables. Each is
    /// nonconstant and normalised like a gcd; their powers multiply to this nonzero polynomial, up to a constant.
    pub fn square_free_factors(&self, context: &Context) -> Result<Vec<(Self, u32)>> {
        context.call(|| {
            let (dense, n) = (self.dense(context)?, self.variables().count());
            if dense.is_zero() {
                return Err(Error::invalid("the zero polynomial has no square-free factorisation"));
            }
            let mut factors: BTreeMap<u32, BiPoly> = BTreeMap::new();
            if dense.degree() > 0 {
                factors.extend(dense.square_free_factors(context)?.into_iter().map(|(factor, power)| (power, factor)));
            }
            for (factor, power) in dense.content(context)?.square_free_factors(context)? {
                let joined = match factors.get(&power) {
                    Some(known) => known.times_univariate(context, &factor)?,
                    None => BiPoly::new(vec![factor]),
                };
                factors.insert(power, joined);
            }
            Ok(factors.into_iter().map(|(power, factor)| (self.normalised(factor.to_sparse(n)), power)).collect())
        })
    }

    /// The product of the distinct factors, normalised like a gcd. That of zero is zero.
    pub fn square_free_part(&self, context: &Context) -> Result<Self> {
        context.call(|| {
            if self.dense(context)?.is_zero() {
                return Ok(self.clone());
            }
            let one = SparsePoly::constant(self.variables().count(), Integer::from(1));
            let factors = self.square_free_factors(context)?;
            let product =
                factors.iter().try_fold(one, |product, (factor, _)| product.product(context, factor.numerator()))?;
            Ok(self.normalised(product))
        })
    }

    /// Whether this is nonzero and has no repeated factor, in one or two variables.
    pub fn is_square_free(&self, context: &Context) -> Result<bool> {
        context.call(|| {
            Ok(!self.dense(context)?.is_zero()
                && self.square_free_factors(context)?.iter().all(|&(_, power)| power == 1))
        })
    }

    /// The quotient by a divisor that leaves no remainder, in one or two variables.
    pub fn divide_exactly(&self, context: &Context, divisor: &Self) -> Result<Self> {
        context.call(|| {
            self.variables().require_same(divisor.variables())?;
            if divisor.is_zero() {
                return Err(Error::invalid("division by the zero polynomial"));
            }
            // By Gauss's lemma a primitive divisor leaves an integer quotient.
            let primitive = self.normalised(divisor.numerator().clone());
            let quotient = self.dense(context)?.div_exact(context, &primitive.dense(context)?)?;
            let quotient = quotient.ok_or_else(|| Error::invalid("the division leaves a remainder"))?;
            let content = Rational::from((divisor.numerator().term(0).1, primitive.numerator().term(0).1));
            let scale = Rational::from((divisor.denominator(), self.denominator())) / content;
            let (numerator, denominator) = scale.into_numer_denom();
            Ok(Self::from_fraction(
                self.variables(),
                quotient.to_sparse(self.variables().count()).scaled(&numerator),
                denominator,
            ))
        })
    }

    /// The Sylvester resultant with respect to one variable, in the same variables; zero if either is zero.
    pub fn resultant(&self, context: &Context, other: &Self, variable: usize) -> Result<Self> {
        context.call(|| {
            self.variables().require_same(other.variables())?;
            let (p, q) = (self.degree(variable)? as u32, other.degree(variable)? as u32);
            let bits = |poly: &Self| f64::from(poly.denominator().significant_bits());
            context.reserve_integers(4.0, bits(self) * f64::from(q) + bits(other) * f64::from(p))?;
            let numerator = self.numerator().resultant(context, other.numerator(), variable)?;
            let denominator = Integer::from(self.denominator().pow(q)) * Integer::from(other.denominator().pow(p));
            Ok(Self::from_fraction(self.variables(), numerator, denominator))
        })
    }
}
