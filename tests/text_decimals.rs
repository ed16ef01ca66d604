//! Decimals are correctly rounded, and short only when exact.

use birur::{Algebraic, Context, Error, Point, Polynomial, Rational, Variables};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// The largest root.
fn root(polynomial: &str) -> Point {
    let context = Context::new();
    let polynomial = Polynomial::parse(&context, polynomial, &Variables::from_list(&context, "x").unwrap()).unwrap();
    let (root, _) = Algebraic::roots(&context, &polynomial).unwrap().pop().unwrap();
    Point::from_coordinates(&context, &[root]).unwrap()
}

#[test]
fn ties_exact_values_and_extremes() {
    for (polynomial, digits, expected) in [
        ("x^2-2", 20, "1.4142135623730950488"),
        ("x*(x^3+2)", 5, "0"),
        ("(x-0.1)*(x^3+2)", 5, "0.1"),
        ("(x-1200)*(x^3+2)", 5, "1200"),
        ("x-0.1-1e-90", 5, "0.10000"),
        ("(x-0.125)*(x^3+2)", 2, "0.12"),
        ("(x-0.135)*(x^3+2)", 2, "0.14"),
        ("x^2-0.125^2-1e-90", 2, "0.13"),
        ("x^2-0.135^2+1e-90", 2, "0.13"),
        ("x+0.135", 2, "-0.14"),
        ("x-9.995", 3, "10.0"),
        ("x-9.995+1e-90", 3, "9.99"),
        ("x-123.4", 3, "1.23e2"),
        ("x^2-2e-1000", 3, "1.41e-500"),
        ("x^3+2e900", 3, "-1.26e300"),
        ("x-1e30", 15, "1e30"),
        ("x-0.000012", 15, "0.000012"),
    ] {
        assert_eq!(root(polynomial).to_decimal(&Context::new(), 0, digits).unwrap(), expected, "{polynomial}");
    }
}

#[test]
fn bad_requests_are_refused() {
    let decimal = |coordinate, digits| root("x^2-2").to_decimal(&Context::new(), coordinate, digits);
    assert!(matches!(decimal(0, 0), Err(Error::InvalidArgument(_))));
    assert!(matches!(decimal(1, 5), Err(Error::InvalidArgument(_))));
    assert!(matches!(decimal(0, usize::MAX), Err(Error::LimitExceeded(_))));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Default::default() })]

    /// The standard library rounds a double's exact value in the same way.
    #[test]
    fn doubles_round_as_the_standard_library_rounds_them(
        value in prop_oneof![prop::num::f64::NORMAL, (-4000..4000).prop_map(|n| f64::from(n) / 16.0)],
        digits in 1..25_usize,
    ) {
        let context = Context::new();
        let number = Algebraic::from_rational(&Rational::from_f64(value).unwrap());
        let ours = Point::from_coordinates(&context, &[number]).unwrap().to_decimal(&context, 0, digits).unwrap();
        let read = |text: &str| birur::text::parse_rational(&context, text).unwrap();
        prop_assert_eq!(read(&ours), read(&format!("{value:.*e}", digits - 1)));
    }
}
