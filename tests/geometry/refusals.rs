//! Bad geometry, cancellation, and failures within a batch.

use birur::geometry::{Curve, Hits, Line, Query, Surface};
use birur::{Context, Error, Limit, Method, Result};

use crate::shapes::Shape;

#[track_caller]
fn refused<T: std::fmt::Debug>(words: &str, outcome: Result<T>) {
    assert!(matches!(&outcome, Err(Error::InvalidArgument(message)) if message.contains(words)), "{outcome:?}");
}

fn arch() -> Shape {
    Shape::bezier(3, &[2], &[[0.0, 0.0, 0.0], [1.0, 1.0, 2.0], [2.0, 0.0, 0.0]])
}

fn lid() -> Shape {
    Shape::bezier(3, &[1, 1], &[[0.0, 0.0, 1.0], [0.0, 3.0, 1.0], [3.0, 0.0, 1.0], [3.0, 3.0, 1.0]])
}

#[test]
fn a_bad_shape_is_refused_with_its_argument_and_index() {
    let (context, points) = (Context::new(), [0.0, 0.0, 1.0, 2.0, 2.0, 0.0, 3.0, 1.0]);
    let polyline = |weights: Option<&[f64]>, knots: &[f64]| Curve::new(&context, 2, 1, &points, weights, Some(knots));
    let knots = [0.0, 0.0, 1.0, 2.0, 3.0, 3.0];
    refused("`weights[2]` is 0", polyline(Some(&[1.0, 1.0, 0.0, 1.0]), &knots));
    refused("`weights[1]` is NaN", polyline(Some(&[1.0, f64::NAN, 1.0, 1.0]), &knots));
    refused("`weights` has 1 values", polyline(Some(&[1.0]), &knots));
    refused("`knots[3]` is less", polyline(None, &[0.0, 0.0, 2.0, 1.0, 3.0, 3.0]));
    refused("`knots[3]` repeats", polyline(None, &[0.0, 0.0, 1.0, 1.0, 3.0, 3.0]));
    refused("`knots[5]` is inf", polyline(None, &[0.0, 0.0, 1.0, 2.0, 3.0, f64::INFINITY]));
    refused("is empty", polyline(None, &[0.0, 1.0, 1.0, 1.0, 1.0, 3.0]));
    refused("`knots` has 5 values", polyline(None, &knots[1..]));
    refused("`knots` is needed", Curve::new(&context, 2, 1, &points, None, None));
    refused("`points[1]` is NaN", Curve::new(&context, 2, 1, &[0.0, f64::NAN, 1.0, 1.0], None, None));
    refused("`dimension` is 4", Curve::new(&context, 4, 1, &points, None, None));
    refused("`degree` is 0", Curve::new(&context, 2, 0, &points, None, None));
    refused("`degree` is 33", Curve::new(&context, 2, 33, &[0.0; 68], None, None));
    refused("`count` is 4", Curve::new(&context, 2, 4, &points, None, None));
    refused(
        "`v_knots[2]` is less",
        Surface::new(&context, [1, 1], [2, 2], &[0.0; 12], None, [None, Some(&[0.0, 1.0, 0.5, 2.0])]),
    );
    refused("more than", Surface::new(&context, [1, 1], [usize::MAX, 2], &[], None, [None; 2]));

    let mut frugal = Context::new();
    frugal.set_limit(Limit::MemoryBytes, 100);
    assert!(matches!(Curve::new(&frugal, 2, 3, &points, None, None), Err(Error::LimitExceeded(_))));
}

#[test]
fn a_bad_query_is_refused() {
    let (context, curve, surface) = (Context::new(), arch().curve(), lid().surface());
    let flat = Shape { dimension: 2, ..arch() }.curve();
    refused("mismatched dimensions", curve.intersect_curve(&context, &flat, 0.0));
    refused("mismatched dimensions", flat.intersect_surface(&context, &surface, 0.0));
    refused("mismatched dimensions", flat.closest(&context, &[0.0; 3]));
    for tolerance in [-1e-9, f64::NAN, f64::INFINITY] {
        refused("`tolerance`", curve.intersect_surface(&context, &surface, tolerance));
    }
    refused("`point[2]` is NaN", surface.closest(&context, [0.0, 0.0, f64::NAN]));
    refused(
        "`direction` is zero",
        Line { origin: [0.0; 3], direction: [0.0; 3] }.intersect_surface(&context, &surface, 0.0),
    );
    refused("`t` is 1.5", curve.evaluate(&Context::new(), 1.5));
    refused("`v` is NaN", surface.evaluate(&Context::new(), 0.0, f64::NAN));
    refused("out of range", curve.intersect_self(&context).unwrap().position(&Context::new(), 0));
}

#[test]
fn the_method_of_the_context_does_not_matter() {
    let mut context = Context::new();
    for method in [Method::Grid, Method::Lur, Method::LuckyPrime] {
        context.set_method(method);
        let hits = arch().curve().intersect_surface(&context, &lid().surface(), 0.0).unwrap();
        assert_eq!(hits.get(0).unwrap().parameters(), [0.5, 1.0 / 3.0, 1.0 / 6.0]);
        assert_eq!(hits.point(&context, 0).unwrap().dimension(), 3);
    }
}

#[test]
fn a_batch_keeps_each_outcome_and_stops_only_when_cancelled() {
    let (mut context, curve, surface) = (Context::new(), arch().curve(), lid().surface());
    context.set_threads(2);
    let tolerances: Vec<_> = (0..100).map(|i| f64::from(i - 1) * 1e-6).collect();
    let queries: Vec<_> =
        tolerances.iter().map(|&tolerance| Query::CurveSurface(&curve, &surface, tolerance)).collect();
    let outcomes = Query::run_batch(&context, &queries).unwrap();
    refused("`tolerance`", outcomes[0].clone());
    for (query, outcome) in queries.iter().zip(&outcomes).skip(1) {
        let range = |hits: &Result<Hits>| hits.as_ref().unwrap().get(0).unwrap().range;
        assert_eq!(range(outcome), range(&query.run(&context)));
    }
    context.canceller().cancel();
    assert_eq!(Query::run_batch(&context, &queries).err(), Some(Error::Cancelled));
    assert!(queries[1].run(&context).is_ok());
}

#[test]
fn evaluating_and_reading_a_hit_can_be_cancelled() {
    let (context, surface) = (Context::new(), lid().surface());
    let hits = surface.closest(&context, [1.0, 1.0, 3.0]).unwrap();
    let reads: [&dyn Fn() -> Result<f64>; 3] =
        [&|| Ok(surface.evaluate(&context, 0.5, 0.5)?[2]), &|| Ok(hits.position(&context, 0)?[2]), &|| {
            Ok(hits.distance(&context, 0)? / 2.0)
        }];
    for read in reads {
        context.canceller().cancel();
        assert_eq!((read(), read()), (Err(Error::Cancelled), Ok(1.0)));
    }
}
