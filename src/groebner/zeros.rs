//! All complex solutions of a system, and what else can be asked of them.

use std::sync::OnceLock;

use super::algebra::{as_variable, variable_as_form};
use super::f4::learn;
use super::proof::{Proven, prove, substitution_cost};
use super::quotient::{Characteristic, Quotient, Request};
use super::representation::Representation;
use super::staircase::dimension;
use super::trace::Record;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::modular::Primes;
use crate::number::get_or_try_init;
use crate::poly::{GcdDomain, SparsePoly, UniPoly};

/// The finitely many solutions of a system. A multiplicity is the length of the local ring.
pub(crate) struct Zeros {
    pub representation: Representation,
    /// They span the system's ideal.
    pub equations: Vec<SparsePoly>,
    /// `None` without solutions.
    quotient: Option<Quotient>,
    eliminants: Vec<OnceLock<UniPoly>>,
    /// At the first few eliminants.
    guesses: Vec<UniPoly>,
}

impl Zeros {
    /// Of any equations in at least one variable. Fails with `InfiniteSolutions` exactly if there are so many.
    pub fn new(context: &Context, variables: usize, equations: &[SparsePoly]) -> Result<Self> {
        Self::at_most(context, variables, equations, usize::MAX)?.ok_or_else(|| Error::internal("solutions were lost"))
    }

    /// The same, but with more than about `most` solutions it proves only that they are finitely many.
    pub fn at_most(context: &Context, variables: usize, equations: &[SparsePoly], most: usize) -> Result<Option<Self>> {
        let Some(proven) = prove(context, variables, equations, most)? else { return Ok(None) };
        let Proven { representation, equations, quotient, eliminants: mut guesses, eliminants_are_proven } = proven;
        let mut eliminants = Vec::new();
        if eliminants_are_proven {
            eliminants.extend(guesses.drain(..).map(OnceLock::from));
        }
        eliminants.resize_with(variables, OnceLock::new);
        Ok(Some(Self { representation, equations, quotient, eliminants, guesses }))
    }

    /// `None` if there are infinitely many.
    pub fn if_finite(context: &Context, variables: usize, equations: &[SparsePoly]) -> Result<Option<Self>> {
        match Self::new(context, variables, equations) {
            Err(Error::InfiniteSolutions) => Ok(None),
            outcome => outcome.map(Some),
        }
    }

    pub fn variables(&self) -> usize {
        self.eliminants.len()
    }

    /// The number of solutions is proven, so any quotient of that size gives the right answer if it gives one.
    fn lift(&self, context: &Context, quotient: &Quotient, request: Request) -> Result<Characteristic> {
        let (requests, mut primes) = ([request], Primes::default());
        let mut lifted = quotient.lift(context, &requests, None)?;
        loop {
            if let Some(characteristic) = lifted.take().and_then(|mut lifted| lifted.answers.pop()) {
                return Ok(characteristic);
            }
            let learned = learn(context, self.variables(), &self.equations, primes.take_one(), Record::Members)?;
            if dimension(context, &learned)? == Some(0) {
                let (other, _) = Quotient::new(context, learned, quotient.height)?;
                if other.len() == quotient.len() {
                    lifted = other.lift(context, &requests, None)?;
                }
            }
        }
    }

    /// A square-free, primitive polynomial that this coordinate of every solution is a root of.
    pub fn eliminant(&self, context: &Context, variable: usize) -> Result<&UniPoly> {
        get_or_try_init(&self.eliminants[variable], || {
            let Some(quotient) = &self.quotient else { return Ok(UniPoly::constant(1)) };
            if as_variable(&self.representation.form) == Some(variable) {
                return self.representation.square_free_product(context);
            }
            if let Some(guess) = self.guesses.get(variable) {
                let row = |i: u32| (0..=variable).map(|j| if j == variable { i } else { 0 }).collect::<Vec<_>>();
                let terms = (0..).zip(guess.coefficients()).map(|(i, value)| (row(i), value.clone()));
                let equation = [SparsePoly::from_terms(variable + 1, terms)];
                let bits = self.representation.denominator.max_bits() as f64;
                if substitution_cost(&equation, quotient.len()) * bits < quotient.lift_nanoseconds()
                    && self.representation.solves(context, &equation)?
                {
                    return Ok(guess.clone());
                }
            }
            let request = (variable_as_form(self.variables(), variable), 0);
            self.lift(context, quotient, request)?.product.square_free_part(context)?.primitive(context)
        })
    }

    /// Whether `eliminant` has next to nothing to do.
    pub fn has_eliminant(&self, variable: usize) -> bool {
        self.eliminants[variable].get().is_some()
    }

    /// The same solutions under another form; `None` if it does not separate them.
    pub fn under_form(&self, context: &Context, form: &[i64]) -> Result<Option<Representation>> {
        let Some(quotient) = &self.quotient else { return Ok(Some(Representation::empty(form.to_vec()))) };
        let characteristic = self.lift(context, quotient, (form.to_vec(), self.variables()))?;
        let other = Representation::new(context, form.to_vec(), characteristic)?;
        Ok(other.filter(|other| other.distinct_count() == self.representation.distinct_count()))
    }
}

/// Whether nonzero equations have infinitely many solutions modulo one prime. This proves nothing, and guides a choice.
pub(crate) fn look_infinite(context: &Context, variables: usize, equations: &[SparsePoly]) -> Result<bool> {
    let learned = learn(context, variables, equations, Primes::default().take_one(), Record::Members)?;
    Ok(dimension(context, &learned)? > Some(0))
}
