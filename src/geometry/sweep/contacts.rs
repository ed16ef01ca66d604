//! The stretches of a curve that come within a tolerance of another curve or a surface.
//!
//! A point within the tolerance has a closest point, which is a foot on a patch, on one of its edges or at a corner.
//! Each of these is swept on its own, and only stretches within twice the tolerance are kept.

use super::region::Region;
use super::search::{Contact, Goal, Step, Sweep};
use crate::context::{Context, Limit};
use crate::error::Result;
use crate::geometry::answer::{Frame, Hit, HitKind};
use crate::geometry::arithmetic::{Fine, Long, Real, Rough};
use crate::geometry::shape::Span;

struct Range {
    ends: [f64; 2],
    at: [f64; 3],
    distance: f64,
}

/// Disjoint ranges of the first parameter, rising.
pub(crate) struct Contacts {
    tolerance: f64,
    ranges: Vec<Range>,
}

/// For each axis of the second span, the end at which it is held, if any.
type Stratum = [Option<usize>; 2];

struct Search<'a> {
    contacts: &'a mut Contacts,
    frame: Frame,
    stratum: Stratum,
}

impl Search<'_> {
    /// Rounded outwards, so that stretches which touch also do so in doubles.
    fn outer(&self, ends: &[impl Real; 2]) -> [f64; 2] {
        [self.frame.around(0, &ends[0])[0], self.frame.around(0, &ends[1])[1]]
    }

    fn sweep<T: Real>(&self, [first, second]: [Span; 2], one: &T) -> Sweep<T> {
        let origin = second.point([0, 0]);
        let other = second.net(origin, one).stratum(self.stratum);
        Sweep { curve: first.net(origin, one), other, tolerance: one.lift(self.contacts.tolerance) }
    }
}

impl Goal for Search<'_> {
    fn judge<T: Real>(&mut self, _: &Sweep<T>, [side, ..]: &Region<T>, _: bool) -> Step {
        let is_covered =
            !self.contacts.ranges.is_empty() && self.contacts.holds(self.outer(&[side.at(0.0), side.at(1.0)]));
        if is_covered { Step::Drop } else { Step::Examine }
    }

    fn take<T: Real>(&mut self, contact: Contact<T>) {
        let (mut at, mut free) = ([0.0; 3], contact.at.iter());
        for (axis, held) in [None, self.stratum[0], self.stratum[1]].into_iter().enumerate().take(self.frame.count) {
            at[axis] = match (held, held.is_none().then(|| free.next()).flatten()) {
                (_, Some(local)) => self.frame.nearest(axis, &local.middle()),
                (end, None) => self.frame.ends[axis][end.unwrap_or(0)],
            };
        }
        self.contacts.insert(Range { ends: self.outer(&contact.ends), at, distance: contact.distance });
    }
}

impl Contacts {
    pub fn new(tolerance: f64) -> Self {
        Self { tolerance, ranges: Vec::new() }
    }

    fn holds(&self, [start, end]: [f64; 2]) -> bool {
        let index = self.ranges.partition_point(|range| range.ends[1] < end);
        self.ranges.get(index).is_some_and(|range| range.ends[0] <= start)
    }

    fn insert(&mut self, mut new: Range) {
        let from = self.ranges.partition_point(|range| range.ends[1] < new.ends[0]);
        let to = self.ranges.partition_point(|range| range.ends[0] <= new.ends[1]);
        for old in &self.ranges[from..to] {
            new.ends = [new.ends[0].min(old.ends[0]), new.ends[1].max(old.ends[1])];
            if old.distance <= new.distance {
                (new.at, new.distance) = (old.at, old.distance);
            }
        }
        self.ranges.splice(from..to, [new]);
    }

    /// Adds the contacts of two spans. `overlaps` gives their exact hits that are more than a point, which no
    /// approximation would resolve when the tolerance is far below the rounding of doubles.
    pub fn add(&mut self, context: &Context, spans: [Span; 2], overlaps: impl Fn() -> Result<Vec<Hit>>) -> Result<()> {
        const HELD: [Option<usize>; 3] = [None, Some(0), Some(1)];
        let frame = Frame::of(&spans);
        if self.holds(frame.ends[0]) {
            return Ok(());
        }
        let whole = Search { contacts: self, frame, stratum: [None; 2] }.sweep(spans, &Rough::ONE);
        if whole.is_apart() {
            return Ok(());
        }
        let mut strata: Vec<Stratum> = match frame.count {
            2 => HELD.map(|end| [end, Some(0)]).to_vec(),
            _ => HELD.iter().flat_map(|&u| HELD.map(|v| [u, v])).collect(),
        };
        // Curves first: an edge is cheaper to follow than the patch beside it, and is regular more often.
        strata.sort_by_key(|stratum| [2, 0, 1][stratum.iter().filter(|end| end.is_none()).count()]);
        let mut has_overlaps = false;
        for stratum in strata {
            let mut search = Search { contacts: self, frame, stratum };
            let rough = Sweep { curve: whole.curve.clone(), other: whole.other.stratum(stratum), ..whole };
            let stuck = rough.run(context, vec![rough.whole()], &mut search)?;
            if stuck.is_empty() {
                continue;
            }
            let fine = search.sweep(spans, &Fine::ONE);
            let stuck = fine.run(context, fine.adopt(&stuck), &mut search)?;
            if stuck.is_empty() {
                continue;
            }
            if !std::mem::replace(&mut has_overlaps, true) {
                for hit in overlaps()? {
                    // Wider than any rounding of its ends, so that the search meets no stretch of it again.
                    let ([start, end], [first, last]) = (hit.range, frame.ends[0]);
                    let slack = |value: f64| 2.0 * f64::EPSILON * value.abs().max(1.0);
                    let ends = [(start - slack(start)).max(first), (end + slack(end)).min(last)];
                    search.contacts.insert(Range { ends, at: hit.at, distance: 0.0 });
                }
            }
            let mut long = search.sweep(spans, &Long::one(256));
            let mut stuck = long.adopt(&stuck);
            // Once rounding is far below the tolerance, small enough pieces are apart or close.
            loop {
                stuck = long.run(context, stuck, &mut search)?;
                if stuck.is_empty() {
                    break;
                }
                let precision = 2 * long.tolerance.precision();
                context.require(Limit::CoefficientBits, precision as f64)?;
                long = search.sweep(spans, &Long::one(precision));
                stuck = long.adopt(&stuck);
            }
        }
        Ok(())
    }

    pub fn into_hits(self, count: usize) -> Vec<Hit> {
        let hit = |Range { ends: range, at, .. }| Hit {
            kind: HitKind::Near,
            range,
            overlap: None,
            at,
            count,
            isolated: None,
        };
        self.ranges.into_iter().map(hit).collect()
    }
}
