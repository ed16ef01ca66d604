//! The primes `(3j + 1) 2^22 + 1` below 2^50, from the top down. Each has the roots of unity that transforms need.

use std::sync::atomic::{AtomicU32, Ordering};

use super::field::Field;
use crate::context::Context;
use crate::error::{Error, Result};

/// `2^TWO_ADICITY` divides `p - 1`.
pub(super) const TWO_ADICITY: u32 = 22;

/// Every `p` is 1 modulo 4 and 2 modulo 3, so by reciprocity this is no square.
pub(super) const NON_SQUARE: u32 = 3;

/// Every prime used exceeds `2^PRIME_BITS`.
pub(crate) const PRIME_BITS: f64 = 49.0;

/// Of the 3.9 million primes above `2^PRIME_BITS`, these are handed out.
const MOST_PRIMES: usize = 3_000_000;

/// One step above the first multiplier `(p - 1) / 2^22`, and like every other 1 modulo 3.
const CEILING: u32 = 1 << (50 - TWO_ADICITY);

/// The first multipliers, found by the compiler: most calls need no more.
static FIRST: [u32; 96] = {
    let (mut first, mut i) = ([next_multiplier(CEILING); 96], 1);
    while i < first.len() {
        first[i] = next_multiplier(first[i - 1]);
        i += 1;
    }
    first
};

/// Later multipliers; 0 until found. Static, so nothing is left to free.
static FOUND: [AtomicU32; 1 << 14] = [const { AtomicU32::new(0) }; 1 << 14];

/// The same sequence on every run.
#[derive(Default)]
pub(crate) struct Primes {
    index: usize,
    multiplier: u32,
}

impl Primes {
    pub fn take_one(&mut self) -> Field {
        let slot = FOUND.get(self.index);
        let known = FIRST.get(self.index).copied().or_else(|| slot.map(|slot| slot.load(Ordering::Relaxed)));
        self.index += 1;
        if let Some(multiplier @ 1..) = known {
            self.multiplier = multiplier;
        } else {
            self.multiplier = next_multiplier(self.multiplier);
            slot.inspect(|slot| slot.store(self.multiplier, Ordering::Relaxed));
        }
        Field::new(candidate(self.multiplier))
    }

    pub fn take(&mut self, context: &Context, count: usize) -> Result<Vec<Field>> {
        if self.index.saturating_add(count) > MOST_PRIMES {
            return Err(Error::LimitExceeded(format!("this needs more than the {MOST_PRIMES} primes at hand")));
        }
        (0..count).map(|_| context.check().map(|()| self.take_one())).collect()
    }
}

const fn candidate(multiplier: u32) -> u64 {
    ((multiplier as u64) << TWO_ADICITY) + 1
}

const fn next_multiplier(mut multiplier: u32) -> u32 {
    multiplier -= 3;
    while has_small_factor(candidate(multiplier)) || !gives_prime(multiplier) {
        multiplier -= 3;
    }
    multiplier
}

const fn has_small_factor(number: u64) -> bool {
    const SMALL: [u64; 16] = [5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61];
    let mut i = 0;
    while i < SMALL.len() && !number.is_multiple_of(SMALL[i]) {
        i += 1;
    }
    i < SMALL.len()
}

/// If `3^((n - 1) / 2) = -1`, every prime factor of `n` is 1 modulo `2^22`, so `n < 2^50` has at most two. Were they
/// `a 2^22 + 1` and `b 2^22 + 1`, the digits of the multiplier in base `2^22` would be `a b` and `a + b`, and their
/// discriminant a square. So this is a proof.
const fn gives_prime(multiplier: u32) -> bool {
    let (number, mut power, mut bit) = (candidate(multiplier) as u128, 1, 50);
    while bit > 1 {
        bit -= 1;
        power = power * power * if number >> bit & 1 == 1 { NON_SQUARE as u128 } else { 1 } % number;
    }
    let (product, sum) = (multiplier as u64 >> TWO_ADICITY, multiplier as u64 % (1 << TWO_ADICITY));
    let splits = matches!((sum * sum).checked_sub(4 * product), Some(square) if square.isqrt().pow(2) == square);
    power == number - 1 && !splits
}

#[cfg(test)]
mod tests {
    use rug::Integer;
    use rug::integer::IsPrime;

    use super::*;

    #[test]
    fn the_sequence_is_that_of_gmp() {
        let mut primes = Primes::default();
        let candidates = (1..4000).map(|step| (1 << 50) + 1 - step * (3 << TWO_ADICITY));
        for expected in candidates.filter(|&number: &u64| Integer::from(number).is_probably_prime(25) != IsPrime::No) {
            assert_eq!(primes.take_one().modulus(), expected);
        }
    }
}
