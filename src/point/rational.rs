//! Recognising the filter's solutions at simple fractions, about which questions then need no refinement.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::{Point, Source};
use crate::context::Context;
use crate::error::Result;
use crate::number::get_or_try_init;
use crate::poly::SparsePoly;

/// A box of doubles holds a fraction with a longer denominator by chance too often for a test to be worthwhile.
const DENOMINATOR_BITS: u32 = 18;

impl Point {
    /// The coordinates, if the simplest fractions in the box solve the equations: the box holds only one solution.
    pub(super) fn rational(&self, context: &Context) -> Result<Option<&[Rational]>> {
        let Source::Simple(equations) = &self.shared.source else {
            return Ok(self.shared.rational.get().and_then(Option::as_deref));
        };
        let recognise = || {
            let Some(guess) = self.doubles().iter().map(|&side| simple_fraction(side)).collect::<Option<Vec<_>>>()
            else {
                return Ok(None);
            };
            for poly in equations.polys() {
                if !value_at(context, poly, &guess)?.is_zero() {
                    return Ok(None);
                }
            }
            Ok(Some(guess))
        };
        get_or_try_init(&self.shared.rational, recognise).map(Option::as_deref)
    }
}

/// A continued-fraction convergent of the midpoint that lies between the ends and has a short denominator.
fn simple_fraction([lower, upper]: [f64; 2]) -> Option<Rational> {
    let (lower, upper) = (Rational::from_f64(lower)?, Rational::from_f64(upper)?);
    let (mut top, mut bottom) = (Rational::from(&lower + &upper) >> 1u32).into_numer_denom();
    let (mut older, mut newer) = ([Integer::new(), Integer::from(1)], [Integer::from(1), Integer::new()]);
    while !bottom.is_zero() && newer[1].significant_bits() <= DENOMINATOR_BITS {
        let (digit, rest) = top.div_rem_floor(bottom.clone());
        (top, bottom) = (bottom, rest);
        older.iter_mut().zip(&newer).for_each(|(old, new)| *old += &digit * new);
        std::mem::swap(&mut older, &mut newer);
        let convergent = Rational::from((&newer[0], &newer[1]));
        if lower <= convergent && convergent <= upper {
            return (convergent.denom().significant_bits() <= DENOMINATOR_BITS).then_some(convergent);
        }
    }
    None
}

pub(super) fn value_at(context: &Context, poly: &SparsePoly, at: &[Rational]) -> Result<Rational> {
    let bits = at.iter().map(|x| x.numer().significant_bits() + DENOMINATOR_BITS).max().unwrap_or(0);
    context.reserve_integers(8.0, f64::from(bits) * poly.total_degree() as f64)?;
    poly.terms().try_fold(Rational::new(), |sum, (row, coefficient)| {
        context.check()?;
        Ok(sum + row.iter().zip(at).fold(Rational::from(coefficient), |term, (&e, x)| term * Rational::from(x.pow(e))))
    })
}
