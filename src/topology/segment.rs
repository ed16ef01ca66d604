//! Pieces of curves that are graphs of functions of x, or vertical.

use std::cmp::Ordering;

use super::abscissa::Abscissa;
use super::curve::PlaneCurve;
use super::landing::Landing;
use super::point::PlanePoint;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::roots::Algebraic;

/// One of the two ends of a segment, in lexicographic order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// The left end, or the lower one of a vertical segment.
    Min,
    /// The right end, or the upper one of a vertical segment.
    Max,
}

impl End {
    pub(super) fn opposite(self) -> Self {
        if self == Self::Min { Self::Max } else { Self::Min }
    }

    /// How this end compares with the rest of its segment.
    pub(super) fn outwards(self) -> Ordering {
        if self == Self::Min { Ordering::Less } else { Ordering::Greater }
    }
}

/// How a segment or an arc ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EndKind {
    /// In a point.
    Point,
    /// With x going to minus infinity.
    Left,
    /// With x going to plus infinity.
    Right,
    /// With y going to minus infinity, along a vertical line or asymptote.
    Down,
    /// With y going to plus infinity, along a vertical line or asymptote.
    Up,
}

#[derive(Clone)]
pub(super) enum Tip {
    Point(PlanePoint),
    Down(Abscissa),
    Up(Abscissa),
    /// At infinite x.
    Sideways,
}

impl Tip {
    pub fn x(&self) -> Option<&Abscissa> {
        match self {
            Self::Point(point) => Some(point.abscissa()),
            Self::Down(x) | Self::Up(x) => Some(x),
            Self::Sideways => None,
        }
    }

    pub fn point(&self) -> Option<&PlanePoint> {
        if let Self::Point(point) = self { Some(point) } else { None }
    }
}

/// A closed, connected piece of a curve that is vertical, or the graph of a function. It may be unbounded.
#[derive(Clone)]
pub struct PlaneSegment {
    pub(super) curve: PlaneCurve,
    /// `None` if vertical. Otherwise every inner point is a simple root of its fibre, with this many points below it.
    pub(super) arc: Option<usize>,
    pub(super) tips: [Tip; 2],
}

impl PlaneSegment {
    /// The longest segment that holds the arc with this number over the gap before event `gap`.
    pub(super) fn longest(curve: &PlaneCurve, gap: usize, arc: usize) -> Self {
        let events = &curve.analysis().events;
        let before = events[..gap].iter().rev().find(|event| !event.is_passed_by(arc));
        let after = events[gap..].iter().find(|event| !event.is_passed_by(arc));
        let tips = [(before, 1), (after, 0)].map(|(event, side)| match event {
            None => Tip::Sideways,
            Some(event) => match event.landings[side][arc] {
                Landing::Down => Tip::Down(event.fibre.x.clone()),
                Landing::Point(index) => Tip::Point(PlanePoint::new(curve, &event.fibre, index)),
                Landing::Up => Tip::Up(event.fibre.x.clone()),
            },
        });
        Self { curve: curve.clone(), arc: Some(arc), tips }
    }

    pub(super) fn tip(&self, end: End) -> &Tip {
        &self.tips[end as usize]
    }

    pub(super) fn with_tip(&self, end: End, tip: Tip) -> Self {
        let other = self.tip(end.opposite()).clone();
        let tips = if end == End::Min { [tip, other] } else { [other, tip] };
        Self { curve: self.curve.clone(), arc: self.arc, tips }
    }

    /// The curve that it is a piece of.
    pub fn curve(&self) -> &PlaneCurve {
        &self.curve
    }

    /// How many points of the curve lie below each inner point; `None` for a vertical segment.
    pub fn arc_number(&self) -> Option<usize> {
        self.arc
    }

    /// How it ends.
    pub fn end_kind(&self, end: End) -> EndKind {
        match (self.tip(end), end) {
            (Tip::Point(_), _) => EndKind::Point,
            (Tip::Down(_), _) => EndKind::Down,
            (Tip::Up(_), _) => EndKind::Up,
            (Tip::Sideways, End::Min) => EndKind::Left,
            (Tip::Sideways, End::Max) => EndKind::Right,
        }
    }

    /// The point at an end. For an end that goes up or down, it is where the vertical line or asymptote crosses the
    /// x axis; an end that goes left or right has none.
    pub fn end_point(&self, context: &Context, end: End) -> Result<Option<PlanePoint>> {
        context.call(|| match self.tip(end) {
            Tip::Point(point) => Ok(Some(point.clone())),
            Tip::Down(x) | Tip::Up(x) => {
                PlanePoint::at_height(context, x, &Algebraic::from_rational(&0.into())).map(Some)
            }
            Tip::Sideways => Ok(None),
        })
    }

    /// The point over `x` of a segment that is not vertical.
    pub fn point_at(&self, context: &Context, x: &Algebraic) -> Result<PlanePoint> {
        context.call(|| {
            let point = self.point_over(context, &Abscissa::of_number(context, x.clone())?)?;
            point.ok_or_else(|| Error::invalid("the segment has no single point over this abscissa"))
        })
    }

    /// Some point strictly between the ends of a segment that is not vertical. Its x is rational.
    pub fn inner_point(&self, context: &Context) -> Result<PlanePoint> {
        context.call(|| {
            let arc = self.arc.ok_or_else(|| Error::invalid("the segment is vertical"))?;
            let x = Abscissa::between(context, self.tip(End::Min).x(), self.tip(End::Max).x())?;
            PlanePoint::over(context, &self.curve, &x, arc)
        })
    }

    /// The end at or beyond which `x` lies, with their order; `None` strictly inside the range of a sloping segment.
    pub(super) fn end_reached(&self, context: &Context, x: &Abscissa) -> Result<Option<(End, Ordering)>> {
        for end in [End::Min, End::Max] {
            if let Some(limit) = self.tip(end).x() {
                let order = x.compare(context, limit)?;
                if order != end.outwards().reverse() {
                    return Ok(Some((end, order)));
                }
            }
        }
        Ok(None)
    }

    /// `None` if it has no point over `x`, or is vertical.
    pub(super) fn point_over(&self, context: &Context, x: &Abscissa) -> Result<Option<PlanePoint>> {
        let Some(arc) = self.arc else { return Ok(None) };
        match self.end_reached(context, x)? {
            None => PlanePoint::over(context, &self.curve, x, arc).map(Some),
            Some((end, order)) => Ok(self.tip(end).point().filter(|_| order.is_eq()).cloned()),
        }
    }
}

impl std::fmt::Debug for PlaneSegment {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let [from, to] = [End::Min, End::Max].map(|end| (self.end_kind(end), self.tip(end).x().map(Abscissa::bounds)));
        write!(f, "segment of arc {:?} from {from:?} to {to:?}", self.arc)
    }
}
