//! A curve in the plane of a flat patch that covers no point twice. The curve enters and leaves the patch only through
//! its edges, so one sample between two such events decides the whole stretch.

use std::array::from_fn;
use std::cmp::Ordering;

use super::boundary::meet_edge;
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Findings, Link, Node};
use crate::geometry::arithmetic::{Field, Real, Rough};
use crate::geometry::exact::{is_on_patch, on_side};
use crate::geometry::shape::Span;
use crate::number::{Dyadic, Interval};

/// Whether every step of the control net along `u` turns the same way to every step along `v`, seen along axis `k`.
/// A chord is the sum of a multiple of a mean of each kind, so it is not zero.
fn is_injective(patch: Span, k: usize) -> bool {
    let [p, q] = patch.degrees();
    let steps = |[di, dj]: [usize; 2]| -> Vec<[Rough; 2]> {
        let step = |(i, j): (usize, usize)| {
            let (from, to) = (patch.point([i, j]), patch.point([i + di, j + dj]));
            from_fn(|c| Rough::exact(to[(k + 1 + c) % 3]).minus(&Rough::exact(from[(k + 1 + c) % 3])))
        };
        (0..=p - di).flat_map(|i| (0..=q - dj).map(move |j| (i, j))).map(step).collect()
    };
    let turns = |[first, second]: [&[[Rough; 2]]; 2]| {
        first.iter().all(|a| second.iter().all(|b| Rough::cross(&a[0], &b[1], &a[1], &b[0]).is_positive()))
    };
    let (along, across) = (steps([1, 0]), steps([0, 1]));
    !patch.spline.is_rational && (turns([&along, &across]) || turns([&across, &along]))
}

enum Order {
    Equal,
    /// Whether the first is less, and a number between the two.
    Apart(bool, Dyadic),
    Unknown,
}

/// Of the curve's parameter at two events.
fn order(context: &Context, one: &Node, other: &Node) -> Result<Order> {
    let ([a, b], mut bits) = ([&one.local[0], &other.local[0]], 80);
    loop {
        let (mine, theirs) = (a.interval(context, bits)?, b.interval(context, bits)?);
        if let Some(order) = mine.order(&theirs) {
            let [lower, upper] = if order.is_lt() { [mine.upper, theirs.lower] } else { [theirs.upper, mine.lower] };
            let gap = Interval { lower, upper };
            return Ok(Order::Apart(order.is_lt(), gap.midpoint().floor(-gap.accuracy() - 3)));
        }
        match (a.number(context)?, b.number(context)?) {
            (Some(a), Some(b)) if a.compare(context, &b)?.is_eq() => return Ok(Order::Equal),
            (Some(_), Some(_)) => bits *= 2,
            _ => return Ok(Order::Unknown),
        }
    }
}

/// The exact solutions, if the spans are of that kind.
pub(super) fn meet_in_plane(context: &Context, spans @ [curve, patch]: [Span; 2]) -> Result<Option<Findings>> {
    if curve.is_point() || !curve.shared_plane(patch).is_some_and(|k| is_injective(patch, k)) {
        return Ok(None);
    }
    let mut events = Vec::new();
    for end in [0, 1] {
        events.extend(on_side(context, spans, 0, end)?);
        events.extend(meet_edge(context, spans, 0, end)?);
        events.extend(meet_edge(context, spans, 1, end)?);
    }
    // Each parameter has at most one solution, so events with the same one are the same.
    let mut found = Findings::default();
    'events: for event in events {
        let mut place = 0;
        for known in &found.nodes {
            match order(context, known, &event)? {
                Order::Equal => continue 'events,
                Order::Apart(is_less, _) => place += usize::from(is_less),
                Order::Unknown => return Ok(None),
            }
        }
        found.nodes.insert(place, Node { is_regular: false, ..event });
    }
    for i in 1..found.nodes.len() {
        let Order::Apart(_, sample) = order(context, &found.nodes[i - 1], &found.nodes[i])? else { return Ok(None) };
        if is_on_patch(context, spans, &sample.to_rational())? {
            found.links.push(Link { ends: [i - 1, i], moves: true, trend: Ordering::Equal });
        }
    }
    Ok(Some(found))
}
