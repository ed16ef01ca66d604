//! The queries as the caller makes them, alone or in a batch.

use std::sync::Arc;

use super::hits::{Hits, Second};
use super::operands::{Curve, Line, Surface};
use super::query::{closest, intersect, intersect_self};
use super::shape::{Spline, require_finite};
use crate::context::Context;
use crate::error::{Error, Result};

/// About the time of an ordinary query, which decides how many threads a batch is worth.
const NANOSECONDS: f64 = 20_000.0;

fn require_tolerance(tolerance: f64) -> Result<()> {
    if tolerance >= 0.0 && tolerance.is_finite() {
        return Ok(());
    }
    Err(Error::invalid(format!("`tolerance` is {tolerance}, not a finite number that is at least 0")))
}

fn intersection(context: &Context, first: Arc<Spline>, second: &Arc<Spline>, tolerance: f64) -> Result<Hits> {
    require_tolerance(tolerance)?;
    if first.dimension != second.dimension {
        let (mine, theirs) = (first.dimension, second.dimension);
        return Err(Error::invalid(format!(
            "mismatched dimensions: {mine} for the first operand, {theirs} for the second"
        )));
    }
    let list = context.call(|| intersect(context, &first, second, tolerance))?;
    Ok(Hits { first, second: Second::Shape(Arc::clone(second)), list })
}

fn closest_points(context: &Context, shape: &Arc<Spline>, given: &[f64]) -> Result<Hits> {
    if given.len() != shape.dimension {
        let (mine, theirs) = (shape.dimension, given.len());
        return Err(Error::invalid(format!("mismatched dimensions: {mine} for the curve, {theirs} for `point`")));
    }
    require_finite(given, "point")?;
    let point = [given[0], given[1], *given.get(2).unwrap_or(&0.0)];
    let list = context.call(|| closest(context, shape, point))?;
    Ok(Hits { first: Arc::clone(shape), second: Second::Point(point), list })
}

impl Curve {
    /// Where this curve at `s` meets another at `t`: exactly if the tolerance is 0, and else in near ranges of `s`.
    /// These hold every point within the tolerance, and none beyond twice the tolerance.
    pub fn intersect_curve(&self, context: &Context, other: &Self, tolerance: f64) -> Result<Hits> {
        intersection(context, Arc::clone(&self.0), &other.0, tolerance)
    }

    /// The parameters `s < t` at which the curve has the same point. A closed curve has the hit (start, end).
    pub fn intersect_self(&self, context: &Context) -> Result<Hits> {
        let list = context.call(|| intersect_self(context, &self.0))?;
        Ok(Hits { first: Arc::clone(&self.0), second: Second::Shape(Arc::clone(&self.0)), list })
    }

    /// Where this curve in space at `t` meets a surface at `u, v`, with a tolerance as for two curves.
    pub fn intersect_surface(&self, context: &Context, surface: &Surface, tolerance: f64) -> Result<Hits> {
        intersection(context, Arc::clone(&self.0), &surface.0, tolerance)
    }

    /// Every connected piece of the parameters that are closest to a point of the curve's dimension.
    pub fn closest(&self, context: &Context, point: &[f64]) -> Result<Hits> {
        closest_points(context, &self.0, point)
    }
}

impl Line {
    /// Where this line at `t` meets a surface at `u, v`, with a tolerance as for two curves.
    pub fn intersect_surface(&self, context: &Context, surface: &Surface, tolerance: f64) -> Result<Hits> {
        require_finite(&self.origin, "origin")?;
        require_finite(&self.direction, "direction")?;
        require_tolerance(tolerance)?;
        if self.direction == [0.0; 3] {
            return Err(Error::invalid("`direction` is zero"));
        }
        context.call(|| {
            let stretch =
                Spline::line_across(self.origin, self.direction, surface.0.tree(context)?.bounds(), tolerance)?;
            intersection(context, Arc::new(stretch), &surface.0, tolerance)
        })
    }
}

impl Surface {
    /// Every connected piece of the parameters that are closest to a point.
    pub fn closest(&self, context: &Context, point: [f64; 3]) -> Result<Hits> {
        closest_points(context, &self.0, &point)
    }
}

/// One call of a batch, with its operands and its tolerance.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Query<'a> {
    /// [`Curve::intersect_curve`].
    CurveCurve(&'a Curve, &'a Curve, f64),
    /// [`Curve::intersect_self`].
    CurveSelf(&'a Curve),
    /// [`Curve::intersect_surface`].
    CurveSurface(&'a Curve, &'a Surface, f64),
    /// [`Line::intersect_surface`].
    LineSurface(Line, &'a Surface, f64),
    /// [`Curve::closest`]. A curve in the plane ignores the last coordinate.
    CurveClosest(&'a Curve, [f64; 3]),
    /// [`Surface::closest`].
    SurfaceClosest(&'a Surface, [f64; 3]),
}

impl Query<'_> {
    /// Makes the call.
    pub fn run(&self, context: &Context) -> Result<Hits> {
        match *self {
            Self::CurveCurve(first, second, tolerance) => first.intersect_curve(context, second, tolerance),
            Self::CurveSelf(curve) => curve.intersect_self(context),
            Self::CurveSurface(curve, surface, tolerance) => curve.intersect_surface(context, surface, tolerance),
            Self::LineSurface(line, surface, tolerance) => line.intersect_surface(context, surface, tolerance),
            Self::CurveClosest(curve, point) => curve.closest(context, &point[..curve.dimension()]),
            Self::SurfaceClosest(surface, point) => surface.closest(context, point),
        }
    }

    /// Runs many queries on the context's threads, each with its own outcome. Only a cancellation or the time limit
    /// fails the whole call.
    pub fn run_batch(context: &Context, queries: &[Self]) -> Result<Vec<Result<Hits>>> {
        context.call(|| {
            context.map("answering a batch", queries.len(), NANOSECONDS, |context, i| match queries[i].run(context) {
                Err(stop @ (Error::Cancelled | Error::TimedOut)) => Err(stop),
                outcome => Ok(outcome),
            })
        })
    }
}
