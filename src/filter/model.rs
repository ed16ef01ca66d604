//! The system in homogeneous coordinates, with coefficients as pairs of doubles.

use std::ops::Range;

use super::matrix::Matrix;
use crate::number::DoubleDouble;
use crate::poly::SparsePoly;

/// Keeps sums of `2^degree` coefficients, and the `1 + degree * u` of the error bounds, in hand.
const MOST_DEGREE: usize = 500;

/// One value for each homogeneous coordinate: `x_j` is coordinate j over coordinate `Model::divisor(j)`.
pub(super) type Homogeneous<T, const N: usize> = [[T; N]; 2];

pub(super) struct Term<const N: usize> {
    pub exponents: Homogeneous<u16, N>,
    /// Scaled by a power of two that brings the polynomial's largest just below 1.
    pub coefficient: DoubleDouble,
}

pub(super) struct Model<const N: usize> {
    pub terms: Vec<Term<N>>,
    ranges: [Range<usize>; N],
    /// Whether each variable has its own divisor (a product of lines), or all share one (projective space).
    pub is_product: bool,
    /// The sum of the exponents of each term of a polynomial.
    pub degrees: [usize; N],
}

impl<const N: usize> Model<N> {
    pub fn new<'a>(mut polys: impl Iterator<Item = &'a SparsePoly>) -> Option<Self> {
        let polys: [_; N] = std::array::from_fn(|_| polys.next());
        let polys = polys.map(|poly| {
            poly.map(|poly| (poly, std::array::from_fn::<_, N, _>(|j| poly.degree(j)), poly.total_degree()))
        });
        // The closure is chosen to meet infinity like a general system does: with the corner monomial in every
        // polynomial, projective space would put a common singular point there.
        let is_product = polys.iter().flatten().all(|(_, partial, total)| partial.iter().sum::<usize>() == *total);
        let mut terms = Vec::with_capacity(polys.iter().flatten().map(|(poly, ..)| poly.len()).sum());
        let (mut ranges, mut degrees) = (std::array::from_fn(|_| 0..0), [0; N]);
        for (i, entry) in polys.into_iter().enumerate() {
            let (poly, partial, total) = entry.filter(|&(_, _, total)| total <= MOST_DEGREE)?;
            let scale = poly.max_bits() as i64;
            (ranges[i], degrees[i]) = (terms.len()..terms.len() + poly.len(), total);
            terms.extend(poly.terms().map(|(row, coefficient)| {
                let own: [u16; N] = std::array::from_fn(|j| row[j] as u16);
                let missing = |j: usize| match j {
                    _ if is_product => partial[j] as u16 - own[j],
                    0 => total as u16 - own.iter().sum::<u16>(),
                    _ => 0,
                };
                Term {
                    exponents: [own, std::array::from_fn(missing)],
                    coefficient: DoubleDouble::scaled(coefficient, scale),
                }
            }));
        }
        Some(Self { terms, ranges, is_product, degrees })
    }

    pub fn terms_of(&self, poly: usize) -> &[Term<N>] {
        &self.terms[self.ranges[poly].clone()]
    }

    pub fn divisor(&self, variable: usize) -> usize {
        if self.is_product { N + variable } else { N }
    }

    pub fn chart_count(&self) -> usize {
        if self.is_product { 1 << N } else { N + 1 }
    }

    /// Whether the point at infinity of some axis is a solution, as it often is for sparse input. No subdivision can
    /// exclude it.
    pub fn vanishes_at_an_axis_end(&self) -> bool {
        let has_pure_power = |i: usize, j: usize| {
            self.terms_of(i).iter().any(|term| usize::from(term.exponents[0][j]) == self.degrees[i])
        };
        !self.is_product && (0..N).any(|j| !(0..N).any(|i| has_pure_power(i, j)))
    }

    /// `table[e][j]` is `bases[j]^e`, for every exponent that occurs.
    pub fn powers<T: Copy>(&self, one: T, bases: [T; N], times: impl Fn(T, T) -> T) -> Vec<[T; N]> {
        let most = self.degrees.into_iter().max().unwrap_or(0);
        let mut table = vec![[one; N]; most + 1];
        for e in 1..=most {
            table[e] = std::array::from_fn(|j| times(table[e - 1][j], bases[j]));
        }
        table
    }

    /// The values and the Jacobian in the coordinates `axes`, which stand at `at`. `weight` gives a term's factor
    /// from the other coordinates.
    pub fn linearise(
        &self,
        axes: &[usize; N],
        at: [f64; N],
        weight: impl Fn(&Term<N>) -> f64,
    ) -> ([f64; N], Matrix<N>) {
        let powers = self.powers(1.0, at, |a, b| a * b);
        let (mut values, mut jacobian) = ([0.0; N], [[0.0; N]; N]);
        for i in 0..N {
            for term in self.terms_of(i) {
                let exponents = axes.map(|axis| term.exponents.as_flattened()[axis] as usize);
                let factors: [f64; N] = std::array::from_fn(|j| powers[exponents[j]][j]);
                let coefficient = term.coefficient.high * weight(term);
                values[i] += factors.iter().fold(coefficient, |product, factor| product * factor);
                for j in 0..N {
                    let slope = exponents[j] as f64 * powers[exponents[j].saturating_sub(1)][j];
                    jacobian[i][j] +=
                        (0..N).fold(coefficient, |product, k| product * if k == j { slope } else { factors[k] });
                }
            }
        }
        (values, jacobian)
    }

    /// The sums of the absolute values of the terms, with the coordinates `axes` at `radii`.
    pub fn sizes(&self, axes: &[usize; N], radii: [f64; N], weight: impl Fn(&Term<N>) -> f64) -> [f64; N] {
        let powers = self.powers(1.0, radii, |a, b| a * b);
        let size = |term: &Term<N>| {
            let start = term.coefficient.high.abs() * weight(term);
            (0..N).fold(start, |product, j| product * powers[term.exponents.as_flattened()[axes[j]] as usize][j])
        };
        std::array::from_fn(|i| self.terms_of(i).iter().map(size).sum())
    }
}
