//! Making segments: cutting a curve up, following it from a point, splitting and merging.

use std::cmp::Ordering;

use rug::Rational;

use super::abscissa::Abscissa;
use super::curve::PlaneCurve;
use super::intersection::Piece;
use super::landing::Landing;
use super::point::PlanePoint;
use super::segment::{End, PlaneSegment, Tip};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::number::bit_length;
use crate::poly::{BiPoly, Polynomial, Variables};
use crate::roots::Algebraic;

impl PlaneCurve {
    /// Segments that meet only at their ends and, with the isolated points, make up the curve.
    pub fn segments(&self) -> Vec<PlaneSegment> {
        let (analysis, mut segments) = (self.analysis(), Vec::new());
        for (gap, &count) in analysis.arcs.iter().enumerate() {
            let before = analysis.events[..gap].last();
            if let Some(event) = before.filter(|event| event.is_vertical_line) {
                let points = (0..event.fibre.len()).map(|index| Tip::Point(PlanePoint::new(self, &event.fibre, index)));
                let mut lower = Tip::Down(event.fibre.x.clone());
                for upper in points.chain([Tip::Up(event.fibre.x.clone())]) {
                    segments.push(PlaneSegment { curve: self.clone(), arc: None, tips: [lower, upper.clone()] });
                    lower = upper;
                }
            }
            let starting = (0..count).filter(|&arc| !before.is_some_and(|event| event.is_passed_by(arc)));
            segments.extend(starting.map(|arc| PlaneSegment::longest(self, gap, arc)));
        }
        segments
    }

    /// The points that lie on no segment, in lexicographic order.
    pub fn isolated_points(&self) -> Vec<PlanePoint> {
        let mut points = Vec::new();
        for event in self.analysis().events.iter().filter(|event| !event.is_vertical_line) {
            let is_reached = |index| event.landings.iter().any(|side| side.contains(&Landing::Point(index)));
            let isolated = (0..event.fibre.len()).filter(|&index| !is_reached(index));
            points.extend(isolated.map(|index| PlanePoint::new(self, &event.fibre, index)));
        }
        points
    }

    /// The points over `x`, upwards. Vertical lines do not count.
    pub fn points_over(&self, context: &Context, x: &Algebraic) -> Result<Vec<PlanePoint>> {
        context.call(|| {
            let fibre = self.analysis().fibre(context, &Abscissa::of_number(context, x.clone())?)?;
            Ok((0..fibre.len()).map(|index| PlanePoint::new(self, &fibre, index)).collect())
        })
    }

    /// The path from a point of the curve towards one end, or with `None` towards both, for as long as it passes only
    /// points with one branch on each side. Exactly one branch must leave the point each way that is asked for.
    /// The segments rise lexicographically.
    pub fn path_from(&self, context: &Context, point: &PlanePoint, towards: Option<End>) -> Result<Vec<PlaneSegment>> {
        context.call(|| {
            let segments = self.segments();
            let walk = |towards| {
                let path = walk(context, &segments, point, towards, None)?;
                path.ok_or_else(|| Error::invalid("exactly one branch of the curve must leave the point to that side"))
            };
            if let Some(towards) = towards {
                return walk(towards);
            }
            let (mut path, mut after) = (walk(End::Min)?, walk(End::Max)?);
            if let Some(merged) = path[path.len() - 1].merge(context, &after[0])? {
                path.pop();
                after[0] = merged;
            }
            path.extend(after);
            Ok(path)
        })
    }

    /// The path along the curve between two points, given in either order. From one of them there must be only one way
    /// on at every step. The segments rise lexicographically.
    pub fn path_between(&self, context: &Context, one: &PlanePoint, other: &PlanePoint) -> Result<Vec<PlaneSegment>> {
        context.call(|| {
            let [first, last] = in_order(context, one, other)?;
            let (mut segments, is_vertical) = (self.segments(), first.compare_x(context, last)?.is_eq());
            segments.retain(|segment| segment.arc.is_none() == is_vertical);
            match walk(context, &segments, first, End::Max, Some(last))? {
                Some(path) => Ok(path),
                None => walk(context, &segments, last, End::Min, Some(first))?
                    .ok_or_else(|| Error::invalid("no single branch of the curve joins the two points")),
            }
        })
    }
}

/// `None` if there is no single way from the start, or the goal is missed.
fn walk(
    context: &Context,
    segments: &[PlaneSegment],
    start: &PlanePoint,
    towards: End,
    goal: Option<&PlanePoint>,
) -> Result<Option<Vec<PlaneSegment>>> {
    let only_way = |from: &PlanePoint, towards: End| {
        let mut ways = Vec::new();
        for segment in segments {
            ways.extend(segment.leaves(context, from, towards)?.then_some(segment));
        }
        Ok::<_, Error>(ways.pop().filter(|_| ways.is_empty()))
    };
    let (mut path, mut from, mut arrived) = (Vec::new(), start, false);
    while let Some(way) = only_way(from, towards)? {
        let piece = way.with_tip(towards.opposite(), Tip::Point(from.clone()));
        if let Some(goal) = goal
            && piece.contains(context, goal)?
        {
            path.push(piece.with_tip(towards, Tip::Point(goal.clone())));
            arrived = true;
            break;
        }
        path.push(piece);
        let Some(next) = way.tip(towards).point() else { break };
        if goal.is_none() && (way.arc.is_none() || only_way(next, towards.opposite())?.is_none()) {
            break;
        }
        from = next;
    }
    if towards == End::Min {
        path.reverse();
    }
    Ok(Some(path).filter(|path| arrived || (goal.is_none() && !path.is_empty())))
}

