//! The exact hits of a curve that runs very near a patch. The sweep narrows them down, and Krawczyk's test proves each.

use std::array::from_fn;

use super::region::{Region, Side};
use super::search::{Contact, Goal, Sweep};
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Findings, Frame, Node};
use crate::geometry::arithmetic::vector::{inner, outer};
use crate::geometry::arithmetic::{Fine, Long, Real, Rough};
use crate::geometry::shape::{Span, offset};
use crate::number::{Dyadic, Interval};

/// Enough to tell the crossings of shapes that agree to the last bit of their doubles.
const PRECISION: i64 = 256;

/// The steps that each precision may take. Beyond them the contact is likely exact, and algebra is needed.
const BUDGETS: [usize; 3] = [20_000, 20_000, 300];

/// An enclosure this narrow that still holds an end of the cell likely does so exactly.
const BITS_ON_SIDE: i64 = 85;

/// A simple root, and a box in which it is the only one.
struct Root {
    enclosure: [Interval; 3],
    alone_in: [Interval; 3],
}

fn lies_in(inner: &[Interval], outer: &[Interval]) -> bool {
    inner.iter().zip(outer).all(|(inner, outer)| outer.lower <= inner.lower && inner.upper <= outer.upper)
}

struct Search {
    frame: Frame,
    budget: usize,
    roots: Vec<Root>,
}

impl<T: Real> Sweep<T> {
    /// Krawczyk's operator `m - Y f(m) + (I - Y J(X)) (X - m)`. It holds every root in X, and if it lies inside X there
    /// is exactly one, and it is simple.
    fn krawczyk(&self, balls: &[T; 3]) -> [T; 3] {
        let middle = balls.each_ref().map(T::middle);
        let value = offset(&self.curve.value(&middle[..1]), &self.other.value(&middle[1..]));
        let (a, b) = (self.curve.value(&balls[..1]), self.other.value(&balls[1..]));
        let columns = [
            offset(&self.curve.slope(0, &balls[..1]), &b),
            offset(&a, &self.other.slope(0, &balls[1..])),
            offset(&a, &self.other.slope(1, &balls[1..])),
        ];
        let guess = columns.each_ref().map(|column| column.each_ref().map(T::middle));
        let cofactors: [[T; 3]; 3] = from_fn(|i| outer(&guess[(i + 1) % 3], &guess[(i + 2) % 3]));
        let determinant = inner(&cofactors[0], &guess[0]).middle();
        from_fn(|i| {
            let row = cofactors[i].each_ref().map(|x| x.middle().over(&determinant).middle());
            let mut sum = middle[i].minus(&inner(&row, &value));
            for j in 0..3 {
                let misfit = sum.lift(f64::from(i == j)).minus(&inner(&row, &columns[j]));
                sum = sum.plus_product(&misfit, &balls[j].minus(&middle[j]));
            }
            sum
        })
    }
}

impl Goal for Search {
    fn settles<T: Real>(&mut self, sweep: &Sweep<T>, region: &Region<T>, is_focused: bool) -> bool {
        is_focused && self.prove(sweep, region).is_some()
    }

    /// Nothing is within twice a tolerance of zero.
    fn take<T: Real>(&mut self, _: Contact<T>) {}

    fn gives_up(&mut self) -> bool {
        self.budget = self.budget.saturating_sub(1);
        self.budget == 0
    }
}

