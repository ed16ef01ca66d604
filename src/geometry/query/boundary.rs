//! A curve that can meet a patch only on one edge, as the edges of a solid often do. This takes no elimination.

use std::cmp::Ordering;

use super::cell::Cell;
use super::curves::meet_curves;
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Coordinate, Findings, Frame, Link, Node};
use crate::geometry::exact::{Pairing, curve_pair, curve_patch, on_side};
use crate::geometry::shape::Span;
use crate::geometry::sweep::{Known, Pole, Trace};

/// The edge of a patch at one end of an axis, which is one row of its control points.
#[derive(Clone, Copy)]
struct Edge<'a> {
    patch: Span<'a>,
    axis: usize,
    end: usize,
}

impl<'a> Edge<'a> {
    fn of(patch: Span<'a>, axis: usize, end: usize) -> Option<Self> {
        patch.spline.knots[axis].interpolated(patch.first[axis], end).map(|_| Self { patch, axis, end })
    }

    fn all(patch: Span<'a>) -> impl Iterator<Item = Self> {
        [[0, 0], [0, 1], [1, 0], [1, 1]].into_iter().filter_map(move |[axis, end]| Self::of(patch, axis, end))
    }

    /// How many control points after the corner at one end of the edge repeat it.
    fn repeats(self, end: usize) -> usize {
        let mut points: Vec<_> = self.row(0).collect();
        if end == 1 {
            points.reverse();
        }
        points[1..].iter().take_while(|&&point| point == points[0]).count()
    }

    /// The corner of the cell at an end of the curve and an end of the edge.
    fn corner(self, frame: Frame, curve_end: usize, end: usize) -> Node {
        Node::corner(frame, curve_end | self.end << (1 + self.axis) | end << (2 - self.axis), false)
    }

    /// If an end of the curve is a repeated corner of this edge.
    fn pole(self, curve: Span, curve_end: usize) -> Option<Pole> {
        let (Self { patch, axis, end }, point) = (self, curve.corner([curve_end, 0])?);
        let degree = patch.degrees()[1 - axis];
        if self.row(0).all(|own| own == point) {
            return Some(Pole { axis, end, curve_end, corner: None });
        }
        let is_there =
            |&along: &usize| patch.corner(if axis == 0 { [end, along] } else { [along, end] }) == Some(point);
        let corner = (0..2)
            .filter(is_there)
            .map(|along| [along, self.repeats(along)])
            .find(|&[_, count]| 0 < count && count < degree);
        corner.map(|_| Pole { axis, end, curve_end, corner })
    }

    /// The control points of a row, counted from the edge.
    fn row(self, distance: usize) -> impl DoubleEndedIterator<Item = [f64; 3]> + Clone + 'a {
        let (Self { patch, axis, end }, degrees) = (self, self.patch.degrees());
        let i = if end == 0 { distance } else { degrees[axis] - distance };
        (0..degrees[1 - axis] + 1).map(move |j| patch.point(if axis == 0 { [i, j] } else { [j, i] }))
    }

    /// If the patch touches a coordinate plane of the curve along this edge alone, whether it leaves that at an angle.
    fn rests_on_plane(self, curve: Span) -> Option<bool> {
        let last = self.patch.degrees()[self.axis];
        (0..3).find_map(|k| {
            let level = self.row(0).next().map(|point| point[k]).filter(|&level| curve.constant(k) == Some(level))?;
            let side = |distance: usize| {
                let mut sides = self.row(distance).map(|point| point[k].partial_cmp(&level));
                sides.next().flatten().filter(|&first| sides.all(|other| other == Some(first)))
            };
            let away = side(last).filter(|away| away.is_ne() && side(0) == Some(Ordering::Equal))?;
            (1..last).all(|i| side(i).is_some_and(|own| own != away.reverse())).then(|| side(1) == Some(away))
        })
    }

    /// The solutions on the edge.
    fn meet(self, context: &Context, curve: Span, is_transversal: bool) -> Result<Findings> {
        let Self { patch, axis, end } = self;
        let (spline, frame) = (patch.edge(axis, end)?, Frame::of(&[curve, patch]));
        // Only exact coordinates can be matched with those from the patch beyond an inner knot.
        let is_outer = patch.ends(axis)[end] == patch.spline.knots[axis].domain()[end];
        let route = if is_outer { meet_curves } else { curve_pair };
        let mut found = route(context, [curve, Span { spline: &spline, first: [0, 0] }], Pairing::Unrelated)?;
        for node in &mut found.nodes {
            (node.local[2], node.at[2]) = (Coordinate::End(self.end), frame.ends[self.axis + 1][self.end]);
            node.local[self.axis + 1..].rotate_right(1);
            node.at[self.axis + 1..].rotate_right(1);
            (node.frame, node.is_regular) = (frame, node.is_regular && is_transversal);
        }
        Ok(found)
    }

    /// If the curve is this edge.
    fn trace(self, context: &Context, curve: Span) -> Result<Option<Trace>> {
        let Self { patch, axis, end } = self;
        if curve.is_point() || !self.row(0).eq(curve.points()) && !self.row(0).rev().eq(curve.points()) {
            return Ok(None);
        }
        let spline = patch.edge(axis, end)?;
        let repeats = [0, 1].map(|side| Self::of(patch, 1 - axis, side).map_or(0, |side| side.repeats(end)));
        let way = Cell::new([curve, Span { spline: &spline, first: [0, 0] }]).are_alike(context)?;
        Ok(way.map(|is_forwards| Trace { axis, end, is_forwards, repeats }))
    }
}

