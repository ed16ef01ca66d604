//! Intersection multiplicities for the methods that find their points without a separating form.

use std::sync::Arc;

use crate::context::Context;
use crate::elimination::Equations;
use crate::error::Result;
use crate::point::{Exact, Point, Solution};
use crate::roots::index_of_root;

/// The solutions with these descriptions. A multiplicity is 1 where the Jacobian is regular, and in any case the order
/// of `x + a y` under a separating form.
pub(super) fn with_multiplicities(
    context: &Context,
    equations: &Arc<Equations>,
    points: Vec<Exact>,
) -> Result<Vec<Solution>> {
    let (mut sheared, mut solutions) = (Vec::new(), Vec::new());
    for exact in points {
        let (point, mut multiplicity) = (Point::solution(context, equations, exact)?, 1);
        if !point.is_proven_simple(context, equations)? {
            let whole = equations.parametrisation(context)?;
            if sheared.is_empty() {
                sheared = whole.real_roots(context)?;
            }
            let value =
                |level: usize| Ok(point.form_value(context, whole.form, false, 48 << level.min(32))?.0.to_interval());
            multiplicity = sheared[index_of_root(context, &sheared, value)?].1;
        }
        solutions.push(Solution { point, multiplicity: Some(multiplicity) });
    }
    Ok(solutions)
}
