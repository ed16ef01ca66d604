//! Each shortcut against plain algebra on the same cell.

use super::boundary::{follow_past_poles, meet_on_edge};
use super::cell::{Cell, WHOLE};
use super::coplanar::meet_in_plane;
use super::straight::isolate_straight;
use crate::context::Context;
use crate::geometry::answer::{Findings, Hit, Node};
use crate::geometry::exact::{Pairing, curve_pair, curve_patch};
use crate::geometry::shape::{Knots, Span, Spline};
use crate::geometry::sweep::Known;
use crate::number::Random;

type Points = Vec<[f64; 3]>;

fn bezier([p, q]: [usize; 2], points: &[[f64; 3]], weights: Option<&[f64]>) -> Spline {
    let knots = |degree| if degree == 0 { Knots::absent() } else { Knots::new("", degree, degree + 1, None).unwrap() };
    Spline::new(3, [knots(p), knots(q)], points.as_flattened(), weights).unwrap()
}

/// A grid with a step of 10 in the first two coordinates, each point moved by up to `noise`.
fn grid(random: &mut Random, [p, q]: [usize; 2], noise: [u32; 3]) -> Points {
    let mut point =
        |i: usize, j: usize| [0, 1, 2].map(|k| [10 * i, 10 * j, 0][k] as f64 + random.within(noise[k]) as f64);
    (0..(p + 1) * (q + 1)).map(|at| point(at / (q + 1), at % (q + 1))).collect()
}

/// Each of the first `count` coordinates is moved by a few units in the last place.
fn shaken(random: &mut Random, points: &[[f64; 3]], count: usize) -> Points {
    let mut shake = |k: usize, x: f64| if k < count { x + random.within(3) as f64 * 2.0_f64.powi(-47) } else { x };
    points.iter().map(|point| [0, 1, 2].map(|k| shake(k, point[k]))).collect()
}

/// The number of hits, if the route answers at all.
fn agreeing(first: &Spline, second: &Spline, route: impl Fn(&Context, [Span; 2]) -> Option<Findings>) -> usize {
    let (context, spans) = (Context::new(), [first, second].map(|spline| Span { spline, first: [0, 0] }));
    let Some(found) = route(&context, spans) else { return 0 };
    let plain = if second.parameters() == 1 {
        curve_pair(&context, spans, Pairing::Unrelated)
    } else {
        curve_patch(&context, spans)
    };
    let [fast, plain] = [found, plain.unwrap()].map(|found| found.into_hits(&context, false).unwrap());
    assert_eq!(fast.len(), plain.len(), "{first:?} {second:?}");
    for (fast, plain) in fast.iter().zip(&plain) {
        let values = |hit: &Hit| hit.at.into_iter().chain(hit.range);
        assert!(
            fast.kind == plain.kind && values(fast).zip(values(plain)).all(|(a, b)| Node::may_agree(a, b)),
            "{fast:?} {plain:?}"
        );
    }
    fast.len()
}

#[test]
fn subdivision_in_doubles() {
    let (mut random, mut hits) = (Random::new(1), 0);
    let isolate = |context: &Context, spans: [Span; 2]| {
        Cell::new(spans).isolate(context, WHOLE, false).unwrap().map(Findings::isolated)
    };
    for _ in 0..25 {
        let weights = [1.0, 2.5 + random.within(2) as f64, 1.0];
        let [a, b] = [2, 3].map(|n| grid(&mut random, [n, 0], [9, 9, 0]));
        hits += agreeing(&bezier([2, 0], &a, Some(&weights)), &bezier([3, 0], &b, None), isolate);
        let [a, b] = [[2, 0], [2, 1]].map(|degrees| grid(&mut random, degrees, [9, 9, 5]));
        hits += agreeing(&bezier([2, 0], &a, Some(&weights)), &bezier([2, 1], &b, None), isolate);
    }
    assert!(hits > 20, "{hits}");
}

#[test]
fn following_a_curve_that_differs_in_the_last_bits() {
    let (mut random, mut hits) = (Random::new(2), [0; 3]);
    let follow = |context: &Context, spans: [Span; 2]| {
        Cell::new(spans).follow(context, &Known::default()).unwrap().map(Findings::isolated)
    };
    for round in 0..8 {
        for (dimension, noise) in [(2, [3, 5, 0]), (3, [3, 5, 5])] {
            let a = grid(&mut random, [3, 0], noise);
            let mut b = shaken(&mut random, &a, dimension);
            b[0] = if round % 2 == 0 { a[0] } else { b[0] };
            hits[dimension - 2] += agreeing(&bezier([3, 0], &a, None), &bezier([3, 0], &b, None), follow);
        }
        let patch = grid(&mut random, [2, 1], [2, 2, 4]);
        let middle: Points = patch.chunks(2).map(|row| [0, 1, 2].map(|k| (row[0][k] + row[1][k]) / 2.0)).collect();
        hits[2] +=
            agreeing(&bezier([2, 0], &shaken(&mut random, &middle, 3), None), &bezier([2, 1], &patch, None), follow);
    }
    assert!(hits.iter().all(|&count| count > 2), "{hits:?}");
}

