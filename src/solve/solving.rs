//! Solving a system by the context's method.

use std::sync::Arc;

use super::method::{auto, grid, lur, mrur, rur, triangular};
use super::region::Region;
use super::solutions::{Solutions, inside, select};
use super::system::{System, require_method};
use crate::context::{Context, Method};
use crate::elimination::Equations;
use crate::error::{Error, Result};
use crate::point::{Point, Solution};
use crate::poly::Polynomial;
use crate::roots::real_roots;

impl System {
    /// Every real solution. Fails with [`Error::InfiniteSolutions`] unless the complex solutions are finitely many.
    pub fn solve(&self, context: &Context) -> Result<Solutions> {
        context.call(|| self.solve_within(context, None))
    }

    /// The real solutions in a closed box. The system must be finite all the same.
    pub fn solve_in(&self, context: &Context, region: &Region) -> Result<Solutions> {
        context.call(|| self.solve_within(context, Some(region)))
    }

    /// Solves many systems on the context's threads, each with its own outcome. Only a cancellation or the time
    /// limit fails the whole call.
    pub fn solve_batch(context: &Context, systems: &[Self], region: Option<&Region>) -> Result<Vec<Result<Solutions>>> {
        let terms: usize = systems.iter().flat_map(Self::polynomials).map(Polynomial::term_count).sum();
        let nanoseconds = 1000.0 * terms as f64 / systems.len().max(1) as f64;
        context.call(|| {
            context.map("solving a batch", systems.len(), nanoseconds, |context, i| {
                match systems[i].solve_within(context, region) {
                    Err(stop @ (Error::Cancelled | Error::TimedOut)) => Err(stop),
                    outcome => Ok(outcome),
                }
            })
        })
    }

    pub(super) fn require_solvable(&self, context: &Context, region: Option<&Region>) -> Result<()> {
        use Method::{Grid, Lur, Mrur, Rur, Triangular};
        let n = self.variables().count();
        if let Some(sides) = region.map(|region| region.outer().len()).filter(|&sides| sides != n) {
            return Err(Error::invalid(format!("a box with {sides} sides for {n} variables")));
        }
        match n {
            2 => require_method(context, "solve", &[Rur, Triangular, Lur, Mrur, Grid]),
            1 => require_method(context, "solve in one variable", &[Lur]),
            _ => require_method(context, "solve in more than two variables", &[Rur, Lur]),
        }
    }

    pub(super) fn solve_within(&self, context: &Context, region: Option<&Region>) -> Result<Solutions> {
        self.require_solvable(context, region)?;
        let mut found = Vec::new();
        if self.variables().count() == 1 {
            for (root, order) in real_roots(context, &self.univariate(context)?)? {
                let point = Point::free(context, &[root], Some(self.variables()))?;
                found.push(Solution { point, multiplicity: Some(order) });
            }
            found = inside(context, found, region)?;
        } else if self.variables().count() > 2 && context.method() != Method::Lur {
            found = self.solutions_beyond_plane(context, region)?;
        } else if let Some(equations) = self.square(context)? {
            found = solutions_of(context, equations, region)?;
        }
        Solutions::sorted(context, self.variables(), found)
    }
}

/// The real solutions in the region, surplus included, by the context's method; separated, but not sorted.
pub(super) fn solutions_of(
    context: &Context,
    equations: &Arc<Equations>,
    region: Option<&Region>,
) -> Result<Vec<Solution>> {
    let found = match context.method() {
        Method::Rur => rur::solutions(context, equations, equations.selected(context, false)?),
        Method::Triangular => triangular::solve(context, equations),
        Method::Lur => lur::solve(context, equations).map(|found| found.solutions),
        Method::Mrur => mrur::solve(context, equations),
        Method::Grid => grid::solve(context, equations),
        Method::Auto | Method::LuckyPrime => auto::solve(context, equations, region.map(Region::outer)),
    };
    select(context, equations, inside(context, found?, region)?)
}
