//! Where a span of a curve meets a patch, exactly.
//!
//! The curve's implicit equations give a graph in the patch's parameters. Its arcs are cut so that the leading
//! coordinate is monotone on them and passes no value that it has at a breakpoint. Each solution above an arc then
//! stays in one place, and ends in that place or at a breakpoint beside it.

use std::cmp::Ordering;

use rug::Rational;

use super::fibre::{Fibre, Pencil, Place, agreement, pencil, spread, value_at};
use super::forms::{Forms, cross, embedded, forms_of_span, slope};
use super::graph::Graph;
use super::implicit::{Form, Implicit};
use super::sides::through_point;
use super::zeros::Zeros;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::geometry::answer::{Coordinate, Findings, Frame, Link, Node};
use crate::geometry::shape::Span;
use crate::point::Point;
use crate::poly::{GcdDomain, SparsePoly, UniPoly};
use crate::roots::Algebraic;

fn on_patch(context: &Context, frame: Frame, t: Coordinate, point: &Point, is_regular: bool) -> Result<Node> {
    let [u, v] = [0, 1].map(|index| Coordinate::of_point(context, point, index));
    Node::exact(context, frame, [t, u?, v?], is_regular)
}

pub(crate) fn curve_patch(context: &Context, [first, second]: [Span; 2]) -> Result<Findings> {
    let (origin, frame) = (second.point([0, 0]), Frame::of(&[first, second]));
    let (curve, patch) = (forms_of_span(context, first, origin)?, forms_of_span(context, second, origin)?);
    let Some(implicit) = Implicit::new(context, &curve, &patch)? else {
        return point_on_patch(context, frame, &curve, &patch);
    };
    let leading = agreement(&implicit.leading, &implicit.weight);
    let meeting = Meeting { context, implicit: &implicit, leading: &leading };
    let (graph, stretches) = meeting.arcs(&Zeros::of(context, &implicit.equations)?)?;

    let mut fibres: Vec<_> = graph.vertices.iter().map(|point| meeting.fibre(point)).collect();
    let (mut found, mut above) = (Findings::default(), Vec::new());
    for (fibre, point) in fibres.iter_mut().zip(&graph.vertices) {
        let mut nodes = Vec::new();
        for place in fibre.solutions()? {
            nodes.push((place, found.nodes.len()));
            found.nodes.push(on_patch(context, frame, fibre.parameter(place, frame.bits(0))?, point, false)?);
        }
        above.push(nodes);
    }
    for Stretch { ends, place, moves } in stretches {
        let node_at = |vertex: usize| {
            let nearest = above[vertex].iter().min_by_key(|(own, _)| own.abs_diff(place));
            nearest.map(|&(_, node)| node).ok_or_else(|| Error::internal("an overlap has no end"))
        };
        found.links.push(Link { ends: [node_at(ends[0])?, node_at(ends[1])?], moves, trend: Ordering::Equal });
    }
    let mut volume = None;
    for (fibre, nodes) in fibres.iter_mut().zip(&above) {
        for &(place, node) in nodes.iter().filter(|(_, node)| !found.links.iter().any(|link| link.ends.contains(node)))
        {
            let volume = match &mut volume {
                Some(known) => known,
                empty => empty.insert(tangent_volume(context, &curve, &patch)?),
            };
            let interval = found.nodes[node].local[0].interval(context, frame.bits(0))?;
            found.nodes[node].is_regular = !fibre.vanishes(volume, place, &interval)?;
        }
    }
    Ok(found)
}

/// The solutions in one place above an arc.
struct Stretch {
    ends: [usize; 2],
    place: Place,
    moves: bool,
}

struct Meeting<'a> {
    context: &'a Context,
    implicit: &'a Implicit,
    leading: &'a Pencil,
}

