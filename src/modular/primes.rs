//! The primes `(3j + 1) 2^22 + 1` below 2^50, from the top down. Each has the roots of unity that transforms need.

use std::sync::atomic::{AtomicU32, Ordering};

use super::field::Field;
use crate::context::Context;
use crate::error::{Error, Result};

/// `2^TWO_ADICITY` divides `p - 1`.
pub(super) const TWO_ADICITY: u32 = 22;

/// Every `p` is 1 modulo 4 and 2 modulo 3, so by reciprocity this is no square.
pub(super) const NON_SQUARE: f64 = 3.0;

/// Every prime used exceeds `2^PRIME_BITS`.
pub(crate) const PRIME_BITS: f64 = 49.0;

/// Of the 3.9 million primes above `2^PRIME_BITS`, these are handed out.
const MOST_PRIMES: usize = 3_000_000;

/// The multipliers `(p - 1) / 2^22` found so far; 0 until found. Static, so nothing is left to free.
static FOUND: [AtomicU32; 1 << 14] = [const { AtomicU32::new(0) }; 1 << 14];

/// The same sequence on every run.
pub(crate) struct Primes {
    index: usize,
    multiplier: u32,
}

impl Default for Primes {
    fn default() -> Self {
        Self { index: 0, multiplier: 1 << (50 - TWO_ADICITY) }
    }
}

impl Primes {
    pub fn take_one(&mut self) -> Field {
        let slot = FOUND.get(self.index);
        self.index += 1;
        match slot.map_or(0, |slot| slot.load(Ordering::Relaxed)) {
            0 => {
                self.multiplier -= 3;
                while !gives_prime(self.multiplier) {
                    self.multiplier -= 3;
                }
                slot.inspect(|slot| slot.store(self.multiplier, Ordering::Relaxed));
            }
            known => self.multiplier = known,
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

fn candidate(multiplier: u32) -> u64 {
    (u64::from(multiplier) << TWO_ADICITY) + 1
}

/// If `3^((n - 1) / 2) = -1`, every prime factor of `n` is 1 modulo `2^22`, so `n < 2^50` has at most two. Were they
/// `a 2^22 + 1` and `b 2^22 + 1`, the digits of the multiplier in base `2^22` would be `a b` and `a + b`, and their
/// discriminant a square. So this is a proof.
fn gives_prime(multiplier: u32) -> bool {
    const SMALL: [u64; 16] = [5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61];
    let number = candidate(multiplier);
    if SMALL.iter().any(|&small| number.is_multiple_of(small)) {
        return false;
    }
    let (product, sum) = (u64::from(multiplier) >> TWO_ADICITY, u64::from(multiplier) % (1 << TWO_ADICITY));
    let splits = (sum * sum).checked_sub(4 * product).is_some_and(|square| square.isqrt().pow(2) == square);
    Field::new(number).pow(NON_SQUARE, number / 2) == -1.0 && !splits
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
