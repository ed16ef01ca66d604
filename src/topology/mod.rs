//! Real plane curves: their proven topology, and the points and segments from which arrangements are built.
//!
//! ```
//! use birur::topology::Topology;
//! use birur::{Context, Polynomial, Variables};
//!
//! let context = Context::new();
//! let xy = Variables::from_list(&context, "x,y")?;
//! let lemniscate = Polynomial::parse(&context, "(x^2 + y^2)^2 - x^2 + y^2", &xy)?;
//! let topology = Topology::new(&context, &[lemniscate])?;
//! assert_eq!(topology.arc_counts(), [0, 2, 2, 0]);
//! assert_eq!((topology.component_count(), topology.face_count()), (1, 3));
//! # Ok::<(), birur::Error>(())
//! ```

// One vertical line.
mod abscissa;
mod ball_poly;
mod cover;
mod distinct;
mod equation;
mod fibre;
mod remainders;
mod rough;

// One curve, and two.
mod analysis;
mod landing;
mod pair;

// What callers hold.
mod construction;
mod curve;
mod elements;
mod enclosure;
mod graph;
mod intersection;
mod order;
mod point;
mod segment;
mod union;

pub use curve::PlaneCurve;
pub use elements::{ArcEnd, Asymptotes, CurveArc, Event, Vertex};
pub use enclosure::EventBox;
pub use graph::Topology;
pub use intersection::Piece;
pub use point::PlanePoint;
pub use segment::{End, EndKind, PlaneSegment};

#[cfg(test)]
mod tests;
