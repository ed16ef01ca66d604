//! One file a method: each finds the real solutions of `Equations`, unsorted.

pub(super) mod auto;
mod exact;
pub(super) mod grid;
mod inclusion;
mod interval_polynomial;
mod lines;
pub(super) mod lur;
pub(super) mod mrur;
mod multiplicity;
mod reducible;
pub(super) mod rur;
pub(super) mod triangular;
