//! Known answers in degenerate positions, through the Rust API.

mod common;

use std::cmp::Ordering::{Equal, Greater, Less};

use birur::{Algebraic, BezierCurve, Context, Error, Method, Polynomial, Rational, Region, Relation, System};
use common::{
    SOLVING_METHODS, WORD_PRIMES, described, poly, poly_in, rational, same_outcome, system, system_in, using,
};

#[test]
fn degenerate_positions() {
    let cases: [(&str, &[&str]); 13] = [
        ("x*y-1, x*y^2-3", &["0.333333 3"]),
        ("x^2-1, x+y^2", &["-1 -1", "-1 1"]),
        ("x^7, y^6", &["0 0 *42"]),
        ("y-x^21, y", &["0 0 *21"]),
        ("x^2+y^2, x-y^3", &["0 0 *2"]),
        ("(x-y)^2*(x+y-2), (x-1)^3", &["1 1 *9"]),
        ("x*(y-1), y^2-4+x", &["0 -2", "0 2", "3 1"]),
        ("x^2+y^2-1, x^2+y^2-3", &[]),
        ("x-1, x-2", &[]),
        ("0, 5", &[]),
        ("x^2+y^2-1, y-1-1/2^400", &[]),
        ("x^2+y^2-1, y-1+1/2^400", &["0 1", "0 1"]),
        ("x*y, x*(x+y-1), y*(x+y-1)", &["0 0", "0 1", "1 0"]),
    ];
    for (text, expected) in cases {
        for method in SOLVING_METHODS {
            assert_eq!(described(&system(text).solve(&using(method)).unwrap()), expected, "{text} by {method:?}");
        }
    }
}

#[test]
fn sparse_input_of_high_degree() {
    assert_eq!(
        described(&system("x^20000-y, 2*y-1").solve(&Context::new()).unwrap()),
        ["-0.999965 0.5", "0.999965 0.5"]
    );
    assert_eq!(described(&system_in("x", "x^20001-3*x^20000-1").solve(&Context::new()).unwrap()), ["3"]);
}

#[test]
fn unlucky_primes_change_nothing() {
    for (text, distinct) in [("y*(y-P), x*(x-P)", 4), ("x^2+y^2-1, x^2+y^2-1+P*x", 2), ("P*y^2+x-3, P*y-x^2", 4)] {
        let system = system(&text.replace('P', WORD_PRIMES));
        for method in [Method::Auto, Method::LuckyPrime] {
            assert_eq!(system.count(&using(method)).unwrap().distinct, distinct, "{text}");
        }
    }
}

#[test]
fn infinite_sets_are_recognised() {
    for text in ["0, x", "0, 0", "x*y", "(x^2+y^2+1)*x, (x^2+y^2+1)*y", "(x-3)*y, (x-3)*(y-1)", "x*y, x*(y-1), x^2"] {
        for method in SOLVING_METHODS {
            assert_eq!(system(text).solve(&using(method)).unwrap_err(), Error::InfiniteSolutions, "{text}");
        }
    }
    for text in [
        "x*y-z, x^2-3*y, x^3-3*z",
        "x, y",
        "x^2+y^2+z^2+1, x-y",
        "x*z, y*z, z*(z-1)",
        "x*y, y*z, z*x, x*y*z",
        "x*y*z, (x-1)*(y-1)*(z-1), (x-1)*(y-2)*(z-2)",
    ] {
        assert_eq!(system_in("x,y,z", text).solve(&Context::new()).unwrap_err(), Error::InfiniteSolutions, "{text}");
    }
    assert_eq!(system_in("x", "0").solve(&Context::new()).unwrap_err(), Error::InfiniteSolutions);
}

#[test]
fn other_numbers_of_variables() {
    let cases: [(&str, &str, &[&str]); 9] = [
        ("x", "(x^2-2)^2*(x-5), (x^2-2)^3*x", &["-1.414214 *2", "1.414214 *2"]),
        ("x,y,z", "x^2+y^2+z^2-9, z-3, x-y", &["0 0 3 *2"]),
        ("x,y,z", "x^2-3, y-x, z^2+y", &["-1.732051 -1.732051 -1.316074", "-1.732051 -1.732051 1.316074"]),
        ("x,y,z", "x*y-1, x*y-2", &[]),
        ("x,y,z", "x*z-1, y*z-2, z*(x+y)-3*z", &["1 2 1"]),
        ("x,y,z", "x*y, y*z, z*x, x+y+z-1", &["0 0 1", "0 1 0", "1 0 0"]),
        (
            "x,y,z",
            "x^2+y+z-1, x+y^2+z-1, x+y+z^2-1",
            &["-2.414214 -2.414214 -2.414214", "0 0 1 *2", "0 1 0 *2", "0.414214 0.414214 0.414214", "1 0 0 *2"],
        ),
        ("w,x,y,z", "w^2+x^2+y^2+z^2-4, w-x, x*y-1, y-z", &["-1 -1 -1 -1 *2", "1 1 1 1 *2"]),
        ("v,w,x,y,z", "v^2-4, w-v, x-w*v, y-x-1, z*y-10", &["-2 -2 4 5 2", "2 2 4 5 2"]),
    ];
    for (variables, text, expected) in cases {
        let [auto, lur] = [Method::Auto, Method::Lur].map(|method| system_in(variables, text).solve(&using(method)));
        assert_eq!(same_outcome(&auto, &lur), Ok(()), "{text}");
        assert_eq!(described(&auto.unwrap()), expected, "{text}");
    }
    assert!(matches!(system_in("x,y,z", "x, y, z").solve(&using(Method::Grid)), Err(Error::InvalidArgument(_))));
}

