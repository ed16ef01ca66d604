//! Solving through the triangular decomposition.

use std::sync::Arc;

use rug::Integer;

use super::grid::survivors;
use super::multiplicity::with_multiplicities;
use super::system::require_method;
use super::{Solution, System};
use crate::context::{Context, Method};
use crate::elimination::{Equations, Position, Sturm, triangular_decomposition};
use crate::error::{Error, Result};
use crate::point::{Exact, Generator};
use crate::poly::{BiPoly, Polynomial};
use crate::roots::roots_of_square_free;

/// A regular triangular system: over each root of `u`, `v` keeps its degree in y and is the gcd of the equations.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Component {
    /// Square-free, in the first variable alone, and coprime to that of every other component.
    pub u: Polynomial,
    /// In both variables.
    pub v: Polynomial,
}

impl System {
    /// The triangular decomposition of two equations in two variables, without a shear (Lazard, Pouget and Rouillier).
    pub fn triangular(&self, context: &Context) -> Result<Vec<Component>> {
        context.call(|| {
            require_method(context, "decompose", &[Method::Triangular])?;
            let Some(piece) = self.plane(context, "a triangular decomposition")? else { return Ok(Vec::new()) };
            if !piece.surplus.is_empty() {
                return Err(Error::invalid(format!(
                    "a triangular decomposition needs two equations, not {}",
                    2 + piece.surplus.len()
                )));
            }
            let public = |poly: BiPoly| Polynomial::from_integers(self.variables(), poly.to_sparse(2));
            let components = triangular_decomposition(context, piece.equations.curves(context)?)?;
            Ok(components
                .into_iter()
                .map(|(u, v)| Component { u: public(BiPoly::new(vec![u])), v: public(v) })
                .collect())
        })
    }
}

/// Over a real root of U, a linear V gives y outright. Otherwise Sturm's theorem counts the real roots of V, and
/// that many of the possible ordinates outlast interval evaluation.
pub(super) fn solve(context: &Context, equations: &Arc<Equations>) -> Result<Vec<Solution>> {
    let mut points = Vec::new();
    for (u, v) in triangular_decomposition(context, equations.curves(context)?)? {
        let abscissas = roots_of_square_free(context, Arc::new(u))?;
        if let [constant, slope] = v.rows() {
            let fraction = Arc::new([constant.clone(), slope.scaled(Integer::NEG_ONE)]);
            points.extend(
                abscissas
                    .into_iter()
                    .map(|x| Exact::sheared(x.clone(), 0, Generator::Quotient(x, Arc::clone(&fraction)))),
            );
            continue;
        }
        let (sparse, mut sturm) = (v.to_sparse(2), Sturm::new(v.clone(), v.derivative()));
        for x in abscissas {
            let count = sturm.cauchy_index(context, &x, [Position::MinusInfinity, Position::PlusInfinity])?;
            if count > 0 {
                let ordinates = survivors(context, &[&sparse], &x, equations.projection(context, 1)?, |left, _| {
                    left as i64 <= count
                })?;
                points.extend(ordinates.into_iter().map(|y| Exact::of_coordinates(&[x.clone(), y])));
            }
        }
    }
    with_multiplicities(context, equations, points)
}
