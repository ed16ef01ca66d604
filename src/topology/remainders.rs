//! The gcd of two polynomials in y over a real algebraic x, by Euclid's algorithm in balls.
//!
//! Balls can show that a coefficient is nonzero, but never that it is zero. A remainder of degree j occurs exactly if
//! the principal subresultant coefficient of index j is nonzero at x, and that is decided exactly, only when in doubt.

use std::cmp::Ordering;
use std::sync::{Arc, Mutex, PoisonError};

use super::abscissa::Abscissa;
use super::ball_poly::BallPoly;
use crate::context::Context;
use crate::error::Result;
use crate::modular::Coefficient;
use crate::poly::{BiPoly, GcdDomain, Pair, UniPoly};

/// A leading coefficient that may be zero, after a divisor with fewer correct bits, is put down to lost precision.
/// More precision costs far less than a subresultant.
const TRUSTED_BITS: i64 = 48;
/// The same for a degree that the gcd cannot exceed, where a zero would be a coincidence.
const TRUSTED_BITS_BY_CHANCE: i64 = 512;

/// Two polynomials in y at one abscissa.
pub(super) struct Operands<'a> {
    pub polys: [&'a BiPoly; 2],
    /// How many coefficients each has there: the last of these is nonzero at x.
    pub lengths: [usize; 2],
    pub x: &'a Abscissa,
    /// The order of their resultant there if one keeps its degree, so that they share a complex root; or else 0.
    pub order: usize,
}

impl Operands<'_> {
    fn least_gcd_degree(&self) -> usize {
        self.order.min(1)
    }
}

/// The operands are `gcd` times the cofactors.
pub(super) struct Split {
    pub gcd: BallPoly,
    pub cofactors: [BallPoly; 2],
    /// The Cauchy index of the second over the first, if that is the longer. For a derivative it counts the real roots.
    pub cauchy_index: i64,
}

/// What is known exactly of the subresultants of one pair of polynomials, kept for all abscissas.
#[derive(Default)]
pub(super) struct Remainders(Mutex<Vec<Principal>>);

/// A principal subresultant coefficient of the pair, cut to these lengths.
struct Principal {
    lengths: [usize; 2],
    index: usize,
    poly: Arc<UniPoly>,
    /// Defining polynomials of abscissas, each with its gcd with `poly`.
    gcds: Vec<(UniPoly, Arc<UniPoly>)>,
}

impl Remainders {
    /// `None` if the precision is too low; it suffices from some point on.
    pub fn split(&self, context: &Context, operands: &Operands, precision: i64) -> Result<Option<Split>> {
        let x = operands.x.ball(context, precision)?;
        let at_x =
            |i: usize| BallPoly::of_rows(context, &operands.polys[i].rows()[..operands.lengths[i]], &x, precision);
        let polys = [at_x(0)?, at_x(1)?];
        let longer = usize::from(polys[1].len() > polys[0].len());
        let (mut a, mut b, mut cauchy_index) = (polys[longer].clone(), polys[1 - longer].clone(), 0);
        loop {
            if a.leading_accuracy() < 1 || b.leading_accuracy() < 1 {
                return Ok(None);
            }
            // Sturm's sign changes at the two infinities differ only where the degree drops by an odd number.
            if (a.len() - b.len()) % 2 == 1 {
                let sign = |poly: &BallPoly| poly.coefficients[poly.len() - 1].middle.sign();
                cauchy_index += if sign(&a) == sign(&b) { 1 } else { -1 };
            }
            if b.len() <= 1 + operands.least_gcd_degree() {
                break;
            }
            if a.divide(context, &b)?.is_none() {
                return Ok(None);
            }
            while let Some(leading) = a.coefficients.last().filter(|leading| !leading.excludes_zero()) {
                let index = a.len() - 1;
                let trusted = if (1..=index).contains(&operands.order) { TRUSTED_BITS_BY_CHANCE } else { TRUSTED_BITS };
                let is_zero = leading.sign() == Some(Ordering::Equal)
                    || index < operands.least_gcd_degree()
                    || (b.leading_accuracy() >= trusted && self.vanishes(context, operands, index)?);
                if !is_zero {
                    return Ok(None);
                }
                a.coefficients.pop();
            }
            if a.coefficients.is_empty() {
                break;
            }
            a.negate();
            std::mem::swap(&mut a, &mut b);
        }
        let cofactors = polys[0].quotient(context, &b)?.zip(polys[1].quotient(context, &b)?);
        Ok(cofactors.map(|cofactors| Split { gcd: b, cofactors: cofactors.into(), cauchy_index }))
    }

    /// Whether the principal coefficient of this index is zero at x. The lock is never held during work.
    fn vanishes(&self, context: &Context, operands: &Operands, index: usize) -> Result<bool> {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let (lengths, x) = (operands.lengths, operands.x.number(context)?);
        let position = |index| lock().iter().position(|known| (known.lengths, known.index) == (lengths, index));
        let place = loop {
            if let Some(place) = position(index) {
                break place;
            }
            // If this one vanishes the lower ones are asked for next, and one run of Euclid's algorithm gives all.
            let lower = (operands.least_gcd_degree()..=index).filter(|&index| position(index).is_none());
            let wanted: Vec<_> = lower.map(Coefficient::principal).collect();
            if wanted.is_empty() {
                continue;
            }
            let pair = Pair::new(operands.polys[0].truncated(lengths[0]), operands.polys[1].truncated(lengths[1]));
            for (Coefficient { index, .. }, poly) in wanted.iter().zip(pair.coefficients(context, &wanted)?) {
                lock().push(Principal { lengths, index: *index, poly: Arc::new(poly), gcds: Vec::new() });
            }
        };
        let known = lock()[place].gcds.iter().find(|(poly, _)| poly == x.poly()).map(|(_, gcd)| Arc::clone(gcd));
        let gcd = match known {
            Some(gcd) => gcd,
            None => {
                let principal = Arc::clone(&lock()[place].poly);
                let gcd = Arc::new(x.poly().gcd(context, &principal)?);
                lock()[place].gcds.push((x.poly().clone(), Arc::clone(&gcd)));
                gcd
            }
        };
        Ok(gcd.degree() == x.poly().degree() || x.is_root_of_factor(context, &gcd)?)
    }
}
