//! A curve or a line against a curve or a surface.

use std::cmp::Ordering;

use super::cell::{Cell, JOINT, WHOLE};
use super::monotone::{net_advances, spans_advance};
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Findings, Frame, Hit, HitKind, Link, Node};
use crate::geometry::exact::{Pairing, curve_pair, curve_patch, on_side};
use crate::geometry::shape::{Span, Spline};
use crate::geometry::sweep::{Contacts, crossings};

/// Up to this many solutions of the implicit equations, algebra is faster than following the curve along the patch.
const FEW_SOLUTIONS: usize = 40;

pub(crate) fn intersect(context: &Context, first: &Spline, second: &Spline, tolerance: f64) -> Result<Vec<Hit>> {
    let pairs = if first.direction.is_some() {
        let near = second.tree().select(|bounds| first.line_may_meet(bounds, tolerance));
        near.into_iter().map(|(patch, _)| [[0, 0], patch]).collect()
    } else {
        first.tree().pairs(second.tree(), tolerance)
    };
    let (mut found, mut contacts) = (Findings::default(), Contacts::new(tolerance));
    for (done, &[mine, theirs]) in pairs.iter().enumerate() {
        context.report("intersecting spans", done, pairs.len())?;
        let spans = [Span { spline: first, first: mine }, Span { spline: second, first: theirs }];
        if tolerance == 0.0 {
            found.append(meet(context, spans, Pairing::Unrelated)?);
            continue;
        }
        contacts.add(context, spans, || {
            let hits = meet(context, spans, Pairing::Unrelated)?.into_hits(context, false)?;
            Ok(hits.into_iter().filter(|hit| hit.kind == HitKind::Overlap).collect())
        })?;
    }
    if tolerance == 0.0 { found.into_hits(context, false) } else { Ok(contacts.into_hits(1 + second.parameters())) }
}

/// The exact solutions of two different spans, by the cheapest route that proves them.
pub(super) fn meet(context: &Context, spans: [Span; 2], pairing: Pairing) -> Result<Findings> {
    let mut cell = Cell::new(spans);
    if pairing == Pairing::Unrelated
        && let Some(is_forwards) = cell.are_alike()
        && (net_advances(&cell.rough[1]) || spans_advance(spans[1], spans[1]))
    {
        let (corners, trend) =
            if is_forwards { ([0b00, 0b11], Ordering::Greater) } else { ([0b10, JOINT], Ordering::Less) };
        let nodes = corners.map(|corner| Node::corner(Frame::of(&spans), corner, false)).to_vec();
        return Ok(Findings { nodes, links: vec![Link { ends: [0, 1], moves: true, trend }] });
    }
    if let Some(nodes) = cell.isolate(context, WHOLE, pairing == Pairing::Adjacent)? {
        return Ok(Findings { nodes, links: Vec::new() });
    }
    let ([n, _], [p, q]) = (spans[0].degrees(), spans[1].degrees());
    if q == 0 {
        return curve_pair(context, spans, pairing);
    }
    // A conic lies in a plane, which lowers the degree of one equation.
    let solutions = 2 * p * q * if n == 2 { n } else { n * n };
    if n > 1
        && solutions > FEW_SOLUTIONS
        && let Some(found) = crossings(context, spans, |axis, end| on_side(context, spans, axis, end))?
    {
        return Ok(found);
    }
    curve_patch(context, spans)
}
