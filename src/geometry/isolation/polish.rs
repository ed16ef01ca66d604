//! From a guess to a proven enclosure of a simple root, far narrower than a double.

use std::array::from_fn;

use super::linear::{Chosen, inverse, spatial};
use super::tensor::{Lanes, Tensor};
use crate::geometry::arithmetic::vector::{Vector, dot, inner};
use crate::geometry::arithmetic::{Field, Fine, ROUND_UP, Real, TINY};
use crate::number::UNIT_ROUNDOFF;

/// How far outside a cube its Bernstein bounds are used. There the basis sums to at most `(1 + 2^-11)^192 < 1.1` in
/// absolute value, for any total degree that is searched.
pub(super) const MARGIN: f64 = 1.0 / 4096.0;

/// Enough for a parameter on any ordinary span, and to tell on which side of a knot it lies.
const NARROW: f64 = 1e-22;

/// After a step of Newton's method this short, the next would be lost in rounding.
const CONVERGED: f64 = 1e-8;

const MOST_STEPS: usize = 8;

/// A square system among the polynomials of a tensor over the unit cube.
pub(super) struct Square<'a> {
    pub tensor: &'a Tensor,
    pub largest: Lanes,
    pub unknowns: usize,
    pub chosen: Chosen,
}

impl Square<'_> {
    /// Newton's method in doubles, given up when it strays from the box.
    pub fn guess(&self, mut at: Vector, sides: &[[f64; 2]; 3]) -> Option<Vector> {
        for _ in 0..MOST_STEPS {
            let jet = self.tensor.jet(at);
            let step = inverse(&jet[1..=self.unknowns], self.chosen).map(|row| dot(row, spatial(jet[0])));
            at = from_fn(|i| at[i] - step[i]);
            let within = |share: f64| {
                (0..self.unknowns).all(|i| {
                    let [start, end] = sides[i];
                    (at[i] - (start + end) / 2.0).abs() <= (end - start) * (0.5 + share)
                })
            };
            if step.iter().all(|x| x.abs() < CONVERGED) || !within(0.5) {
                return within(MARGIN / 2.0).then_some(at);
            }
        }
        None
    }

    /// A box that holds a root, from accurate values of the polynomials near it.
    ///
    /// If `|I - Y J| <= q <= 1/2` within `r = 2 |Y f(x)|` of x, then `x - Y f(x)` contracts that ball into itself, and
    /// its fixed point is within `q r` of the image of x. With D the total degree, a row of J errs by at most `3 D`
    /// times the error of an evaluation, and changes by at most `5 D^2 r` times the largest coefficient.
    pub fn enclose(&self, mut at: Vector, values: &mut impl FnMut(&[Fine; 3]) -> [Fine; 3]) -> Option<[Fine; 3]> {
        let (n, degree, mut best) = (self.unknowns, self.tensor.total_degree(), None);
        for _ in 0..MOST_STEPS {
            let (jet, point) = (self.tensor.jet(at), at.map(Fine::exact));
            let (rows, values) = (inverse(&jet[1..=n], self.chosen), values(&point));
            let steps = rows.map(|row| inner(&row.map(Fine::exact), &values));
            let radius = 2.0 * steps[..n].iter().map(|step| step.rough().magnitude()).fold(0.0, f64::max);
            if !at[..n].iter().all(|x| (x - 0.5).abs() + radius < 0.5 + 0.75 * MARGIN) {
                break;
            }
            let spread: Vector = from_fn(|k| {
                let (error, largest) = (self.tensor.errors[k], self.largest[k]);
                let evaluation = error + 8.0 * (degree + 2.0) * UNIT_ROUNDOFF * largest + TINY;
                3.0 * degree * evaluation + 5.0 * degree * degree * radius * (largest + error)
            });
            let mut contraction = 0.0_f64;
            for (i, row) in rows[..n].iter().enumerate() {
                let misfit: f64 = (0..n).map(|j| (dot(*row, spatial(jet[j + 1])) - f64::from(i == j)).abs()).sum();
                contraction = contraction.max((misfit + dot(row.map(f64::abs), spread)) * ROUND_UP);
            }
            let error = Fine::exact(contraction * radius);
            let next: [Fine; 3] = from_fn(|i| if i < n { point[i].minus(&steps[i]).widened(&error) } else { point[i] });
            if contraction <= 0.5 {
                best = Some(next);
            }
            let moved = next.map(|x| x.nearest());
            if contraction <= 0.5 && contraction * radius < NARROW || moved == at {
                break;
            }
            at = moved;
        }
        best
    }
}
