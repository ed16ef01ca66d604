//! The triangular decomposition, and multiplicities in its fibres.

use super::system::{System, require_method};
use crate::context::{Context, Method};
use crate::elimination::triangular_decomposition;
use crate::error::{Error, Result};
use crate::point::Point;
use crate::poly::{BiPoly, Polynomial};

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
            let Some(equations) = self.plane(context, "a triangular decomposition")? else { return Ok(Vec::new()) };
            if equations.has_surplus() {
                return Err(Error::invalid(format!(
                    "a triangular decomposition needs two equations, not {}",
                    2 + equations.surplus().len()
                )));
            }
            let public = |poly: BiPoly| Polynomial::from_integers(self.variables(), poly.to_sparse(2));
            let components = triangular_decomposition(context, equations.curves(context)?)?;
            Ok(components
                .into_iter()
                .map(|(u, v)| Component { u: public(BiPoly::new(vec![u])), v: public(v) })
                .collect())
        })
    }

    /// The multiplicity of a point in its fibre: the order of its y in the gcd of the equations on the vertical line
    /// through it, and 0 if it is no solution. Two variables.
    pub fn fibre_multiplicity(&self, context: &Context, point: &Point) -> Result<u32> {
        context.call(|| {
            if self.variables().count() != 2 {
                return Err(Error::invalid(format!(
                    "a fibre multiplicity needs two variables, not {}",
                    self.variables().count()
                )));
            }
            point.require_variables_of(&self.polynomials()[0])?;
            let (mut derivatives, mut order) =
                (self.polynomials().iter().map(|poly| poly.numerator().clone()).collect::<Vec<_>>(), 0);
            while derivatives.iter().any(|poly| !poly.is_zero()) {
                for poly in &mut derivatives {
                    if point.sign(context, poly)?.is_ne() {
                        return Ok(order);
                    }
                    *poly = poly.derivative(1);
                }
                order += 1;
            }
            Err(Error::InfiniteSolutions)
        })
    }
}
