//! Resultants in any number of variables, by packing the others into one.

use rug::Integer;

use super::{BiPoly, Pair, SparsePoly};
use crate::context::Context;
use crate::error::Result;

impl SparsePoly {
    /// The Sylvester resultant with respect to `variable`, in the same variables; zero if either is.
    pub fn resultant(&self, context: &Context, other: &Self, variable: usize) -> Result<Self> {
        let n = self.variables();
        if self.is_zero() || other.is_zero() {
            return Ok(Self::zero(n));
        }
        let (p, q) = (self.degree(variable), other.degree(variable));
        if q == 1 {
            return self.resultant_with_linear(context, other, variable, -1);
        }
        if p == 1 {
            return other.resultant_with_linear(context, self, variable, 1);
        }
        self.resultant_packed(context, other, variable)
    }

    /// For `linear = a v + b`, the sum of `self_k (-sign b)^k (sign a)^(degree - k)`: the resultant with `linear` first
    /// if the sign is 1, and second if it is -1. Unlike packing, this does not grow with the number of variables.
    fn resultant_with_linear(&self, context: &Context, linear: &Self, variable: usize, sign: i32) -> Result<Self> {
        let (n, parts, mut slices) = (self.variables(), linear.slices(variable), self.slices(variable));
        let (numerator, denominator) = (parts[0].scaled(&(-sign).into()), parts[1].scaled(&sign.into()));
        let (mut sum, mut cleared) = (slices.pop().unwrap_or_else(|| Self::zero(n)), Self::constant(n, 1.into()));
        for slice in slices.iter().rev() {
            cleared = cleared.product(context, &denominator)?;
            let terms = [sum.product(context, &numerator)?, slice.product(context, &cleared)?];
            sum = Self::combination(n, terms.iter().map(|term| (Integer::from(1), term)));
        }
        Ok(sum)
    }

    pub(super) fn resultant_packed(&self, context: &Context, other: &Self, variable: usize) -> Result<Self> {
        let (n, p, q) = (self.variables(), self.degree(variable), other.degree(variable));
        let total = (self.total_degree().max(1) * other.total_degree().max(1)) as f64;
        // A side exceeds the degree of the resultant and of both operands in that variable, so packing is faithful.
        let side = |i: usize| {
            let (mine, theirs) = (self.degree(i) as f64, other.degree(i) as f64);
            if i == variable {
                1.0
            } else {
                (q as f64 * mine + p as f64 * theirs).min(total).max(mine).max(theirs) + 1.0
            }
        };
        context.reserve_integers((0..n).map(side).product(), 0.0)?;
        let sides: Vec<usize> = (0..n).map(|i| side(i) as usize).collect();
        let place = |row: &[u32]| {
            let packed = (0..n).filter(|&i| i != variable).fold(0, |packed, i| packed * sides[i] + row[i] as usize);
            (packed, row[variable] as usize)
        };
        let pack = |poly: &Self| BiPoly::from_places(context, poly.terms().map(|(row, c)| (place(row), c)));
        let packed = Pair::new(pack(self)?, pack(other)?).resultant(context)?;

        let swapped_oddly = p < q && p * q % 2 == 1;
        let unpack = |(mut index, coefficient): (usize, Integer)| {
            let mut row = vec![0; n];
            for (exponent, side) in row.iter_mut().zip(&sides).rev() {
                *exponent = (index % side) as u32;
                index /= side;
            }
            (row, if swapped_oddly { -coefficient } else { coefficient })
        };
        Ok(Self::from_terms(n, packed.into_coefficients().into_iter().enumerate().rev().map(unpack)))
    }
}
