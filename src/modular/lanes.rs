//! One prime field, one vector at a time.

use pulp::{Simd, WithSimd};

use super::field::{Field, ROUNDER};

/// The doubles in the widest vector of any kernel.
pub(super) const MOST_LANES: usize = 8;

/// Adding this rounds a sum of products, below `2^101`, to a multiple of `2^50`.
const ACCUMULATOR: f64 = ROUNDER * (1u64 << 50) as f64;

/// Like `vec![zero; length]`. That calls `calloc`, which in glibc before 2.41 passes over the cache of small blocks.
pub(super) fn zeroed<T: Copy + Default>(length: usize) -> Vec<T> {
    let mut values = std::hint::black_box(Vec::with_capacity(length));
    values.resize(length, T::default());
    values
}

#[inline(always)]
pub(crate) fn load<S: Simd>(values: &[f64], start: usize) -> S::f64s {
    S::as_simd_f64s(&values[start..start + S::F64_LANES]).0[0]
}

#[inline(always)]
pub(crate) fn store<S: Simd>(values: &mut [f64], start: usize, vector: S::f64s) {
    S::as_mut_simd_f64s(&mut values[start..start + S::F64_LANES]).0[0] = vector;
}

#[inline(always)]
pub(super) fn first_lane<S: Simd>(vector: S::f64s) -> f64 {
    pulp::bytemuck::cast_slice(&[vector])[0]
}

/// [`Field`] in every lane, with the same meaning of tight and loose.
#[derive(Clone, Copy)]
pub(crate) struct Lanes<S: Simd> {
    pub simd: S,
    pub field: Field,
    modulus: S::f64s,
    reciprocal: S::f64s,
    rounder: S::f64s,
}

impl<S: Simd> Lanes<S> {
    #[inline(always)]
    pub fn new(simd: S, field: Field) -> Self {
        let (modulus, reciprocal) = (simd.splat_f64s(field.modulus), simd.splat_f64s(field.reciprocal));
        Self { simd, field, modulus, reciprocal, rounder: simd.splat_f64s(ROUNDER) }
    }

    #[inline(always)]
    pub fn splat(self, value: f64) -> S::f64s {
        self.simd.splat_f64s(value)
    }

    #[inline(always)]
    pub fn add(self, a: S::f64s, b: S::f64s) -> S::f64s {
        self.simd.add_f64s(a, b)
    }

    #[inline(always)]
    pub fn sub(self, a: S::f64s, b: S::f64s) -> S::f64s {
        self.simd.sub_f64s(a, b)
    }

    /// Subtracts the nearest multiple of the modulus, exactly; the result is tight for an integer up to `4p`.
    #[inline(always)]
    pub fn reduce(self, value: S::f64s) -> S::f64s {
        if S::F64_LANES == 1 {
            return self.splat(self.field.reduce(self.simd.reduce_sum_f64s(value)));
        }
        let quotient = self.sub(self.simd.mul_add_f64s(value, self.reciprocal, self.rounder), self.rounder);
        self.simd.negate_mul_add_f64s(quotient, self.modulus, value)
    }

    /// A tight element times a loose one. The product is `high + low` exactly; `high / p` is at most
    /// `1.5 * 2^50`, and two roundings move it by at most 3/8, so the result is below `0.88 p`.
    /// Hence a sum of three products is loose.
    #[inline(always)]
    pub fn mul(self, tight: S::f64s, loose: S::f64s) -> S::f64s {
        if S::F64_LANES == 1 {
            return self.splat(self.field.mul(self.simd.reduce_sum_f64s(tight), self.simd.reduce_sum_f64s(loose)));
        }
        let high = self.simd.mul_f64s(tight, loose);
        let negated_low = self.simd.negate_mul_add_f64s(tight, loose, high);
        self.sub(self.reduce(high), negated_low)
    }

    #[inline(always)]
    pub fn mul_tight(self, tight: S::f64s, loose: S::f64s) -> S::f64s {
        self.reduce(self.mul(tight, loose))
    }

