//! The events, vertices and arcs of a topology.

use std::fmt;
use std::ops::Range;

use super::abscissa::Abscissa;
use super::point::PlanePoint;
use super::segment::EndKind;
use crate::context::Context;
use crate::error::Result;
use crate::roots::Algebraic;

/// An abscissa with a vertical line, an asymptote, a singular point or a vertical tangent.
pub struct Event {
    pub(super) x: Abscissa,
    /// Whether the whole vertical line belongs to the curve.
    pub vertical_line: bool,
    /// Its vertices, upwards: every point over it of the curve without its vertical lines.
    pub vertices: Range<usize>,
    /// The arcs that have it for an asymptote.
    pub asymptotes: Asymptotes,
}

/// How many arcs come from each side of an event and go to minus or plus infinity.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Asymptotes {
    /// From the left, to minus infinity.
    pub left_down: usize,
    /// From the left, to plus infinity.
    pub left_up: usize,
    /// From the right, to minus infinity.
    pub right_down: usize,
    /// From the right, to plus infinity.
    pub right_up: usize,
}

/// A point of the curve over an event.
#[derive(Debug)]
#[non_exhaustive]
pub struct Vertex {
    /// Where it is.
    pub point: PlanePoint,
    /// The index of its event.
    pub event: usize,
    /// How many arcs reach it from the left.
    pub left: usize,
    /// How many arcs reach it from the right.
    pub right: usize,
    /// Its connected component.
    pub component: usize,
}

/// The graph of a continuous function between neighbouring events, or a piece of a vertical line between neighbouring
/// vertices. Arcs meet only at vertices.
#[derive(Debug)]
pub struct CurveArc {
    /// The left and the right end, or the lower and the upper one.
    pub ends: [ArcEnd; 2],
    /// Whether it is a piece of a vertical line.
    pub vertical: bool,
    /// The rising indices of the polynomials that vanish on it.
    pub curves: Vec<usize>,
    /// Its connected component.
    pub component: usize,
    /// Its arc number on the first of those curves.
    pub(super) number: usize,
}

/// Where an arc ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArcEnd {
    /// In the vertex with this index.
    Vertex(usize),
    /// With x going to minus infinity.
    Left,
    /// With x going to plus infinity.
    Right,
    /// With y going to minus infinity, at the event with this index.
    Down(usize),
    /// With y going to plus infinity, at the event with this index.
    Up(usize),
}

impl ArcEnd {
    /// Its kind, without the index.
    pub fn kind(self) -> EndKind {
        match self {
            Self::Vertex(_) => EndKind::Point,
            Self::Left => EndKind::Left,
            Self::Right => EndKind::Right,
            Self::Down(_) => EndKind::Down,
            Self::Up(_) => EndKind::Up,
        }
    }
}

impl Event {
    /// The abscissa.
    pub fn x(&self, context: &Context) -> Result<Algebraic> {
        context.call(|| self.x.number(context).cloned())
    }

    /// Doubles around the abscissa, at no cost. They are close as a rule, but nothing is promised.
    pub fn rough_x(&self) -> [f64; 2] {
        self.x.bounds()
    }
}

impl fmt::Debug for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "event in {:?} with vertices {:?}", self.x.bounds(), self.vertices)
    }
}
