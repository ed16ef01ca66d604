//! Near ranges hold every point within the tolerance, and none beyond twice that.

use birur::geometry::{HitKind, Hits};
use proptest::prelude::*;

use crate::shapes::{Shape, UNIT, agree, curve, curve_pair, seeded, surface};

fn holds(hits: &Hits, [start, end]: [f64; 2]) -> bool {
    let reaches = |low: f64, high: f64| low <= high || agree(low, high);
    hits.iter().any(|hit| reaches(hit.range[0], start) && reaches(end, hit.range[1]))
}

/// Against the exact hits, and against the closest points from samples in and around each range.
fn check(a: &Shape, b: &Shape, tolerance: f64) {
    let hits = a.meet(b, tolerance);
    for exact in &a.meet(b, 0.0) {
        assert!(holds(&hits, exact.range), "{exact:?} is in no range of {hits:?}");
    }
    let ([start, end], rounding) = (a.curve().domain(), 1e-11);
    let mut samples: Vec<_> = (0..=8).map(|i| start + (end - start) * f64::from(i) / 8.1).collect();
    for (index, hit) in hits.iter().enumerate() {
        let [from, to] = hit.range;
        assert!(hit.kind == HitKind::Near && from <= hit.parameters()[0] && hit.parameters()[0] <= to);
        assert!(hits.distance(&birur::Context::new(), index).unwrap() <= 2.0 * tolerance + rounding);
        assert!(index == 0 || hits.get(index - 1).unwrap().range[1] < from);
        samples.extend([-0.01, 0.0, 0.3, 1.0, 1.01].map(|share| (from + share * (to - from)).clamp(start, end)));
    }
    for t in samples.into_iter().filter(|_| tolerance > rounding) {
        let distance = b.closest(a.evaluate(&[t])).distance(&birur::Context::new(), 0).unwrap();
        let is_right =
            if holds(&hits, [t, t]) { distance <= 2.0 * tolerance + rounding } else { distance > tolerance - rounding };
        assert!(
            is_right,
            "at {t} the distance is {distance}, and the ranges are {:?}",
            hits.iter().map(|hit| hit.range).collect::<Vec<_>>()
        );
    }
}

fn shifted(shape: &Shape, by: f64) -> Shape {
    let points = shape
        .points
        .iter()
        .map(|&[x, y, z, w]| [x + 0.3 * by, y + by, if shape.dimension == 3 { z + by } else { z }, w]);
    Shape { points: points.collect(), ..shape.clone() }
}

fn tolerance() -> impl Strategy<Value = f64> {
    prop::sample::select(vec![UNIT / 3.0, 0.1, 1e-4, 1e-7])
}

/// These patches are often folded or collapsed, where the time grows as the tolerance shrinks.
fn wide_tolerance() -> impl Strategy<Value = f64> {
    prop::sample::select(vec![UNIT / 3.0, 0.1, 1e-3])
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn two_curves((a, b) in curve_pair(), tolerance in tolerance(), gap in 0..3) {
        check(&shifted(&a, f64::from(gap) * 0.7 * tolerance), &b, tolerance);
    }

    #[test]
    fn a_curve_beside_itself(a in curve(3, 3), tolerance in tolerance(), gap in 0..4) {
        check(&shifted(&a.refined().reversed(), f64::from(gap) * 0.7 * tolerance), &a, tolerance);
    }
}

proptest! {
    #![proptest_config(seeded(15))]

    #[test]
    fn a_curve_and_a_surface(a in curve(3, 2), b in surface(), tolerance in wide_tolerance(), gap in 0..3) {
        check(&shifted(&a, f64::from(gap) * 0.7 * tolerance), &b, tolerance);
    }
}

#[test]
fn a_tolerance_may_be_far_below_the_rounding_of_doubles() {
    let arch = Shape::bezier(3, &[2], &[[0.0, 0.0, 0.0], [3.0, 6.0, 0.0], [9.0, 0.0, 0.0]]);
    let lid = Shape::bezier(3, &[1], &[[0.0, 3.0, 0.0], [7.0, 3.0, 0.0]]);
    let floor = Shape::bezier(3, &[1, 1], &[[1.0, -1.0, 0.0], [1.0, 9.0, 0.0], [7.0, -1.0, 0.0], [8.0, 9.0, 0.0]]);
    let wall = Shape::bezier(3, &[1, 1], &[[1.0, 0.0, -1.0], [1.0, 0.0, 2.0], [3.0, 9.0, -1.0], [2.0, 9.0, 1.0]]);
    for tolerance in [1e-14, 1e-25, 1e-60, f64::from_bits(1)] {
        for other in [&arch.refined(), &lid, &floor, &wall] {
            let (near, exact) = (arch.meet(other, tolerance), arch.meet(other, 0.0));
            assert_eq!((near.len(), exact.len()), (1, 1), "{tolerance} {other:?}");
            let (range, slack) = (exact.get(0).unwrap().range, 1e-15 + 2.0 * tolerance.sqrt());
            assert!(
                holds(&near, range) && (0..2).all(|end| (near.get(0).unwrap().range[end] - range[end]).abs() < slack)
            );
        }
    }
    let [low, high] = [0.0, 1e-300].map(|y| Shape::bezier(2, &[1], &[[0.0, y, 0.0], [1e300, y, 0.0]]));
    assert_eq!((low.meet(&high, 1e-300).len(), low.meet(&high, 4e-301).len()), (1, 0));
    assert_eq!(arch.meet(&wall, f64::MAX).get(0).unwrap().range, [0.0, 1.0]);
}
