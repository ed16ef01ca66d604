//! Arithmetic modulo primes just below 2^50, in doubles, and the way back to the integers.

mod abreast;
mod decimal;
mod digit_matrix;
mod division;
mod division_newton;
mod division_schoolbook;
mod factorisation;
mod field;
mod gcd;
mod gcd_euclid;
mod gcd_half;
mod interpolation;
mod lanes;
mod lifting;
mod padded;
mod primes;
mod product;
mod product_schoolbook;
mod product_transform;
mod rank;
mod reduction;
mod remainders;
mod remainders_flat;
mod residues;
mod ring;
mod subresultant;
mod subresultant_euclid;
mod sylvester;
mod transform;

pub(crate) use decimal::decimal_strings;
pub(crate) use field::{Field, ROUNDER};
pub(crate) use lanes::{load, store};
pub(crate) use lifting::lift;
pub(crate) use primes::{PRIME_BITS, Primes};
pub(crate) use rank::{has_full_column_rank, rank};
pub(crate) use reduction::Reducible;
pub(crate) use remainders::Remainders;
pub(crate) use ring::{ModPoly, PolyRing};
pub(crate) use subresultant::subresultant_images;
pub(crate) use sylvester::{Coefficient, Shape, degree_bound};

#[cfg(test)]
mod tests;
