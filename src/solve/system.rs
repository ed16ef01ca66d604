//! The caller's system, and the choice of method.

use std::sync::{Arc, OnceLock};

use super::solutions::retain;
use super::square::{Piece, split_common_factors, square_up};
use super::{Region, Solution, Solutions, auto, grid, lur, mrur, rur, triangular};
use crate::context::{Context, Method};
use crate::error::{Error, Result};
use crate::number::get_or_try_init;
use crate::point::Point;
use crate::poly::{BezierCurve, GcdDomain, Polynomial, UniPoly, Variables};
use crate::roots::real_roots;

/// Polynomial equations `f = 0` in the same variables. Cloning shares the system, and what is known about it.
#[derive(Clone)]
pub struct System(Arc<Inner>);

struct Inner {
    polynomials: Vec<Polynomial>,
    square: OnceLock<Option<Piece>>,
}

impl std::fmt::Debug for System {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("System").field(&self.0.polynomials).finish()
    }
}

/// Fails unless the context's method is the default or one of those that have a way to do `task`.
pub(super) fn require_method(context: &Context, task: &str, able: &[Method]) -> Result<()> {
    if context.method() == Method::Auto || able.contains(&context.method()) {
        return Ok(());
    }
    let names: String = able.iter().map(|method| format!(", {}", method.name())).collect();
    Err(Error::invalid(format!("the method {} does not {task}; choose from auto{names}", context.method().name())))
}

impl System {
    /// At least one polynomial, all in the same variables. No work is done yet.
    pub fn new(context: &Context, polynomials: &[Polynomial]) -> Result<Self> {
        context.call(|| {
            let first = polynomials.first().ok_or_else(|| Error::invalid("a system needs at least one polynomial"))?;
            polynomials.iter().try_for_each(|poly| first.variables().require_same(poly.variables()))?;
            Ok(Self(Arc::new(Inner { polynomials: polynomials.to_vec(), square: OnceLock::new() })))
        })
    }

    /// The system in (s, t) whose solutions in the unit square are the pairs with `first(s) = second(t)`.
    pub fn from_curves(context: &Context, first: &BezierCurve, second: &BezierCurve) -> Result<Self> {
        context.call(|| Self::new(context, &first.intersection_equations(context, second)?))
    }

    /// The variables, in the order of the coordinates.
    pub fn variables(&self) -> &Variables {
        self.0.polynomials[0].variables()
    }

    /// The polynomials, as given.
    pub fn polynomials(&self) -> &[Polynomial] {
        &self.0.polynomials
    }

    fn nonzero(&self) -> Vec<Polynomial> {
        self.polynomials().iter().filter(|poly| !poly.is_zero()).cloned().collect()
    }

    /// In two or more variables. `None` means no solutions.
    pub(super) fn square(&self, context: &Context) -> Result<Option<&Piece>> {
        let make = || match self.nonzero() {
            polys if polys.iter().any(|poly| poly.numerator().is_constant()) => Ok(None),
            polys => square_up(context, self.variables().count(), &polys),
        };
        get_or_try_init(&self.0.square, make).map(Option::as_ref)
    }

    /// The square system of a task that needs two variables.
    pub(super) fn plane(&self, context: &Context, task: &str) -> Result<Option<&Piece>> {
        match self.variables().count() {
            2 => self.square(context),
            count => Err(Error::invalid(format!("{task} needs two variables, not {count}"))),
        }
    }

    /// In one variable, the nonzero gcd of the equations.
    pub(super) fn univariate(&self, context: &Context) -> Result<UniPoly> {
        let mut dense = self.polynomials().iter().map(|poly| UniPoly::from_sparse(poly.numerator(), 0));
        let gcd = dense.try_fold(UniPoly::default(), |gcd, poly| gcd.gcd(context, &poly))?;
        if gcd.is_zero() { Err(Error::InfiniteSolutions) } else { Ok(gcd) }
    }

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
                Method::Auto | Method::LuckyPrime => auto::solve(context, &piece.equations, region),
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
