//! A line or a segment against a patch, in doubles. Two planes through the line leave only the patch's parameters.

use std::array::from_fn;

use rug::Rational;

use super::cell::{Cell, WHOLE, at_corner};
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Coordinate, Frame, Node};
use crate::geometry::arithmetic::{Field, Fine, Real, Rough};
use crate::geometry::isolation::{Corner, Problem, Search, Tensor};
use crate::geometry::shape::{Homogeneous, Net};
use crate::roots::Algebraic;

/// For a point and a segment with unit weights that moves along axis `k`: two numbers that vanish on the line, and then
/// `t` and `1 - t` there, all times the same factor.
fn against<T: Field>(segment: &Net<T>, k: usize, point: &Homogeneous<T>) -> [T; 4] {
    let [start, end] = [&segment.points[0], &segment.points[1]];
    let direction: [T; 3] = from_fn(|i| end[i].minus(&start[i]));
    let offset: [T; 3] = from_fn(|i| point[i].minus(&start[i].times(&point[3])));
    let plane = |i: usize| T::cross(&offset[i], &direction[k], &offset[k], &direction[i]);
    let along = offset[k].times(&direction[k]);
    let rest = direction[k].times(&direction[k]).times(&point[3]).minus(&along);
    [plane((k + 1) % 3), plane((k + 2) % 3), along, rest]
}

fn share<T: Field>([.., along, rest]: &[T; 4]) -> T {
    along.over(&along.plus(rest))
}

struct Straight<'a, 'b> {
    cell: &'b mut Cell<'a>,
    axis: usize,
    /// For each corner that was tested, the segment's parameter there if it lies on the line.
    corners: [Option<Option<Rational>>; 4],
    roots: Vec<[Fine; 3]>,
}

impl Straight<'_, '_> {
    fn at(&mut self, at: &[Fine; 3]) -> [Fine; 4] {
        let [segment, patch] = self.cell.fine();
        against(segment, self.axis, &patch.value(at))
    }
}

impl Problem for Straight<'_, '_> {
    fn values(&mut self, at: &[Fine; 3]) -> [Fine; 3] {
        let [first, second, ..] = self.at(at);
        [first, second, Fine::default()]
    }

    fn is_root(&mut self, context: &Context, corner: Corner) -> Result<bool> {
        if self.corners[corner].is_none() {
            let [segment, patch] = self.cell.exact(context)?;
            let values = against(segment, self.axis, at_corner(patch, corner, None));
            self.corners[corner] = Some((values[0].is_zero() && values[1].is_zero()).then(|| share(&values)));
        }
        Ok(matches!(self.corners[corner], Some(Some(_))))
    }

    fn can_skip(&mut self, cell: &Tensor) -> bool {
        (2..4).any(|lane| cell.values.iter().all(|value| value[lane] < -cell.errors[lane]))
    }

    fn take(&mut self, root @ [u, v, _]: [Fine; 3]) {
        let t = share(&self.at(&root));
        self.roots.push([t, u, v]);
    }
}

/// The hits of a first span of degree 1 without weights, unless doubles leave something open.
pub(super) fn isolate_straight(context: &Context, cell: &mut Cell) -> Result<Option<Vec<Node>>> {
    let ([segment, patch], frame) = (&cell.rough, Frame::of(&cell.spans));
    let change = |k: usize| segment.points[1][k].minus(&segment.points[0][k]);
    let axis = (1..3).fold(0, |best, k| if change(k).middle.abs() > change(best).middle.abs() { k } else { best });
    let balls: Vec<[Rough; 4]> = patch.points.iter().map(|point| against(segment, axis, point)).collect();
    let sizes = [patch.degrees[0] + 1, patch.degrees[1] + 1, 1];
    let Some(tensor) = Tensor::of_balls(sizes, &balls).filter(|_| change(axis).is_nonzero()) else { return Ok(None) };
    let search =
        Search { tensor: &tensor, unknowns: 2, equations: &[0, 1], sides: WHOLE, budget: cell.budget(&tensor) };
    let mut straight = Straight { cell, axis, corners: Default::default(), roots: Vec::new() };
    if search.run(context, &mut straight)?.is_some() {
        return Ok(None);
    }
    let (Straight { corners, roots, .. }, mut nodes) = (straight, Vec::new());
    for root in roots {
        let depths = [root[0], Fine::ONE.minus(&root[0])];
        match Node::inside(frame, root) {
            _ if depths.iter().any(|depth| depth.is_nonzero() && !depth.is_positive()) => {}
            Some(node) if depths.iter().all(Fine::is_positive) => nodes.push(node),
            _ => return Ok(None),
        }
    }
    for (corner, t) in corners.into_iter().enumerate() {
        let Some(t) = t.flatten().filter(|t| *t >= 0 && *t <= 1) else { continue };
        let t = if t.is_integer() {
            Coordinate::End(usize::from(t == 1))
        } else {
            Coordinate::Number(Algebraic::from_rational(&t))
        };
        let local = [t, Coordinate::End(corner & 1), Coordinate::End(corner >> 1)];
        nodes.push(Node::exact(context, frame, local, cell.is_regular_at(context, corner << 1)?)?);
    }
    Ok(Some(nodes))
}
