//! Solving a system by the parts that its curves' components make.

use std::sync::Arc;

use crate::context::Context;
use crate::elimination::{Equations, Part};
use crate::error::Result;
use crate::filter;
use crate::point::Solution;

/// A guess at the time for a part, for each solution that Bezout allows it.
const NANOSECONDS_PER_SOLUTION: f64 = 3000.0;

/// The solutions of the whole, each once; those that fail the surplus may be left out. Without a surplus, a multiplicity
/// is right wherever `solve` finds all solutions of a part.
pub(super) fn solutions(
    context: &Context,
    equations: &Equations,
    solve: impl Fn(&Context, &Arc<Equations>) -> Result<Vec<Solution>> + Sync,
) -> Result<Vec<Solution>> {
    let parts: Vec<&Part> = equations.parts(context)?.iter().filter(|part| !part.is_needless).collect();
    let bezout = |part: &&Part| part.curves.iter().map(|curve| curve.total_degree() as f64).product::<f64>();
    let nanoseconds = NANOSECONDS_PER_SOLUTION * parts.iter().map(bezout).sum::<f64>() / parts.len().max(1) as f64;
    let solve_part = |context: &Context, i: usize| solve(context, &equations.of_part(parts[i]));
    let lists = context.map("solving components", parts.len(), nanoseconds, solve_part)?;
    let mut found = Vec::new();
    for (index, (list, part)) in lists.into_iter().zip(parts).enumerate() {
        for Solution { point, multiplicity } in list {
            found
                .push((index, Solution { point, multiplicity: multiplicity.and_then(|m| m.checked_mul(part.weight)) }));
        }
    }
    merged(context, found)
}

/// Solutions of different parts at the same point become one, with the point of the earliest part.
fn merged(context: &Context, mut found: Vec<(usize, Solution)>) -> Result<Vec<Solution>> {
    found.sort_by(|(_, a), (_, b)| a.point.doubles()[0][0].total_cmp(&b.point.doubles()[0][0]));
    let (mut kept, mut live) = (Vec::<(usize, Solution)>::new(), Vec::<usize>::new());
    'next: for (part, new) in found {
        context.check()?;
        live.retain(|&i| kept[i].1.point.doubles()[0][1] >= new.point.doubles()[0][0]);
        for &i in &live {
            let (own, old) = &mut kept[i];
            let may_be_same = *own != part && filter::meet(old.point.doubles(), new.point.doubles());
            let [earlier, later] = if *own < part { [&old.point, &new.point] } else { [&new.point, &old.point] };
            if may_be_same && earlier.is_same_as(context, later)? {
                old.multiplicity = old.multiplicity.zip(new.multiplicity).and_then(|(a, b)| a.checked_add(b));
                if part < *own {
                    (*own, old.point) = (part, new.point);
                }
                continue 'next;
            }
        }
        live.push(kept.len());
        kept.push((part, new));
    }
    Ok(kept.into_iter().map(|(_, solution)| solution).collect())
}
