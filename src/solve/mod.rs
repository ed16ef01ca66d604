//! Systems and what can be asked of them: one file a question, and in `method/` one file a way to solve.

mod count;
mod lur;
mod many;
mod method;
mod real;
mod real_curve;
mod real_set;
mod region;
mod rur;
mod separating;
mod solutions;
mod solving;
mod square;
mod system;
mod triangular;

pub use count::Count;
pub use lur::Lur;
pub use region::Region;
pub use rur::{Rur, RurPart};
pub use solutions::{Relation, Solutions};
pub use system::System;
pub use triangular::Component;
