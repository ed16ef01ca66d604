//! The solutions of a cell with one parameter held, which take one unknown less.

use rug::Rational;

use super::forms::{Forms, at_rational, forms_of, forms_of_span, offsets, side, transposed};
use super::graph::Graph;
use super::zeros::Zeros;
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Coordinate, Frame, Node};
use crate::geometry::shape::Span;
use crate::point::Point;

/// Where a patch passes through the curve's point at `t`.
pub(super) fn through_point(context: &Context, curve: &Forms, t: &Rational, patch: &Forms) -> Result<Graph> {
    let degree = curve.iter().map(|form| form.degree(0)).max().unwrap_or(0);
    let point = curve.each_ref().map(|form| at_rational(form, 0, t, degree));
    Zeros::of(context, &offsets(context, &point, patch)?)?.graph(context, &[])
}

/// Whether the curve's point at a local parameter lies on the patch.
pub(crate) fn is_on_patch(context: &Context, spans: [Span; 2], t: &Rational) -> Result<bool> {
    let [curve, patch] = spans.map(|span| forms_of_span(context, span, spans[1].point([0, 0])));
    Ok(!through_point(context, &curve?, t, &patch?)?.vertices.is_empty())
}

/// The isolated solutions on the side of the cell where one parameter is at an end, and the ends of the others.
pub(crate) fn on_side(
    context: &Context,
    spans @ [first, second]: [Span; 2],
    axis: usize,
    end: usize,
) -> Result<Vec<Node>> {
    let (origin, frame) = (second.point([0, 0]), Frame::of(&spans));
    let (curve, other) = (forms_of_span(context, first, origin)?, second.exact_net(context, origin)?);
    let graph = if frame.count == 2 {
        let mut equations = offsets(context, &curve, &transposed(&forms_of(context, other)?))?;
        equations.iter_mut().for_each(|poly| *poly = at_rational(poly, axis, &end.into(), poly.degree(axis)));
        equations.insert(0, side(axis, end));
        Zeros::of(context, &equations)?.graph(context, &[])?
    } else if axis == 0 {
        through_point(context, &curve, &end.into(), &forms_of(context, other)?)?
    } else {
        let edge = forms_of(context, other.stratum([1, 2].map(|own| (own == axis).then_some(end))))?;
        Zeros::of(context, &offsets(context, &curve, &transposed(&edge))?)?.graph(context, &[])?
    };
    let node = |point: &Point| {
        if frame.count == 2 {
            return Node::in_square(context, frame, point, false);
        }
        let [one, other] = [0, 1].map(|index| Coordinate::of_point(context, point, index));
        let mut local = [one?, other?, Coordinate::End(end)];
        local[axis..].rotate_right(1);
        Node::exact(context, frame, local, false)
    };
    graph.vertices.iter().map(node).collect()
}
