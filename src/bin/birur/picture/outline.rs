//! A curve's proven segments, as polylines.
//!
//! Each segment is cut where it turns in y. A piece then lies in the box of its two ends, so halving it until that box
//! is thin, or the piece straight, loses nothing; and pieces are joined only where the curve joins them.

use std::collections::BTreeMap;

use birur::topology::{End, EndKind, Piece, PlaneCurve, PlanePoint, PlaneSegment};
use birur::{Algebraic, Context, Error, Polynomial, Rational, Result};

use super::frame::{Frame, Landmark};
use super::polyline::{self, distance_to_segment};
use super::{Pixel, SIZE, distance};

/// How far beyond the plot a curve is followed, in pixels. It exceeds the longest link, so clamping shows nowhere.
const MARGIN: f64 = 32.0;
const LONGEST_LINK: f64 = 24.0;
/// A link may stray this many pixels from its curve.
const STRAYING: f64 = 0.1;
/// An oval smaller than this many pixels gets a ring around it.
const SPECK: f64 = 5.0;

/// A curve, cut into pieces that are monotone in both directions.
#[derive(Default)]
pub struct Outline {
    segments: Vec<(PlaneSegment, Vec<PlanePoint>)>,
    isolated: Vec<PlanePoint>,
}

/// An outline in pixels.
#[derive(Default)]
pub struct Drawing {
    pub paths: Vec<Vec<Pixel>>,
    pub isolated: Vec<Pixel>,
    /// Ovals too small to be seen.
    pub specks: Vec<Pixel>,
    /// How far across each vertical asymptote is.
    pub asymptotes: Vec<f64>,
}

impl Outline {
    pub fn new(context: &Context, polynomial: &Polynomial) -> Result<Self> {
        if polynomial.total_degree() == 0 {
            return Ok(Self::default());
        }
        let simple = polynomial.square_free_part(context)?;
        let (curve, slope) = (PlaneCurve::new(context, &simple)?, simple.derivative(0)?);
        let level = if slope.is_zero() { Vec::new() } else { PlaneCurve::new(context, &slope)?.segments() };
        let mut segments = Vec::new();
        for segment in curve.segments() {
            let mut turns = Vec::new();
            for other in level.iter().filter(|_| segment.arc_number().is_some()) {
                for common in segment.intersect(context, other)? {
                    if let Piece::Point { point, .. } = common {
                        turns.push(point);
                    }
                }
            }
            segments.push((segment, turns));
        }
        Ok(Self { segments, isolated: curve.isolated_points() })
    }

    /// The singular and extreme points, and the vertical lines and asymptotes.
    pub fn landmarks(&self, context: &Context) -> Result<Vec<Landmark>> {
        let mut landmarks: Vec<_> = self.isolated.iter().cloned().map(Landmark::Point).collect();
        for (segment, turns) in &self.segments {
            landmarks.extend(turns.iter().cloned().map(Landmark::Point));
            for end in [End::Min, End::Max] {
                let kind = if segment.end_kind(end) == EndKind::Point { Landmark::Point } else { Landmark::Vertical };
                landmarks.extend(segment.end_point(context, end)?.map(kind));
            }
        }
        Ok(landmarks)
    }

    pub fn draw(&self, context: &Context, frame: &Frame) -> Result<Drawing> {
        let mut drawing = Drawing::default();
        let mut pen = Pen { context, frame, columns: BTreeMap::new(), points: Vec::new(), links: Vec::new() };
        let mut joints = BTreeMap::new();
        for (segment, turns) in &self.segments {
            let [from, to] = [pen.end(segment, End::Min)?, pen.end(segment, End::Max)?];
            let mut knots = vec![from];
            for turn in turns {
                knots.push(pen.pixel(turn)?);
            }
            knots[1..].sort_by(|a, b| a[0].total_cmp(&b[0]));
            knots.push(to);
            let mut line = Vec::new();
            for pair in knots.windows(2) {
                pen.follow(segment, pair[0], pair[1], &mut line)?;
            }
            pen.link(&line, &mut joints);
            for (end, pixel) in [(End::Min, from), (End::Max, to)] {
                let is_asymptote = matches!(segment.end_kind(end), EndKind::Down | EndKind::Up);
                drawing.asymptotes.extend((is_asymptote && segment.arc_number().is_some()).then_some(pixel[0]));
            }
        }
        drawing.paths = polyline::chains(&pen.points, &pen.links);
        for path in &drawing.paths {
            let is_speck = path.first() == path.last() && path.iter().all(|&pixel| distance(pixel, path[0]) < SPECK);
            drawing.specks.extend(is_speck.then_some(path[0]));
        }
        for point in &self.isolated {
            drawing.isolated.push(pen.pixel(point)?);
        }
        drawing.isolated.retain(|&pixel| Frame::shows(pixel));
        drawing.specks.retain(|&pixel| Frame::shows(pixel));
        drawing.asymptotes.retain(|&across| Frame::shows([across, 0.0]));
        drawing.asymptotes.sort_by(f64::total_cmp);
        drawing.asymptotes.dedup_by(|a, b| *a - *b < STRAYING);
        Ok(drawing)
    }
}

