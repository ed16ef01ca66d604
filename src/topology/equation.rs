//! The polynomial of a curve without vertical lines, in the forms that its fibres need.

use rug::{Integer, Rational};

use super::abscissa::Abscissa;
use super::remainders::Remainders;
use super::rough::{Rough, value_over};
use crate::context::Context;
use crate::error::Result;
use crate::number::zeros;
use crate::poly::{BiPoly, UniPoly};

/// Invariant: `poly` is square-free, and vanishes on no vertical line, not even a complex one.
pub(super) struct Equation {
    pub poly: BiPoly,
    /// In y.
    pub derivative: BiPoly,
    /// Of the polynomial and its derivative.
    pub remainders: Remainders,
    rough_rows: Vec<Vec<Rough>>,
}

impl Equation {
    pub fn new(poly: BiPoly, derivative: BiPoly) -> Self {
        let scale = poly.rows().iter().map(UniPoly::max_bits).max().unwrap_or(0);
        let rough = |row: &UniPoly| row.coefficients().iter().map(|c| Rough::of_integer(c, scale)).collect();
        let rough_rows = poly.rows().iter().map(rough).collect();
        Self { poly, derivative, remainders: Remainders::default(), rough_rows }
    }

    /// The polynomial in y at `x`, up to a positive factor.
    pub fn rough_at(&self, x: &Abscissa) -> Vec<Rough> {
        self.rough_rows.iter().map(|row| value_over(row, x.bounds())).collect()
    }

    /// The polynomial in y at `x`, up to a positive factor.
    pub fn exact_at(&self, context: &Context, x: &Rational) -> Result<UniPoly> {
        let rows = self.poly.rows();
        let width = rows.iter().map(UniPoly::len).max().unwrap_or(0);
        let bits = f64::from(x.numer().significant_bits().max(x.denom().significant_bits()));
        context.reserve_integers(2.0 * rows.len() as f64, bits * width as f64)?;
        let (mut values, mut cleared) = (zeros(rows.len()), Integer::from(1));
        for power in (0..width).rev() {
            context.check()?;
            for (value, row) in values.iter_mut().zip(rows) {
                *value *= x.numer();
                if let Some(coefficient) = row.coefficients().get(power) {
                    *value += coefficient * &cleared;
                }
            }
            cleared *= x.denom();
        }
        Ok(UniPoly::new(values))
    }
}
