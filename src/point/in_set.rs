//! The real points of a [`SolutionSet`], and zeros at them.

use std::sync::Arc;

use super::represented::{GUARD_BITS, Represented, index_in};
use super::{DOUBLE_BITS, Point, Solution, Source};
use crate::context::Context;
use crate::elimination::{SolutionSet, Vanishing};
use crate::error::Result;
use crate::number::{Interval, Ladder};
use crate::poly::GcdDomain;

impl Solution {
    /// Every real solution of the set.
    pub(crate) fn all_of(context: &Context, set: &Arc<SolutionSet>) -> Result<Vec<Self>> {
        let roots = set.real_roots(context)?;
        let nanoseconds = 500.0 * (set.variables.count() * set.zeros.representation.denominator.len()) as f64;
        let first_rung = |context: &Context, index: usize, loss: i64| {
            let represented = Represented { set: Arc::clone(set), root: roots[index].0.clone(), index };
            represented.enclose(context, DOUBLE_BITS, loss).map(|rung| (represented, rung))
        };
        // The roots lose about as many bits as one another, so one tells the rest where to start.
        let loss = if roots.len() > 2 { first_rung(context, roots.len() / 2, GUARD_BITS)?.1.loss } else { 0 };
        context.map("lifting real solutions", roots.len(), nanoseconds, |context, i| {
            let (represented, first) = first_rung(context, i, loss + GUARD_BITS)?;
            let doubles = first.sides.iter().map(Interval::to_f64_bounds).collect();
            let point = Point::new(Source::Represented(represented), doubles, Vec::new(), Ladder::starting_at(first));
            Ok(Self { point, multiplicity: Some(roots[i].1) })
        })
    }
}

impl Point {
    /// Whether the polynomial is zero at this solution of the set.
    pub(super) fn is_zero_in(&self, context: &Context, set: &SolutionSet, vanishing: &Vanishing) -> Result<bool> {
        let index = match &self.shared.source {
            Source::Represented(own) => own.index,
            _ => index_in(context, set, |level| Ok(self.rung(context, level)?.sides.clone()))?,
        };
        let (root, roots) = (&set.real_roots(context)?[index].0, set.roots_of(context, vanishing)?);
        if set.zeros.representation.factors.len() == 1 {
            return root.is_root_of_factor(context, roots);
        }
        root.is_root_of_factor(context, &roots.gcd(context, root.poly())?)
    }
}
