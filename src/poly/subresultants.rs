//! Subresultants over `Z[x]`, lifted to proven bounds.

use rug::Integer;

use super::units::{Units, shifted};
use super::{BiPoly, UniPoly};
use crate::context::Context;
use crate::error::Result;
use crate::modular::{Coefficient, Reducible, lift, subresultant_images};

/// Two nonzero polynomials with `deg p >= deg q` in y.
#[derive(Clone, Debug)]
pub(crate) struct Pair {
    pub p: BiPoly,
    pub q: BiPoly,
}

/// The determinant that is a subresultant coefficient.
struct Shape {
    p_rows: i128,
    q_rows: i128,
    /// The sum of `r` over the rows of `y^r p` and `y^r q`, less that of `c` over the columns of `y^c`.
    shifts: i128,
}

impl Shape {
    fn of(p_degree: usize, q_degree: usize, Coefficient { index, power }: Coefficient) -> Self {
        let (p_rows, q_rows) = ((q_degree - index) as i128, (p_degree - index) as i128);
        let below = |count: i128| count * (count - 1) / 2;
        let size = p_rows + q_rows;
        let shifts = below(p_rows) + below(q_rows) - below(size) - (size - 1).max(0) * index as i128 - power as i128;
        Self { p_rows, q_rows, shifts }
    }
}

/// A bound on the degree in x of a subresultant coefficient, from the lengths of the rows of `p` and `q`.
///
/// If `deg p_j + w j <= m` for all j, the Sylvester entry in the row of `y^r p` and the column of `y^c` has degree
/// at most `m + w (r - c)`; every term of the determinant uses each row and column once. `w = 0` counts degrees
/// in x, and `w = 1` total degrees.
pub(crate) fn degree_bound(p: &[usize], q: &[usize], coefficient: Coefficient) -> usize {
    let Shape { p_rows, q_rows, shifts } = Shape::of(p.len() - 1, q.len() - 1, coefficient);
    let bound = |w: usize| {
        let most = |lengths: &[usize]| {
            lengths
                .iter()
                .enumerate()
                .filter(|&(_, &length)| length > 0)
                .map(|(j, length)| length - 1 + w * j)
                .max()
                .unwrap_or(0) as i128
        };
        p_rows * most(p) + q_rows * most(q) + w as i128 * shifts
    };
    bound(0).min(bound(1)).clamp(0, 1 << 60) as usize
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
