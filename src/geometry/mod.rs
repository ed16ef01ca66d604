//! Queries on NURBS curves and surfaces, with proven answers.
//!
//! ```
//! use birur::Context;
//! use birur::geometry::{Curve, HitKind};
//!
//! let context = Context::new();
//! let arch = Curve::new(&context, 2, 2, &[0.0, 0.0, 1.0, 2.0, 2.0, 0.0], None, None)?;
//! let lid = Curve::new(&context, 2, 1, &[0.0, 1.0, 4.0, 1.0], None, None)?;
//!
//! let hits = arch.intersect_curve(&context, &lid, 0.0)?;
//! assert_eq!(hits.get(0)?.kind, HitKind::Touching);
//! assert_eq!(hits.get(0)?.parameters(), [0.5, 0.25]);
//! assert_eq!(hits.position(&context, 0)?, [1.0, 1.0, 0.0]);
//! # Ok::<(), birur::Error>(())
//! ```

// Each module uses only those before it.
mod arithmetic;

mod shape;

mod answer;
mod isolation;

mod exact;
mod sweep;

mod operands;
mod query;

mod hits;

mod calls;

pub use answer::{Direction, Hit, HitKind, Overlap};
pub use calls::Query;
pub use hits::Hits;
pub use operands::{Curve, Line, Surface};
pub use shape::{MAX_DEGREE, MAX_POINTS};
