//! Text that has one reading gets it.

mod text_support;

use birur::text::{parse_rational, parse_system};
use birur::{Context, Integer, Polynomial, Rational, Variables};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::text_support::system;

fn expanded(text: &str, variables: &str) -> String {
    let context = Context::new();
    let variables = Variables::from_list(&context, variables).unwrap();
    Polynomial::parse(&context, text, &variables).unwrap_or_else(|error| panic!("{text:?}: {error}")).to_string()
}

#[test]
fn expressions_are_expanded_exactly() {
    for (text, expected) in [
        ("-1+y*3*x*x", "3*x^2*y-1"),
        ("0+(-12)*x^3*y^0+(5)*x^2*y^1", "-12*x^3+5*x^2*y"),
        ("(x+y)**2", "x^2+2*x*y+y^2"),
        ("(x-1)(x+1)y", "x^2*y-y"),
        ("2x^2y-3(y+1)", "2*x^2*y-3*y-3"),
        ("x(y+1)", "x*y+x"),
        ("x/2+x/(1+2)+y/-2^2", "5/6*x-1/4*y"),
        ("1/2/3*x", "1/6*x"),
        ("x^2/3", "1/3*x^2"),
        ("x+x-2*x", "0"),
        ("-x^2-2^2", "-x^2-4"),
        ("(-x)^2+(-2*y)^3", "x^2-8*y^3"),
        ("x--y*-+2", "x-2*y"),
        ("x^2 = -y+(1-x)*2", "x^2+2*x+y-2"),
        ("x == y", "x-y"),
        ("0.1*x+.5*y+2.", "1/10*x+1/2*y+2"),
        ("1e-3x+2.5E+2y+1e\u{2212}1", "1/1000*x+250*y+1/10"),
        ("10^-2*x+2^(-1)+y^2.0", "1/100*x+y^2+1/2"),
        ("x²y¹⁰\u{2212}10⁻¹", "x^2*y^10-1/10"),
        ("2×x·y\u{a0}\u{2013}\u{202f}1", "2*x*y-1"),
        ("(x+y-y)^3/(y-y+2)", "1/2*x^3"),
        ("(x-x)^0+0*y+0e99999999999999", "1"),
        ("x # the rest\n + 1", "x+1"),
        ("18446744073709551616*x-007", "18446744073709551616*x-7"),
    ] {
        assert_eq!(expanded(text, "x,y"), expected, "{text}");
    }
}

#[test]
fn declared_names_are_read_as_declared() {
    assert_eq!(expanded("xy+x*y+x2", "x,y,xy,x2"), "x*y+xy+x2");
    assert_eq!(expanded("2e+e*2-3+1E2", "e"), "4*e+97");
    assert_eq!(system("y,x\n0\nx-y^2,\nx-1"), "y,x: -y^2+x; x-1");
    assert_eq!(system("pi, xy\n0\npi-1, xy-2"), "pi,xy: pi-1; xy-2");
}

#[test]
fn bare_variables_are_alphabetical() {
    assert_eq!(system("t-1\ns-t"), "s,t: t-1; s-t");
    assert_eq!(system("x2-1; x1-x2"), "x1,x2: x2-1; x1-x2");
    assert_eq!(system("B-a, a-1"), "a,B: -a+B; a-1");
    assert_eq!(system("width*height-12\nwidth-3"), "height,width: height*width-12; width-3");
    assert_eq!(system("mu-x_max, θ-mu, mu-1"), "mu,x_max,θ: mu-x_max; -mu+θ; mu-1");
    assert_eq!(system("x\ny"), "x,y: x; y");
    assert_eq!(system("x, y"), "x,y: x; y");
    assert_eq!(system("x^2-1\n0"), "x: x^2-1; 0");
    assert_eq!(system("e-1, f-2e"), "e,f: e-1; -2*e+f");
}

const CLEAN: &str = "x,y: x^2+y^2-1; -x+1/10*y";

