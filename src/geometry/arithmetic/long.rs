//! Balls of any precision and range.

use super::fine::Fine;
use super::real::{Field, Real};
use super::rough::{Rough, TINY};
use crate::number::{Ball, Dyadic};

/// `None` stands for a ball that passes no test.
#[derive(Clone, Debug)]
pub(crate) struct Long {
    ball: Option<Ball>,
    precision: i64,
}

impl Long {
    pub fn one(precision: i64) -> Self {
        Self { ball: Some(Ball::integer(1)), precision }
    }

    #[inline]
    fn with(&self, other: &Self, operation: impl FnOnce(&Ball, &Ball) -> Option<Ball>) -> Self {
        let operands = self.ball.as_ref().zip(other.ball.as_ref());
        Self { ball: operands.and_then(|(a, b)| operation(a, b)), precision: self.precision }
    }
}

impl Field for Long {
    fn lift(&self, value: f64) -> Self {
        Self { ball: Rough::exact(value).to_ball(), precision: self.precision }
    }

    fn plus(&self, other: &Self) -> Self {
        self.with(other, |a, b| {
            let mut sum = a.clone();
            sum.add(b, self.precision);
            Some(sum)
        })
    }

    fn minus(&self, other: &Self) -> Self {
        self.with(other, |a, b| {
            let mut difference = b.clone();
            difference.negate();
            difference.add(a, self.precision);
            Some(difference)
        })
    }

    fn times(&self, other: &Self) -> Self {
        self.with(other, |a, b| Some(a.times(b, self.precision)))
    }

    fn over(&self, other: &Self) -> Self {
        self.with(other, |a, b| a.over(b, self.precision))
    }

    fn plus_product(&self, a: &Self, b: &Self) -> Self {
        let mut sum = a.times(b);
        match (&mut sum.ball, &self.ball) {
            (Some(product), Some(rest)) => product.add(rest, self.precision),
            _ => sum.ball = None,
        }
        sum
    }
}

impl Real for Long {
    fn precision(&self) -> i64 {
        self.precision
    }

    fn middle(&self) -> Self {
        self.with(self, |ball, _| Some(Ball::exact(ball.middle.clone())))
    }

    fn widened(&self, by: &Self) -> Self {
        self.with(by, |ball, by| Some(Ball { middle: ball.middle.clone(), radius: ball.radius.plus(by.magnitude()) }))
    }

    fn exponent(&self) -> i64 {
        /// Below any product of a few doubles, and far from overflowing in sums.
        const OF_ZERO: i64 = -(1 << 24);
        self.ball.as_ref().map_or(0, |ball| ball.magnitude().exponent().max(OF_ZERO))
    }

    fn in_doubles(&self, shift: i64) -> [f64; 2] {
        let Some(Ball { middle, radius }) = &self.ball else { return [0.0, f64::INFINITY] };
        let scaled = Ball { middle: Dyadic::shifted(middle.clone(), shift), radius: radius.shifted(shift) };
        let Rough { middle, radius } = Rough::ONE.around(&scaled);
        [middle, radius + TINY]
    }

    fn in_pair(&self) -> [f64; 3] {
        Fine::ONE.converted(self).in_pair()
    }

    fn to_ball(&self) -> Option<Ball> {
        self.ball.clone()
    }

    fn around(&self, ball: &Ball) -> Self {
        Self { ball: Some(ball.clone()), precision: self.precision }
    }
}
