//! The subdivision of a curve and another operand, at one precision.

use std::array::from_fn;

use super::chart::Chart;
use super::hull::{Extent, Hulls};
use super::region::{Region, Side};
use super::track::Track;
use super::verdict::{Open, Verdict};
use crate::context::Context;
use crate::error::Result;
use crate::geometry::arithmetic::{Real, Rough};
use crate::geometry::shape::Net;

/// Pieces are tracked when no control point strays from flat by more than this share of their size.
const FLAT: f64 = 1.0 / 14.0;

/// Pieces with errors above this share of their size need more precision.
const BLURRED: f64 = 1.0 / 256.0;

/// Beyond this many bits, a track gains more from a smaller region than from more terms.
const MOST_BITS: i64 = 100;

/// A stretch of the curve within twice the tolerance.
pub(super) struct Contact<T> {
    pub ends: [T; 2],
    /// A pair of points within twice the tolerance, once the last two parameters are moved into [0, 1].
    pub at: [T; 3],
    /// About their distance, as a share of the tolerance.
    pub distance: f64,
}

/// What to do with a region.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Drop,
    /// Along this side, or else the longest. A track would be of no use.
    Split(Option<usize>),
    Examine,
}

/// What a search is for.
pub(super) trait Goal {
    /// A region `is_focused` if a track has just narrowed it.
    fn judge<T: Real>(&mut self, sweep: &Sweep<T>, region: &Region<T>, is_focused: bool) -> Step;

    fn take<T: Real>(&mut self, contact: Contact<T>);

    /// Asked before a region is worked on, and when one needs more precision.
    fn goes_on<T: Real>(&mut self, _region: &Region<T>, _is_stuck: bool) -> bool {
        true
    }
}

struct Pair<T> {
    region: Region<T>,
    curve: Net<T>,
    other: Net<T>,
    is_focused: bool,
}

impl<T: Real> Pair<T> {
    /// Keeps the second half of an axis, and returns the first.
    fn split_off(&mut self, axis: usize) -> Self {
        let mut region = self.region.clone();
        (region[axis], self.region[axis], self.is_focused) = (region[axis].half(0), region[axis].half(1), false);
        let (curve, other) = match axis {
            0 => (self.curve.split_off(0), self.other.clone()),
            _ => (self.curve.clone(), self.other.split_off(axis - 1)),
        };
        Self { region, curve, other, is_focused: false }
    }
}

/// Finds every stretch of the curve that has a foot on the other operand, within the tolerance.
pub(super) struct Sweep<T> {
    pub curve: Net<T>,
    /// Its axes that have a degree come first.
    pub other: Net<T>,
    pub tolerance: T,
}

impl<T: Real> Sweep<T> {
    pub fn whole(&self) -> Region<T> {
        from_fn(|_| Side::whole(&self.tolerance))
    }

    pub fn adopt(&self, regions: &[Region<impl Real>]) -> Vec<Region<T>> {
        regions.iter().map(|region| region.each_ref().map(|side| Side::converted(&self.tolerance, side))).collect()
    }

    /// Whether a plane proves the whole of both farther apart than the tolerance.
    pub fn is_apart(&self) -> bool {
        let mut hulls = Hulls::default();
        hulls.load(&self.curve, &self.other, &self.tolerance, &mut Vec::new());
        hulls.are_apart()
    }

    /// The curve and the other operand within a region.
    pub fn parts(&self, region: &Region<T>) -> [Net<T>; 2] {
        let part = |net: &Net<T>, axis: usize, side: &Side<T>| match side.level {
            0 => net.clone(),
            _ => net.part(axis, &side.start, &side.at(1.0)),
        };
        [part(&self.curve, 0, &region[0]), part(&part(&self.other, 0, &region[1]), 1, &region[2])]
    }

    fn pair(&self, region: Region<T>, is_focused: bool) -> Pair<T> {
        let [curve, other] = self.parts(&region);
        Pair { curve, other, region, is_focused }
    }

