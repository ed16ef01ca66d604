//! The closest points of a curve or a surface. Each is a corner, or is stationary on an open edge or patch. These
//! candidates are thinned out by ever better bounds, and what is still tied is compared exactly.

use std::cmp::Ordering;

use super::distance_tensor::distance_jet;
use super::stationary::{Descent, PRECISION, Stratum, squared_distance};
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Coordinate, Findings, Frame, Hit, Link, Node};
use crate::geometry::arithmetic::vector::{Vector, inner, length};
use crate::geometry::arithmetic::{Field, Long, ROUND_UP, Real, Rough, TINY};
use crate::geometry::exact::Distance;
use crate::geometry::shape::{Net, Span, Spline};

/// A point may well lie on a patch if its squared distance is below this share of that of a control point.
const NEARLY_ON: f64 = 1e-6;

/// A connected set of points at one distance.
struct Candidate<'a> {
    stratum: Stratum<'a>,
    piece: Findings,
    /// At most the squared distance.
    least: f64,
}

impl Candidate<'_> {
    fn is_exact(&self) -> bool {
        !self.piece.nodes[0].local.iter().any(|x| matches!(x, Coordinate::Enclosed(_)))
    }
}

struct Search<'a> {
    context: &'a Context,
    point: Vector,
    /// At least the least squared distance.
    ceiling: f64,
    candidates: Vec<Candidate<'a>>,
    /// The strata that doubles left open.
    open: Vec<Stratum<'a>>,
}

pub(crate) fn closest(context: &Context, spline: &Spline, point: Vector) -> Result<Vec<Hit>> {
    let mut search = Search { context, point, ceiling: f64::INFINITY, candidates: Vec::new(), open: Vec::new() };
    let likely = spline.tree(context)?.towards(point);
    search.visit(Span { spline, first: likely })?;
    let near = spline.tree(context)?.select(|bounds| bounds.squared_distance(point) <= search.ceiling);
    let mut near: Vec<_> = near.into_iter().map(|(first, bounds)| (bounds.squared_distance(point), first)).collect();
    near.sort_by(|a, b| a.0.total_cmp(&b.0));
    for (done, &(least, first)) in near.iter().enumerate() {
        context.report("searching spans", done, near.len())?;
        if first != likely && least <= search.ceiling {
            search.visit(Span { spline, first })?;
        }
    }
    search.settle_open()?;
    search.break_ties()?;
    let mut found = Findings::default();
    let mut whole_edges = Vec::new();
    for Candidate { stratum, piece, .. } in search.candidates {
        if stratum.dimension() == 1 && !piece.links.is_empty() {
            whole_edges.push((found.nodes.len(), usize::from(stratum.held[0].is_none())));
        }
        found.append(context, piece)?;
    }
    // An edge that is closest as a whole has nodes only at its ends, and a patch may have found others on it.
    for (start, held) in whole_edges {
        context.check()?;
        let edge = &found.nodes[start];
        for (index, node) in found.nodes.iter().enumerate() {
            let is_level = matches!(node.local[held], Coordinate::End(_)) && node.at[held] == edge.at[held];
            if is_level && node.frame.ends[1 - held] == edge.frame.ends[1 - held] {
                found.links.push(Link { ends: [start, index], moves: false, trend: Ordering::Equal });
            }
        }
    }
    found.into_hits(context, true)
}

impl<'a> Search<'a> {
    fn add(&mut self, stratum: Stratum<'a>, node: Node, least: f64) {
        if least <= self.ceiling {
            self.candidates.push(Candidate {
                stratum,
                piece: Findings { nodes: vec![node], links: Vec::new() },
                least,
            });
        }
    }

    /// A span has the corners and edges at its start, and those at the end of the domain.
    fn visit(&mut self, span: Span<'a>) -> Result<()> {
        let net = span.net(self.point, &Rough::ONE);
        let choices = |axis: usize| match span.spline.knots[axis].domain()[1] == span.ends(axis)[1] {
            _ if axis >= span.spline.parameters() => &[Some(0)][..],
            true => &[None, Some(0), Some(1)][..],
            false => &[None, Some(0)][..],
        };
        for corner in [[0, 0], [1, 0], [0, 1], [1, 1]].into_iter().take(2 * span.spline.parameters()) {
            self.ceiling = self.ceiling.min(squared_distance(&net.stratum(corner.map(Some)), &[])[1]);
        }
        if is_beyond(&net, self.ceiling) {
            return Ok(());
        }
        for &u in choices(0) {
            for &v in choices(1) {
                let (stratum, own) = (Stratum { span, held: [u, v] }, net.stratum([u, v]));
                if let [Some(u), Some(v)] = stratum.held {
                    let least = squared_distance(&own, &[])[0];
                    self.add(stratum, Node::corner(Frame::of(&[span]), u | v << 1, false), least);
                } else if !self.search(stratum, &own, false)? {
                    self.open.push(stratum);
                }
            }
        }
        Ok(())
    }

    /// Whether the search on a stratum, `rescaled` or in doubles alone, left nothing open.
    fn search(&mut self, stratum: Stratum<'a>, net: &Net<Rough>, rescaled: bool) -> Result<bool> {
        if is_beyond(net, self.ceiling) {
            return Ok(true);
        }
        let descent = Descent::new(stratum, self.point, net, &mut self.ceiling);
        let found = if rescaled { descent.rescaled(self.context)? } else { descent.in_doubles(self.context)? };
        let Some(found) = found else { return Ok(false) };
        found.into_iter().for_each(|(node, least)| self.add(stratum, node, least));
        Ok(true)
    }

