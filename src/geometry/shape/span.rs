//! One polynomial piece of a B-spline. Its local parameters run from 0 to 1.

use std::array::from_fn;
use std::convert::Infallible;
use std::result::Result as Outcome;

use rug::Rational;

use super::knots::Knots;
use super::net::Net;
use super::spline::Spline;
use crate::context::Context;
use crate::error::Result;
use crate::geometry::arithmetic::Field;
use crate::geometry::arithmetic::vector::Vector;

#[derive(Clone, Copy)]
pub(crate) struct Span<'a> {
    pub spline: &'a Spline,
    /// The first control point in each direction.
    pub first: [usize; 2],
}

impl<'a> Span<'a> {
    /// A span that holds these parameters of the domain.
    pub fn holding(spline: &'a Spline, at: &[f64]) -> Self {
        Self { spline, first: from_fn(|axis| at.get(axis).map_or(0, |&value| spline.knots[axis].span_of(value))) }
    }

    #[inline]
    pub fn degrees(self) -> [usize; 2] {
        from_fn(|axis| self.spline.knots[axis].degree)
    }

    #[inline]
    pub fn ends(self, axis: usize) -> [f64; 2] {
        self.spline.knots[axis].ends(self.first[axis])
    }

    #[inline]
    pub fn points(self) -> impl Iterator<Item = Vector> + Clone + 'a {
        self.spline.rows(self.first).flatten().map(|&[x, y, z, _]| [x, y, z])
    }

    /// The control point with these indices within the span.
    #[inline]
    pub fn point(self, [i, j]: [usize; 2]) -> Vector {
        let [x, y, z, _] = self.spline.points[(self.first[0] + i) * self.spline.knots[1].count + self.first[1] + j];
        [x, y, z]
    }

    /// The point at a corner, if that is a control point.
    pub fn corner(self, ends: [usize; 2]) -> Option<Vector> {
        let index = |axis: usize| self.spline.knots[axis].interpolated(self.first[axis], ends[axis]);
        self.spline.direction.is_none().then_some(self.point([index(0)?, index(1)?]))
    }

    /// The value of a coordinate that is constant on the span.
    pub fn constant(self, k: usize) -> Option<f64> {
        let value = self.point([0, 0])[k];
        let is_level = self.spline.direction.is_none_or(|direction| direction[k] == 0.0);
        (is_level && self.points().all(|point| point[k] == value)).then_some(value)
    }

    /// A coordinate that has one and the same value on both spans.
    pub fn shared_plane(self, other: Self) -> Option<usize> {
        (0..3).find(|&k| self.constant(k).is_some_and(|level| other.constant(k) == Some(level)))
    }

    /// Whether the span is one point in space.
    pub fn is_point(self) -> bool {
        (0..3).all(|k| self.constant(k).is_some())
    }

    /// The curve of the row of control points at one end of an axis of a patch.
    pub fn edge(self, axis: usize, end: usize) -> Result<Spline> {
        let (degrees, along) = (self.degrees(), &self.spline.knots[1 - axis]);
        let values = along.values[self.first[1 - axis]..][..2 * along.degree + 2].to_vec();
        let (mut points, mut weights) = (Vec::new(), Vec::new());
        for (i, row) in self.spline.rows(self.first).enumerate() {
            for (_, point) in row.iter().enumerate().filter(|&(j, _)| [i, j][axis] == end * degrees[axis]) {
                points.extend_from_slice(&point[..3]);
                weights.push(point[3]);
            }
        }
        let knots = [Knots { degree: along.degree, count: along.degree + 1, values }, Knots::absent()];
        Spline::new(3, knots, &points, Some(&weights))
    }

    /// The Bezier form of the span as seen from `origin`, in the numbers of `one`.
    pub fn net<T: Field>(self, origin: Vector, one: &T) -> Net<T> {
        let Ok(net) = self.convert(origin, one, || Ok::<(), Infallible>(()));
        net
    }

    /// For rationals, which at high degrees take long enough to need a way to stop.
    pub fn checked_net<T: Field>(self, context: &Context, origin: Vector, one: &T) -> Result<Net<T>> {
        self.convert(origin, one, || context.check())
    }

    pub fn exact_net(self, context: &Context, origin: Vector) -> Result<Net<Rational>> {
        self.checked_net(context, origin, &Rational::from(1))
    }

    fn convert<T: Field, E>(self, origin: Vector, one: &T, check: impl Fn() -> Outcome<(), E>) -> Outcome<Net<T>, E> {
        let Self { spline, first } = self;
        let (degrees, origin) = (self.degrees(), origin.map(|x| one.lift(x)));
        let mut points = Vec::with_capacity((degrees[0] + 1) * (degrees[1] + 1));
        for point in spline.rows(first).flatten() {
            let weight = one.lift(point[3]);
            let coordinate = |k: usize| {
                if k >= spline.dimension {
                    return one.lift(0.0);
                }
                let mut x = one.lift(point[k]).minus(&origin[k]);
                if let Some(direction) = spline.direction {
                    x = x.plus_product(&one.lift(self.ends(0)[points.len()]), &one.lift(direction[k]));
                }
                if spline.is_rational { x.times(&weight) } else { x }
            };
            points.push([coordinate(0), coordinate(1), coordinate(2), weight]);
        }
        let mut net = Net { degrees, points };
        for axis in 0..spline.parameters() {
            let n = degrees[axis];
            insert_ends(&mut net, axis, &spline.knots[axis].values[first[axis] + 1..][..2 * n], self, &check)?;
        }
        Ok(net)
    }
}

/// Point `i` is the blossom at `knots[i..i + n]`. Each step replaces one argument by an end of the span.
fn insert_ends<T: Field, E>(
    net: &mut Net<T>,
    axis: usize,
    knots: &[f64],
    span: Span,
    check: impl Fn() -> Outcome<(), E>,
) -> Outcome<(), E> {
    let (n, one) = (net.degrees[axis], net.points[0][3].clone());
    let [start, end] = [knots[n - 1], knots[n]];
    let share = |at: f64, from: f64, to: f64| {
        let from = one.lift(from);
        one.lift(at).minus(&from).over(&one.lift(to).minus(&from))
    };
    let moving = [true, true, span.spline.dimension == 3, span.spline.is_rational];
    for level in 1..n {
        for i in (0..=n - level).take_while(|&i| knots[i + level - 1] < start) {
            check()?;
            net.blend(axis, i, i, &share(start, knots[i + level - 1], knots[i + n]), moving);
        }
    }
    for level in 1..n {
        for i in (level..=n).rev().take_while(|&i| knots[n + i - level] > end) {
            check()?;
            net.blend(axis, i, i - 1, &share(end, start, knots[n + i - level]), moving);
        }
    }
    Ok(())
}
