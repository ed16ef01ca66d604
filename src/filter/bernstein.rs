//! Deciding cells by the Bernstein coefficients of the system on them.

use std::array::from_fn;

use super::cell::{Cell, Examiner, LEAST_CLARITY, Tensors, Verdict};
use super::matrix::{Matrix, absolute, apply, inverse};
use super::model::{Model, SLACK, UNDERFLOW};
use super::sides::{Sides, size};
use super::tensor::{Combine, Halve, LANES, Ranges, Shape, ToBernstein};
use crate::context::Kernel;
use crate::number::{UNIT_ROUNDOFF, power_of_two};

/// Keeps sums of `2^degree` coefficients within the range of doubles.
pub(super) const HIGHEST_POWER: usize = 500;

/// Below this ratio of size to error, converting a cell afresh is considered.
const WANING_CLARITY: f64 = 65536.0;

/// Converting afresh costs several cells, so it must shrink an error by this factor.
const LEAST_GAIN: f64 = 64.0;

/// A combination rises by about 1 across the cell. One with a wider range is too curved to be worth testing for slope.
const WIDEST_LINEAR_RANGE: f64 = 2.0;

/// A search seldom holds more cells at once.
const USUAL_BLOCKS: usize = 32;

/// The time for a cell: for each of the `N^3` steps of its linear algebra, to move and combine an entry, and for each
/// average that an entry takes.
const NANOSECONDS_PER_CUBE: f64 = 8.0;
const NANOSECONDS_PER_ENTRY: f64 = 0.6;
const NANOSECONDS_PER_AVERAGE: f64 = 0.02;

/// The shape of one chart's tensors, and the memory that its cells reuse. A cell's outermost axis is the one to halve.
pub(super) struct Bernstein<'a, const N: usize> {
    model: &'a Model<N>,
    kernel: Kernel,
    sides: [usize; N],
    /// The distance between neighbours along each axis, for each choice of the outermost.
    steps: [[usize; N]; N],
    size: usize,
    stride: usize,
    scratch: Vec<f64>,
    spare: Vec<Vec<f64>>,
}

impl<'a, const N: usize> Bernstein<'a, N> {
    /// `None` if a tensor would have more than `most_entries` entries.
    pub fn new(model: &'a Model<N>, kernel: Kernel, most_entries: f64) -> Option<Self> {
        let sides = model.highest.map(|highest| highest.max(1) + 1);
        let longest = sides.into_iter().max().unwrap_or(0);
        if longest > HIGHEST_POWER + 1 || sides.iter().map(|&side| side as f64).product::<f64>() > most_entries {
            return None;
        }
        let (size, scratch) = (sides.iter().product::<usize>(), vec![0.0; 2 * LANES * longest]);
        let mut steps = [[0; N]; N];
        for (outermost, steps) in steps.iter_mut().enumerate() {
            let mut step = size;
            for axis in (outermost..N).chain(0..outermost) {
                step /= sides[axis];
                steps[axis] = step;
            }
        }
        let (stride, spare) = (size.next_multiple_of(LANES), Vec::with_capacity(USUAL_BLOCKS));
        Some(Self { model, kernel, sides, steps, size, stride, scratch, spare })
    }

    fn block(&mut self) -> Vec<f64> {
        self.spare.pop().unwrap_or_else(|| vec![0.0; N * self.stride + LANES])
    }