impl Search {
    /// Records the one root in a box around the region, if that can be proven.
    fn prove<T: Real>(&mut self, sweep: &Sweep<T>, region: &Region<T>) -> Option<()> {
        let intervals = |balls: &[T; 3]| {
            let [t, u, v] = balls.each_ref().map(|ball| ball.to_ball().map(|ball| ball.to_interval()));
            Some([t?, u?, v?])
        };
        let doubled = |side: &Side<T>| side.half_width().plus(&side.half_width());
        let around = region.each_ref().map(|side| side.at(0.5).widened(&doubled(side)));
        let mut balls = sweep.krawczyk(&around);
        let is_inside = |i: usize| {
            let depth = Rough::scaled(&balls[i].minus(&region[i].at(0.5)), region[i].level);
            depth.magnitude() < 1.0
        };
        if !(0..3).all(is_inside) {
            return None;
        }
        let radius = |balls: &[T; 3]| balls.iter().map(|x| x.minus(&x.middle()).exponent()).max().unwrap_or(0);
        while radius(&balls) > -BITS_ON_SIDE {
            let next = sweep.krawczyk(&balls);
            if radius(&next) >= radius(&balls) {
                break;
            }
            balls = next;
        }
        let is_placed = |x: &T| x.is_nonzero() && x.minus(&x.lift(1.0)).is_nonzero();
        let is_narrow = (0..3).all(|i| self.frame.global(i, &Fine::of(&balls[i])).is_some());
        if !is_narrow || radius(&balls) > -BITS_ON_SIDE && !balls.iter().all(is_placed) {
            return None;
        }
        let alone_in = region.each_ref().map(|side| {
            let [centre, reach] =
                [side.at(0.5), doubled(side)].map(|x| x.to_ball().map(|ball| ball.middle).unwrap_or_default());
            Interval { lower: &centre - &reach, upper: &centre + &reach }
        });
        let root = Root { enclosure: intervals(&balls)?, alone_in };
        for known in &self.roots {
            if lies_in(&root.enclosure, &known.alone_in) || lies_in(&known.enclosure, &root.alone_in) {
                return Some(());
            }
            if root.enclosure.iter().zip(&known.enclosure).all(|(a, b)| a.meets(b)) {
                return None;
            }
        }
        self.roots.push(root);
        Some(())
    }

    fn run<T: Real>(
        &mut self,
        context: &Context,
        [first, second]: [Span; 2],
        one: &T,
        regions: Option<&[Region<impl Real>]>,
        budget: usize,
    ) -> Result<Option<Vec<Region<T>>>> {
        if regions.is_some_and(<[_]>::is_empty) {
            return Ok(Some(Vec::new()));
        }
        let origin = second.point([0, 0]);
        let sweep = Sweep { curve: first.net(origin, one), other: second.net(origin, one), tolerance: one.lift(0.0) };
        self.budget = budget;
        let stuck = sweep.run(context, regions.map_or_else(|| vec![sweep.whole()], |old| sweep.adopt(old)), self)?;
        Ok((self.budget > 0).then_some(stuck))
    }
}

/// The hits of a cell, unless one is no crossing. `on_sides` offers exact solutions for a root that seems
/// to have some parameters at their ends.
pub(crate) fn crossings(
    context: &Context,
    spans: [Span; 2],
    mut on_sides: impl FnMut([Option<usize>; 3]) -> Result<Vec<Node>>,
) -> Result<Option<Findings>> {
    let frame = Frame::of(&spans);
    let mut search = Search { frame, budget: 0, roots: Vec::new() };
    let Some(stuck) = search.run(context, spans, &Rough::ONE, None::<&[Region<Rough>]>, BUDGETS[0])? else {
        return Ok(None);
    };
    let Some(stuck) = search.run(context, spans, &Fine::ONE, Some(&stuck), BUDGETS[1])? else { return Ok(None) };
    // A stretch on which pairs of doubles see no gap is likely an overlap.
    if stuck.iter().any(|[along, ..]| along.level < 20) {
        return Ok(None);
    }
    if search.run(context, spans, &Long::one(PRECISION), Some(&stuck), BUDGETS[2])?.is_none_or(|left| !left.is_empty())
    {
        return Ok(None);
    }

    let (mut found, ends) = (Findings::default(), [0, 1].map(|end| Interval::point(Dyadic::new(end, 0))));
    let unit = ends[0].hull(&ends[1]);
    'roots: for root in search.roots.iter().filter(|root| root.enclosure.iter().all(|side| side.meets(&unit))) {
        let touched = root.enclosure.each_ref().map(|side| (0..2).find(|&end| side.meets(&ends[end])));
        if touched == [None; 3] {
            let local = root.enclosure.each_ref().map(|side| Fine::ONE.around(&side.to_ball()));
            let Some(node) = Node::inside(frame, local) else { return Ok(None) };
            found.nodes.push(node);
            continue;
        }
        for node in on_sides(touched)? {
            let place = node.local.iter().map(|x| x.interval(context, PRECISION)).collect::<Result<Vec<_>>>()?;
            if lies_in(&place, &root.alone_in) {
                found.nodes.push(Node { is_regular: true, ..node });
                continue 'roots;
            }
        }
        return Ok(None);
    }
    Ok(Some(found))
}
