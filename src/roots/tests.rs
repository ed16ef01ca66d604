//! Isolation and refinement against planted roots, and against Sturm's theorem.

use std::sync::Arc;

use proptest::prelude::*;
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::*;
use crate::context::Context;
use crate::number::Random;
use crate::poly::{GcdDomain, UniPoly};
use crate::testing::{every_kernel, plain_product, random_poly, seeded};

/// The number of distinct real roots, from the plain remainder sequence over the rationals.
fn count_by_sturm(poly: &UniPoly) -> usize {
    let rationals = |poly: &UniPoly| poly.coefficients().iter().map(Rational::from).collect::<Vec<_>>();
    let (mut a, mut b, mut count) = (rationals(poly), rationals(&poly.derivative()), 0);
    while let Some(leading) = b.last().cloned() {
        if (a.len() - b.len()) % 2 == 1 {
            count += a[a.len() - 1].cmp0() as isize * leading.cmp0() as isize;
        }
        while a.len() >= b.len() || a.last().is_some_and(|top| *top == 0) {
            let factor = a.pop().unwrap() / &leading;
            a.iter_mut().rev().zip(b.iter().rev().skip(1)).for_each(|(value, c)| *value -= factor.clone() * c);
        }
        (a, b) = (b, a.into_iter().map(|c| -c).collect());
    }
    count as usize
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn planted_roots_are_found_with_their_orders(seed: u64, gap in 1..700u32, scale in -300..300i32) {
        let mut random = Random::new(seed);
        let mut planted = std::collections::BTreeMap::new();
        for _ in 0..3 {
            // Clusters around dyadic and other centres, beside exact roots at the points where intervals are cut.
            let centre = Rational::from((random.within(9), 1 + random.word() % 4)) << (scale * (seed % 2) as i32);
            for _ in 0..=random.word() % 3 {
                *planted.entry(centre.clone() + (Rational::from(random.within(2)) >> gap)).or_insert(0) += 1;
            }
        }
        let complex_pair = UniPoly::new(vec![Integer::from(4).pow(gap) + 1, Integer::from(4).pow(gap) * -2, Integer::from(4).pow(gap)]);
        let linear = |(root, &order): (&Rational, &u32)| vec![UniPoly::new(vec![-root.numer().clone(), root.denom().clone()]); order as usize];
        let poly = planted.iter().flat_map(linear).fold(complex_pair, |product, factor| plain_product(&product, &factor));
        for context in every_kernel() {
            let found = real_roots(&context, &poly).unwrap();
            prop_assert_eq!(found.len(), planted.len());
            for ((root, order), (value, expected)) in found.iter().zip(&planted) {
                let [lower, upper] = root.approximate_absolute(&context, 1500).unwrap();
                prop_assert!(lower <= *value && *value <= upper && (upper - lower) << 1500 <= 1);
                prop_assert_eq!(order, expected);
                prop_assert!(root.compare_to_rational(&context, value).unwrap().is_eq());
            }
        }
    }

    #[test]
    fn ranges_keep_their_roots_and_each_interval_isolates(seed: u64, scale in -40..40i32) {
        let (mut random, context) = (Random::new(seed), Context::new());
        // Roots and ends share a grid, on which spans are cut too, both directly and as reciprocals.
        let mut on_grid = || Rational::from((random.within(8), 1 + random.word() % 8)) << scale;
        let planted: std::collections::BTreeSet<_> = (0..14).map(|_| on_grid()).collect();
        let linear = |root: &Rational| UniPoly::new(vec![-root.numer().clone(), root.denom().clone()]);
        let poly = Arc::new(planted.iter().fold(UniPoly::constant(1), |product, root| plain_product(&product, &linear(root))));
        for width in [0.0, 0.01, 1.0, f64::INFINITY, f64::NEG_INFINITY] {
            let ranges = [0, 1, 2].map(|_| on_grid().to_f64()).map(|end| (end, end + width * 2f64.powi(scale))).map(|(a, b)| [a.min(b), a.max(b)]);
            let found: Vec<_> = roots_within(&context, Arc::clone(&poly), &ranges).unwrap().iter().map(Algebraic::isolating_interval).collect();
            prop_assert!(found.iter().all(|[lower, upper]| planted.range(lower..=upper).count() == 1));
            for root in planted.iter().filter(|&root| ranges.iter().any(|[lower, upper]| lower <= root && root <= upper)) {
                prop_assert_eq!(found.iter().filter(|[lower, upper]| lower <= root && root <= upper).count(), 1);
            }
        }
    }

    #[test]
    fn the_count_is_that_of_sturm(seed: u64, length in 2..28usize, bits in 1..40usize, percent in 20..=100u64) {
        let (context, poly) = (Context::new(), random_poly(&mut Random::new(seed), length, bits, percent));
        prop_assume!(poly.degree() > 0);
        let roots = roots_of_square_free(&context, Arc::new(poly.square_free_part(&context).unwrap())).unwrap();
        prop_assert_eq!(roots.len(), count_by_sturm(&poly));
        prop_assert!(roots.windows(2).all(|pair| pair[0].isolating_interval()[1] < pair[1].isolating_interval()[0]));
    }
}

#[test]
fn ill_conditioned_polynomials_raise_the_precision() {
    let context = Context::new();
    let wilkinson = (1..=150)
        .fold(UniPoly::constant(1), |product, k| plain_product(&product, &UniPoly::new(vec![(-k).into(), 3.into()])));
    let roots = real_roots(&context, &wilkinson).unwrap();
    assert_eq!(roots.len(), 150);
    for (k, (root, _)) in (1..).zip(roots) {
        assert!(root.compare_to_rational(&context, &Rational::from((k, 3))).unwrap().is_eq());
    }

    // Mignotte's x^101 - 2 (a x - 1)^2 has two roots 2^-5000 apart, and one more.
    let a = (Integer::from(1) << 100u32) - 3u32;
    let mignotte = UniPoly::new(vec![(-2).into(), a.clone() * 4, a.square() * -2]).plus_multiple(
        Integer::ONE,
        101,
        &UniPoly::constant(1),
    );
    assert_eq!(real_roots(&context, &mignotte).unwrap().len(), 3);
}