    /// The addend plus up to three products, with one reduction. The first factors are tight, and the other operands at
    /// most `p`. Each product is split exactly, into a multiple of `2^50` and a rest, so the sum is `high + low`. From
    /// there on the argument is that of `mul`, and the result is below `0.88 p`.
    #[inline(always)]
    pub fn dot<const N: usize>(self, products: [[S::f64s; 2]; N], addend: Option<S::f64s>) -> S::f64s {
        let simd = self.simd;
        if S::F64_LANES == 1 {
            let start = addend.unwrap_or(self.splat(0.0));
            return self.reduce(products.iter().fold(start, |sum, &[a, b]| self.add(sum, self.mul(a, b))));
        }
        let (mut high, mut low) = (self.splat(ACCUMULATOR), self.splat(0.0));
        for (i, &[tight, other]) in products.iter().enumerate() {
            let next = simd.mul_add_f64s(tight, other, high);
            let rest = simd.mul_add_f64s(tight, other, self.sub(high, next));
            (high, low) = (next, if i == 0 { rest } else { self.add(low, rest) });
        }
        if let Some(addend) = addend {
            low = self.add(low, addend);
        }
        let high = self.sub(high, self.splat(ACCUMULATOR));
        let quotient = self.sub(simd.mul_add_f64s(self.add(high, low), self.reciprocal, self.rounder), self.rounder);
        self.add(simd.negate_mul_add_f64s(quotient, self.modulus, high), low)
    }
}

/// `target = scale * target + sum of factor * source`, all tight, with at most three products.
/// The sources are at least as long as the target.
pub(super) struct Accumulate<'a, const N: usize> {
    pub field: Field,
    pub target: &'a mut [f64],
    pub scale: f64,
    pub terms: [(f64, &'a [f64]); N],
}

impl<const N: usize> WithSimd for Accumulate<'_, N> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let lanes = Lanes::new(simd, self.field);
        let (length, unscaled, scale) = (self.target.len(), self.scale == 1.0, lanes.splat(self.scale));
        let (body, tail) = S::as_mut_simd_f64s(self.target);
        let mut sources = [(scale, &[][..], &[][..]); N];
        for (source, (factor, values)) in sources.iter_mut().zip(self.terms) {
            let (whole, rest) = S::as_simd_f64s(&values[..length]);
            *source = (lanes.splat(factor), &whole[..body.len()], rest);
        }
        for (i, value) in body.iter_mut().enumerate() {
            let mut sum = if unscaled { *value } else { lanes.mul(scale, *value) };
            for (factor, source, _) in sources {
                sum = lanes.add(sum, lanes.mul(factor, source[i]));
            }
            *value = lanes.reduce(sum);
        }
        if !tail.is_empty() {
            let mut sum = lanes.mul(scale, simd.partial_load_f64s(tail));
            for (factor, _, source) in sources {
                sum = lanes.add(sum, lanes.mul(factor, simd.partial_load_f64s(source)));
            }
            simd.partial_store_f64s(tail, lanes.reduce(sum));
        }
    }
}

/// See [`PolyRing::pointwise`](super::PolyRing::pointwise).
pub(super) struct Pointwise<'a, const N: usize> {
    pub field: Field,
    pub products: [[&'a [f64]; 2]; N],
}

impl<const N: usize> WithSimd for Pointwise<'_, N> {
    type Output = Vec<f64>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let (lanes, length) = (Lanes::new(simd, self.field), self.products[0][0].len());
        let mut sums = zeroed(length);
        let (body, tail) = S::as_mut_simd_f64s(&mut sums);
        for [a, b] in self.products {
            let ((a, a_tail), (b, b_tail)) = (S::as_simd_f64s(&a[..length]), S::as_simd_f64s(&b[..length]));
            for ((sum, &a), &b) in body.iter_mut().zip(a).zip(b) {
                *sum = lanes.reduce(lanes.add(*sum, lanes.mul(lanes.reduce(a), b)));
            }
            if !tail.is_empty() {
                let product = lanes.mul(lanes.reduce(simd.partial_load_f64s(a_tail)), simd.partial_load_f64s(b_tail));
                simd.partial_store_f64s(tail, lanes.reduce(lanes.add(simd.partial_load_f64s(tail), product)));
            }
        }
        sums
    }
}
