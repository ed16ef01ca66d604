//! What the cells of a query find, and how that is joined into hits.

mod assembly;
mod hit;
mod node;

pub(super) use assembly::{Findings, Link, Partition};
pub use hit::{Direction, Hit, HitKind, Overlap};
pub(super) use node::{Coordinate, Frame, Node, narrowed};