struct Pen<'a> {
    context: &'a Context,
    frame: &'a Frame,
    /// The curve's points over the abscissas used so far, by the bits of the pixel.
    columns: BTreeMap<u64, Vec<PlanePoint>>,
    points: Vec<Pixel>,
    links: Vec<[usize; 2]>,
}

impl Pen<'_> {
    fn pixel(&self, point: &PlanePoint) -> Result<Pixel> {
        let sides = point.enclosure(self.context, self.frame.bits())?;
        Ok([0, 1].map(|i| self.frame.0[i].pixel(&sides[i][0])))
    }

    fn end(&self, segment: &PlaneSegment, end: End) -> Result<Pixel> {
        let [across, up] = segment.end_point(self.context, end)?.map_or(Ok([0.0; 2]), |point| self.pixel(&point))?;
        Ok(match segment.end_kind(end) {
            EndKind::Point => [across, up],
            EndKind::Left => [f64::NEG_INFINITY, up],
            EndKind::Right => [f64::INFINITY, up],
            EndKind::Down => [across, f64::NEG_INFINITY],
            EndKind::Up => [across, f64::INFINITY],
        })
    }

    /// The point of a segment over a pixel that lies well inside its range.
    fn sample(&mut self, segment: &PlaneSegment, across: f64) -> Result<Pixel> {
        let lost = || Error::Internal("a sample of the picture is off its curve".to_owned());
        if !self.columns.contains_key(&across.to_bits()) {
            let x = self.frame.0[0].coordinate(Rational::from_f64(across).ok_or_else(lost)?);
            let points = segment.curve().points_over(self.context, &Algebraic::from_rational(&x))?;
            self.columns.insert(across.to_bits(), points);
        }
        let point = segment.arc_number().and_then(|arc| self.columns[&across.to_bits()].get(arc));
        Ok([across, self.pixel(point.ok_or_else(lost)?)?[1]])
    }

    /// Appends the part of a monotone piece that lies over the plot.
    fn follow(&mut self, segment: &PlaneSegment, mut from: Pixel, mut to: Pixel, line: &mut Vec<Pixel>) -> Result<()> {
        let (width, height) = (f64::from(SIZE[0]), f64::from(SIZE[1]));
        if to[0] < -MARGIN / 2.0 || from[0] > width + MARGIN / 2.0 {
            return Ok(());
        }
        if from[0] < -2.0 * MARGIN {
            from = self.sample(segment, -MARGIN)?;
        }
        if to[0] > width + 2.0 * MARGIN {
            to = self.sample(segment, width + MARGIN)?;
        }
        let clamped = |[across, up]: Pixel| [across, up.clamp(-MARGIN, height + MARGIN)];
        line.push(clamped(from));
        let mut pending = vec![to];
        while let Some(&next) = pending.last() {
            if next[0] - from[0] > STRAYING && (clamped(next)[1] - clamped(from)[1]).abs() > STRAYING {
                // A round abscissa near the middle, which other segments will ask for too.
                let unit = ((next[0] - from[0]) / 2.0).log2().floor().exp2();
                let middle = self.sample(segment, (from[0].midpoint(next[0]) / unit).round() * unit)?;
                if distance(from, next) > LONGEST_LINK || distance_to_segment(middle, from, next) > STRAYING {
                    pending.push(middle);
                    continue;
                }
            }
            line.push(clamped(next));
            from = next;
            pending.pop();
        }
        Ok(())
    }

    /// Adds a segment's line. Its ends are shared with the other lines that end at the same point.
    fn link(&mut self, line: &[Pixel], joints: &mut BTreeMap<[u64; 2], usize>) {
        let mut previous = None;
        for (index, &pixel) in line.iter().enumerate() {
            let is_joint = (index == 0 || index + 1 == line.len()) && Frame::shows(pixel);
            let fresh = self.points.len();
            let point = if is_joint { *joints.entry(pixel.map(f64::to_bits)).or_insert(fresh) } else { fresh };
            self.points.extend((point == fresh).then_some(pixel));
            self.links.extend(previous.map(|previous| [previous, point]));
            previous = Some(point);
        }
    }
}
