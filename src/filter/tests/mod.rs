//! The filter against exact arithmetic and the exact methods, and the cases that it must decide.

mod agreement;
mod bounds;
mod cases;

use rug::ops::Pow;
use rug::{Integer, Rational};

use crate::number::Random;
use crate::poly::SparsePoly;

fn exact(value: f64) -> Rational {
    Rational::from_f64(value).unwrap()
}

fn value_at(poly: &SparsePoly, at: &[Rational]) -> Rational {
    let term = |(row, c): (&[u32], &Integer)| {
        row.iter().zip(at).fold(Rational::from(c), |product, (&e, x)| product * Rational::from(x.pow(e)))
    };
    poly.terms().map(term).sum()
}

/// Between -1 and 1, with all its bits.
fn random_double(random: &mut Random) -> f64 {
    random.word() as i64 as f64 / i64::MAX as f64
}

/// So many draws of a term with a total degree in this range.
fn random_terms(random: &mut Random, n: usize, [lowest, highest]: [u32; 2], draws: usize) -> SparsePoly {
    let mut terms = Vec::new();
    while terms.len() < draws {
        let row: Vec<u32> = (0..n).map(|_| random.word() as u32 % (highest + 1)).collect();
        if (lowest..=highest).contains(&row.iter().sum::<u32>()) {
            terms.push((row, Integer::from(random.within(50) * 2 + 1)));
        }
    }
    SparsePoly::from_terms(n, terms)
}