    /// Returns the regions that need more precision, or some of them if the goal stops the search.
    pub fn run(&self, context: &Context, regions: Vec<Region<T>>, goal: &mut impl Goal) -> Result<Vec<Region<T>>> {
        let (mut hulls, mut scratch, mut stuck) = (Hulls::default(), Vec::new(), Vec::new());
        let (mut given, mut waiting) = (regions.into_iter().map(|region| self.pair(region, false)), Vec::new());
        while let Some(pair) = waiting.pop().or_else(|| given.next()) {
            context.check()?;
            hulls.load(&pair.curve, &pair.other, &self.tolerance, &mut scratch);
            if hulls.are_apart() {
                continue;
            }
            let step = goal.judge(self, &pair.region, pair.is_focused);
            if step == Step::Drop {
                continue;
            }
            if let Some((corner, distance)) = hulls.close_corner() {
                let [t, u, v] = &pair.region;
                let at = [t.at(0.5), u.at((corner & 1) as f64), v.at((corner >> 1) as f64)];
                goal.take(Contact { ends: [t.at(0.0), t.at(1.0)], at, distance });
                continue;
            }
            if !goal.goes_on(&pair.region, false) {
                break;
            }
            if let Some(region) = self.narrow(pair, &hulls, step, &mut waiting, goal) {
                if !goal.goes_on(&region, true) {
                    break;
                }
                stuck.push(region);
            }
        }
        Ok(stuck)
    }

    /// Queues the parts of a pair that are still open, or returns its region if that needs more precision.
    fn narrow(
        &self,
        mut pair: Pair<T>,
        hulls: &Hulls,
        step: Step,
        waiting: &mut Vec<Pair<T>>,
        goal: &mut impl Goal,
    ) -> Option<Region<T>> {
        let extents = hulls.extents();
        let longest = (1..3).fold(0, |best, i| if extents[i].length > extents[best].length { i } else { best });
        let size = extents[longest].length;
        let axis = if let Step::Split(Some(axis)) = step { axis } else { longest };
        if !(hulls.error < BLURRED * size && pair.region[axis].room() > 0) {
            return Some(pair.region);
        }
        if step == Step::Examine
            && extents.iter().all(|extent| extent.bend <= FLAT * size)
            && extents[0].length >= size / 4.0
            && let Some(verdict) = self.track(&pair.region, goal)
        {
            let focused: Option<Vec<_>> = verdict.open.iter().map(|open| focus(&pair.region, open, extents)).collect();
            if let Some(regions) = focused {
                waiting.extend(regions.into_iter().map(|region| self.pair(region, true)));
                return None;
            }
            if verdict.is_noise {
                return Some(pair.region);
            }
        }
        let before = pair.split_off(axis);
        waiting.extend([pair, before]);
        None
    }

    /// Hands the near stretches to the goal.
    fn track(&self, region: &Region<T>, goal: &mut impl Goal) -> Option<Verdict> {
        let chart = Chart::new(&self.curve, &self.other, region);
        // Without a tolerance a track can only exclude, and for that the patch must be regular.
        if !self.tolerance.is_positive() && chart.distortion([1.0; 2]) > 0.5 {
            return None;
        }
        let (one, precision) = (self.tolerance.lift(1.0), self.tolerance.precision());
        let tolerance = self.tolerance.times(&one.power_of_two(chart.shift));
        let wanted = if self.tolerance.is_positive() { tolerance.exponent() - 4 } else { -MOST_BITS };
        let most_order = if precision <= 53 { 10 } else { 16 };
        let track = Track::new(&chart, wanted.max(-precision * 3 / 4), most_order)?;
        let inner_bound = |side: &Side<T>, end: usize| {
            let distance = one.lift(end as f64).minus(&side.at(0.5));
            // The bounds are exact where they are near enough to matter.
            Rough::scaled(&distance.middle(), side.level + 1).middle.clamp(-1e3, 1e3)
        };
        let domain = from_fn(|i| from_fn(|end| inner_bound(&region[i + 1], end)));
        let verdict = Verdict::of(&chart, &track, &tolerance, domain, region[0].room().min(44));
        for near in &verdict.near {
            let [share, distance] = near.closest;
            let along = |i: usize| {
                let (terms, x) = (track.path[i].terms.iter().rev(), one.lift(2.0 * share - 1.0));
                let sum = terms.fold(one.lift(0.0), |sum, term| term.plus_product(&sum, &x));
                region[i + 1].at(0.5).plus_product(&sum, &region[i + 1].half_width())
            };
            let at = [region[0].at(share), along(0), along(1)];
            goal.take(Contact { ends: near.shares.map(|share| region[0].at(share)), at, distance });
        }
        Some(verdict)
    }
}

/// A region around what a track left open, if that is at most half of the curve. Its other sides stay about as long in
/// space as the curve's, since a thinner one would drown in rounding errors.
fn focus<T: Real>(region: &Region<T>, open: &Open, extents: [Extent; 3]) -> Option<Region<T>> {
    let (along, [from, to]) = region[0].around(open[0]);
    let across = |i: usize| {
        let margin = ((to - from) * extents[0].length / extents[i].length / 4.0).min(1.0);
        region[i].around([(open[i][0] - margin).max(0.0), (open[i][1] + margin).min(1.0)]).0
    };
    (to - from < 1.0).then(|| [along, across(1), across(2)])
}