#[test]
fn a_curve_on_an_edge_or_in_its_plane() {
    let (mut random, mut hits) = (Random::new(3), [0; 2]);
    let on_edge = |context: &Context, spans: [Span; 2]| meet_on_edge(context, spans).unwrap();
    for round in 0..16 {
        let mut patch = grid(&mut random, [2, 2], if round < 12 { [2, 2, 4] } else { [12, 12, 9] });
        if round % 4 == 1 {
            (patch[3], patch[6]) = (patch[0], patch[0]);
        }
        if round % 4 == 3 {
            patch[3] = patch[6];
        }
        let mut edge = patch[3 * (round & 2)..][..3].to_vec();
        if round % 3 == 0 {
            edge.reverse();
        }
        hits[0] += agreeing(&bezier([2, 0], &edge, None), &bezier([2, 2], &patch, None), on_edge);

        let (mut wall, curve) = (grid(&mut random, [1, 2], [2, 9, 0]), grid(&mut random, [2, 0], [2, 9, 0]));
        for (at, point) in wall.iter_mut().enumerate() {
            *point = [point[1], point[0], [0, round % 2, 2][2 - at % 3] as f64];
        }
        let across: Points = curve.iter().map(|&[x, y, z]| [x + 8.0, y + 5.0, z]).collect();
        hits[1] += agreeing(&bezier([2, 0], &across, None), &bezier([1, 2], &wall, None), on_edge);
    }
    assert!(hits[0] > 10 && hits[1] > 4, "{hits:?}");
}

#[test]
fn a_curve_in_a_flat_patch() {
    let (mut random, mut hits) = (Random::new(4), 0);
    for round in 0..12 {
        let (patch, mut curve) = (grid(&mut random, [2, 1], [2, 2, 0]), grid(&mut random, [2, 0], [6, 20, 0]));
        curve[0] = if round % 3 == 0 { patch[0] } else { curve[0] };
        let in_plane = |context: &Context, spans: [Span; 2]| meet_in_plane(context, spans).unwrap();
        hits += agreeing(&bezier([2, 0], &curve, None), &bezier([2, 1], &patch, None), in_plane);
    }
    assert!(hits > 6, "{hits}");
}

#[test]
fn a_segment_by_two_planes() {
    let (mut random, mut hits) = (Random::new(5), 0);
    let route = |context: &Context, spans: [Span; 2]| {
        isolate_straight(context, &mut Cell::new(spans)).unwrap().map(Findings::isolated)
    };
    for round in 0..40 {
        let (patch, mut segment) = (grid(&mut random, [2, 2], [5, 5, 9]), grid(&mut random, [1, 0], [9, 20, 20]));
        if round % 4 < 2 {
            segment[1] = [0, 1, 2].map(|k| patch[6][k] + f64::from(round % 2) * (patch[6][k] - segment[0][k]));
        }
        hits += agreeing(&bezier([1, 0], &segment, None), &bezier([2, 2], &patch, None), route);
    }
    assert!(hits > 20, "{hits}");
}

#[test]
fn a_curve_that_ends_at_a_pole() {
    let (mut random, mut hits) = (Random::new(6), 0);
    let route = |context: &Context, spans: [Span; 2]| follow_past_poles(context, &mut Cell::new(spans), None).unwrap();
    for round in 0..8 {
        let mut patch = grid(&mut random, [2, 1], [2, 2, 4]);
        patch[1] = patch[0];
        let mut curve: Points = patch.chunks(2).map(|row| [0, 1, 2].map(|k| (row[0][k] + row[1][k]) / 2.0)).collect();
        let gap = if round < 4 { 1.0 } else { 1e-6 };
        curve[1..].iter_mut().for_each(|point| point[2] += gap * (random.within(3) as f64 + 0.5));
        if round % 2 == 1 {
            curve.reverse();
        }
        hits += agreeing(&bezier([2, 0], &curve, None), &bezier([2, 1], &patch, None), route);
    }
    assert!(hits >= 6, "{hits}");
}

#[test]
fn a_curve_that_ends_at_a_doubled_corner() {
    let (mut random, mut hits) = (Random::new(7), 0);
    let route = |context: &Context, spans: [Span; 2]| follow_past_poles(context, &mut Cell::new(spans), None).unwrap();
    for round in 0..8 {
        let (mut patch, mut curve) = (grid(&mut random, [2, 1], [2, 2, 4]), grid(&mut random, [2, 0], [2, 9, 4]));
        let corner = [0, 1, 4, 5][round % 4];
        (patch[2 + corner % 2], curve[round / 4 * 2]) = (patch[corner], patch[corner]);
        hits += agreeing(&bezier([2, 0], &curve, None), &bezier([2, 1], &patch, None), route);
    }
    assert!(hits >= 6, "{hits}");
}
