//! Helpers shared by the integration tests.
#![allow(dead_code, reason = "each test crate uses a part")]

pub mod generate;

use birur::{Context, Error, Method, Polynomial, Rational, Region, Result, Solutions, System, Variables};

pub const SOLVING_METHODS: [Method; 6] =
    [Method::Auto, Method::Rur, Method::Triangular, Method::Lur, Method::Mrur, Method::Grid];

/// The first three primes that the core works modulo.
pub const WORD_PRIMES: &str = "((268435438*2^22+1)*(268435435*2^22+1)*(268435405*2^22+1))";

/// The seeds of a test that `scripts/differential` runs at length: `quick` of them, or `percent` of `BIRUR_SYSTEMS`
/// if that is set. They start at `BIRUR_SEED`.
pub fn seeds(quick: u64, percent: u64) -> std::ops::Range<u64> {
    let setting = |name| std::env::var(name).ok().map(|value| value.parse::<u64>().unwrap());
    let first = setting("BIRUR_SEED").unwrap_or(0);
    first..first + setting("BIRUR_SYSTEMS").map_or(quick, |systems| (systems * percent).div_ceil(100))
}

pub fn using(method: Method) -> Context {
    let mut context = Context::new();
    context.set_method(method);
    context
}

pub fn poly_in(variables: &str, text: &str) -> Polynomial {
    let context = Context::new();
    Polynomial::parse(&context, text, &Variables::from_list(&context, variables).unwrap()).unwrap()
}

pub fn poly(text: &str) -> Polynomial {
    poly_in("x,y", text)
}

/// Equations separated by commas.
pub fn system_in(variables: &str, equations: &str) -> System {
    let polys: Vec<_> = equations.split(',').map(|text| poly_in(variables, text)).collect();
    System::new(&Context::new(), &polys).unwrap()
}

pub fn system(equations: &str) -> System {
    system_in("x,y", equations)
}

pub fn rational(text: &str) -> Rational {
    birur::text::parse_rational(&Context::new(), text).unwrap()
}

/// Bounds separated by commas, as for `--box`; none means everywhere.
pub fn region(bounds: &str) -> Option<Region> {
    let ends: Vec<Rational> = bounds.split_terminator(',').map(rational).collect();
    (!ends.is_empty()).then(|| Region::from_rationals(ends.as_chunks().0.to_vec()).unwrap())
}

/// Each solution as its coordinates to six decimals and its multiplicity, like `"1.414214 -1 *2"`.
pub fn described(solutions: &Solutions) -> Vec<String> {
    let context = Context::new();
    let describe = |solution: &birur::Solution| {
        let coordinate = |i| {
            let [lower, upper] = solution.point.bounds(&context, i).unwrap();
            (((lower + upper) * 5e5).round() / 1e6 + 0.0).to_string()
        };
        let multiplicity = solution.multiplicity.filter(|&m| m > 1).map(|m| format!("*{m}"));
        (0..solution.point.dimension()).map(coordinate).chain(multiplicity).collect::<Vec<_>>().join(" ")
    };
    solutions.iter().map(describe).collect()
}

/// Fails unless both outcomes are the same error, or the same points to 150 bits with the same known multiplicities
/// and disjoint boxes. It uses only enclosures, so that it does not lean on the comparisons under test.
pub fn same_outcome(one: &Result<Solutions>, other: &Result<Solutions>) -> std::result::Result<(), String> {
    let (one, other) = match (one, other) {
        (Ok(one), Ok(other)) if one.len() == other.len() => (one, other),
        (Err(one @ (Error::InfiniteSolutions | Error::InfiniteRealSolutions)), Err(other)) if one == other => {
            return Ok(());
        }
        _ => return Err(format!("{one:?} against {other:?}")),
    };
    let context = Context::new();
    let meet = |a: &[[Rational; 2]], b: &[[Rational; 2]]| a.iter().zip(b).all(|(a, b)| a[0] <= b[1] && b[0] <= a[1]);
    for (i, (a, b)) in one.iter().zip(other).enumerate() {
        let boxes = [a, b].map(|solution| solution.point.enclosure(&context, 150).unwrap());
        if !meet(&boxes[0], &boxes[1]) || a.multiplicity.zip(b.multiplicity).is_some_and(|(m, n)| m != n) {
            return Err(format!("solution {i}: {a:?} against {b:?}"));
        }
        for (list, own) in [(one, a), (other, b)] {
            if list.iter().take(i).any(|earlier| meet(&earlier.point.isolating_box(), &own.point.isolating_box())) {
                return Err(format!("box {i} meets an earlier one in {list:?}"));
            }
        }
    }
    Ok(())
}
