//! The points of an open patch or edge where the distance is stationary and may be least, found numerically.

use std::array::from_fn;

use super::cell::WHOLE;
use super::distance_tensor::{distance_forms, distance_jet};
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Coordinate, Frame, Node};
use crate::geometry::arithmetic::vector::{Vector, inner};
use crate::geometry::arithmetic::{Field, Fine, ROUND_UP, Real, Rough, TINY};
use crate::geometry::isolation::{Corner, Problem, Search, Tensor};
use crate::geometry::shape::{Net, Span};

/// The cells that a search may take, for each coefficient of its tensor and at most.
const CELLS_PER_COEFFICIENT: usize = 12;
const MOST_CELLS: usize = 1500;

/// An open patch, an open edge or a corner of a span.
#[derive(Clone, Copy)]
pub(super) struct Stratum<'a> {
    pub span: Span<'a>,
    /// For each axis, the end at which it is held, if any.
    pub held: [Option<usize>; 2],
}

/// Bounds on the squared distance at a point.
pub(super) fn squared_distance(net: &Net<Rough>, at: &[Rough]) -> [f64; 2] {
    let point = net.value(at);
    inner(&point, &point).over(&point[3].times(&point[3])).bounds()
}

struct Descent<'a, T, F> {
    stratum: Stratum<'a>,
    point: Vector,
    rough: &'a Net<Rough>,
    /// Makes the net for accurate values, which are scaled by `2^shifts` like the tensor.
    make: F,
    accurate: Option<Net<T>>,
    shifts: [i64; 2],
    /// At least the least squared distance.
    ceiling: &'a mut f64,
    found: Vec<([Fine; 3], f64)>,
}

impl<T: Real, F: Fn() -> Net<T>> Problem for Descent<'_, T, F> {
    fn values(&mut self, at: &[Fine; 3]) -> [Fine; 3] {
        let net = self.accurate.get_or_insert_with(&self.make);
        let one = net.points[0][3].lift(1.0);
        let jet = distance_jet(net, &[one.lift(at[0].nearest()), one.lift(at[1].nearest())]);
        from_fn(|k| match self.shifts.get(k) {
            Some(0) => Fine::of(&jet[k]),
            Some(&shift) => Fine::of(&jet[k].times(&one.power_of_two(shift))),
            None => Fine::default(),
        })
    }

    /// The distance is stationary where it is zero. The corner is a stratum of its own.
    fn is_root(&mut self, corner: Corner) -> bool {
        let mut free = [corner & 1, corner >> 1].into_iter();
        let ends = self.stratum.held.map(|end| end.or_else(|| free.next()).unwrap_or(0));
        self.stratum.span.corner(ends) == Some(self.point)
    }

    /// The last two lanes are the squared distance as a quotient with a positive denominator.
    fn can_skip(&mut self, cell: &Tensor) -> bool {
        let [.., top_error, bottom_error] = cell.errors;
        for corner in 0..4 {
            let [.., top, bottom] = cell.values[cell.corner(corner)];
            if bottom > bottom_error {
                *self.ceiling = self.ceiling.min((top + top_error) / (bottom - bottom_error) * ROUND_UP + TINY);
            }
        }
        let ceiling = *self.ceiling * ROUND_UP;
        cell.values.iter().all(|&[.., top, bottom]| top - top_error > ceiling * (bottom + bottom_error).abs() + TINY)
    }

    fn take(&mut self, root: [Fine; 3]) {
        let [least, most] = squared_distance(self.rough, &root.map(|x| x.rough()));
        *self.ceiling = self.ceiling.min(most);
        self.found.push((root, least));
    }
}

impl<'a> Stratum<'a> {
    pub fn dimension(self) -> usize {
        self.held.iter().filter(|end| end.is_none()).count()
    }

    /// The nodes, each with a lower bound on its squared distance; `None` if something is left open. The tensor is made
    /// from `coarse` and accurate values from `accurate`, both restricted. `rough` is the stratum in doubles.
    pub fn search<C: Real, T: Real>(
        self,
        context: &Context,
        point: Vector,
        nets: (&Net<Rough>, &Net<C>, impl Fn() -> Net<T>),
        ceiling: &mut f64,
    ) -> Result<Option<Vec<(Node, f64)>>> {
        let ((rough, coarse, make), n) = (nets, self.dimension());
        let (sizes, forms) = distance_forms(coarse, self.span.spline.is_rational);
        let is_long = coarse.points[0][3].precision() > Rough::ONE.precision();
        let shifts =
            from_fn(|k| if is_long { -forms.iter().map(|form| form[k].exponent()).max().unwrap_or(0) } else { 0 });
        let balls: Vec<_> =
            forms.iter().map(|form| from_fn(|k| Rough::scaled(&form[k], *shifts.get(k).unwrap_or(&0)))).collect();
        let Some(tensor) = Tensor::of_balls(sizes, &balls) else { return Ok(None) };
        let budget = MOST_CELLS.min(CELLS_PER_COEFFICIENT * balls.len());
        let search = Search { tensor: &tensor, unknowns: n, equations: &[0, 1][..n], sides: WHOLE, budget };
        let mut descent =
            Descent { stratum: self, point, rough, make, accurate: None, shifts, ceiling, found: Vec::new() };
        if !search.run(context, &mut descent)? {
            return Ok(None);
        }
        let node = |(root, least): ([Fine; 3], f64)| {
            let mut free = root.into_iter().map(Coordinate::Enclosed);
            let [u, v] = self.held.map(|end| end.map(Coordinate::End).or_else(|| free.next()));
            Some((Node::enclosed(Frame::of(&[self.span]), [u?, v?, Coordinate::End(0)], false)?, least))
        };
        Ok(descent.found.into_iter().map(node).collect())
    }
}
