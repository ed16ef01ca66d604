//! The squared distance from a point to a span, exactly: where it is stationary, and how its values compare.

use std::cmp::Ordering;
use std::sync::Arc;

use super::forms::{Forms, at_rational, combined, cross, forms_of_span};
use super::graph::Graph;
use super::unit_roots::inner_roots;
use super::value::Value;
use super::zeros::Zeros;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::geometry::answer::{Coordinate, Findings, Frame, Link, Node, Partition};
use crate::geometry::arithmetic::vector::Vector;
use crate::geometry::shape::Span;
use crate::poly::{SparsePoly, UniPoly};

/// `square / weight^2` in the local parameters.
#[derive(Clone)]
pub(crate) struct Distance {
    frame: Frame,
    forms: Arc<Forms>,
    square: SparsePoly,
}

impl Distance {
    pub fn new(context: &Context, span: Span, point: Vector) -> Result<Self> {
        let (forms, mut square) = (forms_of_span(context, span, point)?, SparsePoly::zero(2));
        for form in &forms[..3] {
            square = combined(1, &square, 1, &form.product(context, form)?);
        }
        Ok(Self { frame: Frame::of(&[span]), forms: Arc::new(forms), square })
    }

    /// The numerator of a derivative.
    pub(super) fn slope(&self, context: &Context, variable: usize) -> Result<SparsePoly> {
        let (square, weight) = (&self.square, &self.forms[3]);
        cross(context, [&square.derivative(variable), weight, square, &weight.derivative(variable).scaled(&2.into())])
    }

    fn findings(&self, context: &Context, graph: &Graph) -> Result<Vec<Findings>> {
        let mut partition = Partition::new(graph.vertices.len());
        graph.arcs.iter().for_each(|arc| partition.join(arc.ends));
        let (mut pieces, mut places) = (vec![Findings::default(); graph.vertices.len()], Vec::new());
        for (i, point) in graph.vertices.iter().enumerate() {
            let nodes = &mut pieces[partition.leader(i)].nodes;
            places.push(nodes.len());
            nodes.push(Node::in_square(context, self.frame, point, false)?);
        }
        for arc in &graph.arcs {
            let link = Link { ends: arc.ends.map(|end| places[end]), moves: false, trend: Ordering::Equal };
            pieces[partition.leader(arc.ends[0])].links.push(link);
        }
        pieces.retain(|piece| !piece.nodes.is_empty());
        Ok(pieces)
    }

    /// The connected pieces of a closed patch on which the distance is zero.
    pub fn zeros(&self, context: &Context) -> Result<Vec<Findings>> {
        self.findings(context, &Zeros::of(context, &self.forms[..3])?.graph(context, &[])?)
    }

    /// Connected pieces that hold all points where the distance is stationary along the parameters that are not fixed
    /// at an end, and those strictly inside. The distance is constant on each piece.
    pub fn stationary(&self, context: &Context, fixed: [Option<usize>; 2]) -> Result<Vec<Findings>> {
        let (free, end) = match fixed {
            [None, Some(end)] => (0, end),
            [Some(end), None] => (1, end),
            _ => {
                let slopes = [self.slope(context, 0)?, self.slope(context, 1)?];
                return self.findings(context, &Zeros::of(context, &slopes)?.graph(context, &[])?);
            }
        };
        let on_edge = |poly: &SparsePoly| at_rational(poly, 1 - free, &end.into(), poly.degree(1 - free));
        let edge = Self {
            frame: self.frame,
            forms: Arc::new(self.forms.each_ref().map(on_edge)),
            square: on_edge(&self.square),
        };
        let slope = UniPoly::from_sparse(&edge.slope(context, free)?, free);
        let node = |along: Coordinate| {
            let mut local = [along, Coordinate::End(end), Coordinate::End(0)];
            local.swap(0, free);
            Node::exact(context, self.frame, local, false)
        };
        if slope.is_zero() {
            let nodes = vec![node(Coordinate::End(0))?, node(Coordinate::End(1))?];
            return Ok(vec![Findings {
                nodes,
                links: vec![Link { ends: [0, 1], moves: false, trend: Ordering::Equal }],
            }]);
        }
        let alone = |root| Ok(Findings { nodes: vec![node(Coordinate::Number(root))?], links: Vec::new() });
        inner_roots(context, &slope)?.into_iter().map(alone).collect()
    }

    fn value(&self, context: &Context, node: &Node) -> Result<Value> {
        let number =
            |axis: usize| node.local[axis].number(context)?.ok_or_else(|| Error::internal("a tie is not exact"));
        let fraction = [self.square.clone(), self.forms[3].product(context, &self.forms[3])?];
        Value::new(context, fraction, [number(0)?, number(1)?])
    }

    /// The exact order of the distances at two nodes without enclosed coordinates.
    pub fn compare(&self, context: &Context, node: &Node, other: &Self, other_node: &Node) -> Result<Ordering> {
        self.value(context, node)?.compare(context, &other.value(context, other_node)?)
    }
}
