//! A curve that ends where control points of the patch coincide, and a proof that no other solution is near.
//!
//! Seen from that point, any other point of either piece is a positive combination of its other control points. There
//! is no other solution if a plane through the point separates those, or if their central projections are apart.

use std::array::from_fn;

use super::hull::Hulls;
use super::region::Region;
use super::search::{Step, Sweep};
use crate::geometry::arithmetic::vector::{Vector, bisector, difference, inner, plus_unit};
use crate::geometry::arithmetic::{Real, Rough};
use crate::geometry::shape::{Homogeneous, Net, offset};

/// Hulls are compared in doubles, so a straight fan counts as bent by this share of its length.
const STRAIGHT: f64 = 1e-10;

/// One end of the curve is among the control points of the edge at one end of an axis.
#[derive(Clone, Copy)]
pub(crate) struct Pole {
    pub axis: usize,
    pub end: usize,
    pub curve_end: usize,
    /// If not in all of them, which would collapse the edge: at which end of the edge, and in how many after the first.
    pub corner: Option<[usize; 2]>,
}

/// The directions from the pole to control points, in their grid.
struct Rays<T> {
    degrees: [usize; 2],
    list: Vec<[T; 3]>,
}

impl<T: Real> Rays<T> {
    /// Without the row at one end of an axis.
    fn beyond(net: &Net<T>, pole: &Homogeneous<T>, axis: usize, end: usize) -> Self {
        let (width, mut degrees) = (net.degrees[1] + 1, net.degrees);
        let kept = (0..net.points.len()).filter(|at| [at / width, at % width][axis] != end * net.degrees[axis]);
        degrees[axis] -= 1;
        Self { degrees, list: kept.map(|at| offset(&net.points[at], pole)).collect() }
    }

    fn roughly(&self) -> Vec<Vector> {
        let rounded = |ray: &[T; 3]| {
            let shift = -ray.iter().map(T::exponent).max().unwrap_or(0);
            ray.each_ref().map(|x| Rough::scaled(x, shift).middle)
        };
        self.list.iter().map(rounded).collect()
    }

    /// The central projection on a plane with this normal, if every ray reaches it.
    fn projected(&self, normal: Vector) -> Option<Net<T>> {
        let normal = normal.iter().all(|x| x.is_finite()).then(|| normal.map(|x| self.list[0][0].lift(x)))?;
        let point = |ray: &[T; 3]| {
            let height = inner(ray, &normal);
            height.is_positive().then(|| from_fn(|k| ray.get(k).unwrap_or(&height).clone()))
        };
        Some(Net { degrees: self.degrees, points: self.list.iter().map(point).collect::<Option<_>>()? })
    }
}

impl Pole {
    fn rays<T: Real>(self, patch: &Net<T>, pole: &Homogeneous<T>) -> Rays<T> {
        let Some([along_end, repeats]) = self.corner else { return Rays::beyond(patch, pole, self.axis, self.end) };
        let mut list: Vec<_> = patch.points.iter().map(|point| offset(point, pole)).collect();
        let index = |step: usize| {
            let mut place = [(along_end * patch.degrees[1 - self.axis]).abs_diff(step); 2];
            place[self.axis] = self.end * patch.degrees[self.axis];
            place[0] * (patch.degrees[1] + 1) + place[1]
        };
        (0..=repeats).for_each(|step| list[index(step)] = list[index(repeats + 1)].clone());
        Rays { degrees: patch.degrees, list }
    }

    pub(super) fn judge<T: Real>(self, sweep: &Sweep<T>, region: &Region<T>) -> Step {
        let around = 2 - self.axis;
        let holds_corner = self.corner.is_none_or(|[along_end, _]| region[around].reaches(along_end));
        if !(region[0].reaches(self.curve_end) && region[1 + self.axis].reaches(self.end) && holds_corner) {
            return Step::Examine;
        }
        let ([curve, patch], pole) =
            (sweep.parts(region), sweep.curve.point(self.curve_end * sweep.curve.degrees[0], 0));
        let (curve, patch) = (Rays::beyond(&curve, pole, 0, self.curve_end), self.rays(&patch, pole));
        let directions = [curve.roughly(), patch.roughly()];
        let [ahead, away] = directions.each_ref().map(|list| plus_unit([0.0; 3], bisector(list)));
        if curve.projected(difference(ahead, away)).is_some() && patch.projected(difference(away, ahead)).is_some() {
            return Step::Drop;
        }
        let middle = bisector(&directions.concat());
        let (Some(curve), Some(patch)) = (curve.projected(middle), patch.projected(middle)) else {
            return Step::Split((0..3).min_by_key(|&side| region[side].level).filter(|_| self.corner.is_none()));
        };
        let mut hulls = Hulls::default();
        hulls.load(&curve, &patch, &sweep.tolerance, &mut Vec::new());
        if hulls.are_apart() {
            return Step::Drop;
        }
        // The side around the pole stays as wide as it can, so that the regions which leave the pole are not thin.
        let extents = hulls.extents();
        let urge = |side: usize| match extents[side] {
            extent if side == around => 2.0 * extent.bend + STRAIGHT * extent.length,
            extent => extent.length,
        };
        Step::Split((0..3).max_by(|&i, &j| urge(i).total_cmp(&urge(j))).filter(|_| self.corner.is_none()))
    }
}