impl Meeting<'_> {
    fn fibre<'a>(&'a self, point: &'a Point) -> Fibre<'a> {
        Fibre::new(self.context, self.implicit, self.leading, point)
    }

    /// Polynomials that all vanish where the leading coordinate is stationary on `curve`, or on the square if that is
    /// 0.
    fn slopes(&self, curve: &SparsePoly) -> Result<Vec<SparsePoly>> {
        let (top, bottom) = (&self.implicit.leading.on_patch, &self.implicit.weight.on_patch);
        let (along_u, along_v) = (slope(self.context, top, bottom, 0)?, slope(self.context, top, bottom, 1)?);
        if curve.is_zero() {
            return Ok(vec![along_u, along_v]);
        }
        Ok(vec![cross(self.context, [&curve.derivative(0), &along_v, &curve.derivative(1), &along_u])?])
    }

    fn arcs(&self, zeros: &Zeros) -> Result<(Graph, Vec<Stretch>)> {
        let Self { context, implicit, leading } = *self;
        let Some(curve) = zeros.curve(context)? else { return Ok((zeros.graph(context, &[])?, Vec::new())) };
        let slopes = self.slopes(&curve)?;
        let mut cuts = slopes.clone();
        cuts.extend([0, 1].map(|end| value_at(leading, &end.into())));
        for turn in &implicit.breakpoints[1..implicit.breakpoints.len() - 1] {
            cuts.push(level_at(context, implicit, turn)?);
        }
        // Past degree 2 the curve may cross itself above an arc, which changes a gcd there. So the polynomials that
        // decide the gcds become cuts, until none is new.
        let may_cross = leading.len() > 3 || implicit.others.iter().any(|other| other.on_curve.degree() > 2);
        loop {
            let (graph, known, mut stretches) = (zeros.graph(context, &cuts)?, cuts.len(), Vec::new());
            for arc in &graph.arcs {
                let sample = Point::from_coordinates(context, &arc.sample)?;
                let mut fibre = self.fibre(&sample);
                let places = fibre.solutions()?;
                let mut moves = false;
                for slope in slopes.iter().filter(|_| !places.is_empty()) {
                    moves |= sample.sign(context, slope)?.is_ne();
                }
                stretches.extend(places.into_iter().map(|place| Stretch {
                    ends: arc.ends,
                    place,
                    moves: moves && place % 2 == 1,
                }));
                for tested in fibre.tested.into_iter().filter(|tested| may_cross && !tested.is_constant()) {
                    if !cuts.iter().any(|cut| cut.is_proportional_to(&tested)) {
                        cuts.push(tested);
                    }
                }
            }
            if cuts.len() == known {
                return Ok((graph, stretches));
            }
        }
    }
}

/// A polynomial that vanishes where the patch's leading coordinate is the curve's at `turn`.
fn level_at(context: &Context, implicit: &Implicit, turn: &Algebraic) -> Result<SparsePoly> {
    // At a conjugate where the weight vanishes, the resultant might vanish as a whole.
    let [_, own, _] = turn.poly().gcd_and_cofactors(context, &implicit.weight.on_curve)?;
    let agreement = spread(context, &agreement(&implicit.leading, &implicit.weight))?;
    Ok(agreement.resultant(context, &embedded(&own.to_sparse(), 3, &[2]), 2)?.reordered(&[0, 1]))
}

/// At a solution, the volume of the three tangents up to a factor that is not zero: the determinant of the curve's
/// homogeneous point, its derivative, and the two derivatives of the patch.
fn tangent_volume(context: &Context, curve: &Forms, patch: &Forms) -> Result<Pencil> {
    let (along_u, along_v) = (patch.each_ref().map(|x| x.derivative(0)), patch.each_ref().map(|x| x.derivative(1)));
    let mut terms = Vec::new();
    for [i, j, k, l] in [[0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2], [1, 2, 0, 3], [1, 3, 2, 0], [2, 3, 0, 1]] {
        let on_curve = UniPoly::from_sparse(&slope(context, &curve[i], &curve[j], 0)?, 0);
        if !on_curve.is_zero() {
            terms.push(Form {
                on_curve,
                on_patch: cross(context, [&along_u[k], &along_v[l], &along_u[l], &along_v[k]])?,
            });
        }
    }
    Ok(pencil(&terms))
}

/// For a span that is one point, every parameter of which solves the equations alike.
fn point_on_patch(context: &Context, frame: Frame, curve: &Forms, patch: &Forms) -> Result<Findings> {
    let (graph, mut found) = (through_point(context, curve, &Rational::new(), patch)?, Findings::default());
    let link = |ends| Link { ends, moves: false, trend: Ordering::Equal };
    for (i, point) in graph.vertices.iter().enumerate() {
        for end in [0, 1] {
            found.nodes.push(on_patch(context, frame, Coordinate::End(end), point, false)?);
        }
        found.links.push(link([2 * i, 2 * i + 1]));
    }
    found.links.extend(graph.arcs.iter().map(|arc| link(arc.ends.map(|vertex| 2 * vertex))));
    Ok(found)
}
