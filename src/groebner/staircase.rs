//! The monomials that no lead of a basis divides, and how multiplying by a variable moves them.

use std::collections::{BTreeMap, BTreeSet};

use super::f4::Learned;
use super::lanes::Pack;
use super::monomials::{Monomial, Monomials, UNIT};
use crate::context::{Context, Limit};
use crate::error::Result;

/// A monomial by its index in the staircase or in the border.
#[derive(Clone, Copy)]
pub(super) enum Place {
    Standard(usize),
    Border(usize),
}

/// How to find the normal form of a monomial of the border.
pub(super) enum Rule {
    /// It leads this member of the basis, whose other terms are these standard monomials.
    Lead { member: usize, tail: Vec<usize> },
    /// It is a variable times an earlier monomial of the border.
    Product { variable: usize, factor: usize },
}

pub(super) struct BorderMonomial {
    pub rule: Rule,
    /// The number of smaller standard monomials, which are all that its normal form can hold.
    pub length: usize,
}

/// Both the standard monomials and the border rise, so the monomial 1 is the first standard one.
pub(super) struct Staircase {
    /// By variable, then by standard monomial.
    pub products: Vec<Vec<Place>>,
    pub border: Vec<BorderMonomial>,
    /// For each standard monomial but 1, a variable and the standard monomial whose product it is.
    pub parents: Vec<(usize, usize)>,
}

impl Staircase {
    /// For a basis of dimension 0.
    pub fn new(context: &Context, learned: &Learned) -> Result<Self> {
        let (mut table, leads) = (learned.table.clone(), learned.leads().collect::<Vec<_>>());
        let n = table.variables();
        let variables = (0..n).map(|j| table.variable(j)).collect::<Result<Vec<_>>>()?;
        let most = (context.limit(Limit::MemoryBytes) as f64 / size_of::<Pack>() as f64).sqrt() as usize;
        let [mut standard, mut border] = standard_and_border(context, &mut table, &leads, most)?;
        let entries = standard.len() as f64 * (standard.len() + border.len()) as f64;
        context.require(Limit::MemoryBytes, entries * size_of::<Pack>() as f64)?;
        let mut places = BTreeMap::new();
        standard.sort_by(|&a, &b| table.compare(a, b));
        border.sort_by(|&a, &b| table.compare(a, b));
        places.extend(standard.iter().enumerate().map(|(i, &monomial)| (monomial, Place::Standard(i))));
        places.extend(border.iter().enumerate().map(|(i, &monomial)| (monomial, Place::Border(i))));

        // Each variable that divides the monomial, with the quotient. The last comes first: its products leave the
        // staircase least often.
        let mut divisions = |monomial: Monomial| {
            let dividing: Vec<usize> = (0..n).rev().filter(|&j| table.exponent(monomial, j) > 0).collect();
            dividing.into_iter().map(|j| (j, places.get(&table.quotient(monomial, variables[j])))).collect::<Vec<_>>()
        };
        let mut parents = Vec::new();
        for &monomial in &standard {
            if let Some(&(variable, Some(&Place::Standard(parent)))) = divisions(monomial).first() {
                parents.push((variable, parent));
            }
        }
        let mut rules = Vec::new();
        for &monomial in &border {
            context.check()?;
            let as_product = divisions(monomial).into_iter().find_map(|(variable, quotient)| match quotient {
                Some(&Place::Border(factor)) => Some(Rule::Product { variable, factor }),
                _ => None,
            });
            // If every quotient is standard, the monomial is a lead; the basis is reduced, so its tail is standard.
            rules.push(as_product.unwrap_or_else(|| {
                let member = leads.iter().position(|&lead| lead == monomial).unwrap_or(leads.len());
                let index = |term| match places[term] {
                    Place::Standard(index) | Place::Border(index) => index,
                };
                Rule::Lead { member, tail: learned.basis[member].monomials[1..].iter().map(index).collect() }
            }));
        }
        let length = |monomial| standard.partition_point(|&other| table.compare(other, monomial).is_lt());
        let border =
            rules.into_iter().zip(border).map(|(rule, m)| BorderMonomial { rule, length: length(m) }).collect();
        let mut row = |variable| standard.iter().map(|&monomial| places[&table.product(monomial, variable)]).collect();
        Ok(Self { products: variables.iter().map(|&variable| row(variable)).collect(), border, parents })
    }

    /// The number of standard monomials.
    pub fn len(&self) -> usize {
        self.parents.len() + 1
    }
}

/// Cut short once more than `most` are standard.
fn standard_and_border(
    context: &Context,
    table: &mut Monomials,
    leads: &[Monomial],
    most: usize,
) -> Result<[Vec<Monomial>; 2]> {
    let variables = (0..table.variables()).map(|j| table.variable(j)).collect::<Result<Vec<_>>>()?;
    let (mut standard, mut border, mut seen, mut next) = (vec![UNIT], Vec::new(), BTreeSet::new(), 0);
    while next < standard.len() && standard.len() <= most {
        context.check()?;
        for &variable in &variables {
            let product = table.product(standard[next], variable);
            if seen.insert(product) {
                let is_standard = !leads.iter().any(|&lead| table.divides(lead, product));
                (if is_standard { &mut standard } else { &mut border }).push(product);
            }
        }
        next += 1;
    }
    Ok([standard, border])
}

/// Whether a basis of dimension 0 has more than `most` standard monomials.
pub(super) fn has_more_than(context: &Context, learned: &Learned, most: usize) -> Result<bool> {
    let leads: Vec<_> = learned.leads().collect();
    Ok(most < usize::MAX && standard_and_border(context, &mut learned.table.clone(), &leads, most)?[0].len() > most)
}

/// Of the solutions modulo the prime: the variables less the fewest that meet every lead. `None` if there are none.
pub(super) fn dimension(context: &Context, learned: &Learned) -> Result<Option<usize>> {
    let (table, leads) = (&learned.table, learned.leads().collect::<Vec<_>>());
    if leads == [UNIT] {
        return Ok(None);
    }
    let n = table.variables();
    let forced: Vec<usize> = (0..n).filter(|&j| leads.iter().any(|&lead| table.is_power_of(lead, j))).collect();
    let (mut fewest, mut choices) = (n, vec![forced]);
    while let Some(chosen) = choices.pop() {
        context.check()?;
        match leads.iter().find(|&&lead| chosen.iter().all(|&j| table.exponent(lead, j) == 0)) {
            None => fewest = fewest.min(chosen.len()),
            Some(&missed) if chosen.len() + 1 < fewest => {
                choices.extend((0..n).filter(|&j| table.exponent(missed, j) > 0).map(|j| [&chosen[..], &[j]].concat()));
            }
            Some(_) => {}
        }
    }
    Ok(Some(n - fewest))
}
