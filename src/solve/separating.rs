//! Separating forms, and the RUR for one.

use super::rur::Rur;
use super::system::{System, require_method};
use crate::context::{Context, Method};
use crate::elimination::{Equations, LuckyPrime, Parametrisation, parametrise};
use crate::error::{Error, Result};

/// The solutions in the plane under the given form, or under the one that the context's method finds.
pub(super) fn parametrisation(context: &Context, equations: &Equations, form: Option<i64>) -> Result<Parametrisation> {
    let curves = equations.curves(context)?;
    match (form, context.method()) {
        (Some(form), _) if equations.has_surplus() => {
            parametrisation(context, equations, None)?.under_form(context, form)
        }
        (Some(form), _) => parametrise(context, curves, form),
        (None, Method::LuckyPrime) => {
            let form = LuckyPrime::find(context, curves)?.separating_form(context)?.0;
            equations.select(context, &parametrise(context, curves, form)?, false)
        }
        (None, _) => equations.selected(context, false).cloned(),
    }
}

impl System {
    /// An `a` with `0 <= a < 2 d^4` such that `x + a y` takes distinct values at the complex solutions, and the
    /// curves share no vertical asymptote after the shear. Two variables; see
    /// [`separating_weights`](Self::separating_weights) for any number.
    pub fn separating_form(&self, context: &Context) -> Result<i64> {
        context.call(|| {
            require_method(context, "find a separating form", &[Method::Rur, Method::LuckyPrime])?;
            let Some(equations) = self.plane(context, "the separating form x + a*y")? else { return Ok(0) };
            match context.method() {
                Method::LuckyPrime => {
                    Ok(LuckyPrime::find(context, equations.curves(context)?)?.separating_form(context)?.0)
                }
                _ => Ok(equations.parametrisation(context)?.form),
            }
        })
    }

    /// One integer for each variable, such that the sum of weight times coordinate takes distinct values at the
    /// complex solutions. In the plane they are 1 and [`separating_form`](Self::separating_form).
    pub fn separating_weights(&self, context: &Context) -> Result<Vec<i64>> {
        context.call(|| {
            if self.variables().count() == 2 {
                return Ok(vec![1, self.separating_form(context)?]);
            }
            require_method(context, "find a separating form in other than two variables", &[Method::Rur])?;
            Ok(self.solution_set(context)?.zeros.representation.form.clone())
        })
    }

    /// The RUR for the form that [`separating_weights`](Self::separating_weights) gives.
    pub fn rur(&self, context: &Context) -> Result<Rur> {
        context.call(|| match self.variables().count() {
            2 => self.plane_rur(context, None),
            _ => self.rur_by_basis(context, None),
        })
    }

    /// In two variables, the RUR for `x + a y`; fails with [`Error::NotSeparating`] if that does not separate.
    pub fn rur_with_form(&self, context: &Context, a: i64) -> Result<Rur> {
        context.call(|| self.plane_rur(context, Some(a)))
    }

    /// The RUR for the form with one weight for each variable; fails with [`Error::NotSeparating`] if that does not
    /// separate. In the plane the first weight must be 1.
    pub fn rur_with_weights(&self, context: &Context, weights: &[i64]) -> Result<Rur> {
        context.call(|| match (weights, self.variables().count()) {
            (_, n) if weights.len() != n => {
                Err(Error::invalid(format!("a form needs {n} weights, not {}", weights.len())))
            }
            (&[1, a], _) => self.plane_rur(context, Some(a)),
            ([_, _], _) => Err(Error::invalid("in two variables a form is x + a*y, so its first weight must be 1")),
            _ => self.rur_by_basis(context, Some(weights)),
        })
    }

    fn plane_rur(&self, context: &Context, form: Option<i64>) -> Result<Rur> {
        require_method(context, "compute a RUR", &[Method::Rur, Method::LuckyPrime])?;
        match self.plane(context, "a RUR for the form x + a*y")? {
            Some(equations) => {
                Rur::of_plane(context, equations, parametrisation(context, equations, form)?, Vec::new())
            }
            None => Ok(Rur::of_nothing(self.variables(), form.unwrap_or(0))),
        }
    }

    fn rur_by_basis(&self, context: &Context, weights: Option<&[i64]>) -> Result<Rur> {
        require_method(context, "compute a RUR in other than two variables", &[Method::Rur])?;
        let set = self.solution_set(context)?;
        let representation = match weights {
            Some(weights) if weights != set.zeros.representation.form => set.zeros.under_form(context, weights)?,
            _ => Some(set.zeros.representation.clone()),
        };
        let representation = representation.ok_or_else(|| {
            Error::NotSeparating(format!(
                "the form with the weights {:?} does not separate the solutions",
                weights.unwrap_or(&[])
            ))
        })?;
        Rur::of_set(context, set, representation, Vec::new())
    }
}
