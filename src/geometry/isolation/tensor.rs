//! Four polynomials in three variables as Bernstein coefficients in doubles, each with one bound on their errors.

use std::array::from_fn;

use crate::geometry::arithmetic::vector::Vector;
use crate::geometry::arithmetic::{ROUND_UP, Rough, TINY};
use crate::geometry::shape::{MAX_DEGREE, Net};
use crate::number::UNIT_ROUNDOFF;

/// One number for each polynomial.
pub(crate) type Lanes = [f64; 4];

/// The squared distance to a rational span has the highest degree that is searched.
const MOST_COEFFICIENTS: usize = 3 * MAX_DEGREE + 1;

/// Beyond this a product might overflow. Comparisons then never meet a NaN.
const LARGEST: f64 = 1e100;

#[derive(Clone, Debug)]
pub(crate) struct Tensor {
    /// One more than the degrees. The last index runs fastest.
    pub sizes: [usize; 3],
    pub values: Vec<Lanes>,
    pub errors: Lanes,
}

/// The least and the greatest coefficients.
#[derive(Clone, Copy)]
pub(crate) struct Range {
    pub lower: Lanes,
    pub upper: Lanes,
}

impl Range {
    pub const EMPTY: Self = Self { lower: [f64::INFINITY; 4], upper: [f64::NEG_INFINITY; 4] };

    #[inline]
    pub fn take(&mut self, value: Lanes) {
        self.lower = from_fn(|k| if value[k] < self.lower[k] { value[k] } else { self.lower[k] });
        self.upper = from_fn(|k| if value[k] > self.upper[k] { value[k] } else { self.upper[k] });
    }

    #[inline]
    pub fn largest(&self) -> Lanes {
        from_fn(|k| self.upper[k].max(-self.lower[k]))
    }

    #[inline]
    pub fn has_sign(&self, lane: usize, errors: Lanes) -> bool {
        self.lower[lane] > errors[lane] || self.upper[lane] < -errors[lane]
    }
}

/// The largest midpoints and radii, unless they are too large.
fn extremes(balls: &[[Rough; 4]]) -> Option<[Lanes; 2]> {
    let (mut middles, mut radii, mut total) = (Range::EMPTY, Range::EMPTY, [0.0; 4]);
    for ball in balls {
        middles.take(ball.map(|x| x.middle));
        radii.take(ball.map(|x| x.radius));
        total = from_fn(|k| total[k] + ball[k].middle.abs() + ball[k].radius);
    }
    total.iter().all(|&sum| sum < LARGEST).then(|| [middles.largest(), radii.upper])
}

impl Tensor {
    /// `None` if a number is out of range.
    pub fn of_balls(sizes: [usize; 3], balls: &[[Rough; 4]]) -> Option<Self> {
        let [_, errors] = extremes(balls)?;
        Some(Self { sizes, values: balls.iter().map(|ball| ball.map(|x| x.middle)).collect(), errors })
    }

    /// The [`offset`](crate::geometry::shape::offset) of a curve from a curve or a patch. `None` if out of range.
    pub fn of_offset(curve: &Net<Rough>, other: &Net<Rough>) -> Option<Self> {
        let ([a, da], [b, db]) = (extremes(&curve.points)?, extremes(&other.points)?);
        let error = |i: usize, j: usize| a[i] * db[j] + da[i] * (b[j] + db[j]) + 2.0 * UNIT_ROUNDOFF * a[i] * b[j];
        let errors = from_fn(|k| (error(k, 3) + error(3, k) + TINY) * ROUND_UP);
        let mut values = Vec::with_capacity(curve.points.len() * other.points.len());
        for p in curve.points.iter().map(|point| point.map(|x| x.middle)) {
            values.extend(other.points.iter().map(|q| from_fn(|k| p[k] * q[3].middle - q[k].middle * p[3])));
        }
        let sizes = [curve.points.len(), other.degrees[0] + 1, other.degrees[1] + 1];
        (0..3).all(|k| a[k] * b[3] + b[k] * a[3] < LARGEST).then_some(Self { sizes, values, errors })
    }

    #[inline]
    pub fn stride(&self, axis: usize) -> usize {
        [self.sizes[1] * self.sizes[2], self.sizes[2], 1][axis]
    }

    /// The index of the corner whose bit `axis` says at which end of that axis it lies.
    #[inline]
    pub fn corner(&self, bits: usize) -> usize {
        (0..3).map(|axis| (bits >> axis & 1) * (self.sizes[axis] - 1) * self.stride(axis)).sum()
    }

    pub(super) fn total_degree(&self) -> f64 {
        (self.sizes.iter().sum::<usize>() - 3) as f64
    }

