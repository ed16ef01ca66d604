//! The linear univariate representation, as the caller sees it.

use rug::Integer;

use super::method::lur::{Found, solve};
use super::solutions::{Solutions, select};
use super::system::{System, require_method};
use crate::context::{Context, Method};
use crate::error::Result;
use crate::poly::{GcdDomain, Polynomial, UniPoly, Variables};

/// Linear forms in triangular shape, each with a polynomial that it is a root of at every solution. With the
/// solutions' boxes, which pick the roots, they determine the coordinates one after another.
#[derive(Clone, Debug)]
pub struct Lur {
    forms: Vec<Vec<Integer>>,
    polynomials: Vec<Polynomial>,
    solutions: Solutions,
}

impl Lur {
    /// Form i is the sum of `forms()[i][j] * x_j`. The first is `x_0`, and each adds a multiple of the next variable.
    pub fn forms(&self) -> &[Vec<Integer>] {
        &self.forms
    }

    /// For each form, a square-free polynomial in `T`. It may have roots that belong to no solution.
    pub fn polynomials(&self) -> &[Polynomial] {
        &self.polynomials
    }

    /// The real solutions.
    pub fn solutions(&self) -> &Solutions {
        &self.solutions
    }
}

impl System {
    /// The linear univariate representation of Cheng and Jin, in any number of variables.
    pub fn lur(&self, context: &Context) -> Result<Lur> {
        context.call(|| {
            require_method(context, "compute a linear univariate representation", &[Method::Lur])?;
            let n = self.variables().count();
            let (weights, eliminants, solutions) = if n == 1 {
                (vec![Integer::from(1)], vec![self.univariate(context)?], self.solve_within(context, None)?)
            } else if let Some(equations) = self.square(context)? {
                let Found { weights, eliminants, solutions } = solve(context, equations)?;
                (
                    weights,
                    eliminants,
                    Solutions::new(context, self.variables(), select(context, equations, solutions)?)?,
                )
            } else {
                (
                    vec![Integer::from(1); n],
                    vec![UniPoly::constant(1); n],
                    Solutions::new(context, self.variables(), Vec::new())?,
                )
            };
            let form = |i: usize| (0..n).map(|j| if j <= i { weights[j].clone() } else { Integer::new() }).collect();
            let public = |poly: UniPoly| {
                Ok(Polynomial::from_integers(
                    &Variables::single("T"),
                    poly.square_free_part(context)?.to_sparse().primitive(),
                ))
            };
            Ok(Lur {
                forms: (0..n).map(form).collect(),
                polynomials: eliminants.into_iter().map(public).collect::<Result<_>>()?,
                solutions,
            })
        })
    }
}
