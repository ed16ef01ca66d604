//! A box of a chart with the Bernstein coefficients of the system on it, and the tests that decide it.

use super::chart::Chart;
use super::matrix::{Matrix, absolute, apply, inverse};
use super::model::Model;
use super::tensor::{Combine, Halve, LANES, Ranges, Shape, ToBernstein};
use crate::context::Kernel;
use crate::number::{UNIT_ROUNDOFF, power_of_two};

/// Covers the roundings made in computing an error bound.
pub(super) const SLACK: f64 = 1.001;

/// Invariant: each coefficient of polynomial i is within `errors[i]` of the exact one, and the corners are exact.
pub(super) struct Cell<const N: usize> {
    pub lower: [f64; N],
    pub width: [f64; N],
    errors: [f64; N],
    /// Halvings so far. The outermost axis of the tensors is `depth % N`, and is halved next.
    pub depth: usize,
    coefficients: Vec<f64>,
}

pub(super) enum Verdict<const N: usize> {
    Empty,
    /// The system is one-to-one on the cell. The estimate is of its zero, which may lie outside.
    AtMostOne([f64; N]),
    /// Some combination of the polynomials is drowning in the error; the ratio is its size over that error.
    Noisy(f64),
    Undecided,
}

/// The shape of one chart's tensors, and the memory that its cells reuse.
pub(super) struct Workshop<'a, const N: usize> {
    model: &'a Model<N>,
    chart: &'a Chart<N>,
    kernel: Kernel,
    sides: [usize; N],
    size: usize,
    stride: usize,
    scratch: Vec<f64>,
    spare: Vec<Vec<f64>>,
}

impl<'a, const N: usize> Workshop<'a, N> {
    /// `None` if a tensor would have more than `most_entries` entries.
    pub fn new(model: &'a Model<N>, chart: &'a Chart<N>, kernel: Kernel, most_entries: f64) -> Option<Self> {
        let degree = |axis: usize| model.terms.iter().map(|term| term.exponents.as_flattened()[axis]).max();
        let sides = chart.axes.map(|axis| usize::from(degree(axis).unwrap_or(0)).max(1) + 1);
        if sides.iter().map(|&side| side as f64).product::<f64>() > most_entries {
            return None;
        }
        let size: usize = sides.iter().product();
        let scratch = vec![0.0; 2 * LANES * sides.into_iter().max().unwrap_or(0)];
        Some(Self {
            model,
            chart,
            kernel,
            sides,
            size,
            stride: size.next_multiple_of(LANES),
            scratch,
            spare: Vec::new(),
        })
    }

    /// A guess at the time to halve and examine a cell.
    pub fn nanoseconds_per_cell(&self) -> f64 {
        self.size as f64 * (3.0 + 0.15 * self.sides.into_iter().max().unwrap_or(0) as f64)
    }

    fn block(&mut self) -> Vec<f64> {
        self.spare.pop().unwrap_or_else(|| vec![0.0; N * self.stride + LANES])
    }

    pub fn recycle(&mut self, cell: Cell<N>) {
        self.spare.push(cell.coefficients);
    }

