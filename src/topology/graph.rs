//! The topology of a union of curves, as a graph.

use super::abscissa::Abscissa;
use super::curve::PlaneCurve;
use super::elements::{ArcEnd, Asymptotes, CurveArc, Event, Vertex};
use super::landing::Landing;
use super::point::PlanePoint;
use super::segment::{PlaneSegment, Tip};
use super::union::{Group, Member, arcs_over, event_abscissas, groups_over};
use crate::context::{Context, Limit};
use crate::error::{Error, Result};
use crate::poly::Polynomial;
use crate::roots::Algebraic;

/// What a vertex and an arc hold, roughly.
const BYTES_PER_ARC: f64 = 640.0;

/// The real zero set of a product of polynomials, cut along the vertical lines where something happens.
#[derive(Debug)]
pub struct Topology {
    curves: Vec<PlaneCurve>,
    events: Vec<Event>,
    vertices: Vec<Vertex>,
    arcs: Vec<CurveArc>,
    arc_counts: Vec<usize>,
    components: usize,
    bounded_components: usize,
}

impl Topology {
    /// The topology of the union of these curves, which have the same two variables, x first. They need not be
    /// square-free or coprime. A zero polynomial fails with [`Error::InfiniteSolutions`].
    pub fn new(context: &Context, polynomials: &[Polynomial]) -> Result<Self> {
        context.call(|| {
            let mut curves = Vec::new();
            for polynomial in polynomials {
                polynomials[0].variables().require_same(polynomial.variables())?;
                curves.push(PlaneCurve::new(context, polynomial)?);
            }
            let abscissas = event_abscissas(context, &curves)?;
            let most_arcs: usize = curves.iter().filter_map(|curve| curve.analysis().arcs.iter().max()).sum();
            let size = (abscissas.len() + 1) as f64 * (most_arcs + 1) as f64;
            context.require(Limit::MemoryBytes, BYTES_PER_ARC * size)?;

            let nanoseconds = 2000.0 * curves.len() as f64;
            let gaps = context.map("ordering arcs", abscissas.len() + 1, nanoseconds, |context, i| {
                arcs_over(context, &curves, &Abscissa::between(context, abscissas[..i].last(), abscissas.get(i))?)
            })?;
            let fibres = context.map("merging fibres", abscissas.len(), nanoseconds, |context, i| {
                groups_over(context, &curves, &abscissas[i])
            })?;
            let mut topology = Self {
                curves,
                events: Vec::new(),
                vertices: Vec::new(),
                arcs: Vec::new(),
                arc_counts: gaps.iter().map(Vec::len).collect(),
                components: 0,
                bounded_components: 0,
            };
            topology.arcs.extend(gaps[0].iter().map(|members| sloping_arc(members, ArcEnd::Left)));
            for (i, (x, groups)) in abscissas.into_iter().zip(fibres).enumerate() {
                context.check()?;
                topology.add_event(context, x, groups, &gaps[i + 1])?;
            }
            topology.label_components();
            Ok(topology)
        })
    }

    /// Ends the arcs on the left of an event, and starts those on its right.
    fn add_event(&mut self, context: &Context, x: Abscissa, groups: Vec<Group>, right: &[Vec<Member>]) -> Result<()> {
        let (event, first) = (self.events.len(), self.vertices.len());
        let mut vertex_of = vec![Vec::new(); self.curves.len()];
        for Group { point, members } in groups {
            members.iter().for_each(|member| vertex_of[member.curve].push(self.vertices.len()));
            self.vertices.push(Vertex { point, event, left: 0, right: 0, component: 0 });
        }
        let mut own_events = Vec::new();
        for curve in &self.curves {
            let (index, found) = curve.analysis().locate(context, &x)?;
            own_events.push(found.then(|| &curve.analysis().events[index]));
        }
        let end = |Member { curve, arc }, side: usize| match own_events[curve]
            .map_or(Landing::Point(arc), |own| own.landings[side][arc])
        {
            Landing::Down => ArcEnd::Down(event),
            Landing::Point(index) => ArcEnd::Vertex(vertex_of[curve][index]),
            Landing::Up => ArcEnd::Up(event),
        };

        let mut asymptotes = Asymptotes::default();
        let open = self.arcs.len() - self.arc_counts[event];
        for arc in &mut self.arcs[open..] {
            arc.ends[1] = end(Member { curve: arc.curves[0], arc: arc.number }, 0);
            *match arc.ends[1] {
                ArcEnd::Vertex(vertex) => &mut self.vertices[vertex].left,
                ArcEnd::Down(_) => &mut asymptotes.left_down,
                _ => &mut asymptotes.left_up,
            } += 1;
        }
        let vertices = first..self.vertices.len();
        let lines: Vec<usize> =
            (0..self.curves.len()).filter(|&i| own_events[i].is_some_and(|own| own.is_vertical_line)).collect();
        if !lines.is_empty() {
            let mut lower = ArcEnd::Down(event);
            for upper in vertices.clone().map(ArcEnd::Vertex).chain([ArcEnd::Up(event)]) {
                let curves = lines.clone();
                self.arcs.push(CurveArc { ends: [lower, upper], vertical: true, curves, component: 0, number: 0 });
                lower = upper;
            }
        }
        for members in right {
            let start = end(members[0], 1);
            *match start {
                ArcEnd::Vertex(vertex) => &mut self.vertices[vertex].right,
                ArcEnd::Down(_) => &mut asymptotes.right_down,
                _ => &mut asymptotes.right_up,
            } += 1;
            self.arcs.push(sloping_arc(members, start));
        }
        self.events.push(Event { x, vertical_line: !lines.is_empty(), vertices, asymptotes });
        Ok(())
    }