    pub(super) fn range(&self) -> Range {
        let mut range = Range::EMPTY;
        self.values.iter().for_each(|&value| range.take(value));
        range
    }

    /// The range of the differences between neighbours along an axis.
    pub(super) fn steps(&self, axis: usize) -> Range {
        let (stride, mut range) = (self.stride(axis), Range::EMPTY);
        for block in self.values.chunks_exact(stride * self.sizes[axis]) {
            block.iter().zip(&block[stride..]).for_each(|(a, b)| range.take(from_fn(|k| b[k] - a[k])));
        }
        range
    }

    /// Keeps the part before or after `share` of an axis; `share` lies in [0, 1] and errs by at most `3u` of itself.
    /// Each of de Casteljau's levels then errs by less than `12u` of the `largest` coefficient.
    pub(super) fn cut(&mut self, axis: usize, share: f64, keeps_start: bool, largest: Lanes) {
        let (stride, n) = (self.stride(axis), self.sizes[axis] - 1);
        let blend = |a: Lanes, b: Lanes| from_fn(|k| a[k] + share * (b[k] - a[k]));
        for block in self.values.chunks_exact_mut(stride * (n + 1)) {
            for level in 1..=n {
                if keeps_start {
                    (level * stride..block.len()).rev().for_each(|i| block[i] = blend(block[i - stride], block[i]));
                } else {
                    (0..block.len() - level * stride).for_each(|i| block[i] = blend(block[i], block[i + stride]));
                }
            }
        }
        self.errors = from_fn(|k| (self.errors[k] + 12.0 * UNIT_ROUNDOFF * n as f64 * largest[k] + TINY) * ROUND_UP);
    }

    /// Into `result`, the combinations of the first three polynomials with the factors in each of `rows`.
    pub(super) fn combine(&self, rows: &[Vector; 4], largest: Lanes, result: &mut Self) {
        let columns: [Lanes; 3] = from_fn(|k| rows.map(|row| row[k]));
        result.sizes = self.sizes;
        result.values.clear();
        let combined = |v: &Lanes| from_fn(|i| columns[0][i] * v[0] + columns[1][i] * v[1] + columns[2][i] * v[2]);
        result.values.extend(self.values.iter().map(combined));
        let error = |k: usize| self.errors[k] + 4.0 * UNIT_ROUNDOFF * largest[k];
        result.errors = rows.map(|row| ((0..3).map(|k| row[k].abs() * error(k)).sum::<f64>() + TINY) * ROUND_UP);
    }

    /// The values at a point, then the derivatives along each axis.
    pub(super) fn jet(&self, at: Vector) -> [Lanes; 4] {
        let mut bases = [[[0.0; 2]; MOST_COEFFICIENTS]; 3];
        (0..3).for_each(|axis| fill_basis(&mut bases[axis][..self.sizes[axis]], at[axis]));
        let add = |sum: &mut Lanes, factor: f64, term: Lanes| *sum = from_fn(|k| sum[k] + factor * term[k]);
        let mut jet = [[0.0; 4]; 4];
        for (slab, &[a, da]) in self.values.chunks_exact(self.stride(0)).zip(&bases[0]) {
            let mut plane = [[0.0; 4]; 3];
            for (row, &[b, db]) in slab.chunks_exact(self.sizes[2]).zip(&bases[1]) {
                let mut line = [[0.0; 4]; 2];
                for (&value, &[c, dc]) in row.iter().zip(&bases[2]) {
                    add(&mut line[0], c, value);
                    add(&mut line[1], dc, value);
                }
                add(&mut plane[0], b, line[0]);
                add(&mut plane[1], db, line[0]);
                add(&mut plane[2], b, line[1]);
            }
            add(&mut jet[0], a, plane[0]);
            add(&mut jet[1], da, plane[0]);
            add(&mut jet[2], a, plane[1]);
            add(&mut jet[3], a, plane[2]);
        }
        jet
    }
}

/// The Bernstein polynomials and their derivatives. Each is made from those of one degree less, which take at most
/// four roundings for each degree.
fn fill_basis(basis: &mut [[f64; 2]], x: f64) {
    let (n, rest) = (basis.len() - 1, 1.0 - x);
    let (mut rising, mut falling) = (1.0, 1.0);
    for (i, entry) in basis[..n].iter_mut().enumerate() {
        entry[0] = rising;
        rising *= x * ((n - 1 - i) as f64 / (i + 1) as f64);
    }
    for entry in basis[..n].iter_mut().rev() {
        entry[0] *= falling;
        falling *= rest;
    }
    let mut before = 0.0;
    for entry in basis.iter_mut() {
        let own = entry[0];
        *entry = [if n == 0 { 1.0 } else { x * before + rest * own }, n as f64 * (before - own)];
        before = own;
    }
}
