//! The curves, surfaces and lines that queries take.

use std::array::from_fn;
use std::sync::Arc;

use rug::Rational;

use super::arithmetic::vector::Vector;
use super::arithmetic::{Field, Fine, Real};
use super::shape::{Knots, Span, Spline};
use crate::context::Context;
use crate::error::{Error, Result};

/// A NURBS curve in the plane or in space. Cloning shares it.
#[derive(Clone, Debug)]
pub struct Curve(pub(super) Arc<Spline>);

/// A NURBS surface in space. Cloning shares it.
#[derive(Clone, Debug)]
pub struct Surface(pub(super) Arc<Spline>);

/// The points `origin + t * direction` for all real `t`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    /// The point at `t = 0`.
    pub origin: [f64; 3],
    /// Not zero, and of any length.
    pub direction: [f64; 3],
}

impl Curve {
    /// The number of control points, if the sizes are valid.
    pub(crate) fn require_sizes(context: &Context, dimension: usize, degree: usize, count: usize) -> Result<usize> {
        if dimension != 2 && dimension != 3 {
            return Err(Error::invalid(format!("`dimension` is {dimension}, not 2 or 3")));
        }
        Knots::require_sizes("", degree, count)?;
        Spline::require_size(context, [count, 1])
    }

    /// From control points with `dimension` coordinates each, which is 2 or 3. Doubles are taken exactly.
    ///
    /// The points are not multiplied by their weights, which are positive, and 1 if absent. There are
    /// `count + degree + 1` knots, clamped or not; without them this is a Bezier curve on [0, 1].
    pub fn new(
        context: &Context,
        dimension: usize,
        degree: usize,
        points: &[f64],
        weights: Option<&[f64]>,
        knots: Option<&[f64]>,
    ) -> Result<Self> {
        let count = Self::require_sizes(context, dimension, degree, points.len() / dimension.max(1))?;
        let knots = [Knots::new("knots", degree, count, knots)?, Knots::absent()];
        Ok(Self(Arc::new(Spline::new(dimension, knots, points, weights)?)))
    }

    /// 2 or 3.
    pub fn dimension(&self) -> usize {
        self.0.dimension
    }

    /// The least and the greatest parameter.
    pub fn domain(&self) -> [f64; 2] {
        self.0.knots[0].domain()
    }

    /// The point at a parameter of the domain, with `z = 0` in the plane. Each coordinate errs by less than `2^-51` of
    /// the largest.
    pub fn evaluate(&self, context: &Context, t: f64) -> Result<[f64; 3]> {
        require_in_domain("t", t, self.domain())?;
        position(context, &self.0, &[t])
    }
}

impl Surface {
    /// The number of control points, if the sizes are valid.
    pub(crate) fn require_sizes(context: &Context, degrees: [usize; 2], counts: [usize; 2]) -> Result<usize> {
        Knots::require_sizes("u_", degrees[0], counts[0])?;
        Knots::require_sizes("v_", degrees[1], counts[1])?;
        Spline::require_size(context, counts)
    }

    /// From a grid of control points in space, with `v` running fastest. Each pair is for `u` and then `v`, and
    /// weights and knots are as for a [`Curve`].
    pub fn new(
        context: &Context,
        degrees: [usize; 2],
        counts: [usize; 2],
        points: &[f64],
        weights: Option<&[f64]>,
        knots: [Option<&[f64]>; 2],
    ) -> Result<Self> {
        Self::require_sizes(context, degrees, counts)?;
        let [u, v] = from_fn(|axis| Knots::new(["u_knots", "v_knots"][axis], degrees[axis], counts[axis], knots[axis]));
        Ok(Self(Arc::new(Spline::new(3, [u?, v?], points, weights)?)))
    }

    /// The least and the greatest value of `u`, and then of `v`.
    pub fn domain(&self) -> [[f64; 2]; 2] {
        self.0.knots.each_ref().map(Knots::domain)
    }

    /// The point at parameters of the domain, as accurate as that of a [`Curve`].
    pub fn evaluate(&self, context: &Context, u: f64, v: f64) -> Result<[f64; 3]> {
        require_in_domain("u", u, self.domain()[0])?;
        require_in_domain("v", v, self.domain()[1])?;
        position(context, &self.0, &[u, v])
    }
}

fn require_in_domain(name: &str, value: f64, [start, end]: [f64; 2]) -> Result<()> {
    if start <= value && value <= end {
        return Ok(());
    }
    Err(Error::invalid(format!("`{name}` is {value}, outside the domain from {start} to {end}")))
}

/// The point at parameters of the domain.
pub(super) fn point_at<T: Field>(context: &Context, spline: &Spline, at: &[f64], one: &T) -> Result<[T; 3]> {
    let span = Span::holding(spline, at);
    let local: [T; 2] = from_fn(|axis| {
        let Some(&value) = at.get(axis) else { return one.clone() };
        let [start, end] = span.ends(axis).map(|end| one.lift(end));
        one.lift(value).minus(&start).over(&end.minus(&start))
    });
    let [x, y, z, w] = span.checked_net(context, [0.0; 3], one)?.value(&local);
    Ok([x, y, z].map(|x| if spline.is_rational { x.over(&w) } else { x }))
}

/// The nearest doubles, if no radius matters beside the largest of them.
pub(super) fn accurate(balls: &[Fine; 3]) -> Option<Vector> {
    let size = balls.iter().map(|x| x.nearest().abs()).fold(0.0, f64::max);
    let rounded = balls.map(|x| if x.is_nonzero() { x.nearest() } else { 0.0 });
    balls.iter().all(|x| x.radius() <= size * f64::EPSILON / 4.0).then_some(rounded)
}

pub(super) fn position(context: &Context, spline: &Spline, at: &[f64]) -> Result<Vector> {
    context.call(|| match accurate(&point_at(context, spline, at, &Fine::ONE)?) {
        Some(point) => Ok(point),
        None => Ok(point_at(context, spline, at, &Rational::from(1))?.map(|x| x.to_f64())),
    })
}
