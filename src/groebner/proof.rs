//! Finding the solutions of a system, with the proof that each is one and that none is missing.

use super::algebra::variable_as_form;
use super::basis::Basis;
use super::bounds::Bounds;
use super::f4::{Learned, learn};
use super::lanes::Pack;
use super::quotient::{Lifted, OtherProof, Quotient, Request};
use super::representation::Representation;
use super::staircase::{dimension, has_more_than};
use super::trace::Record;
use crate::context::{Context, Limit};
use crate::error::{Error, Result};
use crate::modular::{Field, PRIME_BITS, Primes};
use crate::poly::{GcdDomain, SparsePoly, UniPoly};

/// A bound of more bits takes thousands of replays. It then comes of high degrees or many variables with few solutions,
/// and the basis over the rationals, whose proof needs no bound, is as a rule the shorter way.
const MOST_BITS_BY_PRIMES: f64 = 1e6;

pub(super) struct Proven {
    pub representation: Representation,
    /// They span the system's ideal, unless it has no solution.
    pub equations: Vec<SparsePoly>,
    /// `None` without solutions.
    pub quotient: Option<Quotient>,
    /// Those of the first few coordinates, which came on the way.
    pub eliminants: Vec<UniPoly>,
    /// If not, they are likely, and no more.
    pub eliminants_are_proven: bool,
}

/// Nonzero, primitive equations on the way to their zeros.
struct Problem<'a> {
    context: &'a Context,
    variables: usize,
    equations: Vec<SparsePoly>,
    height: f64,
    /// Grows, so that a fraction which is short by chance does not come back for ever.
    margin: f64,
    /// If the equations have been replaced by their proven basis.
    basis: Option<Basis>,
}

enum Attempt {
    Solved(Box<Proven>),
    Many,
    /// The prime was unlucky, or the equations have been replaced.
    Again,
}

/// `None` if the solutions are finitely many, but more than about `most`.
pub(super) fn prove(
    context: &Context,
    variables: usize,
    equations: &[SparsePoly],
    most: usize,
) -> Result<Option<Proven>> {
    let nonzero = equations.iter().filter(|poly| !poly.is_zero());
    let equations: Vec<SparsePoly> = nonzero.map(|poly| poly.clone().primitive()).collect();
    refuse_if_dense_and_large(context, variables, &equations)?;
    let mut problem = Problem { context, variables, equations, height: f64::INFINITY, margin: 0.0, basis: None };
    // Only finitely many primes are unlucky.
    let mut primes = Primes::default();
    loop {
        match problem.attempt(primes.take_one(), most)? {
            Attempt::Solved(proven) => return Ok(Some(*proven)),
            Attempt::Many => return Ok(None),
            Attempt::Again => {}
        }
    }
}

/// Equations that each have the pure power of their degree in every variable have Bezout's number of solutions as
/// a rule, and F4 would run for long before its own matrices passed the limit.
fn refuse_if_dense_and_large(context: &Context, variables: usize, equations: &[SparsePoly]) -> Result<()> {
    let is_dense = |poly: &SparsePoly| (0..variables).all(|j| poly.degree(j) == poly.total_degree());
    if equations.len() != variables || !equations.iter().all(is_dense) {
        return Ok(());
    }
    let bezout: f64 = equations.iter().map(|poly| poly.total_degree() as f64).product();
    context.require(Limit::MemoryBytes, bezout * bezout * size_of::<Pack>() as f64)
}

