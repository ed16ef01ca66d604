//! The parameters of an isolated hit as an exact point.

use birur::{Context, Polynomial, Rational, Variables};

use crate::known::cases;
use crate::shapes::{Shape, agree};

#[test]
fn every_isolated_hit_has_its_point_and_no_two_are_equal() {
    let context = Context::new();
    for (case, hits) in cases() {
        let is_isolated = |known: &&serde_json::Value| !known["at"].as_array().unwrap().iter().any(|x| x.is_array());
        let mut points = Vec::new();
        for (index, hit) in hits.iter().enumerate() {
            match hits.point(&context, index) {
                Ok(point) => {
                    let is_near =
                        |(axis, &value): (usize, &f64)| agree(point.bounds(&context, axis).unwrap()[0], value);
                    assert!(hit.parameters().iter().enumerate().all(is_near), "{}", case["note"]);
                    assert!(
                        points.iter().all(|other| point.compare(&context, other).unwrap().is_ne()),
                        "{}",
                        case["note"]
                    );
                    points.push(point);
                }
                Err(error) => assert!(error.to_string().contains("no exact point"), "{}: {error}", case["note"]),
            }
        }
        assert_eq!(
            points.len(),
            case["hits"].as_array().unwrap().iter().filter(is_isolated).count(),
            "{}",
            case["note"]
        );
    }
}

#[test]
fn signs_are_exact_in_the_parameters_of_the_knots() {
    let context = Context::new();
    let mut parabola = Shape::bezier(2, &[2], &[[1.0, 1.0, 0.0], [2.0, 3.0, 0.0], [3.0, 9.0, 0.0]]);
    parabola.knots[0] = vec![1.0, 1.0, 1.0, 3.0, 3.0, 3.0];
    let hits = parabola.meet(&Shape::bezier(2, &[1], &[[0.0, 2.0, 0.0], [4.0, 2.0, 0.0]]), 0.0);
    let (point, variables) = (hits.point(&context, 0).unwrap(), Variables::from_list(&context, "s,t").unwrap());
    for zero in ["s^2 - 2", "4*t - s"] {
        assert!(point.sign_of(&context, &Polynomial::parse(&context, zero, &variables).unwrap()).unwrap().is_eq());
    }
    assert_eq!(hits.get(0).unwrap().parameters()[0], std::f64::consts::SQRT_2);
    let rounded = Rational::from_f64(std::f64::consts::SQRT_2).unwrap();
    assert!(point.compare_to_rational(&context, 0, &rounded).unwrap().is_lt());
}
