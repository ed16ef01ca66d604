//! The squared distance from a point to a span, exactly: where it is stationary, and how its values compare.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

use super::forms::{Forms, at_rational, combined, cross, embedded, forms_of_span, side};
use super::graph::Graph;
use super::unit_roots::{as_rational, inner_roots};
use super::zeros::Zeros;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::geometry::answer::{Coordinate, Findings, Frame, Link, Node, Partition};
use crate::geometry::arithmetic::vector::Vector;
use crate::geometry::shape::Span;
use crate::number::{Dyadic, Interval};
use crate::point::{Point, evaluate_over};
use crate::poly::{GcdDomain, SparsePoly, UniPoly};
use crate::roots::{Algebraic, index_of_root, real_roots};

/// `square / weight^2` in the local parameters.
#[derive(Clone)]
pub(crate) struct Distance {
    frame: Frame,
    forms: Arc<Forms>,
    square: SparsePoly,
}

/// A quotient at algebraic arguments, with those that are rational put in.
struct Value {
    fraction: [SparsePoly; 2],
    arguments: [Algebraic; 2],
    irrational: Vec<usize>,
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
        let mut fraction = [self.square.clone(), self.forms[3].product(context, &self.forms[3])?];
        let (arguments, mut irrational) = ([number(0)?, number(1)?], Vec::new());
        for (axis, argument) in arguments.iter().enumerate() {
            let degree = fraction[0].degree(axis).max(fraction[1].degree(axis));
            match as_rational(context, argument)? {
                Some(value) => fraction = fraction.map(|poly| at_rational(&poly, axis, &value, degree)),
                None if degree > 0 => irrational.push(axis),
                None => {}
            }
        }
        Ok(Value { fraction, arguments, irrational })
    }

    /// The exact order of the distances at two nodes without enclosed coordinates.
    pub fn compare(&self, context: &Context, node: &Node, other: &Self, other_node: &Node) -> Result<Ordering> {
        let (mine, theirs) = (self.value(context, node)?, other.value(context, other_node)?);
        if mine.mirrors(context, &theirs)? {
            return Ok(Ordering::Equal);
        }
        if mine.irrational.len() < 2 && theirs.irrational.len() < 2 {
            return mine.number(context)?.compare(context, &theirs.number(context)?);
        }
        let [a, b] = mine.fraction.map(|poly| embedded(&poly, 4, &[0, 1]));
        let [c, d] = theirs.fraction.map(|poly| embedded(&poly, 4, &[2, 3]));
        let point = Point::from_coordinates(context, &[mine.arguments, theirs.arguments].concat())?;
        point.sign(context, &cross(context, [&a, &d, &c, &b])?)
    }
}

/// `1 - number`.
fn reflected(context: &Context, number: &Algebraic) -> Result<Algebraic> {
    let turned =
        embedded(&number.poly().to_sparse(), 2, &[0]).substitute(context, 0, &side(0, 1).scaled(&(-1).into()))?;
    let (roots, one) = (real_roots(context, &UniPoly::from_sparse(&turned, 0))?, Dyadic::power_of_two(0));
    let enclosure =
        |level| number.at_level(context, level).map(|x| Interval::between(&one - &x.lower, &one - &x.upper));
    Ok(roots[index_of_root(context, &roots, enclosure)?].0.clone())
}

impl Value {
    /// Whether a symmetry of the square turns the one quotient and its arguments into the other, which is how most ties
    /// arise.
    fn mirrors(&self, context: &Context, other: &Self) -> Result<bool> {
        if self.irrational.is_empty() || self.irrational.len() != other.irrational.len() {
            return Ok(false);
        }
        let rough = |number: &Algebraic| number.within(context, 60).map(|x| x.to_f64_bounds()[0]);
        'symmetries: for symmetry in 0..8 {
            let (source, is_flipped) = (|axis: usize| axis ^ symmetry >> 2, |axis: usize| symmetry >> axis & 1 == 1);
            let mut fraction = other.fraction.each_ref().map(|poly| poly.reordered(&[source(0), source(1)]));
            for &axis in &self.irrational {
                let (mine, theirs) = (rough(&self.arguments[axis])?, rough(&other.arguments[source(axis)])?);
                if !Node::may_agree(mine, if is_flipped(axis) { 1.0 - theirs } else { theirs }) {
                    continue 'symmetries;
                }
                for poly in fraction.iter_mut().filter(|_| is_flipped(axis)) {
                    *poly = poly.substitute(context, axis, &side(axis, 1).scaled(&(-1).into()))?;
                }
            }
            if !cross(context, [&self.fraction[0], &fraction[1], &fraction[0], &self.fraction[1]])?.is_zero() {
                continue;
            }
            for &axis in &self.irrational {
                let theirs = &other.arguments[source(axis)];
                let theirs = if is_flipped(axis) { reflected(context, theirs)? } else { theirs.clone() };
                if self.arguments[axis].compare(context, &theirs)?.is_ne() {
                    continue 'symmetries;
                }
            }
            return Ok(true);
        }
        Ok(false)
    }

    /// With at most one irrational argument, the value is a root of a resultant.
    fn number(&self, context: &Context) -> Result<Algebraic> {
        let axis = self.irrational.first().copied().unwrap_or(0);
        let [top, bottom] = self.fraction.each_ref().map(|poly| UniPoly::from_sparse(poly, axis));
        if self.irrational.is_empty() {
            return Ok(Algebraic::from_rational(&Rational::from((top.leading(), bottom.leading()))));
        }
        let [_, own, _] = self.arguments[axis].poly().gcd_and_cofactors(context, &bottom)?;
        let [own, top, bottom] = [own, top, bottom].map(|poly| embedded(&poly.to_sparse(), 2, &[0]));
        let level = combined(1, &top, -1, &bottom.product(context, &side(1, 0))?);
        let roots = real_roots(context, &UniPoly::from_sparse(&own.resultant(context, &level, 0)?, 1))?;
        let enclosure = |level: usize| {
            let mut bits = 64 << level;
            loop {
                let mut powers = evaluate_over(context, &[self.arguments[axis].within(context, bits)?], bits);
                if let Some(value) = powers.evaluate(&top)?.over(&powers.evaluate(&bottom)?, bits) {
                    return Ok(value.to_interval());
                }
                bits *= 2;
            }
        };
        Ok(roots[index_of_root(context, &roots, enclosure)?].0.clone())
    }
}
