//! The exact solutions of two different spans of curves, by the cheapest route that proves them.

use std::cmp::Ordering;

use super::cell::{Cell, JOINT, WHOLE};
use super::monotone::{net_advances, spans_advance};
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Findings, Frame, Link, Node};
use crate::geometry::exact::{Pairing, curve_pair};
use crate::geometry::shape::Span;
use crate::geometry::sweep::Known;

/// Up to this many complex solutions, algebra is faster than following one curve along the other.
const FEW_SOLUTIONS: usize = 16;

pub(super) fn meet_curves(context: &Context, spans: [Span; 2], pairing: Pairing) -> Result<Findings> {
    let mut cell = Cell::new(spans);
    if pairing == Pairing::Unrelated
        && let Some(is_forwards) = cell.are_alike(context)?
        && (net_advances(&cell.rough[1]) || spans_advance(spans[1], spans[1]))
    {
        let (corners, trend) =
            if is_forwards { ([0b00, 0b11], Ordering::Greater) } else { ([0b10, JOINT], Ordering::Less) };
        let nodes = corners.map(|corner| Node::corner(Frame::of(&spans), corner, false)).to_vec();
        return Ok(Findings { nodes, links: vec![Link { ends: [0, 1], moves: true, trend }] });
    }
    let mut nodes = cell.isolate(context, WHOLE, pairing == Pairing::Adjacent)?;
    if nodes.is_none() && pairing == Pairing::Unrelated && cell.most_solutions() > FEW_SOLUTIONS {
        nodes = cell.follow(context, &Known::default())?;
    }
    nodes.map_or_else(|| curve_pair(context, spans, pairing), |nodes| Ok(Findings::isolated(nodes)))
}
