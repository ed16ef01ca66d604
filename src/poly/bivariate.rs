//! Dense integer polynomials in y over `Z[x]`.

use rug::Integer;

use super::{SparsePoly, UniPoly};
use crate::context::Context;
use crate::error::Result;
use crate::modular::{ModPoly, PolyRing};
use crate::number::{Dyadic, Magnitude, zeros};

/// The coefficients of the powers of y, from degree 0 up. Invariant: the last is nonzero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct BiPoly(Vec<UniPoly>);

impl BiPoly {
    pub fn new(mut rows: Vec<UniPoly>) -> Self {
        while rows.last().is_some_and(UniPoly::is_zero) {
            rows.pop();
        }
        Self(rows)
    }

    /// From terms with distinct places `(power of x, power of y)`.
    pub fn from_places<'a>(
        context: &Context,
        terms: impl Iterator<Item = ((usize, usize), &'a Integer)> + Clone,
    ) -> Result<Self> {
        let mut lengths = vec![0; terms.clone().map(|((_, j), _)| j + 1).max().unwrap_or(0)];
        for ((i, j), _) in terms.clone() {
            lengths[j] = lengths[j].max(i + 1);
        }
        context.reserve_integers(lengths.iter().map(|&length| length as f64).sum(), 0.0)?;
        let mut rows: Vec<_> = lengths.iter().map(|&length| zeros(length)).collect();
        for ((i, j), coefficient) in terms {
            rows[j][i].clone_from(coefficient);
        }
        Ok(Self::new(rows.into_iter().map(UniPoly::new).collect()))
    }

    /// From a polynomial in one or two variables, with `main` as y.
    pub fn from_sparse(context: &Context, poly: &SparsePoly, main: usize) -> Result<Self> {
        let power = |row: &[u32], variable: usize| row.get(variable).map_or(0, |&e| e as usize);
        Self::from_places(context, poly.terms().map(|(row, c)| ((power(row, 1 - main), power(row, main)), c)))
    }

    /// The nonzero terms, each with its powers of x and y.
    pub(super) fn places(&self) -> impl Iterator<Item = ((usize, usize), &Integer)> + Clone {
        let rows = self.0.iter().enumerate();
        rows.flat_map(|(j, row)| row.coefficients().iter().enumerate().map(move |(i, c)| ((i, j), c)))
            .filter(|(_, c)| !c.is_zero())
    }

    /// In one variable (x, when y does not occur) or two.
    pub fn to_sparse(&self, variables: usize) -> SparsePoly {
        let exponents =
            self.places().flat_map(|((i, j), _)| [i as u32, j as u32].into_iter().take(variables)).collect();
        SparsePoly::from_rows(variables, exponents, self.places().map(|(_, c)| c.clone()).collect())
    }

    pub fn rows(&self) -> &[UniPoly] {
        &self.0
    }

    pub fn into_rows(self) -> Vec<UniPoly> {
        self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// In y; 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn total_degree(&self) -> usize {
        self.0.iter().enumerate().filter(|(_, row)| !row.is_zero()).map(|(j, row)| j + row.degree()).max().unwrap_or(0)
    }

    pub fn leading(&self) -> UniPoly {
        self.0.last().cloned().unwrap_or_default()
    }

    /// The terms of degree below `length` in y.
    pub fn truncated(&self, length: usize) -> Self {
        Self::new(self.0.iter().take(length).cloned().collect())
    }

    /// At least the sum of the absolute values of the coefficients.
    pub fn norm(&self) -> Magnitude {
        self.0.iter().fold(Magnitude::ZERO, |sum, row| sum.plus(row.norm()))
    }

    /// At least log2 of the Euclidean length of the coefficients in y, for any x on the unit circle.
    pub fn log_row_length(&self) -> f64 {
        let squares = self.0.iter().map(UniPoly::norm).fold(Magnitude::ZERO, |sum, norm| sum.plus(norm.times(norm)));
        (squares.log2_above() / 2.0).max(0.0)
    }

    pub fn derivative(&self) -> Self {
        Self(self.0.iter().enumerate().skip(1).map(|(j, row)| row.scaled(&j.into())).collect())
    }

