//! One solution, in the local parameters of the cell that found it.

use std::array::from_fn;

use rug::Rational;

use super::frame::Frame;
use crate::context::Context;
use crate::error::Result;
use crate::geometry::arithmetic::{Fine, Real};
use crate::number::{Dyadic, Interval, power_of_two};
use crate::point::Point;
use crate::roots::Algebraic;

/// A local parameter. All but `End` lie strictly between 0 and 1.
#[derive(Clone, Debug)]
pub(crate) enum Coordinate {
    End(usize),
    /// Of a solution that no other cell holds.
    Enclosed(Fine),
    Number(Algebraic),
    OfPoint(Point, usize),
    /// The one value in the interval that belongs to the other coordinates. Such intervals meet only if they hold the
    /// same value.
    Isolated(Interval),
}

/// The first of ever narrower intervals that has an accuracy of `bits`.
pub(crate) fn narrowed(bits: i64, at_level: impl Fn(usize) -> Result<Interval>) -> Result<Interval> {
    let mut level = 0;
    loop {
        let interval = at_level(level)?;
        if interval.accuracy() >= bits {
            return Ok(interval);
        }
        level += 1;
    }
}

impl Coordinate {
    /// For a point of the unit square.
    pub fn of_point(context: &Context, point: &Point, index: usize) -> Result<Self> {
        let [lower, upper] = point.doubles()[index];
        for end in [0, 1] {
            let is_near = lower <= end as f64 && end as f64 <= upper;
            if is_near && (lower == upper || point.compare_to_rational(context, index, &end.into())?.is_eq()) {
                return Ok(Self::End(end));
            }
        }
        Ok(Self::OfPoint(point.clone(), index))
    }

    /// Of an accuracy of `bits`, unless this cannot be refined.
    pub fn interval(&self, context: &Context, bits: i64) -> Result<Interval> {
        match self {
            Self::End(end) => Ok(Interval::point(Dyadic::new(*end, 0))),
            Self::Enclosed(ball) => Ok(ball.to_ball().expect("a root's enclosure is finite").to_interval()),
            Self::Number(number) => number.within(context, bits),
            Self::OfPoint(point, index) => narrowed(bits, |level| point.side(context, level, *index)),
            Self::Isolated(interval) => Ok(interval.clone()),
        }
    }

    pub fn number(&self, context: &Context) -> Result<Option<Algebraic>> {
        match self {
            Self::End(end) => Ok(Some(Algebraic::from_rational(&Rational::from(*end)))),
            Self::Number(number) => Ok(Some(number.clone())),
            Self::OfPoint(point, index) => point.coordinate(context, *index).map(Some),
            Self::Enclosed(_) | Self::Isolated(_) => Ok(None),
        }
    }

    /// For parameters inside the same span, provided that the other coordinates are equal.
    fn equals(&self, context: &Context, other: &Self) -> Result<bool> {
        match (self, other) {
            (Self::Isolated(one), Self::Isolated(other)) => Ok(one.meets(other)),
            (Self::Isolated(interval), exact) | (exact, Self::Isolated(interval)) => {
                let (Some(number), [lower, upper]) = (exact.number(context)?, interval.to_rationals()) else {
                    return Ok(false);
                };
                Ok(number.compare_to_rational(context, &lower)?.is_ge()
                    && number.compare_to_rational(context, &upper)?.is_le())
            }
            _ => match (self.number(context)?, other.number(context)?) {
                (Some(one), Some(other)) => Ok(one.compare(context, &other)?.is_eq()),
                _ => Ok(false),
            },
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub frame: Frame,
    /// `End(0)` beyond the frame's count.
    pub local: [Coordinate; 3],
    /// The global parameters.
    pub at: [f64; 3],
    /// Whether the tangents in this cell are independent.
    pub is_regular: bool,
    /// A point with `s = t`, which an overlap of a curve with itself approaches but does not hold.
    pub is_limit: bool,
}

impl Node {
    /// `None` if an enclosure is too wide. No coordinate may need refinement.
    pub fn enclosed(frame: Frame, local: [Coordinate; 3], is_regular: bool) -> Option<Self> {
        let mut at = [0.0; 3];
        for axis in 0..frame.count {
            at[axis] = match &local[axis] {
                Coordinate::End(end) => frame.ends[axis][*end],
                Coordinate::Enclosed(ball) => frame.global(axis, ball)?,
                _ => return None,
            };
        }
        Some(Self { frame, local, at, is_regular, is_limit: false })
    }

    /// A simple root strictly inside the cell; `None` if the enclosure is too wide.
    pub fn inside(frame: Frame, root: [Fine; 3]) -> Option<Self> {
        let local =
            from_fn(|axis| if axis < frame.count { Coordinate::Enclosed(root[axis]) } else { Coordinate::End(0) });
        Self::enclosed(frame, local, true)
    }

    /// Bit `axis` of `bits` says at which end of that axis the corner lies.
    pub fn corner(frame: Frame, bits: usize, is_regular: bool) -> Self {
        let at = from_fn(|axis| frame.ends[axis][bits >> axis & 1]);
        Self { frame, local: from_fn(|axis| Coordinate::End(bits >> axis & 1)), at, is_regular, is_limit: false }
    }

    /// No coordinate may be `Enclosed`, and one that is `Isolated` has the frame's bits.
    pub fn exact(context: &Context, frame: Frame, local: [Coordinate; 3], is_regular: bool) -> Result<Self> {
        let mut at = [0.0; 3];
        for axis in 0..frame.count {
            at[axis] = match &local[axis] {
                Coordinate::End(end) => frame.ends[axis][*end],
                inner => frame.global_within(axis, &inner.interval(context, frame.bits(axis))?),
            };
        }
        Ok(Self { frame, local, at, is_regular, is_limit: false })
    }

    /// A vertex of a graph in the unit square.
    pub fn in_square(context: &Context, frame: Frame, point: &Point, is_regular: bool) -> Result<Self> {
        let [first, second] = [0, 1].map(|index| Coordinate::of_point(context, point, index));
        Self::exact(context, frame, [first?, second?, Coordinate::End(0)], is_regular)
    }

    /// Whether another cell may hold it too.
    pub fn is_on_knot(&self) -> bool {
        !self.is_limit && self.local[..self.frame.count].iter().any(|x| matches!(x, Coordinate::End(_)))
    }

    /// Whether two rounded values of a parameter can stand for the same number.
    pub fn may_agree(one: f64, other: f64) -> bool {
        (one - other).abs() <= power_of_two(-48) * one.abs().max(1.0)
    }

    pub fn is_same(&self, context: &Context, other: &Self) -> Result<bool> {
        let mut inner = Vec::new();
        for axis in 0..self.frame.count {
            let (one, two) = (self.at[axis], other.at[axis]);
            match (&self.local[axis], &other.local[axis]) {
                (Coordinate::End(_), Coordinate::End(_)) if one == two => {}
                (Coordinate::End(_), _) | (_, Coordinate::End(_)) => return Ok(false),
                pair if self.frame.ends[axis] == other.frame.ends[axis] && Self::may_agree(one, two) => {
                    inner.push(pair)
                }
                _ => return Ok(false),
            }
        }
        for (one, two) in inner {
            if !one.equals(context, two)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
