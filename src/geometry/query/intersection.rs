//! A curve or a line against a curve or a surface.

use super::boundary::{follow_past_poles, meet_on_edge};
use super::cell::{Cell, WHOLE};
use super::coplanar::meet_in_plane;
use super::curves::meet_curves;
use super::straight::isolate_straight;
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Findings, Hit, HitKind};
use crate::geometry::exact::{Pairing, curve_patch};
use crate::geometry::shape::{Span, Spline};
use crate::geometry::sweep::Contacts;

/// Up to this many solutions of the implicit equations, algebra is faster than following the curve along the patch.
const FEW_SOLUTIONS: usize = 40;

/// Likewise for going round the edges of a flat patch.
const FEW_SOLUTIONS_IN_PLANE: usize = 4;

pub(crate) fn intersect(context: &Context, first: &Spline, second: &Spline, tolerance: f64) -> Result<Vec<Hit>> {
    let (mut found, mut contacts, mut done) = (Findings::default(), Contacts::new(tolerance), 0);
    let mut visit = |[mine, theirs]: [[usize; 2]; 2]| {
        done += 1;
        context.report("intersecting spans", done, 0)?;
        let spans = [Span { spline: first, first: mine }, Span { spline: second, first: theirs }];
        if tolerance == 0.0 {
            return found.append(context, meet(context, spans)?);
        }
        contacts.add(context, spans, || {
            let hits = meet(context, spans)?.into_hits(context, false)?;
            Ok(hits.into_iter().filter(|hit| hit.kind == HitKind::Overlap).collect())
        })
    };
    if first.direction.is_some() {
        let near = second.tree(context)?.select(|bounds| first.line_may_meet(bounds, tolerance));
        near.into_iter().try_for_each(|(patch, _)| visit([[0, 0], patch]))?;
    } else {
        first.tree(context)?.pairs(second.tree(context)?, tolerance, &mut visit)?;
    }
    if tolerance == 0.0 { found.into_hits(context, false) } else { Ok(contacts.into_hits(1 + second.parameters())) }
}

/// The exact solutions of two spans, by the cheapest route that proves them.
fn meet(context: &Context, spans: [Span; 2]) -> Result<Findings> {
    if spans[1].spline.parameters() == 1 {
        return meet_curves(context, spans, Pairing::Unrelated);
    }
    if let Some(found) = meet_on_edge(context, spans)? {
        return Ok(found);
    }
    let mut cell = Cell::new(spans);
    let is_straight = spans[0].degrees()[0] == 1 && !spans[0].spline.is_rational;
    let nodes = if is_straight { isolate_straight(context, &mut cell)? } else { cell.isolate(context, WHOLE, false)? };
    if let Some(nodes) = nodes {
        return Ok(Findings::isolated(nodes));
    }
    let solutions = cell.most_solutions();
    if solutions > FEW_SOLUTIONS_IN_PLANE
        && let Some(found) = meet_in_plane(context, spans)?
    {
        return Ok(found);
    }
    if spans[0].degrees()[0] > 1
        && !spans[0].is_point()
        && solutions > FEW_SOLUTIONS
        && let Some(found) = follow_past_poles(context, &mut cell, None)?
    {
        return Ok(found);
    }
    curve_patch(context, spans)
}
