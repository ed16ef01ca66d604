//! The exact route beyond the plane, against known answers and against the routes that share nothing with it.

mod command_support;
mod common;

use std::cmp::Ordering::{Equal, Greater, Less};

use birur::{Context, Error, Limit, Method, Polynomial, Rational, Rur, RurPart, System, Variables};
use command_support::{printed, run};
use common::generate::Generator;
use common::{described, poly_in, region, same_outcome, seeds, system, system_in, using};

const CYCLIC_5: &str = "a+b+c+d+e, a*b+b*c+c*d+d*e+e*a, a*b*c+b*c*d+c*d*e+d*e*a+e*a*b, \
                        a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c, a*b*c*d*e-1";
const CYCLIC_4: &str = "a+b+c+d, a*b+b*c+c*d+d*a, a*b*c+b*c*d+c*d*a+d*a*b, a*b*c*d-1";

fn space(text: &str) -> System {
    system_in("x,y,z", text)
}

fn counts(system: &System) -> [u64; 3] {
    let count = system.count(&Context::new()).unwrap();
    [count.degree.unwrap(), count.distinct, count.real]
}

#[test]
fn known_systems_have_their_counts() {
    assert_eq!(counts(&system_in("a,b,c,d,e", CYCLIC_5)), [70, 70, 10]);
    assert_eq!(counts(&space("2*x*y^2+z^2+2*z, -2*y^2+y*z-2*y, -2*x^2-x*z+2*z"))[2], 4);
    assert_eq!(counts(&space("x^2+y^2+z^2-9, z-3, x-y")), [2, 1, 1]);
    assert_eq!(counts(&space("x*y, y*z, z*x, x+y+z-1")), [3, 3, 3]);
    assert_eq!(counts(&space("x*y-1, x*y-2")), [0, 0, 0]);
    // Bezout's number is far too large for a bound on the primes.
    assert_eq!(counts(&space("x^1000*y-1, x^1000*y-2, z^1000*x-1")), [0, 0, 0]);
    assert_eq!(counts(&space("x^100*y-1, x^100*y-x, z*x^100-1")), [1, 1, 1]);
    assert_eq!(counts(&space("x, y, z, 3")), [0, 0, 0]);
    for infinite in [system_in("a,b,c,d", CYCLIC_4), space("0"), space("x*y-z"), space("x*y, y*z, z*x, x*y*z")] {
        assert_eq!(infinite.count(&Context::new()), Err(Error::InfiniteSolutions));
        assert_eq!(infinite.solve(&Context::new()).unwrap_err(), Error::InfiniteSolutions);
    }
}

#[test]
fn small_degenerate_systems_agree_with_lur() {
    for seed in seeds(120, 2) {
        let mut random = Generator::new(seed);
        let mut text = random.space_system();
        if seed % 4 == 3 {
            text +=
                &format!(",{}*{}", random.poly(&["x", "y", "z"], 1, 1, 50), random.poly(&["x", "y", "z"], 1, 1, 50));
        }
        let [by_lur, by_basis, by_default] =
            [Method::Lur, Method::Rur, Method::Auto].map(|method| space(&text).solve(&using(method)));
        assert_eq!(same_outcome(&by_lur, &by_basis).and(same_outcome(&by_basis, &by_default)), Ok(()), "{text}");
    }
}

/// The equation `z = 0` changes neither the solutions in the plane nor their RUR.
#[test]
fn plane_systems_agree_with_the_planes_own_route() {
    let context = Context::new();
    let texts =
        |rur: &Rur| [RurPart::F, RurPart::F1, RurPart::Fx, RurPart::Fy].map(|part| rur.polynomial(part).to_string());
    for seed in seeds(60, 5) {
        let text = Generator::new(seed).plane_system();
        let (plane, lifted) = (system(&text), space(&format!("{text}, z")));
        let Ok(count) = plane.count(&context) else {
            assert_eq!(lifted.count(&context), Err(Error::InfiniteSolutions), "{text}");
            continue;
        };
        assert_eq!(counts(&lifted)[1..], [count.distinct, count.real], "{text}");
        if count.degree.is_some() {
            let own = plane.rur(&context).unwrap();
            let other = lifted.rur_with_weights(&context, &[1, own.form(), 5]).unwrap();
            assert_eq!(texts(&own), texts(&other), "{text}");
            let (own, other) =
                (own.split(&context, &common::poly("x*y")), other.split(&context, &poly_in("x,y,z", "x*y")));
            let (own, other) = (own.unwrap(), other.unwrap());
            assert_eq!([texts(&own.0), texts(&own.1)], [texts(&other.0), texts(&other.1)], "{text}");
        }
    }
}

