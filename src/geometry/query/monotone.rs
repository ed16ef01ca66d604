//! Proofs that a piece of a curve never returns to a point: it advances along one direction all the way. A spline with
//! positive weights does so if its control polygon does, because it crosses no plane more often than that polygon.

use std::array::from_fn;

use crate::geometry::arithmetic::vector::{Vector, difference, inner, plus_unit};
use crate::geometry::arithmetic::{Field, Real, Rough};
use crate::geometry::shape::{Net, Span, offset};

fn all_advance(mut steps: impl DoubleEndedIterator<Item = [Rough; 3]> + Clone) -> bool {
    let ends = [steps.clone().next(), steps.clone().next_back()].into_iter().flatten();
    let direction = ends.fold([0.0; 3], |sum, step| plus_unit(sum, step.map(|x| x.middle))).map(Rough::exact);
    steps.all(|step| inner(&step, &direction).is_positive())
}

/// For the curve from the start of one span to the end of the same or the next.
pub(super) fn spans_advance(first: Span, last: Span) -> bool {
    let points = &first.spline.points[first.first[0]..=last.first[0] + last.degrees()[0]];
    let place = |&[x, y, z, _]: &[f64; 4]| -> Vector { [x, y, z] };
    let moves = |pair: &&[[f64; 4]]| difference(place(&pair[1]), place(&pair[0])) != [0.0; 3];
    let step = |pair: &[[f64; 4]]| from_fn(|k| Rough::exact(pair[1][k]).minus(&Rough::exact(pair[0][k])));
    !first.is_point() && !last.is_point() && all_advance(points.windows(2).filter(moves).map(step))
}

pub(super) fn net_advances(net: &Net<Rough>) -> bool {
    all_advance(net.points.windows(2).map(|pair| offset(&pair[1], &pair[0])))
}
