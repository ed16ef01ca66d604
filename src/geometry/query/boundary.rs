//! A curve that can meet a patch only on one edge, as the edges of a solid often do. This takes no elimination.

use std::cmp::Ordering;

use super::cell::Cell;
use super::curves::meet_curves;
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Coordinate, Findings, Frame, Link, Node};
use crate::geometry::exact::{Pairing, curve_pair, on_side};
use crate::geometry::shape::Span;
use crate::geometry::sweep::{Known, leaves_edge};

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

    /// The point to which the edge is collapsed, if it is.
    fn pole(self) -> Option<[f64; 3]> {
        self.row(0).next().filter(|&first| self.row(0).all(|point| point == first))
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

    /// The solutions if the curve is this edge, and the patch comes back to it at most in crossings.
    fn traced(self, context: &Context, curve: Span) -> Result<Option<Findings>> {
        let Self { patch, axis, end } = self;
        if !self.row(0).eq(curve.points()) && !self.row(0).rev().eq(curve.points()) {
            return Ok(None);
        }
        let (spline, frame) = (patch.edge(axis, end)?, Frame::of(&[curve, patch]));
        let Some(is_forwards) = Cell::new([curve, Span { spline: &spline, first: [0, 0] }]).are_alike() else {
            return Ok(None);
        };
        let collapsed = [0, 1].map(|side| Self::of(patch, 1 - axis, side).and_then(Self::pole).is_some());
        let others = match leaves_edge(context, patch, axis, end, collapsed)? {
            true => Some(Vec::new()),
            false if collapsed == [false; 2] => {
                Cell::new([curve, patch]).follow(context, &[Known::Trace { axis, end, is_forwards }])?
            }
            false => None,
        };
        let Some(others) = others else { return Ok(None) };
        let corner = |across: usize, along: usize| {
            Node::corner(frame, along ^ usize::from(!is_forwards) | across << (1 + axis) | along << (2 - axis), false)
        };
        let link = |ends, moves| Link { ends, moves, trend: Ordering::Equal };
        let mut found = Findings { nodes: vec![corner(end, 0), corner(end, 1)], links: vec![link([0, 1], true)] };
        for side in (0..2).filter(|&side| collapsed[side]) {
            found.links.push(link([side, found.nodes.len()], false));
            found.nodes.push(corner(1 - end, side));
        }
        found.nodes.extend(others);
        Ok(Some(found))
    }
}

/// The exact solutions, if the curve is an edge of the patch or lies in a plane that the patch touches only with one.
pub(super) fn meet_on_edge(context: &Context, [curve, patch]: [Span; 2]) -> Result<Option<Findings>> {
    for edge in Edge::all(patch) {
        if let Some(is_transversal) = edge.rests_on_plane(curve) {
            return edge.meet(context, curve, is_transversal).map(Some);
        }
        if let Some(found) = edge.traced(context, curve)? {
            return Ok(Some(found));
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

/// The exact solutions, if they are crossings and poles at the ends of the curve.
pub(super) fn follow_past_poles(context: &Context, cell: &mut Cell) -> Result<Option<Findings>> {
    let (spans @ [curve, patch], mut known, mut found) = (cell.spans, Vec::new(), Findings::default());
    for edge @ Edge { axis, end, .. } in Edge::all(patch) {
        for curve_end in
            (0..2).filter(|&curve_end| edge.pole().is_some() && curve.corner([curve_end, 0]) == edge.pole())
        {
            known.push(Known::Pole { axis, end, curve_end });
            let corner = |along: usize| {
                Node::corner(Frame::of(&spans), curve_end | end << (1 + axis) | along << (2 - axis), false)
            };
            let links = vec![Link { ends: [0, 1], moves: false, trend: Ordering::Equal }];
            found.append(context, Findings { nodes: vec![corner(0), corner(1)], links })?;
        }
    }
    let Some(crossings) = cell.follow(context, &known)? else { return Ok(None) };
    found.nodes.extend(crossings);
    Ok(Some(found))
}
