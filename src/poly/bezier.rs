//! Exact conversion from the Bernstein (Bezier) basis.

use rug::{Integer, Rational};

use super::polynomial::clear_denominators;
use super::{Polynomial, SparsePoly, Variables};
use crate::context::{Context, Limit};
use crate::error::{Error, Result};

/// A planar Bezier curve over the parameter interval [0, 1], polynomial or rational.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BezierCurve {
    /// The control points `(w x, w y, w)`, over a common denominator that cancels.
    homogeneous: [Vec<Integer>; 3],
}

impl BezierCurve {
    /// At least one control point, and for a rational curve one positive weight for each. Positive weights keep
    /// the denominator from vanishing on [0, 1], where it would pass for an intersection.
    pub fn new(context: &Context, points: &[[Rational; 2]], weights: Option<&[Rational]>) -> Result<Self> {
        context.call(|| {
            if points.is_empty() {
                return Err(Error::invalid("a Bezier curve needs at least one control point"));
            }
            context.require(Limit::Degree, points.len() as f64 - 1.0)?;
            let ones = vec![Rational::from(1); points.len()];
            let weights = weights.unwrap_or(&ones);
            if weights.len() != points.len() {
                return Err(Error::invalid(format!("{} weights for {} control points", weights.len(), points.len())));
            }
            if let Some(index) = weights.iter().position(|weight| !weight.is_positive()) {
                return Err(Error::invalid(format!("the weight of control point {index} is not positive")));
            }
            let weighted = |axis: usize| points.iter().zip(weights).map(move |(p, w)| Rational::from(&p[axis] * w));
            let all = weighted(0).chain(weighted(1)).chain(weights.iter().cloned()).collect();
            let mut integers = clear_denominators(context, all)?.0.into_iter();
            Ok(Self { homogeneous: std::array::from_fn(|_| integers.by_ref().take(points.len()).collect()) })
        })
    }

    /// Two polynomials in (s, t) whose common zeros in the unit square are the pairs with `self(s) = other(t)`.
    pub fn intersection_equations(&self, context: &Context, other: &Self) -> Result<[Polynomial; 2]> {
        context.call(|| {
            let variables = Variables::new(context, ["s", "t"])?;
            let ([.., v], [.., w]) = (&self.homogeneous, &other.homogeneous);
            let degrees = [v.len() as u32 - 1, w.len() as u32 - 1];
            context.require(Limit::Degree, f64::from(degrees[0]) + f64::from(degrees[1]))?;
            let bits = self.homogeneous.iter().chain(&other.homogeneous).flatten().map(Integer::significant_bits);
            context.reserve_integers(v.len() as f64 * w.len() as f64, 2.0 * f64::from(bits.max().unwrap_or(0)))?;
            let equation = |axis: usize| {
                let (p, q) = (&self.homogeneous[axis], &other.homogeneous[axis]);
                let cross = |i: usize, j: usize| Integer::from(&p[i] * &w[j]) - &q[j] * &v[i];
                let tensor = (0..v.len() * w.len()).map(|k| cross(k / w.len(), k % w.len())).collect();
                Ok(Polynomial::from_integers(&variables, to_monomials(context, &degrees, tensor)?.primitive()))
            };
            Ok([equation(0)?, equation(1)?])
        })
    }
}

impl Polynomial {
    /// From tensor-product Bernstein coefficients over the unit cube, with one degree for each variable.
    /// The index of the last variable runs fastest.
    pub fn from_bernstein(
        context: &Context,
        variables: &Variables,
        degrees: &[u32],
        coefficients: Vec<Rational>,
    ) -> Result<Self> {
        context.call(|| {
            if degrees.len() != variables.count() {
                return Err(Error::invalid(format!("{} degrees for {} variables", degrees.len(), variables.count())));
            }
            context.require(Limit::Degree, degrees.iter().map(|&d| f64::from(d)).sum())?;
            let expected: f64 = degrees.iter().map(|&d| f64::from(d) + 1.0).product();
            if coefficients.len() as f64 != expected {
                let given = coefficients.len();
                return Err(Error::invalid(format!(
                    "{given} Bernstein coefficients where the degrees need {expected}"
                )));
            }
            let (tensor, denominator) = clear_denominators(context, coefficients)?;
            Ok(Self::from_fraction(variables, to_monomials(context, degrees, tensor)?, denominator))
        })
    }
}

/// Along each axis, the coefficient of `t^k` is `C(d, k)` times the k-th forward difference.
fn to_monomials(context: &Context, degrees: &[u32], mut tensor: Vec<Integer>) -> Result<SparsePoly> {
    let growth: f64 = degrees.iter().map(|&d| 2.0 * f64::from(d)).sum();
    let bits = tensor.iter().map(Integer::significant_bits).max().unwrap_or(0);
    context.reserve_integers(tensor.len() as f64, f64::from(bits) + growth)?;
    let mut exponents = vec![0; tensor.len() * degrees.len()];
    let mut stride = tensor.len();
    for (axis, &degree) in degrees.iter().enumerate() {
        let side = degree as usize + 1;
        stride /= side;
        for block in tensor.chunks_exact_mut(stride * side) {
            let mut binomial = Integer::from(1);
            for k in 0..side {
                context.check()?;
                for i in ((k + 1) * stride..block.len()).rev() {
                    let (before, rest) = block.split_at_mut(i);
                    rest[0] -= &before[i - stride];
                }
                block[k * stride..][..stride].iter_mut().for_each(|difference| *difference *= &binomial);
                binomial = (binomial * (side - 1 - k)).div_exact_u(k as u32 + 1);
            }
        }
        for (index, row) in exponents.chunks_exact_mut(degrees.len()).enumerate() {
            row[axis] = (index / stride % side) as u32;
        }
    }
    Ok(SparsePoly::from_rows(degrees.len(), exponents, tensor))
}
