//! The subdivision. A cell is dropped when a combination of the equations has one sign on it, and is finished when it
//! can hold only one root and that root is known.

use std::array::from_fn;
use std::collections::VecDeque;

use super::identity::{clip, is_injective};
use super::linear::{Chosen, inverse, spatial};
use super::polish::{MARGIN, Square};
use super::tensor::{Lanes, Range, Tensor};
use crate::context::Context;
use crate::error::Result;
use crate::geometry::arithmetic::vector::{Vector, bisector, cross, plus_unit};
use crate::geometry::arithmetic::{Field, Fine, Real};
use crate::number::UNIT_ROUNDOFF;

/// Off the middle, because roots at simple fractions are common, and one on the border of a cell stays undecided.
const SPLIT: f64 = 0.493_164_062_5 + 1e-5;

/// Below this width doubles decide nothing more.
const LEAST_WIDTH: f64 = 1e-13;

/// Bit `axis` says at which end of that axis a corner lies.
pub(crate) type Corner = usize;

/// What the tensor alone cannot tell about a system.
pub(crate) trait Problem {
    /// The polynomials that the first three lanes approximate.
    fn values(&mut self, at: &[Fine; 3]) -> [Fine; 3];

    /// Whether a corner of the searched box is known to be a root.
    fn is_root(&mut self, _context: &Context, _corner: Corner) -> Result<bool> {
        Ok(false)
    }

    /// Whether the roots in a cell are of no interest.
    fn can_skip(&mut self, _cell: &Tensor) -> bool {
        false
    }

    /// Receives each root once. It is simple, and strictly inside the searched box.
    fn take(&mut self, root: [Fine; 3]);
}

struct Cell {
    sides: [[f64; 2]; 3],
    tensor: Tensor,
}

impl Cell {
    fn narrow(&mut self, axis: usize, [start, end]: [f64; 2], largest: Lanes) {
        let [from, to] = self.sides[axis];
        if end < to {
            self.tensor.cut(axis, (end - from) / (to - from), true, largest);
        }
        if start > from {
            self.tensor.cut(axis, (start - from) / (end - from), false, largest);
        }
        self.sides[axis] = [start, end];
    }
}

enum Verdict {
    Finished,
    Undecided,
    /// The roots lie in these shares of the sides.
    Within([[f64; 2]; 3]),
}

/// A search for the roots in a box within the unit cube. Those at its corners are the problem's to report.
pub(crate) struct Search<'a> {
    pub tensor: &'a Tensor,
    /// The leading axes.
    pub unknowns: usize,
    /// The lanes that hold equations: as many as there are unknowns, or three for two. With fewer, no root is isolated.
    pub equations: &'a [usize],
    pub sides: [[f64; 2]; 3],
    /// The most cells to look at.
    pub budget: usize,
}