#[test]
fn a_form_is_checked_and_a_split_keeps_its_points() {
    let (context, system) = (Context::new(), space("x^2-2, (y-x)^2, z^2-1"));
    assert!(matches!(system.rur_with_weights(&context, &[1, 1, 0]), Err(Error::NotSeparating(_))));
    assert!(matches!(system.rur_with_weights(&context, &[1, 1]), Err(Error::InvalidArgument(_))));
    let rur = system.rur(&context).unwrap();
    assert_eq!(rur.weights(), system.separating_weights(&context).unwrap());
    assert_eq!(described(&rur.solve(&context).unwrap())[0], "-1.414214 -1.414214 -1 *2");
    let (above, below) = rur.split(&context, &poly_in("x,y,z", "z*x^2-2")).unwrap();
    assert_eq!(described(&above.solve(&context).unwrap()), ["-1.414214 -1.414214 1", "1.414214 1.414214 1"]);
    assert_eq!(below.numerator(2).unwrap().to_string(), {
        let f1 = below.polynomial(RurPart::F1);
        f1.scale(&context, Rational::from(-1)).unwrap().to_string()
    });
    assert!(rur.numerator(3).is_none());
    assert_eq!(system_in("x", "x^3-x^2").rur(&context).unwrap().polynomial(RurPart::F1).to_string(), "3*T-2");
}

#[test]
fn zeros_and_ties_are_decided_on_every_route() {
    // A factor with long coefficients keeps the bound from the height out of reach.
    let long = "(10^400*x^2+y^2+1)";
    for method in [Method::Auto, Method::Rur, Method::Lur] {
        let context = using(method);
        let solutions = space("(x^2-2)*(x^2-3), y^2-x-5+z*(x^2-2), z^3+z-y-x").solve(&context).unwrap();
        let signs = |text: &str| solutions.signs(&context, &poly_in("x,y,z", text)).unwrap();
        let on_factor: Vec<bool> =
            solutions.iter().map(|s| s.point.bounds(&context, 0).unwrap()[0].abs() < 1.5).collect();
        assert_eq!(on_factor.iter().filter(|&&on| on).count(), 4);
        assert!(signs(&format!("(y^2-x-5)*{long}")).iter().map(|sign| sign.is_eq()).eq(on_factor.iter().copied()));
        assert!(signs("y^2-x-5-1/10^200").iter().zip(&on_factor).all(|(&sign, &on)| !on || sign == Less));
        let [a, b] = [0, 1].map(|i| &solutions.get(i).unwrap().point);
        assert_eq!([0, 1].map(|j| b.compare_coordinate(&context, a, j).unwrap()), [Equal, Greater]);
    }
}

#[test]
fn simple_points_beside_a_curve_answer_every_question() {
    let (context, system) = (Context::new(), space("(z+9)*(x^2-2), (z+9)*(y^2-y*x-3), (z+9)*(z-x*y)"));
    let solutions = system.solve_real(&context, region("0,5,-5,5,-5,5").as_ref()).unwrap();
    let [a, b] = [0, 1].map(|i| &solutions.get(i).unwrap().point);
    assert_eq!(a.compare_coordinate(&context, b, 0), Ok(Equal));
    assert_eq!(a.coordinate(&context, 0).unwrap().sign_of(&context, &poly_in("t", "t^2-2")), Ok(Equal));
    assert_eq!(a.sign_of(&context, &poly_in("x,y,z", "(z*x-2*y)*(10^400*x+1)")), Ok(Equal));
}

#[test]
fn real_solutions_are_found_on_sets_of_any_dimension() {
    const CUBE: &str = "0,1,0,1,0,1";
    let finite: [(&str, &str, &[&str]); 13] = [
        ("x^2+y^2+z^2-1, (x-3)^2+y^2+z^2-4", "", &["1 0 0"]),
        ("x^2+y^2+z^2+1", "", &[]),
        ("(x^2-2)^2+(y-x)^2+z^2", "", &["-1.414214 -1.414214 0", "1.414214 1.414214 0"]),
        ("(x^2+y^2+z^2)^2", "", &["0 0 0"]),
        ("(x^2+y^2)*(x-1), (x^2+y^2)*(y-2), z-x", "", &["0 0 0", "1 2 1"]),
        ("x^2+y^2+z^2-3", "1,2,1,2,1,2", &["1 1 1"]),
        ("(x-1/2)^2+(y-1/3)^2+(z-2)^2-1", CUBE, &["0.5 0.333333 1"]),
        ("x+y+z", CUBE, &["0 0 0"]),
        ("x+y, z-1/2", CUBE, &["0 0 0.5"]),
        ("x+y+z+1/10^30", CUBE, &[]),
        ("x^2+y^2-z^2*(z-1)", "-1,1,-1,1,-1,1", &["0 0 0", "0 0 1"]),
        ("x^2+y^2, z*0", "-1,1,-1,1,2,2", &["0 0 2"]),
        ("0", "1,1,2,2,3,3", &["1 2 3"]),
    ];
    let context = Context::new();
    for (text, bounds, expected) in finite {
        assert_eq!(described(&space(text).solve_real(&context, region(bounds).as_ref()).unwrap()), expected, "{text}");
    }
    let infinite = [
        ("x^2+y^2+z^2-1, (x-3)^2+y^2+z^2-4-1/10^30", ""),
        ("x^2+y^2", ""),
        ("x*y-1, z", ""),
        ("y^2-x^3, z", ""),
        ("y^2-x^3*(1-x)^3, z^2", ""),
        ("x+y+z-1/10^30", CUBE),
        ("x+y", CUBE),
        ("0", CUBE),
    ];
    for (text, bounds) in infinite {
        let outcome = space(text).solve_real(&context, region(bounds).as_ref());
        assert_eq!(outcome.unwrap_err(), Error::InfiniteRealSolutions, "{text}");
    }
}

