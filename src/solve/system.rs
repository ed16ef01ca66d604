//! The caller's system.

use std::sync::{Arc, OnceLock};

use super::square::square_up;
use crate::context::{Context, Method};
use crate::elimination::{Equations, SolutionSet};
use crate::error::{Error, Result};
use crate::groebner::Zeros;
use crate::number::get_or_try_init;
use crate::poly::{BezierCurve, GcdDomain, Polynomial, SparsePoly, UniPoly, Variables};

/// Polynomial equations `f = 0` in the same variables. Cloning shares the system, and what is known about it.
#[derive(Clone)]
pub struct System(Arc<Inner>);

struct Inner {
    polynomials: Vec<Polynomial>,
    square: OnceLock<Option<Arc<Equations>>>,
    solution_set: OnceLock<Arc<SolutionSet>>,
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
            Ok(Self(Arc::new(Inner {
                polynomials: polynomials.to_vec(),
                square: OnceLock::new(),
                solution_set: OnceLock::new(),
            })))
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

    pub(super) fn nonzero(&self) -> Vec<Polynomial> {
        self.polynomials().iter().filter(|poly| !poly.is_zero()).cloned().collect()
    }

    /// In two or more variables. `None` means no solutions.
    pub(super) fn square(&self, context: &Context) -> Result<Option<&Arc<Equations>>> {
        let make = || square_up(context, self.variables().count(), &self.nonzero());
        get_or_try_init(&self.0.square, make).map(Option::as_ref)
    }

    /// All complex solutions, by a Groebner basis.
    pub(super) fn solution_set(&self, context: &Context) -> Result<&Arc<SolutionSet>> {
        get_or_try_init(&self.0.solution_set, || {
            Ok(SolutionSet::new(self.variables(), Zeros::new(context, self.variables().count(), &self.numerators())?))
        })
    }

    /// Keeps solutions that were found on the way to something else.
    pub(super) fn remember(&self, zeros: Zeros) {
        self.0.solution_set.get_or_init(|| SolutionSet::new(self.variables(), zeros));
    }

    /// Those of the nonzero polynomials.
    pub(super) fn numerators(&self) -> Vec<SparsePoly> {
        self.nonzero().iter().map(|poly| poly.numerator().clone()).collect()
    }

    /// The square system of a task that needs two variables.
    pub(super) fn plane(&self, context: &Context, task: &str) -> Result<Option<&Arc<Equations>>> {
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
}
