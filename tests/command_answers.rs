//! What each verb prints.
#![cfg(feature = "cli")]

mod command_support;

use birur::Rational;
use command_support::printed;
use serde_json::{Value, json};

const CIRCLE_AND_LINE: &str = "x^2+y^2 = 1; y = x";

/// A double point at (0, -1), and simple ones at y = 0.
const CIRCLE_AND_PARABOLA: &str = "x^2+y^2 = 1; y = x^2-1";

fn answer(arguments: &[&str], input: &str) -> Value {
    serde_json::from_str(&printed(&[arguments, &["-", "--json"]].concat(), input)).unwrap()
}

fn each(answer: &Value, key: &str) -> Value {
    answer["solutions"].as_array().unwrap().iter().map(|solution| solution[key].clone()).collect()
}

fn exact(value: &Value) -> Rational {
    value.as_str().unwrap().parse().unwrap()
}

/// A polynomial of a RUR, divided by the denominator.
fn part(rur: &Value, key: &str) -> Vec<String> {
    rur[key].as_array().unwrap().iter().map(|c| (exact(c) / exact(&rur["denominator"])).to_string()).collect()
}

#[test]
fn the_table_is_aligned_and_correctly_rounded() {
    let table = "\
3 real solutions

  #   x   y  multiplicity  sign(x)
  1  -1   0             1        -
  2   0  -1             2        0
  3   1   0             1        +

Correctly rounded to 15 digits; shorter values are exact.
";
    assert_eq!(printed(&["solve", "-", "--sign=x"], CIRCLE_AND_PARABOLA), table);
    assert!(printed(&["solve", "-"], CIRCLE_AND_LINE).contains("  2   0.707106781186548   0.707106781186548  "));
    assert!(printed(&["solve", "-", "--precision=100"], "x^2-2").contains(" 1.4142135623730950488016887242097 "));
    assert_eq!(printed(&["solve", "-"], "x^2+1, y-1"), "No real solutions.\n");
}

#[test]
fn the_table_tells_close_solutions_apart() {
    assert!(printed(&["solve", "-"], "(x-1)*(x-1-1e-20), y-2").contains(" 1.00000000000000000001 "));
    assert!(printed(&["solve", "-"], "(3x-1)*(3x-1-1e-200)").contains("look alike"));
}

#[test]
fn boxes_hold_the_solutions_at_the_precision_asked_for() {
    let answer = answer(&["solve", "--precision=300"], "t^2 = 2; s = 1/3");
    assert_eq!(answer["variables"], json!(["s", "t"]));
    assert_eq!(each(&answer, "multiplicity"), json!([1, 1]));
    let [s, t] = [0, 1].map(|axis| [0, 1].map(|end| exact(&answer["solutions"][1]["box"][axis][end])));
    assert!(s[0] <= Rational::from((1, 3)) && s[1] >= Rational::from((1, 3)));
    assert!(t[0] > 0 && t[0].clone().square() < 2 && t[1].clone().square() > 2);
    assert!([s, t].into_iter().all(|[lower, upper]| (upper - lower) << 300 <= 1));
}

#[test]
fn option_values_may_start_with_a_minus() {
    let found = answer(&["solve", "--box", "-1,1/2,-1.0,0", "--sign", "-x", "--sign=y+1"], CIRCLE_AND_PARABOLA);
    assert_eq!(each(&found, "signs"), json!([[1, 1], [0, 0]]));
    assert_eq!(each(&found, "multiplicity"), json!([1, 2]));
    assert_eq!(answer(&["rur", "--form", "3"], CIRCLE_AND_LINE)["form"], 3);
}

#[test]
fn both_sign_methods_give_the_signs() {
    for method in ["--sign-method=auto", "--sign-method=sturm"] {
        let found = answer(&["solve", method, "--sign=x+y", "--sign=2x*y-1"], CIRCLE_AND_LINE);
        assert_eq!(each(&found, "signs"), json!([[-1, 0], [1, 0]]), "{method}");
    }
}

