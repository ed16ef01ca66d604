//! Faugere's F4 modulo one prime, which leaves a trace for other primes to follow.

use super::digits::Digits;
use super::echelon::Echelon;
use super::matrix::{Matrix, Poly};
use super::monomials::{Monomial, Monomials, UNIT};
use super::pairs::{Member, Pairs};
use super::trace::{Record, Step, Trace};
use crate::context::Context;
use crate::error::Result;
use crate::modular::{Field, PolyRing};
use crate::poly::SparsePoly;

/// The reduced Groebner basis modulo one prime, by rising leads.
pub(super) struct Learned {
    pub field: Field,
    pub table: Monomials,
    pub basis: Vec<Poly>,
    pub trace: Trace,
    /// Whether the leading forms of the equations have no common zero, here and modulo each prime that can follow.
    pub avoids_infinity: bool,
}

impl Learned {
    pub fn leads(&self) -> impl Iterator<Item = Monomial> {
        self.basis.iter().map(|poly| poly.monomials[0])
    }
}

struct F4<'a> {
    ring: PolyRing<'a>,
    record: Record,
    table: Monomials,
    /// The equations, then every result of a reduction.
    polys: Vec<Poly>,
    /// The equations that wait for their degree.
    waiting: Vec<u32>,
    pairs: Pairs,
    steps: Vec<Step>,
    /// Estimated, of the steps so far and of their replay.
    bytes: f64,
}

/// For nonzero equations in `variables` variables.
pub(super) fn learn(
    context: &Context,
    variables: usize,
    equations: &[SparsePoly],
    field: Field,
    record: Record,
) -> Result<Learned> {
    let (ring, mut table) = (PolyRing::new(context, field), Monomials::new(variables));
    let (mut polys, mut coefficients) = (Vec::new(), Vec::new());
    for equation in equations {
        let mut terms = Vec::with_capacity(equation.len());
        for (exponents, coefficient) in equation.terms() {
            context.check()?;
            terms.push((table.of_exponents(exponents)?, coefficient));
        }
        terms.sort_by(|a, b| table.compare(b.0, a.0));
        let (monomials, own): (Vec<_>, Vec<_>) = terms.into_iter().unzip();
        polys.push(Poly { monomials, values: own.iter().map(|value| ring.element(value)).collect(), excess: 0 });
        coefficients.extend(own);
    }
    let waiting = (0..polys.len() as u32).collect();
    let mut f4 = F4 { ring, record, table, polys, waiting, pairs: Pairs::default(), steps: Vec::new(), bytes: 0.0 };
    while let Some(degree) = f4.least_degree() {
        context.report("a Groebner basis", f4.steps.len(), 0)?;
        f4.step(degree)?;
    }
    let outputs = f4.reduce_basis()?;

    let F4 { table, mut polys, steps, .. } = f4;
    let lengths: Vec<usize> = polys.iter().map(|poly| poly.monomials.len()).collect();
    let (trace, replayed) =
        Trace::new(context, Digits::new(coefficients), equations.len(), &lengths, steps, &outputs, record)?;
    // The leading form of a polynomial without excess is in the ideal of the equations' leading forms. An equation
    // is left out, since its first coefficient may vanish modulo the prime.
    let made = polys.iter().zip(replayed).skip(equations.len());
    let leads: Vec<_> =
        made.filter(|(poly, kept)| *kept && poly.excess == 0).map(|(poly, _)| poly.monomials[0]).collect();
    let avoids_infinity = (0..variables).all(|j| leads.iter().any(|&lead| table.is_power_of(lead, j)));
    let basis = outputs.iter().map(|&poly| std::mem::take(&mut polys[poly as usize])).collect();
    Ok(Learned { field, table, basis, trace, avoids_infinity })
}

impl F4<'_> {
    fn lead(&self, poly: u32) -> Monomial {
        self.polys[poly as usize].monomials[0]
    }

    fn least_degree(&self) -> Option<u32> {
        let (equations, pairs) = (self.waiting.iter().map(|&poly| self.lead(poly)), self.pairs.pending.iter());
        equations.chain(pairs.map(|pair| pair.lcm)).map(|monomial| self.table.degree(monomial)).min()
    }

    /// Reduces the pairs and the equations of this degree.
    fn step(&mut self, degree: u32) -> Result<()> {
        let (context, table) = (self.ring.context, &mut self.table);
        let mut halves = Vec::new();
        for pair in self.pairs.pending.extract_if(.., |pair| table.degree(pair.lcm) == degree) {
            halves.extend(pair.members.map(|member| (pair.lcm, member)));
        }
        halves.sort_by_key(|&(lcm, member)| (lcm, self.polys[member.poly as usize].monomials.len(), member.poly));
        halves.dedup_by_key(|(lcm, member)| (*lcm, member.poly));

        let (mut matrix, mut sources) = (Matrix::new(self.bytes), Vec::new());
        for (lcm, member) in halves {
            let multiplier = table.quotient(lcm, member.lead);
            let row = matrix.add_row(context, table, &self.polys, member.poly, multiplier)?;
            if !matrix.offer_pivot(row) {
                sources.push(row);
            }
        }
        let is_due = |poly: &mut u32| table.degree(self.polys[*poly as usize].monomials[0]) == degree;
        for poly in self.waiting.extract_if(.., is_due).collect::<Vec<_>>() {
            sources.push(matrix.add_row(context, table, &self.polys, poly, UNIT)?);
        }
        matrix.close(context, table, &self.polys, &self.pairs.members)?;

        let mut echelon = Echelon::new(self.ring, table, &mut self.polys, matrix);
        let pivots = echelon.find_pivots(sources, self.record == Record::Everything)?;
        let found = echelon.reduce_tails(pivots)?;
        let step = echelon.into_step();
        self.keep(step);
        for poly in found {
            context.check()?;
            let lead = self.lead(poly);
            self.pairs.insert(&mut self.table, Member { poly, lead })?;
            if lead == UNIT {
                self.pairs.pending.clear();
                self.waiting.clear();
            }
        }
        Ok(())
    }

    fn keep(&mut self, step: Step) {
        self.bytes += step.bytes() as f64;
        self.steps.push(step);
    }

    /// The members with their tails reduced, by rising leads.
    fn reduce_basis(&mut self) -> Result<Vec<u32>> {
        let (context, mut matrix, mut rows) = (self.ring.context, Matrix::new(self.bytes), Vec::new());
        for member in &self.pairs.members {
            let row = matrix.add_row(context, &mut self.table, &self.polys, member.poly, UNIT)?;
            matrix.offer_pivot(row);
            rows.push(row);
        }
        matrix.close(context, &mut self.table, &self.polys, &self.pairs.members)?;
        let mut echelon = Echelon::new(self.ring, &self.table, &mut self.polys, matrix);
        let mut basis = echelon.reduce_tails(rows)?;
        let step = echelon.into_step();
        self.keep(step);
        basis.reverse();
        Ok(basis)
    }
}
