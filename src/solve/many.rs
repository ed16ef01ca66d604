//! The default route beyond the plane: the filter where solutions are many, a Groebner basis where they are few.

use std::sync::Arc;

use super::method::auto;
use super::region::Region;
use super::solutions::{inside, select};
use super::system::System;
use crate::context::{Context, Method};
use crate::elimination::{Equations, is_quickly_finite};
use crate::error::Result;
use crate::groebner::Zeros;
use crate::point::Solution;

/// With up to this many complex solutions, the RUR costs little more than the proof that they are finitely many.
const FEW_SOLUTIONS: usize = 100;

/// The filter has no instance for more.
const MOST_FILTER_VARIABLES: usize = 6;

impl System {
    /// The real solutions in the region; separated, but not sorted.
    pub(super) fn solutions_beyond_plane(&self, context: &Context, region: Option<&Region>) -> Result<Vec<Solution>> {
        if context.method() == Method::Auto
            && let Some(equations) = self.finite_square_part(context)?
        {
            let found = auto::solve(context, &equations, region.map(Region::outer))?;
            return select(context, &equations, inside(context, found, region)?);
        }
        inside(context, Solution::all_of(context, self.solution_set(context)?)?, region)
    }

    /// Equations for the filter, proven finite; `None` if the exact route is the better one.
    fn finite_square_part(&self, context: &Context) -> Result<Option<Arc<Equations>>> {
        let (n, mut square) = (self.variables().count(), self.nonzero());
        square.sort_by_key(|poly| poly.total_degree());
        if square.len() < n || square[0].total_degree() == 0 {
            return Ok(None);
        }
        let surplus = square.split_off(n);
        let equations = Equations::unproven(square, surplus);
        let polys: Vec<_> = equations.polys().cloned().collect();
        let is_own = |j: usize| polys.iter().any(|poly| (0..n).all(|k| (poly.degree(k) > 0) == (k == j)));
        if (0..n).all(is_own) {
            return Ok(Some(equations));
        }
        let is_small = polys.iter().map(|poly| poly.total_degree() as f64).product::<f64>() <= FEW_SOLUTIONS as f64;
        if n > MOST_FILTER_VARIABLES || is_small && (n > 3 || equations.has_surplus()) {
            return Ok(None);
        }
        if is_quickly_finite(context, &polys)? {
            return Ok(Some(equations));
        }
        if equations.has_surplus() {
            return Ok(None);
        }
        match Zeros::at_most(context, n, &polys, FEW_SOLUTIONS)? {
            Some(zeros) => self.remember(zeros),
            None => return Ok(Some(equations)),
        }
        Ok(None)
    }
}
