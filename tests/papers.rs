//! The papers' worked examples, and the definitions that they state.

mod common;

use birur::{Context, Error, Integer, Method, Polynomial, Rational, Rur, RurPart};
use common::generate::Generator;
use common::{SOLVING_METHODS, described, poly, poly_in, system, system_in, using};

#[test]
fn cheng_and_jin_example_13() {
    let system = system("x^2+y^2-2, (x-2*y^2)^2-2");
    for method in SOLVING_METHODS {
        let expected = ["-1.414214 0 *2", "0.914214 -1.078987", "0.914214 1.078987", "1.414214 0 *2"];
        assert_eq!(described(&system.solve(&using(method)).unwrap()), expected, "{method:?}");
    }
    // Their shear is x - y; the curves are symmetric in y, so x + y gives the same polynomial.
    let lur = system.lur(&Context::new()).unwrap();
    assert_eq!(lur.forms(), [[1, 0], [1, 1]].map(|form| form.map(Integer::from)));
    assert_eq!(
        lur.polynomials(),
        ["(4*T^2+4*T-7)*(T^2-2)", "(4*T^4+8*T^3-8*T^2-44*T-7)*(T^2-2)"].map(|text| poly_in("T", text))
    );
}

#[test]
fn cheng_and_jin_example_16() {
    let system = system_in("x,y,z", "3*x-y-5*z-4, 8*x^2+8*y^2+z^2-8, x^2+2*y^2+4*z^2-4");
    let lur = system.lur(&Context::new()).unwrap();
    assert_eq!(lur.polynomials()[0], poly_in("T", "11667*T^4-48480*T^3+185368*T^2-24960*T-14032"));
    let boxes = [
        [
            [-433. / 2048., -865. / 4096.],
            [-15433. / 16384., -123453. / 131072.],
            [-96789. / 131072., -96779. / 131072.],
        ],
        [[95. / 256., 761. / 2048.], [116549. / 131072., 58287. / 65536.], [-49489. / 65536., -98955. / 131072.]],
    ];
    for solutions in [lur.solutions(), &system.solve(&Context::new()).unwrap()] {
        assert_eq!(solutions.len(), 2);
        for (solution, sides) in solutions.iter().zip(boxes) {
            for (found, [lower, upper]) in solution.point.isolating_box().iter().zip(sides) {
                assert!(lower <= found[0] && found[1] <= upper);
            }
        }
    }
}

#[test]
fn emiris_and_tsigaridas_example_5_3() {
    for method in SOLVING_METHODS {
        assert_eq!(described(&system("(x-1)^2+y^2-1, y").solve(&using(method)).unwrap()), ["0 0", "2 0"]);
    }
}

#[test]
fn a_conjugate_pair_over_a_real_abscissa_is_no_solution() {
    for method in SOLVING_METHODS {
        assert!(system("x^2-2, y^2+1/2^400").solve(&using(method)).unwrap().is_empty());
        assert!(system("x+y^2+1/2^400, x-y^4").solve(&using(method)).unwrap().is_empty());
    }
}

/// Definition 20, term by term, from `(x, y, multiplicity)`.
fn assert_is_rur_of(rur: &Rur, solutions: &[(&str, &str, u32)]) {
    let factor = |(x, y, _): &(&str, &str, u32)| format!("(T-({x})-({})*({y}))", rur.form());
    let f: String = solutions.iter().map(|s| format!("*{}^{}", factor(s), s.2)).collect();
    assert_eq!(rur.polynomial(RurPart::F), poly_in("T", &format!("1{f}")));
    for part in [RurPart::F1, RurPart::Fx, RurPart::Fy] {
        let term = |own: &(&str, &str, u32)| {
            let others: String =
                solutions.iter().filter(|&other| other != own).map(|other| format!("*{}", factor(other))).collect();
            format!("+{}*({}){others}", own.2, ["", "1", own.0, own.1][part as usize])
        };
        assert_eq!(
            rur.polynomial(part),
            poly_in("T", &format!("0{}", solutions.iter().map(term).collect::<String>())),
            "{part:?}"
        );
    }
}

