//! Rational Bezier curves and patches over any numbers.

use std::array::from_fn;

use crate::geometry::arithmetic::Field;

/// `w x, w y, w z, w`.
pub(crate) type Homogeneous<T> = [T; 4];

/// Control points over the unit square, with the second direction running fastest. A degree may be 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Net<T> {
    pub degrees: [usize; 2],
    pub points: Vec<Homogeneous<T>>,
}

/// `a - b` in space, times both weights.
#[inline]
pub(crate) fn offset<T: Field>(a: &Homogeneous<T>, b: &Homogeneous<T>) -> [T; 3] {
    from_fn(|k| T::cross(&a[k], &b[3], &b[k], &a[3]))
}

/// The derivative in space, from that of the homogeneous point.
#[inline]
pub(crate) fn tangent<T: Field>(point: &Homogeneous<T>, slope: &Homogeneous<T>) -> [T; 3] {
    let square = point[3].times(&point[3]);
    offset(slope, point).map(|x| x.over(&square))
}

/// Row `n` of Pascal's triangle.
pub(crate) fn binomials<T: Field>(n: usize, one: &T) -> Vec<T> {
    /// Up to here, the products below are whole numbers that doubles hold exactly.
    const EXACT_ROWS: usize = 50;
    let (mut row, mut exact) = (Vec::with_capacity(n + 1), 1.0);
    row.push(one.lift(1.0));
    for i in 0..n {
        let (up, down) = ((n - i) as f64, (i + 1) as f64);
        exact = exact * up / down;
        row.push(if n <= EXACT_ROWS { one.lift(exact) } else { row[i].times(&one.lift(up)).over(&one.lift(down)) });
    }
    row
}

/// The Bernstein polynomials of degree `n` at `x`.
fn basis<T: Field>(n: usize, x: &T) -> Vec<T> {
    let mut values = binomials(n, x);
    let rest = x.lift(1.0).minus(x);
    let (mut rising, mut falling) = (x.clone(), rest.clone());
    for i in 1..=n {
        values[i] = values[i].times(&rising);
        values[n - i] = values[n - i].times(&falling);
        if i < n {
            (rising, falling) = (rising.times(x), falling.times(&rest));
        }
    }
    values
}

#[inline]
fn weighted_sum<'a, T: Field + 'a>(
    factors: &[T],
    mut points: impl Iterator<Item = &'a Homogeneous<T>>,
) -> Homogeneous<T> {
    let first = points.next().expect("a net has a point");
    let mut sum = from_fn(|k| first[k].times(&factors[0]));
    for (factor, point) in factors[1..].iter().zip(points) {
        sum = from_fn(|k| T::plus_product(&sum[k], &point[k], factor));
    }
    sum
}

impl<T: Field> Net<T> {
    #[inline]
    pub fn point(&self, i: usize, j: usize) -> &Homogeneous<T> {
        &self.points[i * (self.degrees[1] + 1) + j]
    }

    /// The step between neighbours along an axis, and that between the lines of such neighbours.
    #[inline]
    fn strides(&self, axis: usize) -> [usize; 2] {
        if axis == 0 { [self.degrees[1] + 1, 1] } else { [1, self.degrees[1] + 1] }
    }

    /// On each line along the axis, point `target` becomes the one at `share` of the way from `from` to the next.
    /// Coordinates that are not `moving` are the same in all points.
    #[inline]
    pub(super) fn blend(&mut self, axis: usize, target: usize, from: usize, share: &T, moving: [bool; 4]) {
        let ([step, gap], rest) = (self.strides(axis), share.lift(1.0).minus(share));
        for start in (0..=self.degrees[1 - axis]).map(|line| line * gap) {
            for k in (0..4).filter(|&k| moving[k]) {
                let (a, b) = (&self.points[start + from * step][k], &self.points[start + (from + 1) * step][k]);
                self.points[start + target * step][k] = a.times(&rest).plus_product(b, share);
            }
        }
    }

    /// The part between two parameters, of which the second is not 0.
    pub fn part(&self, axis: usize, start: &T, end: &T) -> Self {
        let (mut net, n, share) = (self.clone(), self.degrees[axis], start.over(end));
        for level in 1..=n {
            (level..=n).rev().for_each(|i| net.blend(axis, i, i - 1, end, [true; 4]));
        }
        for level in 1..=n {
            (0..=n - level).for_each(|i| net.blend(axis, i, i, &share, [true; 4]));
        }
        net
    }