impl Problem<'_> {
    fn attempt(&mut self, field: Field, most: usize) -> Result<Attempt> {
        let Self { context, variables, .. } = *self;
        let none = || {
            Attempt::Solved(Box::new(Proven {
                representation: Representation::empty(variable_as_form(variables, 0)),
                equations: Vec::new(),
                quotient: None,
                eliminants: Vec::new(),
                eliminants_are_proven: true,
            }))
        };
        if self.equations.iter().any(SparsePoly::is_constant) {
            return Ok(none());
        }
        let bounds = Bounds::new(variables, &self.equations);
        self.height = self.height.min(bounds.height());
        let learned = learn(context, variables, &self.equations, field, Record::Members)?;
        let dimension = dimension(context, &learned)?;
        let bits = dimension.filter(|&own| own > 0).map_or(self.height, |own| bounds.false_solutions(own));
        match &self.basis {
            Some(basis) if !(basis.has_leads_of(&learned) && learned.avoids_infinity) => return Ok(Attempt::Again),
            None if bits > MOST_BITS_BY_PRIMES && !learned.avoids_infinity => return self.replace_by_basis(),
            _ => {}
        }
        Ok(match dimension {
            None if learned.trace.confirm(context, self.height)? => none(),
            None => Attempt::Again,
            Some(0) if has_more_than(context, &learned, most)? => {
                let is_finite = learned.avoids_infinity || learned.trace.confirm(context, self.height)?;
                if is_finite { Attempt::Many } else { Attempt::Again }
            }
            Some(0) => self.finite(learned)?,
            Some(_) => {
                let full = || learn(context, variables, &self.equations, field, Record::Everything);
                if bits == 0.0 || full()?.trace.confirm(context, bits)? {
                    return Err(Error::InfiniteSolutions);
                }
                Attempt::Again
            }
        })
    }

    /// The next attempt starts from the proven basis, which tells the number of solutions.
    fn replace_by_basis(&mut self) -> Result<Attempt> {
        let basis = Basis::new(self.context, self.variables, &self.equations)?;
        if !basis.is_finite() {
            return Err(Error::InfiniteSolutions);
        }
        self.equations = basis.polys();
        self.basis = Some(basis);
        Ok(Attempt::Again)
    }

    /// The first prime has D solutions, and the lift shows that the system has at most D. It has at least D
    /// - if it is square, since then every solution modulo a prime lifts with its multiplicity;
    /// - if its basis over the rationals says so;
    /// - or if D distinct points satisfy it.
    fn finite(&mut self, learned: Learned) -> Result<Attempt> {
        let Self { context, variables, .. } = *self;
        let is_counted = self.equations.len() == variables || self.basis.is_some();
        let (quotient, survey) = Quotient::new(context, learned, self.height)?;
        let is_radical = survey.distinct == quotient.len();
        if !is_counted && !is_radical {
            return self.replace_by_basis();
        }

        let coordinates = (0..survey.values.len()).map(|j| (variable_as_form(variables, j), 0));
        let requests: Vec<Request> = coordinates.chain([(survey.form.clone(), variables)]).collect();
        self.margin += PRIME_BITS;
        let cost = if is_counted { substitution_cost(&self.equations, quotient.len()) } else { 0.0 };
        let substitution = is_radical.then_some(OtherProof { nanoseconds_per_bit: cost, margin: self.margin });
        let Some(Lifted { mut answers, is_proven }) = quotient.lift(context, &requests, substitution)? else {
            return Ok(Attempt::Again);
        };
        let whole = answers.swap_remove(requests.len() - 1);
        let representation = Representation::new(context, survey.form, whole)?;
        let Some(representation) = representation.filter(|own| own.distinct_count() == survey.distinct) else {
            return Ok(Attempt::Again);
        };
        if !is_proven && !quotient.bounds_solutions(context)?
            || !(is_proven && is_counted || representation.solves(context, &self.equations)?)
        {
            return Ok(Attempt::Again);
        }

        // A form with D values separates. With multiple solutions: the first prime keeps all solutions finite, and if
        // it keeps the values of each coordinate apart it keeps the solutions apart, so its count of them is right.
        let mut eliminants = Vec::new();
        for (coordinate, values) in answers.iter().zip(survey.values) {
            let eliminant = coordinate.product.square_free_part(context)?.primitive(context)?;
            if eliminant.degree() != values {
                return Ok(Attempt::Again);
            }
            eliminants.push(eliminant);
        }
        let equations = std::mem::take(&mut self.equations);
        Ok(Attempt::Solved(Box::new(Proven {
            representation,
            equations,
            quotient: Some(quotient),
            eliminants,
            eliminants_are_proven: is_proven,
        })))
    }
}

/// In nanoseconds for each bit of the RUR: about one product for each term, of polynomials whose degree and bits have
/// both grown with the equation's degree.
pub(super) fn substitution_cost(equations: &[SparsePoly], solutions: usize) -> f64 {
    const NANOSECONDS_PER_BIT_OF_PRODUCT: f64 = 0.4;
    let size = |poly: &SparsePoly| poly.len() as f64 * (poly.total_degree() as f64).powi(2) * solutions as f64;
    NANOSECONDS_PER_BIT_OF_PRODUCT * equations.iter().map(size).sum::<f64>()
}
