//! Vector kernels on tensors of Bernstein coefficients. No kernel fuses or reorders a sum, so all give the same bits.
//!
//! A pass works along the outermost axis and writes it innermost, so n passes visit every axis in turn.

use pulp::{Simd, WithSimd};

use crate::context::Kernel;
use crate::modular::{load, store};
use crate::number::power_of_two;

/// The widest vector.
pub(super) const LANES: usize = 8;

/// A block of tensors, each `stride` long: `rows * columns` entries, then copies of its first up to a whole vector.
/// The block ends with one more vector of finite slack.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub tensors: usize,
    pub stride: usize,
    pub rows: usize,
    pub columns: usize,
}

impl Shape {
    /// Writes a strip of columns, held one vector a row, as rows of the target.
    #[inline(always)]
    fn scatter<S: Simd>(self, strip: &[f64], first: usize, target: &mut [f64]) {
        let count = S::F64_LANES.min(self.columns - first);
        for (lane, line) in target[first * self.rows..][..count * self.rows].chunks_exact_mut(self.rows).enumerate() {
            for (value, row) in line.iter_mut().zip(strip.chunks_exact(S::F64_LANES)) {
                *value = row[lane];
            }
        }
    }

    #[inline(always)]
    fn pad(self, tensor: &mut [f64]) {
        let first = tensor[0];
        tensor[self.rows * self.columns..self.stride].fill(first);
    }
}

/// De Casteljau's subdivision at 1/2. A value takes at most `rows - 1` roundings; the scaling is exact.
pub(super) struct Halve<'a> {
    pub shape: Shape,
    pub source: &'a [f64],
    pub halves: [&'a mut [f64]; 2],
    pub scratch: &'a mut [f64],
}

impl Halve<'_> {
    pub fn run(self, kernel: Kernel) {
        match (self.shape.rows, self.shape.columns) {
            (2, ..=LANES) => self.unrolled::<2>(),
            (3, ..=LANES) => self.unrolled::<3>(),
            (4, ..=LANES) => self.unrolled::<4>(),
            _ => kernel.run(self),
        }
    }

    /// The same sums, one column at a time: on a tiny tensor, moving data through vectors costs more than they save.
    fn unrolled<const ROWS: usize>(self) {
        let Self { shape, source, halves: [left, right], .. } = self;
        let tensors = left.chunks_exact_mut(shape.stride).zip(right.chunks_exact_mut(shape.stride));
        for ((left, right), source) in tensors.zip(source.chunks_exact(shape.stride)).take(shape.tensors) {
            let lines = left.as_chunks_mut::<ROWS>().0.iter_mut().zip(right.as_chunks_mut::<ROWS>().0);
            for (column, (left, right)) in lines.take(shape.columns).enumerate() {
                let mut table: [f64; ROWS] = std::array::from_fn(|row| source[row * shape.columns + column]);
                for (level, head) in left.iter_mut().enumerate() {
                    let (last, scale) = (ROWS - 1 - level, power_of_two(-(level as i64)));
                    (*head, right[last]) = (table[0] * scale, table[last] * scale);
                    (0..last).for_each(|i| table[i] += table[i + 1]);
                }
            }
            shape.pad(left);
            shape.pad(right);
        }
    }
}

impl WithSimd for Halve<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { shape, source, halves: [left, right], scratch } = self;
        let (left_strip, right_strip) =
            scratch[..2 * shape.rows * S::F64_LANES].split_at_mut(shape.rows * S::F64_LANES);
        for start in (0..shape.tensors).map(|tensor| tensor * shape.stride) {
            for first in (0..shape.columns).step_by(S::F64_LANES) {
                let (firsts, table) = (S::as_mut_simd_f64s(left_strip).0, S::as_mut_simd_f64s(right_strip).0);
                for (row, value) in table.iter_mut().enumerate() {
                    *value = load::<S>(source, start + row * shape.columns + first);
                }
                for (level, head) in firsts.iter_mut().enumerate() {
                    let (live, scale) =
                        (&mut table[..shape.rows - level], simd.splat_f64s(power_of_two(-(level as i64))));
                    let mut current = live[0];
                    *head = simd.mul_f64s(current, scale);
                    for i in 1..live.len() {
                        let next = live[i];
                        live[i - 1] = simd.add_f64s(current, next);
                        current = next;
                    }
                    live[live.len() - 1] = simd.mul_f64s(current, scale);
                }
                shape.scatter::<S>(left_strip, first, &mut left[start..]);
                shape.scatter::<S>(right_strip, first, &mut right[start..]);
            }
            shape.pad(&mut left[start..]);
            shape.pad(&mut right[start..]);
        }
    }
}