/// The exact solutions, if the curve is an edge of the patch or lies in a plane that the patch touches only with one.
pub(super) fn meet_on_edge(context: &Context, [curve, patch]: [Span; 2]) -> Result<Option<Findings>> {
    for edge in Edge::all(patch) {
        if let Some(is_transversal) = edge.rests_on_plane(curve) {
            return edge.meet(context, curve, is_transversal).map(Some);
        }
        if let Some(trace) = edge.trace(context, curve)? {
            let found = follow_past_poles(context, &mut Cell::new([curve, patch]), Some(trace))?;
            return found.map_or_else(|| curve_patch(context, [curve, patch]), Ok).map(Some);
        }
    }
    Ok(None)
}

/// The isolated solutions on the edge at one end of an axis of the patch, and the ends of the others.
pub(super) fn meet_edge(
    context: &Context,
    spans @ [curve, patch]: [Span; 2],
    axis: usize,
    end: usize,
) -> Result<Vec<Node>> {
    match Edge::of(patch, axis, end) {
        Some(edge) => Ok(edge.meet(context, curve, false)?.nodes),
        None => on_side(context, spans, axis + 1, end),
    }
}

/// The exact solutions, if they are crossings, poles and corners at the ends of the curve, and those of a `trace`.
pub(super) fn follow_past_poles(context: &Context, cell: &mut Cell, trace: Option<Trace>) -> Result<Option<Findings>> {
    let ([curve, patch], frame) = (cell.spans, Frame::of(&cell.spans));
    let (mut known, mut found) = (Known { trace, poles: Vec::new() }, Findings::default());
    let mut add = |nodes: Vec<Node>, moves: bool| {
        let links = (1..nodes.len()).map(|i| Link { ends: [0, i], moves, trend: Ordering::Equal }).collect();
        found.append(context, Findings { nodes, links })
    };
    if let Some(Trace { axis, end, is_forwards, .. }) = trace {
        let corner = |along: usize| Edge { patch, axis, end }.corner(frame, along ^ usize::from(!is_forwards), along);
        add(vec![corner(0), corner(1)], true)?;
    }
    for edge in Edge::all(patch) {
        for pole in (0..2).filter_map(|curve_end| edge.pole(curve, curve_end)) {
            let is_held = |&along: &usize| pole.corner.is_none_or(|[own, _]| own == along);
            add((0..2).filter(is_held).map(|along| edge.corner(frame, pole.curve_end, along)).collect(), false)?;
            known.poles.push(pole);
        }
    }
    if trace.is_none() && known.poles.is_empty() {
        for corner in 0..8 {
            if !cell.touches_at(context, corner)? {
                continue;
            }
            known.poles.push(Pole {
                axis: 0,
                end: corner >> 1 & 1,
                curve_end: corner & 1,
                corner: Some([corner >> 2, 0]),
            });
            found.nodes.push(Node::corner(frame, corner, false));
        }
    }
    let Some(crossings) = cell.follow(context, &known)? else { return Ok(None) };
    found.nodes.extend(crossings);
    Ok(Some(found))
}
