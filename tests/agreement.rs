//! All methods, kernels and thread counts give the same solutions on random and degenerate systems.
//!
//! `BIRUR_SYSTEMS` sets how many systems each test takes, and `BIRUR_SEED` the first seed.

mod common;

use birur::{Context, Error, Kernel, Method, Region, RurPart};
use common::generate::Generator;
use common::{SOLVING_METHODS, poly, poly_in, same_outcome, system, system_in, using};

/// `share` is this test's part of the requested number, in percent.
fn seeds(share: u64) -> std::ops::Range<u64> {
    let setting = |name, default| std::env::var(name).map_or(default, |value| value.parse().unwrap());
    let first = setting("BIRUR_SEED", 0);
    first..first + setting("BIRUR_SYSTEMS", 400) * share / 100
}

#[test]
fn every_method_finds_the_same_solutions() {
    for seed in seeds(100) {
        let text = Generator::new(seed).plane_system();
        let outcomes = SOLVING_METHODS.map(|method| system(&text).solve(&using(method)));
        for (method, outcome) in SOLVING_METHODS.iter().zip(&outcomes).skip(1) {
            same_outcome(&outcomes[0], outcome).unwrap_or_else(|why| panic!("seed {seed}, {method:?}: {why}\n{text}"));
            assert!(outcome.iter().flatten().all(|solution| solution.multiplicity.is_some()), "seed {seed}");
        }
    }
}

#[test]
fn the_filter_agrees_with_the_exact_core_down_to_one_unit_in_the_last_place() {
    let unit_square = Region::from_doubles(&[0.0, 0.0], &[1.0, 1.0]).unwrap();
    for seed in seeds(100) {
        let mut generator = Generator::new(seed);
        let text = match seed % 3 {
            0 => generator.plane_system(),
            1 => format!(
                "{},{}",
                generator.poly(&["x", "y"], 5, 1 << 52, 100),
                generator.poly(&["2*x-1", "y"], 4, 1 << 20, 100)
            ),
            _ => {
                let at = [0, 1].map(|_| format!("{}/8", generator.below(9)));
                let gap = format!("{}/2^{}", generator.within(1), 20 + generator.below(36));
                generator.tangent_pair([&at[0], &at[1]], &gap)
            }
        };
        let [plane, square] = [None, Some(&unit_square)].map(|region| {
            [Method::Auto, Method::Rur].map(|method| match region {
                Some(region) => system(&text).solve_in(&using(method), region),
                None => system(&text).solve(&using(method)),
            })
        });
        for [filtered, exact] in [plane, square] {
            same_outcome(&filtered, &exact).unwrap_or_else(|why| panic!("seed {seed}: {why}\n{text}"));
        }
    }
}

#[test]
fn signs_and_comparisons_do_not_depend_on_the_source_of_a_point() {
    let context = Context::new();
    for seed in seeds(25) {
        let mut generator = Generator::new(seed);
        let text = generator.plane_system();
        let (p, q) = text.split_once(',').unwrap();
        let [Ok(filtered), Ok(exact)] = [Method::Auto, Method::Rur].map(|method| system(&text).solve(&using(method)))
        else {
            continue;
        };
        let member = format!("({p})*{}+({q})*(x-3)", generator.poly(&["x", "y"], 1, 5, 100));
        let other = poly(&generator.poly(&["x", "y"], 2, 2, 60));
        for (a, b) in filtered.iter().zip(&exact).map(|(a, b)| (&a.point, &b.point)) {
            assert!(a.compare(&context, b).unwrap().is_eq(), "seed {seed}");
            let [x, y] = [0, 1].map(|i| a.coordinate(&context, i).unwrap());
            let rebuilt = birur::Point::from_coordinates(&context, &[x.clone(), y.clone()]).unwrap();
            let by_sturm = birur::Algebraic::sign_at_pair(&context, &other, &x, &y).unwrap();
            for point in [a, b, &rebuilt] {
                assert!(point.sign_of(&context, &poly(&member)).unwrap().is_eq(), "seed {seed}");
                assert!(point.sign_of(&context, &poly(&format!("{member}-1/2^300"))).unwrap().is_lt(), "seed {seed}");
                assert_eq!(point.sign_of(&context, &other).unwrap(), by_sturm, "seed {seed}");
            }
        }
    }
}

