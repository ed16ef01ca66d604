//! Curves that are unions of simpler ones: the default method splits them, and must agree with those that do not.

mod common;

use birur::{Context, Method, Rur, RurPart, System};
use common::generate::Generator;
use common::{described, poly, region, same_outcome, system, using};

/// Small coefficients make components concurrent, tangent, parallel and symmetric.
fn component(generator: &mut Generator) -> String {
    let [a, b, c] = [0; 3].map(|_| generator.within(2));
    match generator.below(7) {
        0 | 1 => generator.poly(&["x", "y"], 1, 2, 100),
        2 | 3 => format!("((x-({a}))^2+(y-({b})/2)^2-({c})^2)"),
        4 => format!("((x-({a}))*(y-({b}))-({c}))"),
        5 => format!("(({a})*(x^2-2)+({b})*(y^2-3)+({c})*(x^2-2)*y)"),
        _ => generator.poly(&["x", "y"], 2, 3, 70),
    }
}

fn union_of(generator: &mut Generator, count: u64) -> String {
    (0..count).map(|_| component(generator)).collect::<Vec<_>>().join("*")
}

/// A curve with one derivative or both, or two curves.
fn seeded_system(seed: u64) -> impl Fn() -> System {
    let mut generator = Generator::new(seed);
    let curve = poly(&union_of(&mut generator, 3 + seed % 2));
    let slope = |variable| curve.derivative(variable).unwrap();
    let mut polys = match seed % 5 {
        0 => vec![slope(0)],
        1 | 2 => vec![slope(1)],
        3 => vec![slope(0), slope(1)],
        _ => vec![poly(&format!("{}^2*{}", component(&mut generator), component(&mut generator)))],
    };
    polys.push(curve);
    move || System::new(&Context::new(), &polys).unwrap()
}

#[test]
fn solutions_and_signs_are_those_of_the_whole_curves() {
    let (context, plain, mut finite) = (Context::new(), using(Method::Rur), 0);
    for seed in 0..120 {
        let (fresh, within) = (seeded_system(seed), region(if seed % 3 == 0 { "-1,3/2,0,2" } else { "" }));
        let [split, whole] = [&context, &plain].map(|context| match &within {
            Some(region) => fresh().solve_in(context, region),
            None => fresh().solve(context),
        });
        same_outcome(&split, &whole).unwrap_or_else(|why| panic!("seed {seed}: {why}"));
        let (Ok(split), Ok(whole)) = (split, whole) else { continue };
        finite += 1;
        assert!(split.iter().zip(&whole).all(|(a, b)| a.multiplicity == b.multiplicity), "seed {seed}");
        let curve = fresh().polynomials().last().unwrap().clone();
        for probe in [curve.derivative(0).unwrap(), poly("x^2-2"), poly("(x-y)*(x^2+y^3-1)")] {
            assert_eq!(split.signs(&context, &probe), whole.signs(&plain, &probe), "seed {seed}");
        }
    }
    assert!(finite > 60, "{finite}");
}

fn contents(rur: &Rur) -> impl PartialEq + std::fmt::Debug + use<> {
    (rur.form(), [RurPart::F, RurPart::F1, RurPart::Fx, RurPart::Fy].map(|part| rur.polynomial(part)))
}

#[test]
fn the_rur_is_that_of_the_whole_curves() {
    let (context, plain, probe) = (Context::new(), using(Method::Rur), poly("(x^2-2)*(y^3-y)"));
    for seed in 200..280 {
        let fresh = seeded_system(seed);
        assert_eq!(fresh().count(&context), fresh().count(&plain), "seed {seed}");
        let (Ok(split), Ok(whole)) = (fresh().rur(&context), fresh().rur(&plain)) else { continue };
        assert_eq!(contents(&split), contents(&whole), "seed {seed}");
        let [(zero, rest), (plain_zero, plain_rest)] = [&split, &whole].map(|rur| rur.split(&context, &probe).unwrap());
        assert_eq!([&zero, &rest].map(contents), [&plain_zero, &plain_rest].map(contents), "seed {seed}");
    }
}

#[test]
fn components_through_one_point_add_their_multiplicities() {
    let critical = |text: &str| {
        let polys = [poly(text), poly(text).derivative(1).unwrap()];
        described(&System::new(&Context::new(), &polys).unwrap().solve(&Context::new()).unwrap())
    };
    assert_eq!(critical("(y-1)*(y-x)*(y+x-2)*(y-2*x+1)*(y+3*x-4)"), ["1 1 *20"]);
    // The circles touch where each has a vertical tangent: 2 * 2 + 1 + 1.
    assert_eq!(critical("((x-1)^2+y^2-1)*((x-3)^2+y^2-1)"), ["0 0", "2 0 *6", "4 0"]);
    assert_eq!(critical("(y-x^2+2)*(y+x^2-2)*y"), ["-1.414214 0 *6", "1.414214 0 *6"]);
}

#[test]
fn an_equation_in_one_variable_lifts_the_same_points() {
    let chebyshev = |v: &str| format!("(128*{v}^8-256*{v}^6+160*{v}^4-32*{v}^2+1)");
    let slope = |v: &str| format!("(1024*{v}^7-1536*{v}^5+640*{v}^3-64*{v})");
    for variable in ["x", "y"] {
        let text = format!("{}+{},{}", chebyshev("x"), chebyshev("y"), slope(variable));
        let outcomes = [Method::Auto, Method::Rur].map(|method| system(&text).solve(&using(method)));
        same_outcome(&outcomes[0], &outcomes[1]).unwrap();
        assert_eq!(outcomes[0].as_ref().unwrap().len(), 32);
    }
}

#[test]
fn a_wide_box_holds_no_solution_of_another_component_outside_the_region() {
    let context = Context::new();
    let (circle, conic) = ("x^2+y^2-10^25*x+10^25*y", "x^2-3*y^2+2*10^25*x+10^25*y+x*y");
    let text = format!("({circle})^2*(10^6*x+y^2-1)*(x^2+y^2+1),{conic}");
    let inside = system(&text).solve_in(&context, &region("-1e26,0,-1e26,1e26").unwrap()).unwrap();
    let all = system(&text).solve(&using(Method::Rur)).unwrap();
    assert!(described(&inside).contains(&"0 0 *2".to_owned()));
    for sides in inside.iter().map(|solution| solution.point.isolating_box()) {
        let is_inside = |other: &&birur::Solution| {
            let order = |j: usize, end: usize| other.point.compare_to_rational(&context, j, &sides[j][end]).unwrap();
            (0..2).all(|j| order(j, 0).is_ge() && order(j, 1).is_le())
        };
        assert_eq!(all.iter().filter(is_inside).count(), 1);
    }
}
