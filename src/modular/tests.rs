//! Field arithmetic and lifting against GMP, on every kernel.

use proptest::prelude::*;
use rug::Integer;

use super::gcd_euclid::{division_step, euclid};
use super::transform::Transform;
use super::*;
use crate::context::{Context, Limit};
use crate::error::Error;
use crate::number::Random;
use crate::poly::UniPoly;
use crate::testing::{every_kernel, plain_product, random_poly, seeded};

fn residue(field: Field, value: Integer) -> u64 {
    value.modulo(&field.modulus().into()).to_u64_wrapping()
}

/// Three products and an addend, the same in every lane.
struct Dot(Field, [[i64; 2]; 3], i64);

impl pulp::WithSimd for Dot {
    type Output = f64;

    #[inline(always)]
    fn with_simd<S: pulp::Simd>(self, simd: S) -> f64 {
        let lanes = lanes::Lanes::new(simd, self.0);
        let products = self.1.map(|pair| pair.map(|factor| lanes.splat(factor as f64)));
        lanes::first_lane::<S>(lanes.dot(products, Some(lanes.splat(self.2 as f64))))
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn sums_of_products_are_exact_at_the_edges_of_their_range(seed: u64, shift in 1..60u32) {
        let (mut random, field) = (Random::new(seed), Primes::default().take_one());
        let p = field.modulus() as i64;
        let mut below = |most: i64| (most - (random.word() >> 14 >> shift) as i64) * if random.word() % 4 == 0 { -1 } else { 1 };
        for _ in 0..20 {
            let (products, addend) = ([0; 3].map(|_| [below(p / 2 + 4), below(p)]), below(p));
            let sum = products.iter().map(|&[a, b]| Integer::from(a) * b).sum::<Integer>() + addend;
            for context in every_kernel() {
                let found = context.kernel().run(Dot(field, products, addend));
                prop_assert_eq!(field.to_word(field.reduce(found)), residue(field, sum.clone()));
                prop_assert!(found.abs() < 0.88 * p as f64);
            }
        }
    }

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
    let sizes = [(9, 1), (9, 49), (9, 50), (9, 700), (9, 40_000), (41, 48), (41, 5000), (70, 16_000)];
    for ((length, bits), context) in
        sizes.into_iter().flat_map(|size| every_kernel().map(move |context| (size, context)))
    {
        let poly = random_poly(&mut Random::new(bits as u64), length, bits, 90);
        let reducible = Reducible::new(&context, [poly.coefficients()]).unwrap();
        let image = |ring: PolyRing| match ring.field.modulus() % 5 {
            1 => Ok(None),
            _ => reducible.images(ring).map(Some),
        };
        let lifted = lift(&context, "test", length as f64, bits as f64, 0.0, image).unwrap();
        assert_eq!(lifted, [poly.coefficients()]);
    }
}

/// Of exactly this length. Few nonzero terms make degrees drop by more than one.
fn random_image(random: &mut Random, field: Field, length: usize, percent: u64) -> ModPoly {
    let term = |i| if i + 1 == length || random.word() % 100 < percent { field.of_word(random.word()) } else { 0.0 };
    (0..length).map(term).collect()
}

fn words(field: Field, poly: &[f64]) -> Vec<u64> {
    assert!(poly.iter().all(|c| c.abs() <= field.modulus() as f64 / 2.0 + 4.0));
    poly.iter().map(|&c| field.to_word(c)).collect()
}

fn monic(ring: PolyRing, poly: ModPoly) -> Vec<u64> {
    let inverse = poly.last().map_or(1.0, |&leading| ring.field.inverse(leading));
    words(ring.field, &ring.scale(poly, inverse))
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn transforms_and_newton_match_the_schoolbook(seed: u64, m in 1..700usize, n in 1..700usize, percent in 0..=130u64) {
        let (mut random, field) = (Random::new(seed), Primes::default().take_one());
        let [a, b, r] = [m, n, (n - 1) / (1 + seed as usize % 3)].map(|length| random_image(&mut random, field, length, percent));
        for context in every_kernel() {
            let ring = PolyRing::new(&context, field);
            let (transform, product) = (Transform::new(ring, m + n).unwrap(), ring.mul_schoolbook(&a, &b).unwrap());
            prop_assert_eq!(words(field, &transform.mul(&a, &b).unwrap()), words(field, &product));
            let count = m.next_multiple_of(transform.grain);
            let values = ring.scale(transform.evaluate(&a, count).unwrap(), 1.0);
            prop_assert_eq!(words(field, &transform.interpolate(values).unwrap()), words(field, &a));
            for divide in [PolyRing::divide_schoolbook, PolyRing::divide_newton] {
                let mut rest = ring.add_multiple(product.clone(), 1.0, &r);
                prop_assert_eq!(words(field, &divide(ring, &mut rest, &b).unwrap()), words(field, &a));
                prop_assert_eq!(words(field, &rest), words(field, &r));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn half_gcds_and_short_steps_match_plain_divisions(seed: u64, length in 620..2400usize, gap in 1..14u64, common in 1..300usize) {
        // A remainder sequence built backwards, from quotients of many degrees.
        let (mut random, field, context) = (Random::new(seed), Primes::default().take_one(), Context::new());
        let ring = PolyRing::new(&context, field);
        let gcd = random_image(&mut random, field, if seed.is_multiple_of(2) { 1 } else { common }, 100);
        let mut pair = [gcd.clone(), Vec::new()];
        while pair[0].len() < length {
            let terms = 2 + if random.word().is_multiple_of(150) { 200 } else { random.word() % gap } as usize;
            let product = ring.mul(&random_image(&mut random, field, terms, 60), &pair[0]).unwrap();
            pair = [ring.add_multiple(product, 1.0, &pair[1]), pair[0].clone()];
        }
        let (half, identity) = (pair[0].len() / 2, [[vec![1.0], Vec::new()], [Vec::new(), vec![1.0]]]);
        let (mut plain, mut plain_matrix) = (pair.clone(), identity.clone());
        while plain[1].len() > half {
            division_step(ring, &mut plain, &mut plain_matrix).unwrap();
        }
        for context in every_kernel() {
            let ring = PolyRing::new(&context, field);
            for by_halves in [false, true] {
                let (mut found, mut matrix) = (pair.clone(), identity.clone());
                match by_halves {
                    true => gcd_half::halve(&Transform::new(ring, 2 * half + 1).unwrap(), &mut found, &mut matrix).unwrap(),
                    false => euclid(ring, &mut found, &mut matrix, half).unwrap(),
                }
                for (found, plain) in matrix.iter().chain([&found]).flatten().zip(plain_matrix.iter().chain([&plain]).flatten()) {
                    prop_assert_eq!(monic(ring, found.clone()), monic(ring, plain.clone()));
                }
            }
            prop_assert_eq!(monic(ring, ring.gcd(pair[1].clone(), pair[0].clone()).unwrap()), monic(ring, gcd.clone()));
            let one = ring.inverse_mod(pair[1].clone(), &pair[0]).unwrap().map(|inverse| ring.mul_mod(&inverse, &pair[1], &pair[0]).unwrap());
            prop_assert_eq!(one, (gcd.len() == 1).then(|| vec![1.0]));
        }
    }
}

#[test]
fn constant_rows_count_towards_the_memory_of_a_resultant() {
    let mut context = Context::new();
    context.set_limit(Limit::MemoryBytes, 1 << 20);
    let ring = PolyRing::new(&context, Primes::default().take_one());
    let resultant =
        |rows| subresultant_images(ring, &vec![vec![1.0]; rows], &[vec![1.0]], &[(Coefficient::RESULTANT, 0)]);
    assert_eq!(resultant(100), Ok(vec![vec![1.0]]));
    assert!(matches!(resultant(10_000), Err(Error::LimitExceeded(_))));
}

#[test]
fn lifting_keeps_zeros_in_their_places_even_at_the_end() {
    let context = Context::new();
    let first_prime = Primes::default().take_one().modulus();
    let expected: Vec<Integer> =
        (0..40).map(|i| Integer::from(first_prime) * (i % 3) * (i % 4)).chain([0.into()]).collect();
    let image = |ring: PolyRing| Ok(Some(vec![expected.iter().map(|c| ring.element(c)).collect()]));
    assert_eq!(lift(&context, "test", 41.0, 60.0, 0.0, image).unwrap(), [&expected[..]]);
}
