use rug::Integer;
use rug::ops::RemRounding;

use super::basis::Basis;
use super::digits::Digits;
use super::lanes::{Lanes, Pack, WIDTH};
use super::zeros::Zeros;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::modular::Primes;
use crate::number::Random;
use crate::poly::{Polynomial, SparsePoly, Variables};
use crate::testing::{every_kernel, random_poly};

fn equations(text: &str) -> Vec<SparsePoly> {
    let context = Context::new();
    let variables = Variables::from_list(&context, "x,y,z").unwrap();
    text.split(',').map(|poly| Polynomial::parse(&context, poly, &variables).unwrap().numerator().clone()).collect()
}

/// With and without multiplicity.
fn counts(context: &Context, text: &str) -> Result<[usize; 2]> {
    let equations = equations(text);
    let found = Zeros::new(context, 3, &equations)?.representation;
    assert!(found.solves(context, &equations)?, "{text}");
    Ok([found.count_with_multiplicity(), found.distinct_count()])
}

#[test]
fn lanes_agree_with_integers() {
    for context in every_kernel() {
        let (mut primes, mut random) = (Primes::default(), Random::new(1));
        let lanes = Lanes::new(context.kernel(), std::array::from_fn(|_| primes.take_one()));
        let is = |pack: &Pack, value: &Integer| {
            pack.0.iter().zip(lanes.fields).all(|(&residue, field)| {
                let difference = Integer::from(value - residue as i64).rem_euc(field.modulus());
                difference.is_zero() && residue.fract() == 0.0 && residue.abs() <= 0.7 * field.modulus() as f64
            })
        };
        for length in 1..40 {
            let [a, b] = [0, 1].map(|_| random_poly(&mut random, length, 30 * length + 40, 100).into_coefficients());
            let [left, right] = [&a, &b].map(|integers| Digits::new(integers).residues(&lanes));
            assert!(left.iter().zip(&a).all(|(pack, value)| is(pack, value)));
            assert!(is(&lanes.dot(&left, &right), &a.iter().zip(&b).map(|(a, b)| Integer::from(a * b)).sum()));
            assert!(is(&lanes.product(left[0], lanes.inverse(left[0])), Integer::ONE));
            let mut sums = left.clone();
            lanes.add_multiple(&mut sums, right[0], &right);
            assert!((0..length).all(|i| is(&sums[i], &(Integer::from(&b[0] * &b[i]) + &a[i]))));
        }
        // The largest residues that the invariant allows.
        let most = lanes.fields.iter().map(|field| field.modulus() * 7 / 10).min().unwrap() as i64;
        for value in most - 200..most {
            let (mut sums, exact) = ([Pack::small(value as f64); WIDTH + 1], Integer::from(value));
            assert!(is(&lanes.dot(&sums, &sums), &(exact.clone().square() * (WIDTH + 1))));
            lanes.add_multiple(&mut sums, Pack::small(value as f64), &[Pack::small(most as f64)]);
            assert!(is(&sums[0], &(exact * (most + 1))));
        }
    }
}

#[test]
fn the_very_primes_used_may_be_unlucky() {
    let cases = [
        // A solution, or a surface of them, goes to infinity.
        ("x*(P*x-1), y-x, z-y", Ok([2, 2])),
        ("(P*x-1)*(x^2+y), y^2-z-1, z*x-2", Ok([7, 7])),
        ("P*x-1, y, z", Ok([1, 1])),
        ("x*(P*x-1), y*(P*x-1), z*(P*x-1)", Err(Error::InfiniteSolutions)),
        ("x*(P*y-1), y*(P*y-1), z", Err(Error::InfiniteSolutions)),
        ("P*x*y-1, z", Err(Error::InfiniteSolutions)),
        ("x^2*(P*x-1), y^2, z, x*y", Ok([4, 2])),
        // Solutions, or a curve of them, appear.
        ("x, x-P, y, z", Ok([0, 0])),
        ("x*(x-1), x*(x-1-P), y, z", Ok([1, 1])),
        ("x^2, x^2+P*x, y^2, z", Ok([2, 1])),
        ("x-y, x-y+P*(x^2-2), z", Ok([2, 2])),
        ("x, x-P, y", Ok([0, 0])),
        // Solutions run together.
        ("x*(x-P), y, z", Ok([2, 2])),
        ("x*(x-P), y^2, z", Ok([4, 2])),
        ("x*(x-P)*(x+P), y^2, z^2, y*z", Ok([9, 3])),
        // Only the path changes.
        ("P*x^2+x*y-1, y^2+P*z-2, z^2-x-P", Ok([8, 8])),
    ];
    let (context, mut primes) = (Context::new(), Primes::default());
    let primes: Vec<u64> = (0..20).map(|_| primes.take_one().modulus()).collect();
    for unlucky in [&primes[..1], &primes[1..2], &primes[1..WIDTH + 3], &primes[..]] {
        let product = unlucky.iter().product::<Integer>().to_string();
        for (text, expected) in &cases {
            assert_eq!(&counts(&context, &text.replace('P', &product)), expected, "{text} for {unlucky:?}");
        }
        let basis = Basis::new(&context, 3, &equations(&"x*y*(P*x-1), x*y*(P*x-1)+P*z".replace('P', &product)));
        assert_eq!(basis.unwrap().polys().iter().map(SparsePoly::total_degree).collect::<Vec<_>>(), [1, 3]);
    }
}

#[test]
fn every_kernel_and_thread_count_gives_the_same_representation() {
    let system = equations("x^3*y-7*z^2+x-100003, x*y*z+y^3-5*x^2+2, z^2*x-y^2+9999991*z");
    let mut threaded = Context::new();
    threaded.set_threads(3);
    let answer = |context: Context| {
        let found = Zeros::new(&context, 3, &system).unwrap().representation;
        assert!(found.solves(&context, &system).unwrap());
        (found.normalised(&context).unwrap(), found.form)
    };
    let expected = answer(threaded);
    assert!(every_kernel().all(|context| answer(context) == expected));
}

#[test]
fn multiplicities_are_lengths() {
    let context = Context::new();
    assert_eq!(counts(&context, "x^2, y^3, z^2"), Ok([12, 1]));
    assert_eq!(counts(&context, "x^2, y^2, z^2, x*y, y*z, z*x"), Ok([4, 1]));
    assert_eq!(counts(&context, "x^2+y+z-1, x+y^2+z-1, x+y+z^2-1"), Ok([8, 5]));
    // The mean of a fibre of z is a solution too.
    assert_eq!(counts(&context, "x^3-x, y^2, z"), Ok([6, 3]));
}

#[test]
fn the_basis_decides_membership() {
    let context = Context::new();
    let mut basis = Basis::new(&context, 3, &equations("3*y-x^2, 5*z-x^3")).unwrap();
    let [member, other] = &equations("27*y^3-25*z^2, y^3-z^2")[..] else { unreachable!() };
    assert!(!basis.is_finite());
    assert!(basis.remainder(&context, member).unwrap().is_zero());
    assert!(!basis.remainder(&context, other).unwrap().is_zero());
}