fn in_order<'a>(context: &Context, one: &'a PlanePoint, other: &'a PlanePoint) -> Result<[&'a PlanePoint; 2]> {
    match one.compare(context, other)? {
        Ordering::Less => Ok([one, other]),
        Ordering::Greater => Ok([other, one]),
        Ordering::Equal => Err(Error::invalid("the two ends of a segment must differ")),
    }
}

impl PlaneSegment {
    /// The straight segment between two points that have the same x, or rational coordinates.
    pub fn straight(context: &Context, one: &PlanePoint, other: &PlanePoint) -> Result<Self> {
        context.call(|| {
            let ends = in_order(context, one, other)?;
            let (variables, tips) = (Variables::from_list(context, "x,y")?, ends.map(|end| Tip::Point(end.clone())));
            if one.compare_x(context, other)?.is_eq() {
                let lines = BiPoly::new(vec![one.x(context)?.poly().clone()]).to_sparse(2);
                let curve = PlaneCurve::new(context, &Polynomial::from_integers(&variables, lines))?;
                return Ok(Self { curve, arc: None, tips });
            }
            let ([a, b], [c, d]) = (rational_coordinates(context, one)?, rational_coordinates(context, other)?);
            let terms = [(b.clone() - &d, [1, 0]), (c.clone() - &a, [0, 1]), (a * d - b * c, [0, 0])];
            let line = Polynomial::from_terms(context, &variables, terms)?.numerator().clone().primitive();
            Ok(Self {
                curve: PlaneCurve::new(context, &Polynomial::from_integers(&variables, line))?,
                arc: Some(0),
                tips,
            })
        })
    }

    /// The two parts on either side of an inner point.
    pub fn split(&self, context: &Context, point: &PlanePoint) -> Result<[Self; 2]> {
        context.call(|| {
            if !self.leaves(context, point, End::Min)? || !self.leaves(context, point, End::Max)? {
                return Err(Error::invalid("a segment is split at one of its inner points"));
            }
            Ok([End::Max, End::Min].map(|end| self.with_tip(end, Tip::Point(point.clone()))))
        })
    }

    /// The union of two segments, if one starts where the other ends and it is again a segment of either's curve.
    pub fn merge(&self, context: &Context, other: &Self) -> Result<Option<Self>> {
        context.call(|| {
            for (one, next) in [(self, other), (other, self)] {
                let (Some(end), Some(start)) = (one.tip(End::Max).point(), next.tip(End::Min).point()) else {
                    continue;
                };
                if one.arc.is_none() != next.arc.is_none() || end.compare(context, start)?.is_ne() {
                    continue;
                }
                for (base, added, side) in [(one, next, End::Max), (next, one, End::Min)] {
                    if base.extends_over(context, added)? {
                        return Ok(Some(base.with_tip(side, added.tip(side).clone())));
                    }
                }
            }
            Ok(None)
        })
    }

    /// Whether a segment that adjoins this one lies on its longest extension.
    fn extends_over(&self, context: &Context, other: &Self) -> Result<bool> {
        let Some(arc) = self.arc else { return Ok(true) };
        let inner = Abscissa::between(context, self.tip(End::Min).x(), self.tip(End::Max).x())?;
        let longest = Self::longest(&self.curve, self.curve.analysis().locate(context, &inner)?.0, arc);
        match &longest.intersect(context, other)?[..] {
            [Piece::Segment(common)] => common.equals(context, other),
            _ => Ok(false),
        }
    }
}

fn rational_coordinates(context: &Context, point: &PlanePoint) -> Result<[Rational; 2]> {
    let point = point.to_point(context)?;
    let value = |index| {
        rational_value(context, &point.coordinate(context, index)?)?
            .ok_or_else(|| Error::invalid("a straight segment needs ends with the same x, or rational coordinates"))
    };
    Ok([value(0)?, value(1)?])
}

/// A rational root of an integer polynomial is an integer over the leading coefficient.
fn rational_value(context: &Context, number: &Algebraic) -> Result<Option<Rational>> {
    let leading = number.poly().leading();
    let close = number.within(context, bit_length(leading) + 1)?.midpoint().to_rational();
    let guess = (close * leading).round() / leading;
    Ok(number.compare_to_rational(context, &guess)?.is_eq().then_some(guess))
}
