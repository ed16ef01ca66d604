//! A curve or a line against a curve or a surface.

use super::boundary::meet_on_edge;
use super::cell::{Cell, WHOLE};
use super::curves::meet_curves;
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Findings, Frame, Hit, HitKind, Node};
use crate::geometry::exact::{Pairing, curve_patch, on_side};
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
            found.append(meet(context, spans)?);
            continue;
        }
        contacts.add(context, spans, || {
            let hits = meet(context, spans)?.into_hits(context, false)?;
            Ok(hits.into_iter().filter(|hit| hit.kind == HitKind::Overlap).collect())
        })?;
    }
    if tolerance == 0.0 { found.into_hits(context, false) } else { Ok(contacts.into_hits(1 + second.parameters())) }
}

/// The exact solutions of two spans, by the cheapest route that proves them.
pub(super) fn meet(context: &Context, spans: [Span; 2]) -> Result<Findings> {
    let ([n, _], [p, q]) = (spans[0].degrees(), spans[1].degrees());
    if q == 0 {
        return meet_curves(context, spans, Pairing::Unrelated);
    }
    if let Some(found) = meet_on_edge(context, spans)? {
        return Ok(found);
    }
    let mut cell = Cell::new(spans);
    if let Some(nodes) = cell.isolate(context, WHOLE, false)? {
        return Ok(Findings { nodes, links: Vec::new() });
    }
    // A conic lies in a plane, which lowers the degree of one equation.
    let solutions = 2 * p * q * if n == 2 { n } else { n * n };
    if n > 1
        && solutions > FEW_SOLUTIONS
        && let Some(found) = crossings(context, spans, |ends| on_sides(context, spans, &mut cell, ends))?
    {
        return Ok(found);
    }
    curve_patch(context, spans)
}

/// Exact solutions with a parameter at one of these ends, among which is any that has all of them there.
fn on_sides(context: &Context, spans: [Span; 2], cell: &mut Cell, ends: [Option<usize>; 3]) -> Result<Vec<Node>> {
    if let [Some(t), Some(u), Some(v)] = ends
        && let corner = t | u << 1 | v << 2
        && cell.meets_at(corner)
    {
        return Ok(vec![Node::corner(Frame::of(&spans), corner, false)]);
    }
    let mut nodes = Vec::new();
    for (axis, end) in ends.into_iter().enumerate().rev() {
        if let Some(end) = end.filter(|_| nodes.is_empty()) {
            nodes = on_side(context, spans, axis, end)?;
        }
    }
    Ok(nodes)
}
