//! Vectors of fixed-point numbers, stored limb by limb so that de Casteljau's additions vectorise.

use pulp::{Simd, WithSimd};
use rug::Integer;

use crate::context::Context;
use crate::error::Result;
use crate::number::{bit_length, power_of_two};

const RADIX_BITS: usize = 48;
const MASK: i64 = (1 << RADIX_BITS) - 1;

/// Rows of additions that fit above the radix before carries must move.
const ROWS_PER_CARRY: usize = 14;

/// `length` integers, as planes of limbs from the least significant up.
/// Invariant: the top limbs lie in `[-2^48, 2^48]`, and the others in `[0, 2^48)`.
#[derive(Clone)]
pub(super) struct Limbs {
    length: usize,
    planes: Vec<i64>,
}

impl Limbs {
    pub fn new(context: &Context, values: &[Integer]) -> Result<Self> {
        let count = values.iter().map(bit_length).max().unwrap_or(0) as usize / RADIX_BITS + 1;
        context.reserve_integers(values.len() as f64, 64.0 * 16.0 * count as f64)?;
        let mut planes = vec![0; count * values.len()];
        for (i, value) in values.iter().enumerate() {
            let word = |k: usize| u128::from(value.as_limbs().get(k).copied().unwrap_or(0));
            for plane in 0..count {
                let (k, offset) = (plane * RADIX_BITS / 64, plane * RADIX_BITS % 64);
                let limb = ((word(k + 1) << 64 | word(k)) >> offset) as i64 & MASK;
                planes[plane * values.len() + i] = if value.is_negative() { -limb } else { limb };
            }
        }
        let mut limbs = Self { length: values.len(), planes };
        limbs.carry_and_shift(values.len(), 0);
        Ok(limbs)
    }

    pub fn to_integers(&self) -> Vec<Integer> {
        let value = |i: usize| {
            let limbs = self.planes.chunks_exact(self.length).rev();
            limbs.fold(Integer::with_capacity(self.planes.len() / self.length * 64), |sum, plane| {
                (sum << RADIX_BITS) + plane[i]
            })
        };
        (0..self.length).map(value).collect()
    }

    /// The values within a relative `2^-40`, exactly if below `2^53`, and infinite beyond the doubles.
    pub fn to_doubles(&self) -> Vec<f64> {
        self.leading_doubles(usize::MAX)
    }

    /// The values in a common unit, from as many leading limbs as doubles have the range for.
    pub fn to_scaled_doubles(&self) -> Vec<f64> {
        self.leading_doubles(16)
    }

    fn leading_doubles(&self, planes: usize) -> Vec<f64> {
        let mut values = vec![0.0; self.length];
        for plane in self.planes.chunks_exact(self.length).rev().take(planes) {
            for (value, &limb) in values.iter_mut().zip(plane) {
                *value = *value * power_of_two(RADIX_BITS as i64) + limb as f64;
            }
        }
        values
    }

    /// Restores the invariant on the first `count` values, and divides them by `2^shift`, rounding down.
    #[inline(always)]
    fn carry_and_shift(&mut self, count: usize, shift: usize) {
        let mut planes = self.planes.chunks_exact_mut(self.length);
        let Some(mut lower) = planes.next() else { return };
        for upper in planes {
            for (low, high) in lower[..count].iter_mut().zip(&mut upper[..count]) {
                *high += *low >> RADIX_BITS;
                *low = (*low & MASK) >> shift | (*high << (RADIX_BITS - shift)) & MASK;
            }
            lower = upper;
        }
        lower[..count].iter_mut().for_each(|top| *top >>= shift);
    }

    /// Folds away top limbs that hold nothing but signs.
    fn shrink(&mut self) {
        while self.planes.len() > self.length {
            let split = self.planes.len() - self.length;
            let (rest, top) = self.planes.split_at_mut(split);
            if top.iter().any(|&limb| limb != 0 && limb != -1) {
                return;
            }
            rest[split - self.length..].iter_mut().zip(top).for_each(|(low, high)| *low += *high << RADIX_BITS);
            self.planes.truncate(split);
        }
    }

    /// The most by which `halves` lowers a value: one unit for each division.
    pub fn rounding_error(&self) -> f64 {
        (self.length / ROWS_PER_CARRY + 2) as f64
    }

    /// De Casteljau's subdivision at 1/2: the Bernstein coefficients of the left and of the right half.
    pub fn halves(self, context: &Context) -> Result<[Self; 2]> {
        let mut halves = context.kernel().run(Halves(context, self))?;
        halves.iter_mut().for_each(Self::shrink);
        Ok(halves)
    }
}

struct Halves<'a>(&'a Context, Limbs);

impl WithSimd for Halves<'_> {
    type Output = Result<[Limbs; 2]>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) -> Self::Output {
        let Self(context, mut table) = self;
        let length = table.length;
        let (mut left, mut right) = (table.clone(), table.clone());
        for start in (0..length).step_by(ROWS_PER_CARRY) {
            let end = length.min(start + ROWS_PER_CARRY);
            for (plane, values) in table.planes.chunks_exact_mut(length).enumerate() {
                context.check()?;
                for row in start..end {
                    // Sums stand for averages, so each entry is brought to the common scale 2^ROWS_PER_CARRY.
                    let (live, padding) = (&mut values[..length - row], ROWS_PER_CARRY - (row - start));
                    left.planes[plane * length + row] = live[0] << padding;
                    right.planes[plane * length + live.len() - 1] = live[live.len() - 1] << padding;
                    for i in 1..live.len() {
                        live[i - 1] = live[i - 1].wrapping_add(live[i]);
                    }
                }
            }
            table.carry_and_shift(length - end, ROWS_PER_CARRY);
        }
        left.carry_and_shift(length, ROWS_PER_CARRY);
        right.carry_and_shift(length, ROWS_PER_CARRY);
        Ok([left, right])
    }
}
