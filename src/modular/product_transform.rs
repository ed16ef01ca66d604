//! Products by evaluation and interpolation.

use super::ring::ModPoly;
use super::transform::Transform;
use crate::error::Result;

impl Transform<'_> {
    /// The tables cover the length of the product.
    pub fn mul(&self, a: &[f64], b: &[f64]) -> Result<ModPoly> {
        if a.is_empty() || b.is_empty() {
            return Ok(Vec::new());
        }
        let count = self.points_for(a.len() + b.len() - 1);
        self.mul_values(a, &self.evaluate(b, count)?)
    }

    /// The product with a polynomial that is given by as many values as the product needs.
    pub fn mul_values(&self, a: &[f64], values: &[f64]) -> Result<ModPoly> {
        self.interpolate(self.ring.pointwise([[&self.evaluate(a, values.len())?, values]]))
    }
}
