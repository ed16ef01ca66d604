//! The map from the coordinates that are subdivided to the caller's, and the domains of subdivision.
//!
//! A domain's ends are multiples of a power of two, an odd number of them apart. Halving therefore never cuts at
//! such a multiple, and solutions at round numbers, or on the caller's box, fall inside cells.

use std::array::from_fn;

use super::cone::Cone;
use super::frame::{Frame, MOST_SCALE};
use super::matrix::exponent;
use super::model::REACH;
use super::sides::{Side, Sides, monomial, size};
use crate::number::{DoubleBall, power_of_two};

/// A little more than `[-1, 1]`.
pub(super) const UNIT_SIDE: Side = [-1027.0 / 1024.0, 1030.0 / 1024.0];

/// A domain's side is between this many and twice as many steps long.
const STEP_BITS: i64 = 10;

/// No side is made narrower than this share of its distance from zero: a few doubles must fit in a step.
const LEAST_RELATIVE_WIDTH: f64 = 1e-12;

/// An affine box in pairs of doubles, and the doubles around it.
#[derive(Clone, Copy)]
pub(super) struct TinyBox<const N: usize> {
    pub balls: [DoubleBall; N],
    pub sides: Sides<N>,
}

/// From t to `y` by the cone, and on to x by the frame.
#[derive(Clone, Copy)]
pub(super) struct Chart<const N: usize> {
    pub frame: Frame<N>,
    pub cone: Cone<N>,
}

impl<const N: usize> Chart<N> {
    /// A box around the affine points with t in `sides`.
    pub fn image(&self, sides: &Sides<N>) -> Sides<N> {
        if self.cone == Cone::identity() {
            return self.frame.outward(sides);
        }
        self.frame.outward(&from_fn(|i| monomial(sides, self.cone.rays.map(|ray| ray[i]))))
    }

    /// Boxes that together hold those points: one for each side of infinity.
    pub fn images(&self, sides: Sides<N>) -> impl Iterator<Item = Sides<N>> {
        let crosses = |&j: &usize| self.cone.is_infinite(j) && sides[j][0] < 0.0 && 0.0 < sides[j][1];
        let crossing: usize = (0..N).filter(crosses).map(|j| 1 << j).sum();
        (0..=crossing).filter(move |positive| positive & !crossing == 0).map(move |positive| {
            let mut part = sides;
            (0..N).filter(|j| crossing >> j & 1 == 1).for_each(|j| part[j][!positive >> j & 1] = 0.0);
            self.image(&part)
        })
    }

    /// Whether every point of an affine box has its t strictly inside `sides`. A point that has no t makes the
    /// enclosure infinite, unless a zero factor hides it, so divisors are checked first.
    pub fn holds(&self, sides: &Sides<N>, affine: &Sides<N>) -> bool {
        let y = self.frame.inward(affine);
        self.cone.duals.iter().zip(sides).all(|(dual, side)| {
            let is_defined = (0..N).all(|i| dual[i] >= 0 || y[i][0] > 0.0 || y[i][1] < 0.0);
            is_defined && matches!(monomial(&y, *dual), [lower, upper] if side[0] < lower && upper < side[1])
        })
    }

    /// Like `image`, but without loss on a tiny box. `None` unless it is proven to be away from infinity.
    pub fn precise_image(&self, t: [DoubleBall; N]) -> Option<TinyBox<N>> {
        let mut image = TinyBox { balls: t, sides: [[0.0; 2]; N] };
        for i in 0..N {
            let mut product = DoubleBall::exact(power_of_two(self.frame.scales[i]));
            for (ball, ray) in t.iter().zip(&self.cone.rays) {
                let factor = if ray[i] < 0 { ball.reciprocal()? } else { *ball };
                (0..ray[i].abs()).for_each(|_| product = product.times(factor));
            }
            image.balls[i] = product.plus(self.frame.centre[i]);
            image.sides[i] = image.balls[i].bounds()?;
        }
        Some(image)
    }
}

/// A frame for a bounded box, and a domain in it that holds a little more than the box; `None` if the box is too
/// large. A side is centred if it is more than `far` widths from zero.
pub(super) fn around<const N: usize>(sides: &Sides<N>, far: f64) -> Option<(Frame<N>, Sides<N>)> {
    let (mut frame, mut domain) = (Frame::IDENTITY, *sides);
    for (j, &[lower, upper]) in sides.iter().enumerate() {
        let width = (upper - lower).max(LEAST_RELATIVE_WIDTH * size(sides[j])).max(power_of_two(-MOST_SCALE / 2));
        if size(sides[j]) > power_of_two(MOST_SCALE / 2) {
            return None;
        }
        // Counted in steps, everything below is an integer of less than 53 bits.
        let step = exponent(width) - STEP_BITS;
        let (first, last) = ((lower * power_of_two(-step)) as i64 - 4, (upper * power_of_two(-step)) as i64 + 3);
        let centre = if size(sides[j]) > far * width { (first + last) >> (STEP_BITS + 1) << STEP_BITS } else { 0 };
        let ends = [first - centre, first - centre + ((last - first) | 1)].map(|end| end as f64);
        let mut bits = exponent(size(ends));
        bits += i64::from(size(ends) > REACH * power_of_two(bits));
        (frame.centre[j], frame.scales[j]) = (centre as f64 * power_of_two(step), step + bits);
        domain[j] = ends.map(|end| end * power_of_two(-bits));
    }
    Some((frame, domain))
}
