//! The hits depend only on the points of the operands, and follow a change of their parameters.

use birur::Context;
use birur::geometry::{Direction, Hit, HitKind, Hits};
use proptest::prelude::*;

use crate::shapes::{Shape, agree, curve, curve_pair, distance, moved, point, seeded, surface};

/// What does not depend on the point of a hit that is shown.
#[derive(Clone, Debug)]
struct Summary {
    kind: HitKind,
    range: [f64; 2],
    second: Option<([f64; 2], Direction)>,
}

fn summaries(hits: &Hits) -> Vec<Summary> {
    let second = |hit: &Hit| hit.overlap.map(|overlap| (overlap.range, overlap.direction));
    hits.iter().map(|hit| Summary { kind: hit.kind, range: hit.range, second: second(hit) }).collect()
}

fn ranges_agree(a: [f64; 2], b: [f64; 2]) -> bool {
    agree(a[0], b[0]) && agree(a[1], b[1])
}

fn assert_same(expected: &[Summary], hits: &Hits, change: &str) {
    let mut left = summaries(hits);
    for one in expected {
        let fits = |other: &Summary| {
            let seconds_agree = one.second.zip(other.second).is_none_or(|(a, b)| ranges_agree(a.0, b.0) && a.1 == b.1);
            one.kind == other.kind && ranges_agree(one.range, other.range) && seconds_agree
        };
        let index = left.iter().position(fits).unwrap_or_else(|| panic!("{change}: {one:?} is not among {left:?}"));
        left.remove(index);
    }
    assert!(left.is_empty(), "{change}: {left:?} are not among {expected:?}");
}

fn negated([start, end]: [f64; 2]) -> [f64; 2] {
    [-end, -start]
}

/// After the first parameter is negated.
fn mirrored(summary: &Summary) -> Summary {
    let turned = |direction| match direction {
        Direction::Same => Direction::Opposite,
        Direction::Opposite => Direction::Same,
        Direction::Mixed => Direction::Mixed,
    };
    let second = summary.second.map(|(range, direction)| (range, turned(direction)));
    Summary { kind: summary.kind, range: negated(summary.range), second }
}

fn check_meeting(a: &Shape, b: &Shape) -> Hits {
    let hits = a.meet(b, 0.0);
    for (index, hit) in hits.iter().enumerate() {
        assert!(
            distance(hits.position(&Context::new(), index).unwrap(), b.evaluate(&hit.parameters()[1..])) < 1e-10,
            "{hit:?}"
        );
    }
    let expected = summaries(&hits);
    assert_same(&expected, &a.refined().meet(&b.elevated(), 0.0), "a knot in the first, a degree in the second");
    assert_same(&expected, &a.elevated().meet(&b.refined(), 0.0), "a degree in the first, a knot in the second");
    assert_same(&expected, &a.moved().meet(&b.moved(), 0.0), "a motion");
    assert_same(&expected.iter().map(mirrored).collect::<Vec<_>>(), &a.reversed().meet(b, 0.0), "reversal");
    hits
}

fn check_closest(shape: &Shape, point: [f64; 3]) {
    let (hits, point) = (shape.closest(point), [point[0], point[1], if shape.dimension == 3 { point[2] } else { 0.0 }]);
    let (expected, least) = (summaries(&hits), hits.distance(&Context::new(), 0).unwrap());
    for step in 0..=60 {
        let shares = [f64::from(step) / 60.0, f64::from(step * 7 % 11) / 10.0];
        let along = |axis: usize| {
            let (knots, n) = (&shape.knots[axis], shape.degrees[axis]);
            knots[n] + shares[axis] * (knots[knots.len() - 1 - n] - knots[n])
        };
        let at: Vec<_> = (0..shape.degrees.len()).map(along).collect();
        assert!(distance(shape.evaluate(&at), point) > least - 1e-10, "{at:?} is closer than {expected:?}");
    }
    assert_same(&expected, &shape.refined().closest(point), "a knot");
    assert_same(&expected, &shape.elevated().closest(point), "a degree");
    assert_same(&expected, &shape.moved().closest(moved(point, shape.dimension)), "a motion");
    assert_same(&expected.iter().map(mirrored).collect::<Vec<_>>(), &shape.reversed().closest(point), "reversal");
}

fn any_curve() -> impl Strategy<Value = Shape> {
    (2..=3_usize).prop_flat_map(|dimension| curve(dimension, 3))
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn two_curves((a, b) in curve_pair()) {
        let (hits, swapped) = (check_meeting(&a, &b), b.meet(&a, 0.0));
        prop_assert_eq!(hits.len(), swapped.len());
        for hit in &hits {
            let at = hit.parameters();
            prop_assert!(swapped.iter().any(|other| match (hit.overlap, other.overlap) {
                (Some(mine), Some(theirs)) => {
                    ranges_agree(mine.range, other.range)
                        && ranges_agree(theirs.range, hit.range)
                        && mine.direction == theirs.direction
                }
                _ => hit.kind == other.kind && other.range[0] - 1e-14 <= at[1] && at[1] <= other.range[1] + 1e-14,
            }), "{hit:?} after swapping");
        }
    }

    #[test]
    fn a_curve_and_itself(a in any_curve()) {
        let own = |shape: &Shape| shape.curve().intersect_self(&Context::new()).unwrap();
        let hits = own(&a);
        for (index, hit) in hits.iter().enumerate() {
            let at = hit.parameters();
            prop_assert!(at[0] < at[1] && distance(hits.position(&Context::new(), index).unwrap(), a.evaluate(&at[1..])) < 1e-10);
        }
        let expected = summaries(&hits);
        assert_same(&expected, &own(&a.refined()), "a knot");
        assert_same(&expected, &own(&a.elevated()), "a degree");
        assert_same(&expected, &own(&a.moved()), "a motion");
        prop_assert_eq!(own(&a.reversed()).len(), hits.len());
    }

    #[test]
    fn the_closest_points_of_a_curve(a in any_curve(), point in point()) {
        check_closest(&a, point);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_curve_and_a_surface(a in curve(3, 2), b in surface()) {
        check_meeting(&a, &b);
    }

    #[test]
    fn a_line_and_a_surface(a in curve(3, 1), b in surface()) {
        let line = a.line();
        let hits = line.intersect_surface(&Context::new(), &b.surface(), 0.0).unwrap();
        let end = |t: f64| [0, 1, 2].map(|k| line.origin[k] + t * line.direction[k]);
        let mut segment = Shape::bezier(3, &[1], &[end(-4.0), end(4.0)]);
        segment.knots[0] = vec![-4.0, -4.0, 4.0, 4.0];
        assert_same(&summaries(&hits), &check_meeting(&segment, &b), "a long segment");
    }

    #[test]
    fn the_closest_points_of_a_surface(a in surface(), point in point()) {
        check_closest(&a, point);
    }
}
