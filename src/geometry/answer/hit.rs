//! One piece of the answer to a query.

use super::node::Node;

/// What a hit is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum HitKind {
    /// An isolated solution where the tangents are independent, on every span that holds it.
    Crossing,
    /// Any other isolated solution, or a piece that is one point in space.
    Touching,
    /// A piece that is more than a point in space.
    Overlap,
    /// A stretch of the first operand that comes within the tolerance.
    Near,
    /// A piece of the set of closest points.
    Closest,
}

/// How the second curve runs along an overlap while the first runs forwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Its parameter rises.
    Same,
    /// Its parameter falls.
    Opposite,
    /// Both occur, because a curve turns back.
    Mixed,
}

/// An overlap of two curves, as the second one sees it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Overlap {
    /// The closed extent in the second parameter.
    pub range: [f64; 2],
    /// How the second parameter changes while the first rises.
    pub direction: Direction,
}

/// A connected piece of the solutions in parameter space, or with a tolerance a stretch of the first operand.
///
/// Every parameter lies in its domain and within `2^-50 * max(1, |value|)` of the exact one. A knot is given exactly.
#[derive(Clone, Debug)]
pub struct Hit {
    /// What the hit is.
    pub kind: HitKind,
    /// The closed extent in the first parameter.
    pub range: [f64; 2],
    /// For an overlap of two curves, or of a curve with itself.
    pub overlap: Option<Overlap>,
    pub(crate) at: [f64; 3],
    pub(crate) count: usize,
    /// Of an exact hit that is one point in parameter space.
    pub(crate) isolated: Option<Node>,
}

impl Hit {
    /// The parameters of one point of the hit: those of the first operand, then those of the second.
    pub fn parameters(&self) -> &[f64] {
        &self.at[..self.count]
    }
}
