//! Real solutions beside a complex curve, and boxes at the edge of a region.

mod common;

use birur::{Context, Error, Method, Point, Rational, Region, Relation, Solutions};
use common::generate::Generator;
use common::{SOLVING_METHODS, described, poly, rational, region, same_outcome, seeds, system, system_in, using};

#[test]
fn finitely_many_real_points_are_found() {
    let cases: [(&str, &str, &[&str]); 14] = [
        ("x^2+y^2", "", &["0 0"]),
        ("x^2+y^2+1, 0", "", &[]),
        ("(x^2-2)^2+(y-x)^4", "", &["-1.414214 -1.414214", "1.414214 1.414214"]),
        ("(x*y-1)^2+x^2", "", &[]),
        ("(x^2+1)*(y-x^2), (x^2+1)*y", "", &["0 0 *2"]),
        ("(x^2+y^2)*(y-x^2), (x^2+y^2)^2*y*(y-1), 0", "", &["-1 1", "0 0", "1 1"]),
        ("(x-3)*x, (x-3)*y", "-1,1,-1,1", &["0 0"]),
        ("x+y", "0,1,0,1", &["0 0"]),
        ("(x-2)^2+y^2-1", "-1,1,-1,1", &["1 0"]),
        ("y-1-x^2", "-1,1,-1,1", &["0 1"]),
        ("y^2-x^2*(x-1)", "-1,1,-1,1", &["0 0", "1 0"]),
        ("x^2+y^2-1", "3/5,3/5,-1,1", &["0.6 -0.8", "0.6 0.8"]),
        ("x*(y-1)", "0,0,1/3,1/3", &["0 0.333333"]),
        ("0", "2,2,3,3", &["2 3"]),
    ];
    for (text, bounds, expected) in cases {
        for method in SOLVING_METHODS {
            let found = system(text).solve_real(&using(method), region(bounds).as_ref()).unwrap();
            assert_eq!(described(&found), expected, "{text} by {method:?}");
        }
    }
    let point = system_in("x", "0").solve_real(&Context::new(), region("1/2,1/2").as_ref()).unwrap();
    assert_eq!(described(&point), ["0.5"]);
    let beside_a_plane = system_in("x,y,z", "(z+9)*(x^2-2), (z+9)*(y-x), (z+9)*(z-1)");
    let found = beside_a_plane.solve_real(&Context::new(), region("0,2,0,2,0,2").as_ref()).unwrap();
    assert_eq!(described(&found), ["1.414214 1.414214 1"]);
}

#[test]
fn any_real_arc_is_infinite() {
    for (text, bounds) in [
        ("0", ""),
        ("0", "0,0,0,1"),
        ("y", ""),
        ("x^2-2", "0,2,5,6"),
        ("x*y-1", ""),
        ("(x-y)^2, (x-y)^3*x", "0,1,0,1"),
        ("y-1", "0,1,0,1"),
        ("x-1", "0,1,0,1"),
        ("x", "0,0,0,1"),
        ("x+y-1/2^300", "0,1,0,1"),
        ("(3*x-1)^2+(7*y-2)^2-1/2^300", ""),
        ("y^2*(x^2-1)*(x^2-4)+1", ""),
    ] {
        let outcome = system(text).solve_real(&Context::new(), region(bounds).as_ref());
        assert_eq!(outcome.unwrap_err(), Error::InfiniteRealSolutions, "{text}");
    }
    assert_eq!(system_in("x", "0").solve_real(&Context::new(), None).unwrap_err(), Error::InfiniteRealSolutions);
    // Between two asymptotes, with no special point in the region.
    let upper_half = Region::from_doubles(&[f64::NEG_INFINITY, 0.0], &[f64::INFINITY; 2]).unwrap();
    let outcome = system("y*(x-5)*(x-6)+1").solve_real(&Context::new(), Some(&upper_half));
    assert_eq!(outcome.unwrap_err(), Error::InfiniteRealSolutions);
    assert!(system("x^2+y^2").solve(&Context::new()).unwrap_err().to_string().contains("solve_real"));
}

