//! What the cells of a query find, and how that is joined into hits.

mod assembly;
mod frame;
mod hit;
mod node;

pub(super) use assembly::{Findings, Link, Partition};
pub(super) use frame::Frame;
pub use hit::{Direction, Hit, HitKind, Overlap};
pub(super) use node::{Coordinate, Node, narrowed};