/// From powers of t to the Bernstein basis on `ends`, by Horner's rule: multiplying by t raises the degree to m with
/// `b_i <- ((m - i) lower b_i + i upper b_(i-1)) / m`. A step costs a term at most six roundings.
pub(super) struct ToBernstein<'a> {
    pub shape: Shape,
    pub ends: [f64; 2],
    pub source: &'a [f64],
    pub target: &'a mut [f64],
    pub scratch: &'a mut [f64],
}

impl WithSimd for ToBernstein<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { shape, ends, source, target, scratch } = self;
        let (strip, zero) = (&mut scratch[..shape.rows * S::F64_LANES], simd.splat_f64s(0.0));
        for start in (0..shape.tensors).map(|tensor| tensor * shape.stride) {
            for first in (0..shape.columns).step_by(S::F64_LANES) {
                let table = S::as_mut_simd_f64s(strip).0;
                for m in 0..shape.rows {
                    let coefficient = load::<S>(source, start + (shape.rows - 1 - m) * shape.columns + first);
                    let [lower, upper] = ends.map(|end| end / m.max(1) as f64);
                    let mut previous = zero;
                    table[m] = zero;
                    for (i, value) in table[..=m].iter_mut().enumerate() {
                        let kept = simd.mul_f64s(simd.splat_f64s((m - i) as i32 as f64 * lower), *value);
                        let moved = simd.mul_f64s(simd.splat_f64s(i as i32 as f64 * upper), previous);
                        previous = std::mem::replace(value, simd.add_f64s(coefficient, simd.add_f64s(kept, moved)));
                    }
                }
                shape.scatter::<S>(strip, first, &mut target[start..]);
            }
            shape.pad(&mut target[start..]);
        }
    }
}

/// The least and the greatest entry of each tensor.
pub(super) struct Ranges<'a, const N: usize> {
    pub stride: usize,
    pub source: &'a [f64],
    pub errors: &'a [f64; N],
}

/// Whether a range, widened by its error, misses zero.
#[inline(always)]
fn clears([least, greatest]: [f64; 2], error: f64) -> bool {
    least > error || greatest < -error
}

impl<const N: usize> WithSimd for Ranges<'_, N> {
    /// `None` if some tensor has a constant sign.
    type Output = Option<[[f64; 2]; N]>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let mut ranges = [[0.0; 2]; N];
        for (i, range) in ranges.iter_mut().enumerate() {
            let values = S::as_simd_f64s(&self.source[i * self.stride..][..self.stride]).0;
            let (mut least, mut greatest) = (values[0], values[0]);
            for &value in values {
                (least, greatest) = (simd.min_f64s(least, value), simd.max_f64s(greatest, value));
            }
            *range = [simd.reduce_min_f64s(least), simd.reduce_max_f64s(greatest)];
            if clears(*range, self.errors[i]) {
                return None;
            }
        }
        Some(ranges)
    }
}

/// Writes the combinations `weights * source`, and returns their ranges like [`Ranges`].
pub(super) struct Combine<'a, const N: usize> {
    pub stride: usize,
    pub source: &'a [f64],
    pub weights: &'a [[f64; N]; N],
    pub errors: &'a [f64; N],
    pub target: &'a mut [f64],
}

impl<const N: usize> WithSimd for Combine<'_, N> {
    type Output = Option<[[f64; 2]; N]>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Self { stride, source, weights, errors, target } = self;
        for (i, row) in weights.iter().enumerate() {
            for at in (0..stride).step_by(S::F64_LANES) {
                let mut sum = simd.splat_f64s(0.0);
                for (k, &weight) in row.iter().enumerate() {
                    sum =
                        simd.add_f64s(sum, simd.mul_f64s(simd.splat_f64s(weight), load::<S>(source, k * stride + at)));
                }
                store::<S>(target, i * stride + at, sum);
            }
        }
        Ranges { stride, source: target, errors }.with_simd(simd)
    }
}
