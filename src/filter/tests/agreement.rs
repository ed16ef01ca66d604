//! The findings, and the default method that completes them, against a method that uses no filter.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::{exact, random_terms};
use crate::context::{Context, Method};
use crate::error::Error;
use crate::filter::Simple;
use crate::filter::sides::{Side, WHOLE_LINE};
use crate::filter::{meet, solve};
use crate::number::Random;
use crate::point::Point;
use crate::poly::{Polynomial, SparsePoly, Variables};
use crate::solve::{Region, System};

const CASES: u64 = 120;

/// The systems of one kind, in so many variables.
type Family = fn(&mut Random, usize) -> Vec<SparsePoly>;

fn degree(random: &mut Random, n: usize) -> u32 {
    if n == 2 { 2 + random.word() as u32 % 4 } else { 2 }
}

fn dense(random: &mut Random, n: usize) -> Vec<SparsePoly> {
    let degree = degree(random, n);
    (0..n).map(|_| random_terms(random, n, [0, degree], 40)).collect()
}

fn sparse(random: &mut Random, n: usize) -> Vec<SparsePoly> {
    let degree = if n == 2 { 9 } else { 2 };
    let one = SparsePoly::constant(n, 1.into());
    (0..n).map(|_| plus(&random_terms(random, n, [1, degree], 4), random.within(9), &one)).collect()
}

fn plus(poly: &SparsePoly, weight: impl Into<Integer>, other: &SparsePoly) -> SparsePoly {
    SparsePoly::combination(poly.variables(), [(1.into(), poly), (weight.into(), other)])
}

/// Replaces each variable x by `a x + b`, for the pairs that `pick` gives.
fn moved(mut polys: Vec<SparsePoly>, mut pick: impl FnMut() -> [Integer; 2]) -> Vec<SparsePoly> {
    let n = polys.len();
    for j in 0..n {
        let [a, b] = pick();
        let line = plus(&SparsePoly::constant(n, b), a, &SparsePoly::variable(n, j));
        polys = polys.iter().map(|poly| poly.substitute(&Context::new(), j, &line).unwrap()).collect();
    }
    polys
}

fn ten_to_at_most(random: &mut Random, most: u32) -> Integer {
    Integer::from(10).pow(random.word() as u32 % (most + 1))
}

fn far_or_small(random: &mut Random, n: usize) -> Vec<SparsePoly> {
    moved(dense(random, n), || [ten_to_at_most(random, 6), ten_to_at_most(random, 9) * random.within(9)])
}

/// The origin is a multiple solution.
fn touching(random: &mut Random, n: usize) -> Vec<SparsePoly> {
    let degree = degree(random, n);
    let mut polys: Vec<_> = (0..n).map(|i| random_terms(random, n, [1 + u32::from(i == 0), degree], 20)).collect();
    polys[0] = plus(&polys[0], random.within(2), &polys[1]);
    polys
}

fn at_a_fraction(random: &mut Random, polys: Vec<SparsePoly>) -> Vec<SparsePoly> {
    moved(polys, || [(random.within(6) + 7).into(), random.within(12).into()])
}

fn tangent(random: &mut Random, n: usize) -> Vec<SparsePoly> {
    let polys = touching(random, n);
    at_a_fraction(random, polys)
}

fn nearly_tangent(random: &mut Random, n: usize) -> Vec<SparsePoly> {
    let mut polys = touching(random, n);
    polys[0] = plus(&SparsePoly::constant(n, (random.within(1) | 1).into()), ten_to_at_most(random, 32), &polys[0]);
    at_a_fraction(random, polys)
}

/// The highest terms share a rational direction.
fn with_asymptote(random: &mut Random, n: usize) -> Vec<SparsePoly> {
    let line = plus(&SparsePoly::variable(n, 0), random.within(5), &SparsePoly::variable(n, 1));
    let degree = degree(random, n) - 1;
    let mut poly = |_| {
        let top = random_terms(random, n, [degree, degree], 9).product(&Context::new(), &line).unwrap();
        plus(&top, 1, &random_terms(random, n, [0, degree], 20))
    };
    (0..n).map(&mut poly).collect()
}

/// Simple solutions beside irrational multiple ones.
fn partly_singular(random: &mut Random, n: usize) -> Vec<SparsePoly> {
    let context = Context::new();
    let [line, other] = [0, 1].map(|_| random_terms(random, n, [0, 1], 9));
    let mut polys: Vec<_> = (1..n).map(|i| random_terms(random, n, [0, if i == 1 { 2 } else { 1 }], 20)).collect();
    polys.push(line.power(&context, 2).unwrap().product(&context, &other).unwrap());
    polys
}

fn lies_in(context: &Context, point: &Point, sides: &[Side]) -> bool {
    let order = |j: usize, end: f64| point.compare_to_rational(context, j, &exact(end)).unwrap();
    let is_within = |(j, &[lower, upper]): (usize, &Side)| {
        (lower.is_infinite() || order(j, lower).is_ge()) && (upper.is_infinite() || order(j, upper).is_le())
    };
    meet(point.doubles(), sides) && sides.iter().enumerate().all(is_within)
}

