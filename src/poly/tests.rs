//! Each fast path against a plain one.

use proptest::prelude::*;
use rug::{Integer, Rational};

use super::*;
use crate::context::Context;
use crate::modular::{Coefficient, Primes};
use crate::number::{Ball, Dyadic, Random};
use crate::testing::{every_kernel, plain_product, random_poly, seeded};

fn value(poly: &UniPoly, at: i64) -> Integer {
    poly.coefficients().iter().rev().fold(Integer::new(), |sum, c| sum * at + c)
}

/// A subresultant coefficient at `x = at`, as the determinant that defines it.
fn by_determinant(pair: &Pair, Coefficient { index, power }: Coefficient, at: i64) -> Rational {
    let (p, q) = (pair.p.degree(), pair.q.degree());
    let columns: Vec<usize> = (index + 1..p + q - index).rev().chain([power]).take(p + q - 2 * index).collect();
    let row = |poly: &BiPoly, shift: usize| -> Vec<Rational> {
        let entry = |&column: &usize| column.checked_sub(shift).and_then(|j| poly.rows().get(j));
        columns.iter().map(|column| entry(column).map_or(Rational::new(), |c| value(c, at).into())).collect()
    };
    let mut rows: Vec<_> = (0..q - index)
        .rev()
        .map(|shift| row(&pair.p, shift))
        .chain((0..p - index).rev().map(|shift| row(&pair.q, shift)))
        .collect();
    let mut determinant = Rational::from(1);
    for column in 0..rows.len() {
        let Some(found) = rows.iter().position(|row| row[column] != 0) else { return Rational::new() };
        let pivot = rows.remove(found);
        determinant *= pivot[column].clone() * if found % 2 == 0 { 1 } else { -1 };
        for row in &mut rows {
            let factor = row[column].clone() / &pivot[column];
            row.iter_mut().zip(&pivot).for_each(|(entry, source)| *entry -= factor.clone() * source);
        }
    }
    determinant
}

fn assert_subresultants_are_determinants(pair: &Pair, at: i64) {
    let wanted: Vec<_> = (0..pair.q.degree().max(1)).flat_map(Coefficient::all_of).collect();
    let expected: Vec<_> = wanted.iter().map(|&c| by_determinant(pair, c, at)).collect();
    for context in every_kernel() {
        let found = pair.coefficients(&context, &wanted).unwrap();
        assert_eq!(found.iter().map(|poly| Rational::from(value(poly, at))).collect::<Vec<_>>(), expected);
    }
}

/// `x^order poly(x^2)`.
fn in_square(poly: &UniPoly, order: usize) -> UniPoly {
    let spaced = UniPoly::new(poly.coefficients().iter().flat_map(|c| [c.clone(), Integer::new()]).collect());
    UniPoly::default().plus_multiple(Integer::ONE, order, &spaced)
}

/// Whole rows are often missing, so that degrees drop by more than one.
fn random_curve(random: &mut Random, bits: usize) -> BiPoly {
    let (degree, percent) = (random.word() % 7, [35, 100][random.word() as usize % 2]);
    let row = |j| {
        let length = if j == degree || random.word() % 100 < percent { 1 + random.word() as usize % 4 } else { 0 };
        random_poly(random, length, bits, 100)
    };
    let mut rows: Vec<_> = (0..=degree).map(row).collect();
    rows[degree as usize] = rows[degree as usize].clone().plus_multiple(Integer::ONE, 4, &UniPoly::constant(1));
    BiPoly::new(rows)
}

fn random_sparse(random: &mut Random, variables: usize, terms: usize, degree: u64) -> SparsePoly {
    let term = |_| {
        ((0..variables).map(|_| (random.word() % (degree + 1)) as u32).collect::<Vec<_>>(), random.within(50).into())
    };
    SparsePoly::from_terms(variables, (0..terms).map(term))
}

