//! All methods, kernels and thread counts give the same solutions on random and degenerate systems.

mod common;

use birur::{Algebraic, Context, Error, Kernel, Method, Rational, Region, Relation, RurPart, Solutions};
use common::generate::{Generator, derivatives};
use common::{SOLVING_METHODS, poly, poly_in, rational, same_outcome, seeds, system, system_in, using};

/// Past the first thousand seeds, the slower methods take turns.
#[test]
fn every_method_finds_the_same_solutions() {
    let [default, rur, slower @ ..] = SOLVING_METHODS;
    for seed in seeds(500, 100) {
        let text = Generator::new(seed).mixed_system();
        let solve = |method| {
            let outcome = system(&text).solve(&using(method));
            let has_multiplicities = outcome.iter().flatten().all(|solution| solution.multiplicity.is_some());
            assert!(has_multiplicities || text.split(',').count() > 2, "seed {seed}, {method:?}\n{text}");
            outcome
        };
        let others = if seed < 1000 { &slower } else { &slower[seed as usize % slower.len()..][..1] };
        let expected = solve(default);
        for &method in [rur].iter().chain(others) {
            same_outcome(&expected, &solve(method))
                .unwrap_or_else(|why| panic!("seed {seed}, {method:?}: {why}\n{text}"));
        }
    }
}

#[test]
fn the_filter_agrees_with_the_exact_core_down_to_one_unit_in_the_last_place() {
    let unit_square = Region::from_doubles(&[0.0, 0.0], &[1.0, 1.0]).unwrap();
    for seed in seeds(400, 20) {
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

/// The system in other units and off centre, and a box there whose edges often pass through solutions.
fn moved(generator: &mut Generator, names: &[&str], mut text: String) -> (String, Vec<[Rational; 2]>) {
    let mut sides = Vec::new();
    for name in names {
        let unit = rational(generator.choose(&["1", "30", "1000", "1/1024", "1e6"]));
        let centre = rational(generator.choose(&["0", "1/3", "-50", "1000"])) * &unit;
        text = text.replace(name, &format!("(({name}-({centre}))/({unit}))"));
        let ends = generator.choose(&[["0", "1"], ["-1", "1"], ["-1/2", "3/4"], ["-3", "2"], ["-1e9", "0"]]);
        sides.push(ends.map(|end| rational(end) * &unit + &centre));
    }
    (text, sides)
}

/// The default method, everywhere and in a box, against the RUR's solutions cut down by signs.
fn assert_agreement_when_moved(seed: u64, names: &[&str], make: fn(&mut Generator) -> String) {
    let (context, variables, mut generator) = (Context::new(), names.join(","), Generator::new(seed));
    let text = make(&mut generator);
    let (text, sides) = moved(&mut generator, names, text);
    let between = |(name, [lower, upper]): (&&str, &[Rational; 2])| {
        (poly_in(&variables, &format!("({name}-({lower}))*({name}-({upper}))")), Relation::LessOrEqual)
    };
    let conditions: Vec<_> = names.iter().zip(&sides).map(between).collect();
    let all = system_in(&variables, &text).solve(&using(Method::Rur));
    let inside = all.clone().and_then(|all| all.satisfying(&context, &conditions));
    let region = Region::from_rationals(sides.clone()).unwrap();
    same_outcome(&all, &system_in(&variables, &text).solve(&context))
        .and_then(|()| same_outcome(&inside, &system_in(&variables, &text).solve_in(&context, &region)))
        .unwrap_or_else(|why| panic!("seed {seed}: {why}\n{text} in {sides:?}"));
}

#[test]
fn the_filter_agrees_with_the_exact_core_in_any_units_and_boxes() {
    seeds(100, 20).for_each(|seed| assert_agreement_when_moved(seed, &["x", "y"], Generator::mixed_system));
}

#[test]
fn the_filter_agrees_with_a_groebner_basis_in_any_units_and_boxes() {
    seeds(40, 5).for_each(|seed| assert_agreement_when_moved(seed, &["x", "y", "z"], Generator::space_system));
}

fn coordinates(solutions: &Solutions) -> Vec<[Algebraic; 2]> {
    solutions.iter().map(|solution| [0, 1].map(|j| solution.point.coordinate(&Context::new(), j).unwrap())).collect()
}

#[test]
fn zeros_and_ties_on_singular_curves_agree_with_the_coordinates_as_numbers() {
    let context = Context::new();
    for seed in seeds(60, 5) {
        let mut generator = Generator::new(seed);
        let text = if seed % 3 == 0 { generator.singular_points() } else { generator.singular_pair() };
        let [Ok(solutions), Ok(known)] = [Method::Auto, Method::Grid].map(|method| system(&text).solve(&using(method)))
        else {
            continue;
        };
        let (known, equations) = (coordinates(&known), Vec::from_iter(text.split(',')));
        assert_eq!(solutions.len(), known.len(), "seed {seed}\n{text}");
        let [[px, py], [qx, qy]] = [0, 1].map(|i| derivatives(equations[i]));
        let jacobian = format!("{px}*{qy}-{py}*{qx}");
        for probe in [&jacobian, &px, &qx, "x*y", "x^2-y^2", "x^2+y^2-2"].map(poly) {
            let by_sturm = known.iter().map(|[x, y]| Algebraic::sign_at_pair(&context, &probe, x, y)).collect();
            assert_eq!(solutions.signs(&context, &probe), by_sturm, "seed {seed}: {probe}\n{text}");
        }
        for (i, k) in (0..known.len()).flat_map(|i| (0..i).map(move |k| (k, i))) {
            let [a, b] = [i, k].map(|index| &solutions.get(index).unwrap().point);
            let orders = [0, 1].map(|j| known[i][j].compare(&context, &known[k][j]).unwrap());
            assert_eq!([0, 1].map(|j| a.compare_coordinate(&context, b, j).unwrap()), orders, "seed {seed}\n{text}");
            assert!(orders[0].then(orders[1]).is_lt(), "seed {seed}\n{text}");
        }
    }
}

/// With `z = 0` added, the same system takes a route that shares neither the choice of a pair nor the resultants.
#[test]
fn singular_points_and_redundant_equations_agree_with_a_groebner_basis() {
    let context = Context::new();
    for seed in seeds(80, 10) {
        let mut generator = Generator::new(seed);
        let text = match seed % 4 {
            0 => {
                let pair = generator.singular_pair();
                let [a, b] = [0, 1].map(|degree| generator.poly(&["x", "y"], degree, 3, 90));
                format!("{a}*{},{pair}", pair.replace(',', &format!("+{b}*")))
            }
            1 => generator.singular_pair(),
            _ => generator.singular_points(),
        };
        let lifted = system_in("x,y,z", &format!("{text},z"));
        let expected = lifted.solve(&using(Method::Rur));
        for found in [system(&text).solve(&context), system(&text).rur(&context).and_then(|rur| rur.solve(&context))] {
            same_outcome(&expected, &found).unwrap_or_else(|why| panic!("seed {seed}: {why}\n{text}"));
        }
        let counts = [system(&text), lifted].map(|system| system.count(&context).map(|n| (n.distinct, n.real)));
        assert_eq!(counts[0], counts[1], "seed {seed}\n{text}");
    }
}

#[test]
fn signs_and_comparisons_do_not_depend_on_the_source_of_a_point() {
    let context = Context::new();
    for seed in seeds(100, 3) {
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
    for seed in seeds(60, 2) {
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
    for seed in seeds(60, 2) {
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
    for seed in seeds(100, 3) {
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
    for seed in seeds(40, 1) {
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
