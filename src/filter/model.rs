//! A square system with its coefficients as pairs of doubles.

use std::array::from_fn;
use std::ops::Range;

use super::matrix::Matrix;
use crate::number::{DoubleDouble, bit_length};
use crate::poly::SparsePoly;

/// No coordinate at which a model is evaluated is larger.
pub(super) const REACH: f64 = 1.03;

/// Keeps every monomial below `REACH^MOST_DEGREE < 2^171`, and `degree * u` far below the slack of the error bounds.
pub(super) const MOST_DEGREE: usize = 4000;

/// Exceeds all underflows in one value or slope together. Each is at most `2^-800`, and is enlarged by at most a
/// monomial, a degree and the number of operations.
pub(super) const UNDERFLOW: f64 = 1e-170;

/// Covers second-order terms, and the roundings made in computing an error bound.
pub(super) const SLACK: f64 = 1.001;

#[derive(Clone, Copy)]
pub(super) struct Term<const N: usize> {
    pub exponents: [u16; N],
    /// Scaled by a power of two that brings the polynomial's largest just below 1.
    pub coefficient: DoubleDouble,
}

impl<const N: usize> Term<N> {
    pub fn degree(&self) -> usize {
        self.exponents.iter().map(|&exponent| usize::from(exponent)).sum()
    }
}

pub(super) struct Model<const N: usize> {
    pub terms: Vec<Term<N>>,
    ranges: [Range<usize>; N],
    /// The total degree of each polynomial.
    pub degrees: [usize; N],
    /// The highest power of each variable.
    pub highest: [usize; N],
}

/// The bits of a term's coefficient once variable j is replaced by `2^scales[j]` times itself.
pub(super) fn scaled_bits(row: &[u32], coefficient: &rug::Integer, scales: &[i64]) -> i64 {
    bit_length(coefficient) + row.iter().zip(scales).map(|(&exponent, scale)| i64::from(exponent) * scale).sum::<i64>()
}

impl<const N: usize> Model<N> {
    /// The system in y, where `x_j = 2^scales[j] y_j`, with its terms in the same order. No degree is above
    /// `MOST_DEGREE`.
    pub fn new(polys: [&SparsePoly; N], scales: [i64; N]) -> Self {
        let mut terms = Vec::with_capacity(polys.iter().map(|poly| poly.len()).sum());
        let ranges = polys.map(|poly| {
            let top = poly.terms().map(|(row, c)| scaled_bits(&row[..N], c, &scales)).max().unwrap_or(0);
            for (row, coefficient) in poly.terms() {
                let gain = scaled_bits(&row[..N], coefficient, &scales) - bit_length(coefficient);
                let coefficient = DoubleDouble::scaled(coefficient, top - gain);
                terms.push(Term { exponents: from_fn(|j| row[j] as u16), coefficient });
            }
            terms.len() - poly.len()..terms.len()
        });
        Self::from_terms(terms, ranges)
    }

    fn from_terms(terms: Vec<Term<N>>, ranges: [Range<usize>; N]) -> Self {
        let (mut degrees, mut highest) = ([0; N], [0; N]);
        for (degree, range) in degrees.iter_mut().zip(&ranges) {
            for term in &terms[range.clone()] {
                *degree = term.degree().max(*degree);
                highest = from_fn(|j| highest[j].max(term.exponents[j].into()));
            }
        }
        Self { terms, ranges, degrees, highest }
    }

    /// The same coefficients with the exponents that `change` makes of a polynomial's index and the old ones. `None`
    /// if a degree is then above `MOST_DEGREE`.
    pub fn with_exponents(&self, change: impl Fn(usize, [u16; N]) -> [i32; N]) -> Option<Self> {
        let mut terms = self.terms.clone();
        for (i, range) in self.ranges.iter().enumerate() {
            for term in &mut terms[range.clone()] {
                let exponents = change(i, term.exponents);
                if exponents.iter().sum::<i32>() > MOST_DEGREE as i32 {
                    return None;
                }
                term.exponents = exponents.map(|exponent| exponent as u16);
            }
        }
        Some(Self::from_terms(terms, self.ranges.clone()))
    }

    pub fn terms_of(&self, poly: usize) -> &[Term<N>] {
        &self.terms[self.ranges[poly].clone()]
    }

    /// `table[e][j]` is `bases[j]^e`, for every exponent that occurs.
    pub fn powers<T: Copy>(&self, one: T, bases: [T; N], times: impl Fn(T, T) -> T) -> Vec<[T; N]> {
        let most = self.highest.into_iter().max().unwrap_or(0);
        let mut table = Vec::with_capacity(most + 2);
        table.extend([[one; N], bases]);
        for e in 2..=most {
            // Two halves make a short chain of dependent products.
            table.push(from_fn(|j| times(table[e / 2][j], table[e - e / 2][j])));
        }
        table
    }

    /// The values and the Jacobian.
    pub fn linearise(&self, at: [f64; N]) -> ([f64; N], Matrix<N>) {
        let powers = self.powers(1.0, at, |a, b| a * b);
        let (mut values, mut jacobian) = ([0.0; N], [[0.0; N]; N]);
        for i in 0..N {
            let (mut value, mut slopes) = (0.0, [0.0; N]);
            for term in self.terms_of(i) {
                let exponents = term.exponents.map(usize::from);
                let factors: [f64; N] = from_fn(|j| powers[exponents[j]][j]);
                value += factors.iter().fold(term.coefficient.high, |product, factor| product * factor);
                for j in 0..N {
                    let slope = f64::from(term.exponents[j]) * powers[exponents[j].saturating_sub(1)][j];
                    slopes[j] += (0..N)
                        .fold(term.coefficient.high, |product, k| product * if k == j { slope } else { factors[k] });
                }
            }
            (values[i], jacobian[i]) = (value, slopes);
        }
        (values, jacobian)
    }

    /// The sums of the absolute values of the terms at `radii`.
    pub fn sizes(&self, radii: [f64; N]) -> [f64; N] {
        let powers = self.powers(1.0, radii, |a, b| a * b);
        let size = |term: &Term<N>| {
            (0..N).fold(term.coefficient.high.abs(), |product, j| product * powers[usize::from(term.exponents[j])][j])
        };
        from_fn(|i| self.terms_of(i).iter().map(size).sum())
    }
}