impl Search<'_> {
    /// Returns a box around the roots that were not found, if there may be any. Cells are taken by size, so that
    /// `can_skip` learns before any goes deep.
    pub fn run(&self, context: &Context, problem: &mut impl Problem) -> Result<Option<[[f64; 2]; 3]>> {
        let largest = self.tensor.range().largest();
        let mut first = Cell { sides: [[0.0, 1.0]; 3], tensor: self.tensor.clone() };
        (0..self.unknowns).for_each(|axis| first.narrow(axis, self.sides[axis], largest));
        let mut scratch = Tensor { sizes: [1; 3], values: Vec::new(), errors: [0.0; 4] };
        let (mut next, mut waiting, mut spent) = (Some(first), VecDeque::new(), 0);
        while let Some(mut cell) = next.take().or_else(|| waiting.pop_front()) {
            context.check()?;
            spent += 1;
            let range = cell.tensor.range();
            if self.equations.iter().any(|&k| range.has_sign(k, cell.tensor.errors)) || problem.can_skip(&cell.tensor) {
                continue;
            }
            let shares = match self.examine(
                &cell,
                self.known_corner(context, &cell, problem)?,
                &range,
                largest,
                &mut scratch,
                problem,
            ) {
                Verdict::Finished => continue,
                Verdict::Within(shares) if spent < self.budget => shares,
                _ => return Ok(Some(hull(&cell, &waiting, problem))),
            };
            let axes = 0..self.unknowns;
            if axes.clone().map(|i| shares[i][1] - shares[i][0]).product::<f64>() < 0.5 {
                for axis in axes.clone() {
                    let [from, to] = cell.sides[axis];
                    let [start, end] = shares[axis].map(|share| from + share * (to - from));
                    // The slack covers the rounding of the line above.
                    let side = [(start - 4.0 * UNIT_ROUNDOFF).max(from), (end + 4.0 * UNIT_ROUNDOFF).min(to)];
                    cell.narrow(axis, side, range.largest());
                }
            } else {
                let axis = self.longest_axis(&cell.tensor, largest);
                let [from, to] = cell.sides[axis];
                let (middle, mut other) = (from + SPLIT * (to - from), Cell { tensor: cell.tensor.clone(), ..cell });
                other.narrow(axis, [from, middle], range.largest());
                cell.narrow(axis, [middle, to], range.largest());
                waiting.push_back(other);
            }
            if axes.into_iter().any(|axis| cell.sides[axis][1] - cell.sides[axis][0] < LEAST_WIDTH) {
                return Ok(Some(hull(&cell, &waiting, problem)));
            }
            if waiting.is_empty() { next = Some(cell) } else { waiting.push_back(cell) }
        }
        Ok(None)
    }

    /// The axis along which the equations change most, each against its size on the whole cube.
    fn longest_axis(&self, tensor: &Tensor, largest: Lanes) -> usize {
        let change = |axis: usize| {
            let steps = tensor.steps(axis).largest();
            self.equations.iter().map(|&k| steps[k] / largest[k]).fold(0.0, f64::max) * (tensor.sizes[axis] - 1) as f64
        };
        let changes: Vector =
            from_fn(|axis| if axis < self.unknowns && self.unknowns > 1 { change(axis) } else { 0.0 });
        (1..self.unknowns).fold(0, |best, axis| if changes[axis] > changes[best] { axis } else { best })
    }

    /// Rows that bring the mean Jacobian near the identity. With a surplus equation, the third is normal to it.
    fn preconditioner(&self, tensor: &Tensor) -> ([Vector; 4], Chosen) {
        let (n, mut columns) = (self.unknowns, [[0.0; 4]; 3]);
        for corner in 0..1 << n {
            let value = tensor.values[tensor.corner(corner)];
            for (axis, column) in columns[..n].iter_mut().enumerate() {
                let share = if corner >> axis & 1 == 1 { 2.0 } else { -2.0 } / f64::from(1 << n);
                *column = from_fn(|k| column[k] + share * value[k]);
            }
        }
        let (mut chosen, mut normal) = (from_fn(|i| self.equations[i.min(self.equations.len() - 1)]), None);
        if self.equations.len() > n {
            let minors = cross(spatial(columns[0]), spatial(columns[1]));
            let best = (1..3).fold(0, |best, k| if minors[k].abs() > minors[best].abs() { k } else { best });
            (chosen, normal) = ([(best + 1) % 3, (best + 2) % 3, best], Some(plus_unit([0.0; 3], minors)));
        }
        let [a, b, c] = inverse(&columns[..n], chosen);
        ([a, b, normal.unwrap_or(c), [0.0; 3]], chosen)
    }

    /// A corner that the cell shares with the searched box, and that is a root.
    fn known_corner(&self, context: &Context, cell: &Cell, problem: &mut impl Problem) -> Result<Option<Corner>> {
        let tensor = &cell.tensor;
        for corner in 0..1 << self.unknowns {
            let is_shared = |axis: usize| cell.sides[axis][corner >> axis & 1] == self.sides[axis][corner >> axis & 1];
            if self.equations.iter().all(|&k| tensor.values[tensor.corner(corner)][k].abs() <= tensor.errors[k])
                && (0..self.unknowns).all(is_shared)
                && problem.is_root(context, corner)?
            {
                return Ok(Some(corner));
            }
        }
        Ok(None)
    }

    /// The corner's index, and a direction amid those in which the equations leave it.
    fn way_out(&self, tensor: &Tensor, corner: Corner) -> (usize, Vector) {
        let index = tensor.corner(corner);
        let leaving = |axis: usize| {
            let next = if corner >> axis & 1 == 1 { index - tensor.stride(axis) } else { index + tensor.stride(axis) };
            let change = |k: usize| tensor.values[next][k] - tensor.values[index][k];
            from_fn(|k| if self.equations.contains(&k) { change(k) } else { 0.0 })
        };
        (index, bisector(&[0, 1, self.unknowns - 1].map(|axis| leaving(axis.min(self.unknowns - 1)))))
    }

    fn examine(
        &self,
        cell: &Cell,
        known: Option<Corner>,
        range: &Range,
        whole: Lanes,
        combined: &mut Tensor,
        problem: &mut impl Problem,
    ) -> Verdict {
        let n = self.unknowns;
        let (mut rows, chosen) = self.preconditioner(&cell.tensor);
        let corner = known.map(|corner| self.way_out(&cell.tensor, corner));
        rows[3] = corner.map_or([0.0; 3], |(_, direction)| direction);
        cell.tensor.combine(&rows, range.largest(), combined);
        // With all other coefficients positive, a polynomial vanishes at most at the corner.
        if let Some((index, _)) = corner
            && combined.values.iter().enumerate().all(|(i, value)| i == index || value[3] > combined.errors[3])
        {
            return Verdict::Finished;
        }
        let values = combined.range();
        if (0..3).any(|k| values.has_sign(k, combined.errors)) {
            return Verdict::Finished;
        }
        let errors = from_fn(|k| combined.errors[k] + 8.0 * UNIT_ROUNDOFF * (1.0 + values.largest()[k]));
        let Some(shares) = clip(combined, n, errors) else { return Verdict::Finished };
        if is_injective(combined, n, errors) {
            if corner.is_some() {
                return Verdict::Finished;
            }
            let square = Square { tensor: self.tensor, largest: whole, unknowns: n, chosen };
            let start = from_fn(|i| {
                let [from, to] = cell.sides[i];
                from + (to - from) * (shares[i][0] + shares[i][1]) / 2.0
            });
            if let Some(guess) = square.guess(start, &cell.sides) {
                let root = square.enclose(guess, &mut |at| problem.values(at));
                return root.map_or(Verdict::Undecided, |root| self.place(cell, root, chosen, problem));
            }
        }
        let is_noise = |&k: &usize| range.largest()[k] <= cell.tensor.errors[k];
        if self.equations.iter().filter(|k| !is_noise(k)).count() < n {
            Verdict::Undecided
        } else {
            Verdict::Within(shares)
        }
    }

    /// For a root of the chosen equations, which are injective within [`MARGIN`] of the cell.
    fn place(&self, cell: &Cell, root: [Fine; 3], chosen: Chosen, problem: &mut impl Problem) -> Verdict {
        let (mut is_inside, mut is_outside) = (true, false);
        for (x, &[start, end]) in root.iter().zip(&cell.sides).take(self.unknowns) {
            for depth in [x.minus(&Fine::exact(start)), Fine::exact(end).minus(x)] {
                let [least, most] = depth.rough().bounds();
                if least < -0.75 * MARGIN * (end - start) {
                    return Verdict::Undecided;
                }
                (is_inside, is_outside) = (is_inside && least > 0.0, is_outside || most < 0.0);
            }
        }
        let has_surplus = self.equations.len() > self.unknowns;
        if is_outside || has_surplus && problem.values(&root)[chosen[2]].is_nonzero() {
            return Verdict::Finished;
        }
        if has_surplus || !is_inside {
            return Verdict::Undecided;
        }
        problem.take(root);
        Verdict::Finished
    }
}

fn hull(first: &Cell, others: &VecDeque<Cell>, problem: &mut impl Problem) -> [[f64; 2]; 3] {
    others.iter().filter(|cell| !problem.can_skip(&cell.tensor)).fold(first.sides, |hull, cell| {
        from_fn(|axis| [hull[axis][0].min(cell.sides[axis][0]), hull[axis][1].max(cell.sides[axis][1])])
    })
}
