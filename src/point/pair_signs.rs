//! The sign of a polynomial at a pair of algebraic numbers, by Sturm sequences.

use std::cmp::Ordering;

use rug::Integer;

use crate::context::Context;
use crate::elimination::{Position, Sturm};
use crate::error::{Error, Result};
use crate::number::Interval;
use crate::poly::{BiPoly, Polynomial, SparsePoly, UniPoly};
use crate::roots::Algebraic;

/// The sign of one polynomial `F` at pairs of algebraic numbers (Emiris and Tsigaridas, Algorithm 1).
///
/// If `A` defines x, the Cauchy index of `F(z, y) / A(z)` over the isolating interval of x is the sign of `F A'` there.
pub(crate) struct PairSigns {
    /// As a polynomial in x over y.
    poly: BiPoly,
    sequences: Vec<(UniPoly, Sturm)>,
}

impl PairSigns {
    pub fn new(context: &Context, poly: &SparsePoly) -> Result<Self> {
        Ok(Self { poly: BiPoly::from_sparse(context, poly, 0)?, sequences: Vec::new() })
    }

    pub fn sign(&mut self, context: &Context, x: &Algebraic, y: &Algebraic) -> Result<Ordering> {
        let Interval { lower, upper } = x.at_level(context, 0)?;
        if lower == upper {
            return y.sign(context, &BiPoly::at_dyadic(context, self.poly.rows(), &lower)?);
        }
        let index = self.sequences.iter().position(|(known, _)| known == x.poly()).unwrap_or(self.sequences.len());
        if index == self.sequences.len() {
            // A positive factor lifts the degree of `A` above that of `F`, and changes no sign.
            let shortfall = (self.poly.degree() + 1).saturating_sub(x.poly().degree()).next_multiple_of(2);
            let raised = x.poly().clone().plus_multiple(Integer::ONE, shortfall, x.poly());
            let rows = raised.into_coefficients().into_iter().map(UniPoly::constant).collect();
            self.sequences.push((
                x.poly().clone(),
                Sturm::new(BiPoly::new(rows).without_integer_content(context)?, self.poly.clone()),
            ));
        }
        let rise = x.poly().sign_at(context, &upper)? as i64;
        let cauchy_index =
            self.sequences[index].1.cauchy_index(context, y, [Position::At(lower), Position::At(upper)])?;
        Ok((cauchy_index * rise).cmp(&0))
    }
}

impl Algebraic {
    /// The exact sign of a polynomial in two variables at `(x, y)`, by the Sturm sequences of Emiris and Tsigaridas.
    /// [`Point::sign_of`](crate::Point::sign_of) gives the same answer, and as a rule much sooner.
    pub fn sign_at_pair(context: &Context, poly: &Polynomial, x: &Self, y: &Self) -> Result<Ordering> {
        context.call(|| match poly.variables().count() {
            2 => PairSigns::new(context, poly.numerator())?.sign(context, x, y),
            count => Err(Error::invalid(format!("the sign at a pair needs two variables, not {count}"))),
        })
    }
}