#[test]
fn every_layout_gives_the_clean_system() {
    for file in [
        "x,y\n0\nx^2+y^2-1,\n-x+1/10*y\n",
        "# circle\n x , y # names\n\n0\n\nx^2+y^2-1,-x+0.1*y,\n\n",
        "x,y,\r\n0,\r\n[x^2+y^2-1,\r\n-x+y/10];\r\n",
        "x,y\n0\nx^2\n+y^2\n-1,\n-x+\ny/10",
        "x^2+y^2-1\n-x+0.1y",
        "x^2+y^2-1\r-x+1e-1y\r",
        "+x^2+y^2-1\n+0.1*y-x",
        "x^2+y^2 = 1; y/10 = x;",
        "[x**2 + y**2 - 1, -x + y/10]",
        "[\n  x^2+y^2-1,\n  -x+y/10,\n]\n",
        "x^2+\n  y^2-1\n(-x\n+y/10)",
        "x^2+y^2\n  = 1\ny\n  /10-x",
        "\u{feff}x²+y²\u{2212}1\u{2028}\u{2212}x+y/10 # Gerade",
    ] {
        assert_eq!(system(file), CLEAN, "{file:?}");
    }
    assert_eq!(system("x,y\n0\nx-1,2*y-3,3*x-3"), "x,y: x-1; 2*y-3; 3*x-3");
    assert_eq!(system("x,y\n0\nx*y-1,3"), "x,y: x*y-1; 3");
}

#[test]
fn every_encoding_gives_the_clean_system() {
    let text = "\u{2212}1+x²+y²\r\n\u{2212}x+y/10 # 𝑥\r\n";
    for text in [text.to_owned(), format!("\u{feff}{text}")] {
        assert_eq!(system(&text), CLEAN);
        for bytes_of in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_eq!(system(text.encode_utf16().flat_map(bytes_of).collect::<Vec<u8>>()), CLEAN);
        }
    }
    assert_eq!(system(b"# B\xe9zier\nx^2+y^2-1\n-x+y/10"), CLEAN);
}

#[test]
fn numbers_are_exact() {
    for (text, expected) in
        [("12", (12, 1)), (" -0.1 ", (-1, 10)), ("+1e-9", (1, 1_000_000_000)), ("\u{2212}1.5/-2", (3, 4))]
    {
        assert_eq!(parse_rational(&Context::new(), text).unwrap(), Rational::from(expected), "{text}");
    }
}

fn polynomial_in(variables: &Variables, terms: &[(i128, u64, [u32; 3])]) -> Polynomial {
    let terms = terms.iter().map(|&(n, d, row)| (Rational::from((Integer::from(n), Integer::from(d))), row));
    Polynomial::from_terms(&Context::new(), variables, terms).unwrap()
}

fn terms() -> impl Strategy<Value = Vec<(i128, u64, [u32; 3])>> {
    let (numerator, denominator) = (prop_oneof![-2..3_i128, any::<i128>()], prop_oneof![1..3_u64, 1..u64::MAX]);
    prop::collection::vec((numerator, denominator, [0..3_u32, 0..3, 0..12]), 0..6)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Default::default() })]

    #[test]
    fn printed_polynomials_read_back(terms in terms()) {
        let context = Context::new();
        let variables = Variables::from_list(&context, "e,e3,θ").unwrap();
        let polynomial = polynomial_in(&variables, &terms);
        prop_assert_eq!(&Polynomial::parse(&context, &polynomial.to_string(), &variables).unwrap(), &polynomial);
        let file = format!("e,e3,θ\n0\n{polynomial},\n{polynomial}\n");
        prop_assert_eq!(parse_system(&context, file.as_bytes()).unwrap(), [polynomial.clone(), polynomial]);
    }

    #[test]
    fn text_and_arithmetic_agree(a in terms(), b in terms(), c in terms(), k in 0..4_u32, d in 1..9) {
        let context = Context::new();
        let variables = Variables::from_list(&context, "x,y,z").unwrap();
        let [a, b, c] = [a, b, c].map(|terms| polynomial_in(&variables, &terms));
        let left = a.pow(&context, k).unwrap().mul(&context, &b).unwrap().scale(&context, Rational::from((-1, d)));
        let expected = left.unwrap().sub(&context, &c.sub(&context, &a).unwrap()).unwrap();
        let text = format!("-({a})^{k}({b})/{d} = {c}-({a})");
        prop_assert_eq!(Polynomial::parse(&context, &text, &variables).unwrap(), expected);
    }

    #[test]
    fn decimals_equal_their_fractions(digits in 0..u64::MAX, places in 0..25_usize, exponent in -30..30_i32) {
        let padded = format!("{digits:025}");
        let (whole, fraction) = padded.split_at(padded.len() - places);
        let expected = Rational::from(digits) * rug::ops::Pow::pow(Rational::from(10), exponent - places as i32);
        prop_assert_eq!(parse_rational(&Context::new(), &format!("{whole}.{fraction}e{exponent}")).unwrap(), expected);
    }
}
