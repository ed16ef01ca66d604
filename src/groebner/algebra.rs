//! The quotient by a basis of dimension 0, modulo the primes of the lanes: traces and characteristic polynomials.
//!
//! The trace of an element is the sum of its values at the solutions, with their multiplicities (Stickelberger). So
//! no step below branches on a value, and ideals that are not radical need no care.

use rug::Integer;

use super::digits::Digits;
use super::lanes::{Lanes, Pack, WIDTH};
use super::staircase::{Place, Rule, Staircase};
use crate::context::Context;
use crate::error::Result;
use crate::modular::{PolyRing, rank};

/// A linear function on the quotient, by its values at the standard monomials.
type Functional = Vec<Pack>;

/// What a functional's argument is multiplied by.
enum Factor {
    Variable(usize),
    /// By its products with the standard monomials.
    Form(Vec<Vec<Pack>>),
}

pub(super) struct Algebra<'a> {
    context: &'a Context,
    lanes: &'a Lanes,
    staircase: &'a Staircase,
    /// Of the border.
    normal_forms: Vec<Vec<Pack>>,
    trace: Functional,
    /// `-1 / k` for `k` from 1 to the dimension.
    negated_reciprocals: Vec<Pack>,
}

/// The index of the variable, if the form is one.
pub(super) fn as_variable(form: &[i64]) -> Option<usize> {
    form.iter().position(|&weight| weight == 1).filter(|_| form.iter().filter(|&&weight| weight != 0).count() == 1)
}

pub(super) fn variable_as_form(variables: usize, variable: usize) -> Vec<i64> {
    (0..variables).map(|j| i64::from(j == variable)).collect()
}

impl<'a> Algebra<'a> {
    pub fn new(context: &'a Context, lanes: &'a Lanes, staircase: &'a Staircase, basis: &[Vec<Pack>]) -> Result<Self> {
        let mut normal_forms: Vec<Vec<Pack>> = Vec::with_capacity(staircase.border.len());
        for monomial in &staircase.border {
            context.check()?;
            let mut form = vec![Pack::ZERO; monomial.length];
            match &monomial.rule {
                Rule::Lead { member, tail } => {
                    tail.iter().zip(&basis[*member][1..]).for_each(|(&i, value)| form[i] = value.negated());
                }
                Rule::Product { variable, factor } => {
                    let terms = staircase.products[*variable].iter().zip(&normal_forms[*factor]);
                    for (place, value) in terms.clone() {
                        if let Place::Standard(i) = place {
                            form[*i] = *value;
                        }
                    }
                    for (place, value) in terms {
                        if let Place::Border(i) = place {
                            lanes.add_multiple(&mut form, *value, &normal_forms[*i]);
                        }
                    }
                }
            }
            normal_forms.push(form);
        }
        let negated_reciprocals = negated_reciprocals(lanes, staircase.len());
        let mut algebra = Self { context, lanes, staircase, normal_forms, trace: Vec::new(), negated_reciprocals };
        algebra.trace = algebra.find_trace()?;
        Ok(algebra)
    }

    #[inline]
    fn value(&self, functional: &[Pack], place: Place) -> Pack {
        match place {
            Place::Standard(i) => functional[i],
            Place::Border(i) => self.lanes.dot(functional, &self.normal_forms[i]),
        }
    }

    /// Sets `result` to `v -> functional(factor * v)`.
    fn compose(&self, functional: &[Pack], factor: &Factor, result: &mut [Pack]) -> Result<()> {
        self.context.check()?;
        for (i, entry) in result.iter_mut().enumerate() {
            *entry = match factor {
                Factor::Variable(variable) => self.value(functional, self.staircase.products[*variable][i]),
                Factor::Form(multiples) => self.lanes.dot(functional, &multiples[i]),
            };
        }
        Ok(())
    }

    /// The trace of `v` is the sum over the standard monomials `b` of the coefficient of `b` in `b v`. Horner's rule
    /// along the tree of parents sums them with one product for each.
    fn find_trace(&self) -> Result<Functional> {
        let size = self.staircase.len();
        let (mut sums, mut share) = (vec![Pack::ZERO; size * size], vec![Pack::ZERO; size]);
        sums.iter_mut().step_by(size + 1).for_each(|own| *own = Pack::ONE);
        for (i, &(variable, parent)) in self.staircase.parents.iter().enumerate().rev() {
            self.compose(&sums[(i + 1) * size..][..size], &Factor::Variable(variable), &mut share)?;
            self.lanes.add_multiple(&mut sums[parent * size..], Pack::ONE, &share);
        }
        Ok(sums[..size].to_vec())
    }

    /// The normal form of a linear form times each standard monomial.
    fn multiples_of(&self, weights: &[Pack]) -> Result<Vec<Vec<Pack>>> {
        let mut rows = vec![Vec::new(); self.staircase.len()];
        for (products, &weight) in self.staircase.products.iter().zip(weights) {
            self.context.check()?;
            for (row, place) in rows.iter_mut().zip(products).filter(|_| !weight.is_zero()) {
                let (start, values) = match *place {
                    Place::Standard(i) => (i, &[Pack::ONE][..]),
                    Place::Border(i) => (0, &self.normal_forms[i][..]),
                };
                row.resize(row.len().max(start + values.len()), Pack::ZERO);
                self.lanes.add_multiple(&mut row[start..], weight, values);
            }
        }
        Ok(rows)
    }