    /// Numbers the components in the order of their first vertices, and then the arcs that have no vertex.
    fn label_components(&mut self) {
        let mut neighbours = vec![Vec::new(); self.vertices.len()];
        for arc in &self.arcs {
            for [here, there] in [arc.ends, [arc.ends[1], arc.ends[0]]] {
                if let ArcEnd::Vertex(vertex) = here {
                    neighbours[vertex].push(there);
                }
            }
        }
        let mut seen = vec![false; self.vertices.len()];
        for first in 0..self.vertices.len() {
            if seen[first] {
                continue;
            }
            let (mut pending, mut is_bounded) = (vec![ArcEnd::Vertex(first)], true);
            while let Some(end) = pending.pop() {
                match end {
                    ArcEnd::Vertex(vertex) if seen[vertex] => {}
                    ArcEnd::Vertex(vertex) => {
                        (seen[vertex], self.vertices[vertex].component) = (true, self.components);
                        pending.extend(&neighbours[vertex]);
                    }
                    _ => is_bounded = false,
                }
            }
            self.components += 1;
            self.bounded_components += usize::from(is_bounded);
        }
        for arc in &mut self.arcs {
            if let [ArcEnd::Vertex(vertex), _] | [_, ArcEnd::Vertex(vertex)] = arc.ends {
                arc.component = self.vertices[vertex].component;
            } else {
                arc.component = self.components;
                self.components += 1;
            }
        }
    }

    /// The curve of each polynomial.
    pub fn curves(&self) -> &[PlaneCurve] {
        &self.curves
    }

    /// The events, from left to right.
    pub fn events(&self) -> &[Event] {
        &self.events
    }

    /// The vertices, in lexicographic order.
    pub fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    /// The arcs, from left to right and then upwards.
    pub fn arcs(&self) -> &[CurveArc] {
        &self.arcs
    }

    /// How many arcs lie before each event, and after the last.
    pub fn arc_counts(&self) -> &[usize] {
        &self.arc_counts
    }

    /// The number of connected components of the curve.
    pub fn component_count(&self) -> usize {
        self.components
    }

    /// The number of connected components of the rest of the plane.
    pub fn face_count(&self) -> usize {
        // Euler's formula on the sphere, with one more vertex at infinity, which joins the unbounded components.
        self.arcs.len() + self.bounded_components + 1 - self.vertices.len()
    }

    /// The point of an arc over `x`, which lies between its ends or at a vertex that it joins.
    pub fn arc_point(&self, context: &Context, arc: usize, x: &Algebraic) -> Result<PlanePoint> {
        context.call(|| {
            let count = self.arcs.len();
            let out_of_range = || Error::invalid(format!("arc index {arc} is out of range: there are {count}"));
            let arc = self.arcs.get(arc).ok_or_else(out_of_range)?;
            let tips = arc.ends.map(|end| match end {
                ArcEnd::Vertex(vertex) => Tip::Point(self.vertices[vertex].point.clone()),
                ArcEnd::Left | ArcEnd::Right => Tip::Sideways,
                ArcEnd::Down(event) => Tip::Down(self.events[event].x.clone()),
                ArcEnd::Up(event) => Tip::Up(self.events[event].x.clone()),
            });
            let curve = self.curves[arc.curves[0]].clone();
            PlaneSegment { curve, arc: (!arc.vertical).then_some(arc.number), tips }.point_at(context, x)
        })
    }
}

/// An arc that goes on to the right until an event ends it.
fn sloping_arc(members: &[Member], start: ArcEnd) -> CurveArc {
    let curves = members.iter().map(|member| member.curve).collect();
    CurveArc { ends: [start, ArcEnd::Right], vertical: false, curves, component: 0, number: members[0].arc }
}
