//! The squared distance `N / W^2` from the origin to a span, and its derivatives, in Bernstein form.

use std::array::from_fn;

use crate::geometry::arithmetic::Field;
use crate::geometry::arithmetic::vector::inner;
use crate::geometry::shape::{Net, binomials};

/// Bernstein coefficients times their binomials, which multiply like those of powers.
struct Scaled<T> {
    degrees: [usize; 2],
    values: Vec<T>,
}

fn scales<T: Field>([p, q]: [usize; 2], one: &T) -> Vec<T> {
    if q == 0 {
        return binomials(p, one);
    }
    let across = binomials(q, one);
    binomials(p, one).iter().flat_map(|a| across.iter().map(|b| a.times(b))).collect()
}

impl<T: Field> Scaled<T> {
    fn zero(degrees: [usize; 2], one: &T) -> Self {
        Self { degrees, values: vec![one.lift(0.0); (degrees[0] + 1) * (degrees[1] + 1)] }
    }

    /// For factors whose degrees add up to these.
    fn add_product(&mut self, a: &Self, b: &Self) {
        for (i, row) in a.values.chunks_exact(a.degrees[1] + 1).enumerate() {
            for (j, factor) in row.iter().enumerate() {
                let targets = self.values[i * (self.degrees[1] + 1) + j..].chunks_mut(self.degrees[1] + 1);
                for (sums, terms) in targets.zip(b.values.chunks_exact(b.degrees[1] + 1)) {
                    sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum = sum.plus_product(factor, term));
                }
            }
        }
    }

    fn times(&self, other: &Self) -> Self {
        let mut product = Self::zero(from_fn(|axis| self.degrees[axis] + other.degrees[axis]), &self.values[0]);
        product.add_product(self, other);
        product
    }

    /// `factor` times the derivative, in the same degrees.
    fn slope(&self, axis: usize, factor: f64) -> Self {
        let (n, width) = (self.degrees[axis], self.degrees[1] + 1);
        let step = if axis == 0 { width } else { 1 };
        let term = |(at, own): (usize, &T)| {
            let i = if axis == 0 { at / width } else { at % width };
            let mut sum = own.times(&own.lift(factor * (2.0 * i as f64 - n as f64)));
            if i < n {
                sum = sum.plus_product(&self.values[at + step], &own.lift(factor * (i + 1) as f64));
            }
            if i > 0 {
                sum = sum.plus_product(&self.values[at - step], &own.lift(-factor * (n - i + 1) as f64));
            }
            sum
        };
        Self { degrees: self.degrees, values: self.values.iter().enumerate().map(term).collect() }
    }
}

/// The sizes and the coefficients of `N_u W - 2 N W_u`, the same in `v`, `N W` and `W^3`.
pub(super) fn distance_forms<T: Field>(net: &Net<T>, is_rational: bool) -> ([usize; 3], Vec<[T; 4]>) {
    let (one, degrees) = (net.points[0][3].lift(1.0), net.degrees);
    let factors = scales(degrees, &one);
    let lane =
        |k: usize| Scaled { degrees, values: net.points.iter().zip(&factors).map(|(p, f)| p[k].times(f)).collect() };
    let mut square = Scaled::zero(degrees.map(|degree| 2 * degree), &one);
    (0..3).map(lane).for_each(|coordinate| square.add_product(&coordinate, &coordinate));
    let weight = is_rational.then(|| lane(3));
    let slope = |axis: usize| {
        let own = (degrees[axis] > 0).then(|| square.slope(axis, 1.0))?;
        let Some(weight) = &weight else { return Some(own) };
        let mut sum = own.times(weight);
        sum.add_product(&square, &weight.slope(axis, -2.0));
        Some(sum)
    };
    let slopes = [slope(0), slope(1)];
    let (top, bottom) = match &weight {
        Some(weight) => (square.times(weight), Some(weight.times(weight).times(weight))),
        None => (square, None),
    };
    let coefficients = scales(top.degrees, &one).into_iter().enumerate().map(|(at, scale)| {
        let share = one.over(&scale);
        let entry =
            |form: Option<&Scaled<T>>, or: f64| form.map_or_else(|| one.lift(or), |form| form.values[at].times(&share));
        [
            entry(slopes[0].as_ref(), 0.0),
            entry(slopes[1].as_ref(), 0.0),
            entry(Some(&top), 0.0),
            entry(bottom.as_ref(), 1.0),
        ]
    });
    ([top.degrees[0] + 1, top.degrees[1] + 1, 1], coefficients.collect())
}

/// At a point, `N` and `W`, and then the first two of those forms.
pub(super) fn distance_jet<T: Field>(net: &Net<T>, at: &[T]) -> ([T; 2], [T; 2]) {
    let point = net.value(at);
    let square = inner(&point, &point);
    let slope = |axis: usize| {
        if net.degrees[axis] == 0 {
            return square.lift(0.0);
        }
        let along = net.slope(axis, at);
        let half = T::cross(&inner(&point, &along), &point[3], &square, &along[3]);
        half.plus(&half)
    };
    let slopes = [slope(0), slope(1)];
    ([square, point[3].clone()], slopes)
}
