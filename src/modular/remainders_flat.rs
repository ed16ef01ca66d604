//! Chinese remaindering as one matrix product: the digits of the primes' cofactors times the weighted residues.

use pulp::{Simd, WithSimd};
use rug::integer::Order;
use rug::{Assign, Integer};

use super::digit_matrix::{DIGIT_BITS, DigitMatrix, Sums, Tile, places, set_digits};
use super::field::{Field, ROUNDER};
use super::lanes::{Lanes, MOST_LANES, load, store, zeroed};
use crate::context::{Context, Kernel};
use crate::error::Result;

/// Some of the primes.
pub(super) struct FlatRemainders {
    fields: Vec<Field>,
    /// The inverse of the product of all other primes, here or elsewhere.
    weights: Vec<f64>,
    /// A column for each cofactor, and one for the modulus.
    matrix: DigitMatrix,
}

impl FlatRemainders {
    /// `modulus` is the product of these primes, and `outside` is congruent to that of the others.
    pub fn new(context: &Context, fields: &[Field], modulus: &Integer, outside: &Integer) -> Result<Self> {
        let (mut matrix, mut digits) = (DigitMatrix::new(places(modulus), fields.len() + 1), Vec::new());
        let mut weights = Vec::with_capacity(fields.len());
        let (mut cofactor, mut prime) = (Integer::new(), Integer::new());
        for (i, field) in fields.iter().enumerate() {
            context.check()?;
            prime.assign(field.modulus());
            cofactor.assign(modulus.div_exact_ref(&prime));
            set_digits(&mut digits, &cofactor);
            matrix.set_column(i, digits.iter().copied());
            let mut residue = |value: &Integer| {
                prime.assign(value % field.modulus());
                field.of_word(prime.to_u64_wrapping())
            };
            weights.push(field.inverse(field.mul(residue(&cofactor), residue(outside))));
        }
        set_digits(&mut digits, modulus);
        matrix.set_column(fields.len(), digits.into_iter());
        Ok(Self { fields: fields.to_vec(), weights, matrix })
    }

    /// For each of the first `count` lanes of the tight residues, the sum of `weight * residue * cofactor`, less a
    /// multiple of the modulus that leaves about half of it at most.
    pub fn combine(&self, kernel: Kernel, residues: &[Tile], count: usize) -> Vec<Integer> {
        let sums = self.matrix.times(kernel, &kernel.run(Weigh(self, residues)));
        let mut limbs = Vec::with_capacity(sums.len() + 2);
        (0..count).map(|lane| to_integer(&sums, lane, &mut limbs)).collect()
    }
}

/// The weighted residues, and then minus the nearest integer to the sum of their ratios to the primes.
struct Weigh<'a>(&'a FlatRemainders, &'a [Tile]);

impl WithSimd for Weigh<'_> {
    type Output = Vec<Tile>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Self(FlatRemainders { fields, weights, .. }, residues) = self;
        let mut tiles = zeroed::<Tile>(fields.len() + 1);
        for lane in (0..MOST_LANES).step_by(S::F64_LANES) {
            let mut ratios = simd.splat_f64s(0.0);
            for (i, &field) in fields.iter().enumerate() {
                let lanes = Lanes::new(simd, field);
                let weighted = lanes.mul_tight(lanes.splat(weights[i]), load::<S>(&residues[i], lane));
                ratios = lanes.sub(ratios, simd.mul_f64s(weighted, lanes.splat(field.reciprocal)));
                store::<S>(&mut tiles[i], lane, weighted);
            }
            let rounder = simd.splat_f64s(ROUNDER);
            store::<S>(&mut tiles[fields.len()], lane, simd.sub_f64s(simd.add_f64s(ratios, rounder), rounder));
        }
        tiles
    }
}

/// The sum of `sums[i] * 2^(48 i)` in one lane. Four digits fill three limbs, and the rows come in fours.
fn to_integer(sums: &[Sums], lane: usize, limbs: &mut Vec<u64>) -> Integer {
    limbs.clear();
    let mut carry = 0i64;
    for four in sums.as_chunks::<4>().0 {
        let [a, b, c, d] = four.each_ref().map(|sum| {
            let total = carry + sum.low[lane];
            carry = (total >> DIGIT_BITS) + sum.high[lane];
            total as u64 & ((1 << DIGIT_BITS) - 1)
        });
        limbs.extend([a | b << 48, b >> 16 | c << 32, c >> 32 | d << 16]);
    }
    limbs.push(carry as u64);
    if carry < 0 {
        let mut is_carrying = true;
        for limb in limbs.iter_mut() {
            (*limb, is_carrying) = (!*limb).overflowing_add(u64::from(is_carrying));
        }
    }
    let size = Integer::from_digits(limbs, Order::Lsf);
    if carry < 0 { -size } else { size }
}
