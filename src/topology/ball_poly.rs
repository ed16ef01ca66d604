//! Polynomials whose coefficients are balls.

use std::cmp::Ordering;

use rug::Integer;

use super::cover::{Cell, MOST_DEGREE, cover};
use super::rough::Rough;
use crate::context::Context;
use crate::error::Result;
use crate::number::{Ball, Dyadic, Interval};
use crate::poly::UniPoly;
use crate::roots::real_roots;

/// Coefficients from degree 0 up, and the bits that arithmetic on them keeps.
#[derive(Clone)]
pub(super) struct BallPoly {
    pub coefficients: Vec<Ball>,
    precision: i64,
}

/// Keeps rounding errors well below the error of the abscissa.
const GUARD_BITS: i64 = 32;

impl BallPoly {
    pub fn exact(poly: &UniPoly, precision: i64) -> Self {
        let coefficients = poly.coefficients().iter().map(Ball::integer).collect();
        Self { coefficients, precision: precision + GUARD_BITS }
    }

    /// The polynomial whose coefficients are the values of the rows at `x`.
    pub fn of_rows(context: &Context, rows: &[UniPoly], x: &Ball, precision: i64) -> Result<Self> {
        let precision = precision + GUARD_BITS;
        context.reserve_integers(8.0 * rows.len() as f64, 2.0 * precision as f64)?;
        let coefficients = rows.iter().map(|row| row.evaluate(context, x, precision)).collect::<Result<_>>()?;
        Ok(Self { coefficients, precision })
    }

    pub fn len(&self) -> usize {
        self.coefficients.len()
    }

    /// The correct bits of the leading coefficient; none if it may be zero.
    pub fn leading_accuracy(&self) -> i64 {
        self.coefficients.last().filter(|ball| ball.excludes_zero()).map_or(0, Ball::relative_accuracy)
    }

    pub fn derivative(&self) -> Self {
        let terms = self.coefficients.iter().enumerate().skip(1);
        Self { coefficients: terms.map(|(power, c)| c.times_integer(&power.into())).collect(), ..*self }
    }

    pub fn negate(&mut self) {
        self.coefficients.iter_mut().for_each(Ball::negate);
    }

    /// Leaves the remainder, whose leading coefficient may be zero, and gives the quotient. `None` if the divisor's
    /// leading coefficient is too vague.
    pub fn divide(&mut self, context: &Context, divisor: &Self) -> Result<Option<Self>> {
        let (degree, precision) = (divisor.len() - 1, self.precision);
        let mut quotient = Vec::new();
        while self.len() > degree
            && let Some(top) = self.coefficients.pop()
        {
            context.check()?;
            let Some(digit) = top.over(&divisor.coefficients[degree], precision) else { return Ok(None) };
            let start = self.len() - degree;
            for (value, coefficient) in self.coefficients[start..].iter_mut().zip(&divisor.coefficients) {
                value.subtract(digit.times(coefficient, precision), precision);
            }
            quotient.push(digit);
        }
        quotient.reverse();
        Ok(Some(Self { coefficients: quotient, precision }))
    }

    pub fn quotient(&self, context: &Context, divisor: &Self) -> Result<Option<Self>> {
        self.clone().divide(context, divisor)
    }

    pub fn value(&self, at: &Ball) -> Ball {
        let mut sum = Ball::integer(0);
        for coefficient in self.coefficients.iter().rev() {
            sum.multiply(at, self.precision);
            sum.add(coefficient, self.precision);
        }
        sum
    }

    /// Intervals around the real roots, each with the most roots that it can hold, from cells that `suffice`.
    /// If doubles fail, they are tried again around the mean of the roots and at their scale, which resolves a small
    /// curve far from the origin.
    pub fn cover(
        &self,
        context: &Context,
        suffice: impl Fn(&[Cell]) -> bool,
    ) -> Result<Option<Vec<(Interval, usize)>>> {
        if let Some(cells) = cover(&self.to_rough()).filter(|cells| suffice(cells)) {
            return Ok(Some(cells.iter().map(|cell| (Interval::of_doubles(cell.bounds), cell.most)).collect()));
        }
        let [.., next, leading] = &self.coefficients[..] else { return Ok(None) };
        let degree = self.len() - 1;
        let mean = next.over(&leading.times_integer(&-Integer::from(degree)), self.precision / degree as i64 + 64);
        let Some(centre) = mean.filter(|_| degree <= MOST_DEGREE).map(|mean| Ball::exact(mean.middle)) else {
            return Ok(None);
        };
        let mut moved = self.clone();
        for lowest in 0..degree {
            context.check()?;
            for power in (lowest..degree).rev() {
                let carried = moved.coefficients[power + 1].times(&centre, self.precision);
                moved.coefficients[power].add(&carried, self.precision);
            }
        }
        let mut scale = -self.precision;
        for (power, ball) in moved.coefficients[..degree].iter().enumerate() {
            scale = scale.max((ball.magnitude().exponent() - leading.middle.top()) / (degree - power) as i64);
        }
        for (power, ball) in moved.coefficients.iter_mut().enumerate() {
            ball.multiply(&Ball::exact(Dyadic::power_of_two(scale * power as i64)), self.precision);
        }
        let back = |end| &centre.middle + &Dyadic::from_f64(end).shifted(scale);
        let found = |cell: &Cell| (Interval { lower: back(cell.bounds[0]), upper: back(cell.bounds[1]) }, cell.most);
        Ok(cover(&moved.to_rough()).filter(|cells| suffice(cells)).map(|cells| cells.iter().map(found).collect()))
    }

    /// Up to a positive factor.
    fn to_rough(&self) -> Vec<Rough> {
        let scale = self.coefficients.iter().map(|ball| ball.magnitude().exponent() + 1).max().unwrap_or(0);
        self.coefficients.iter().map(|ball| Rough::of_ball(ball, scale)).collect()
    }

    /// Rising, disjoint intervals a few units of `2^-bits` wide, across each of which every member changes sign.
    /// There is one for each real root of the polynomial of the midpoints, or the result is `None`.
    pub fn sign_changes(&self, context: &Context, bits: i64) -> Result<Option<Vec<Interval>>> {
        if self.leading_accuracy() < 1 {
            return Ok(None);
        }
        let middles = self.coefficients.iter().map(|ball| &ball.middle);
        let unit = middles.clone().filter(|middle| !middle.is_zero()).map(|middle| middle.exponent).min().unwrap_or(0);
        let integer = |middle: &Dyadic| if middle.is_zero() { Integer::new() } else { middle.floor_in_units(unit) };
        let (margin, mut intervals) = (Dyadic::power_of_two(-bits), Vec::<Interval>::new());
        for (root, _) in real_roots(context, &UniPoly::new(middles.map(integer).collect()))? {
            let Interval { lower, upper } = root.within(context, bits)?;
            let (lower, upper) = (&lower.floor(-bits) - &margin, &upper.ceil(-bits) + &margin);
            let signs = [&lower, &upper].map(|end| self.value(&Ball::exact(end.clone())).sign().filter(|s| s.is_ne()));
            let changes = signs[0].is_some() && signs[0].map(Ordering::reverse) == signs[1];
            if !changes || intervals.last().is_some_and(|last| last.upper >= lower) {
                return Ok(None);
            }
            intervals.push(Interval { lower, upper });
        }
        Ok(Some(intervals))
    }
}
