//! The points and segments of arrangements, against the solver and against each other.

mod common;
mod topology_support;

use std::cmp::Ordering;

use birur::topology::{End, EndKind, Piece, PlaneCurve, PlanePoint, PlaneSegment};
use birur::{Algebraic, Context, Error, Result, System};
use common::generate::Generator;
use common::{poly, rational};

fn curve(text: &str) -> PlaneCurve {
    PlaneCurve::new(&Context::new(), &poly(text)).unwrap()
}

fn point(x: &str, y: &str) -> PlanePoint {
    let [x, y] = [x, y].map(|text| Algebraic::from_rational(&rational(text)));
    PlanePoint::from_coordinates(&Context::new(), &x, &y).unwrap()
}

fn is_refused<T>(outcome: Result<T>) -> bool {
    matches!(outcome, Err(Error::InvalidArgument(_)))
}

/// The distinct common points of two curves, or `None` if they overlap.
fn common_points(context: &Context, curves: &[PlaneCurve; 2]) -> Result<Option<Vec<PlanePoint>>> {
    let mut points = Vec::new();
    for (one, other) in [(&curves[0], &curves[1]), (&curves[1], &curves[0])] {
        for point in one.isolated_points() {
            points.extend(point.to_point(context)?.sign_of(context, other.polynomial())?.is_eq().then_some(point));
        }
    }
    for one in curves[0].segments() {
        for other in curves[1].segments() {
            for piece in one.intersect(context, &other)? {
                let Piece::Point { point, is_transversal } = piece else { return Ok(None) };
                assert!(one.contains(context, &point)? && other.compare_point(context, &point)?.is_eq());
                if is_transversal {
                    let [left, right] =
                        [End::Min, End::Max].map(|end| one.compare_beside(context, &other, &point, end));
                    assert!(left.clone()?.is_ne() && left? == right?.reverse());
                    let [before, after] = one.split(context, &point)?;
                    assert!(after.merge(context, &before)?.unwrap().equals(context, &one)?);
                }
                points.push(point);
            }
        }
    }
    points.sort_by(|a, b| a.compare(context, b).unwrap());
    points.dedup_by(|a, b| a.compare(context, b).unwrap().is_eq());
    Ok(Some(points))
}

#[test]
fn segments_meet_exactly_where_the_solver_says() -> Result<()> {
    let (context, mut compared) = (Context::new(), 0);
    for seed in 0..150 {
        let texts = topology_support::curves(&mut Generator::new(seed));
        let [one, other, ..] = &texts[..] else { continue };
        let found = common_points(&context, &[curve(one), curve(other)])?;
        let Ok(solutions) = System::new(&context, &[poly(one), poly(other)])?.solve(&context) else { continue };
        let found = found.expect("coprime curves do not overlap");
        assert_eq!(found.len(), solutions.len(), "{texts:?}");
        for (point, solution) in found.iter().zip(solutions.iter()) {
            assert!(point.to_point(&context)?.compare(&context, &solution.point)?.is_eq(), "{texts:?}");
            compared += 1;
        }
    }
    assert!(compared > 50);
    Ok(())
}

#[test]
fn segments_of_a_shared_factor_overlap_and_merge() -> Result<()> {
    let (context, origin) = (Context::new(), point("0", "0"));
    let whole = curve("y-x^3").segments().remove(0);
    let cut = curve("(y-x^3)*(x^2+y^2)*(x-1)").path_between(&context, &point("2", "8"), &point("-1", "-1"))?;
    assert_eq!(cut.len(), 3);
    for part in &cut {
        let [Piece::Segment(common)] = &whole.intersect(&context, part)?[..] else { panic!("no overlap") };
        assert!(common.equals(&context, part)? && !common.equals(&context, &whole)?);
    }
    assert!(cut[0].merge(&context, &cut[1])?.is_none());
    let [left, _] = whole.split(&context, &origin)?;
    assert_eq!(left.merge(&context, &cut[1])?.unwrap().end_kind(End::Min), EndKind::Left);
    assert_eq!(whole.compare_beside(&context, &cut[1], &origin, End::Max)?, Ordering::Equal);
    Ok(())
}

#[test]
fn segments_are_ordered_at_infinity_and_along_asymptotes() -> Result<()> {
    let context = Context::new();
    let [one, other] = ["x*y-1", "(x*y-1)*x^9-1e-9"].map(|text| curve(text).segments().pop().unwrap());
    assert_eq!([End::Min, End::Max].map(|end| one.end_kind(end)), [EndKind::Up, EndKind::Right]);
    assert!([End::Min, End::Max].iter().all(|&end| one.compare_at_end(&context, &other, end) == Ok(Ordering::Less)));
    assert!(one.end_point(&context, End::Min)?.unwrap().compare(&context, &point("0", "0"))?.is_eq());
    Ok(())
}

#[test]
fn broken_preconditions_are_refused() -> Result<()> {
    let (context, origin, outside) = (Context::new(), point("0", "0"), point("5", "0"));
    let (cross, arc) = (curve("x^2-y^2"), curve("x^2+y^2-1").segments().remove(0));
    let line = PlaneSegment::straight(&context, &outside, &origin)?;
    let irrational = PlanePoint::on_curve(&context, &curve("y^2-2"), &origin.x(&context)?, 1)?;
    assert!(is_refused(arc.compare_point(&context, &outside)) && is_refused(arc.split(&context, &origin)));
    assert!(is_refused(line.split(&context, &origin)) && is_refused(arc.point_at(&context, &outside.x(&context)?)));
    assert!(is_refused(arc.compare_beside(&context, &line, &origin, End::Max)));
    assert!(is_refused(arc.compare_at_end(&context, &line, End::Min)));
    assert!(
        is_refused(cross.path_from(&context, &origin, None)) && is_refused(cross.path_from(&context, &outside, None))
    );
    assert!(is_refused(cross.path_between(&context, &origin, &outside)));
    assert!(is_refused(PlaneSegment::straight(&context, &origin, &origin)));
    assert!(is_refused(PlaneSegment::straight(&context, &irrational, &outside)));
    assert!(is_refused(PlanePoint::on_curve(&context, &cross, &origin.x(&context)?, 1)));
    assert_eq!(PlaneSegment::straight(&context, &irrational, &origin)?.arc_number(), None);
    Ok(())
}
