//! The exact hits of two spans, in doubles: crossings inside the cell, and shared corners.

use rug::Rational;

use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Frame, Node};
use crate::geometry::arithmetic::vector::{Vector, inner, outer};
use crate::geometry::arithmetic::{Field, Fine, Real, Rough};
use crate::geometry::exact::on_side;
use crate::geometry::isolation::{Corner, Problem, Search, Tensor};
use crate::geometry::shape::{Homogeneous, Net, Span, offset};
use crate::geometry::sweep::{Crossings, Known};

/// The corner where the first span ends and the second begins.
pub(super) const JOINT: Corner = 0b01;

pub(super) const WHOLE: [[f64; 2]; 3] = [[0.0, 1.0]; 3];

/// The cells that the search may take, for each solution that the degrees allow, before algebra is cheaper.
const CELLS_PER_SOLUTION: usize = 16;

/// The most coefficients that the search may handle in all.
const MOST_WORK: usize = 300_000;

/// The steps for following a curve grow with the cost of algebra, within these bounds.
const FEWEST_STEPS: usize = 1000;
const MOST_STEPS: usize = 200_000;

pub(super) struct Cell<'a> {
    pub spans: [Span<'a>; 2],
    origin: Vector,
    pub rough: [Net<Rough>; 2],
    fine: Option<[Net<Fine>; 2]>,
    exact: Option<[Net<Rational>; 2]>,
}

/// The control point at a corner, or the one after it along an axis.
pub(super) fn at_corner<T: Field>(net: &Net<T>, bits: usize, towards: Option<usize>) -> &Homogeneous<T> {
    let index = |axis: usize| {
        let step = usize::from(towards == Some(axis));
        if bits >> axis & 1 == 1 { net.degrees[axis] - step } else { step }
    };
    net.point(index(0), index(1))
}

/// Numbers that all vanish exactly if the tangents at a corner are dependent.
fn tangent_minors<T: Field>([first, second]: &[Net<T>; 2], corner: Corner) -> Vec<T> {
    let tangent = |net, bits, axis| offset(at_corner(net, bits, Some(axis)), at_corner(net, bits, None));
    let normal = outer(&tangent(first, corner & 1, 0), &tangent(second, corner >> 1, 0));
    if second.degrees[1] == 0 { normal.to_vec() } else { vec![inner(&normal, &tangent(second, corner >> 1, 1))] }
}

/// A search in a box of a cell.
struct Part<'a, 'b> {
    cell: &'b mut Cell<'a>,
    sides: [[f64; 2]; 3],
    has_joint: bool,
    corners: [Option<bool>; 8],
    roots: Vec<[Fine; 3]>,
}

impl Problem for Part<'_, '_> {
    fn values(&mut self, at: &[Fine; 3]) -> [Fine; 3] {
        let [first, second] = self.cell.fine();
        offset(&first.value(&at[..1]), &second.value(&at[1..]))
    }

    fn is_root(&mut self, context: &Context, corner: Corner) -> Result<bool> {
        let is_outer = (0..3).all(|axis| self.sides[axis][corner >> axis & 1] == WHOLE[axis][corner >> axis & 1]);
        if self.has_joint && corner == JOINT {
            return Ok(true);
        }
        if is_outer && self.corners[corner].is_none() {
            self.corners[corner] = Some(self.cell.meets_at(context, corner)?);
        }
        Ok(self.corners[corner] == Some(true))
    }

    fn take(&mut self, root: [Fine; 3]) {
        self.roots.push(root);
    }
}

