//! MRUR_SOLVE (Emiris and Tsigaridas): project on both axes, and match each abscissa with its ordinate through a
//! subresultant. Input that is not in generic position is sheared first.

use std::sync::Arc;

use rug::Rational;

use crate::context::Context;
use crate::elimination::{Branch, Equations};
use crate::error::Result;
use crate::point::{Exact, Generator, Point, Solution};
use crate::roots::{Algebraic, roots_of_square_free};

pub(crate) fn solve(context: &Context, equations: &Arc<Equations>) -> Result<Vec<Solution>> {
    // The branches are the paper's Gamma_k, cut further by multiplicity. A shear leaves the ordinates as they are.
    let generic = equations.parametrisation(context)?;
    let ordinates = equations.projection(context, 1)?;
    let between = ordinates.windows(2).map(|pair| pair[0].0.rational_between(context, &pair[1].0));
    let intermediate = between.collect::<Result<Vec<_>>>()?;
    let mut solutions = Vec::new();
    for branch in &generic.branches {
        for t in roots_of_square_free(context, Arc::clone(&branch.factor))? {
            let y = Generator::Root(ordinates[find(context, branch, &t, &intermediate)?].0.clone());
            let point = Point::solution(context, equations, Exact::sheared(t, generic.form, y))?;
            solutions.push(Solution { point, multiplicity: Some(branch.multiplicity) });
        }
    }
    Ok(solutions)
}

/// How many intermediate points lie below the ordinate `A1(t) / A2(t)`, by binary search on the signs of `A1 - q A2`.
fn find(context: &Context, branch: &Branch, t: &Algebraic, intermediate: &[Rational]) -> Result<usize> {
    let [numerator, denominator] = &*branch.ordinate;
    let (orientation, mut range) = (t.sign(context, denominator)?, 0..intermediate.len());
    while !range.is_empty() {
        let middle = range.start.midpoint(range.end);
        let q = &intermediate[middle];
        let difference = numerator.scaled(q.denom()).plus_multiple(&-q.numer().clone(), 0, denominator);
        range = if t.sign(context, &difference)? == orientation { middle + 1..range.end } else { range.start..middle };
    }
    Ok(range.start)
}
