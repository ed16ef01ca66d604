//! Sorted lists of real solutions.

use std::cmp::Ordering;
use std::sync::Arc;

use super::region::Region;
use crate::context::Context;
use crate::elimination::Equations;
use crate::error::Result;
use crate::point::{Point, Solution, make_disjoint};
use crate::poly::{Polynomial, Variables};
use crate::roots::sort_by_fallible;

/// How a polynomial's value must compare with zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// `= 0`
    Equal,
    /// `!= 0`
    NotEqual,
    /// `< 0`
    Less,
    /// `<= 0`
    LessOrEqual,
    /// `> 0`
    Greater,
    /// `>= 0`
    GreaterOrEqual,
}

impl Relation {
    /// Whether a value of this sign meets the relation.
    pub fn holds(self, sign: Ordering) -> bool {
        match self {
            Self::Equal => sign.is_eq(),
            Self::NotEqual => sign.is_ne(),
            Self::Less => sign.is_lt(),
            Self::LessOrEqual => sign.is_le(),
            Self::Greater => sign.is_gt(),
            Self::GreaterOrEqual => sign.is_ge(),
        }
    }
}

/// Real solutions in lexicographic order, with pairwise disjoint isolating boxes. Cloning shares them.
#[derive(Clone, Debug)]
pub struct Solutions {
    variables: Variables,
    list: Arc<[Solution]>,
}

/// Keeps the solutions that pass a test that can fail.
pub(super) fn retain(solutions: Vec<Solution>, keep: impl Fn(&Point) -> Result<bool>) -> Result<Vec<Solution>> {
    solutions
        .into_iter()
        .filter_map(|solution| keep(&solution.point).map(|kept| kept.then_some(solution)).transpose())
        .collect()
}

/// Keeps the solutions of a square system that its surplus allows. Its ideal is smaller than the whole system's, so of
/// its multiplicities only 1 could carry over; in the plane none is given, since the methods would differ on it.
pub(super) fn select(context: &Context, equations: &Equations, solutions: Vec<Solution>) -> Result<Vec<Solution>> {
    if !equations.has_surplus() {
        return Ok(solutions);
    }
    let mut kept = retain(solutions, |point| point.solves_surplus(context, equations))?;
    for solution in &mut kept {
        solution.multiplicity = solution.multiplicity.filter(|&m| m == 1 && equations.dimension() > 2);
    }
    Ok(kept)
}

/// Narrows the boxes of distinct solutions until each is clear of the others. Those that are not wanted take part,
/// and are dropped afterwards.
pub(super) fn separate(context: &Context, solutions: &mut [Solution]) -> Result<()> {
    if solutions.len() < 2 {
        return Ok(());
    }
    make_disjoint(context, solutions.iter_mut().map(|solution| &mut solution.point).collect())
}

/// `found` has every solution in the region's outer box, and so any that a tight box around one in the region could hold.
pub(super) fn inside(context: &Context, mut found: Vec<Solution>, region: Option<&Region>) -> Result<Vec<Solution>> {
    if region.is_some() {
        found.iter_mut().try_for_each(|solution| solution.point.tighten(context))?;
    }
    separate(context, &mut found)?;
    match region {
        Some(region) => retain(found, |point| region.contains(context, point)),
        None => Ok(found),
    }
}

impl Solutions {
    /// From distinct solutions, in any order.
    pub(super) fn new(context: &Context, variables: &Variables, mut found: Vec<Solution>) -> Result<Self> {
        separate(context, &mut found)?;
        Self::sorted(context, variables, found)
    }

    /// From solutions that are separated already.
    pub(super) fn sorted(context: &Context, variables: &Variables, found: Vec<Solution>) -> Result<Self> {
        let list = sort_by_fallible(found, |a, b| a.point.compare(context, &b.point))?;
        Ok(Self { variables: variables.clone(), list: list.into() })
    }

    /// The variables, in the order of the coordinates.
    pub fn variables(&self) -> &Variables {
        &self.variables
    }

    /// The number of solutions.
    pub fn len(&self) -> usize {
        self.list.len()
    }

    /// Whether there is no solution.
    pub fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// The solution at `index`.
    pub fn get(&self, index: usize) -> Option<&Solution> {
        self.list.get(index)
    }

    /// The solutions, in order.
    pub fn iter(&self) -> std::slice::Iter<'_, Solution> {
        self.list.iter()
    }

    /// The exact sign of a polynomial at each solution.
    pub fn signs(&self, context: &Context, poly: &Polynomial) -> Result<Vec<Ordering>> {
        context.call(|| {
            self.variables.require_same(poly.variables())?;
            let mut quick: Vec<_> =
                self.iter().map(|solution| poly.numerator().sign_in_doubles(solution.point.doubles())).collect();
            // The first hard sign is taken alone, so that the threads share what it proves.
            if let Some(first) = quick.iter().position(Option::is_none) {
                quick[first] = Some(self.list[first].point.sign(context, poly.numerator())?);
            }
            let nanoseconds = if quick.contains(&None) { 2000.0 * poly.term_count() as f64 } else { 0.0 };
            context.map("taking signs", self.len(), nanoseconds, |context, i| {
                quick[i].map_or_else(|| self.list[i].point.sign(context, poly.numerator()), Ok)
            })
        })
    }

    /// The solutions at which every polynomial stands in its relation to zero.
    pub fn satisfying(&self, context: &Context, conditions: &[(Polynomial, Relation)]) -> Result<Self> {
        context.call(|| {
            let mut list = self.list.to_vec();
            for (poly, relation) in conditions {
                self.variables.require_same(poly.variables())?;
                list = retain(list, |point| point.sign(context, poly.numerator()).map(|sign| relation.holds(sign)))?;
            }
            Ok(Self { variables: self.variables.clone(), list: list.into() })
        })
    }
}

impl<'a> IntoIterator for &'a Solutions {
    type Item = &'a Solution;
    type IntoIter = std::slice::Iter<'a, Solution>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
