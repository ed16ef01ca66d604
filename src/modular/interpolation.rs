//! Newton interpolation at consecutive points.

use pulp::{Simd, WithSimd};

use super::lanes::{Lanes, load, store};
use super::ring::{ModPoly, PolyRing, trim};
use crate::error::Result;

/// Room for a vector to run past the end.
const PADDING: usize = 16;

/// Interpolates at `first, first + 1, ...`.
pub(super) struct Interpolator<'a> {
    ring: PolyRing<'a>,
    first: f64,
    inverse_factorials: Vec<f64>,
}

impl<'a> Interpolator<'a> {
    pub fn new(ring: PolyRing<'a>, first: f64, most_points: usize) -> Self {
        let field = ring.field;
        let mut inverse = field.inverse((1..most_points).fold(1.0, |product, i| field.mul(product, i as f64)));
        let mut inverse_factorials = vec![0.0; most_points + PADDING];
        for i in (0..most_points).rev() {
            inverse_factorials[i] = inverse;
            inverse = field.mul(inverse, i as f64);
        }
        Self { ring, first, inverse_factorials }
    }

    /// The polynomial of degree below `values.len()` that takes these tight values.
    pub fn interpolate(&self, values: Vec<f64>) -> Result<ModPoly> {
        if values.iter().all(|&value| value == 0.0) {
            return Ok(Vec::new());
        }
        self.ring.context.kernel().run(Interpolate(self, values))
    }
}

struct Interpolate<'a>(&'a Interpolator<'a>, Vec<f64>);

impl WithSimd for Interpolate<'_> {
    type Output = Result<ModPoly>;

    // Each pass reads only at or ahead of where it writes, so it runs in place.
    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Self(Interpolator { ring, first, inverse_factorials }, mut table) = self;
        let (lanes, count) = (Lanes::new(simd, ring.field), table.len());
        table.resize(count + PADDING, 0.0);
        let mut poly = vec![0.0; count + PADDING];

        // Forward differences, two orders a pass.
        for order in (0..count).step_by(2) {
            ring.context.check()?;
            poly[order] = table[0];
            poly[order + 1] = ring.field.reduce(table[1] - table[0]);
            for i in (0..(count - order).saturating_sub(2)).step_by(S::F64_LANES) {
                let (outer, middle) =
                    (lanes.add(load::<S>(&table, i), load::<S>(&table, i + 2)), load::<S>(&table, i + 1));
                store::<S>(&mut table, i, lanes.reduce(lanes.sub(outer, lanes.add(middle, middle))));
            }
        }
        poly[count] = 0.0;
        for i in (0..count).step_by(S::F64_LANES) {
            let scaled = lanes.mul(load::<S>(inverse_factorials, i), load::<S>(&poly, i));
            store::<S>(&mut poly, i, scaled);
        }

        // Horner's rule in the Newton basis. Three products of headroom allow a reduction every other pass.
        for k in (0..count - 1).rev() {
            ring.context.check()?;
            let node = lanes.splat(ring.field.reduce(first + k as f64));
            for i in (k..count - 1).step_by(S::F64_LANES) {
                let next = lanes.sub(load::<S>(&poly, i), lanes.mul(node, load::<S>(&poly, i + 1)));
                store::<S>(&mut poly, i, if k % 2 == 0 { lanes.reduce(next) } else { next });
            }
        }
        poly.truncate(count);
        poly[count - 1] = ring.field.reduce(poly[count - 1]);
        trim(&mut poly);
        Ok(poly)
    }
}
