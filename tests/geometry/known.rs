//! Tangencies, cusps, overlaps, poles, seams and ties whose answers are known by construction.
//!
//! In `known.jsonl` a hit has, for each parameter, a value or an extent. A number is a knot, which is due exactly.

use birur::Context;
use birur::geometry::{Hit, HitKind, Hits, Line};
use serde_json::Value;

use crate::shapes::{Shape, agree};

fn numbers(list: &Value) -> Vec<f64> {
    list.as_array().map_or(Vec::new(), |list| list.iter().map(|x| x.as_f64().unwrap()).collect())
}

fn vector(list: &Value) -> [f64; 3] {
    [0, 1, 2].map(|k| list[k].as_f64().unwrap_or(0.0))
}

/// Scaled by a power of two, which changes no parameter.
fn shape(data: &Value, scale: f64) -> Shape {
    let degrees: Vec<_> = numbers(&data["degrees"]).into_iter().map(|degree| degree as usize).collect();
    let points: Vec<_> =
        data["points"].as_array().unwrap().iter().map(|point| vector(point).map(|x| x * scale)).collect();
    let mut shape = Shape::bezier(numbers(&data["points"][0]).len(), &degrees, &points);
    shape.points.iter_mut().zip(numbers(&data["weights"])).for_each(|(point, weight)| point[3] = weight);
    for (axis, knots) in shape.knots.iter_mut().enumerate().filter(|(axis, _)| data["knots"][axis].is_array()) {
        *knots = numbers(&data["knots"][axis]);
    }
    shape
}

fn answer(case: &Value, scale: f64) -> Hits {
    let (a, b) = (&case["operands"][0], &case["operands"][1]);
    let scaled = |list: &Value| vector(list).map(|x| x * scale);
    match case["query"].as_str().unwrap() {
        "curve_curve" | "curve_surface" => shape(a, scale).meet(&shape(b, scale), 0.0),
        "curve_self" => shape(a, scale).curve().intersect_self(&Context::new()).unwrap(),
        "line_surface" => {
            let line = Line { origin: scaled(&a["points"][0]), direction: scaled(&a["direction"]) };
            line.intersect_surface(&Context::new(), &shape(b, scale).surface(), 0.0).unwrap()
        }
        _ => shape(a, scale).closest(scaled(&b["points"][0])),
    }
}

fn fits(hit: &Hit, known: &Value) -> bool {
    let value = |x: &Value| x.as_f64().unwrap_or_else(|| x.as_str().unwrap().parse().unwrap());
    let is = |found: f64, x: &Value| if x.is_string() { agree(found, value(x)) } else { found == value(x) };
    let extent = |x: &Value| if x.is_array() { [x[0].clone(), x[1].clone()] } else { [x.clone(), x.clone()] };
    let holds = |(axis, &found): (usize, &f64)| {
        let [low, high] = extent(&known["at"][axis]);
        is(found, &low) || is(found, &high) || value(&low) < found && found < value(&high)
    };
    let spans = |range: [f64; 2], axis: usize| {
        range.into_iter().zip(extent(&known["at"][axis])).all(|(found, end)| is(found, &end))
    };
    format!("{:?}", hit.kind).to_lowercase() == known["kind"]
        && hit.parameters().iter().enumerate().all(holds)
        && spans(hit.range, 0)
        && hit.overlap.is_none_or(|overlap| spans(overlap.range, 1))
}

pub fn cases() -> impl Iterator<Item = (Value, Hits)> {
    scaled_cases(1.0)
}

fn scaled_cases(scale: f64) -> impl Iterator<Item = (Value, Hits)> {
    include_str!("known.jsonl").lines().map(move |line| {
        let case = serde_json::from_str(line).unwrap();
        let hits = answer(&case, scale);
        (case, hits)
    })
}

/// At the extreme scales doubles overflow or underflow, so the exact routes answer alone.
#[test]
fn the_answers_hold_at_any_scale() {
    for scale in [1.0, 2.0_f64.powi(-700), 2.0_f64.powi(700)] {
        for (case, hits) in scaled_cases(scale) {
            let known = case["hits"].as_array().unwrap();
            let is_right =
                hits.len() == known.len() && known.iter().all(|known| hits.iter().any(|hit| fits(hit, known)));
            assert!(is_right, "{} at scale {scale:e}: {:?}", case["note"], hits.iter().collect::<Vec<_>>());
        }
    }
}

#[test]
fn a_closest_edge_holds_the_stationary_points_on_it() {
    let points = [[0.0, 0.0, 1.0], [0.0, 0.0, 1.0], [0.0, 0.0, 1.0], [1.0, 0.0, 2.0], [1.0, 0.5, 0.0], [1.0, 1.0, 2.0]];
    assert_eq!(Shape::bezier(3, &[1, 2], &points).closest([0.0; 3]).len(), 1);
}

#[test]
fn a_patch_collapsed_to_a_segment_is_touched_at_its_end() {
    let patch = Shape::bezier(3, &[1, 1], &[[1.0, 0.0, 0.0], [1.0, 0.0, 0.0], [2.0, 0.0, 0.0], [2.0, 0.0, 0.0]]);
    let hits = Shape::bezier(3, &[1], &[[0.0; 3], [1.0, 0.0, 0.0]]).meet(&patch, 0.0);
    assert_eq!(hits.iter().map(|hit| (hit.kind, hit.range)).collect::<Vec<_>>(), [(HitKind::Touching, [1.0, 1.0])]);
}

/// The patch folds back over itself at another speed, so no symmetry shows the tie.
#[test]
fn ties_are_exact_between_patches_with_other_parameters() {
    let point = |x: f64, y: f64| [x, y, x * y];
    let rows = [0.0, 1.0, -0.5].map(|x| [point(x, 0.0), point(x, 1.0)]);
    let mut folded = Shape::bezier(3, &[1, 1], rows.as_flattened());
    folded.knots[0] = vec![0.0, 0.0, 1.0, 2.0, 2.0];
    assert_eq!(folded.closest([0.25, 0.5, 0.5]).len(), 2);
}
