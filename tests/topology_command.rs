//! The verb `topology`.
#![cfg(feature = "cli")]

mod command_support;

use command_support::{printed, run};
use serde_json::{Value, json};

fn record(curves: &str, options: &[&str]) -> Value {
    serde_json::from_str(&printed(&[&["topology", "-", "--json"], options].concat(), curves)).unwrap()
}

#[test]
fn the_summary_lists_what_is_notable() {
    let expected = "\
3 connected components and 7 faces

  #   x  y  left  right  component        kind
  1  -2  0     0      0          2    isolated
  2   0  1     1      1          3  4 branches
  3   1  1     2      2          3  4 branches

x = 0 is a vertical line and an asymptote: 1 down on the left, 1 up on the right

Correctly rounded to 15 digits; shorter values are exact.
";
    assert_eq!(printed(&["topology", "-"], "x*y = 1; x*(y-1); (x+2)^2+y^2"), expected);
    assert_eq!(printed(&["topology", "-"], "x^2+y^2+1"), "The curve has no real points.\n");
    assert!(printed(&["topology", "-"], "y^2 = 2").contains("2 arcs from left to right"));
    assert!(printed(&["topology", "-"], "t^2 = 4").contains("t = -2 is a vertical line"));
}

#[test]
fn the_record_holds_the_graph() {
    let found = record("x*y = 1; y = 1", &[]);
    assert_eq!((&found["arcs"], &found["components"], &found["faces"]), (&json!([2, 2, 2]), &json!(2), &json!(5)));
    assert_eq!(found["events"][0]["asymptotes"], json!({"left_down": 1, "left_up": 0, "right_down": 0, "right_up": 1}));
    assert_eq!(found["edges"][0], json!({"from": "left", "to": [0, "down"], "curves": [0], "component": 1}));
    assert_eq!(found["edges"][2], json!({"from": [0, 0], "to": [1, 0], "curves": [1], "component": 0}));
}

#[test]
fn intervals_are_disjoint_and_as_narrow_as_asked() {
    let ends = |pair: &Value| [0, 1].map(|i| pair[i].as_str().unwrap().parse::<birur::Rational>().unwrap());
    let close = record("(x-1/3)^2+y^2 = 1e-200; y = 1e-300", &[]);
    let events = close["events"].as_array().unwrap();
    assert!(events.len() == 4 && events.windows(2).all(|pair| ends(&pair[0]["x"])[1] < ends(&pair[1]["x"])[0]));
    assert!(ends(&events[0]["points"][0]["y"])[1] < ends(&events[0]["points"][1]["y"])[0]);
    let [lower, upper] = ends(&record("x^2+y^2 = 2", &["--precision=300"])["events"][1]["x"]);
    assert!(lower.clone().square() <= 2 && upper.clone().square() >= 2 && (upper - lower) << 300 <= 1);
}

#[test]
fn failures_have_their_statuses() {
    for (curves, options, status, words) in [
        ("x; y-y", &[][..], 3, "polynomial 2 is zero"),
        ("x+y+z", &[], 2, "two variables"),
        ("x+y", &["--svg=unused.svg", "--frame=0,1,2,2"], 2, "YLO < YHI"),
        ("x+y", &["--json", "--precision=999999999"], 4, "coefficient-bits"),
    ] {
        let output = run(&[&["topology", "-"], options].concat(), curves);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(status) && message.contains(words), "{curves}: {message}");
    }
}