    /// Falling coefficients, one polynomial after another: `c`, the product of `T - t` over the values `t` of the
    /// form at the solutions; then, for each of the first `variables`, the sum of `x c / (T - t)`.
    pub fn characteristic(&self, form: &[i64], variables: usize) -> Result<Vec<Pack>> {
        let weights: Vec<Integer> = form.iter().map(|&weight| weight.into()).collect();
        let factor = match as_variable(form) {
            Some(variable) => Factor::Variable(variable),
            None => Factor::Form(self.multiples_of(&Digits::new(&weights).residues(self.lanes))?),
        };
        self.characteristic_of(&factor, variables)
    }

    fn characteristic_of(&self, factor: &Factor, variables: usize) -> Result<Vec<Pack>> {
        let (size, lanes) = (self.staircase.len(), self.lanes);
        // The traces of t^(k+1), and of x t^k.
        let (mut sums, mut weighted) = (Vec::with_capacity(size), vec![Vec::new(); variables]);
        let (mut functional, mut next) = (self.trace.clone(), self.trace.clone());
        for _ in 0..size {
            for (traces, products) in weighted.iter_mut().zip(&self.staircase.products) {
                traces.push(self.value(&functional, products[0]));
            }
            self.compose(&functional, factor, &mut next)?;
            std::mem::swap(&mut functional, &mut next);
            sums.push(functional[0]);
        }
        // Newton's identities.
        let mut result = vec![Pack::ZERO; (variables + 1) * size + 1];
        let (product, numerators) = result.split_at_mut(size + 1);
        product[0] = Pack::ONE;
        for k in 0..size {
            self.context.check()?;
            let (coefficient, later) = (product[k], &mut product[k + 1..]);
            lanes.add_multiple(later, coefficient, &sums);
            later[0] = lanes.product(later[0], self.negated_reciprocals[k]);
            for (numerator, traces) in numerators.chunks_mut(size).zip(&weighted) {
                lanes.add_multiple(&mut numerator[k..], coefficient, traces);
            }
        }
        Ok(result)
    }

    /// The rank of the trace of products, since the prime exceeds every multiplicity (Hermite). Here and below, all
    /// lanes have the same prime.
    pub fn distinct_solutions(&self) -> Result<usize> {
        let mut rows = vec![self.trace.clone(); self.staircase.len()];
        for (i, &(variable, parent)) in self.staircase.parents.iter().enumerate() {
            let (known, later) = rows.split_at_mut(i + 1);
            self.compose(&known[parent], &Factor::Variable(variable), &mut later[0])?;
        }
        rank(self.ring(), rows.len(), rows.iter().map(|row| self.lane(row, 0)))
    }

    /// Of a coordinate at the solutions.
    pub fn distinct_values(&self, variable: usize) -> Result<usize> {
        self.distinct_roots(&self.characteristic_of(&Factor::Variable(variable), 0)?, 0)
    }

    /// The same for a form in each lane, whose weights are short.
    pub fn distinct_values_of_forms(&self, forms: &[Vec<i64>; WIDTH]) -> Result<Vec<usize>> {
        let weight = |j: usize| Pack(forms.each_ref().map(|form| form[j] as f64));
        let weights: Vec<Pack> = (0..self.staircase.products.len()).map(weight).collect();
        let falling = self.characteristic_of(&Factor::Form(self.multiples_of(&weights)?), 0)?;
        (0..WIDTH).map(|lane| self.distinct_roots(&falling, lane)).collect()
    }

    fn distinct_roots(&self, falling: &[Pack], lane: usize) -> Result<usize> {
        let mut poly = self.lane(falling, lane);
        poly.reverse();
        Ok(self.ring().square_free_part(&poly)?.len() - 1)
    }

    fn ring(&self) -> PolyRing<'a> {
        PolyRing::new(self.context, self.lanes.fields[0])
    }

    fn lane(&self, packs: &[Pack], lane: usize) -> Vec<f64> {
        packs.iter().map(|pack| self.lanes.fields[lane].reduce(pack.0[lane])).collect()
    }
}

/// With one inversion, that of the factorial.
fn negated_reciprocals(lanes: &Lanes, count: usize) -> Vec<Pack> {
    let mut values = vec![Pack::ONE];
    for k in 1..=count {
        values.push(lanes.product(values[k - 1], Pack::small(k as f64)));
    }
    let mut inverse = lanes.inverse(values[count]).negated();
    values.truncate(count);
    for (k, value) in values.iter_mut().enumerate().rev() {
        *value = lanes.product(*value, inverse);
        inverse = lanes.product(inverse, Pack::small((k + 1) as f64));
    }
    values
}
