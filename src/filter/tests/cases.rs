//! What the filter must decide by itself, and what it must hand on.

use crate::context::Context;
use crate::filter::sides::{Side, contains};
use crate::filter::{Findings, solve};
use crate::poly::{Polynomial, Variables};

fn findings(equations: &[&str], within: Option<&[Side]>) -> Findings {
    let context = Context::new();
    let variables = Variables::new(&context, &["x", "y", "z"][..equations.len()]).unwrap();
    let polys: Vec<_> = equations.iter().map(|text| Polynomial::parse(&context, text, &variables).unwrap()).collect();
    solve(&context, polys.iter().map(Polynomial::numerator), within).unwrap()
}

/// The numbers of simple and of double solutions, if nothing is left.
fn decided(equations: &[&str], within: Option<&[Side]>) -> Option<[usize; 2]> {
    let Findings { simple, double, undecided } = findings(equations, within);
    undecided.is_empty().then_some([simple.len(), double.len()])
}

#[test]
fn simple_solutions_are_decided_even_at_round_numbers() {
    assert_eq!(decided(&["x^2+y^2-2", "x^2-y^2"], None), Some([4, 0]));
    assert_eq!(decided(&["x^2+y^2-1", "x*y"], Some(&[[0.0, 1.0], [0.0, 1.0]])), Some([2, 0]));
    assert_eq!(decided(&["x^2+y^2-1", "x*y"], Some(&[[0.0, 0.0], [-2.0, 2.0]])), Some([2, 0]));
    assert_eq!(decided(&["x*y-1000", "x*y+x-y-1000"], None), Some([2, 0]));
    assert_eq!(decided(&["x^2+y^2+z^2-3", "x-y", "y-z"], None), Some([2, 0]));
    assert_eq!(decided(&["x^2+y^2+1", "x-y"], None), Some([0, 0]));
}

#[test]
fn the_scale_and_the_centre_are_found() {
    assert_eq!(decided(&["x^2+y^2+z^2-10^60", "x-2*y", "y-z"], None), Some([2, 0]));
    assert_eq!(decided(&["(x*10^30)^2+(y/10^30)^2-5", "x*y-1"], None), Some([4, 0]));
    assert_eq!(decided(&["(x-10^11)^4+(y+10^9)^4-5", "(x-10^11)*(y+10^9)-1"], None), Some([4, 0]));
    assert_eq!(decided(&["x^2+y^2-5", "x*y-1"], Some(&[[0.0, 1e40], [-1e40, f64::INFINITY]])), Some([2, 0]));
}

#[test]
fn solutions_at_infinity_are_no_obstacle() {
    assert_eq!(decided(&["x+y", "x+y-1"], None), Some([0, 0]));
    assert_eq!(decided(&["(2*x-3*y)*x-1", "(2*x-3*y)*(x+y)+y-2"], None).map(|[_, double]| double), Some(0));
    assert_eq!(decided(&["y-x^7", "y^2-x^3-1"], None), Some([2, 0]));
    assert_eq!(decided(&["x^700*y-2", "y^3-x^301"], None), Some([1, 0]));
    assert_eq!(decided(&["x*y-z", "y-x^2", "z-8"], None), Some([1, 0]));
}

#[test]
fn rational_tangencies_and_near_misses_are_decided() {
    assert_eq!(decided(&["y-x^2", "y"], None), Some([0, 1]));
    assert_eq!(decided(&["x^2+y^2-1", "3*x+4*y-5"], Some(&[[0.0, 1.0]; 2])), Some([0, 1]));
    assert_eq!(decided(&["x^2+y^2+z^2-9", "x+2*y+2*z-9", "y-z"], None), Some([0, 1]));
    assert_eq!(decided(&["x^2+y^2-1", "3*x+4*y-5+1/10^20"], None), Some([2, 0]));
    assert_eq!(decided(&["x^2+y^2-1", "3*x+4*y-5-1/10^20"], None), Some([0, 0]));
}

#[test]
fn only_the_hard_spot_is_handed_on() {
    let Findings { simple, undecided, .. } = findings(&["y-(x^2-2)^2*(4*x-1)", "y"], Some(&[[0.0, 2.0], [-1.0, 1.0]]));
    assert_eq!((simple.len(), undecided.len()), (1, 1));
    assert!(contains(&undecided[0], &[[std::f64::consts::SQRT_2; 2], [0.0; 2]]));
    assert!(contains(&[[1.3, 1.5], [-0.1, 0.1]], &undecided[0]));
}

#[test]
fn a_curve_of_solutions_matters_only_where_it_is_real() {
    assert_eq!(decided(&["(x^2+y^2+1)*(x-1)", "(x^2+y^2+1)*(y-x)"], None), Some([1, 0]));
    let with_circle = ["(x^2+y^2-1)*(x-2)", "(x^2+y^2-1)*(y-x)"];
    assert_eq!(decided(&with_circle, Some(&[[1.5, f64::INFINITY]; 2])), Some([1, 0]));
    for equations in [with_circle, ["0", "x^2+y^2-1"]] {
        let left = findings(&equations, None).undecided;
        for point in [[1.0, 0.0], [0.0, -1.0], [-1.0, 0.0], [0.0, 1.0]] {
            assert!(left.iter().any(|cell| contains(cell, &point.map(|x| [x; 2]))));
        }
    }
}

#[test]
fn what_doubles_cannot_prove_is_handed_on() {
    assert_eq!(decided(&["y-x^3", "y"], None), None);
    assert_eq!(decided(&["y-(x-1)^2", "y-1/2^200"], None), None);
    assert_eq!(decided(&["y-(x-1)^2", "y+1/2^2000"], None), None);
    assert_eq!(decided(&["x-2^2000", "y-x"], None), None);
}