#[test]
fn conditions_keep_the_solutions_that_meet_them_all() {
    for (condition, signs) in [
        ("x < 0", json!([[-1]])),
        ("x <= 0", json!([[-1], [0]])),
        ("x = 0", json!([[0]])),
        ("x != 0", json!([[-1], [1]])),
        ("-x ≤ 0", json!([[0], [1]])),
        ("x >= 0", json!([[0], [1]])),
        ("x+y > y", json!([[1]])),
    ] {
        let found = answer(&["solve", "--sign=x", "--where", condition, "--where=y<1"], CIRCLE_AND_PARABOLA);
        assert_eq!(each(&found, "signs"), signs, "{condition}");
    }
}

#[test]
fn three_variables_take_a_box_of_six_numbers() {
    let found = answer(&["solve", "--box=0,9,-9,9,-9,0", "--sign=z+1"], "x^2-1, y-x, z^2-1");
    assert_eq!(each(&found, "signs"), json!([[0]]));
    assert!(found["solutions"][0].as_object().unwrap().contains_key("multiplicity"));
}

#[test]
fn the_triangular_method_adds_fibre_multiplicities() {
    let found = answer(&["solve", "--method=triangular"], "x^3, y^2");
    assert_eq!((each(&found, "multiplicity"), each(&found, "fibre_multiplicity")), (json!([6]), json!([2])));
}

#[test]
fn form_count_and_triangular() {
    let grid = "x^2-x, y^2-y";
    let a = answer(&["form"], grid)["form"].as_i64().unwrap();
    assert!(a >= 2);
    assert_eq!(printed(&["form", "-"], grid), format!("Separating form: x+{a}*y (a = {a})\n"));
    assert_eq!(answer(&["count"], "x^2*(x^2+1), y"), json!({"degree": 4, "distinct": 3, "real": 1}));
    assert_eq!(answer(&["count"], "x^2-1, y-1, x-y"), json!({"degree": null, "distinct": 1, "real": 1}));
    assert!(printed(&["count", "-"], grid).contains("Distinct real solutions: 4"));
    assert_eq!(answer(&["triangular"], "x^2-2, x*y-1")["components"][0]["u"], "x^2-2");
    assert!(printed(&["triangular", "-"], "x^2-2, x*y-1").contains("  u = x^2-2\n"));
}

#[test]
fn the_rur_and_its_split() {
    let rur = answer(&["rur", "--form=0"], CIRCLE_AND_LINE);
    assert_eq!(part(&rur, "f"), ["-1/2", "0", "1"]);
    assert_eq!(part(&rur, "f1"), ["0", "2"]);
    assert_eq!((part(&rur, "fx"), part(&rur, "fy")), (vec!["1".to_owned()], vec!["1".to_owned()]));
    assert!(printed(&["rur", "-", "--form=0"], CIRCLE_AND_LINE).contains("  f  = T^2-1/2\n"));

    let split = answer(&["rur", "--form=0", "--split", "-y"], CIRCLE_AND_PARABOLA);
    assert_eq!(part(&split["zero"], "f"), ["-1", "0", "1"]);
    assert_eq!(part(&split["nonzero"], "f"), ["0", "1"]);
}

#[test]
fn long_digits_are_the_same_on_any_number_of_threads() {
    let found = answer(&["solve", "--precision=800000", "--threads=3"], "x^2-2");
    let [lower, upper] = [0, 1].map(|end| exact(&found["solutions"][1]["box"][0][end]));
    assert!(lower.square() < 2 && upper.square() > 2);
    assert!(answer(&["solve", "--precision=800000", "--threads=1"], "x^2-2") == found);
}

#[test]
fn the_lur_has_a_form_and_a_polynomial_for_each_variable() {
    let lur = answer(&["lur"], CIRCLE_AND_LINE);
    assert_eq!(lur["forms"][0], json!(["1", "0"]));
    assert_eq!(lur["polynomials"][0], "2*T^2-1");
    assert_eq!(["forms", "polynomials", "solutions"].map(|key| lur[key].as_array().unwrap().len()), [2; 3]);
    assert!(printed(&["lur", "-"], CIRCLE_AND_LINE).contains("T = x is a root of 2*T^2-1\n"));
}

#[test]
fn options_stand_before_or_after_the_file() {
    let path = format!("{}/circle_and_line.txt", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, CIRCLE_AND_LINE).unwrap();
    let expected = printed(&["solve", "-", "--json", "--precision=9"], CIRCLE_AND_LINE);
    assert_eq!(printed(&["solve", "--json", "--threads=0", "--precision", "9", &path], ""), expected);
    assert!(printed(&["--help"], "").contains("Examples:"));
}