fn exact_value(poly: &SparsePoly, at: &[Rational]) -> Rational {
    let term = |(row, c): (&[u32], &Integer)| {
        row.iter().zip(at).fold(Rational::from(c), |term, (&e, x)| term * rug::ops::Pow::pow(x.clone(), e))
    };
    poly.terms().map(term).sum()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn subresultants_are_their_determinants_on_every_kernel(seed: u64, bits in 1..70usize) {
        let mut random = Random::new(seed);
        let pair = Pair::new(random_curve(&mut random, bits), random_curve(&mut random, bits));
        assert_subresultants_are_determinants(&pair, random.within(1000));
    }

    #[test]
    fn subresultants_of_symmetric_curves_are_their_determinants(seed: u64, weight in 0..2usize, parities: [bool; 2]) {
        let mut random = Random::new(seed);
        let [p, q] = parities.map(|parity| {
            let row = |(j, row): (usize, &UniPoly)| in_square(&plain_product(row, row), (usize::from(parity) + weight * j) % 2);
            BiPoly::new(random_curve(&mut random, 6).rows().iter().enumerate().map(row).collect())
        });
        assert_subresultants_are_determinants(&Pair::new(p, q), random.within(1000));
    }

    #[test]
    fn subresultants_of_quadratics_are_their_determinants(seed: u64) {
        let mut random = Random::new(seed);
        let [p, q] = [0, 1].map(|_| {
            let [low, middle] = [0, 1].map(|_| random_poly(&mut random, 3, 40, 50));
            BiPoly::new(vec![low, middle, UniPoly::new(vec![random.within(9).into(), 3.into()])])
        });
        assert_subresultants_are_determinants(&Pair::new(p, q), random.within(1000));
    }

    #[test]
    fn a_shear_is_a_substitution(seed: u64, a: i64, shift in 0..64u32) {
        let (mut random, a) = (Random::new(seed), a >> shift);
        let (curve, x, y) = (random_curve(&mut random, 70), random.within(1000), random.within(1000));
        let sheared = curve.sheared(&Context::new(), a).unwrap().to_sparse(2);
        let moved = [(x - Integer::from(a) * y).into(), y.into()];
        prop_assert_eq!(exact_value(&sheared, &[x.into(), y.into()]), exact_value(&curve.to_sparse(2), &moved));
    }

    #[test]
    fn products_and_quotients_match_the_schoolbook(seed: u64, lengths: (u8, u8), bits in 1..300usize) {
        let (mut random, context) = (Random::new(seed), Context::new());
        let [a, b] = [lengths.0, lengths.1].map(|length| random_poly(&mut random, usize::from(length / 4), bits, 80));
        let product = a.mul(&context, &b).unwrap();
        prop_assert_eq!(&product, &plain_product(&a, &b));
        if b.degree() > 0 {
            prop_assert_eq!(product.div_exact(&context, &b).unwrap(), Some(a));
            prop_assert_eq!(product.plus(&UniPoly::constant(1)).div_exact(&context, &b).unwrap(), None);
        }
    }

    #[test]
    fn gcds_survive_unlucky_primes(seed: u64, bits in 1..200usize) {
        let (mut random, context) = (Random::new(seed), Context::new());
        let unlucky: Integer = Primes::default().take(&context, 5).unwrap().iter().map(|field| field.modulus()).product();
        let common = random_poly(&mut random, 5, bits, 100).plus_multiple(&unlucky, 5 * (seed as usize % 2), &UniPoly::constant(1));
        // The cofactors are coprime, yet equal modulo the first primes.
        let cofactor = random_poly(&mut random, 4, bits, 100).plus_multiple(Integer::ONE, 4, &UniPoly::constant(1));
        let other = cofactor.clone().plus(&UniPoly::constant(unlucky));
        let gcd = plain_product(&common, &cofactor).gcd(&context, &plain_product(&common, &other)).unwrap();
        prop_assert_eq!(gcd, common.primitive(&context).unwrap());
    }

    #[test]
    fn sparse_arithmetic_commutes_with_evaluation(seed: u64, terms in 0..6usize, degree in 1..9u64, exponent in 0..6u32) {
        let (mut random, context) = (Random::new(seed), Context::new());
        let [a, b] = [0, 1].map(|_| random_sparse(&mut random, 3, terms, degree / 2));
        let at = [0, 1, 2].map(|_| Dyadic::new(random.within(1 << 20), -19));
        let point = at.each_ref().map(Dyadic::to_rational);
        let (u, v) = (exact_value(&a, &point), exact_value(&b, &point));
        prop_assert_eq!(exact_value(&a.product(&context, &b).unwrap(), &point), u.clone() * &v);
        prop_assert_eq!(exact_value(&a.power(&context, exponent).unwrap(), &point), rug::ops::Pow::pow(u.clone(), exponent));
        let moved = [point[0].clone(), v, point[2].clone()];
        prop_assert_eq!(exact_value(&a.substitute(&context, 1, &b).unwrap(), &point), exact_value(&a, &moved));

        let slope = random_sparse(&mut random, 3, 3, 1);
        for (f, g) in [(&a, &slope), (&slope, &a)].into_iter().filter(|(f, g)| !f.is_zero() && !g.is_zero()) {
            prop_assert_eq!(f.resultant(&context, g, 1).unwrap(), f.resultant_packed(&context, g, 1).unwrap());
        }

        let ball = Powers::new(&context, at.iter().cloned().map(Ball::exact), 30).evaluate(&a).unwrap();
        let [lower, upper] = ball.to_interval().to_rationals();
        prop_assert!(lower <= u && u <= upper);
        // Less its own value, the polynomial has no sign that doubles could claim.
        let (numerator, denominator) = u.clone().into_numer_denom();
        let vanishing = SparsePoly::combination(3, [(denominator, &a), (-numerator, &SparsePoly::constant(3, 1.into()))]);
        let doubles = at.each_ref().map(Dyadic::to_f64_bounds);
        prop_assert_eq!(vanishing.sign_in_doubles(&doubles), None);
        prop_assert!(a.sign_in_doubles(&doubles).is_none_or(|sign| sign == u.cmp0()));
    }
}

