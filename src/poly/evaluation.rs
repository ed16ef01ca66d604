//! Enclosing the values of a sparse polynomial over a box.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::SparsePoly;
use crate::context::Context;
use crate::error::Result;
use crate::number::{Ball, DoubleDouble, UNIT_ROUNDOFF, power_of_two};

/// The powers of a box's coordinates, made as polynomials ask for them.
pub(crate) struct Powers<'a> {
    context: &'a Context,
    tables: Vec<BTreeMap<u32, Ball>>,
    precision: i64,
}

impl<'a> Powers<'a> {
    pub fn new(context: &'a Context, coordinates: impl IntoIterator<Item = Ball>, precision: i64) -> Self {
        let table = |mut ball: Ball| {
            ball.round(precision);
            BTreeMap::from([(0, Ball::integer(1)), (1, ball)])
        };
        Self { context, tables: coordinates.into_iter().map(table).collect(), precision }
    }

    fn power(&mut self, variable: usize, exponent: u32) -> Result<&Ball> {
        if !self.tables[variable].contains_key(&exponent) {
            let (low, high) = (exponent / 2, exponent - exponent / 2);
            self.power(variable, low)?;
            self.power(variable, high)?;
            let table = &mut self.tables[variable];
            self.context.reserve_integers(table.len() as f64 + 8.0, 2.0 * self.precision as f64)?;
            self.context.check()?;
            table.insert(exponent, table[&low].times(&table[&high], self.precision));
        }
        Ok(&self.tables[variable][&exponent])
    }

    /// Variables of `poly` beyond the box's must not occur in it.
    pub fn evaluate(&mut self, poly: &SparsePoly) -> Result<Ball> {
        let (last, precision) = (self.tables.len() - 1, self.precision);
        // Terms are sorted, so `sums[i]` gathers those that share their exponents before variable i. Only the last
        // variable is touched for every term, and then only by an integer.
        let mut sums = vec![Ball::integer(0); last + 1];
        for (index, (row, coefficient)) in poly.terms().enumerate() {
            self.context.check()?;
            sums[last].add(&self.power(last, row[last])?.times_integer(coefficient), precision);
            let shared = match index + 1 {
                next if next < poly.len() => row.iter().zip(poly.term(next).0).take_while(|(a, b)| a == b).count(),
                _ => 0,
            };
            for variable in (shared..last).rev() {
                let mut group = std::mem::replace(&mut sums[variable + 1], Ball::integer(0));
                if row[variable] > 0 {
                    group.multiply(self.power(variable, row[variable])?, precision);
                }
                sums[variable].add(&group, precision);
            }
        }
        Ok(sums.swap_remove(0))
    }
}

impl SparsePoly {
    /// The sign over a whole box, if doubles can tell.
    ///
    /// A monomial moves from the lower corner `c` by at most its growth from `|c|` to `|c| + width`. Each of the
    /// three sums errs by at most `(2 degree + terms + 2) u` times the last. Factors are kept below `2^300` in
    /// all, so underflow adds less than `2^-400`.
    pub fn sign_in_doubles(&self, bounds: &[[f64; 2]]) -> Option<Ordering> {
        let (degree, scale) = (self.total_degree(), self.max_bits() as i64);
        let reach = |[lower, upper]: [f64; 2]| (lower.abs() + (upper - lower).next_up()).next_up();
        let largest = bounds.iter().map(|&side| reach(side)).fold(1.0, f64::max);
        let largest_bits = (largest.to_bits() >> 52) as usize - 1022;
        if largest_bits * degree.max(1) > 300 || bounds.iter().flatten().any(|end| !end.is_finite()) {
            return None;
        }
        let (mut value, mut inner, mut outer) = (0.0, 0.0, 0.0);
        for (row, coefficient) in self.terms() {
            let mut term = DoubleDouble::scaled(coefficient, scale).high;
            let mut grown = term.abs();
            for (&exponent, &side) in row.iter().zip(bounds) {
                let far = reach(side);
                for _ in 0..exponent {
                    term *= side[0];
                    grown *= far;
                }
            }
            (value, inner, outer) = (value + term, inner + term.abs(), outer + grown);
        }
        let rounding = 4.0 * (2 * degree + self.len() + 4) as f64 * UNIT_ROUNDOFF;
        (value.abs() > outer - inner + rounding * outer + power_of_two(-400)).then(|| value.total_cmp(&0.0))
    }
}
