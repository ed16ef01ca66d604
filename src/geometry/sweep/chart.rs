//! A curve and another operand around the centre of a region, in powers of coordinates that run from -1 to 1 across it.

use std::array::from_fn;

use super::region::Region;
use crate::geometry::arithmetic::vector::{Vector, inner, length, length_of_balls};
use crate::geometry::arithmetic::{Field, ROUND_UP, Real, Rough};
use crate::geometry::shape::{Homogeneous, Net, offset, tangent};

/// Newton's method doubles the correct bits, so this serves any precision that a tolerance can call for.
const MOST_STEPS: usize = 14;

/// A point this far outside the region is left to a smaller one.
const FARTHEST: f64 = 4.0;

/// Space is moved to the other operand's point at the centre, and scaled by `2^shift` to about unit size.
pub(super) struct Chart<T> {
    pub curve: Vec<Homogeneous<T>>,
    pub other: Net<T>,
    pub shift: i64,
    /// The parameters of the other operand: 0, 1 or 2.
    pub count: usize,
    /// Vectors near its derivatives at the centre. They span the chart's plane.
    axes: [Vector; 2],
    /// The vectors in that plane whose products with a point give its coordinates along the axes.
    pub duals: [[Rough; 3]; 2],
}

impl<T: Real> Chart<T> {
    /// The axes of `other` that have a degree come first.
    pub fn new(curve: &Net<T>, other: &Net<T>, region: &Region<T>) -> Self {
        let expand = |net: &Net<T>, axis: usize, side: usize| {
            net.expanded(axis, &region[side].at(0.5), &region[side].half_width())
        };
        let count = other.degrees.iter().filter(|&&degree| degree > 0).count();
        let (mut curve, mut other) = (expand(curve, 0, 0).points, expand(&expand(other, 0, 1), 1, 2));
        let origin: [T; 3] = from_fn(|k| other.points[0][k].over(&other.points[0][3]).middle());
        let mut size = i64::MIN;
        for points in [&mut curve, &mut other.points] {
            let unit = points[0][3].exponent();
            for point in points.iter_mut() {
                for k in 0..3 {
                    point[k] = point[k].minus(&origin[k].times(&point[3]));
                    size = size.max(point[k].exponent() - unit);
                }
            }
        }
        for points in [&mut curve, &mut other.points] {
            let unit = points[0][3].exponent();
            let factors = [-unit - size, -unit].map(|exponent| origin[0].power_of_two(exponent));
            points.iter_mut().for_each(|point| *point = from_fn(|k| point[k].times(&factors[k / 3])));
        }
        let axis = |i: usize| tangent(&other.points[0], other.point(1 - i, i)).map(|x| Rough::scaled(&x, 0).middle);
        let axes: [Vector; 2] = from_fn(|i| if i < count { axis(i) } else { [0.0; 3] });
        let [a, b] = axes.map(|axis| axis.map(Rough::exact));
        let (aa, ab, bb) = (inner(&a, &a), inner(&a, &b), if count == 2 { inner(&b, &b) } else { Rough::ONE });
        let scale = if count == 0 { Rough::ONE } else { Rough::ONE.over(&Rough::cross(&aa, &bb, &ab, &ab)) };
        let duals = [
            from_fn(|k| Rough::cross(&bb, &a[k], &ab, &b[k]).times(&scale)),
            from_fn(|k| Rough::cross(&aa, &b[k], &ab, &a[k]).times(&scale)),
        ];
        Self { curve, other, shift: -size, count, axes, duals }
    }

    /// At least the lengths of the axes.
    pub fn lengths(&self) -> [f64; 2] {
        self.axes.map(length)
    }

    /// The other operand's homogeneous point, then its derivatives.
    fn jet(&self, at: &[T; 2]) -> [Homogeneous<T>; 3] {
        let zero = || from_fn(|_| at[0].lift(0.0));
        let step = |sum: &Homogeneous<T>, x: &T, next: &Homogeneous<T>| from_fn(|k| next[k].plus_product(&sum[k], x));
        let [mut value, mut along_u, mut along_v] = [zero(), zero(), zero()];
        for row in self.other.points.chunks_exact(self.other.degrees[1] + 1).rev() {
            let (mut own, mut slope) = (row[row.len() - 1].clone(), zero());
            for next in row.iter().rev().skip(1) {
                slope = step(&slope, &at[1], &own);
                own = step(&own, &at[1], next);
            }
            along_u = step(&along_u, &at[0], &value);
            (value, along_v) = (step(&value, &at[0], &own), step(&along_v, &at[0], &slope));
        }
        [value, along_u, along_v]
    }