#[test]
fn a_product_too_large_to_pack_at_once_is_split() {
    let mut random = Random::new(1);
    let [a, b] = [14, 300].map(|length| random_poly(&mut random, length, 8000, 100));
    let mut product = vec![Integer::new(); a.len() + b.len() - 1];
    kronecker::add_product(&Context::new(), &mut product, a.coefficients(), b.coefficients()).unwrap();
    assert_eq!(UniPoly::new(product), plain_product(&a, &b));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn modular_products_and_quotients_match_the_schoolbook(seed: u64, m in 1..90usize, n in 2..90usize, bits in 1..400usize) {
        let mut random = Random::new(seed);
        let unlucky = Integer::from(Primes::default().take_one().modulus());
        let a = random_poly(&mut random, m, bits, 80).plus_multiple(Integer::ONE, m, &UniPoly::constant(1));
        let b = random_poly(&mut random, n, 401 - bits, 80).plus_multiple(&unlucky, n, &UniPoly::constant(seed % 2)).plus_multiple(Integer::ONE, n, &UniPoly::constant(1 - seed % 2));
        let product = plain_product(&a, &b);
        for context in every_kernel() {
            prop_assert_eq!(&a.mul_modular(&context, &b).unwrap(), &product);
            // Exact; with a remainder that the first prime misses; with a quotient that is only rational.
            let off = product.clone().plus(&UniPoly::constant(&unlucky));
            for (dividend, divisor, quotient) in [(&product, &b, Some(&a)), (&off, &b, None), (&product, &b.scaled(&2.into()), None)] {
                prop_assert_eq!(dividend.div_exact_modular(&context, divisor).unwrap(), quotient.cloned());
                prop_assert_eq!(dividend.div_exact_schoolbook(&context, divisor).unwrap(), quotient.cloned());
            }
        }
    }
}

#[test]
fn a_quotient_far_larger_than_its_dividend_is_found() {
    let power = |base: UniPoly| (0..40).fold(UniPoly::constant(1), |power, _| plain_product(&power, &base));
    let (quotient, divisor) =
        (power(UniPoly::new(vec![1.into(); 30])), power(UniPoly::new(vec![(-1).into(), 1.into()])));
    let dividend = plain_product(&quotient, &divisor);
    assert!(quotient.max_bits() > dividend.max_bits() + 140);
    assert_eq!(dividend.div_exact_modular(&Context::new(), &divisor).unwrap(), Some(quotient));
}