fn random_region(random: &mut Random, n: usize) -> Vec<Side> {
    let ends = [f64::NEG_INFINITY, -1e5, -1.0, -0.25, 0.0, 0.5, 2.0, 1e9, f64::INFINITY];
    (0..n).map(|_| [ends[random.word() as usize % 5], ends[4 + random.word() as usize % 5]]).collect()
}

/// Whether the filter left nothing; `None` for an infinite system.
fn check(polys: &[SparsePoly], region: &[Side]) -> Option<bool> {
    let (n, context, mut plain) = (polys.len(), Context::new(), Context::new());
    plain.set_method(if n == 2 { Method::Triangular } else { Method::Lur });
    let variables = Variables::new(&context, &["x", "y", "z"][..n]).unwrap();
    let named: Vec<_> =
        polys.iter().map(|poly| Polynomial::from_fraction(&variables, poly.clone(), 1.into())).collect();
    let system = System::new(&context, &named).unwrap();
    let truth = match system.solve(&plain) {
        Err(Error::InfiniteSolutions) => return None,
        outcome => outcome.unwrap(),
    };
    let findings = solve(&context, polys.iter(), Some(region)).unwrap();
    let is_at = |point: &Point, at: &[Rational]| {
        (0..n).all(|j| point.compare_to_rational(&context, j, &at[j]).unwrap().is_eq())
    };
    for Simple { sides, balls } in &findings.simple {
        let inside: Vec<_> = truth.iter().filter(|solution| lies_in(&context, &solution.point, sides)).collect();
        assert!(inside.len() == 1 && inside[0].multiplicity.is_none_or(|m| m == 1), "{named:?}");
        for (j, [lower, upper]) in balls.iter().map(|ball| ball.to_interval().to_rationals()).enumerate() {
            let order = |end| inside[0].point.compare_to_rational(&context, j, end).unwrap();
            assert!(order(&lower).is_ge() && order(&upper).is_le(), "{named:?}");
        }
    }
    for at in &findings.double {
        let solution = truth.iter().find(|solution| is_at(&solution.point, at)).unwrap();
        assert!(solution.multiplicity.is_none_or(|m| m == 2), "{named:?}");
    }
    let wanted: Vec<_> = truth.iter().filter(|solution| lies_in(&context, &solution.point, region)).collect();
    let simple: Vec<_> = findings.simple.iter().map(|own| own.sides.clone()).collect();
    for solution in &wanted {
        let among =
            |boxes: &[Vec<Side>]| boxes.iter().filter(|sides| lies_in(&context, &solution.point, sides)).count();
        let proofs = among(&simple) + findings.double.iter().filter(|at| is_at(&solution.point, at)).count();
        assert!(proofs == 1 || proofs == 0 && among(&findings.undecided) > 0, "{named:?} in {region:?}");
    }

    let corner = |end: usize| region.iter().map(|side| side[end]).collect::<Vec<_>>();
    let merged = system.solve_in(&context, &Region::from_doubles(&corner(0), &corner(1)).unwrap()).unwrap();
    assert_eq!(merged.len(), wanted.len(), "{named:?} in {region:?}");
    for (mine, theirs) in merged.iter().zip(wanted) {
        assert!(meet(mine.point.doubles(), theirs.point.doubles()));
        assert!(n > 2 || mine.multiplicity == theirs.multiplicity);
    }
    Some(findings.undecided.is_empty())
}

/// The filter must be right on all, and decide at least this percentage.
fn check_family(family: Family, percent: u64) {
    let (mut finite, mut decided) = (0, 0);
    for seed in 0..CASES {
        let (mut random, n) = (Random::new(seed), if seed % 5 == 4 { 3 } else { 2 });
        let polys = family(&mut random, n);
        let region = if seed % 3 == 0 { random_region(&mut random, n) } else { vec![WHOLE_LINE; n] };
        if let Some(is_decided) = check(&polys, &region) {
            (finite, decided) = (finite + 1, decided + u64::from(is_decided));
        }
    }
    assert!(2 * finite > CASES && 100 * decided >= percent * finite, "{decided} of {finite}");
}

#[test]
fn dense_systems() {
    check_family(dense, 95);
}

#[test]
fn sparse_systems() {
    check_family(sparse, 75);
}

#[test]
fn systems_far_away_or_small() {
    check_family(far_or_small, 85);
}

#[test]
fn tangent_systems() {
    check_family(tangent, 85);
}

#[test]
fn nearly_tangent_systems() {
    check_family(nearly_tangent, 50);
}

#[test]
fn systems_with_a_common_asymptote() {
    check_family(with_asymptote, 75);
}

#[test]
fn partly_singular_systems() {
    check_family(partly_singular, 0);
}

#[test]
fn the_findings_do_not_depend_on_the_threads() {
    let (mut random, mut parallel) = (Random::new(7), Context::new());
    parallel.set_threads(3);
    for _ in 0..4 {
        let mut polys: Vec<_> = (0..3).map(|_| random_terms(&mut random, 3, [0, 5], 150)).collect();
        polys[0] = random_terms(&mut random, 3, [0, 2], 30).power(&parallel, 2).unwrap();
        let [one, many] = [&Context::new(), &parallel].map(|context| solve(context, polys.iter(), None).unwrap());
        assert_eq!(format!("{one:?}"), format!("{many:?}"));
    }
}
