//! The points of an open patch or edge where the distance is stationary and may be least, found numerically.

use std::array::from_fn;

use super::cell::WHOLE;
use super::distance_tensor::{distance_forms, distance_jet};
use crate::context::Context;
use crate::error::Result;
use crate::geometry::answer::{Coordinate, Frame, Node};
use crate::geometry::arithmetic::vector::{Vector, inner};
use crate::geometry::arithmetic::{Field, Fine, Long, ROUND_UP, Real, Rough, TINY};
use crate::geometry::isolation::{Corner, Problem, Search, Tensor};
use crate::geometry::shape::{Net, Span};

/// The cells that a search may take, for each coefficient of its tensor and at most.
const CELLS_PER_COEFFICIENT: usize = 12;
const MOST_CELLS: usize = 600;

/// Enough for shapes that are symmetric up to the last bit of their doubles.
pub(super) const PRECISION: i64 = 256;

/// What is still open after this many closer looks is likely degenerate.
const MOST_ZOOMS: usize = 3;

/// An open patch, an open edge or a corner of a span.
#[derive(Clone, Copy)]
pub(super) struct Stratum<'a> {
    pub span: Span<'a>,
    /// For each axis, the end at which it is held, if any.
    pub held: [Option<usize>; 2],
}

impl Stratum<'_> {
    pub fn dimension(self) -> usize {
        self.held.iter().filter(|end| end.is_none()).count()
    }
}

/// Bounds on the squared distance at a point.
pub(super) fn squared_distance(net: &Net<Rough>, at: &[Rough]) -> [f64; 2] {
    let point = net.value(at);
    inner(&point, &point).over(&point[3].times(&point[3])).bounds()
}

/// Gives the derivatives accurately, scaled like the tensor.
enum Slopes {
    Fine(Option<Net<Fine>>),
    Long(Net<Long>, [i64; 2]),
}

/// The search on one stratum.
pub(super) struct Descent<'a> {
    stratum: Stratum<'a>,
    point: Vector,
    /// The stratum as seen from the point.
    rough: &'a Net<Rough>,
    /// At least the least squared distance.
    ceiling: &'a mut f64,
    /// The part of the stratum that the tensor covers.
    window: [[f64; 2]; 3],
    slopes: Slopes,
    /// Each with a lower bound on its squared distance.
    found: Vec<([Fine; 3], f64)>,
}

impl Problem for Descent<'_> {
    fn values(&mut self, at: &[Fine; 3]) -> [Fine; 3] {
        let Stratum { span, held } = self.stratum;
        match &mut self.slopes {
            Slopes::Fine(net) => {
                let [u, v] =
                    distance_jet(net.get_or_insert_with(|| span.net(self.point, &Fine::ONE).stratum(held)), at).1;
                [u, v, Fine::default()]
            }
            Slopes::Long(net, shifts) => {
                let one = Long::one(PRECISION);
                let slopes = distance_jet(net, &at.map(|x| one.converted(&x))).1;
                let [u, v] = from_fn(|k| Fine::of(&slopes[k].times(&one.power_of_two(shifts[k]))));
                [u, v, Fine::default()]
            }
        }
    }

    /// The distance is stationary where it is zero. The corner is a stratum of its own.
    fn is_root(&mut self, _: &Context, corner: Corner) -> Result<bool> {
        let mut free = [corner & 1, corner >> 1].into_iter();
        let ends = self.stratum.held.map(|end| end.or_else(|| free.next()).unwrap_or(0));
        Ok((0..2).all(|axis| self.window[axis][corner >> axis & 1] == WHOLE[axis][corner >> axis & 1])
            && self.stratum.span.corner(ends) == Some(self.point))
    }

    /// The last two lanes are the squared distance as a quotient with a positive denominator.
    fn can_skip(&mut self, cell: &Tensor) -> bool {
        let [.., top_error, bottom_error] = cell.errors;
        for corner in 0..1 << self.stratum.dimension() {
            let [.., top, bottom] = cell.values[cell.corner(corner)];
            if bottom > bottom_error {
                *self.ceiling = self.ceiling.min((top + top_error) / (bottom - bottom_error) * ROUND_UP + TINY);
            }
        }
        let ceiling = *self.ceiling * ROUND_UP;
        cell.values.iter().all(|&[.., top, bottom]| top - top_error > ceiling * (bottom + bottom_error).abs() + TINY)
    }

    fn take(&mut self, mut root: [Fine; 3]) {
        for (x, [start, end]) in root.iter_mut().zip(self.window).filter(|&(_, side)| side != [0.0, 1.0]) {
            *x = Fine::exact(start).plus_product(x, &Fine::exact(end).minus(&Fine::exact(start)));
        }
        let [least, most] = squared_distance(self.rough, &root.map(|x| x.rough()));
        *self.ceiling = self.ceiling.min(most);
        self.found.push((root, least));
    }
}

