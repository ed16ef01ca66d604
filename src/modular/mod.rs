//! Arithmetic modulo primes just below 2^50, in doubles, and the way back to the integers.

mod field;
mod interpolation;
mod lanes;
mod lifting;
mod primes;
mod rank;
mod ring;
mod subresultant;

pub(crate) use field::Field;
pub(crate) use lanes::{load, store};
pub(crate) use lifting::{Remainders, lift};
pub(crate) use primes::{PRIME_BITS, Primes};
pub(crate) use rank::has_full_column_rank;
pub(crate) use ring::{ModPoly, PolyRing};
pub(crate) use subresultant::{Coefficient, subresultant_images};

#[cfg(test)]
mod tests;