    /// Keeps the half after the middle of an axis, and returns the half before it.
    pub fn split_off(&mut self, axis: usize) -> Self {
        let (mut before, n, [step, gap]) = (self.clone(), self.degrees[axis], self.strides(axis));
        let half = self.points[0][3].lift(0.5);
        for start in (0..=self.degrees[1 - axis]).map(|line| line * gap) {
            for level in 1..=n {
                for at in (0..=n - level).map(|i| start + i * step) {
                    self.points[at] = from_fn(|k| self.points[at][k].plus(&self.points[at + step][k]).times(&half));
                }
                before.points[start + level * step] = self.points[start].clone();
            }
        }
        before
    }

    /// The boundary at one end of an axis, which gets degree 0.
    fn edge(&self, axis: usize, end: usize) -> Self {
        let ([step, gap], mut degrees) = (self.strides(axis), self.degrees);
        let start = end * std::mem::take(&mut degrees[axis]) * step;
        Self { degrees, points: (0..=degrees[1 - axis]).map(|line| self.points[start + line * gap].clone()).collect() }
    }

    /// The whole, an edge or a corner: each axis is free or held at an end. The free axes come first.
    pub fn stratum(&self, held: [Option<usize>; 2]) -> Self {
        match held {
            [None, None] => self.clone(),
            [None, Some(end)] => self.edge(1, end),
            [Some(end), None] => Self { degrees: [self.degrees[1], 0], ..self.edge(0, end) },
            [Some(i), Some(j)] => {
                Self { degrees: [0, 0], points: vec![self.point(i * self.degrees[0], j * self.degrees[1]).clone()] }
            }
        }
    }

    /// The derivative along an axis of positive degree, divided by that degree.
    fn differences(&self, axis: usize) -> Self {
        let (step, mut degrees) = (self.strides(axis)[0], self.degrees);
        degrees[axis] -= 1;
        let mut points = Vec::with_capacity(self.points.len());
        for i in 0..=degrees[0] {
            for at in (0..=degrees[1]).map(|j| i * (self.degrees[1] + 1) + j) {
                points.push(from_fn(|k| self.points[at + step][k].minus(&self.points[at][k])));
            }
        }
        Self { degrees, points }
    }

    /// The curve on which one parameter is `x`.
    fn section(&self, axis: usize, x: &T) -> Self {
        let ([step, gap], factors, mut degrees) = (self.strides(axis), basis(self.degrees[axis], x), self.degrees);
        degrees[axis] = 0;
        let line = |line: usize| weighted_sum(&factors, self.points[line * gap..].iter().step_by(step));
        Self { degrees, points: (0..=degrees[1 - axis]).map(line).collect() }
    }

    /// A parameter of degree 0 is not read.
    pub fn value(&self, at: &[T]) -> Homogeneous<T> {
        match self.degrees {
            [0, 0] => self.points[0].clone(),
            [n, 0] => weighted_sum(&basis(n, &at[0]), self.points.iter()),
            [0, n] => weighted_sum(&basis(n, &at[1]), self.points.iter()),
            _ => self.section(1, &at[1]).value(at),
        }
    }

    /// The derivative of the homogeneous point along an axis.
    pub fn slope(&self, axis: usize, at: &[T]) -> Homogeneous<T> {
        let degree = self.points[0][3].lift(self.degrees[axis] as f64);
        if self.degrees[axis] == 0 {
            return from_fn(|_| degree.clone());
        }
        self.differences(axis).value(at).map(|x| x.times(&degree))
    }

    /// In place of the control points along an axis, the coefficients of the powers of `(x - centre) / unit`.
    pub fn expanded(&self, axis: usize, centre: &T, unit: &T) -> Self {
        let (mut result, n, [step, gap]) = (self.clone(), self.degrees[axis], self.strides(axis));
        let (mut derivative, mut power) = (self.clone(), unit.lift(1.0));
        for (order, binomial) in binomials(n, unit).iter().enumerate().filter(|_| n > 0) {
            let factor = binomial.times(&power);
            for (line, point) in derivative.section(axis, centre).points.iter().enumerate() {
                result.points[line * gap + order * step] = from_fn(|k| point[k].times(&factor));
            }
            if order < n {
                (derivative, power) = (derivative.differences(axis), power.times(unit));
            }
        }
        result
    }
}
