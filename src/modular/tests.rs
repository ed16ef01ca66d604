//! Field arithmetic and lifting against GMP, on every kernel.

use proptest::prelude::*;
use rug::Integer;

use super::*;
use crate::context::Context;
use crate::number::Random;
use crate::poly::UniPoly;
use crate::testing::{every_kernel, plain_product, random_poly, seeded};

fn residue(field: Field, value: Integer) -> u64 {
    value.modulo(&field.modulus().into()).to_u64_wrapping()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn vectors_are_exact_at_the_edges_of_their_range(offsets in prop::collection::vec(0..9i64, 3 * 19 + 3), signs: u64) {
        let field = Primes::default().take_one();
        let extreme = |(i, offset): (usize, &i64)| (field.modulus() as i64 / 2 + 4 - offset) * (1 - 2 * (signs >> i & 1) as i64);
        let integers: Vec<i64> = offsets.iter().enumerate().map(extreme).collect();
        let doubles: Vec<f64> = integers.iter().map(|&value| value as f64).collect();
        for context in every_kernel() {
            let mut target = doubles[3..22].to_vec();
            PolyRing::new(&context, field).accumulate(&mut target, doubles[0], [(doubles[1], &doubles[22..]), (doubles[2], &doubles[41..])]);
            for (i, &found) in target.iter().enumerate() {
                let sum = (0..3).map(|k| Integer::from(integers[k]) * integers[3 + 19 * k + i]).sum();
                prop_assert_eq!(field.to_word(found), residue(field, sum));
                prop_assert!(found.abs() <= field.modulus() as f64 / 2.0 + 4.0);
            }
        }
    }

    #[test]
    fn polynomial_arithmetic_matches_the_integers(seed: u64, length in 2..40usize, percent in 20..=100u64) {
        let (mut random, field) = (Random::new(seed), Primes::default().take_one());
        let [a, b] = [length, 50 - length].map(|length| random_poly(&mut random, length, 200, percent).plus_multiple(Integer::ONE, length, &UniPoly::constant(1)));
        let product = plain_product(&a, &b);
        for context in every_kernel() {
            let ring = PolyRing::new(&context, field);
            let images = ring.reduce_all([a.coefficients(), b.coefficients()].into_iter()).unwrap();
            let found = ring.mul(&images[0], &images[1]).unwrap();
            let expected: Vec<_> = product.coefficients().iter().map(|c| residue(field, c.clone())).collect();
            prop_assert_eq!(found.iter().map(|&c| field.to_word(c)).collect::<Vec<_>>(), expected);
            prop_assert_eq!(ring.gcd(found, images[0].clone()).unwrap().len(), a.len());
            match ring.inverse_mod(images[0].clone(), &images[1]).unwrap() {
                Some(inverse) => prop_assert_eq!(ring.mul_mod(&inverse, &images[0], &images[1]).unwrap(), vec![1.0]),
                None => prop_assert!(ring.gcd(images[0].clone(), images[1].clone()).unwrap().len() > 1),
            }
        }
    }
}

#[test]
fn lifting_inverts_reduction_and_skips_refused_primes() {
    for bits in [1, 49, 50, 700, 40_000] {
        let poly = random_poly(&mut Random::new(bits as u64), 9, bits, 90);
        let image = |ring: PolyRing| match ring.field.modulus() % 5 {
            1 => Ok(None),
            _ => ring.reduce_all(std::iter::once(poly.coefficients())).map(Some),
        };
        let lifted = lift(&Context::new(), "test", 9.0, bits as f64, 0.0, image).unwrap();
        assert_eq!(lifted, [poly.coefficients()]);
    }
}
