//! The system moved and scaled so that what is of interest lies near the unit cube. The change is exact.

use std::array::from_fn;

use rug::Rational;

use super::model::Model;
use super::pivot::eliminate;
use super::shift;
use super::sides::{Sides, plus, times};
use crate::context::Context;
use crate::error::Result;
use crate::number::{bit_length, power_of_two};
use crate::poly::SparsePoly;

/// Leaves room on both sides within the range of doubles.
pub(super) const MOST_SCALE: i64 = 400;

/// `x_j = centre[j] + 2^scales[j] y_j`, where no scale is beyond `MOST_SCALE` either way.
#[derive(Clone, Copy)]
pub(super) struct Frame<const N: usize> {
    pub centre: [f64; N],
    pub scales: [i64; N],
}

impl<const N: usize> Frame<N> {
    pub const IDENTITY: Self = Self { centre: [0.0; N], scales: [0; N] };

    /// An enclosure of x, given one of y.
    pub fn outward(&self, sides: &Sides<N>) -> Sides<N> {
        from_fn(|j| plus(scaled(sides[j], self.scales[j]), self.centre[j]))
    }

    /// An enclosure of y, given one of x.
    pub fn inward(&self, sides: &Sides<N>) -> Sides<N> {
        from_fn(|j| scaled(plus(sides[j], -self.centre[j]), -self.scales[j]))
    }

    fn exact_centre(&self) -> [Rational; N] {
        self.centre.map(|coordinate| Rational::from_f64(coordinate).unwrap_or_default())
    }

    /// A guess at the time to move the polynomials here.
    pub fn nanoseconds(&self, polys: [&SparsePoly; N]) -> f64 {
        if self.centre == [0.0; N] {
            return 0.0;
        }
        let centre = self.exact_centre();
        polys.iter().map(|poly| shift::nanoseconds(poly, &centre)).sum()
    }
}

fn scaled(side: [f64; 2], scale: i64) -> [f64; 2] {
    if scale == 0 { side } else { times(side, [power_of_two(scale); 2]) }
}

/// A system in a frame.
pub(super) struct Framed<'a, const N: usize> {
    pub frame: Frame<N>,
    /// In y.
    pub model: Model<N>,
    given: [&'a SparsePoly; N],
    /// In `z_j = 2^places[j] (x_j - centre[j])`, unless they are the given ones.
    moved: Option<Vec<SparsePoly>>,
    places: [i64; N],
}

impl<'a, const N: usize> Framed<'a, N> {
    /// The frame's centre is finite.
    pub fn new(context: &Context, given: [&'a SparsePoly; N], frame: Frame<N>) -> Result<Self> {
        if frame.centre == [0.0; N] {
            return Ok(Self { frame, model: Model::new(given, frame.scales), given, moved: None, places: [0; N] });
        }
        let centre = frame.exact_centre();
        let moved = given.iter().map(|poly| shift::shifted(context, poly, &centre)).collect::<Result<Vec<_>>>()?;
        let places: [i64; N] = from_fn(|j| bit_length(centre[j].denom()) - 1);
        let model = Model::new(from_fn(|i| &moved[i]), from_fn(|j| places[j] + frame.scales[j]));
        Ok(Self { frame, model, given, moved: Some(moved), places })
    }

    /// With the equations combined before they are rounded, so that what tells two nearly tangent ones apart is an
    /// equation of its own.
    pub fn combined(mut self, context: &Context) -> Result<Self> {
        let scales = self.exact().1;
        let mut rows = self.moved.take().unwrap_or_else(|| self.given.map(SparsePoly::clone).into());
        eliminate(context, &mut rows, &scales, &mut [None; N])?;
        Ok(Self { model: Model::new(from_fn(|i| &rows[i]), scales), moved: Some(rows), ..self })
    }

    /// The exact polynomials, with the model's terms, and the `k` such that their variables are `2^k[j] y_j`.
    pub fn exact(&self) -> ([&SparsePoly; N], [i64; N]) {
        let polys = self.moved.as_ref().map_or(self.given, |moved| from_fn(|i| &moved[i]));
        (polys, from_fn(|j| self.places[j] + self.frame.scales[j]))
    }

    /// Adds to the scales, as far as they may go.
    pub fn rescale(&mut self, gains: [i64; N]) {
        if gains != [0; N] {
            self.frame.scales = from_fn(|j| (self.frame.scales[j] + gains[j]).clamp(-MOST_SCALE, MOST_SCALE));
            let (polys, scales) = self.exact();
            self.model = Model::new(polys, scales);
        }
    }
}
