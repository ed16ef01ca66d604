//! Products over a prime field: the choice of algorithm.

use super::ring::{ModPoly, PolyRing};
use super::transform::Transform;
use crate::error::Result;

/// From this length of the shorter factor on, the transform wins, the making of its tables included.
const TRANSFORM_LENGTH: usize = 64;

impl PolyRing<'_> {
    pub fn mul(self, a: &[f64], b: &[f64]) -> Result<ModPoly> {
        if a.len().min(b.len()) < TRANSFORM_LENGTH {
            return self.mul_schoolbook(a, b);
        }
        Transform::new(self, a.len() + b.len() - 1)?.mul(a, b)
    }
}
