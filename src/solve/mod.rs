//! Systems and what can be asked of them: one file a method, and the choice among them.

mod auto;
mod count;
mod grid;
mod inclusion;
mod interval_polynomial;
mod lur;
mod mrur;
mod multiplicity;
mod region;
mod rur;
mod solutions;
mod square;
mod system;
mod triangular;

pub use count::Count;
pub use lur::Lur;
pub use region::Region;
pub use rur::{Rur, RurPart};
pub use solutions::{Relation, Solution, Solutions};
pub use system::System;
pub use triangular::Component;
