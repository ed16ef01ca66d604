//! Counting solutions.

use std::sync::Arc;

use super::separating::parametrisation;
use super::system::{System, require_method};
use crate::context::{Context, Method};
use crate::elimination::LuckyPrime;
use crate::error::Result;
use crate::poly::{GcdDomain, UniPoly};
use crate::roots::roots_of_square_free;

/// How many solutions a system has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Count {
    /// The complex solutions with their multiplicities; `None` for more than two equations in two variables.
    pub degree: Option<u64>,
    /// The distinct complex solutions.
    pub distinct: u64,
    /// The distinct real solutions.
    pub real: u64,
}

fn count_roots(context: &Context, poly: &UniPoly) -> Result<Count> {
    let part = Arc::new(poly.square_free_part(context)?.primitive(context)?);
    let distinct = part.degree() as u64;
    Ok(Count { degree: Some(poly.degree() as u64), distinct, real: roots_of_square_free(context, part)?.len() as u64 })
}

impl System {
    /// The numbers of complex and real solutions.
    pub fn count(&self, context: &Context) -> Result<Count> {
        context.call(|| {
            let equations = match self.variables().count() {
                1 => {
                    require_method(context, "count in one variable", &[])?;
                    return count_roots(context, &self.univariate(context)?);
                }
                2 => require_method(context, "count", &[Method::Rur, Method::LuckyPrime])
                    .and_then(|()| self.square(context))?,
                _ => {
                    require_method(context, "count in more than two variables", &[Method::Rur])?;
                    let set = self.solution_set(context)?;
                    return Ok(Count {
                        degree: Some(set.zeros.representation.count_with_multiplicity() as u64),
                        distinct: set.zeros.representation.distinct_count() as u64,
                        real: set.real_roots(context)?.len() as u64,
                    });
                }
            };
            let Some(equations) = equations else { return Ok(Count { degree: Some(0), distinct: 0, real: 0 }) };
            if context.method() == Method::LuckyPrime && !equations.has_surplus() {
                let lucky = LuckyPrime::find(context, equations.curves(context)?)?;
                let resultant = lucky.separating_form(context)?.1.resultant(context)?;
                return Ok(Count { distinct: lucky.distinct as u64, ..count_roots(context, &resultant)? });
            }
            let whole = parametrisation(context, equations, None)?;
            Ok(Count {
                degree: (!equations.has_surplus()).then(|| whole.count_with_multiplicity() as u64),
                distinct: whole.distinct_count() as u64,
                real: whole.real_roots(context)?.len() as u64,
            })
        })
    }
}