    /// One polynomial's coefficients and their error.
    #[cfg(test)]
    pub fn entries<'c>(&self, cell: &'c Cell<N>, poly: usize) -> (&'c [f64], f64) {
        (&cell.tensors.coefficients[poly * self.stride..][..self.size], cell.tensors.errors[poly])
    }

    fn shape(&self, axis: usize) -> Shape {
        Shape { tensors: N, stride: self.stride, rows: self.sides[axis], columns: self.steps[axis][axis] }
    }

    /// The errors of converting from the monomial basis on this box.
    ///
    /// Every coefficient is a sum of the terms times products of the corners' coordinates, with non-negative weights
    /// that sum to 1, and each contribution takes at most six roundings for each degree and two for its coefficient.
    fn conversion_errors(&self, sides: &Sides<N>) -> [f64; N] {
        let roundings = (6 * self.sides.iter().sum::<usize>() + 2) as f64 * UNIT_ROUNDOFF * SLACK;
        self.model.sizes(sides.map(size)).map(|size| roundings * size + UNDERFLOW)
    }

    /// The coefficients on a box, with axis 0 outermost.
    fn convert(&mut self, sides: &Sides<N>) -> Vec<f64> {
        let (mut source, mut target, steps) = (self.block(), self.block(), self.steps[0]);
        source.fill(0.0);
        for i in 0..N {
            for term in self.model.terms_of(i) {
                let place: usize = (0..N).map(|j| steps[j] * usize::from(term.exponents[j])).sum();
                source[i * self.stride + place] = term.coefficient.high;
            }
        }
        for (axis, &ends) in sides.iter().enumerate() {
            let (shape, scratch) = (self.shape(axis), &mut self.scratch);
            self.kernel.run(ToBernstein { shape, ends, source: &source, target: &mut target, scratch });
            std::mem::swap(&mut source, &mut target);
        }
        self.spare.push(target);
        source
    }

    /// Converts the cell afresh, if that sheds most of an error inherited from larger values elsewhere.
    fn refresh(&mut self, cell: &mut Cell<N>) -> bool {
        let errors = self.conversion_errors(&cell.sides());
        let is_worthwhile = (0..N).any(|i| LEAST_GAIN * errors[i] < cell.tensors.errors[i]);
        if is_worthwhile {
            let fresh = Tensors::new(self.convert(&cell.sides()), errors);
            self.spare.push(std::mem::replace(&mut cell.tensors, fresh).coefficients);
        }
        is_worthwhile
    }

    /// Any combination of the polynomials vanishes at a solution. Those that make the Jacobian near the identity
    /// change sign in the fewest cells, and show whether the system is one-to-one. If that decides nothing, the
    /// failure is the least ratio of a size to its error.
    fn examine_combinations(&self, cell: &Cell<N>, combined: &mut [f64]) -> Result<Verdict<N>, f64> {
        let (Tensors { coefficients, errors, sizes }, steps) = (&cell.tensors, self.steps[cell.axis]);
        let (centre, jacobian) = self.corner_model(coefficients, steps);
        let own_clarity = || clarity(sizes, errors);
        let weights = inverse(jacobian).ok_or_else(own_clarity)?;
        let spread = from_fn(|k| errors[k] + (N + 1) as f64 * UNIT_ROUNDOFF * sizes[k]);
        let errors = apply(&absolute(&weights), &spread).map(|error| error * SLACK + UNDERFLOW);
        let combine =
            Combine { stride: self.stride, source: coefficients, weights: &weights, errors: &errors, target: combined };
        let Some(ranges) = self.kernel.run(combine) else { return Ok(Verdict::Empty) };
        if ranges.iter().all(|[least, greatest]| greatest - least < WIDEST_LINEAR_RANGE)
            && (0..N).all(|i| self.dominates(&combined[i * self.stride..][..self.size], steps, i, errors[i]))
        {
            let offset = apply(&weights, &centre);
            return Ok(Verdict::AtMostOne(from_fn(|j| cell.lower[j] + cell.width[j] * (0.5 - offset[j]))));
        }
        // Only a cell with axis 0 outermost can be converted afresh, so only its clarity is asked.
        Err(if cell.axis == 0 { own_clarity().min(clarity(&ranges.map(size), &errors)) } else { f64::INFINITY })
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
            for block in tensor.chunks(steps[axis] * self.sides[axis]) {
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

fn clarity(sizes: &[f64], errors: &[f64]) -> f64 {
    sizes.iter().zip(errors).map(|(size, error)| size / error).fold(f64::INFINITY, f64::min)
}

impl<const N: usize> Examiner<N> for Bernstein<'_, N> {
    fn nanoseconds_per_cell(&self) -> f64 {
        let averages = self.sides.iter().sum::<usize>() as f64 / N as f64;
        NANOSECONDS_PER_CUBE * (N * N * N) as f64
            + (N * self.size) as f64 * (NANOSECONDS_PER_ENTRY + NANOSECONDS_PER_AVERAGE * averages)
    }

    fn root(&mut self, domain: &Sides<N>) -> Cell<N> {
        Cell::root(domain, Tensors::new(self.convert(domain), self.conversion_errors(domain)))
    }

    fn examine(&mut self, cell: &mut Cell<N>) -> Verdict<N> {
        let Tensors { coefficients, errors, .. } = &cell.tensors;
        let Some(ranges) = self.kernel.run(Ranges { stride: self.stride, source: coefficients, errors }) else {
            return Verdict::Empty;
        };
        cell.tensors.sizes = ranges.map(size);
        let mut combined = self.block();
        let outcome = self.examine_combinations(cell, &mut combined);
        self.spare.push(combined);
        match outcome {
            Ok(verdict) => verdict,
            Err(clarity) if cell.axis != 0 || clarity >= WANING_CLARITY => Verdict::Undecided,
            Err(_) if self.refresh(cell) => self.examine(cell),
            Err(clarity) if clarity >= LEAST_CLARITY => Verdict::Undecided,
            Err(_) => Verdict::Noisy,
        }
    }

    fn halves(&mut self, cell: &Cell<N>) -> [Cell<N>; 2] {
        let Tensors { coefficients, errors, sizes } = &cell.tensors;
        let (shape, mut left, mut right) = (self.shape(cell.axis), self.block(), self.block());
        Halve { shape, source: coefficients, halves: [&mut left, &mut right], scratch: &mut self.scratch }
            .run(self.kernel);
        let rounding = shape.rows as f64 * UNIT_ROUNDOFF;
        let errors = from_fn(|i| (errors[i] + rounding * sizes[i]) * SLACK);
        cell.halves([Tensors::new(left, errors), Tensors::new(right, errors)])
    }

    fn recycle(&mut self, cell: Cell<N>) {
        self.spare.push(cell.tensors.coefficients);
    }
}
