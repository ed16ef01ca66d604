//! Text with no reading, or with two, is refused with its place and cause; text past a limit, with the limit.

mod text_support;

use birur::text::{parse_rational, parse_system};
use birur::{Context, Error, Limit, Polynomial, Variables};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::text_support::{assert_exceeds, assert_refused, refusal};

#[test]
fn what_is_no_polynomial_is_refused() {
    assert_refused(&[
        ("x+sin(x)", 1, 3, "is a function"),
        ("x+sqrt2", 1, 3, "is a function"),
        ("x,y\n0\ny-sin(x)", 3, 3, "is a function"),
        ("f(x,y) = x+y", 1, 1, "may be a function"),
        ("x-pi", 1, 3, "no rational number"),
        ("x^2-2*I", 1, 7, "may be a constant"),
        ("y-1/x", 1, 5, "division by a variable"),
        ("x/(1-1)", 1, 3, "division by zero"),
        ("x*0^-1", 1, 4, "division by zero"),
        ("x^-1", 1, 2, "negative exponent"),
        ("x⁻²", 1, 2, "negative exponent"),
        ("x^0.5", 1, 3, "whole number"),
        ("x^(1/2)", 1, 4, "whole number"),
        ("2^x", 1, 3, "whole number"),
        ("x^2 < 1", 1, 5, "inequality"),
        ("x = y = 1", 1, 7, "second relation"),
        ("x,y\n65521\nx-y", 2, 1, "characteristic is 65521"),
        ("x,x\n0\nx-1", 1, 3, "listed twice"),
        ("x,y\n0\nx-z", 3, 3, "not one of the variables (x, y)"),
        ("x,y\n0\nxy-1", 3, 1, "write x*y"),
        ("x,y\n0\ny-x2", 3, 3, "write x^2"),
    ]);
}

#[test]
fn broken_syntax_is_refused() {
    assert_refused(&[
        ("", 1, 1, "no polynomial"),
        ("# nothing\n[]", 2, 2, "no polynomial"),
        ("x,y\n0\n", 2, 2, "no polynomial"),
        ("1+2", 1, 1, "no variable"),
        ("x+\n\n", 1, 3, "the text ends"),
        ("x*(y+1", 1, 3, "never closed"),
        ("(x+1, y)", 1, 5, "expected an operator or `)`"),
        ("x+1)", 1, 4, "closes no"),
        ("[x-1, y", 1, 1, "never closed"),
        ("[x-1] y", 1, 7, "the end of the list"),
        ("x-1,, y", 1, 5, "found `,`"),
        ("x-1\r\ny²-$", 2, 4, "character `$`"),
        ("x-1\u{202e}", 1, 4, "U+202E"),
    ]);
}

#[test]
fn what_has_two_readings_is_refused() {
    assert_refused(&[
        ("xy-1\nx^2-2", 1, 1, "may be a product"),
        ("x-1, xyz-1", 1, 6, "may be a product"),
        ("x1x2-1", 1, 1, "may be a product"),
        ("x_1*x_2+x_1x_2", 1, 9, "may be a product"),
        ("x2+y2-1, x-y", 1, 1, "write x^2"),
        ("X^2+y^2-1\nx-y", 2, 1, "only in case"),
        ("x+y, \u{445}-y", 1, 6, "U+0445"),
        ("e-1, x-2e3", 1, 8, "e is a variable"),
        ("e\n0\n2e-3", 3, 1, "e is a variable"),
        ("1/2x", 1, 4, "1/2*x"),
        ("x/2(x+1)", 1, 4, "1/2*x"),
        ("x^2^3", 1, 4, "power of a power"),
        ("x²^3", 1, 3, "power of a power"),
        ("y(x) = x+y", 1, 1, "y*(...)"),
        ("x-1 000", 1, 5, "grouping"),
        ("x-1\u{a0}000", 1, 5, "grouping"),
        ("x-1_000", 1, 3, "grouping"),
        ("x-1.000.000", 1, 8, "grouping"),
        ("x-0x10", 1, 3, "decimal digits"),
        ("x-2·5", 1, 4, "raised dot"),
        ("(x+1)2", 1, 6, "`^` for a power"),
        ("x^2-1 y-2", 1, 7, "operator is missing"),
        ("x-0,5\ny-1", 1, 4, "decimal comma"),
        ("x,y\n0\nx-0,5*y,\ny-1", 3, 4, "decimal comma"),
        ("x,y\n0\nx-0,5, y-1", 3, 4, "decimal comma"),
        ("x,y\n0\nx-1\ny-2", 4, 1, "comma is missing"),
        ("x,y\n0\nx-1\n-y+2", 4, 1, "comma may be missing"),
        ("x^2\n+y^2-1\nx-y", 2, 1, "may continue"),
        ("x^2+y^2\n    -1\nx-y", 2, 5, "may continue"),
        ("x^2+y^2\n-1,\nx-y", 2, 1, "may continue"),
        ("x,y\nx-1,\ny-2", 1, 1, "list of variables"),
        ("x\nx^2-2", 1, 1, "list of variables"),
    ]);
}

#[test]
fn undecodable_bytes_are_refused() {
    for (file, column) in
        [(&b"x\xb2-1"[..], 2), (b"\xff\xfex\0\0\xd8-\0", 2), (b"\xff\xfex\0-\x001", 3), (b"x-1+x+x+x\0", 10)]
    {
        let error = refusal(file);
        assert!(error.cause.contains("UTF-8"), "{error}");
        assert_eq!((error.line, error.column), (1, column));
    }
}

