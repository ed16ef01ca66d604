//! Products, powers and substitutions of sparse polynomials.

use std::collections::BTreeMap;

use rug::Integer;
use rug::ops::Pow;

use super::SparsePoly;
use crate::context::Context;
use crate::error::Result;
use crate::number::zeros;

/// Numbers the monomials of a box of degrees so that the order is kept and products add.
struct Packing {
    sides: Vec<usize>,
}

impl Packing {
    fn volume(degrees: &[usize]) -> f64 {
        degrees.iter().map(|&d| d as f64 + 1.0).product()
    }

    fn new(degrees: &[usize]) -> Self {
        Self { sides: degrees.iter().map(|d| d + 1).collect() }
    }

    fn indices(&self, poly: &SparsePoly) -> Vec<usize> {
        let index = |row: &[u32]| row.iter().zip(&self.sides).fold(0, |index, (&e, side)| index * side + e as usize);
        poly.terms().map(|(row, _)| index(row)).collect()
    }

    fn zeros(&self) -> Vec<Integer> {
        zeros(self.sides.iter().product())
    }

    fn unpack(&self, dense: Vec<Integer>) -> SparsePoly {
        let (mut exponents, mut coefficients) = (Vec::new(), Vec::new());
        for (mut index, coefficient) in dense.into_iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
            let start = exponents.len();
            for side in self.sides.iter().rev() {
                exponents.push((index % side) as u32);
                index /= side;
            }
            exponents[start..].reverse();
            coefficients.push(coefficient);
        }
        SparsePoly::from_rows(self.sides.len(), exponents, coefficients)
    }
}

/// The number of ways to choose `degree` of `kinds + 1` things with repetition, as an estimate.
fn monomials(kinds: usize, degree: usize) -> f64 {
    let (few, many) = (kinds.min(degree), kinds.max(degree));
    (1..=few.min(2000)).map(|i| (many + i) as f64 / i as f64).product()
}

/// A dense table is used while it has at most this many slots for each term of the result.
const SLOTS_PER_TERM: f64 = 8.0;

impl SparsePoly {
    /// An upper bound on log2 of the sum of the absolute values of the coefficients.
    pub fn log_norm(&self) -> f64 {
        let sum = self.coefficients().iter().fold(Integer::new(), |sum, c| sum + &*c.as_abs());
        crate::number::log2_above(&sum)
    }

    fn reserve(&self, context: &Context, terms: f64, bits: f64) -> Result<()> {
        context.reserve_integers(2.0 * terms, bits + 32.0 * self.variables() as f64 + 64.0 * SLOTS_PER_TERM)
    }

    pub fn product(&self, context: &Context, other: &Self) -> Result<Self> {
        let n = self.variables();
        let degrees: Vec<usize> = (0..n).map(|i| self.degree(i) + other.degree(i)).collect();
        let volume = Packing::volume(&degrees);
        let pairs = self.len() as f64 * other.len() as f64;
        let terms = pairs.min(volume).min(monomials(n, self.total_degree() + other.total_degree()));
        self.reserve(context, terms, (self.max_bits() + other.max_bits()) as f64)?;

        if volume <= SLOTS_PER_TERM * terms {
            let packing = Packing::new(&degrees);
            let (mine, theirs, mut dense) = (packing.indices(self), packing.indices(other), packing.zeros());
            for (i, a) in mine.iter().zip(self.coefficients()) {
                for (j, b) in theirs.iter().zip(other.coefficients()) {
                    context.check()?;
                    dense[i + j] += a * b;
                }
            }
            return Ok(packing.unpack(dense));
        }
        let mut sums: BTreeMap<Vec<u32>, Integer> = BTreeMap::new();
        for (left, a) in self.terms() {
            for (right, b) in other.terms() {
                context.check()?;
                *sums.entry(left.iter().zip(right).map(|(e, f)| e + f).collect()).or_default() += a * b;
            }
        }
        Ok(Self::from_terms(n, sums.into_iter().rev()))
    }

    /// The caller bounds the degree of the result.
    pub fn power(&self, context: &Context, exponent: u32) -> Result<Self> {
        let (n, k) = (self.variables(), exponent as usize);
        if exponent == 0 {
            return Ok(Self::constant(n, Integer::from(1)));
        }
        if exponent == 1 || self.is_zero() {
            return Ok(self.clone());
        }
        let degrees: Vec<usize> = (0..n).map(|i| self.degree(i) * k).collect();
        let volume = Packing::volume(&degrees);
        let terms = volume.min(monomials(self.len() - 1, k)).min(monomials(n, self.total_degree() * k));
        self.reserve(context, terms, self.log_norm() * k as f64)?;

        if self.len() == 1 {
            let (row, coefficient) = self.term(0);
            let row = row.iter().map(|e| e * exponent).collect();
            return Ok(Self::from_rows(n, row, vec![coefficient.pow(exponent).into()]));
        }
        if volume <= SLOTS_PER_TERM * terms {
            return self.power_by_recurrence(context, exponent, &Packing::new(&degrees));
        }
        (1..exponent).try_fold(self.clone(), |power, _| power.product(context, self))
    }

    /// With `f` packed into one variable and divided by its lowest monomial, `g = f^k` has `f g' = k f' g`, so
    /// `m f_0 g_m = sum of ((k + 1) j - m) f_j g_(m-j)`: one pass, whatever the exponent.
    fn power_by_recurrence(&self, context: &Context, exponent: u32, packing: &Packing) -> Result<Self> {
        let (indices, mut dense) = (packing.indices(self), packing.zeros());
        let last = self.len() - 1;
        let (lowest, constant) = (indices[last], &self.coefficients()[last]);
        let g = &mut dense[lowest * exponent as usize..=indices[0] * exponent as usize];
        g[0] = constant.pow(exponent).into();
        for m in 1..g.len() {
            let mut sum = Integer::new();
            for (index, f) in indices[..last].iter().zip(self.coefficients()) {
                let j = index - lowest;
                if j <= m && !g[m - j].is_zero() {
                    context.check()?;
                    let weight = (i128::from(exponent) + 1) * j as i128 - m as i128;
                    sum += &Integer::from(f * weight) * &g[m - j];
                }
            }
            if !sum.is_zero() {
                g[m] = sum.div_exact(&Integer::from(constant * m));
            }
        }
        Ok(packing.unpack(dense))
    }

    /// The coefficients of the powers of `variable`, from degree 0 up, each in the same variables.
    pub fn slices(&self, variable: usize) -> Vec<Self> {
        let mut parts = vec![(Vec::new(), Vec::new()); self.degree(variable) + 1];
        for (row, coefficient) in self.terms() {
            let (exponents, coefficients) = &mut parts[row[variable] as usize];
            exponents.extend(row.iter().enumerate().map(|(i, &e)| if i == variable { 0 } else { e }));
            coefficients.push(coefficient.clone());
        }
        parts.into_iter().map(|(rows, coefficients)| Self::from_rows(self.variables(), rows, coefficients)).collect()
    }

    /// Replaces `variable` by `value`.
    pub fn substitute(&self, context: &Context, variable: usize, value: &Self) -> Result<Self> {
        let n = self.variables();
        self.slices(variable).iter().rev().try_fold(Self::zero(n), |sum, slice| {
            let raised = sum.product(context, value)?;
            Ok(Self::combination(n, [(Integer::from(1), &raised), (Integer::from(1), slice)]))
        })
    }
}
