//! B-splines as the caller gave them, their spans, and the search for spans that are near each other.

mod knots;
mod net;
mod span;
mod spline;
mod tree;

pub use knots::MAX_DEGREE;
pub(super) use knots::{Knots, require_finite};
pub(super) use net::{Homogeneous, Net, binomials, offset, tangent};
pub(super) use span::Span;
pub use spline::MAX_POINTS;
pub(super) use spline::Spline;
