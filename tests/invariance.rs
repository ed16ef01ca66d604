//! Moving a system, or adding an equation that says nothing new, moves its answers accordingly.

mod common;

use birur::{Context, Rational, Solutions};
use common::generate::Generator;
use common::{poly_in, rational, same_outcome, system_in};

const NAMES: [&str; 3] = ["x", "y", "z"];

/// Every fourth is in three variables.
fn seeded_system(generator: &mut Generator, seed: u64) -> (&'static [&'static str], String) {
    if seed % 4 == 3 { (&NAMES, generator.space_system()) } else { (&NAMES[..2], generator.plane_system()) }
}

/// Each variable `v` becomes `scale * v + shift`.
fn substituted(text: &str, names: &[&str], maps: &[[Rational; 2]]) -> String {
    let replace = |text: String, (name, [scale, shift]): (&&str, &[Rational; 2])| {
        text.replace(name, &format!("(({scale})*{name}+({shift}))"))
    };
    names.iter().zip(maps).fold(text.to_owned(), replace)
}

/// For each solution of the moved system, the index of the original that it maps to.
fn matching(original: &Solutions, moved: &Solutions, maps: &[[Rational; 2]]) -> Vec<usize> {
    let context = Context::new();
    let boxes: Vec<_> = original.iter().map(|solution| solution.point.enclosure(&context, 400).unwrap()).collect();
    let find = |solution: &birur::Solution| {
        let sides = solution.point.enclosure(&context, 450).unwrap();
        let meets = |known: &Vec<[Rational; 2]>| {
            (0..maps.len()).all(|j| {
                let [a, b] = sides[j].clone().map(|end| end * &maps[j][0] + &maps[j][1]);
                (&a).min(&b) <= &known[j][1] && &known[j][0] <= (&a).max(&b)
            })
        };
        boxes.iter().position(meets).expect("a moved solution has an original")
    };
    moved.iter().map(find).collect()
}

#[test]
fn translating_scaling_and_mirroring_move_the_solutions() {
    let context = Context::new();
    for seed in 0..160 {
        let mut generator = Generator::new(seed);
        let (names, text) = seeded_system(&mut generator, seed);
        let variables = names.join(",");
        let mut choose = |choices: &[&str]| rational(choices[generator.below(choices.len() as u64) as usize]);
        let maps: Vec<_> = names
            .iter()
            .map(|_| [choose(&["1", "-1", "1/1000", "-1/30", "1048576"]), choose(&["0", "0", "1/3", "-50", "1000"])])
            .collect();
        let outcomes =
            [text.clone(), substituted(&text, names, &maps)].map(|text| system_in(&variables, &text).solve(&context));
        let [Ok(original), Ok(moved)] = &outcomes else {
            same_outcome(&outcomes[0], &outcomes[1]).unwrap_or_else(|why| panic!("seed {seed}: {why}"));
            continue;
        };
        let mut sources = matching(original, moved, &maps);
        let probe = generator.poly(names, 1 + seed % 2, 1, 60);
        let before = original.signs(&context, &poly_in(&variables, &probe)).unwrap();
        let after = moved.signs(&context, &poly_in(&variables, &substituted(&probe, names, &maps))).unwrap();
        for (i, &source) in sources.iter().enumerate() {
            assert_eq!(after[i], before[source], "seed {seed}");
            assert_eq!(moved.get(i).unwrap().multiplicity, original.get(source).unwrap().multiplicity, "seed {seed}");
        }
        if maps.iter().any(|[scale, _]| *scale < 0) {
            sources.sort_unstable();
        }
        assert_eq!(sources, Vec::from_iter(0..original.len()), "seed {seed}");
    }
}

#[test]
fn a_redundant_equation_changes_no_solution() {
    let context = Context::new();
    for seed in 0..120 {
        let mut generator = Generator::new(seed);
        let (names, text) = seeded_system(&mut generator, seed);
        let variables = names.join(",");
        let multiples: Vec<_> =
            text.split(',').map(|part| format!("({part})*{}", generator.poly(names, 1, 3, 80))).collect();
        let (plain, longer) =
            (system_in(&variables, &text), system_in(&variables, &format!("{},{text}", multiples.join("+"))));
        same_outcome(&plain.solve(&context), &longer.solve(&context))
            .unwrap_or_else(|why| panic!("seed {seed}: {why}"));
        if names.len() == 2 {
            let counts = [plain, longer].map(|system| system.count(&context).map(|count| (count.distinct, count.real)));
            assert_eq!(counts[0], counts[1], "seed {seed}");
        }
    }
}

#[test]
fn a_point_far_from_the_origin_refines_like_one_near_it() {
    let (context, text) = (Context::new(), "x^7+3*y-1, y^7+3*x-2");
    let original = system_in("x,y", text).solve(&context).unwrap();
    for shift in ["-1000", "-1000000", "1e12"] {
        let maps = [0, 1].map(|_| [rational("1"), rational(shift)]);
        let around = birur::Region::from_rationals(vec![[-9, 9].map(|end| end - rational(shift)); 2]).unwrap();
        let moved = system_in("x,y", &substituted(text, &NAMES[..2], &maps)).solve_in(&context, &around).unwrap();
        assert_eq!(matching(&original, &moved, &maps), Vec::from_iter(0..original.len()));
    }
}
