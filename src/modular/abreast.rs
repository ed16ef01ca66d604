//! One prime field, several vectors at a time. A chain of dependent products leaves the processor mostly idle, and
//! independent chains side by side fill it.

use pulp::Simd;

use super::lanes::{Lanes, MOST_LANES, load, store};

pub(super) const ABREAST: usize = 4;

pub(super) type Wide<S> = [<S as Simd>::f64s; ABREAST];

/// [`Lanes`] on each vector.
#[derive(Clone, Copy)]
pub(super) struct Abreast<S: Simd>(pub Lanes<S>);

/// A loop, since a closure might not be inlined into the kernel.
macro_rules! for_each_vector {
    ($wide:ident, $i:ident => $value:expr) => {{
        let mut result = $wide;
        for $i in 0..ABREAST {
            result[$i] = $value;
        }
        result
    }};
}

impl<S: Simd> Abreast<S> {
    #[inline(always)]
    pub fn splat(self, value: f64) -> Wide<S> {
        [self.0.splat(value); ABREAST]
    }

    #[inline(always)]
    pub fn negated(self, a: Wide<S>) -> Wide<S> {
        for_each_vector!(a, i => self.0.sub(self.0.splat(0.0), a[i]))
    }

    #[inline(always)]
    pub fn reduce(self, a: Wide<S>) -> Wide<S> {
        for_each_vector!(a, i => self.0.reduce(a[i]))
    }

    #[inline(always)]
    pub fn mul_tight(self, tight: Wide<S>, loose: Wide<S>) -> Wide<S> {
        for_each_vector!(tight, i => self.0.mul_tight(tight[i], loose[i]))
    }

    /// See [`Lanes::dot`].
    #[inline(always)]
    pub fn dot2(self, [a, b]: [&Wide<S>; 2], [c, d]: [&Wide<S>; 2]) -> Wide<S> {
        let first = *a;
        for_each_vector!(first, i => self.0.dot([[a[i], b[i]], [c[i], d[i]]], None))
    }

    #[inline(always)]
    pub fn dot3(self, [a, b]: [&Wide<S>; 2], [c, d]: [&Wide<S>; 2], [e, f]: [&Wide<S>; 2]) -> Wide<S> {
        let first = *a;
        for_each_vector!(first, i => self.0.dot([[a[i], b[i]], [c[i], d[i]], [e[i], f[i]]], None))
    }

    /// `factor * base^exponent`, all tight.
    #[inline(always)]
    pub fn times_power(self, mut factor: Wide<S>, base: Wide<S>, exponent: usize) -> Wide<S> {
        for _ in 0..exponent {
            factor = self.mul_tight(factor, base);
        }
        factor
    }

    /// Whether tight elements are zero; `None` if only some are.
    #[inline(always)]
    pub fn are_zero(self, tight: Wide<S>) -> Option<bool> {
        let simd = self.0.simd;
        let (mut least, mut most) = (simd.abs_f64s(tight[0]), simd.abs_f64s(tight[0]));
        for &vector in &tight[1..] {
            (least, most) = (simd.min_f64s(least, simd.abs_f64s(vector)), simd.max_f64s(most, simd.abs_f64s(vector)));
        }
        if simd.reduce_min_f64s(least) != 0.0 {
            Some(false)
        } else {
            (simd.reduce_max_f64s(most) == 0.0).then_some(true)
        }
    }

    /// Of nonzero tight elements, with one inversion in all.
    #[inline(always)]
    pub fn inverse(self, tight: Wide<S>) -> Wide<S> {
        let (lanes, mut result, mut product) = (self.0, tight, self.0.splat(1.0));
        for i in 0..ABREAST {
            (result[i], product) = (product, lanes.mul_tight(tight[i], product));
        }
        let mut scalars = [0.0; MOST_LANES];
        store::<S>(&mut scalars, 0, product);
        lanes.field.invert_all(&mut scalars[..S::F64_LANES]);
        let mut inverse = load::<S>(&scalars, 0);
        for i in (0..ABREAST).rev() {
            (result[i], inverse) = (lanes.mul_tight(result[i], inverse), lanes.mul_tight(tight[i], inverse));
        }
        result
    }
}
