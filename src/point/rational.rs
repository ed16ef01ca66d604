//! Solutions at fractions, about which questions then need no refinement.

use std::sync::Arc;

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::exact::Exact;
use super::{Point, Source};
use crate::context::Context;
use crate::elimination::Equations;
use crate::error::Result;
use crate::number::{Ladder, get_or_try_init};
use crate::poly::SparsePoly;
use crate::roots::Algebraic;

/// A box of doubles holds a fraction with a longer denominator by chance too often for a test to be worthwhile.
const DENOMINATOR_BITS: u32 = 18;

impl Point {
    /// A proven solution at these fractions, which need not be simple.
    pub(crate) fn rational_solution(context: &Context, equations: &Arc<Equations>, at: Vec<Rational>) -> Result<Self> {
        let point = match at.iter().map(doubles_around).collect() {
            Some(doubles) => Self::new(Source::Rational(Arc::clone(equations)), doubles, Vec::new(), Ladder::new()),
            None => {
                let numbers: Vec<_> = at.iter().map(Algebraic::from_rational).collect();
                Self::solution(context, equations, Exact::of_coordinates(&numbers))?
            }
        };
        point.shared.rational.get_or_init(|| Some(at));
        Ok(point)
    }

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

/// For a fraction of two exact doubles, whose quotient is correctly rounded, and exact over a power of two.
fn doubles_around(value: &Rational) -> Option<[f64; 2]> {
    let exact = |part: &Integer| part.to_i64().filter(|part| part.unsigned_abs() < 1 << 53).map(|part| part as f64);
    let quotient = exact(value.numer())? / exact(value.denom())?;
    Some(if value.denom().is_power_of_two() { [quotient; 2] } else { [quotient.next_down(), quotient.next_up()] })
}

/// A continued-fraction convergent of the midpoint that lies between the ends and has a short denominator.
pub(crate) fn simple_fraction([lower, upper]: [f64; 2]) -> Option<Rational> {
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
    let bits = at.iter().map(|x| x.numer().significant_bits() + x.denom().significant_bits()).max().unwrap_or(0);
    context.reserve_integers(8.0, f64::from(bits) * poly.total_degree() as f64)?;
    poly.terms().try_fold(Rational::new(), |sum, (row, coefficient)| {
        context.check()?;
        Ok(sum + row.iter().zip(at).fold(Rational::from(coefficient), |term, (&e, x)| term * Rational::from(x.pow(e))))
    })
}