    /// One polynomial's coefficients and their error.
    #[cfg(test)]
    pub fn entries<'c>(&self, cell: &'c Cell<N>, poly: usize) -> (&'c [f64], f64) {
        (&cell.coefficients[poly * self.stride..][..self.size], cell.errors[poly])
    }

    fn shape(&self, axis: usize) -> Shape {
        Shape { tensors: N, stride: self.stride, rows: self.sides[axis], columns: self.size / self.sides[axis] }
    }

    /// The distance between neighbours along each axis, when `outermost` comes first.
    fn steps(&self, outermost: usize) -> [usize; N] {
        let (mut steps, mut step) = ([0; N], 1);
        for axis in (0..N).rev().map(|position| (outermost + position) % N) {
            steps[axis] = step;
            step *= self.sides[axis];
        }
        steps
    }

    /// The errors of converting from the monomial basis on this box; `None` if values could overflow.
    ///
    /// Every coefficient is a sum of the terms times products of the corners' coordinates, with non-negative weights
    /// that sum to 1, and each contribution takes at most six roundings for each degree and two for its coefficient.
    /// An underflow adds at most `2^-800`, which later factors enlarge by at most `growth`.
    fn conversion_errors(&self, lower: [f64; N], width: [f64; N]) -> Option<[f64; N]> {
        let radii: [f64; N] = std::array::from_fn(|j| lower[j].abs().max((lower[j] + width[j]).abs()));
        let growth: f64 = (0..N).map(|j| (1..self.sides[j]).fold(1.0, |power, _| power * radii[j].max(1.0))).product();
        let roundings = (6 * self.sides.iter().sum::<usize>() + 2) as f64 * UNIT_ROUNDOFF * SLACK;
        let sizes = (growth < power_of_two(400)).then(|| self.model.sizes(&self.chart.axes, radii, |_| 1.0))?;
        Some(sizes.map(|size| roundings * size + growth * power_of_two(-750)))
    }

    /// A cell from the monomial basis; `depth` is a multiple of `N`.
    pub fn cell(&mut self, lower: [f64; N], width: [f64; N], depth: usize) -> Option<Cell<N>> {
        let errors = self.conversion_errors(lower, width)?;
        let (mut source, mut target, steps) = (self.block(), self.block(), self.steps(0));
        source.fill(0.0);
        for i in 0..N {
            for term in self.model.terms_of(i) {
                let place: usize =
                    (0..N).map(|j| steps[j] * usize::from(term.exponents.as_flattened()[self.chart.axes[j]])).sum();
                source[i * self.stride + place] = term.coefficient.high;
            }
        }
        for axis in 0..N {
            let (shape, ends) = (self.shape(axis), [lower[axis], lower[axis] + width[axis]]);
            self.kernel.run(ToBernstein {
                shape,
                ends,
                source: &source,
                target: &mut target,
                scratch: &mut self.scratch,
            });
            std::mem::swap(&mut source, &mut target);
        }
        self.spare.push(target);
        Some(Cell { lower, width, errors, depth, coefficients: source })
    }

    /// The same cell converted afresh, if that sheds most of an error inherited from larger values elsewhere.
    pub fn refreshed(&mut self, cell: &Cell<N>) -> Option<Cell<N>> {
        let errors = self.conversion_errors(cell.lower, cell.width)?;
        (0..N).any(|i| 64.0 * errors[i] < cell.errors[i]).then(|| self.cell(cell.lower, cell.width, cell.depth))?
    }

    /// The halves along the outermost axis; `None` if the midpoint is not a double. `sizes` bounds the coefficients.
    pub fn halves(&mut self, cell: &Cell<N>, sizes: [f64; N]) -> Option<[Cell<N>; 2]> {
        let axis = cell.depth % N;
        let (mut middle, mut width) = (cell.lower, cell.width);
        width[axis] /= 2.0;
        middle[axis] += width[axis];
        // Subtracting the larger operand from a rounded sum is exact, so one of these detects any rounding.
        if middle[axis] - cell.lower[axis] != width[axis] || middle[axis] - width[axis] != cell.lower[axis] {
            return None;
        }
        let (shape, mut left, mut right) = (self.shape(axis), self.block(), self.block());
        Halve { shape, source: &cell.coefficients, halves: [&mut left, &mut right], scratch: &mut self.scratch }
            .run(self.kernel);
        let rounding = shape.rows as f64 * UNIT_ROUNDOFF;
        let errors = std::array::from_fn(|i| (cell.errors[i] + rounding * sizes[i]) * SLACK);
        Some([(cell.lower, left), (middle, right)].map(|(lower, coefficients)| Cell {
            lower,
            width,
            errors,
            depth: cell.depth + 1,
            coefficients,
        }))
    }

    /// The verdict, and the largest absolute coefficient of each polynomial.
    pub fn examine(&mut self, cell: &Cell<N>) -> (Verdict<N>, [f64; N]) {
        let Some(ranges) =
            self.kernel.run(Ranges { stride: self.stride, source: &cell.coefficients, errors: &cell.errors })
        else {
            return (Verdict::Empty, [0.0; N]);
        };
        let sizes = ranges.map(|[least, greatest]| greatest.max(-least));
        let mut combined = self.block();
        let verdict = self.examine_combinations(cell, sizes, &mut combined);
        self.spare.push(combined);
        (verdict, sizes)
    }

    /// Any combination of the polynomials vanishes at a solution. Those that make the Jacobian near the identity
    /// change sign in the fewest cells, and show whether the system is one-to-one.
    fn examine_combinations(&self, cell: &Cell<N>, sizes: [f64; N], combined: &mut [f64]) -> Verdict<N> {
        let steps = self.steps(cell.depth % N);
        let (centre, jacobian) = self.corner_model(&cell.coefficients, steps);
        let mut clarity = (0..N).map(|i| sizes[i] / cell.errors[i]).fold(f64::INFINITY, f64::min);
        if let Some(weights) = inverse(jacobian) {
            let spread = std::array::from_fn(|k| cell.errors[k] + (N + 1) as f64 * UNIT_ROUNDOFF * sizes[k]);
            let errors = apply(&absolute(&weights), &spread).map(|error| error * SLACK + power_of_two(-1000));
            let combine = Combine {
                stride: self.stride,
                source: &cell.coefficients,
                weights: &weights,
                errors: &errors,
                target: combined,
            };
            let Some(ranges) = self.kernel.run(combine) else { return Verdict::Empty };
            let nearly_linear = ranges.iter().all(|[least, greatest]| greatest - least < 2.0);
            if nearly_linear
                && (0..N).all(|i| self.dominates(&combined[i * self.stride..][..self.size], steps, i, errors[i]))
            {
                let offset = apply(&weights, &centre);
                return Verdict::AtMostOne(std::array::from_fn(|j| cell.lower[j] + cell.width[j] * (0.5 - offset[j])));
            }
            clarity = (0..N).map(|i| ranges[i][1].max(-ranges[i][0]) / errors[i]).fold(clarity, f64::min);
        }
        if clarity < 65536.0 { Verdict::Noisy(clarity) } else { Verdict::Undecided }
    }

    /// The mean value and the mean slopes over the corners.
    fn corner_model(&self, coefficients: &[f64], steps: [usize; N]) -> ([f64; N], Matrix<N>) {
        let (mut centre, mut jacobian, share) = ([0.0; N], [[0.0; N]; N], power_of_two(-(N as i64)));
        for corner in 0..1usize << N {
            let place: usize = (0..N).map(|j| (corner >> j & 1) * (self.sides[j] - 1) * steps[j]).sum();
            for i in 0..N {
                let value = coefficients[i * self.stride + place] * share;
                centre[i] += value;
                for (j, slope) in jacobian[i].iter_mut().enumerate() {
                    *slope += if corner >> j & 1 == 1 { 2.0 * value } else { -2.0 * value };
                }
            }
        }
        (centre, jacobian)
    }

    /// Whether, all over the cell, the slope along `own` exceeds the other slopes together. A partial derivative lies
    /// within the degree times the differences of the coefficients. If every row of the Jacobian is dominant in this
    /// way, every matrix that the mean value theorem can produce is regular.
    fn dominates(&self, tensor: &[f64], steps: [usize; N], own: usize, error: f64) -> bool {
        let (mut own_slope, mut other_slopes) = (0.0, 0.0);
        for axis in 0..N {
            let (mut least, mut greatest) = (f64::INFINITY, f64::NEG_INFINITY);
            for block in tensor.chunks_exact(steps[axis] * self.sides[axis]) {
                for difference in block[steps[axis]..].iter().zip(block).map(|(after, before)| after - before) {
                    least = if difference < least { difference } else { least };
                    greatest = if difference > greatest { difference } else { greatest };
                }
            }
            let degree = (self.sides[axis] - 1) as f64;
            other_slopes += degree * (2.0 * error + if axis == own { 0.0 } else { greatest.max(-least) });
            own_slope += if axis == own { degree * least } else { 0.0 };
        }
        own_slope > other_slopes * SLACK
    }
}
