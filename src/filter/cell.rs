//! The boxes of a subdivision, and what it takes to decide one.

use std::array::from_fn;

use super::sides::Sides;

/// Below this ratio of some combination of the polynomials to its error, halving is of little use.
pub(super) const LEAST_CLARITY: f64 = 64.0;

/// Invariant: both corners are exact.
pub(super) struct Cell<const N: usize> {
    pub lower: [f64; N],
    pub width: [f64; N],
    /// Halvings so far.
    pub depth: usize,
    /// The axis to halve next.
    pub axis: usize,
    pub tensors: Tensors<N>,
}

/// The Bernstein coefficients of the system on a cell, if its examiner uses them.
/// Invariant: each coefficient of polynomial i is within `errors[i]` of the exact one.
pub(super) struct Tensors<const N: usize> {
    pub coefficients: Vec<f64>,
    pub errors: [f64; N],
    /// The largest absolute coefficient of each polynomial, once the cell is examined.
    pub sizes: [f64; N],
}

impl<const N: usize> Tensors<N> {
    pub fn new(coefficients: Vec<f64>, errors: [f64; N]) -> Self {
        Self { coefficients, errors, sizes: [0.0; N] }
    }
}

impl<const N: usize> Cell<N> {
    pub fn root(domain: &Sides<N>, tensors: Tensors<N>) -> Self {
        let (lower, width) = (domain.map(|side| side[0]), domain.map(|[lower, upper]| upper - lower));
        Self { lower, width, depth: 0, axis: 0, tensors }
    }

    pub fn sides(&self) -> Sides<N> {
        from_fn(|j| [self.lower[j], self.lower[j] + self.width[j]])
    }

    /// The cell with about `margin` widths more on each side.
    pub fn enlarged(&self, margin: f64) -> Sides<N> {
        from_fn(|j| [self.lower[j] - margin * self.width[j], self.lower[j] + (1.0 + margin) * self.width[j]])
    }

    /// Whether the middle of the next axis is a double. Subtracting the larger operand from a rounded sum is exact,
    /// so one of the two tests detects any rounding.
    pub fn can_be_halved(&self) -> bool {
        let (lower, half) = (self.lower[self.axis], self.width[self.axis] / 2.0);
        (lower + half) - lower == half && (lower + half) - half == lower
    }

    /// The lower and the upper half.
    pub fn halves(&self, [first, second]: [Tensors<N>; 2]) -> [Self; 2] {
        let (mut middle, mut width) = (self.lower, self.width);
        width[self.axis] /= 2.0;
        middle[self.axis] += width[self.axis];
        let half = |lower, tensors| Self { lower, width, depth: self.depth + 1, axis: (self.axis + 1) % N, tensors };
        [half(self.lower, first), half(middle, second)]
    }
}

pub(super) enum Verdict<const N: usize> {
    Empty,
    /// The system is one-to-one on the cell, with a regular Jacobian. The estimate is of its zero, which may lie outside.
    AtMostOne([f64; N]),
    /// Some combination of the polynomials is drowning in its error.
    Noisy,
    Undecided,
}

/// A way to bound a system and its Jacobian over cells.
pub(super) trait Examiner<const N: usize> {
    /// A guess at the time to make and examine a cell.
    fn nanoseconds_per_cell(&self) -> f64;

    fn root(&mut self, domain: &Sides<N>) -> Cell<N>;

    fn examine(&mut self, cell: &mut Cell<N>) -> Verdict<N>;

    /// The cell has been examined, and can be halved.
    fn halves(&mut self, cell: &Cell<N>) -> [Cell<N>; 2];

    /// Takes back the memory of a cell that is done with.
    fn recycle(&mut self, _cell: Cell<N>) {}
}