#[test]
fn a_sum_of_squares_or_a_factor_without_real_points_changes_no_solution() {
    let context = Context::new();
    for seed in seeds(60, 2) {
        let mut generator = Generator::new(seed);
        let text = generator.plane_system();
        let (p, q) = text.split_once(',').unwrap();
        let bounds = region(["", "-1,1,-1/2,3/2", "0,1,0,0"][seed as usize % 3]);
        let expected = system(&text).solve_real(&context, bounds.as_ref());
        let factor =
            format!("({}^2+{}^2+1)", generator.poly(&["x", "y"], 1, 3, 100), generator.poly(&["x", "y"], 1, 3, 70));
        for other in [format!("{factor}*({p}),{factor}*({q})"), format!("({p})^2+({q})^2")] {
            let found = system(&other).solve_real(&context, bounds.as_ref());
            same_outcome(&expected, &found).unwrap_or_else(|why| panic!("seed {seed}: {why}\n{other}"));
        }
    }
}

/// The factor `a^2 + b^2` is a complex curve, and its real points are those of a finite system.
#[test]
fn a_common_factor_adds_its_isolated_points() {
    let context = Context::new();
    for seed in seeds(30, 2) {
        let mut generator = Generator::new(seed);
        let text = generator.plane_system();
        let (p, q) = text.split_once(',').unwrap();
        let [a, b] = [1, 1 + seed % 2].map(|degree| generator.poly(&["x", "y"], degree, 3, 90));
        let bounds = region(generator.choose(&["", "-1,1,-1/2,3/2", "0,2,0,2"]));
        let finite = system(&format!("{a}*({p}),{a}*({q}),{b}*({p}),{b}*({q})"));
        let factor = format!("({a}^2+{b}^2)^{}", 1 + generator.below(2));
        let beside = format!("{factor}*({p}),{factor}*({q})");
        let [expected, found] = [finite, system(&beside)].map(|system| system.solve_real(&context, bounds.as_ref()));
        same_outcome(&expected, &found).unwrap_or_else(|why| panic!("seed {seed}: {why}\n{beside}"));
    }
}

fn assert_isolating(some: &Solutions, all: &Solutions, case: &str) {
    let context = Context::new();
    let holds = |sides: &[[Rational; 2]], point: &Point| {
        let order = |j: usize, end: usize| point.compare_to_rational(&context, j, &sides[j][end]).unwrap();
        (0..sides.len()).all(|j| order(j, 0).is_ge() && order(j, 1).is_le())
    };
    assert_eq!(some.len(), 1, "{case}");
    let sides = some.get(0).unwrap().point.isolating_box();
    assert_eq!(all.iter().filter(|other| holds(&sides, &other.point)).count(), 1, "{case}");
}

#[test]
fn a_box_holds_no_solution_that_was_left_out() {
    let context = Context::new();
    for text in [
        "(3*x-1)^2*(3*x-1-3/10^30), y-x",
        "(3*x-1)*(3*x-1-1/10^40), 7*y-1",
        "(3*x-1)*(3*x-1-1/10^40)+(y-x)*y, y-x",
        "(3*y-1)*(3*y-1-1/10^40), x-y, (x-y)*x+(3*x-1)*(3*x-1-1/10^40)",
    ] {
        let all = system(text).solve(&context).unwrap();
        for method in SOLVING_METHODS {
            let inside = system(text).solve_in(&using(method), &region("0,1/3,0,1").unwrap()).unwrap();
            assert_isolating(&inside, &all, &format!("{text} by {method:?}"));
        }
        assert_isolating(&all.satisfying(&context, &[(poly("3*x-1"), Relation::LessOrEqual)]).unwrap(), &all, text);
        let (on, off) = system(text).rur(&context).unwrap().split(&context, &poly("3*x-1")).unwrap();
        let again = off.split(&context, &poly("x")).unwrap().1;
        [on, off, again].iter().for_each(|part| assert_isolating(&part.solve(&context).unwrap(), &all, text));
    }
    for (variables, text) in [("x", "(3*x-1)*(3*x-1-1/10^40)"), ("x,y,z", "(3*x-1)*(3*x-1-1/10^40), y-x, z-y")] {
        let (system, sides) = (system_in(variables, text), variables.split(',').count());
        let bounds = Region::from_rationals(vec![[rational("0"), rational("1/3")]; sides]).unwrap();
        for method in [Method::Auto, Method::Lur] {
            assert_isolating(
                &system.solve_in(&using(method), &bounds).unwrap(),
                &system.solve(&context).unwrap(),
                text,
            );
        }
    }
}