impl<'a> Cell<'a> {
    pub fn new(spans: [Span<'a>; 2]) -> Self {
        let origin = spans[1].point([0, 0]);
        Self { spans, origin, rough: spans.map(|span| span.net(origin, &Rough::ONE)), fine: None, exact: None }
    }

    pub fn fine(&mut self) -> &[Net<Fine>; 2] {
        self.fine.get_or_insert_with(|| self.spans.map(|span| span.net(self.origin, &Fine::ONE)))
    }

    pub fn exact(&mut self, context: &Context) -> Result<&[Net<Rational>; 2]> {
        let [first, second] = self.spans;
        let nets = match self.exact.take() {
            Some(nets) => nets,
            None => [first.exact_net(context, self.origin)?, second.exact_net(context, self.origin)?],
        };
        Ok(self.exact.insert(nets))
    }

    fn meets_at(&mut self, context: &Context, corner: Corner) -> Result<bool> {
        let [first, second] = self.spans;
        if let (Some(a), Some(b)) = (first.corner([corner & 1, 0]), second.corner([corner >> 1 & 1, corner >> 2])) {
            return Ok(a == b);
        }
        let [first, second] = self.exact(context)?;
        Ok(offset(at_corner(first, corner & 1, None), at_corner(second, corner >> 1, None))
            .iter()
            .all(Rational::is_zero))
    }

    pub fn is_regular_at(&mut self, context: &Context, corner: Corner) -> Result<bool> {
        Ok(tangent_minors(&self.rough, corner).iter().any(Rough::is_nonzero)
            || !tangent_minors(self.exact(context)?, corner).iter().all(Rational::is_zero))
    }

    /// Whether a corner is a solution at which the tangents are dependent.
    pub fn touches_at(&mut self, context: &Context, corner: Corner) -> Result<bool> {
        let gap = offset(at_corner(&self.rough[0], corner & 1, None), at_corner(&self.rough[1], corner >> 1, None));
        Ok(!gap.iter().any(Rough::is_nonzero)
            && self.meets_at(context, corner)?
            && !self.is_regular_at(context, corner)?)
    }

    /// For two curves with the same control points and weights, whether they run the same way.
    pub fn are_alike(&mut self, context: &Context) -> Result<Option<bool>> {
        fn way<T>([first, second]: &[Net<T>; 2], agree: impl Fn(&T, &T) -> bool) -> Option<bool> {
            let same = |(a, b): (&Homogeneous<T>, &Homogeneous<T>)| a.iter().zip(b).all(|(a, b)| agree(a, b));
            let forwards = first.points.iter().zip(&second.points).all(same);
            (forwards || first.points.iter().zip(second.points.iter().rev()).all(same)).then_some(forwards)
        }
        if self.rough[0].degrees != self.rough[1].degrees || way(&self.rough, |a, b| !a.minus(b).is_nonzero()).is_none()
        {
            return Ok(None);
        }
        Ok(way(self.exact(context)?, |a, b| a == b))
    }

    /// How many complex solutions the equations of the exact route may have.
    pub fn most_solutions(&self) -> usize {
        match (self.spans[0].degrees(), self.spans[1].degrees()) {
            ([n, _], [m, 0]) => n * m,
            // A conic lies in a plane, which lowers the degree of one implicit equation.
            ([2, _], [p, q]) => 4 * p * q,
            ([n, _], [p, q]) => 2 * p * q * n * n,
        }
    }

    /// The cells that a search of this tensor may take.
    pub fn budget(&self, tensor: &Tensor) -> usize {
        let ([n, _], [p, q]) = (self.spans[0].degrees(), self.spans[1].degrees());
        (CELLS_PER_SOLUTION * n * p * (2 * q).max(1)).min(MOST_WORK / tensor.values.len())
    }

    /// The hits beside the `known` ones, found by following the curve along the other span, if all are crossings.
    pub fn follow(&mut self, context: &Context, known: &Known) -> Result<Option<Vec<Node>>> {
        let budget = (self.most_solutions().pow(2) / 4).clamp(FEWEST_STEPS, MOST_STEPS);
        Crossings::new(self.spans, known, budget).run(context, |ends| self.on_sides(context, ends))
    }

    /// Exact solutions with a parameter at one of these ends.
    fn on_sides(&mut self, context: &Context, ends: [Option<usize>; 3]) -> Result<Vec<Node>> {
        let frame = Frame::of(&self.spans);
        let corner = (0..frame.count).map(|axis| ends[axis].map(|end| end << axis)).sum::<Option<usize>>();
        if let Some(corner) = corner
            && self.meets_at(context, corner)?
        {
            return Ok(vec![Node::corner(frame, corner, false)]);
        }
        let mut nodes = Vec::new();
        for (axis, end) in ends.into_iter().enumerate().rev() {
            if let Some(end) = end.filter(|_| nodes.is_empty()) {
                nodes = on_side(context, self.spans, axis, end)?;
            }
        }
        Ok(nodes)
    }

    /// The hits in a box of the cell, unless doubles leave something open. If it `has_joint`, that corner of the box
    /// is known to be a solution, and is no hit.
    pub fn isolate(&mut self, context: &Context, sides: [[f64; 2]; 3], has_joint: bool) -> Result<Option<Vec<Node>>> {
        let ([first, second], frame) = (self.spans, Frame::of(&self.spans));
        let (mut equations, mut count) = ([0; 3], 0);
        for k in 0..second.spline.dimension {
            if first.constant(k).is_none_or(|level| second.constant(k) != Some(level)) {
                (equations[count], count) = (k, count + 1);
            }
        }
        let Some(tensor) = Tensor::of_offset(&self.rough[0], &self.rough[1]).filter(|_| count > 0) else {
            return Ok(None);
        };
        let budget = self.budget(&tensor);
        let search = Search { tensor: &tensor, unknowns: frame.count, equations: &equations[..count], sides, budget };
        let mut part = Part { cell: self, sides, has_joint, corners: [None; 8], roots: Vec::new() };
        if search.run(context, &mut part)?.is_some() {
            return Ok(None);
        }
        let Part { corners, roots, .. } = part;
        let mut nodes: Option<Vec<_>> = roots.into_iter().map(|root| Node::inside(frame, root)).collect();
        for corner in (0..8).filter(|&corner| corners[corner] == Some(true)) {
            let node = Node::corner(frame, corner, self.is_regular_at(context, corner)?);
            nodes.iter_mut().for_each(|nodes| nodes.push(node.clone()));
        }
        Ok(nodes)
    }
}
