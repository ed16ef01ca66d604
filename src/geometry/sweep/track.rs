//! A polynomial path on the other operand that follows the curve, and the offset between the two, with proven bounds.
//!
//! The path is found one power at a time, so that the offset has no part in the chart's plane. Nothing depends on how
//! well that succeeds: the path's coefficients are exact numbers, and the offset is enclosed for them.

use std::array::from_fn;

use super::chart::Chart;
use crate::geometry::arithmetic::Real;
use crate::geometry::arithmetic::vector::inner;

/// A function on [-1, 1]: its first Taylor coefficients, and a ball around zero that holds the rest.
#[derive(Clone)]
pub(super) struct Series<T> {
    pub terms: Vec<T>,
    pub rest: T,
}

impl<T: Real> Series<T> {
    fn set(&mut self, order: usize, value: T) {
        self.terms.truncate(order);
        self.terms.push(value);
    }

    /// One coefficient of the product.
    fn product_term(&self, other: &Self, order: usize) -> T {
        let first = self.terms[0].times(&other.terms[order]);
        (1..=order).fold(first, |sum, i| sum.plus_product(&self.terms[i], &other.terms[order - i]))
    }

    /// A ball around zero that holds the rest of the product.
    fn product_rest(&self, other: &Self) -> T {
        let (mut tail, mut rest) = (other.rest.clone(), self.rest.lift(0.0));
        for (own, last) in self.terms.iter().zip(other.terms.iter().rev()) {
            rest = rest.plus_product(own, &tail);
            tail = tail.widened(last);
        }
        rest.plus_product(&self.rest, &tail)
    }
}

pub(super) struct Track<T> {
    /// Exact, in the chart's coordinates.
    pub path: [Series<T>; 2],
    /// The curve less the other operand on the path, times both weights.
    pub offset: [Series<T>; 3],
    /// The product of both weights.
    pub weight: Series<T>,
}

/// The steps from the path to the offset.
struct Composition<'a, T> {
    chart: &'a Chart<T>,
    curve: [Series<T>; 4],
    /// The powers of each coordinate of the path, from the first.
    powers: [Vec<Series<T>>; 2],
    /// For each power of the first coordinate, its coefficient along the path.
    rows: Vec<[Series<T>; 4]>,
    point: [Series<T>; 4],
}

impl<T: Real> Composition<'_, T> {
    /// Fills in one order, given the path up to it, and returns the offset's.
    fn extend(&mut self, order: usize) -> [T; 3] {
        for powers in &mut self.powers {
            for i in 1..powers.len() {
                let term = powers[i - 1].product_term(&powers[0], order);
                powers[i].set(order, term);
            }
        }
        let other = &self.chart.other;
        for (row, coefficients) in self.rows.iter_mut().zip(other.points.chunks_exact(other.degrees[1] + 1)) {
            for (k, series) in row.iter_mut().enumerate() {
                let mut sum = if order == 0 { coefficients[0][k].clone() } else { series.rest.lift(0.0) };
                for (coefficient, power) in coefficients[1..].iter().zip(&self.powers[1]) {
                    sum = sum.plus_product(&coefficient[k], &power.terms[order]);
                }
                series.set(order, sum);
            }
        }
        for (k, series) in self.point.iter_mut().enumerate() {
            let products =
                self.rows[1..].iter().zip(&self.powers[0]).map(|(row, power)| row[k].product_term(power, order));
            series.set(order, products.fold(self.rows[0][k].terms[order].clone(), |sum, term| sum.plus(&term)));
        }
        let (a, b) = (&self.curve, &self.point);
        from_fn(|k| a[k].product_term(&b[3], order).minus(&a[3].product_term(&b[k], order)))
    }

    /// Bounds the rest of every step, once the last order is in, and returns the offset's.
    fn close(&mut self) -> [T; 3] {
        let length = self.point[0].terms.len();
        for (k, series) in self.curve.iter_mut().enumerate() {
            series.terms.truncate(length);
            series.rest = self.chart.curve.iter().skip(length).fold(series.rest.clone(), |rest, c| rest.widened(&c[k]));
        }
        for powers in &mut self.powers {
            (1..powers.len()).for_each(|i| powers[i].rest = powers[i - 1].product_rest(&powers[0]));
        }
        let other = &self.chart.other;
        for (row, coefficients) in self.rows.iter_mut().zip(other.points.chunks_exact(other.degrees[1] + 1)) {
            for (k, series) in row.iter_mut().enumerate() {
                for (coefficient, power) in coefficients[1..].iter().zip(&self.powers[1]) {
                    series.rest = series.rest.plus_product(&coefficient[k], &power.rest);
                }
            }
        }
        for (k, series) in self.point.iter_mut().enumerate() {
            let rests = self.rows[1..].iter().zip(&self.powers[0]).map(|(row, power)| row[k].product_rest(power));
            series.rest = rests.fold(self.rows[0][k].rest.clone(), |sum, rest| sum.plus(&rest));
        }
        let (a, b) = (&self.curve, &self.point);
        from_fn(|k| a[k].product_rest(&b[3]).plus(&a[3].product_rest(&b[k])))
    }
}

impl<T: Real> Track<T> {
    /// Goes on until two orders in a row are below `2^target`, or up to `most_order`.
    pub fn new(chart: &Chart<T>, target: i64, most_order: usize) -> Option<Self> {
        let (foot, rows) = chart.foot()?;
        let zero = foot[0].lift(0.0);
        let empty = || Series { terms: Vec::with_capacity(most_order + 1), rest: zero.clone() };
        let coefficient = |order: usize, k: usize| chart.curve.get(order).map_or(&zero, |point| &point[k]).clone();
        let mut steps = Composition {
            chart,
            curve: from_fn(|k| Series { terms: (0..=most_order).map(|i| coefficient(i, k)).collect(), ..empty() }),
            powers: chart.other.degrees.map(|degree| (0..degree.max(1)).map(|_| empty()).collect()),
            rows: (0..=chart.other.degrees[0]).map(|_| from_fn(|_| empty())).collect(),
            point: from_fn(|_| empty()),
        };
        let (mut offset, mut small_orders): ([Series<T>; 3], _) = (from_fn(|_| empty()), 0);
        for order in 0..=most_order {
            let mut path = foot.clone();
            if order > 0 {
                steps.powers.iter_mut().for_each(|powers| powers[0].set(order, zero.clone()));
                let uncorrected = steps.extend(order);
                path = rows.each_ref().map(|row| inner(row, &uncorrected).middle());
            }
            steps.powers.iter_mut().zip(&path).for_each(|(powers, term)| powers[0].set(order, term.clone()));
            let terms = steps.extend(order);
            let own = path.iter().chain(steps.point.iter().map(|series| &series.terms[order]));
            let is_small = own.chain(&terms).all(|term| term.middle().exponent() < target);
            small_orders = if is_small { small_orders + 1 } else { 0 };
            offset.iter_mut().zip(terms).for_each(|(series, term)| series.set(order, term));
            if small_orders == 2 {
                break;
            }
        }
        offset.iter_mut().zip(steps.close()).for_each(|(series, rest)| series.rest = rest);
        let (a, b) = (&steps.curve[3], &steps.point[3]);
        let weight =
            Series { terms: (0..b.terms.len()).map(|i| a.product_term(b, i)).collect(), rest: a.product_rest(b) };
        Some(Self { path: steps.powers.map(|mut powers| powers.swap_remove(0)), offset, weight })
    }
}
