//! Polynomials that vanish at all solutions of several systems, which share what is learnt from them.

use super::vanishing::Recent;
use crate::context::Context;
use crate::error::Result;
use crate::poly::SparsePoly;

/// Nonzero polynomials.
pub(crate) struct Consequences {
    polys: Vec<SparsePoly>,
    recent: Recent,
}

impl Consequences {
    pub fn new(polys: Vec<SparsePoly>) -> Self {
        Self { polys, recent: Recent::default() }
    }

    /// Whether `poly` is proven to vanish with them; `false` proves nothing.
    pub fn include(&self, context: &Context, poly: &SparsePoly) -> Result<bool> {
        Ok(self.polys.contains(poly) || self.recent.entry(poly).is_combination(context, self.polys.iter())?)
    }
}