#[test]
fn a_single_polynomial_or_number_has_nothing_after_it() {
    let context = Context::new();
    let variables = Variables::from_list(&context, "x,y").unwrap();
    for text in ["", "x, y", "x\ny", "x;"] {
        assert!(matches!(Polynomial::parse(&context, text, &variables), Err(Error::Parse(_))), "{text:?}");
    }
    for text in ["", "1/0", "1/2/3", "0,5", "1 000", "nan", "1e", "--1"] {
        assert!(matches!(parse_rational(&context, text), Err(Error::Parse(_))), "{text:?}");
    }
}

#[test]
fn the_excerpt_is_short_and_printable() {
    assert_eq!(refusal("x-1\n\ty²+\u{1b}[0m\n").excerpt, "   y²+\u{fffd}[0m\n      ^");
    let long = refusal(format!("{0}?{0}", "x+".repeat(500)));
    assert_eq!(long.column, 1001);
    assert_eq!(long.excerpt, format!("  ...{0}?{1}x...\n{2}^", "x+".repeat(18), "x+".repeat(17), " ".repeat(41)));
}

fn nested(depth: usize) -> String {
    format!("{}x{}", "(".repeat(depth), ")".repeat(depth))
}

#[test]
fn default_limits_refuse_explosive_text() {
    let many_names: Vec<String> = (0..40).map(|i| format!("x{i}")).collect();
    for (file, limit) in [
        ("x^99999999999", Limit::Degree),
        ("x^4294967297", Limit::Degree),
        ("x⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹", Limit::Degree),
        ("(x^1000)^1000", Limit::Degree),
        ("x^60000*(x+1)^2*y^60000", Limit::Degree),
        ("(x+y+1)^1000000", Limit::Degree),
        ("(x+y+1)^50000", Limit::MemoryBytes),
        (&"1e1000000*(".repeat(999), Limit::MemoryBytes),
        ("(x+y+1)^1900", Limit::MemoryBytes),
        ("(x+1)^9000*(y+1)^9000", Limit::MemoryBytes),
        (&(1..99_999).map(|i| format!("+x^{i}/{i}")).collect::<String>(), Limit::MemoryBytes),
        ("1e1000000*(x+y+1)^100", Limit::MemoryBytes),
        ("1e999999999999", Limit::CoefficientBits),
        ("x-1e-999999999999", Limit::CoefficientBits),
        ("((9^9999)^9999)^9999", Limit::CoefficientBits),
        ("2^4000000*2^4000000*x", Limit::CoefficientBits),
        ("x/2^4000000+1/3^2000000", Limit::CoefficientBits),
        (&nested(1_000_000), Limit::Nesting),
        (&many_names.join("+"), Limit::Variables),
        (&format!("{}\n0\nx0", many_names.join(",")), Limit::Variables),
    ] {
        assert_exceeds(&Context::new(), file, limit);
    }
}

#[test]
fn everything_that_waits_counts_as_memory() {
    let mut context = Context::new();
    context.set_limit(Limit::MemoryBytes, 1 << 20);
    assert!(parse_system(&context, b"2^80000*(x+1)").is_ok());
    for repeated in ["2^80000*(", "2^80000+(", "(x+2^80000)*(", "2^80000*x, "] {
        assert_exceeds(&context, &repeated.repeat(100), Limit::MemoryBytes);
    }
    context.set_limit(Limit::InputBytes, 4);
    assert_exceeds(&context, "x+y+1", Limit::InputBytes);
}

#[test]
fn repeated_monomials_take_no_memory() {
    let mut context = Context::new();
    context.set_limit(Limit::MemoryBytes, 1 << 27);
    let file = format!("{}x", "2^800000*x-2^800000*x+".repeat(500));
    assert_eq!(parse_system(&context, file.as_bytes()).unwrap()[0].to_string(), "x");
}

#[test]
fn nesting_uses_no_stack() {
    let read = || {
        let mut context = Context::new();
        context.set_limit(Limit::Nesting, u64::MAX);
        parse_system(&context, ("-".repeat(100_001) + &nested(100_000)).as_bytes()).unwrap()[0].to_string()
    };
    assert_eq!(std::thread::Builder::new().stack_size(512 << 10).spawn(read).unwrap().join().unwrap(), "-x");
}

#[test]
fn reading_can_be_cancelled() {
    let mut context = Context::new();
    context.set_progress(|_| false);
    let endless = format!("{}x", "3^2000000-3^2000000+".repeat(100_000));
    assert_eq!(parse_system(&context, endless.as_bytes()), Err(Error::Cancelled));
    assert!(parse_system(&context, b"x-1").is_ok());
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 4000, rng_seed: RngSeed::Fixed(11), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn any_text_is_read_or_refused_in_place(file in "(x,y\n0\n)?[xye012 ²⁻−.,;()\\[\\]+*/^=<#\r\n\u{0}-]{0,12}") {
        match parse_system(&Context::new(), file.as_bytes()) {
            Ok(polynomials) => prop_assert!(!polynomials.is_empty()),
            Err(Error::Parse(error)) => {
                prop_assert!(error.excerpt.ends_with('^') && error.column <= file.len() + 1);
                prop_assert_eq!(error.to_string().matches(char::is_control).count(), 2);
            }
            Err(other) => prop_assert!(matches!(other, Error::LimitExceeded(_)), "{}", other),
        }
    }
}
