//! A curve that is an edge of the patch, and two proofs that a region holds no solution but the ones on that edge.

use std::array::from_fn;

use super::chart::Chart;
use super::region::Region;
use super::search::{Step, Sweep};
use crate::geometry::arithmetic::vector::{bisector, cross, inner, outer, plus_unit};
use crate::geometry::arithmetic::{Real, Rough};
use crate::geometry::shape::{Net, binomials, offset};

/// A region whose known solutions lie this many half-widths away is not worth a test together with them.
const FARTHEST: f64 = 6.0;

/// The curve is the edge at one end of an axis, with the same parameter or the reversed one.
#[derive(Clone, Copy)]
pub(crate) struct Trace {
    pub axis: usize,
    pub end: usize,
    pub is_forwards: bool,
    /// At each end of the edge, how many of the next control points across the patch repeat the corner.
    pub repeats: [usize; 2],
}

impl Trace {
    /// Both proofs are about a box around the region and the known solutions of its stretch of the curve.
    pub(super) fn judge<T: Real>(self, sweep: &Sweep<T>, region: &Region<T>) -> Step {
        let (one, across, along) = (sweep.tolerance.lift(1.0), &region[1 + self.axis], &region[2 - self.axis]);
        let stretch = [0.0, 1.0].map(|share| match self.is_forwards {
            true => region[0].at(share),
            false => one.minus(&region[0].at(1.0 - share)).middle(),
        });
        let [from, to] = stretch.each_ref().map(|x| Rough::scaled(&x.minus(&along.at(0.5)), along.level + 1));
        let mut reach = [from.magnitude().max(to.magnitude()).max(1.0); 2];
        reach[self.axis] =
            Rough::scaled(&one.lift(self.end as f64).minus(&across.at(0.5)), across.level + 1).magnitude();
        let holds_known = across.reaches(self.end) && from.middle <= 1.0 && to.middle >= -1.0;
        let mut side = None;
        if holds_known {
            let [start, end] = stretch;
            let start = if start.minus(&along.at(0.0)).middle().is_positive() { along.at(0.0) } else { start };
            let end = if end.minus(&along.at(1.0)).middle().is_positive() { end } else { along.at(1.0) };
            let is_outer = [!start.is_positive(), !one.minus(&end).middle().is_positive()];
            let repeats = from_fn(|i| if is_outer[i] { self.repeats[i] } else { 0 });
            let part = sweep.other.part(self.axis, &across.at(0.0), &across.at(1.0)).part(1 - self.axis, &start, &end);
            if is_transversal(&self.with_edge_first(&part), repeats) {
                return Step::Drop;
            }
            // At a pole a strip narrows by itself, but the fan of its directions does not.
            let is_at_pole = repeats.contains(&part.degrees[self.axis]);
            side = (is_at_pole && across.level < along.level).then_some(1 + self.axis);
        }
        // If the patch is injective there, a point of the curve has only its known solution.
        let is_near = reach[0].max(reach[1]) < FARTHEST;
        if is_near && Chart::new(&sweep.curve, &sweep.other, region).distortion(reach) < 1.0 {
            return Step::Drop;
        }
        if holds_known { Step::Split(side) } else { Step::Examine }
    }

    fn with_edge_first<T: Real>(self, net: &Net<T>) -> Net<T> {
        let (degrees @ [p, q], mut points) = ([net.degrees[self.axis], net.degrees[1 - self.axis]], Vec::new());
        for i in (0..=p).map(|i| if self.end == 0 { i } else { p - i }) {
            points.extend((0..=q).map(|j| if self.axis == 0 { net.point(i, j) } else { net.point(j, i) }.clone()));
        }
        Net { degrees, points }
    }
}

/// Let the edge be `u = 0`. If `S(u, v) = S(0, t)`, the offset `S(u, v) - S(0, v)` equals the chord from `S(0, v)` to
/// `S(0, t)`. The offset is a positive combination of a few vectors across the patch, and the chord one of the edge's
/// steps or of their negatives. If all cross products of the two kinds lie on one side of a plane, both are zero. That
/// leaves `t = v`, and `u = 0` or a pole. The vectors to repeated corners are zero, and are left out.
fn is_transversal<T: Real>(net: &Net<T>, repeats: [usize; 2]) -> bool {
    let rounded = |vector: &[T; 3]| {
        let shift = -vector.iter().map(T::exponent).max().unwrap_or(0);
        vector.each_ref().map(|x| Rough::scaled(x, shift))
    };
    let ([p, q], zero) = (net.degrees, net.points[0][3].lift(0.0));
    let (factors, mut across) = (binomials(q, &zero), Vec::new());
    for i in 1..=p {
        for order in usize::from(i <= repeats[0])..=2 * q - usize::from(i <= repeats[1]) {
            let mut sum = from_fn(|_| zero.clone());
            for j in order.saturating_sub(q)..=order.min(q) {
                let term = offset(net.point(i, j), net.point(0, order - j));
                let factor = factors[j].times(&factors[order - j]);
                sum = from_fn(|k| T::plus_product(&sum[k], &term[k], &factor));
            }
            across.push(rounded(&sum));
        }
    }
    let steps: Vec<_> = (0..q).map(|j| rounded(&offset(net.point(0, j + 1), net.point(0, j)))).collect();
    let ahead = steps.iter().fold([0.0; 3], |sum, step| plus_unit(sum, step.map(|x| x.middle)));
    let normals: Vec<_> = across.iter().map(|x| cross(x.map(|x| x.middle), ahead)).collect();
    let normal = bisector(&normals).map(Rough::exact);
    steps.iter().map(|step| outer(step, &normal)).all(|side| across.iter().all(|x| inner(x, &side).is_positive()))
}
