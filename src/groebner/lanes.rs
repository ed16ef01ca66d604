//! Eight prime fields at once, one in each lane.

use pulp::{Simd, WithSimd};

use crate::context::Kernel;
use crate::modular::{Field, ROUNDER, load, store};

/// The same on every kernel, so that all processors use the same primes.
pub(super) const WIDTH: usize = 8;

const MODULUS_BITS: u32 = 50;

/// Products added up before a reduction: with the sum so far, they stay below `4p`.
const SUMMANDS: usize = 4;

/// One residue for each lane. Invariant: each is an integer of at most `0.7 p`, so only the double 0 is zero.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(align(64))]
pub(super) struct Pack(pub [f64; WIDTH]);

impl Pack {
    pub const ZERO: Self = Self([0.0; WIDTH]);
    pub const ONE: Self = Self([1.0; WIDTH]);

    /// Of an integer that is a residue in every lane, as one up to 2^48 is.
    pub fn small(value: f64) -> Self {
        Self([value; WIDTH])
    }

    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |bits, value| bits | value.to_bits()) << 1 == 0
    }

    #[inline(always)]
    pub fn negated(self) -> Self {
        Self(self.0.map(|value| -value))
    }
}

/// A residue for each lane, or one for all.
pub(super) trait Operand: Copy {
    fn vector<S: Simd>(&self, simd: S, first: usize) -> S::f64s;
}

impl Operand for Pack {
    #[inline(always)]
    fn vector<S: Simd>(&self, _: S, first: usize) -> S::f64s {
        load::<S>(&self.0, first)
    }
}

impl Operand for f64 {
    #[inline(always)]
    fn vector<S: Simd>(&self, simd: S, _: usize) -> S::f64s {
        simd.splat_f64s(*self)
    }
}

/// The fields, and the kernel that computes in them.
#[derive(Clone, Copy)]
pub(super) struct Lanes {
    pub fields: [Field; WIDTH],
    kernel: Kernel,
    moduli: Pack,
    reciprocals: Pack,
}

impl Lanes {
    pub fn new(kernel: Kernel, fields: [Field; WIDTH]) -> Self {
        let moduli = fields.map(|field| field.modulus() as f64);
        Self { fields, kernel, moduli: Pack(moduli), reciprocals: Pack(moduli.map(f64::recip)) }
    }

    #[inline(always)]
    fn run(&self, job: impl Job) {
        self.kernel.run(EachVector { lanes: self, job });
    }

    /// `target += factor * source`, as far as the shorter reaches.
    pub fn add_multiple(&self, target: &mut [Pack], factor: Pack, source: &[Pack]) {
        if !factor.is_zero() {
            self.run(AddMultiple { target, factor, source });
        }
    }

    /// Subtracts from `target` the multiple of a monic sparse row that clears the row's first column.
    #[inline]
    pub fn eliminate(&self, target: &mut [Pack], columns: &[u32], values: &[impl Operand]) {
        let factor = std::mem::take(&mut target[columns[0] as usize]).negated();
        self.run(AddSparseMultiple { target, factor, columns: &columns[1..], values: &values[1..] });
    }

    /// As far as the shorter reaches.
    #[inline]
    pub fn dot(&self, left: &[Pack], right: &[impl Operand]) -> Pack {
        let (mut sum, length) = (Pack::ZERO, left.len().min(right.len()));
        self.run(Dot { sum: &mut sum, left: &left[..length], right: &right[..length] });
        sum
    }

    pub fn product(&self, a: Pack, b: Pack) -> Pack {
        self.dot(&[a], &[b])
    }

    /// Zero where `value` is.
    pub fn inverse(&self, mut value: Pack) -> Pack {
        self.run(Invert(&mut value));
        value
    }
}

/// The lanes that one vector of the kernel holds, from `first` on.
#[derive(Clone, Copy)]
struct Vector<'a, S: Simd> {
    simd: S,
    first: usize,
    fields: &'a [Field; WIDTH],
    modulus: S::f64s,
    reciprocal: S::f64s,
}

impl<S: Simd> Vector<'_, S> {
    #[inline(always)]
    fn get(self, operand: &impl Operand) -> S::f64s {
        operand.vector(self.simd, self.first)
    }

    #[inline(always)]
    fn set(self, pack: &mut Pack, value: S::f64s) {
        store::<S>(&mut pack.0, self.first, value);
    }

    /// `value` less the multiple of the modulus nearest to `guide`.
    #[inline(always)]
    fn less_multiple(self, value: S::f64s, guide: S::f64s) -> S::f64s {
        let (simd, rounder) = (self.simd, self.simd.splat_f64s(ROUNDER));
        let quotient = simd.sub_f64s(simd.mul_add_f64s(guide, self.reciprocal, rounder), rounder);
        simd.negate_mul_add_f64s(quotient, self.modulus, value)
    }

    /// Of an integer up to `4p`.
    #[inline(always)]
    fn reduce(self, value: S::f64s) -> S::f64s {
        if S::F64_LANES == 1 {
            return self.simd.splat_f64s(self.fields[self.first].reduce(self.simd.reduce_sum_f64s(value)));
        }
        self.less_multiple(value, value)
    }

    /// The product is `high + low` exactly, and `high` less the multiple is an integer below 2^53, so is exact.
    #[inline(always)]
    fn mul(self, a: S::f64s, b: S::f64s) -> S::f64s {
        let simd = self.simd;
        if S::F64_LANES == 1 {
            return simd.splat_f64s(self.fields[self.first].mul(simd.reduce_sum_f64s(a), simd.reduce_sum_f64s(b)));
        }
        let high = simd.mul_f64s(a, b);
        simd.sub_f64s(self.less_multiple(high, high), simd.negate_mul_add_f64s(a, b, high))
    }

    /// `a b + c`. The quotient is off by three roundings of at most `0.49 p / 2^53 < 0.062` each, so the result is
    /// below `0.7 p` again.
    #[inline(always)]
    fn mul_add(self, a: S::f64s, b: S::f64s, c: S::f64s) -> S::f64s {
        let simd = self.simd;
        if S::F64_LANES == 1 {
            return self.reduce(simd.add_f64s(self.mul(a, b), c));
        }
        let high = simd.mul_f64s(a, b);
        let rest = simd.sub_f64s(c, simd.negate_mul_add_f64s(a, b, high));
        simd.add_f64s(self.less_multiple(high, simd.add_f64s(high, c)), rest)
    }
}

