//! Solutions of a curve and a patch that their control points show, and proofs that a region holds no others.

use std::array::from_fn;

use super::chart::Chart;
use super::hull::Hulls;
use super::region::Region;
use super::search::{Step, Sweep};
use crate::geometry::arithmetic::vector::{difference, inner, plus_unit};
use crate::geometry::arithmetic::{Real, Rough};
use crate::geometry::shape::{Net, offset};

/// A region whose known solutions lie this many half-widths away is not worth a test together with them.
const FARTHEST: f64 = 6.0;

/// Hulls are compared in doubles, so a straight fan counts as bent by this share of its length.
const STRAIGHT: f64 = 1e-10;

/// A set of solutions on the edge of the patch at one end of an axis.
#[derive(Clone, Copy)]
pub(crate) enum Known {
    /// The curve is the edge, with the same parameter or the reversed one.
    Trace { axis: usize, end: usize, is_forwards: bool },
    /// The edge is one point, and an end of the curve.
    Pole { axis: usize, end: usize, curve_end: usize },
}

impl Known {
    pub(super) fn judge<T: Real>(self, sweep: &Sweep<T>, region: &Region<T>) -> Step {
        match self {
            Self::Trace { axis, end, is_forwards } => judge_trace(sweep, region, [axis, end], is_forwards),
            Self::Pole { axis, end, curve_end } => judge_pole(sweep, region, [axis, end], curve_end),
        }
    }
}

/// If the patch is injective on a box around a region and the known solutions of its stretch, there are no others.
fn judge_trace<T: Real>(sweep: &Sweep<T>, region: &Region<T>, [held, end]: [usize; 2], is_forwards: bool) -> Step {
    let (one, mut reach, mut holds_known) = (sweep.tolerance.lift(1.0), [1.0_f64; 2], true);
    for (axis, side) in region[1..].iter().enumerate() {
        let known = [0.0, 1.0].map(|share| match is_forwards {
            _ if axis == held => one.lift(end as f64),
            true => region[0].at(share),
            false => one.minus(&region[0].at(1.0 - share)),
        });
        let [from, to] = known.map(|x| Rough::scaled(&x.minus(&side.at(0.5)), side.level + 1));
        reach[axis] = reach[axis].max(from.magnitude()).max(to.magnitude());
        holds_known &= from.middle <= 1.0 && to.middle >= -1.0;
    }
    if reach[0].max(reach[1]) < FARTHEST && Chart::new(&sweep.curve, &sweep.other, region).distortion(reach) < 1.0 {
        return Step::Drop;
    }
    if holds_known { Step::Split(None) } else { Step::Examine }
}

/// Seen from the pole, any other point of either piece is a positive combination of its other control points. There is
/// no other solution if a plane through the pole separates those, or if their central projections are apart.
fn judge_pole<T: Real>(sweep: &Sweep<T>, region: &Region<T>, [axis, end]: [usize; 2], curve_end: usize) -> Step {
    let one = sweep.tolerance.lift(1.0);
    let reaches = |side: usize, end: usize| {
        !region[side].at(end as f64).middle().minus(&one.lift(end as f64)).middle().is_nonzero()
    };
    if !reaches(0, curve_end) || !reaches(axis + 1, end) {
        return Step::Examine;
    }
    let pole = sweep.curve.point(curve_end * sweep.curve.degrees[0], 0);
    let rays = |net: &Net<T>, axis: usize, end: usize| {
        let (width, mut degrees) = (net.degrees[1] + 1, net.degrees);
        let is_kept = |&(at, _): &(usize, _)| [at / width, at % width][axis] != end * net.degrees[axis];
        degrees[axis] -= 1;
        (
            degrees,
            net.points.iter().enumerate().filter(is_kept).map(|(_, point)| offset(point, pole)).collect::<Vec<_>>(),
        )
    };
    let [curve, patch] = sweep.parts(region);
    let (curve, patch) = (rays(&curve, 0, curve_end), rays(&patch, axis, end));
    let [ahead, away] = [&curve.1, &patch.1].map(|rays| {
        let shift = -rays.iter().flatten().map(T::exponent).max().unwrap_or(0);
        let sum = rays
            .iter()
            .fold([0.0; 3], |sum, ray| plus_unit(sum, ray.each_ref().map(|x| Rough::scaled(x, shift).middle)));
        plus_unit([0.0; 3], sum)
    });
    let faces = |rays: &[[T; 3]], direction: [f64; 3]| {
        direction.iter().all(|x| x.is_finite())
            && rays.iter().all(|ray| inner(ray, &direction.map(|x| one.lift(x))).is_positive())
    };
    if faces(&curve.1, difference(ahead, away)) && faces(&patch.1, difference(away, ahead)) {
        return Step::Drop;
    }
    let middle = plus_unit(ahead, away);
    if !faces(&curve.1, middle) || !faces(&patch.1, middle) {
        return Step::Split((0..3).min_by_key(|&side| region[side].level));
    }
    let projected = |(degrees, rays): ([usize; 2], Vec<[T; 3]>)| {
        let point =
            |ray: &[T; 3]| from_fn(|k| ray.get(k).cloned().unwrap_or_else(|| inner(ray, &middle.map(|x| one.lift(x)))));
        Net { degrees, points: rays.iter().map(point).collect() }
    };
    let mut hulls = Hulls::default();
    hulls.load(&projected(curve), &projected(patch), &one.lift(0.0), &mut Vec::new());
    if hulls.are_apart() {
        return Step::Drop;
    }
    // The side around the pole stays as wide as it can, so that the regions which leave the pole are not thin.
    let extents = hulls.extents();
    let urge = |side: usize| {
        if side == 2 - axis { 2.0 * extents[side].bend + STRAIGHT * extents[side].length } else { extents[side].length }
    };
    Step::Split((0..3).max_by(|&i, &j| urge(i).total_cmp(&urge(j))))
}