impl<'a> Descent<'a> {
    pub fn new(stratum: Stratum<'a>, point: Vector, rough: &'a Net<Rough>, ceiling: &'a mut f64) -> Self {
        Self { stratum, point, rough, ceiling, window: WHOLE, slopes: Slopes::Fine(None), found: Vec::new() }
    }

    /// Returns the shares of the window that are left open.
    fn search(&mut self, context: &Context, sizes: [usize; 3], balls: &[[Rough; 4]]) -> Result<Option<[[f64; 2]; 3]>> {
        let Some(tensor) = Tensor::of_balls(sizes, balls) else { return Ok(Some(WHOLE)) };
        let (unknowns, budget) = (self.stratum.dimension(), MOST_CELLS.min(CELLS_PER_COEFFICIENT * balls.len()));
        Search { tensor: &tensor, unknowns, equations: &[0, 1][..unknowns], sides: WHOLE, budget }.run(context, self)
    }

    fn into_nodes(self) -> Option<Vec<(Node, f64)>> {
        let node = |(root, least): ([Fine; 3], f64)| {
            let mut free = root.into_iter().map(Coordinate::Enclosed);
            let [u, v] = self.stratum.held.map(|end| end.map(Coordinate::End).or_else(|| free.next()));
            Some((Node::enclosed(Frame::of(&[self.stratum.span]), [u?, v?, Coordinate::End(0)], false)?, least))
        };
        self.found.iter().copied().map(node).collect()
    }

    /// The nodes, each with a lower bound on its squared distance; `None` if something is left open.
    pub fn in_doubles(mut self, context: &Context) -> Result<Option<Vec<(Node, f64)>>> {
        let (sizes, balls) = distance_forms(self.rough, self.stratum.span.spline.is_rational);
        Ok(if self.search(context, sizes, &balls)?.is_none() { self.into_nodes() } else { None })
    }

    /// Likewise, for a patch. Near a centre, an axis or a side that is almost a point, the derivatives cancel to almost
    /// nothing. Formed in long numbers on what is still open, and only then rounded, they are ordinary polynomials
    /// again.
    pub fn rescaled(mut self, context: &Context) -> Result<Option<Vec<(Node, f64)>>> {
        let one = Long::one(PRECISION);
        let whole = self.stratum.span.net(self.point, &one);
        for _ in 0..=MOST_ZOOMS {
            let mut net = whole.clone();
            for (axis, [start, end]) in self.window.into_iter().enumerate().filter(|&(_, side)| side != [0.0, 1.0]) {
                net = net.part(axis, &one.lift(start), &one.lift(end));
            }
            let (sizes, forms) = distance_forms(&net, self.stratum.span.spline.is_rational);
            let shifts = from_fn(|k| -forms.iter().map(|form| form[k].exponent()).max().unwrap_or(0));
            let rounded = |form: &[Long; 4]| from_fn(|k| Rough::scaled(&form[k], if k < 2 { shifts[k] } else { 0 }));
            let balls: Vec<_> = forms.iter().map(rounded).collect();
            self.slopes = Slopes::Long(net, shifts);
            let Some(open) = self.search(context, sizes, &balls)? else { return Ok(self.into_nodes()) };
            if open.iter().all(|[from, to]| to - from > 1.0 / 16.0) {
                break;
            }
            for (side, [from, to]) in self.window.iter_mut().zip(open).take(2) {
                let ([start, end], width) = (*side, side[1] - side[0]);
                *side = [
                    (start + from * width - 2.0 * f64::EPSILON).max(start),
                    (start + to * width + 2.0 * f64::EPSILON).min(end),
                ];
            }
            // The roots inside the new window are found again.
            for (root, least) in std::mem::take(&mut self.found) {
                let depths = [0, 1].map(|i| {
                    [root[i].minus(&Fine::exact(self.window[i][0])), Fine::exact(self.window[i][1]).minus(&root[i])]
                });
                if depths.iter().flatten().any(|depth| depth.rough().bounds()[1] < 0.0) {
                    self.found.push((root, least));
                } else if !depths.iter().flatten().all(Fine::is_positive) {
                    return Ok(None);
                }
            }
        }
        Ok(None)
    }
}