#[test]
fn many_variables_with_simple_structure() {
    let context = Context::new();
    let names: Vec<String> = (0..16).map(|i| format!("x{i}")).collect();
    let sum = names.join("+");
    let linear: Vec<String> = (0..16).map(|i| format!("{sum}+x{i}-120-{i}")).collect();
    let solutions = system_in(&names.join(","), &linear.join(",")).solve(&context).unwrap();
    assert_eq!(described(&solutions), [(0..16).map(|i| i.to_string()).collect::<Vec<_>>().join(" ")]);
    assert_eq!(solutions.get(0).unwrap().multiplicity, Some(1));

    // Tensor-product equations meet at infinity in projective space, but not in a product of lines.
    let planes = |shift: usize| (0..4).map(|j| format!("(x{j}-{})", shift + 1)).collect::<Vec<_>>().join("*");
    let multilinear = system_in("x0,x1,x2,x3", &(0..4).map(planes).collect::<Vec<_>>().join(","));
    assert_eq!(multilinear.solve(&context).unwrap().len(), 24);

    // A projection of this system vanishes on whole fibres.
    let degenerate = system_in("w,x,y,z", "3*y*z-2*y, x^2+z, 3*w^2-2*w*z+3*x*z-2, x-w*x-y*z+z");
    assert_eq!(degenerate.solve(&using(Method::Lur)).unwrap().len(), degenerate.solve(&context).unwrap().len());

    // Mirror images tie in all coordinates but the last.
    let mirrored =
        system_in("w,x,y,z", "w^2+x^2+y^2+z^2-7, w^2+2*x^2-y^2+z^2-w-2, 3*w^2-x^2+y*w+z^2-x-4, x*y+w*x+y^2-z^2-1");
    let solutions = mirrored.solve(&context).unwrap();
    assert!(!solutions.is_empty());
    for pair in solutions.iter().collect::<Vec<_>>().chunks(2) {
        let orders = [0, 1, 2, 3].map(|i| pair[0].point.compare_coordinate(&context, &pair[1].point, i).unwrap());
        assert_eq!(orders, [Equal, Equal, Equal, Less]);
    }
}

#[test]
fn a_box_is_closed_and_its_edges_are_exact() {
    let system = system("9*x^2-1, y-x^2");
    let count = |method, lower: &str| {
        let region =
            Region::from_rationals(vec![[rational(lower), rational("1")], [rational("1/9"), rational("1/9")]]).unwrap();
        system.solve_in(&using(method), &region).unwrap().len()
    };
    for method in SOLVING_METHODS {
        assert_eq!(
            ["-1/3", "1/3", "0.333333333333333333333333333333333334", "-1e400"].map(|lower| count(method, lower)),
            [2, 1, 0, 2]
        );
    }
    let in_doubles = |lower: [f64; 2], upper: [f64; 2]| {
        system.solve_in(&Context::new(), &Region::from_doubles(&lower, &upper).unwrap()).unwrap().len()
    };
    assert_eq!(in_doubles([0.0, f64::NEG_INFINITY], [f64::INFINITY; 2]), 1);
    assert_eq!(in_doubles([f64::INFINITY; 2], [f64::INFINITY; 2]), 0);
    assert_eq!(in_doubles([0.0; 2], [1.0 / 3.0, 1.0]), 0);
    assert_eq!(in_doubles([0.0; 2], [(1.0f64 / 3.0).next_up(), 1.0]), 1);
}

#[test]
fn conditions_keep_the_solutions_that_meet_them() {
    let context = Context::new();
    let solutions = system("x^3-2*x, y-x^2").solve(&context).unwrap();
    assert_eq!(solutions.signs(&context, &poly("x*y")).unwrap(), [Less, Equal, Greater]);
    use Relation as R;
    let kept = [R::Equal, R::NotEqual, R::Less, R::LessOrEqual, R::Greater, R::GreaterOrEqual]
        .map(|relation| solutions.satisfying(&context, &[(poly("y-2"), relation)]).unwrap().len());
    assert_eq!(kept, [2, 1, 1, 3, 0, 2]);
    let both = solutions.satisfying(&context, &[(poly("y-2"), R::Equal), (poly("x"), R::Greater)]).unwrap();
    assert_eq!(described(&both), ["1.414214 2"]);
}