fn sparse_product(factors: impl IntoIterator<Item = (SparsePoly, u32)>) -> SparsePoly {
    let context = Context::new();
    let times = |product: SparsePoly, (factor, power): (SparsePoly, u32)| {
        product.product(&context, &factor.power(&context, power).unwrap()).unwrap()
    };
    factors.into_iter().fold(SparsePoly::constant(2, 1.into()), times)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn components_multiply_back_and_are_as_fine_as_the_factors(seed: u64, count in 1..5usize, bits in 1..90usize) {
        let (mut random, context) = (Random::new(seed), Context::new());
        let mut factor = || {
            let rows = (0..2 + random.word() % 3).map(|_| {
                let length = 1 + random.word() as usize % 3;
                random_poly(&mut random, length, bits, 80)
            });
            (BiPoly::new(rows.collect()).to_sparse(2), 1 + u32::from(random.word().is_multiple_of(8)))
        };
        let planted: Vec<_> = (0..count).map(|_| factor()).collect();
        let curve = sparse_product(planted.clone());
        prop_assume!(!curve.is_zero());
        let found = BiPoly::from_sparse(&context, &curve, 1).unwrap().components(&context).unwrap();
        let with_y: u32 = found.iter().filter(|(own, _)| own.degree() > 0).map(|(_, power)| power).sum();
        prop_assert!(with_y >= planted.iter().filter(|(own, _)| own.degree(1) > 0).map(|(_, power)| power).sum::<u32>());
        prop_assert!(sparse_product(found.iter().map(|(own, power)| (own.to_sparse(2), *power))).is_proportional_to(&curve));
    }

    #[test]
    fn subresultants_in_other_units_are_their_determinants(seed: u64, x in -30..30i64, y in -30..30i64) {
        let (mut random, units) = (Random::new(seed), units::Units { x, y });
        let [p, q] = [0, 1].map(|_| units.applied(&Context::new(), &random_curve(&mut random, 9)).unwrap().0);
        let (pair, at) = (Pair::new(p, q), random.within(1000));
        let wanted: Vec<_> = (0..pair.q.degree().max(1)).flat_map(Coefficient::all_of).collect();
        for (found, &own) in pair.coefficients(&Context::new(), &wanted).unwrap().iter().zip(&wanted) {
            prop_assert_eq!(Rational::from(value(found, at)), by_determinant(&pair, own, at));
        }
    }

    #[test]
    fn square_free_factors_are_those_of_yun(seed: u64, powers: [u8; 2], bits in 1..120usize) {
        let (mut random, context) = (Random::new(seed), Context::new());
        let unlucky = Integer::from(Primes::default().take_one().modulus());
        let mut poly = UniPoly::constant(-6);
        for power in powers {
            let factor = random_poly(&mut random, 3, bits, 100).plus_multiple(Integer::ONE, 3, &UniPoly::constant(1));
            // The first prime takes these two for equal.
            poly = plain_product(&poly, &factor.clone().plus(&UniPoly::constant(&unlucky)));
            poly = (0..power % 12).fold(poly, |product, _| plain_product(&product, &factor));
        }
        let poly = if seed.is_multiple_of(2) { in_square(&poly, random.word() as usize % 4) } else { poly };
        let in_y = |poly: &UniPoly| BiPoly::new(poly.coefficients().iter().map(UniPoly::constant).collect());
        let found = poly.square_free_factors(&context).unwrap().into_iter().map(|(factor, power)| (in_y(&factor), power));
        prop_assert_eq!(found.collect::<Vec<_>>(), in_y(&poly).square_free_factors(&context).unwrap());
    }
}

#[test]
fn a_curve_that_splits_only_when_packed_is_left_whole() {
    let context = Context::new();
    let variables = Variables::from_list(&context, "x,y").unwrap();
    for text in ["y^2-x", "y^2-2*x", "y^4-x", "y^4-2*x", "y^4-4*x", "y^4-8*x", "y^2-2*x^2"] {
        let curve = Polynomial::parse(&context, text, &variables).unwrap();
        let curve = BiPoly::from_sparse(&context, curve.numerator(), 1).unwrap();
        assert_eq!(curve.clone().components(&context).unwrap(), [(curve, 1)], "{text}");
    }
}

#[test]
fn units_that_shorten_one_curve_may_not_swell_the_other() {
    let context = Context::new();
    let long = BiPoly::new(vec![UniPoly::new(vec![1.into(); 600]), UniPoly::constant(1), UniPoly::constant(1)]);
    let far = BiPoly::new(vec![UniPoly::new(vec![Integer::from(-1) << 20_000u32, 1.into()])]);
    assert!(units::Units::that_shorten(&context, &Pair::new(long, far)).unwrap().is_none());
}
