//! The schoolbook product, two rows a pass.

use super::lanes::zeroed;
use super::ring::{ModPoly, PolyRing, trim};
use crate::error::Result;

impl PolyRing<'_> {
    pub(super) fn mul_schoolbook(self, a: &[f64], b: &[f64]) -> Result<ModPoly> {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        if short.is_empty() {
            return Ok(Vec::new());
        }
        let padded = [&[0.0], long, &[0.0]].concat();
        let mut product = zeroed(short.len() + long.len());
        for (i, pair) in short.chunks(2).enumerate() {
            self.context.check()?;
            let rows = [(pair[0], &padded[1..]), (pair.get(1).copied().unwrap_or(0.0), &padded[..])];
            self.accumulate(&mut product[2 * i..][..=long.len()], 1.0, rows);
        }
        trim(&mut product);
        Ok(product)
    }
}