/// A loop over packs, which is run once for each vector of a pack.
trait Job {
    fn run<S: Simd>(&mut self, vector: Vector<S>);
}

struct EachVector<'a, J> {
    lanes: &'a Lanes,
    job: J,
}

impl<J: Job> WithSimd for EachVector<'_, J> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let Lanes { fields, moduli, reciprocals, .. } = self.lanes;
        for part in 0..WIDTH / S::F64_LANES {
            let first = part * S::F64_LANES;
            let (modulus, reciprocal) = (moduli.vector(simd, first), reciprocals.vector(simd, first));
            self.job.run(Vector { simd, first, fields, modulus, reciprocal });
        }
    }
}

struct AddMultiple<'a> {
    target: &'a mut [Pack],
    factor: Pack,
    source: &'a [Pack],
}

impl Job for AddMultiple<'_> {
    #[inline(always)]
    fn run<S: Simd>(&mut self, vector: Vector<S>) {
        let factor = vector.get(&self.factor);
        for (entry, value) in self.target.iter_mut().zip(self.source) {
            vector.set(entry, vector.mul_add(factor, vector.get(value), vector.get(entry)));
        }
    }
}

struct AddSparseMultiple<'a, V> {
    target: &'a mut [Pack],
    factor: Pack,
    columns: &'a [u32],
    values: &'a [V],
}

impl<V: Operand> Job for AddSparseMultiple<'_, V> {
    #[inline(always)]
    fn run<S: Simd>(&mut self, vector: Vector<S>) {
        let (factor, target) = (vector.get(&self.factor), &mut *self.target);
        for (&column, value) in self.columns.iter().zip(self.values) {
            let entry = &mut target[column as usize];
            vector.set(entry, vector.mul_add(factor, vector.get(value), vector.get(entry)));
        }
    }
}

struct Dot<'a, V> {
    sum: &'a mut Pack,
    left: &'a [Pack],
    right: &'a [V],
}

impl<V: Operand> Job for Dot<'_, V> {
    #[inline(always)]
    fn run<S: Simd>(&mut self, vector: Vector<S>) {
        let (simd, zero) = (vector.simd, vector.get(&0.0));
        let ((left, left_rest), (right, right_rest)) = (self.left.as_chunks::<SUMMANDS>(), self.right.as_chunks());
        let mut sum = zero;
        for (a, b) in left_rest.iter().zip(right_rest) {
            sum = simd.add_f64s(sum, vector.mul(vector.get(a), vector.get(b)));
        }
        sum = vector.reduce(sum);
        for (a, b) in left.iter().zip::<&[[V; SUMMANDS]]>(right) {
            let mut group = vector.mul(vector.get(&a[0]), vector.get(&b[0]));
            for i in 1..SUMMANDS {
                group = simd.add_f64s(group, vector.mul(vector.get(&a[i]), vector.get(&b[i])));
            }
            sum = vector.reduce(simd.add_f64s(sum, group));
        }
        vector.set(self.sum, sum);
    }
}

struct Invert<'a>(&'a mut Pack);

impl Job for Invert<'_> {
    /// Fermat's power `p - 2`, whose bits differ from lane to lane.
    #[inline(always)]
    fn run<S: Simd>(&mut self, vector: Vector<S>) {
        let (simd, one, rounder) = (vector.simd, vector.get(&1.0), vector.get(&ROUNDER));
        let (mut power, mut square) = (one, vector.get(&*self.0));
        let mut exponent = simd.sub_f64s(vector.modulus, vector.get(&2.0));
        for _ in 0..MODULUS_BITS {
            // Half an integer, less a quarter, rounds to the floor of that half.
            let lowered = simd.sub_f64s(simd.mul_f64s(exponent, vector.get(&0.5)), vector.get(&0.25));
            let half = simd.sub_f64s(simd.add_f64s(lowered, rounder), rounder);
            let bit = simd.sub_f64s(exponent, simd.add_f64s(half, half));
            power = vector.mul(power, simd.add_f64s(simd.mul_f64s(bit, square), simd.sub_f64s(one, bit)));
            (square, exponent) = (vector.mul(square, square), half);
        }
        vector.set(self.0, power);
    }
}
