//! Where two spans of curves meet, exactly.

use std::cmp::Ordering;

use super::forms::{combined, dense, forms_of_span, jacobian, offsets, quotient, side, transposed};
use super::zeros::Zeros;
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Coordinate, Findings, Frame, Link, Node};
use crate::geometry::shape::Span;
use crate::point::Point;
use crate::poly::SparsePoly;

/// How two spans are related. Within one curve, pairs of equal parameters are no solutions.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pairing {
    Unrelated,
    /// The second span begins where the first ends.
    Adjacent,
    Same,
}

/// Whether the Jacobian has rank 2 at a solution. Its columns are the tangents there, times the weights.
fn is_regular(context: &Context, equations: &[SparsePoly], point: &Point) -> Result<bool> {
    for (i, j) in [(0, 1), (0, 2), (1, 2)] {
        let (f, g) = (&equations[i], &equations[j]);
        if !f.is_zero() && !g.is_zero() && point.sign(context, &jacobian(context, f, g)?)?.is_ne() {
            return Ok(true);
        }
    }
    Ok(false)
}

pub(crate) fn curve_pair(context: &Context, [first, second]: [Span; 2], pairing: Pairing) -> Result<Findings> {
    let (origin, frame) = (first.point([0, 0]), Frame::of(&[first, second]));
    let forms = [forms_of_span(context, first, origin)?, forms_of_span(context, second, origin)?];
    let equations = offsets(context, &forms[0], &transposed(&forms[1]))?;
    let (diagonal, mut cuts) = (combined(1, &side(0, 0), -1, &side(1, 0)), Vec::new());
    let zeros = if pairing == Pairing::Same {
        let divisor = dense(context, &diagonal)?;
        let reduced = |poly| Ok(quotient(context, &dense(context, poly)?, &divisor)?.to_sparse(2));
        cuts.push(diagonal.clone());
        Zeros::of(context, &equations.iter().map(reduced).collect::<Result<Vec<_>>>()?)?
    } else {
        Zeros::of(context, &equations)?
    };
    // This makes the second parameter monotone on each arc, as the first is.
    cuts.extend(zeros.curve(context)?.map(|curve| curve.derivative(0)));
    let graph = zeros.graph(context, &cuts)?;

    let side_of =
        |point: &Point| if pairing == Pairing::Same { point.sign(context, &diagonal) } else { Ok(Ordering::Less) };
    let mut is_linked = vec![false; graph.vertices.len()];
    graph.arcs.iter().flat_map(|arc| arc.ends).for_each(|end| is_linked[end] = true);
    let mut found = Findings::default();
    for (point, is_linked) in graph.vertices.iter().zip(is_linked) {
        let is_beyond = side_of(point)?.is_ge();
        let is_regular = !is_linked && !is_beyond && is_regular(context, &equations, point)?;
        let mut node = Node::in_square(context, frame, point, is_regular)?;
        let is_joint = matches!(node.local, [Coordinate::End(1), Coordinate::End(0), _]);
        // No kept arc reaches a vertex past the diagonal, and a limit without a link gives no hit.
        node.is_limit = is_beyond || pairing == Pairing::Adjacent && is_joint;
        found.nodes.push(node);
    }
    for arc in &graph.arcs {
        let [start, end] = arc.ends;
        if pairing == Pairing::Same && arc.sample[0].compare(context, &arc.sample[1])?.is_ge() {
            continue;
        }
        let trend = graph.vertices[end].compare_coordinate(context, &graph.vertices[start], 1)?;
        let link = Link { ends: arc.ends, moves: !arc.is_vertical && !first.is_point(), trend };
        if found.nodes[start].is_limit && found.nodes[end].is_limit {
            found.links.push(Link { ends: [start, found.nodes.len()], ..link });
            found.nodes.push(Node::in_square(context, frame, &Point::from_coordinates(context, &arc.sample)?, false)?);
        }
        found.links.push(link);
    }
    Ok(found)
}
