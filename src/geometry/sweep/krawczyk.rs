//! Proving that a small box holds exactly one solution, however nearly the tangents there depend on each other.
//!
//! Two curves get a third unknown, the distance between them along a fixed direction, which is zero at a solution.

use std::array::from_fn;

use super::region::Region;
use super::search::Sweep;
use crate::geometry::arithmetic::vector::{inner, outer};
use crate::geometry::arithmetic::{Real, Rough};
use crate::geometry::shape::offset;
use crate::number::Interval;

/// A simple root, and a box in which it is the only one.
pub(super) struct Root {
    pub enclosure: [Interval; 3],
    pub alone_in: [Interval; 3],
}

pub(super) fn lies_in(inner: &[Interval], outer: &[Interval]) -> bool {
    inner.iter().zip(outer).all(|(inner, outer)| outer.lower <= inner.lower && inner.upper <= outer.upper)
}

struct Operator<'a, T> {
    sweep: &'a Sweep<T>,
    /// For two curves.
    normal: Option<[T; 3]>,
}

impl<T: Real> Operator<'_, T> {
    fn columns(&self, at: &[T; 3]) -> [[T; 3]; 3] {
        let Sweep { curve, other, .. } = self.sweep;
        let (a, b) = (curve.value(&at[..1]), other.value(&at[1..]));
        let third = self.normal.clone().unwrap_or_else(|| offset(&a, &other.slope(1, &at[1..])));
        [offset(&curve.slope(0, &at[..1]), &b), offset(&a, &other.slope(0, &at[1..])), third]
    }

    /// Krawczyk's `m - Y f(m) + (I - Y J(X)) (X - m)`. It holds every root in X, and if it lies inside X there is
    /// exactly one, and it is simple.
    fn image(&self, balls: &[T; 3]) -> [T; 3] {
        let (middle, columns) = (balls.each_ref().map(T::middle), self.columns(balls));
        let mut value = offset(&self.sweep.curve.value(&middle[..1]), &self.sweep.other.value(&middle[1..]));
        if let Some(normal) = &self.normal {
            value = from_fn(|k| value[k].plus_product(&normal[k], &middle[2]));
        }
        let guess = columns.each_ref().map(|column| column.each_ref().map(T::middle));
        let cofactors: [[T; 3]; 3] = from_fn(|i| outer(&guess[(i + 1) % 3], &guess[(i + 2) % 3]));
        let determinant = inner(&cofactors[0], &guess[0]).middle();
        from_fn(|i| {
            let row = cofactors[i].each_ref().map(|x| x.middle().over(&determinant).middle());
            let mut sum = middle[i].minus(&inner(&row, &value));
            for j in 0..3 {
                let misfit = sum.lift(f64::from(i == j)).minus(&inner(&row, &columns[j]));
                sum = sum.plus_product(&misfit, &balls[j].minus(&middle[j]));
            }
            sum
        })
    }
}

impl Root {
    /// The one root in a box of twice the region's size, narrowed to `bits` or as far as the precision allows.
    pub fn around<T: Real>(sweep: &Sweep<T>, region: &Region<T>, bits: i64) -> Option<Self> {
        let (mut centre, mut levels) =
            (region.each_ref().map(|side| side.at(0.5)), region.each_ref().map(|side| side.level));
        let (mut operator, one) = (Operator { sweep, normal: None }, sweep.tolerance.lift(1.0));
        if sweep.other.degrees[1] == 0 {
            let size = |vector: &[T; 3]| vector.iter().map(T::exponent).max().unwrap_or(0);
            let [first, second, _] = operator.columns(&centre);
            let normal = outer(&first, &second).map(|x| x.middle());
            let scale = one.power_of_two(size(&first) - size(&normal));
            operator.normal = Some(normal.map(|x| x.times(&scale).middle()));
            (centre[2], levels[2]) = (one.lift(0.0), levels[0]);
        }
        let reach = levels.map(|level| one.power_of_two(-level));
        let mut balls = operator.image(&from_fn(|i| centre[i].widened(&reach[i])));
        if !(0..3).all(|i| Rough::scaled(&balls[i].minus(&centre[i]), levels[i]).magnitude() < 1.0) {
            return None;
        }
        let radius = |balls: &[T; 3]| balls.iter().map(|x| x.minus(&x.middle()).exponent()).max().unwrap_or(0);
        while radius(&balls) > -bits - 2 {
            let next = operator.image(&balls);
            if radius(&next) >= radius(&balls) {
                break;
            }
            balls = next;
        }
        let alone_in = |i: usize| {
            let (centre, reach) = (centre[i].to_ball()?.middle, reach[i].to_ball()?.middle);
            Some(Interval { lower: &centre - &reach, upper: &centre + &reach })
        };
        let [t, u, v] = balls.map(|ball| ball.to_ball().map(|ball| ball.to_interval()));
        Some(Self { enclosure: [t?, u?, v?], alone_in: [alone_in(0)?, alone_in(1)?, alone_in(2)?] })
    }
}
