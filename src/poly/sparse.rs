//! Integer polynomials in any number of variables, as sorted lists of terms.

use std::cmp::Ordering;

use rug::{Assign, Integer};

use crate::number::bit_length;

/// Invariant: no coefficient is zero, and the exponent rows strictly decrease lexicographically.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SparsePoly {
    variables: usize,
    exponents: Vec<u32>,
    coefficients: Vec<Integer>,
}

impl SparsePoly {
    pub fn zero(variables: usize) -> Self {
        Self { variables, exponents: Vec::new(), coefficients: Vec::new() }
    }

    pub fn constant(variables: usize, value: Integer) -> Self {
        Self::from_rows(variables, vec![0; variables], vec![value])
    }

    /// `sum of weights[i] * x_i`.
    pub fn linear(weights: &[Integer]) -> Self {
        let n = weights.len();
        let exponents = (0..n * n).map(|i| u32::from(i / n == i % n)).collect();
        Self::from_rows(n, exponents, weights.to_vec())
    }

    pub fn variable(variables: usize, index: usize) -> Self {
        let exponents = (0..variables).map(|i| u32::from(i == index)).collect();
        Self::from_rows(variables, exponents, vec![Integer::from(1)])
    }

    /// Terms in any order, with repeats and zeros; `exponents` holds one row for each coefficient.
    pub fn from_rows(variables: usize, exponents: Vec<u32>, mut coefficients: Vec<Integer>) -> Self {
        let row = |i: usize| &exponents[i * variables..(i + 1) * variables];
        let count = coefficients.len();
        if (1..count).all(|i| row(i - 1) > row(i)) && coefficients.iter().all(|c| !c.is_zero()) {
            return Self { variables, exponents, coefficients };
        }
        let mut order: Vec<usize> = (0..count).collect();
        order.sort_by(|&i, &j| row(j).cmp(row(i)));
        let mut result = Self::zero(variables);
        for equal in order.chunk_by(|&i, &j| row(i) == row(j)) {
            let mut sum = std::mem::take(&mut coefficients[equal[0]]);
            for &i in &equal[1..] {
                sum += &coefficients[i];
            }
            if !sum.is_zero() {
                result.exponents.extend_from_slice(row(equal[0]));
                result.coefficients.push(sum);
            }
        }
        result
    }

    pub fn from_terms<R: AsRef<[u32]>>(variables: usize, terms: impl IntoIterator<Item = (R, Integer)>) -> Self {
        let (mut exponents, mut coefficients) = (Vec::new(), Vec::new());
        for (row, coefficient) in terms {
            if !coefficient.is_zero() {
                exponents.extend_from_slice(row.as_ref());
                coefficients.push(coefficient);
            }
        }
        Self::from_rows(variables, exponents, coefficients)
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    pub fn len(&self) -> usize {
        self.coefficients.len()
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// True for zero too.
    pub fn is_constant(&self) -> bool {
        self.exponents.iter().take(self.variables).all(|&e| e == 0)
    }

    pub fn term(&self, index: usize) -> (&[u32], &Integer) {
        (&self.exponents[index * self.variables..][..self.variables], &self.coefficients[index])
    }

    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&[u32], &Integer)> + ExactSizeIterator + Clone {
        self.exponents.chunks_exact(self.variables).zip(&self.coefficients)
    }

    pub fn coefficients(&self) -> &[Integer] {
        &self.coefficients
    }

    /// 0 for the zero polynomial, as is `total_degree`.
    pub fn degree(&self, variable: usize) -> usize {
        self.terms().map(|(row, _)| row[variable] as usize).max().unwrap_or(0)
    }

    pub fn total_degree(&self) -> usize {
        self.terms().map(|(row, _)| row.iter().map(|&e| e as usize).sum()).max().unwrap_or(0)
    }

    pub fn max_bits(&self) -> u64 {
        self.coefficients.iter().map(|c| bit_length(c) as u64).max().unwrap_or(0)
    }

    /// The positive gcd of `start` and the coefficients.
    pub fn content_with(&self, mut start: Integer) -> Integer {
        for coefficient in &self.coefficients {
            if start == 1 {
                break;
            }
            start.gcd_mut(coefficient);
        }
        start
    }

    pub fn divide_exactly(&mut self, divisor: &Integer) {
        if *divisor != 1 {
            self.coefficients.iter_mut().for_each(|c| c.div_exact_mut(divisor));
        }
    }

    /// Content 1 and a positive leading coefficient.
    pub fn primitive(mut self) -> Self {
        let content = self.content_with(Integer::new());
        if let Some(leading) = self.coefficients.first() {
            let signed = if leading.is_negative() { -content } else { content };
            self.divide_exactly(&signed);
        }
        self
    }

    pub fn scaled(&self, factor: &Integer) -> Self {
        Self::from_terms(self.variables, self.terms().map(|(row, c)| (row, Integer::from(c * factor))))
    }

    /// `sum of weight * polynomial`.
    pub fn combination<'a>(variables: usize, parts: impl IntoIterator<Item = (Integer, &'a Self)>) -> Self {
        let (mut exponents, mut coefficients) = (Vec::new(), Vec::new());
        for (weight, part) in parts {
            exponents.extend_from_slice(&part.exponents);
            coefficients.extend(part.coefficients.iter().map(|c| Integer::from(c * &weight)));
        }
        Self::from_rows(variables, exponents, coefficients)
    }

    pub fn derivative(&self, variable: usize) -> Self {
        let mut result = Self::zero(self.variables);
        for (row, coefficient) in self.terms().filter(|(row, _)| row[variable] > 0) {
            result.exponents.extend(row.iter().enumerate().map(|(i, &e)| e - u32::from(i == variable)));
            result.coefficients.push(Integer::from(coefficient * row[variable]));
        }
        result
    }

    /// The polynomial whose variable `i` is this one's `sources[i]`. Variables left out must not occur.
    pub fn reordered(&self, sources: &[usize]) -> Self {
        let exponents = self.terms().flat_map(|(row, _)| sources.iter().map(|&i| row[i])).collect();
        Self::from_rows(sources.len(), exponents, self.coefficients.clone())
    }

    /// Whether both are nonzero and differ by a constant factor.
    pub fn is_proportional_to(&self, other: &Self) -> bool {
        let ([a, mine @ ..], [b, theirs @ ..]) = (&self.coefficients[..], &other.coefficients[..]) else {
            return false;
        };
        self.exponents == other.exponents
            && (self.coefficients == other.coefficients
                || mine.iter().zip(theirs).all(|(c, d)| Integer::from(c * b) == Integer::from(d * a)))
    }

    /// Whether this is nonzero and a constant multiple of the derivative.
    pub fn is_derivative_of(&self, other: &Self, variable: usize) -> bool {
        let kept = other.terms().filter(|(row, _)| row[variable] > 0);
        let lowered = kept.clone().flat_map(|(row, _)| (0..row.len()).map(move |i| row[i] - u32::from(i == variable)));
        let (Some((row, first)), true) = (kept.clone().next(), lowered.eq(self.exponents.iter().copied())) else {
            return false;
        };
        let (leading, mut difference) = (Integer::from(first * row[variable]), Integer::new());
        kept.zip(&self.coefficients).all(|((row, theirs), mine)| {
            difference.assign(theirs * &self.coefficients[0]);
            difference *= row[variable];
            difference -= mine * &leading;
            difference.is_zero()
        })
    }

    /// The sign of the coefficient of the lexicographically largest term.
    pub fn leading_sign(&self) -> Ordering {
        self.coefficients.first().map_or(Ordering::Equal, Integer::cmp0)
    }
}
