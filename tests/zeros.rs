//! Zero signs and ties, against Sturm sequences and against other ways to the same points.

mod common;

use birur::{Algebraic, Context, Method, Polynomial, System};
use common::generate::Generator;
use common::{WORD_PRIMES, described, poly, poly_in, same_outcome, seeds, system, system_in, using};

/// A system, and polynomials that vanish at some of its solutions: one kind for each way to prove a zero.
fn with_zeros(seed: u64) -> (System, Vec<Polynomial>) {
    let mut generator = Generator::new(seed);
    let mut curve = |variables: [&str; 2], degree| generator.poly(&variables, degree, 4, 85);
    let [a, b, c, d] = [1, 2, 2, 1].map(|degree| curve(["x", "y"], degree));
    let [even, other_even] = [2, 1].map(|degree| curve(["x", "y^2"], degree));
    let [mirrored, other_mirrored] = [2, 1].map(|degree| curve(["x+y", "x*y"], degree));
    let (text, probes) = match seed % 6 {
        0 => (format!("{a}*{b},{c}*{d}"), vec![a, format!("{b}*(y^2+x)"), format!("{b}*y^2+{c}*x")]),
        1 => (format!("{b}^2,{c}^2+{b}*{a}"), vec![format!("{b}*y+{c}*x"), format!("{c}*{d}*y")]),
        2 => (format!("{even},y*{other_even}"), vec![format!("y*{c}"), format!("{other_even}+{even}*y")]),
        3 => (format!("{mirrored},(x-y)*{other_mirrored}"), vec![format!("(x-y)*{c}"), "x-y".to_owned()]),
        4 => (format!("x*y^3+{b},(x*y+{a})*{d}"), vec![format!("x*y^3+{b}+y^2*(x*y+{a})"), d]),
        _ => {
            let curve = poly(&format!("{a}*{b}*{d}"));
            let [across, along] = [0, 1].map(|variable| curve.derivative(variable).unwrap());
            (format!("{curve},{along}"), vec![across.to_string(), b])
        }
    };
    (system(&text), probes.iter().map(|text| poly(text)).collect())
}

#[test]
fn zeros_by_algebra_agree_with_sturm_sequences() {
    let (context, mut zeros) = (Context::new(), 0);
    for seed in seeds(90, 2) {
        for method in [Method::Auto, Method::Rur, Method::Grid] {
            let (system, probes) = with_zeros(seed);
            let Ok(solutions) = system.solve(&using(method)) else { continue };
            for probe in probes {
                for (solution, sign) in solutions.iter().zip(solutions.signs(&context, &probe).unwrap()) {
                    let [x, y] = [0, 1].map(|j| solution.point.coordinate(&context, j).unwrap());
                    assert_eq!(
                        Algebraic::sign_at_pair(&context, &probe, &x, &y).unwrap(),
                        sign,
                        "seed {seed}: {probe}"
                    );
                    zeros += usize::from(sign.is_eq());
                }
            }
        }
    }
    assert!(zeros > 500 || seeds(90, 2).count() < 90, "{zeros}");
}

#[test]
fn a_split_and_a_surplus_equation_keep_the_solutions_with_a_zero_sign() {
    let context = Context::new();
    for seed in seeds(90, 2) {
        let (system, probes) = with_zeros(seed);
        let Ok(solutions) = system.solve(&context) else { continue };
        for probe in probes {
            let kept = solutions.satisfying(&context, &[(probe.clone(), birur::Relation::Equal)]);
            let (on, _) = system.rur(&context).unwrap().split(&context, &probe).unwrap();
            let longer = System::new(&context, &[system.polynomials(), &[probe]].concat()).unwrap();
            for found in [on.solve(&context), longer.solve(&context)] {
                same_outcome(&kept, &found).unwrap_or_else(|why| panic!("seed {seed}: {why}"));
            }
            let complex = on.coefficients(birur::RurPart::F).len() as u64 - 1;
            assert_eq!(longer.count(&context).unwrap().distinct, complex, "seed {seed}");
        }
    }
}

#[test]
fn ties_agree_with_the_coordinates_as_numbers() {
    let context = Context::new();
    for seed in seeds(90, 2) {
        let [Ok(fresh), Ok(known)] = [0, 1].map(|_| with_zeros(seed).0.solve(&context)) else { continue };
        for (i, k, j) in (0..fresh.len()).flat_map(|i| (0..2 * i).map(move |k| (i, k / 2, k % 2))) {
            let [a, b] = [i, k].map(|index| known.get(index).unwrap().point.coordinate(&context, j).unwrap());
            let order = fresh.get(i).unwrap().point.compare_coordinate(&context, &fresh.get(k).unwrap().point, j);
            assert_eq!(order, a.compare(&context, &b), "seed {seed}");
        }
    }
}

#[test]
fn a_broken_symmetry_or_a_near_combination_is_no_zero() {
    let context = Context::new();
    let tilted = system("x^2+y^2-3, x-y^2+y/2^200").solve(&context).unwrap();
    assert_eq!(described(&tilted), ["1.302776 1.141392", "1.302776 -1.141392"]);

    let solutions = system("x^2+y^2-3, x-y^3").solve(&context).unwrap();
    for offset in ["1/2^500", WORD_PRIMES] {
        let probe = poly(&format!("2^600*(x*(x^2+y^2-3)+x-y^3)+{offset}"));
        assert!(solutions.signs(&context, &probe).unwrap().iter().all(|sign| sign.is_gt()));
    }

    let swapped = system_in("x,y,z", "x^2+y^2+z^2-7, y*z-x, y+z-x^2-1").solve(&context).unwrap();
    let [first, second] = [0, 1].map(|index| &swapped.get(index).unwrap().point);
    assert!(first.compare_coordinate(&context, second, 0).unwrap().is_eq());
    assert!(first.sign_of(&context, &poly_in("x,y,z", "y-z")).unwrap().is_lt());
}

#[test]
fn points_of_different_dimensions_compare() {
    let context = Context::new();
    let found = [("x", "x^2-2"), ("x,y", "x^2+y^2-4, x-y"), ("x,y,z", "x^2+y^2-4, x-z, y-z")]
        .map(|(variables, text)| system_in(variables, text).solve(&context).unwrap());
    for (one, other) in found.iter().flat_map(|one| found.iter().map(move |other| (one, other))) {
        assert!(
            one.get(1).unwrap().point.compare_coordinate(&context, &other.get(1).unwrap().point, 0).unwrap().is_eq()
        );
    }
}
