//! A curve against itself.

use super::cell::Cell;
use super::curves::meet_curves;
use super::monotone::{net_advances, spans_advance};
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Findings, Hit, Node};
use crate::geometry::arithmetic::Rough;
use crate::geometry::exact::{Pairing, curve_pair};
use crate::geometry::shape::{Span, Spline};

/// A piece that still turns back at this width likely has a cusp, which no subdivision resolves.
const LEAST_WIDTH: f64 = 1e-4;

/// Off the middle, where symmetric curves have their nodes and cusps.
const SPLIT: f64 = 0.482_1;

pub(crate) fn intersect_self(context: &Context, spline: &Spline) -> Result<Vec<Hit>> {
    let (mut found, mut done) = (Findings::default(), 0);
    spline.tree(context)?.own_pairs(&mut |pair| {
        done += 1;
        context.report("intersecting spans", done, 0)?;
        let spans @ [first, second] = pair.map(|first| Span { spline, first });
        let pairing = match first.ends(0)[1] == second.ends(0)[0] {
            _ if pair[0] == pair[1] => Pairing::Same,
            true => Pairing::Adjacent,
            false => Pairing::Unrelated,
        };
        let solutions = match pairing {
            Pairing::Same | Pairing::Adjacent if spans_advance(first, second) => return Ok(()),
            Pairing::Same => match loops(context, first)? {
                Some(nodes) => Findings::isolated(nodes),
                None => curve_pair(context, spans, pairing)?,
            },
            _ => meet_curves(context, spans, pairing)?,
        };
        found.append(context, solutions)
    })?;
    found.into_hits(context, false)
}

/// The crossings within one span, unless doubles leave something open: those within each part, and those between them.
fn loops(context: &Context, span: Span) -> Result<Option<Vec<Node>>> {
    let (mut cell, mut nodes, mut waiting) = (Cell::new([span; 2]), Vec::new(), vec![[0.0, 1.0]]);
    while let Some([start, end]) = waiting.pop() {
        if net_advances(&cell.rough[0].part(0, &Rough::exact(start), &Rough::exact(end))) {
            continue;
        }
        if end - start < LEAST_WIDTH {
            return Ok(None);
        }
        let middle = start + SPLIT * (end - start);
        let Some(between) = cell.isolate(context, [[start, middle], [middle, end], [0.0, 1.0]], true)? else {
            return Ok(None);
        };
        nodes.extend(between);
        waiting.extend([[start, middle], [middle, end]]);
    }
    Ok(Some(nodes))
}
