//! One prime field, one element at a time.

use rug::Integer;

/// Adding and subtracting this rounds a double below 2^51 to the nearest integer.
pub(crate) const ROUNDER: f64 = 6_755_399_441_055_744.0;

/// The nearest integer to a double below `2^51`. Unlike a cast, this compiles to vector instructions.
#[inline(always)]
pub(super) fn nearest(value: f64) -> i64 {
    (value + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64
}

/// The integers modulo an odd `p < 2^50`, as integer-valued doubles of either sign.
///
/// An element is *tight* if at most `p/2 + 4` in absolute value, and *loose* if at most `3p`. A tight element
/// is zero only as the double 0. Functions return tight elements.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    pub(super) modulus: f64,
    pub(super) reciprocal: f64,
}

impl Field {
    pub fn new(modulus: u64) -> Self {
        Self { modulus: modulus as f64, reciprocal: 1.0 / modulus as f64 }
    }

    pub fn modulus(self) -> u64 {
        self.modulus as i64 as u64
    }

    /// A lower bound on `log2 p`, with slack for the rounding of sums of these.
    pub fn bits(self) -> f64 {
        self.modulus.log2() - 1e-6
    }

    /// Of an integer up to `4p`; every step is exact but the estimate of the quotient.
    #[inline(always)]
    pub fn reduce(self, value: f64) -> f64 {
        value - (value * self.reciprocal + ROUNDER - ROUNDER) * self.modulus
    }

    /// Of a tight and a loose element. The estimated quotient is within 2 of the true one, so the remainder
    /// fits in 64 bits, where wrapping arithmetic finds it.
    #[inline(always)]
    pub fn mul(self, a: f64, b: f64) -> f64 {
        let quotient = nearest(a * b * self.reciprocal);
        let remainder = (a as i64).wrapping_mul(b as i64).wrapping_sub(quotient.wrapping_mul(self.modulus as i64));
        self.reduce(remainder as f64)
    }

    pub fn pow(self, base: f64, exponent: u64) -> f64 {
        let (mut result, mut square, mut rest) = (1.0, base, exponent);
        while rest > 0 {
            if rest & 1 == 1 {
                result = self.mul(result, square);
            }
            square = self.mul(square, square);
            rest >>= 1;
        }
        result
    }

    /// Of a nonzero tight element. Euclid's remainders and cofactors stay below `2p`, so doubles hold them exactly.
    pub fn inverse(self, value: f64) -> f64 {
        let (mut previous, mut current) = ((self.modulus, 0.0), (value, 1.0));
        while current.0 != 0.0 {
            let quotient = previous.0 / current.0 + ROUNDER - ROUNDER;
            (previous, current) = (current, (previous.0 - quotient * current.0, previous.1 - quotient * current.1));
        }
        self.reduce(previous.0 * previous.1)
    }

    /// Inverts a power of two of nonzero tight elements, with one inversion in all.
    pub(super) fn invert_all(self, values: &mut [f64]) {
        let (low, high) = values.split_at_mut(values.len() / 2);
        if low.is_empty() {
            high[0] = self.inverse(high[0]);
            return;
        }
        let mut inverses: Vec<f64> = low.iter().zip(&*high).map(|(&a, &b)| self.mul(a, b)).collect();
        self.invert_all(&mut inverses);
        for ((a, b), inverse) in low.iter_mut().zip(high).zip(inverses) {
            (*a, *b) = (self.mul(inverse, *b), self.mul(inverse, *a));
        }
    }

    /// The representative in `[0, p)` of a tight element.
    pub fn to_word(self, value: f64) -> u64 {
        (if value < 0.0 { value + self.modulus } else { value }) as i64 as u64
    }

    pub fn of_word(self, word: u64) -> f64 {
        self.reduce((word % self.modulus()) as i64 as f64)
    }
}

/// Limbs summed at once: a 64-bit limb times a 50-bit power, 256 times, fits in 128 bits.
const BLOCK: usize = 256;

/// Reduces big integers by dot products with the powers of 2^64.
pub(super) struct Reducer {
    field: Field,
    powers: Vec<u64>,
    radix_48: f64,
    radix_96: f64,
}

impl Reducer {
    /// For integers of up to `limbs` limbs.
    pub fn new(field: Field, limbs: usize) -> Self {
        let radix_48 = field.reduce((1u64 << 48) as f64);
        let (radix, mut power) = (field.mul(radix_48, 65536.0), 1.0);
        let next = |_| {
            let current = field.to_word(power);
            power = field.mul(power, radix);
            current
        };
        let powers = (0..limbs.min(BLOCK + 1)).map(next).collect();
        Self { field, powers, radix_48, radix_96: field.mul(radix_48, radix_48) }
    }

    pub fn reduce(&self, value: &Integer) -> f64 {
        let field = self.field;
        let residue = match *value.as_limbs() {
            [] => 0.0,
            [limb] if limb < 1 << 48 => limb as i64 as f64,
            ref limbs => limbs.chunks(BLOCK).rev().fold(0.0, |above, block| {
                let carried =
                    if above == 0.0 { 0 } else { u128::from(field.to_word(above)) * u128::from(self.powers[BLOCK]) };
                let sum =
                    block.iter().zip(&self.powers).fold(carried, |sum, (&a, &b)| sum + u128::from(a) * u128::from(b));
                let piece = |shift: u32| ((sum >> shift) as i64 & ((1 << 48) - 1)) as f64;
                field.reduce(piece(0) + field.mul(self.radix_48, piece(48)) + field.mul(self.radix_96, piece(96)))
            }),
        };
        if value.is_negative() { -residue } else { residue }
    }
}
