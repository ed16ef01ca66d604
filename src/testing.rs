//! Shared by the unit tests.

use proptest::test_runner::{Config, RngSeed};
use rug::Integer;
use rug::integer::Order;

use crate::context::{Context, Kernel};
use crate::number::Random;
use crate::poly::UniPoly;

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// A dense polynomial whose coefficients have up to `bits` bits; about `percent` of them are nonzero.
pub fn random_poly(random: &mut Random, length: usize, bits: usize, percent: u64) -> UniPoly {
    let coefficient = |_| {
        let words: Vec<u64> = (0..bits.div_ceil(64)).map(|_| random.word()).collect();
        let size = Integer::from_digits(&words, Order::Lsf).keep_bits(bits as u32);
        size * (random.within(1) | 1) * u8::from(random.word() % 100 < percent)
    };
    UniPoly::new((0..length).map(coefficient).collect())
}

/// One context for each kernel that the processor has.
pub fn every_kernel() -> impl Iterator<Item = Context> {
    Kernel::available().map(|kernel| {
        let mut context = Context::new();
        context.set_kernel(kernel).unwrap();
        context
    })
}

/// The schoolbook product.
pub fn plain_product(a: &UniPoly, b: &UniPoly) -> UniPoly {
    a.coefficients().iter().enumerate().fold(UniPoly::default(), |sum, (i, c)| sum.plus_multiple(c, i, b))
}
