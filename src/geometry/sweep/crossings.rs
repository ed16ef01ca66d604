//! The exact hits of a curve that runs very near another or a patch. The sweep narrows them down, and each is then
//! proven.

use super::krawczyk::{Root, lies_in};
use super::pole::Pole;
use super::region::Region;
use super::search::{Contact, Goal, Step, Sweep};
use super::trace::Trace;
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Frame, Node};
use crate::geometry::arithmetic::{Fine, Long, Real, Rough};
use crate::geometry::shape::Span;
use crate::number::{Dyadic, Interval};

/// Enough to tell the crossings of shapes that agree to the last bit of their doubles.
const PRECISION: i64 = 256;

/// A step in long numbers costs about as much as this many others.
const LONG_STEP: usize = 20;

/// An enclosure this narrow that still holds an end of the cell likely does so exactly.
const BITS_ON_SIDE: i64 = 85;

/// A stretch wider than `2^-OVERLAP_LEVEL` on which pairs of doubles see no gap is likely an overlap.
const OVERLAP_LEVEL: i64 = 20;

/// The solutions that control points show.
#[derive(Default)]
pub(crate) struct Known {
    pub trace: Option<Trace>,
    pub poles: Vec<Pole>,
}

/// A search for the crossings of two spans.
pub(crate) struct Crossings<'a> {
    spans: [Span<'a>; 2],
    frame: Frame,
    known: &'a Known,
    /// The steps that are left.
    budget: usize,
    roots: Vec<Root>,
}

impl Goal for Crossings<'_> {
    fn judge<T: Real>(&mut self, sweep: &Sweep<T>, region: &Region<T>, is_focused: bool) -> Step {
        let on_trace = self.known.trace.iter().map(|trace| trace.judge(sweep, region));
        let mut steps = on_trace.chain(self.known.poles.iter().map(|pole| pole.judge(sweep, region)));
        match steps.find(|&step| step != Step::Examine).unwrap_or(Step::Examine) {
            Step::Examine if is_focused && self.prove(sweep, region).is_some() => Step::Drop,
            step => step,
        }
    }

    /// Nothing is within twice a tolerance of zero.
    fn take<T: Real>(&mut self, _: Contact<T>) {}

    fn goes_on<T: Real>(&mut self, [along, ..]: &Region<T>, is_stuck: bool) -> bool {
        let precision = along.start.precision();
        let cost = match is_stuck {
            true if precision == PRECISION || precision > Rough::ONE.precision() && along.level < OVERLAP_LEVEL => {
                usize::MAX
            }
            false if precision == PRECISION => LONG_STEP,
            _ => 1,
        };
        self.budget = self.budget.saturating_sub(cost);
        self.budget > 0
    }
}

fn end_of_unit(end: usize) -> Interval {
    Interval::point(Dyadic::new(end, 0))
}

impl<'a> Crossings<'a> {
    /// The `known` solutions are left out. The search takes at most `budget` steps.
    pub fn new(spans: [Span<'a>; 2], known: &'a Known, budget: usize) -> Self {
        Self { spans, frame: Frame::of(&spans), known, budget, roots: Vec::new() }
    }

    /// The end of the cell that the enclosure of each parameter holds, if any.
    fn ends_of(&self, root: &Root) -> [Option<usize>; 3] {
        let held =
            |axis: usize| (0..2).find(|&end| axis < self.frame.count && root.enclosure[axis].meets(&end_of_unit(end)));
        [0, 1, 2].map(held)
    }

    fn inside(&self, root: &Root) -> Option<Node> {
        Node::inside(self.frame, root.enclosure.each_ref().map(|side| Fine::ONE.around(&side.to_ball())))
    }

    /// Records the one root in a box around the region, if that can be proven.
    fn prove<T: Real>(&mut self, sweep: &Sweep<T>, region: &Region<T>) -> Option<()> {
        let (root, count) = (Root::around(sweep, region, BITS_ON_SIDE)?, self.frame.count);
        if count == 2 && !root.enclosure[2].meets(&end_of_unit(0)) {
            return Some(());
        }
        let is_narrow = root.enclosure.iter().all(|side| side.accuracy() >= BITS_ON_SIDE);
        if self.inside(&root).is_none() || !is_narrow && (self.ends_of(&root) != [None; 3] || self.may_miss()) {
            return None;
        }
        // Two curves have another third unknown in each box, so only their true solutions can be matched.
        let is_known = |known: &Root| {
            lies_in(&root.enclosure[..count], &known.alone_in) || lies_in(&known.enclosure[..count], &root.alone_in)
        };
        for known in &self.roots {
            if is_known(known) && !self.may_miss() {
                return Some(());
            }
            if !self.may_miss() && (0..count).all(|axis| root.enclosure[axis].meets(&known.enclosure[axis])) {
                return None;
            }
        }
        self.roots.push(root);
        Some(())
    }

    /// Whether a root need not be a solution: for two curves, unless they lie in one coordinate plane.
    fn may_miss(&self) -> bool {
        self.frame.count == 2 && self.spans[0].shared_plane(self.spans[1]).is_none()
    }

    fn sweep<T: Real>(
        &mut self,
        context: &Context,
        one: &T,
        regions: Option<&[Region<impl Real>]>,
    ) -> Result<Vec<Region<T>>> {
        if self.budget == 0 || regions.is_some_and(<[_]>::is_empty) {
            return Ok(Vec::new());
        }
        // Seen from a pole, the ever smaller pieces around it keep their relative accuracy.
        let [first, second] = self.spans;
        let end_at = |pole: &Pole| first.point([pole.curve_end * first.degrees()[0], 0]);
        let origin = self.known.poles.first().map_or(second.point([0, 0]), end_at);
        let sweep = Sweep { curve: first.net(origin, one), other: second.net(origin, one), tolerance: one.lift(0.0) };
        sweep.run(context, regions.map_or_else(|| vec![sweep.whole()], |old| sweep.adopt(old)), self)
    }

    /// The hits, unless one is no crossing. `on_sides` offers exact solutions for a root that seems to have some
    /// parameters at their ends.
    pub fn run(
        mut self,
        context: &Context,
        mut on_sides: impl FnMut([Option<usize>; 3]) -> Result<Vec<Node>>,
    ) -> Result<Option<Vec<Node>>> {
        let stuck = self.sweep(context, &Rough::ONE, None::<&[Region<Rough>]>)?;
        let stuck = self.sweep(context, &Fine::ONE, Some(&stuck))?;
        self.sweep(context, &Long::one(PRECISION), Some(&stuck))?;
        if self.budget == 0 {
            return Ok(None);
        }
        let (mut nodes, unit, count) = (Vec::new(), end_of_unit(0).hull(&end_of_unit(1)), self.frame.count);
        'roots: for root in
            self.roots.iter().filter(|root| root.enclosure[..count].iter().all(|side| side.meets(&unit)))
        {
            let ends = self.ends_of(root);
            if ends == [None; 3] && !self.may_miss() {
                nodes.extend(self.inside(root));
                continue;
            }
            // One that is found twice is on a knot, and is merged like one from two cells.
            for node in on_sides(ends)? {
                let place = node.local[..count].iter().map(|x| x.interval(context, PRECISION));
                if lies_in(&place.collect::<Result<Vec<_>>>()?, &root.alone_in) {
                    nodes.push(Node { is_regular: true, ..node });
                    continue 'roots;
                }
            }
            return Ok(None);
        }
        Ok(Some(nodes))
    }
}