#[test]
fn enclosures_do_not_depend_on_earlier_requests() {
    let context = Context::new();
    for method in [Method::Auto, Method::Rur] {
        let point = || system("x^3+y^2-5, x*y-1-y^3").solve(&using(method)).unwrap().get(0).unwrap().point.clone();
        let (fresh, refined) = (point(), point());
        let fine = refined.enclosure(&context, 5000).unwrap();
        assert!(fine.iter().all(|[lower, upper]| Rational::from(upper - lower) << 5000 <= 1));
        assert_eq!(fresh.enclosure(&context, 120), refined.enclosure(&context, 120));
        assert_eq!(fresh.isolating_box(), refined.isolating_box());
    }
}

#[test]
fn algebraic_numbers_compare_across_polynomials() {
    let context = Context::new();
    let last = |text| Algebraic::roots(&context, &poly_in("x", text)).unwrap().pop().unwrap().0;
    let (root, same, near) = (last("x^2-2"), last("(x^4-4)*(x+7)"), last("x^2-2-1/10^90"));
    assert_eq!([&same, &near].map(|other| root.compare(&context, other).unwrap()), [Equal, Less]);
    let between = root.rational_between(&context, &near).unwrap();
    assert_eq!([&root, &near].map(|number| number.compare_to_rational(&context, &between).unwrap()), [Less, Greater]);
    assert!(root.rational_between(&context, &same).is_err());
    assert_eq!(
        ["x^6-8", "x^6-8-1/10^200"].map(|text| root.sign_of(&context, &poly_in("x", text)).unwrap()),
        [Equal, Less]
    );

    let [lower, upper] = last("10^600*x^2-2").approximate_relative(&context, 200).unwrap();
    assert!(lower > 0 && (upper - &lower) << 200 <= lower);
    assert_eq!(last("x-10^400").bounds(&context).unwrap(), [f64::MAX, f64::INFINITY]);
}

#[test]
fn common_components_can_be_taken_out() {
    let context = Context::new();
    let (p, q) = (poly("(x^2+y^2-1)*(x-3)^2*(y+x)/7"), poly("(2-2*x^2-2*y^2)*(x-3)*(y-5)"));
    let gcd = p.gcd(&context, &q).unwrap();
    assert_eq!(gcd, poly("(x^2+y^2-1)*(x-3)"));
    assert_eq!(p.divide_exactly(&context, &gcd).unwrap(), poly("(x-3)*(y+x)/7"));
    assert!(p.divide_exactly(&context, &q).is_err() && !p.is_coprime(&context, &q).unwrap());
    let factors = poly("-3*x*y*(x-y)^2*(x+1)^2*(y^2-x)^5").square_free_factors(&context).unwrap();
    assert_eq!(factors, [(poly("x*y"), 1), (poly("(x-y)*(x+1)"), 2), (poly("x-y^2"), 5)]);
    assert_eq!(p.square_free_part(&context).unwrap(), poly("(x^2+y^2-1)*(x-3)*(y+x)"));
    assert_eq!(poly("y-x/2").resultant(&context, &poly("y^3-2"), 1).unwrap(), poly("x^3/8-2"));
}

#[test]
fn bezier_input_is_exact() {
    let context = Context::new();
    let values = |texts: &str| texts.split(' ').map(rational).collect::<Vec<_>>();
    let tensor = Polynomial::from_bernstein(&context, poly("x").variables(), &[2, 1], values("1 0 0 1/2 0 3")).unwrap();
    assert_eq!(tensor, poly("(1-x)^2*(1-y)+x*(1-x)*y+3*x^2*y"));

    // A quarter of the unit circle, and its tangent at (3/5, 4/5).
    let points = |texts| values(texts).chunks(2).map(|p| [p[0].clone(), p[1].clone()]).collect::<Vec<_>>();
    let arc = BezierCurve::new(&context, &points("1 0 1 1 0 1"), Some(&values("1 1 2"))).unwrap();
    let line = BezierCurve::new(&context, &points("1 1/2 0 5/4"), None).unwrap();
    let unit_square = Region::from_doubles(&[0.0; 2], &[1.0; 2]).unwrap();
    let batch =
        [System::from_curves(&context, &arc, &line).unwrap(), System::from_curves(&context, &arc, &arc).unwrap()];
    let outcomes = System::solve_batch(&context, &batch, Some(&unit_square)).unwrap();
    assert_eq!(described(outcomes[0].as_ref().unwrap()), ["0.5 0.4 *2"]);
    assert_eq!(outcomes[1].as_ref().unwrap_err(), &Error::InfiniteSolutions);
}
