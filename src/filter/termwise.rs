//! Deciding cells by the exact range of each term. That is cruder than Bernstein's form, but its cost hardly depends
//! on the degree, which suits sparse polynomials.

use std::array::from_fn;

use super::cell::{Cell, Examiner, LEAST_CLARITY, Tensors, Verdict};
use super::matrix::{Matrix, absolute, apply, inverse};
use super::model::{Model, SLACK, UNDERFLOW};
use super::sides::{Side, Sides};
use crate::number::UNIT_ROUNDOFF;

/// A power is the product of two table entries, one for each digit of its exponent in this base.
const BASE: usize = 16;

/// The time for one term and one pair of variables.
const NANOSECONDS_PER_FACTOR: f64 = 4.0;

/// Values at the lower end, the upper end and the middle of a side.
type Triple = [f64; 3];

pub(super) struct Termwise<'a, const N: usize> {
    model: &'a Model<N>,
    /// For each axis, the powers below `BASE` and then those at its multiples.
    tables: [Vec<Triple>; N],
    crosses_zero: [bool; N],
}

/// One polynomial over a cell, in coordinates that run from -1 to 1 across it.
#[derive(Clone, Copy)]
pub(super) struct Linearisation<const N: usize> {
    /// At the middle, within `error`.
    pub value: f64,
    pub error: f64,
    /// Over the whole cell, within `spreads`.
    pub slopes: [f64; N],
    pub spreads: [f64; N],
}