    fn add_exact(&mut self, stratum: Stratum<'a>, pieces: Vec<Findings>) {
        self.candidates.extend(pieces.into_iter().map(|piece| Candidate { stratum, piece, least: 0.0 }));
    }

    fn solve_exactly(&mut self, stratum: Stratum<'a>) -> Result<()> {
        let pieces = Distance::new(self.context, stratum.span, self.point)?.stationary(self.context, stratum.held)?;
        self.add_exact(stratum, pieces);
        Ok(())
    }

    fn settle_open(&mut self) -> Result<()> {
        for stratum in std::mem::take(&mut self.open) {
            // The ceiling may have fallen since the first attempt.
            let (net, is_patch) =
                (stratum.span.net(self.point, &Rough::ONE).stratum(stratum.held), stratum.dimension() == 2);
            if self.search(stratum, &net, false)? || is_patch && self.search(stratum, &net, true)? {
                continue;
            }
            // If the point lies on the patch, equations of a third of the degree give all that matters there.
            let farthest = net.points.iter().map(|x| inner(x, x).middle / x[3].middle.powi(2)).fold(0.0, f64::max);
            let mut zeros = Vec::new();
            if is_patch && self.ceiling <= NEARLY_ON * farthest {
                zeros = Distance::new(self.context, stratum.span, self.point)?.zeros(self.context)?;
            }
            if zeros.is_empty() { self.solve_exactly(stratum)? } else { self.add_exact(stratum, zeros) }
        }
        let ceiling = self.ceiling;
        self.candidates.retain(|candidate| candidate.least <= ceiling);
        Ok(())
    }

    /// The squared distance by the mean value theorem, which squares the width of an enclosure of a stationary point.
    fn long_value(&self, candidate: &Candidate) -> Result<Long> {
        let (one, node) = (Long::one(PRECISION), &candidate.piece.nodes[0]);
        let net = candidate.stratum.span.net(self.point, &one);
        let ball =
            |axis: usize| node.local[axis].interval(self.context, PRECISION / 2).map(|x| one.around(&x.to_ball()));
        let balls = [ball(0)?, ball(1)?];
        let middle = balls.each_ref().map(Long::middle);
        let ([square, weight], _) = distance_jet(&net, &middle);
        let mut value = square.over(&weight.times(&weight));
        if node.local.iter().any(|x| !matches!(x, Coordinate::End(_))) {
            let ([_, weight], slopes) = distance_jet(&net, &balls);
            for axis in 0..2 {
                let slope = slopes[axis].over(&weight.times(&weight).times(&weight));
                value = value.plus_product(&slope, &balls[axis].minus(&middle[axis]));
            }
        }
        Ok(value)
    }

    /// Drops the candidates that long numbers prove farther than another.
    fn thin_out(&mut self) -> Result<()> {
        if self.candidates.len() > 1 {
            let values =
                self.candidates.iter().map(|candidate| self.long_value(candidate)).collect::<Result<Vec<_>>>()?;
            let best = values
                .iter()
                .fold(&values[0], |best, value| if best.minus(value).middle().is_positive() { value } else { best });
            let mut is_farther = values.iter().map(|value| value.minus(best).is_positive());
            self.candidates.retain(|_| is_farther.next() == Some(false));
        }
        Ok(())
    }

    fn break_ties(&mut self) -> Result<()> {
        self.thin_out()?;
        if self.candidates.len() > 1 && !self.candidates.iter().all(Candidate::is_exact) {
            while let Some(stratum) = self.candidates.iter().find(|candidate| !candidate.is_exact()).map(|c| c.stratum)
            {
                self.candidates.retain(|other| {
                    (other.stratum.span.first, other.stratum.held) != (stratum.span.first, stratum.held)
                });
                self.solve_exactly(stratum)?;
            }
            self.thin_out()?;
        }
        if self.candidates.len() == 1 {
            return Ok(());
        }
        let mut best: Option<Distance> = None;
        for candidate in std::mem::take(&mut self.candidates) {
            let distance = Distance::new(self.context, candidate.stratum.span, self.point)?;
            let order = match (&best, self.candidates.first()) {
                (Some(best), Some(leader)) => {
                    distance.compare(self.context, &candidate.piece.nodes[0], best, &leader.piece.nodes[0])?
                }
                _ => Ordering::Less,
            };
            if order.is_lt() {
                self.candidates.clear();
                best = Some(distance);
            }
            if order.is_le() {
                self.candidates.push(candidate);
            }
        }
        Ok(())
    }
}

/// Whether a plane facing the origin proves all of a net farther than the square root of `ceiling`.
fn is_beyond(net: &Net<Rough>, ceiling: f64) -> bool {
    let mut direction = [0.0; 3];
    for point in &net.points {
        (0..3).for_each(|k| direction[k] += point[k].middle);
    }
    let reach = Rough::exact((ceiling.sqrt() + TINY) * length(direction) * ROUND_UP);
    let direction = direction.map(Rough::exact);
    net.points.iter().all(|point| inner(point, &direction).minus(&reach.times(&point[3])).is_positive())
}
