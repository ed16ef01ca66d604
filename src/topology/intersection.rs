//! What two segments have in common.

use std::cmp::Ordering;

use super::order::{compare_tips_in_x, compare_tips_in_y};
use super::point::PlanePoint;
use super::segment::{End, PlaneSegment, Tip};
use crate::context::Context;
use crate::error::Result;

/// A connected piece of a curve, or of the intersection of two segments.
#[derive(Clone, Debug)]
pub enum Piece {
    /// A single point.
    Point {
        /// The point.
        point: PlanePoint,
        /// Whether two segments are proven to cross there with distinct tangents. If not, nothing is claimed.
        is_transversal: bool,
    },
    /// A segment.
    Segment(PlaneSegment),
}

fn plain(point: &PlanePoint) -> Piece {
    Piece::Point { point: point.clone(), is_transversal: false }
}

impl PlaneSegment {
    /// The common points in lexicographic order, or the one common segment.
    pub fn intersect(&self, context: &Context, other: &Self) -> Result<Vec<Piece>> {
        context.call(|| {
            let (from, to) = (self.inner_tip(context, other, End::Min)?, self.inner_tip(context, other, End::Max)?);
            if let (Some(start), Some(end)) = (from.x(), to.x()) {
                match start.compare(context, end)? {
                    Ordering::Less => {}
                    Ordering::Greater => return Ok(Vec::new()),
                    Ordering::Equal => {
                        let point = self.point_over(context, start)?.map(Ok);
                        return match point.or_else(|| other.point_over(context, start).transpose()).transpose()? {
                            Some(point) => Ok(self.common(context, other, Some(&point))?.into_iter().collect()),
                            None if self.arc.or(other.arc).is_none() => self.intersect_vertical(context, other),
                            None => Ok(Vec::new()),
                        };
                    }
                }
            }
            self.intersect_over(context, other, [from, to])
        })
    }

    fn common(&self, context: &Context, other: &Self, point: Option<&PlanePoint>) -> Result<Option<Piece>> {
        let Some(point) = point else { return Ok(None) };
        Ok((other.contains(context, point)? && self.contains(context, point)?).then(|| plain(point)))
    }

    /// For two segments of one vertical line.
    fn intersect_vertical(&self, context: &Context, other: &Self) -> Result<Vec<Piece>> {
        let mut tips = self.tips.clone();
        for end in [End::Min, End::Max] {
            if compare_tips_in_y(context, self.tip(end), other.tip(end))? == end.outwards() {
                tips[end as usize] = other.tip(end).clone();
            }
        }
        Ok(match compare_tips_in_y(context, &tips[0], &tips[1])? {
            Ordering::Less => vec![Piece::Segment(Self { curve: self.curve.clone(), arc: None, tips })],
            Ordering::Equal => tips[0].point().map(plain).into_iter().collect(),
            Ordering::Greater => Vec::new(),
        })
    }

    /// For two sloping segments with a common range of x that is more than a point.
    ///
    /// Only one factor of a curve passes through an inner point of a segment. So two segments that meet on a shared
    /// factor, inside the range, lie on the same arc of it and agree throughout.
    fn intersect_over(&self, context: &Context, other: &Self, [from, to]: [&Tip; 2]) -> Result<Vec<Piece>> {
        let oriented = (!self.curve.is(&other.curve)).then(|| self.curve.pair(context, &other.curve)).transpose()?;
        let may_overlap = oriented.as_ref().is_none_or(|oriented| oriented.pair.shares_a_factor());
        if may_overlap && self.order_beside(context, other, from.x(), End::Max)?.is_eq() {
            return Ok(vec![Piece::Segment(Self { tips: [from.clone(), to.clone()], ..self.clone() })]);
        }
        let mut found: Vec<_> = self.common(context, other, from.point())?.into_iter().collect();
        if let Some(oriented) = oriented {
            let arcs = oriented.reorder([self.arc, other.arc]);
            for meeting in oriented.pair.meetings.iter().filter(|meeting| meeting.indices.map(Some) == arcs) {
                if self.end_reached(context, meeting.x())?.is_none()
                    && other.end_reached(context, meeting.x())?.is_none()
                {
                    let (fibres, indices) =
                        (oriented.reorder(meeting.fibres.each_ref()), oriented.reorder(meeting.indices));
                    let point = PlanePoint::new(&self.curve, fibres[0], indices[0]).also_on(fibres[1], indices[1]);
                    found.push(Piece::Point { point, is_transversal: meeting.is_transversal });
                }
            }
        }
        found.extend(self.common(context, other, to.point())?);
        Ok(found)
    }

    /// Whether two segments are the same set of points.
    pub fn equals(&self, context: &Context, other: &Self) -> Result<bool> {
        context.call(|| {
            for end in [End::Min, End::Max] {
                let (mine, theirs) = (self.tip(end), other.tip(end));
                if compare_tips_in_x(context, mine, theirs, end)?.is_ne()
                    || compare_tips_in_y(context, mine, theirs)?.is_ne()
                {
                    return Ok(false);
                }
            }
            Ok(self.arc.is_none() || self.order_beside(context, other, self.tip(End::Min).x(), End::Max)?.is_eq())
        })
    }
}
