//! The Groebner basis over the rationals, of an ideal of any dimension.
//!
//! Let J be spanned by the homogenised equations, and let G be lifted from its basis modulo a prime. If G is a
//! Groebner basis and reduces the equations to zero, J lies in the ideal of G. But G has the leads of J modulo the
//! prime, and a rank can only fall there, so in each degree J is at least as large: the two are equal (Arnold).

use rug::Integer;

use super::f4::{Learned, learn};
use super::images::Images;
use super::lanes::Lanes;
use super::matrix::Poly;
use super::monomials::{Monomial, Monomials};
use super::pairs::{Member, Pairs};
use super::trace::Record;
use crate::context::Context;
use crate::error::Result;
use crate::modular::{PRIME_BITS, Primes};
use crate::number::bit_length;
use crate::poly::SparsePoly;

/// Nonzero coefficients, by falling monomials.
type Terms = Vec<(Monomial, Integer)>;

/// Polynomials to divide by, by rising leads.
pub(crate) struct Basis {
    table: Monomials,
    members: Vec<Terms>,
}

impl Basis {
    /// The reduced Groebner basis of nonzero equations.
    pub fn new(context: &Context, variables: usize, equations: &[SparsePoly]) -> Result<Self> {
        let forms: Vec<SparsePoly> = equations.iter().map(homogenised).collect();
        let (mut primes, mut margin) = (Primes::default(), 0.0);
        loop {
            let Learned { table, basis, trace, .. } =
                learn(context, variables + 1, &forms, primes.take_one(), Record::Members)?;
            // Growing, so that a fraction which is short by chance does not come back for ever.
            margin += PRIME_BITS;
            let images = Images::new(context, trace.products as f64, |context: &Context, lanes: &Lanes| {
                trace.replay(context, lanes)
            });
            let Some(lists) = images.lift(|_| margin, f64::INFINITY)? else { continue };
            let terms = |(poly, list): (&Poly, Vec<Integer>)| {
                poly.monomials.iter().copied().zip(list).filter(|(_, value)| !value.is_zero()).collect()
            };
            let mut lifted = Self { table, members: basis.iter().zip(lists).map(terms).collect() };
            if lifted.contains_all(context, &forms)? && lifted.is_groebner(context)? {
                return lifted.dehomogenised(context);
            }
        }
    }

