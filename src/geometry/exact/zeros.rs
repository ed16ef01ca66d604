//! The common zeros in the unit square of any number of polynomials in two variables.

use super::forms::{dense, distinct_factors, plane_variables, quotient};
use super::graph::Graph;
use crate::context::Context;
use crate::error::Result;
use crate::point::Point;
use crate::poly::{BiPoly, GcdDomain, Polynomial, SparsePoly};
use crate::solve::{Region, System};

pub(super) struct Zeros {
    /// The gcd: zero if all the polynomials are.
    common: BiPoly,
    /// The zeros at which the gcd does not vanish.
    isolated: Vec<Point>,
}

impl Zeros {
    pub fn of(context: &Context, polys: &[SparsePoly]) -> Result<Self> {
        let mut distinct: Vec<&SparsePoly> = Vec::new();
        for poly in polys.iter().filter(|poly| !poly.is_zero()) {
            if !distinct.iter().any(|known| known.is_proportional_to(poly)) {
                distinct.push(poly);
            }
        }
        let mut common = BiPoly::default();
        if let [one, other, ..] = distinct[..]
            && one.is_coprime_to(context, other)?
        {
            common = dense(context, &SparsePoly::constant(2, 1.into()))?;
        } else {
            for poly in &distinct {
                common = common.gcd(context, &dense(context, poly)?)?;
            }
        }
        let mut cofactors = Vec::new();
        for &poly in &distinct {
            let is_whole = common.total_degree() == 0;
            cofactors.push(if is_whole {
                poly.clone()
            } else {
                quotient(context, &dense(context, poly)?, &common)?.to_sparse(2)
            });
        }
        let mut isolated = Vec::new();
        if !cofactors.is_empty() && !cofactors.iter().any(SparsePoly::is_constant) {
            let curve = common.to_sparse(2);
            for point in finitely_many(context, cofactors)? {
                if point.sign(context, &curve)?.is_ne() {
                    isolated.push(point);
                }
            }
        }
        Ok(Self { common, isolated })
    }

    /// The polynomial of the curve among the zeros. It is zero if they fill the square, and `None` if they are finite.
    pub fn curve(&self, context: &Context) -> Result<Option<SparsePoly>> {
        if self.common.is_zero() {
            return Ok(Some(SparsePoly::zero(2)));
        }
        if self.common.total_degree() == 0 {
            return Ok(None);
        }
        let [verticals, rest] = distinct_factors(context, &self.common)?;
        verticals.to_sparse(2).product(context, &rest.to_sparse(2)).map(Some)
    }

    /// A graph whose arcs end wherever one of the cuts begins or ceases to vanish.
    pub fn graph(&self, context: &Context, cuts: &[SparsePoly]) -> Result<Graph> {
        let mut graph = match self.common.total_degree() {
            _ if self.common.is_zero() => Graph::of_square(context, cuts)?,
            0 => Graph::default(),
            _ => Graph::of_curve(context, &self.common, cuts)?,
        };
        graph.vertices.extend(self.isolated.iter().cloned());
        Ok(graph)
    }
}

/// For polynomials without a common factor.
fn finitely_many(context: &Context, polys: Vec<SparsePoly>) -> Result<Vec<Point>> {
    let variables = plane_variables(context)?;
    let polys: Vec<_> = polys.into_iter().map(|poly| Polynomial::from_integers(&variables, poly.primitive())).collect();
    let (system, square) = (System::new(context, &polys)?, Region::from_doubles(&[0.0; 2], &[1.0; 2])?);
    let solutions = context.with_default_method(|context| system.solve_in(context, &square))?;
    Ok(solutions.iter().map(|solution| solution.point.clone()).collect())
}
