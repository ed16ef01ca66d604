//! Integers in a form that reduces quickly modulo eight primes at once.

use rug::Integer;

use super::lanes::{Lanes, Pack};

/// A digit is then a residue as it stands.
const DIGIT_BITS: usize = 48;

/// A list of integers, each as signed digits from the lowest up.
#[derive(Default)]
pub(super) struct Digits {
    digits: Vec<f64>,
    ends: Vec<usize>,
    longest: usize,
}

impl Digits {
    pub fn new<'a>(integers: impl IntoIterator<Item = &'a Integer>) -> Self {
        let mut list = Self::default();
        for integer in integers {
            let (limbs, sign) = (integer.as_limbs(), if integer.is_negative() { -1.0 } else { 1.0 });
            let limb = |i: usize| limbs.get(i).map_or(0, |&limb| u128::from(limb));
            let count = (64 * limbs.len()).div_ceil(DIGIT_BITS);
            for bit in (0..count).map(|i| i * DIGIT_BITS) {
                let window = (limb(bit / 64) | limb(bit / 64 + 1) << 64) >> (bit % 64);
                list.digits.push(sign * (window as i64 & ((1 << DIGIT_BITS) - 1)) as f64);
            }
            list.ends.push(list.digits.len());
            list.longest = list.longest.max(count);
        }
        list
    }

    pub fn residues(&self, lanes: &Lanes) -> Vec<Pack> {
        let (radix, mut powers) = (Pack::small((1u64 << DIGIT_BITS) as f64), vec![Pack::ONE]);
        for i in 1..self.longest {
            powers.push(lanes.product(powers[i - 1], radix));
        }
        let (mut residues, mut start) = (Vec::with_capacity(self.ends.len()), 0);
        for &end in &self.ends {
            residues.push(lanes.dot(&powers, &self.digits[start..end]));
            start = end;
        }
        residues
    }
}