#[test]
fn the_lucky_prime_counts_like_the_exact_core() {
    for seed in seeds(15) {
        let system = system(&Generator::new(seed).plane_system());
        let lucky = using(Method::LuckyPrime);
        assert_eq!(system.count(&lucky), system.count(&Context::new()), "seed {seed}");
        match system.separating_form(&lucky) {
            Ok(a) => assert_eq!(system.rur_with_form(&Context::new(), a).unwrap().form(), a),
            Err(error) => assert_eq!(error, Error::InfiniteSolutions),
        }
    }
}

#[test]
fn the_filter_agrees_with_elimination_in_three_variables() {
    let context = Context::new();
    for seed in seeds(15) {
        let text = Generator::new(seed).space_system();
        let [auto, lur] = [Method::Auto, Method::Lur].map(|method| system_in("x,y,z", &text).solve(&using(method)));
        same_outcome(&auto, &lur).unwrap_or_else(|why| panic!("seed {seed}: {why}\n{text}"));
        let member = poly_in("x,y,z", &format!("x*({})", text.replace(',', ")+(y-2)*(")));
        for solutions in [auto, lur].iter().flatten() {
            assert!(solutions.signs(&context, &member).unwrap().iter().all(|sign| sign.is_eq()), "seed {seed}");
        }
        // In other coordinates, finiteness and the number of real solutions are the same.
        let moved = text.replace('x', "(x+2*Y-Z)").replace('y', "(y+3*Z)").to_lowercase();
        let count = |text: &str| system_in("x,y,z", text).solve(&context).map(|solutions| solutions.len());
        assert_eq!(count(&text), count(&moved), "seed {seed}");
    }
}

#[test]
fn surplus_equations_only_remove_solutions() {
    let context = Context::new();
    for seed in seeds(25) {
        let mut generator = Generator::new(seed);
        let [a, b, c, d] = [1, 1, 2, 1].map(|degree| generator.poly(&["x", "y"], degree, 2, 90));
        let all = system(&format!("{a}*{b},{b}*{c},{c}*{a}*{d}"));
        let outcome = all.solve(&context);
        let through_rur = all.rur(&context).and_then(|rur| rur.solve(&context));
        same_outcome(&outcome, &through_rur).unwrap_or_else(|why| panic!("seed {seed}: {why}"));
        same_outcome(&outcome, &all.lur(&context).map(|lur| lur.solutions().clone()))
            .unwrap_or_else(|why| panic!("seed {seed}: {why}"));
        assert_eq!(all.count(&context).map(|count| count.real as usize), outcome.map(|solutions| solutions.len()));
    }
}

#[test]
fn kernels_and_thread_counts_give_identical_output() {
    for seed in seeds(10) {
        let mut generator = Generator::new(seed);
        let large =
            format!("{}^2,{}", generator.poly(&["x", "y"], 4, 1 << 40, 100), generator.poly(&["x", "y"], 9, 99, 60));
        let text = if seed % 10 == 0 { large } else { generator.plane_system() };
        let output = |kernel, threads| {
            let mut context = Context::new();
            context.set_kernel(kernel).unwrap();
            context.set_threads(threads);
            let rur = system(&text)
                .rur(&context)
                .map(|rur| [RurPart::F, RurPart::F1, RurPart::Fx, RurPart::Fy].map(|part| rur.polynomial(part)));
            let boxes = system(&text)
                .solve(&context)
                .map(|found| found.iter().map(|s| s.point.enclosure(&context, 200)).collect::<Vec<_>>());
            (rur, boxes)
        };
        let plain = output(Kernel::Portable, 1);
        assert!(Kernel::available().all(|kernel| output(kernel, 3) == plain), "seed {seed}");
    }
}