    /// With x replaced by `x - a y`.
    pub fn sheared(&self, context: &Context, a: i64) -> Result<Self> {
        if a == 0 {
            return Ok(self.clone());
        }
        let degree = self.total_degree();
        let growth = degree as f64 * (1.0 + a.unsigned_abs() as f64).log2();
        context.reserve_integers((degree as f64 + 1.0).powi(2) / 2.0, self.norm().log2_above().max(0.0) + growth)?;
        let mut rows: Vec<_> = (0..=degree).map(|j| zeros(degree - j + 1)).collect();
        let mut factors = Vec::new();
        for i in 0..self.0.iter().map(UniPoly::len).max().unwrap_or(0) {
            factors.clear();
            for (j, row) in self.0.iter().enumerate() {
                let Some(coefficient) = row.coefficients().get(i).filter(|c| !c.is_zero()) else { continue };
                context.check()?;
                if factors.is_empty() {
                    factors = power_of_line(a, i);
                }
                factors.iter().enumerate().for_each(|(k, factor)| rows[j + k][i - k] += coefficient * factor);
            }
        }
        Ok(Self::new(rows.into_iter().map(UniPoly::new).collect()))
    }

    /// The value at `y = numerator / denominator`, times the denominator to the degree in y.
    pub fn at_fraction(&self, context: &Context, numerator: &UniPoly, denominator: &UniPoly) -> Result<UniPoly> {
        let (mut sum, mut cleared) = (self.leading(), UniPoly::constant(1));
        for row in self.0.iter().rev().skip(1) {
            cleared = cleared.mul(context, denominator)?;
            sum = sum.mul(context, numerator)?.plus(&row.mul(context, &cleared)?);
        }
        Ok(sum)
    }

    /// A positive multiple of the polynomial in x that these rows leave when y is a dyadic number.
    pub fn at_dyadic(context: &Context, rows: &[UniPoly], y: &Dyadic) -> Result<UniPoly> {
        let (numerator, denominator) = y.to_rational().into_numer_denom();
        let (mut sum, mut cleared) = (UniPoly::default(), Integer::from(1));
        for row in rows.iter().rev() {
            context.check()?;
            sum = sum.scaled(&numerator).plus_multiple(&cleared, 0, row);
            cleared *= &denominator;
        }
        Ok(sum)
    }

    /// The rows modulo a prime; `None` if the degree in y drops.
    pub fn image(&self, ring: PolyRing) -> Result<Option<Vec<ModPoly>>> {
        let rows = ring.reduce_all(self.0.iter().map(UniPoly::coefficients))?;
        Ok(rows.last().is_some_and(|leading| !leading.is_empty()).then_some(rows))
    }

    pub fn times_univariate(&self, context: &Context, factor: &UniPoly) -> Result<Self> {
        Ok(Self::new(self.0.iter().map(|row| row.mul(context, factor)).collect::<Result<_>>()?))
    }

    /// The quotient, if it has integer coefficients and leaves no remainder. The divisor is nonzero.
    pub fn div_exact(&self, context: &Context, divisor: &Self) -> Result<Option<Self>> {
        let (degree, mut rest) = (divisor.degree(), self.0.clone());
        let widest = self.0.iter().map(UniPoly::len).max().unwrap_or(0);
        for j in (0..rest.len().saturating_sub(degree)).rev() {
            let digit = rest[j + degree].div_exact(context, &divisor.0[degree])?;
            let Some(digit) = digit.filter(|digit| digit.len() <= widest) else { return Ok(None) };
            for (value, row) in rest[j..j + degree].iter_mut().zip(&divisor.0) {
                *value = std::mem::take(value).minus(&digit.mul(context, row)?);
            }
            rest[j + degree] = digit;
        }
        let quotient = rest.split_off(degree.min(rest.len()));
        Ok(rest.iter().all(UniPoly::is_zero).then(|| Self::new(quotient)))
    }
}

/// The coefficients of `(1 - a y)^exponent`.
fn power_of_line(a: i64, exponent: usize) -> Vec<Integer> {
    let mut terms = Vec::with_capacity(exponent + 1);
    terms.push(Integer::from(1));
    for k in 0..exponent {
        let next = Integer::from(&terms[k] * (exponent - k)) * a;
        terms.push(-next.div_exact_u(k as u32 + 1));
    }
    terms
}
