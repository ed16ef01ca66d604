//! What the control points of two pieces tell about the distance between them.

use std::array::from_fn;

use crate::geometry::arithmetic::vector::{Vector, cross, difference, dot, length};
use crate::geometry::arithmetic::{ROUND_UP, Real, Rough, TINY};
use crate::geometry::shape::Net;

/// The control points of a curve and of another piece, moved and scaled to about unit size.
#[derive(Default)]
pub(super) struct Hulls {
    curve: Vec<Vector>,
    other: Vec<Vector>,
    degrees: [usize; 2],
    /// At least the distance of any point from the true one, and the rounding of any test below.
    pub error: f64,
    pub tolerance: Rough,
}

/// The extent of a piece along one parameter.
#[derive(Clone, Copy, Default)]
pub(super) struct Extent {
    /// Of the longest control polygon, roughly.
    pub length: f64,
    /// How far a control point lies from where it would on an evenly run segment.
    pub bend: f64,
}

fn extent<'a>(points: impl Iterator<Item = &'a Vector> + Clone, degree: usize) -> Extent {
    let (mut extent, mut steps, mut bends) = (Extent::default(), 0.0_f64, 0.0_f64);
    let (Some(&first), Some(&last), 1..) = (points.clone().next(), points.clone().last(), degree) else {
        return extent;
    };
    let (mut before, even) = (first, difference(last, first).map(|x| x / degree as f64));
    for (i, &point) in points.enumerate() {
        let (step, off) = (difference(point, before), from_fn(|k| point[k] - first[k] - i as f64 * even[k]));
        (steps, bends, before) = (steps + dot(step, step), bends.max(dot(off, off)), point);
    }
    (extent.length, extent.bend) = ((steps * degree as f64).sqrt(), bends.sqrt());
    extent
}

impl Hulls {
    /// `scratch` is only room to work in.
    pub fn load<T: Real>(&mut self, curve: &Net<T>, other: &Net<T>, tolerance: &T, scratch: &mut Vec<[T; 3]>) {
        let (first, one) = (&curve.points[0], tolerance.lift(1.0));
        let origin: [T; 3] = from_fn(|k| first[k].over(&first[3]).middle());
        scratch.clear();
        scratch.extend(curve.points.iter().chain(&other.points).map(|point| {
            let scale = one.over(&point[3]);
            from_fn(|k| point[k].times(&scale).minus(&origin[k]))
        }));
        let shift = -scratch.iter().flatten().map(T::exponent).fold(tolerance.exponent(), i64::max);
        let (mut radius, mut total) = (0.0_f64, 0.0);
        let mut scaled = |point: &[T; 3]| {
            let balls = point.each_ref().map(|x| Rough::scaled(x, shift));
            let sum = balls[0].radius + balls[1].radius + balls[2].radius;
            (radius, total) = (radius.max(sum), total + sum + balls[0].middle + balls[1].middle + balls[2].middle);
            balls.map(|ball| ball.middle)
        };
        let (mine, theirs) = scratch.split_at(curve.points.len());
        self.curve.clear();
        self.curve.extend(mine.iter().map(&mut scaled));
        self.other.clear();
        self.other.extend(theirs.iter().map(&mut scaled));
        // Coordinates are below 4, so the last term covers the rounding of a difference or a dot product.
        self.error = if total.is_finite() { radius * ROUND_UP + 32.0 * f64::EPSILON } else { f64::INFINITY };
        (self.degrees, self.tolerance) = (other.degrees, Rough::scaled(tolerance, shift));
    }

    fn corners(&self) -> [Vector; 4] {
        let (last, row) = (self.other.len() - 1, self.degrees[1]);
        [0, last - row, row, last].map(|index| self.other[index])
    }

    fn separates(&self, direction: Vector) -> bool {
        let range = |points: &[Vector]| {
            let heights = points.iter().map(|&point| dot(point, direction));
            heights.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], x| {
                [if x < low { x } else { low }, if x > high { x } else { high }]
            })
        };
        let (mine, theirs) = (range(&self.curve), range(&self.other));
        let gap = (mine[0] - theirs[1]).max(theirs[0] - mine[1]);
        gap > 0.0 && gap > (self.tolerance.magnitude() + 2.0 * self.error) * length(direction) * ROUND_UP + TINY
    }

    /// Whether a plane proves the pieces farther apart than the tolerance.
    pub fn are_apart(&self) -> bool {
        let ([a, b, c, d], [start, end]) = (self.corners(), [self.curve[0], self.curve[self.curve.len() - 1]]);
        let between = from_fn(|k| 2.0 * (start[k] + end[k]) - a[k] - b[k] - c[k] - d[k]);
        let t = difference(end, start);
        let (u, v) = (from_fn(|k| b[k] - a[k] + d[k] - c[k]), from_fn(|k| c[k] - a[k] + d[k] - b[k]));
        let across = |chord: Vector| cross(cross(chord, between), chord);
        if self.separates(between) {
            return true;
        }
        match self.degrees {
            [0, 0] => self.separates(across(t)),
            [_, 0] => self.separates(across(u)) || self.separates(across(t)) || self.separates(cross(t, u)),
            _ => [cross(u, v), cross(t, u), cross(t, v), across(t), across(u), across(v)]
                .into_iter()
                .any(|way| self.separates(way)),
        }
    }

    /// A corner of the other piece, as bits, that is within twice the tolerance of the whole curve, and the greatest
    /// distance from it as a share of the tolerance.
    pub fn close_corner(&self) -> Option<(usize, f64)> {
        let tolerance = self.tolerance.bounds()[0];
        let allowed = (2.0 * tolerance - 2.0 * self.error) / ROUND_UP;
        for (bits, corner) in self.corners().into_iter().enumerate() {
            let distances = self.curve.iter().map(|&point| length(difference(point, corner)));
            if allowed > 0.0 && distances.clone().all(|distance| distance <= allowed) {
                return Some((bits, distances.fold(0.0, f64::max) / tolerance));
            }
        }
        None
    }

    /// Along the curve's parameter and the two others.
    pub fn extents(&self) -> [Extent; 3] {
        let ([p, q], mut all) = (self.degrees, [Extent::default(); 3]);
        let mut take = |axis: usize, new: Extent| {
            all[axis] = Extent { length: all[axis].length.max(new.length), bend: all[axis].bend.max(new.bend) };
        };
        take(0, extent(self.curve.iter(), self.curve.len() - 1));
        (0..=q).for_each(|j| take(1, extent(self.other[j..].iter().step_by(q + 1), p)));
        self.other.chunks_exact(q + 1).filter(|_| q > 0).for_each(|row| take(2, extent(row.iter(), q)));
        all
    }
}
