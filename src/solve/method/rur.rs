//! Solving through a separating form.

use std::sync::Arc;

use crate::context::Context;
use crate::elimination::{Equations, Parametrisation};
use crate::error::Result;
use crate::point::{Exact, Point, Solution};
use crate::roots::roots_of_square_free;

/// The real solutions in the box `within`, and perhaps others. Each real root of a branch is one real solution,
/// because the conjugate of that solution has the same root. `change` maps the parametrisation's coordinates, in
/// which the box is given, to those of the equations.
pub(super) fn solutions_within(
    context: &Context,
    equations: &Arc<Equations>,
    parametrisation: &Parametrisation,
    within: Option<[[f64; 2]; 2]>,
    change: fn(Exact) -> Exact,
) -> Result<Vec<Solution>> {
    let (form, mut solutions) = (parametrisation.form, Vec::new());
    let [least, most] = match within {
        Some([x, _]) if form == 0 => x,
        Some([x, y]) if (1..1 << 53).contains(&form) => {
            [(x[0] + (form as f64 * y[0]).next_down()).next_down(), (x[1] + (form as f64 * y[1]).next_up()).next_up()]
        }
        _ => [f64::NEG_INFINITY, f64::INFINITY],
    };
    for branch in &parametrisation.branches {
        let mut roots = roots_of_square_free(context, Arc::clone(&branch.factor))?;
        roots.retain(|t| !matches!(t.doubles(), [lower, upper] if upper < least || most < lower));
        let multiplicity = (!parametrisation.is_radical_part()).then_some(branch.multiplicity);
        let lift = |context: &Context, i: usize| {
            let exact = change(Exact::on_branch(branch, form, roots[i].clone()));
            Ok(Solution { point: Point::solution(context, equations, exact)?, multiplicity })
        };
        solutions.extend(context.map(
            "lifting real solutions",
            roots.len(),
            2000.0 * branch.factor.len() as f64,
            lift,
        )?);
    }
    Ok(solutions)
}

pub(crate) fn solutions(
    context: &Context,
    equations: &Arc<Equations>,
    parametrisation: &Parametrisation,
) -> Result<Vec<Solution>> {
    solutions_within(context, equations, parametrisation, None, |exact| exact)
}
