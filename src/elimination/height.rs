//! How close to zero a polynomial can come at an algebraic point without vanishing (Liouville's inequality).

use crate::poly::{SparsePoly, UniPoly};

/// Bounds on the arithmetic size of a point. All logarithms are to base 2.
#[derive(Clone, Debug)]
pub(crate) enum Height {
    /// The point has at most `conjugates` Galois conjugates, and the primitive integer polynomial whose roots are
    /// their j-th coordinates has a Mahler measure of at most `2^measures[j]`.
    Coordinates { conjugates: f64, measures: Vec<f64> },
    /// The point is an isolated solution of n equations in n variables, with this Bezout number `D` and with
    /// `measure = sum of (D / d_i) log(1 + |f_i|_1)`.
    Isolated { bezout: f64, measure: f64 },
}

impl Height {
    /// For a point whose coordinates are roots of these polynomials. Among the conjugate points, a conjugate of one
    /// coordinate recurs at most as often as the product of the other degrees.
    pub fn of_roots<'a>(polys: impl Iterator<Item = &'a UniPoly> + Clone) -> Self {
        let conjugates: f64 = polys.clone().map(|poly| poly.degree() as f64).product();
        let measures = polys.map(|poly| poly.norm().log2_above() * conjugates / poly.degree() as f64).collect();
        Self::Coordinates { conjugates, measures }
    }

    /// For the isolated solutions of a square system of nonconstant polynomials.
    pub fn of_isolated_solutions(polys: &[SparsePoly]) -> Self {
        let degree = |poly: &SparsePoly| poly.total_degree().max(1) as f64;
        let bezout: f64 = polys.iter().map(degree).product();
        Self::Isolated {
            bezout,
            measure: polys.iter().map(|poly| bezout / degree(poly) * (poly.log_norm() + 1.0)).sum(),
        }
    }

    /// A `B` such that `poly` is zero at the point or at least `2^-B` in absolute value.
    ///
    /// By coordinates: the product of `F` over the conjugates, times the leading coefficient of each coordinate's
    /// polynomial to the power `deg_j F`, is an integer, and is nonzero if `F` is nonzero at the point. Every other
    /// factor is at most `|F|_1` times the product of the `max(1, |x_j|)^(deg_j F)`.
    ///
    /// For an isolated solution: the lowest coefficient in s of the resultant of the `f_i + s x_i^(d_i)` and `Z - F`
    /// is a nonzero integer polynomial in Z with the root `F(point)`. A resultant is at most the product of the
    /// 1-norms of its operands, each to its degree in that operand, which bounds the Mahler measure (`docs/algorithms.md`); and no nonzero
    /// root is below the reciprocal of the measure.
    pub fn zero_bits(&self, poly: &SparsePoly) -> i64 {
        let bits = match self {
            Self::Coordinates { conjugates, measures } => {
                let coordinates = measures.iter().enumerate().map(|(j, measure)| poly.degree(j) as f64 * measure);
                conjugates * poly.log_norm() + coordinates.sum::<f64>()
            }
            Self::Isolated { bezout, measure } => {
                bezout * (poly.log_norm() + 1.0) + poly.total_degree().max(1) as f64 * measure
            }
        };
        rounded_up(bits)
    }
}

/// The slack covers the rounding of a bound. The cap is far beyond any accuracy that memory allows, so is never met.
fn rounded_up(bits: f64) -> i64 {
    (bits * (1.0 + 1e-9) + 2.0).min(1e18) as i64
}
