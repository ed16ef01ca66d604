//! The primes below 2^50, from the top down.

use std::sync::atomic::{AtomicU32, Ordering};

use super::Field;
use crate::context::Context;
use crate::error::Result;

const CEILING: u64 = 1 << 50;

/// Every prime used exceeds `2^PRIME_BITS`: over 10^11 primes lie between that and the ceiling.
pub(crate) const PRIME_BITS: f64 = 49.99;

/// Distances below the ceiling of the primes found so far; 0 until found. Static, so nothing is left to free.
static FOUND: [AtomicU32; 1 << 14] = [const { AtomicU32::new(0) }; 1 << 14];

/// The same endless sequence on every run.
#[derive(Default)]
pub(crate) struct Primes {
    index: usize,
    distance: u64,
}

impl Primes {
    pub fn take_one(&mut self) -> Field {
        let slot = FOUND.get(self.index);
        self.index += 1;
        match slot.map_or(0, |slot| slot.load(Ordering::Relaxed)) {
            0 => {
                self.distance = (self.distance + 1) | 1;
                while !is_prime(CEILING - self.distance) {
                    self.distance += 2;
                }
                slot.inspect(|slot| slot.store(self.distance as u32, Ordering::Relaxed));
            }
            known => self.distance = u64::from(known),
        }
        Field::new(CEILING - self.distance)
    }

    pub fn take(&mut self, context: &Context, count: usize) -> Result<Vec<Field>> {
        (0..count).map(|_| context.check().map(|()| self.take_one())).collect()
    }
}

/// For an odd number near the ceiling. No composite below 3.8 * 10^18 passes the strong test to the first nine
/// primes, so this is a proof.
fn is_prime(number: u64) -> bool {
    const SMALL: [u64; 15] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
    if SMALL.iter().any(|&small| number.is_multiple_of(small)) {
        return false;
    }
    let (ring, twos) = (Field::new(number), (number - 1).trailing_zeros());
    SMALL[..9].iter().all(|&base| {
        let first = ring.pow(base as f64, (number - 1) >> twos);
        let squares = std::iter::successors(Some(first), |&power| Some(ring.mul(power, power)));
        first == 1.0 || squares.take(twos as usize).any(|power| power == -1.0)
    })
}

#[cfg(test)]
mod tests {
    use rug::Integer;

    use super::*;

    #[test]
    fn the_sequence_is_that_of_gmp() {
        let (mut primes, mut expected) = (Primes::default(), Integer::from(CEILING));
        for _ in 0..300 {
            expected.prev_prime_mut();
            assert_eq!(primes.take_one().modulus(), expected);
        }
    }
}
