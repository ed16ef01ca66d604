//! Yun's square-free factorisation, for any polynomials with a gcd.

use crate::context::Context;
use crate::error::Result;

/// Polynomials in a main variable over a ring with gcds.
pub(crate) trait GcdDomain: Sized {
    /// `[g, self / g, other / g]`, where the gcd `g` has integer content 1 and a positive leading coefficient.
    fn gcd_and_cofactors(&self, context: &Context, other: &Self) -> Result<[Self; 3]>;
    fn main_derivative(&self) -> Self;
    fn difference(self, other: &Self) -> Self;
    fn main_degree(&self) -> usize;

    fn gcd(&self, context: &Context, other: &Self) -> Result<Self> {
        self.gcd_and_cofactors(context, other).map(|[gcd, ..]| gcd)
    }

    /// The product of the distinct factors that involve the main variable, times an integer.
    fn square_free_part(&self, context: &Context) -> Result<Self> {
        self.gcd_and_cofactors(context, &self.main_derivative()).map(|[_, part, _]| part)
    }

    /// The coprime square-free factors that involve the main variable, by rising exponent.
    fn square_free_factors(&self, context: &Context) -> Result<Vec<(Self, u32)>> {
        by_yun(context, self)
    }
}

pub(super) fn by_yun<P: GcdDomain>(context: &Context, poly: &P) -> Result<Vec<(P, u32)>> {
    let [_, mut rest, mut slope] = poly.gcd_and_cofactors(context, &poly.main_derivative())?;
    let (mut factors, mut exponent) = (Vec::new(), 0);
    while rest.main_degree() > 0 {
        exponent += 1;
        let factor;
        [factor, rest, slope] = rest.gcd_and_cofactors(context, &slope.difference(&rest.main_derivative()))?;
        if factor.main_degree() > 0 {
            factors.push((factor, exponent));
        }
    }
    Ok(factors)
}