// The plain comparisons compile to single instructions; no value here is NaN.
fn least(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

fn greatest(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// Rounding is monotone, so each end errs by one more rounding of the largest member.
fn product([a, b]: Side, [c, d]: Side) -> Side {
    let (ac, ad, bc, bd) = (a * c, a * d, b * c, b * d);
    [least(least(ac, ad), least(bc, bd)), greatest(greatest(ac, ad), greatest(bc, bd))]
}

/// A sum of ranges, and the sum of their largest members.
#[derive(Clone, Copy, Default)]
struct Sum {
    lower: f64,
    upper: f64,
    size: f64,
}

impl Sum {
    fn add(&mut self, coefficient: f64, [lower, upper]: Side) {
        let (a, b) = (coefficient * lower, coefficient * upper);
        self.lower += least(a, b);
        self.upper += greatest(a, b);
        self.size += greatest(a.abs(), b.abs());
    }
}

impl<'a, const N: usize> Termwise<'a, N> {
    pub fn new(model: &'a Model<N>) -> Self {
        let tables = model.highest.map(|highest| vec![[1.0; 3]; BASE + highest / BASE + 1]);
        Self { model, tables, crosses_zero: [false; N] }
    }

    /// The middle of the cell is exact.
    pub fn tabulate(&mut self, cell: &Cell<N>) {
        let times = |a: Triple, b: Triple| from_fn(|k| a[k] * b[k]);
        for (j, table) in self.tables.iter_mut().enumerate() {
            let (lower, width) = (cell.lower[j], cell.width[j]);
            self.crosses_zero[j] = lower < 0.0 && 0.0 < lower + width;
            table[1] = [lower, lower + width, lower + width / 2.0];
            for e in 2..BASE {
                table[e] = times(table[e / 2], table[e - e / 2]);
            }
            let stride = times(table[BASE / 2], table[BASE / 2]);
            for e in BASE + 1..table.len() {
                table[e] = times(table[e - 1], stride);
            }
        }
    }

    /// The range of a power, and its value at the middle, after fewer roundings than the exponent.
    fn power(&self, axis: usize, exponent: u16) -> (Side, f64) {
        let (table, e) = (&self.tables[axis], usize::from(exponent));
        let [a, b, middle]: Triple = from_fn(|k| table[e % BASE][k] * table[BASE + e / BASE][k]);
        let floor = if self.crosses_zero[axis] && e > 0 { 0.0 } else { a };
        ([least(least(a, b), floor), greatest(a, b)], middle)
    }

    /// The error of a sum over the terms, relative to the sum of their sizes: a rounding for each degree, each term
    /// and each variable, and a few for the coefficient and the uses made of the sum.
    fn rounding(&self, poly: usize) -> f64 {
        (self.model.degrees[poly] + self.model.terms_of(poly).len() + 2 * N + 8) as f64 * UNIT_ROUNDOFF * SLACK
    }

    fn has_constant_sign(&self, poly: usize) -> bool {
        let mut sum = Sum::default();
        for term in self.model.terms_of(poly) {
            let range = |j: usize| self.power(j, term.exponents[j]).0;
            sum.add(term.coefficient.high, (1..N).fold(range(0), |all, j| product(all, range(j))));
        }
        greatest(sum.lower, -sum.upper) > self.rounding(poly) * sum.size + UNDERFLOW
    }

    /// The errors leave room for a sum of `N` products with these numbers.
    pub fn linearise(&self, poly: usize, width: &[f64; N]) -> Linearisation<N> {
        let (mut value, mut size, mut sums) = (0.0, 0.0, [Sum::default(); N]);
        for term in self.model.terms_of(poly) {
            let powers: [_; N] = from_fn(|j| self.power(j, term.exponents[j]));
            let at_middle = powers.iter().fold(term.coefficient.high, |all, (_, middle)| all * middle);
            (value, size) = (value + at_middle, size + at_middle.abs());
            for j in (0..N).filter(|&j| term.exponents[j] > 0) {
                let lowered = self.power(j, term.exponents[j] - 1).0;
                let range = (0..N).filter(|&k| k != j).fold(lowered, |all, k| product(all, powers[k].0));
                sums[j].add(f64::from(term.exponents[j]) * term.coefficient.high, range);
            }
        }
        let rounding = self.rounding(poly);
        let spread = |Sum { lower, upper, size }: Sum| (upper - lower) / 2.0 + 2.0 * rounding * size;
        Linearisation {
            value,
            error: rounding * size + UNDERFLOW,
            slopes: from_fn(|j| (sums[j].lower + sums[j].upper) / 2.0 * (width[j] / 2.0)),
            spreads: from_fn(|j| spread(sums[j]) * (width[j] / 2.0) + UNDERFLOW),
        }
    }
}

impl<const N: usize> Linearisation<N> {
    /// A bound on the slope along one axis.
    fn steepest(&self, axis: usize) -> f64 {
        self.slopes[axis].abs() + self.spreads[axis]
    }

    /// By the mean value theorem, no value is farther than this from `value`.
    fn variation(&self) -> f64 {
        (self.error + (0..N).map(|j| self.steepest(j)).sum::<f64>()) * SLACK
    }
}

impl<const N: usize> Examiner<N> for Termwise<'_, N> {
    fn nanoseconds_per_cell(&self) -> f64 {
        NANOSECONDS_PER_FACTOR * (N * (N * self.model.terms.len() + BASE)) as f64
    }

    fn root(&mut self, domain: &Sides<N>) -> Cell<N> {
        Cell::root(domain, Tensors::new(Vec::new(), [0.0; N]))
    }

    fn examine(&mut self, cell: &mut Cell<N>) -> Verdict<N> {
        let has_exact_middle = (0..N).all(|axis| {
            cell.axis = axis;
            cell.can_be_halved()
        });
        if !has_exact_middle {
            return Verdict::Noisy;
        }
        self.tabulate(cell);
        if (0..N).any(|i| self.has_constant_sign(i)) {
            return Verdict::Empty;
        }
        let rows: [_; N] = from_fn(|i| self.linearise(i, &cell.width));
        if rows.iter().any(|row| row.value.abs() > row.variation()) {
            return Verdict::Empty;
        }
        // The axis to halve is the one that has the largest share in the variations.
        let shares: [f64; N] = from_fn(|j| rows.iter().map(|row| row.steepest(j) / row.variation()).sum());
        cell.axis = (0..N).fold(0, |best, j| if shares[j] > shares[best] { j } else { best });
        examine_combinations(cell, &rows)
    }

    fn halves(&mut self, cell: &Cell<N>) -> [Cell<N>; 2] {
        cell.halves(from_fn(|_| Tensors::new(Vec::new(), [0.0; N])))
    }
}

/// The same tests as on Bernstein coefficients: a combination with a constant sign, or a dominant diagonal.
fn examine_combinations<const N: usize>(cell: &Cell<N>, rows: &[Linearisation<N>; N]) -> Verdict<N> {
    let mut is_noisy = rows.iter().any(|row| row.variation() < LEAST_CLARITY * row.error);
    // Rows of very different sizes are evened out first, which keeps the inverse in range.
    let evenly = rows.map(|row| 1.0 / row.variation());
    if let Some(inverse) = inverse::<N>(from_fn(|i| rows[i].slopes.map(|slope| slope * evenly[i]))) {
        let weights: Matrix<N> = inverse.map(|row| from_fn(|k| row[k] * evenly[k]));
        let sizes = absolute(&weights);
        let (values, errors) = (apply(&weights, &rows.map(|row| row.value)), apply(&sizes, &rows.map(|row| row.error)));
        let slopes: Matrix<N> = from_fn(|j| apply(&weights, &rows.map(|row| row.slopes[j])));
        let spreads: Matrix<N> = from_fn(|j| apply(&sizes, &rows.map(|row| row.spreads[j])));
        let mut is_dominant = true;
        for i in 0..N {
            let combined = Linearisation::<N> {
                value: values[i],
                error: errors[i] + UNDERFLOW,
                slopes: from_fn(|j| slopes[j][i]),
                spreads: from_fn(|j| spreads[j][i]),
            };
            if combined.value.abs() > combined.variation() {
                return Verdict::Empty;
            }
            is_dominant &= 2.0 * combined.slopes[i] > combined.variation();
            is_noisy |= combined.variation() < LEAST_CLARITY * combined.error;
        }
        if is_dominant {
            return Verdict::AtMostOne(from_fn(|j| cell.lower[j] + cell.width[j] * (0.5 - 0.5 * values[j])));
        }
    }
    if is_noisy { Verdict::Noisy } else { Verdict::Undecided }
}
