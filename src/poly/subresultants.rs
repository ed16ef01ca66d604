//! Subresultants over `Z[x]`, lifted to proven bounds.

use rug::Integer;

use super::units::{Units, shifted};
use super::{BiPoly, UniPoly};
use crate::context::Context;
use crate::error::Result;
use crate::modular::{Coefficient, Reducible, Shape, degree_bound, lift, subresultant_images};

/// Two nonzero polynomials with `deg p >= deg q` in y.
#[derive(Clone, Debug)]
pub(crate) struct Pair {
    pub p: BiPoly,
    pub q: BiPoly,
}

impl Pair {
    pub fn new(one: BiPoly, other: BiPoly) -> Self {
        if one.degree() >= other.degree() { Self { p: one, q: other } } else { Self { p: other, q: one } }
    }

    /// Hadamard's bound on log2 of any coefficient of a subresultant for x on the unit circle. It therefore
    /// bounds the integer coefficients and the Mahler measure too (Goldstein and Graham).
    pub fn log_bound(&self, index: usize) -> f64 {
        (self.q.degree() - index) as f64 * self.p.log_row_length()
            + (self.p.degree() - index) as f64 * self.q.log_row_length()
    }

    pub fn resultant(&self, context: &Context) -> Result<UniPoly> {
        Ok(self.coefficients(context, &[Coefficient::RESULTANT])?.swap_remove(0))
    }

    /// Each index is below `deg q`, or is 0.
    pub fn coefficients(&self, context: &Context, wanted: &[Coefficient]) -> Result<Vec<UniPoly>> {
        if self.is_solved_by_substitution() && wanted == [Coefficient::RESULTANT] {
            return Ok(vec![self.resultant_by_substitution(context)?]);
        }
        if self.p.degree() == 2 && self.q.degree() == 2 {
            return self.coefficients_of_quadratics(context, wanted);
        }
        let Some(units) = Units::that_shorten(context, self)? else {
            return self.coefficients_modular(context, wanted);
        };
        // The entry in the row of `y^r p` and the column of `y^c` gains `2^(p_gain + units.y (c - r))`.
        let [(p, p_gain), (q, q_gain)] = [units.applied(context, &self.p)?, units.applied(context, &self.q)?];
        let found = Self { p, q }.coefficients_modular(context, wanted)?;
        let back = |(poly, &coefficient)| {
            let Shape { p_rows, q_rows, shifts } = Shape::of(self.p.degree(), self.q.degree(), coefficient);
            let gain = p_rows as i64 * p_gain + q_rows as i64 * q_gain - shifts as i64 * units.y;
            shifted(context, poly, -gain, -units.x)
        };
        context.reserve_integers(found.iter().map(UniPoly::len).sum::<usize>() as f64, self.log_bound(0))?;
        found.into_iter().zip(wanted).map(back).collect()
    }

    /// Whether `q` is at most linear, and `p` short enough for a few large products to beat interpolation.
    pub fn is_solved_by_substitution(&self) -> bool {
        self.q.degree() <= 1 && self.p.degree() <= 8
    }

    /// `q_0^(deg p)` if `q` is constant; otherwise `p` at `y = q_0 / -q_1`, cleared of its denominator.
    fn resultant_by_substitution(&self, context: &Context) -> Result<UniPoly> {
        match self.q.rows() {
            [constant, slope] => self.p.at_fraction(context, constant, &slope.scaled(Integer::NEG_ONE)),
            rows => (0..self.p.degree()).try_fold(UniPoly::constant(1), |power, _| power.mul(context, &rows[0])),
        }
    }

    /// Each is a minor of the two rows of coefficients, or the determinant of Bezout's matrix of those.
    fn coefficients_of_quadratics(&self, context: &Context, wanted: &[Coefficient]) -> Result<Vec<UniPoly>> {
        let (p, q) = (self.p.rows(), self.q.rows());
        let cross = |[a, b, c, d]: [&UniPoly; 4]| Ok(a.mul(context, b)?.minus(&c.mul(context, d)?));
        let minor = |i: usize, j: usize| cross([&p[i], &q[j], &p[j], &q[i]]);
        let first = [minor(2, 0)?, minor(2, 1)?];
        let value = |coefficient: &Coefficient| match coefficient.index {
            0 => cross([&first[0], &first[0], &first[1], &minor(1, 0)?]),
            _ => Ok(first[coefficient.power].clone()),
        };
        wanted.iter().map(value).collect()
    }

    fn coefficients_modular(&self, context: &Context, wanted: &[Coefficient]) -> Result<Vec<UniPoly>> {
        let lengths = |poly: &BiPoly| poly.rows().iter().map(UniPoly::len).collect::<Vec<_>>();
        let (p, q) = (lengths(&self.p), lengths(&self.q));
        let bounded: Vec<_> = wanted.iter().map(|&wanted| (wanted, degree_bound(&p, &q, wanted))).collect();
        let bits = self.log_bound(wanted.iter().map(|wanted| wanted.index).min().unwrap_or(0));
        let points = bounded.iter().map(|&(_, degree)| degree as f64 + 1.0).fold(0.0, f64::max);
        let nanoseconds = points * ((p.len() * q.len()) as f64 / 4.0 + 20.0 * wanted.len() as f64);
        let rows = Reducible::new(context, self.p.rows().iter().chain(self.q.rows()).map(UniPoly::coefficients))?;
        let lifted = lift(context, "subresultants", points * wanted.len() as f64, bits, nanoseconds, |ring| {
            let images = rows.images(ring)?;
            let (p, q) = images.split_at(p.len());
            // Determinants reduce entry by entry as long as the matrix keeps its shape.
            if p[p.len() - 1].is_empty() || q[q.len() - 1].is_empty() {
                return Ok(None);
            }
            subresultant_images(ring, p, q, &bounded).map(Some)
        })?;
        Ok(lifted.into_iter().map(UniPoly::new).collect())
    }
}
