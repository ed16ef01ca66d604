//! Polynomials in one variable over a prime field.

use rug::Integer;

use super::field::{Field, Reducer};
use super::lanes::{Accumulate, Pointwise};
use crate::context::Context;
use crate::error::Result;

/// Tight coefficients from degree 0 up; the last is nonzero.
pub(crate) type ModPoly = Vec<f64>;

pub(super) fn trim(poly: &mut ModPoly) {
    while poly.last() == Some(&0.0) {
        poly.pop();
    }
}

/// A field, with the context whose kernel and cancellation its operations use.
#[derive(Clone, Copy)]
pub(crate) struct PolyRing<'a> {
    pub context: &'a Context,
    pub field: Field,
}

impl<'a> PolyRing<'a> {
    pub fn new(context: &'a Context, field: Field) -> Self {
        Self { context, field }
    }

    /// The images of integer polynomials.
    pub fn reduce_all<'p>(self, polys: impl Iterator<Item = &'p [Integer]> + Clone) -> Result<Vec<ModPoly>> {
        let limbs = polys.clone().flatten().map(|c| c.as_limbs().len()).max().unwrap_or(0);
        let reducer = Reducer::new(self.field, limbs);
        let reduce = |poly: &[Integer]| {
            self.context.check()?;
            let mut image: ModPoly = poly.iter().map(|c| reducer.reduce(c)).collect();
            trim(&mut image);
            Ok(image)
        };
        polys.map(reduce).collect()
    }

    pub fn element(self, value: &Integer) -> f64 {
        Reducer::new(self.field, value.as_limbs().len()).reduce(value)
    }

    /// `target = scale * target + sum of factor * source`.
    #[inline]
    pub(super) fn accumulate<const N: usize>(self, target: &mut [f64], scale: f64, terms: [(f64, &[f64]); N]) {
        self.context.kernel().run(Accumulate { field: self.field, target, scale, terms });
    }

    /// By a nonzero factor.
    pub fn scale(self, mut poly: ModPoly, factor: f64) -> ModPoly {
        self.accumulate(&mut poly, factor, []);
        poly
    }

    /// `a + factor * b`.
    pub fn add_multiple(self, mut a: ModPoly, factor: f64, b: &[f64]) -> ModPoly {
        a.resize(a.len().max(b.len()), 0.0);
        self.accumulate(&mut a[..b.len()], 1.0, [(factor, b)]);
        trim(&mut a);
        a
    }

    pub fn derivative(self, poly: &[f64]) -> ModPoly {
        let powers: Vec<f64> = (1..poly.len() as u32).map(f64::from).collect();
        self.pointwise([[&powers, poly.get(1..).unwrap_or_default()]])
    }

    /// `target = factor * source`.
    pub(super) fn copy_scaled(self, target: &mut [f64], factor: f64, source: &[f64]) {
        target.copy_from_slice(&source[..target.len()]);
        self.accumulate(target, factor, []);
    }

    /// The first `count` powers of `base`, from 1 on.
    pub(super) fn powers(self, base: f64, count: usize) -> Vec<f64> {
        let (mut powers, mut known, mut factor) = (vec![1.0; count], 1, base);
        while known < count {
            let (low, high) = powers[..count.min(2 * known)].split_at_mut(known);
            self.copy_scaled(high, factor, low);
            (known, factor) = (2 * known, self.field.mul(factor, factor));
        }
        powers
    }

    /// The tight sum of products of loose vectors, entry by entry. The first vector is the shortest.
    pub(super) fn pointwise<const N: usize>(self, products: [[&[f64]; 2]; N]) -> Vec<f64> {
        self.context.kernel().run(Pointwise { field: self.field, products })
    }
}