#[test]
fn the_rur_is_that_of_definition_20() {
    let context = Context::new();
    let tangent = system("x^2+y^2-1, y-x^2+1");
    let solutions = [("-1", "0", 1), ("0", "-1", 2), ("1", "0", 1)];
    assert_is_rur_of(&tangent.rur(&context).unwrap(), &solutions);
    assert_is_rur_of(&tangent.rur_with_form(&context, -7).unwrap(), &solutions);
    assert!(matches!(tangent.rur_with_form(&context, 1), Err(Error::NotSeparating(_))));

    let (zero, nonzero) = tangent.rur(&context).unwrap().split(&context, &poly("x*(x-1)")).unwrap();
    assert_is_rur_of(&zero, &[("0", "-1", 1), ("1", "0", 1)]);
    assert_is_rur_of(&nonzero, &[("-1", "0", 1)]);

    // The denominator of y shows nowhere in the resultant.
    assert_is_rur_of(&system("7*y-1, x*y+x").rur(&context).unwrap(), &[("0", "1/7", 1)]);
    assert_is_rur_of(&system("x^3, y^2").rur(&context).unwrap(), &[("0", "0", 6)]);
    assert_is_rur_of(&system("x+y, x+y-1").rur(&context).unwrap(), &[]);
    assert_is_rur_of(&system("0, 3").rur(&context).unwrap(), &[]);
    let asymptote = system("x*y-1, x*y^2-3");
    assert_is_rur_of(&asymptote.rur(&context).unwrap(), &[("1/3", "3", 1)]);
    assert!(matches!(asymptote.rur_with_form(&context, 0), Err(Error::NotSeparating(_))));
}

#[test]
fn a_form_need_only_separate_the_solutions_of_all_equations() {
    let (context, three) = (Context::new(), system("x^2-x, y^2-y, x-y"));
    for a in [0, 1, 2] {
        assert_is_rur_of(&three.rur_with_form(&context, a).unwrap(), &[("0", "0", 1), ("1", "1", 1)]);
    }
    assert!(matches!(three.rur_with_form(&context, -1), Err(Error::NotSeparating(_))));
}

#[test]
fn triangular_components_cover_the_asymptotes() {
    let context = Context::new();
    let decomposed =
        |text| system(text).triangular(&context).unwrap().into_iter().map(|part| [part.u, part.v]).collect::<Vec<_>>();
    // Over x = 0 both leading terms vanish; over x^2 = 3 the second curve holds the whole fibre.
    assert_eq!(decomposed("x*y^2+y-1, x*y^2+2*y-2"), [[poly("x"), poly("y-1")]]);
    assert_eq!(decomposed("y^2-x, (x^2-3)*(y^2-x+1)"), [[poly("x^2-3"), poly("y^2-x")]]);

    let cusp = system("y^3-x^2, x*(x-1)");
    let solutions = cusp.solve(&using(Method::Triangular)).unwrap();
    let orders: Vec<_> =
        solutions.iter().map(|solution| cusp.fibre_multiplicity(&context, &solution.point).unwrap()).collect();
    assert_eq!(orders, [3, 1]);
}

#[test]
fn triangular_components_hold_each_solution_once() {
    let context = Context::new();
    for seed in 0..150 {
        let whole = system(&Generator::new(seed).plane_system());
        let Ok(count) = whole.count(&context) else { continue };
        let mut distinct = 0;
        for part in whole.triangular(&context).unwrap() {
            let top = part.v.degree(1).unwrap() as u32;
            let leading = part
                .v
                .terms()
                .filter(|(_, row)| row[1] == top)
                .map(|(c, row)| (c, [row[0], 0]))
                .collect::<Vec<(Rational, _)>>();
            assert!(
                part.u
                    .is_coprime(&context, &Polynomial::from_terms(&context, whole.variables(), leading).unwrap())
                    .unwrap()
            );
            let own = birur::System::new(&context, &[part.u, part.v]).unwrap();
            let rur = own.rur(&context).unwrap();
            for equation in whole.polynomials() {
                assert_eq!(rur.split(&context, equation).unwrap().1.coefficients(RurPart::F).len(), 1, "seed {seed}");
            }
            distinct += own.count(&context).unwrap().distinct;
        }
        assert_eq!(distinct, count.distinct, "seed {seed}");
    }
}
