//! Whether a point or a segment lies above a segment.

use std::cmp::Ordering;

use super::abscissa::Abscissa;
use super::point::PlanePoint;
use super::segment::{End, PlaneSegment, Tip};
use crate::context::Context;
use crate::error::{Error, Result};

impl PlaneSegment {
    /// Whether a point is below the segment (`Less`), on it, or above it. The segment must have a point with its x.
    pub fn compare_point(&self, context: &Context, point: &PlanePoint) -> Result<Ordering> {
        context.call(|| {
            self.side_of(context, point)?.ok_or_else(|| Error::invalid("the point is outside the segment's range of x"))
        })
    }

    /// Whether a point lies on the segment, its ends included.
    pub fn contains(&self, context: &Context, point: &PlanePoint) -> Result<bool> {
        context.call(|| Ok(self.side_of(context, point)? == Some(Ordering::Equal)))
    }

    fn side_of(&self, context: &Context, point: &PlanePoint) -> Result<Option<Ordering>> {
        let x = point.abscissa();
        match (self.arc, self.end_reached(context, x)?) {
            (Some(arc), None) => match point.arc_number_on(&self.curve) {
                Some(index) => Ok(Some(index.cmp(&arc))),
                None => point.compare_y(context, &PlanePoint::over(context, &self.curve, x, arc)?).map(Some),
            },
            (Some(_), Some((end, Ordering::Equal))) => {
                self.tip(end).point().map(|tip| point.compare_y(context, tip)).transpose()
            }
            (None, Some((_, Ordering::Equal))) => {
                for end in [End::Min, End::Max] {
                    if let Some(tip) = self.tip(end).point()
                        && point.compare_y(context, tip)? == end.outwards()
                    {
                        return Ok(Some(end.outwards()));
                    }
                }
                Ok(Some(Ordering::Equal))
            }
            _ => Ok(None),
        }
    }

    /// Whether the segment holds the point, and goes on from it towards this end.
    pub(super) fn leaves(&self, context: &Context, point: &PlanePoint, towards: End) -> Result<bool> {
        if let Some(tip) = self.tip(towards).point()
            && tip.compare(context, point)?.is_eq()
        {
            return Ok(false);
        }
        self.contains(context, point)
    }

    /// The vertical order of two segments just beside a common point, from which both go on towards this end.
    /// A vertical segment is above all others on the right, and below them on the left.
    pub fn compare_beside(
        &self,
        context: &Context,
        other: &Self,
        point: &PlanePoint,
        towards: End,
    ) -> Result<Ordering> {
        context.call(|| {
            if !self.leaves(context, point, towards)? || !other.leaves(context, point, towards)? {
                return Err(Error::invalid("both segments must go on from the point to that side"));
            }
            if self.arc.is_none() || other.arc.is_none() {
                let order = self.arc.is_none().cmp(&other.arc.is_none());
                return Ok(if towards == End::Max { order } else { order.reverse() });
            }
            self.order_beside(context, other, Some(point.abscissa()), towards)
        })
    }

    /// The vertical order of two segments, neither vertical, close to this end, where both have the same limit of x.
    pub fn compare_at_end(&self, context: &Context, other: &Self, end: End) -> Result<Ordering> {
        context.call(|| {
            let (mine, theirs) = (self.tip(end), other.tip(end));
            if self.arc.is_none() || other.arc.is_none() || compare_tips_in_x(context, mine, theirs, end)?.is_ne() {
                return Err(Error::invalid("both segments must end at the same x, and neither be vertical"));
            }
            self.order_beside(context, other, mine.x(), end.opposite())
        })
    }

    /// The order of two sloping segments that both go on from `x`, or from infinity, towards this end. It is their
    /// order anywhere before they next meet, or one of them ends.
    pub(super) fn order_beside(
        &self,
        context: &Context,
        other: &Self,
        x: Option<&Abscissa>,
        towards: End,
    ) -> Result<Ordering> {
        if self.curve.is(&other.curve) {
            return Ok(self.arc.cmp(&other.arc));
        }
        let oriented = self.curve.pair(context, &other.curve)?;
        let arcs = oriented.reorder([self.arc, other.arc]);
        let mut limit = self.inner_tip(context, other, towards)?.x();
        for meeting in oriented.pair.meetings.iter().filter(|meeting| meeting.indices.map(Some) == arcs) {
            let is_beyond =
                |start: &Abscissa| Ok::<_, Error>(meeting.x().compare(context, start)? == towards.outwards());
            if x.map_or(Ok(true), is_beyond)? && !limit.map_or(Ok(false), is_beyond)? {
                limit = Some(meeting.x());
            }
        }
        let (lower, upper) = if towards == End::Max { (x, limit) } else { (limit, x) };
        let sample = Abscissa::between(context, lower, upper)?;
        match (self.point_over(context, &sample)?, other.point_over(context, &sample)?) {
            (Some(mine), Some(theirs)) => mine.compare_y(context, &theirs),
            _ => Err(Error::internal("a sample lies outside a segment")),
        }
    }

    /// Of the two segments' tips at this end, one whose x is the less far out.
    pub(super) fn inner_tip<'a>(&'a self, context: &Context, other: &'a Self, end: End) -> Result<&'a Tip> {
        let (mine, theirs) = (self.tip(end), other.tip(end));
        Ok(if compare_tips_in_x(context, mine, theirs, end)? == end.outwards() { theirs } else { mine })
    }
}

/// For two tips at this end of their segments.
pub(super) fn compare_tips_in_x(context: &Context, one: &Tip, other: &Tip, end: End) -> Result<Ordering> {
    match (one.x(), other.x()) {
        (Some(one), Some(other)) => one.compare(context, other),
        (None, None) => Ok(Ordering::Equal),
        (None, Some(_)) => Ok(end.outwards()),
        (Some(_), None) => Ok(end.outwards().reverse()),
    }
}

/// For two tips with the same x.
pub(super) fn compare_tips_in_y(context: &Context, one: &Tip, other: &Tip) -> Result<Ordering> {
    let height = |tip: &Tip| i8::from(matches!(tip, Tip::Up(_))) - i8::from(matches!(tip, Tip::Down(_)));
    match (one, other) {
        (Tip::Point(one), Tip::Point(other)) => one.compare_y(context, other),
        _ => Ok(height(one).cmp(&height(other))),
    }
}
