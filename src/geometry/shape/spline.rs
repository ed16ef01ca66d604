//! A curve, a surface or a stretch of a line, in one form.

use std::array::from_fn;
use std::sync::OnceLock;

use super::knots::{Knots, require_finite};
use super::tree::{Bounds, Tree};
use crate::context::{Context, Limit};
use crate::error::{Error, Result};
use crate::geometry::arithmetic::vector::{Vector, outer};
use crate::geometry::arithmetic::{Field, Real, Rough};
use crate::number::get_or_try_init;

/// The most control points of a curve or a surface.
pub const MAX_POINTS: usize = 10_000_000;

/// A tensor-product B-spline. A curve has degree 0 in the second direction, and one in the plane has `z = 0`.
#[derive(Debug)]
pub(crate) struct Spline {
    pub dimension: usize,
    pub knots: [Knots; 2],
    /// `x, y, z` and the weight, with the second direction running fastest.
    pub points: Vec<[f64; 4]>,
    /// Whether the weights differ. If not, they are 1.
    pub is_rational: bool,
    /// For a line, whose control point `i` is `points[i] + knot * direction`, with the knot at that end.
    pub direction: Option<Vector>,
    tree: OnceLock<Tree>,
}

impl Spline {
    /// The number of control points.
    pub fn require_size(context: &Context, counts: [usize; 2]) -> Result<usize> {
        /// For the point, and for two boxes of the tree.
        const BYTES: f64 = 180.0;
        let Some(count) = counts[0].checked_mul(counts[1]).filter(|&count| count <= MAX_POINTS) else {
            return Err(Error::invalid(format!("the counts give more than {MAX_POINTS} control points")));
        };
        context.require(Limit::MemoryBytes, count as f64 * BYTES).map(|()| count)
    }

    pub fn new(dimension: usize, knots: [Knots; 2], points: &[f64], weights: Option<&[f64]>) -> Result<Self> {
        let count = knots[0].count * knots[1].count;
        if points.len() != count * dimension {
            return Err(Error::invalid(format!("`points` has {} values, not {}", points.len(), count * dimension)));
        }
        require_finite(points, "points")?;
        if let Some(weights) = weights {
            if weights.len() != count {
                return Err(Error::invalid(format!("`weights` has {} values, not {count}", weights.len())));
            }
            require_finite(weights, "weights")?;
            if let Some(index) = weights.iter().position(|&weight| weight <= 0.0) {
                return Err(Error::invalid(format!("`weights[{index}]` is {}, not positive", weights[index])));
            }
        }
        let weights = weights.filter(|weights| weights.iter().any(|&weight| weight != weights[0]));
        let control = |(i, p): (usize, &[f64])| [p[0], p[1], *p.get(2).unwrap_or(&0.0), weights.map_or(1.0, |w| w[i])];
        let points = points.chunks_exact(dimension).enumerate().map(control).collect();
        Ok(Self { dimension, knots, points, is_rational: weights.is_some(), direction: None, tree: OnceLock::new() })
    }

    /// A stretch of `origin + t * direction` that holds every point within `reach` of the box well inside it.
    pub fn line_across(origin: Vector, direction: Vector, bounds: &Bounds, reach: f64) -> Result<Self> {
        let k = (0..3).max_by(|&i, &j| direction[i].abs().total_cmp(&direction[j].abs())).unwrap_or(0);
        let room = (0..3).map(|i| bounds.upper[i] / 16.0 - bounds.lower[i] / 16.0).fold(0.0, f64::max);
        let margin = (2.0 * reach + room).max(f64::MIN_POSITIVE);
        // Each step rounds outwards.
        let below = ((bounds.lower[k] - origin[k]).next_down() - margin).next_down() / direction[k];
        let above = ((bounds.upper[k] - origin[k]).next_up() + margin).next_up() / direction[k];
        let [start, end] = [below.min(above).next_down(), below.max(above).next_up()];
        if !(start.is_finite() && end.is_finite()) {
            return Err(Error::invalid("with this `direction` and `tolerance`, t leaves the range of doubles"));
        }
        let knots = [Knots { degree: 1, count: 2, values: vec![start, start, end, end] }, Knots::absent()];
        let points = vec![[origin[0], origin[1], origin[2], 1.0]; 2];
        Ok(Self { dimension: 3, knots, points, is_rational: false, direction: Some(direction), tree: OnceLock::new() })
    }

    /// 1 for a curve, 2 for a surface.
    #[inline]
    pub fn parameters(&self) -> usize {
        1 + usize::from(self.knots[1].degree > 0)
    }

    /// The control points of the span that starts at `first`, row by row.
    #[inline]
    pub fn rows(&self, first: [usize; 2]) -> impl Iterator<Item = &[[f64; 4]]> + Clone {
        let [along, across] = &self.knots;
        (first[0]..=first[0] + along.degree).map(move |i| &self.points[i * across.count + first[1]..][..=across.degree])
    }

    /// Made by the first query that needs it.
    pub fn tree(&self, context: &Context) -> Result<&Tree> {
        get_or_try_init(&self.tree, || {
            let spans = self.knots.each_ref().map(Knots::spans);
            Tree::new(context, [&spans[0], &spans[1]], |first| Bounds::around(self.rows(first).flatten()))
        })
    }

    /// For a line, false only if it is farther than `reach` from the box.
    pub fn line_may_meet(&self, bounds: &Bounds, reach: f64) -> bool {
        let Some(direction) = self.direction else { return true };
        let sides: [Rough; 3] = from_fn(|k| {
            let middle = bounds.lower[k] / 2.0 + bounds.upper[k] / 2.0;
            let half = (bounds.upper[k] - middle).max(middle - bounds.lower[k]).next_up();
            Rough { middle, radius: (half + reach).next_up() }.minus(&Rough::exact(self.points[0][k]))
        });
        let moments = outer(&sides, &direction.map(Rough::exact));
        !moments.iter().any(Real::is_nonzero)
    }
}