/// The plane decides the same question by the curve's own projection.
#[test]
fn real_solving_agrees_with_the_plane() {
    let context = Context::new();
    for seed in seeds(40, 2) {
        let mut random = Generator::new(seed);
        let mut small = |degree| random.poly(&["x", "y"], degree, 2, 70);
        let text = match seed % 4 {
            0 => format!("{}^2+{}^2", small(1), small(2)),
            1 => small(3),
            2 => format!("(x^2+y^2-{0})*{1}, (x^2+y^2-{0})*{2}", small(0), small(1), small(1)),
            _ => format!("{}^2*{}", small(1), small(2)),
        };
        let (flat, tall) = if seed % 3 == 0 { ("", "") } else { ("0,1,-1,0", "0,1,-1,0,-9,9") };
        let in_plane = system(&text).solve_real(&context, region(flat).as_ref());
        let in_space = space(&format!("{text}, z-x-y")).solve_real(&context, region(tall).as_ref());
        assert_eq!(same_outcome(&in_plane, &in_space), Ok(()), "{text} in {flat}");
    }
}

#[test]
fn a_system_too_large_is_refused_and_a_long_one_stops() {
    let names = Variables::from_list(&Context::new(), "a,b,c,d,e,f,g,h").unwrap();
    let power = |i: usize| format!("a^9+2*b^9+c^9-d^9+e^9+f^9+{}*g^9+h^9+a*b-{i}", i + 1);
    let polys: Vec<_> = (0..8).map(|i| Polynomial::parse(&Context::new(), &power(i), &names).unwrap()).collect();
    let refusal = System::new(&Context::new(), &polys).unwrap().count(&Context::new()).unwrap_err();
    assert!(refusal.to_string().contains("memory-bytes"), "{refusal}");

    let (system, mut context) = (system_in("a,b,c,d,e", CYCLIC_5), Context::new());
    context.set_limit(Limit::MemoryBytes, 100_000);
    assert!(matches!(system.solve(&context), Err(Error::LimitExceeded(_))));
    assert_eq!(system.solve(&Context::new()).unwrap().len(), 10);

    let (mut context, (sender, stages)) = (Context::new(), std::sync::mpsc::channel());
    context.set_progress(move |progress| sender.send(progress.stage).is_err());
    let long = space("x^7*y^5-10^9000*z-1, y^6*z^5-x-3, z^4*x^7-y-10^9000");
    assert_eq!(long.count(&context), Err(Error::Cancelled));
    assert_eq!(stages.try_iter().count(), 1);
}

#[test]
fn the_command_answers_in_any_number_of_variables() {
    let text = "x^2 = 2; y = 1; z = x";
    assert_eq!(printed(&["form", "-", "--json"], text), "{\"form\": [0,0,1]}\n");
    assert_eq!(printed(&["count", "-", "--json"], text), "{\"degree\": 2, \"distinct\": 2, \"real\": 2}\n");
    let rur: serde_json::Value =
        serde_json::from_str(&printed(&["rur", "-", "--json", "--form=-1,0,0"], text)).unwrap();
    assert_eq!(rur["f"], serde_json::json!(["-2", "0", "1"]));
    assert_eq!(rur["numerators"], serde_json::json!([["-4"], ["0", "2"], ["-4"]]));
    assert!(printed(&["rur", "-"], text).contains("x = f_x/f1, y = f_y/f1, z = f_z/f1"));
    assert!(printed(&["solve", "-", "--where=z>0", "--sign=x*z-2", "--json"], text).contains("\"signs\": [0]"));
    assert_eq!(run(&["rur", "-", "--form=0,1,0"], text).status.code(), Some(2));
    assert_eq!(run(&["solve", "-", "--real"], "x^2 + y^2 + z^2 = 1").status.code(), Some(3));
}
