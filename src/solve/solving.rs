//! Solving a system by the context's method.

use super::method::{auto, grid, lur, mrur, rur, triangular};
use super::region::Region;
use super::solutions::{Solutions, retain};
use super::square::{Piece, split_common_factors};
use super::system::{System, require_method};
use crate::context::{Context, Method};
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

    pub(super) fn solve_within(&self, context: &Context, region: Option<&Region>) -> Result<Solutions> {
        use Method::{Grid, Lur, Mrur, Rur, Triangular};
        let n = self.variables().count();
        if let Some(sides) = region.map(|region| region.outer().len()).filter(|&sides| sides != n) {
            return Err(Error::invalid(format!("a box with {sides} sides for {n} variables")));
        }
        match n {
            2 => require_method(context, "solve", &[Rur, Triangular, Lur, Mrur, Grid])?,
            _ => require_method(context, "solve in other than two variables", &[Lur])?,
        }
        let inside = |found| match region {
            Some(region) => retain(found, |point| region.contains(context, point)),
            None => Ok(found),
        };
        let solve = |piece: &Piece| {
            let found = match context.method() {
                Rur => rur::solutions(context, &piece.equations, piece.equations.parametrisation(context)?),
                Triangular => triangular::solve(context, &piece.equations),
                Lur => lur::solve(context, &piece.equations).map(|found| found.solutions),
                Mrur => mrur::solve(context, &piece.equations),
                Grid => grid::solve(context, &piece.equations),
                Method::Auto | Method::LuckyPrime => auto::solve(context, &piece.equations, region.map(Region::outer)),
            };
            piece.select(context, inside(found?)?)
        };

        let (mut found, mut pieces) = (Vec::new(), 0);
        if n == 1 {
            for (root, order) in real_roots(context, &self.univariate(context)?)? {
                found.push(Solution {
                    point: Point::free(context, &[root], Some(self.variables()))?,
                    multiplicity: Some(order),
                });
            }
            found = inside(found)?;
        } else if n == 2 && self.polynomials().iter().filter(|poly| !poly.is_zero()).count() > 2 {
            for piece in split_common_factors(context, &self.nonzero())? {
                // A factor taken out of the equations takes its share of the multiplicity with it.
                found.extend(solve(&piece)?.into_iter().map(|solution| Solution { multiplicity: None, ..solution }));
                pieces += 1;
            }
        } else if let Some(piece) = self.square(context)? {
            found = solve(piece)?;
        }
        Solutions::new(context, self.variables(), found, pieces > 1)
    }
}