    fn contains_all(&mut self, context: &Context, polys: &[SparsePoly]) -> Result<bool> {
        for poly in polys {
            if !self.remainder(context, poly)?.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn is_groebner(&mut self, context: &Context) -> Result<bool> {
        let mut pairs = Pairs::default();
        for (poly, terms) in (0..).zip(&self.members) {
            context.check()?;
            pairs.insert(&mut self.table, Member { poly, lead: terms[0].0 })?;
        }
        for (i, pair) in pairs.pending.iter().enumerate() {
            context.report("checking a Groebner basis", i, pairs.pending.len())?;
            let [first, second] = pair.members;
            let multiplier = self.table.quotient(pair.lcm, first.lead);
            let mut terms = self.members[first.poly as usize].clone();
            terms.iter_mut().for_each(|(monomial, _)| *monomial = self.table.product(*monomial, multiplier));
            let difference = self.cancel(context, terms, 0, second.poly as usize)?;
            if !self.reduce(context, difference)?.is_empty() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// In this order, setting the last variable to 1 takes leads to leads and a Groebner basis to one.
    fn dehomogenised(&self, context: &Context) -> Result<Self> {
        let variables = self.table.variables() - 1;
        let (mut affine, mut all) = (Self { table: Monomials::new(variables), members: Vec::new() }, Vec::new());
        for member in &self.members {
            let mut terms = member.clone();
            for (monomial, _) in &mut terms {
                *monomial = affine.table.of_exponents(&self.table.exponents(*monomial)[..variables])?;
            }
            all.push(terms);
        }
        all.sort_by(|a, b| affine.table.compare(a[0].0, b[0].0));
        for terms in all {
            if affine.divisor_of(terms[0].0).is_none() {
                let reduced = affine.reduce(context, terms)?;
                affine.members.push(reduced);
            }
        }
        Ok(affine)
    }

    fn divisor_of(&self, monomial: Monomial) -> Option<usize> {
        self.members.iter().position(|member| self.table.divides(member[0].0, monomial))
    }

    /// A multiple of `terms`, less the multiple of a member that cancels the term at `index`.
    fn cancel(&mut self, context: &Context, terms: Terms, index: usize, member: usize) -> Result<Terms> {
        let (table, member) = (&mut self.table, &self.members[member]);
        let ((monomial, value), (lead, leading)) = (&terms[index], &member[0]);
        context
            .reserve_integers((terms.len() + member.len()) as f64, (bit_length(value) + bit_length(leading)) as f64)?;
        let (multiplier, common) = (table.quotient(*monomial, *lead), Integer::from(value.gcd_ref(leading)));
        let (scale, factor) =
            (Integer::from(leading.div_exact_ref(&common)), -Integer::from(value.div_exact_ref(&common)));
        let mut result = Vec::with_capacity(terms.len() + member.len());
        let scaled =
            |(monomial, value): (Monomial, Integer)| (monomial, if scale == 1 { value } else { value * &scale });
        let mut own = terms.into_iter().map(scaled).peekable();
        for (term, coefficient) in member {
            context.check()?;
            let product = table.product(*term, multiplier);
            while let Some(larger) = own.next_if(|(monomial, _)| table.compare(*monomial, product).is_gt()) {
                result.push(larger);
            }
            let mut sum =
                own.next_if(|(monomial, _)| *monomial == product).map_or_else(Integer::new, |(_, value)| value);
            sum += &factor * coefficient;
            if !sum.is_zero() {
                result.push((product, sum));
            }
        }
        result.extend(own);
        Ok(result)
    }

    /// The remainder, made primitive.
    fn reduce(&mut self, context: &Context, mut terms: Terms) -> Result<Terms> {
        let mut index = 0;
        while let Some(&(monomial, _)) = terms.get(index) {
            match self.divisor_of(monomial) {
                Some(member) => terms = self.cancel(context, terms, index, member)?,
                None => index += 1,
            }
        }
        let content = terms.iter().fold(Integer::new(), |content, (_, value)| content.gcd(value));
        terms.iter_mut().for_each(|(_, value)| value.div_exact_mut(&content));
        Ok(terms)
    }

    fn to_sparse(&self, terms: &Terms) -> SparsePoly {
        let term = |(monomial, value): &(Monomial, Integer)| (self.table.exponents(*monomial), value.clone());
        SparsePoly::from_terms(self.table.variables(), terms.iter().map(term))
    }

    /// The normal form, up to a constant factor: zero exactly for the members of the ideal.
    pub fn remainder(&mut self, context: &Context, poly: &SparsePoly) -> Result<SparsePoly> {
        let mut terms = Terms::with_capacity(poly.len());
        for (exponents, value) in poly.terms() {
            terms.push((self.table.of_exponents(exponents)?, value.clone()));
        }
        terms.sort_by(|a, b| self.table.compare(b.0, a.0));
        let remainder = self.reduce(context, terms)?;
        Ok(self.to_sparse(&remainder))
    }

    /// Whether the ideal has finitely many zeros.
    pub fn is_finite(&self) -> bool {
        let has_power = |j: usize| self.members.iter().any(|terms| self.table.is_power_of(terms[0].0, j));
        (0..self.table.variables()).all(has_power)
    }

    pub fn polys(&self) -> Vec<SparsePoly> {
        self.members.iter().map(|terms| self.to_sparse(terms)).collect()
    }

    /// Whether the basis modulo a prime has the same leads.
    pub(super) fn has_leads_of(&self, learned: &Learned) -> bool {
        let own = self.members.iter().map(|terms| self.table.exponents(terms[0].0));
        own.eq(learned.leads().map(|lead| learned.table.exponents(lead)))
    }
}

fn homogenised(poly: &SparsePoly) -> SparsePoly {
    let degree = poly.total_degree() as u32;
    let term = |(row, value): (&[u32], &Integer)| ([row, &[degree - row.iter().sum::<u32>()]].concat(), value.clone());
    SparsePoly::from_terms(poly.variables() + 1, poly.terms().map(term))
}
