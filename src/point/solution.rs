//! A point with its multiplicity.

use super::Point;

/// A real solution.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// Where it is.
    pub point: Point,
    /// The intersection multiplicity for two equations in two variables, and the order of the root of the gcd in one
    /// variable. Elsewhere it is given only when proven.
    pub multiplicity: Option<u32>,
}