    /// Roughly, the point of the other operand that lies over the curve's centre, and the rows that turn an offset from
    /// it into the step that removes the offset's part in the plane.
    pub fn foot(&self) -> Option<([T; 2], [[T; 3]; 2])> {
        let one = self.curve[0][3].lift(1.0);
        let duals = self.duals.map(|dual| dual.map(|x| one.lift(x.middle)));
        let (mut at, mut is_settled) = ([one.lift(0.0), one.lift(0.0)], false);
        for _ in 0..MOST_STEPS {
            let jet = self.jet(&at);
            let offsets = jet.each_ref().map(|point| offset(&self.curve[0], point));
            let entry = |i: usize, j: usize| {
                if i.max(j) < self.count { inner(&duals[i], &offsets[j + 1]) } else { one.lift(f64::from(i == j)) }
            };
            let (a, b, c, d) = (entry(0, 0), entry(0, 1), entry(1, 0), entry(1, 1));
            let scale = one.over(&T::cross(&b, &c, &a, &d).middle());
            let rows: [[T; 3]; 2] = [
                from_fn(|k| T::cross(&d, &duals[0][k], &b, &duals[1][k]).times(&scale).middle()),
                from_fn(|k| T::cross(&a, &duals[1][k], &c, &duals[0][k]).times(&scale).middle()),
            ];
            let steps = rows.each_ref().map(|row| inner(row, &offsets[0]));
            at = from_fn(|i| at[i].plus(&steps[i]).middle());
            if !at.iter().all(|x| Rough::scaled(x, 0).magnitude() < FARTHEST) {
                return None;
            }
            if is_settled || steps.iter().all(|step| !step.is_nonzero()) {
                return Some((at, rows));
            }
            is_settled = steps.iter().all(|step| step.middle().exponent() < -one.precision() / 2);
        }
        None
    }

    /// A bound `k` on how far the other operand is from flat where each coordinate is at most its `reach`: the
    /// difference of two points is `y + z`, with `y` that of their coordinates along the axes, and `|z| <= k |y|`.
    pub fn distortion(&self, reach: [f64; 2]) -> f64 {
        let [p, q] = self.other.degrees;
        let mut spreads = [[0.0; 4]; 3];
        let mut row_power = 1.0;
        for i in 0..=p {
            let mut power = row_power;
            for j in 0..=q {
                let shares = [1.0, i as f64 / reach[0], j as f64 / reach[1]];
                let sizes = self.other.point(i, j).each_ref().map(|x| Rough::scaled(x, 0).magnitude() * power);
                for (which, leading) in [(0, 0), (1, 0), (0, 1)].into_iter().enumerate() {
                    if (i, j) != leading {
                        spreads[which] = from_fn(|k| (spreads[which][k] + shares[which] * sizes[k]) * ROUND_UP);
                    }
                }
                power *= reach[1] * ROUND_UP;
            }
            row_power *= reach[0] * ROUND_UP;
        }
        let range = |which: usize, leading: &Homogeneous<T>| -> [Rough; 4] {
            from_fn(|k| Rough::scaled(&leading[k], 0).widened(&Rough::exact(spreads[which][k])))
        };
        let (point, mut bound) = (range(0, &self.other.points[0]), 0.0);
        for i in 0..self.count {
            let slope = range(i + 1, self.other.point(1 - i, i));
            let misfit = from_fn(|k| {
                let derivative = slope[k].minus(&point[k].over(&point[3]).times(&slope[3])).over(&point[3]);
                derivative.minus(&Rough::exact(self.axes[i][k]))
            });
            bound += length_of_balls(&misfit) * length_of_balls(&self.duals[i]);
        }
        bound * ROUND_UP
    }
}
