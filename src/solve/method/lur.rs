//! The linear univariate representation (Cheng and Jin, Algorithms 2 and 3), with a proof for each point.
//!
//! Variable by variable: interval polynomials give candidates for the next coordinate, a small shear keeps them
//! apart, and the roots of the eliminant of the sheared form pick the coordinate out. A real solution is never
//! dropped, since it lies in a candidate and is a root of every eliminant; what is left at the end is proven or refuted.

use std::sync::Arc;

use rug::Integer;

use super::inclusion::is_solution;
use super::interval_polynomial::candidates;
use super::multiplicity::with_multiplicities;
use crate::context::Context;
use crate::elimination::{Eliminant, Equations, eliminant_of, project_once};
use crate::error::Result;
use crate::number::{Dyadic, Interval};
use crate::point::{Exact, Point, Solution};
use crate::poly::{SparsePoly, UniPoly};
use crate::roots::{RealRoot, real_roots};

/// Accuracies of the boxes from which candidates are computed, until a small shear separates them.
const CANDIDATE_BITS: [i64; 2] = [64, 256];
const LARGEST_WEIGHT: u32 = 64;

pub(crate) struct Found {
    pub weights: Vec<Integer>,
    pub eliminants: Vec<UniPoly>,
    pub solutions: Vec<Solution>,
}

/// The first coordinates of a possible solution, and the roots that give them.
struct Partial {
    exact: Exact,
    roots: Vec<RealRoot>,
}

pub(crate) fn solve(context: &Context, equations: &Arc<Equations>) -> Result<Found> {
    let n = equations.dimension();
    // `projected[i]` is the projection system in the variables up to i.
    let mut projected = vec![Vec::new(); n];
    projected[n - 1] = equations.polys().cloned().collect();
    for variable in (2..n).rev() {
        projected[variable - 1] = project_once(context, &projected[variable], variable)?;
    }

    let start = |root: &RealRoot| Partial {
        exact: Exact::of_coordinates(std::slice::from_ref(&root.0)),
        roots: vec![root.clone()],
    };
    let mut partials: Vec<Partial> = equations.projection(context, 0)?.iter().map(start).collect();
    let (mut weights, mut sheared) = (vec![Integer::from(1)], Vec::new());
    for (variable, polys) in projected.iter().enumerate().skip(1) {
        let (weight, shadows) = choose_shear(context, equations, polys, &partials, variable)?;
        weights.push(weight);
        let eliminant = eliminant_of_form(context, equations, &weights)?;
        let roots = if shadows.is_empty() { Vec::new() } else { real_roots(context, &eliminant.poly)? };
        let mut extended = Vec::new();
        for root in roots {
            let value = root.0.within(context, CANDIDATE_BITS[0] / 2)?;
            let mut owners: Vec<usize> =
                shadows.iter().filter(|(_, shadow)| shadow.meets(&value)).map(|&(owner, _)| owner).collect();
            owners.dedup();
            for Partial { exact, roots } in owners.into_iter().map(|owner| &partials[owner]) {
                extended.push(Partial {
                    exact: exact.extended(root.0.clone(), &weights[variable]),
                    roots: [&roots[..], std::slice::from_ref(&root)].concat(),
                });
            }
        }
        partials = extended;
        sheared.push(eliminant);
    }

    let eliminants: Vec<&Eliminant> = [equations.eliminant(context, 0)?].into_iter().chain(&sheared).collect();
    let proofs = context.map("proving candidates", partials.len(), 1e6, |context, i| {
        is_solution(context, equations, &partials[i].exact, &eliminants, &partials[i].roots)
    })?;
    let points = partials.into_iter().zip(proofs).filter_map(|(partial, proven)| proven.then_some(partial.exact));
    let solutions = match n {
        2 => with_multiplicities(context, equations, points.collect())?,
        _ => {
            let solution = |exact| {
                let point = Point::solution(context, equations, exact)?;
                Ok(Solution { multiplicity: point.is_proven_simple(context, equations)?.then_some(1), point })
            };
            points.map(solution).collect::<Result<_>>()?
        }
    };
    Ok(Found {
        weights,
        eliminants: eliminants.into_iter().map(|eliminant| eliminant.poly.clone()).collect(),
        solutions,
    })
}

/// The least weight `c` under which the candidates' shadows `l + c z` are disjoint, and those shadows with the index
/// of their partial solution, in the order of that index. Shadows that overlap under every small weight are sound
/// all the same: they only leave more to refute.
fn choose_shear(
    context: &Context,
    equations: &Equations,
    polys: &[SparsePoly],
    partials: &[Partial],
    variable: usize,
) -> Result<(Integer, Vec<(usize, Interval)>)> {
    let reach = Dyadic::power_of_two(equations.eliminant(context, variable)?.poly.root_bound());
    let (mut range, mut fallback) = (vec![Interval::between(-reach.clone(), reach)], Vec::new());
    for bits in CANDIDATE_BITS {
        let boxes = context.map("finding candidates", partials.len(), 1e6, |context, i| {
            let Partial { exact, roots } = &partials[i];
            let form = roots[roots.len() - 1].0.within(context, bits)?;
            Ok((form, candidates(context, polys, &exact.sides(context, bits)?, bits, &range)?))
        })?;
        let count: usize = boxes.iter().map(|(_, candidates)| candidates.len()).sum();
        // A fibre on which the projection system vanishes has a wide candidate, which the variable's own roots cut up.
        let is_wide = |z: &Interval| z.accuracy() < 0;
        let may_retry = bits == CANDIDATE_BITS[0];
        let must_retry = may_retry && boxes.iter().any(|(_, candidates)| candidates.iter().any(is_wide));
        for weight in (1..=LARGEST_WEIGHT).filter(|_| !must_retry) {
            context.check()?;
            let end = |form: &Dyadic, z: &Dyadic| form + &(z * &Dyadic::new(weight, 0));
            let mut shadows = Vec::with_capacity(count);
            for (owner, (form, candidates)) in boxes.iter().enumerate() {
                shadows.extend(candidates.iter().map(|z| {
                    (owner, Interval { lower: end(&form.lower, &z.lower), upper: end(&form.upper, &z.upper) })
                }));
            }
            let mut rising: Vec<&Interval> = shadows.iter().map(|(_, shadow)| shadow).collect();
            rising.sort_by(|a, b| a.lower.cmp(&b.lower));
            if rising.windows(2).all(|pair| !pair[0].meets(pair[1])) {
                return Ok((weight.into(), shadows));
            }
            fallback = shadows;
        }
        if may_retry {
            let roots = equations.projection(context, variable)?.iter();
            range = roots.map(|(z, _)| z.within(context, CANDIDATE_BITS[1] / 2)).collect::<Result<_>>()?;
        }
    }
    Ok((LARGEST_WEIGHT.into(), fallback))
}

/// The eliminant of `sum of weights[j] x_j`, which takes the place of `x_0`, whose weight is 1.
fn eliminant_of_form(context: &Context, equations: &Equations, weights: &[Integer]) -> Result<Eliminant> {
    let mut inverse: Vec<Integer> = weights.iter().map(|weight| -weight.clone()).collect();
    inverse[0] = Integer::from(1);
    inverse.resize(equations.dimension(), Integer::new());
    let first = SparsePoly::linear(&inverse);
    let polys = equations.polys().map(|poly| poly.substitute(context, 0, &first)).collect::<Result<Vec<_>>>()?;
    eliminant_of(context, polys.iter(), 0)
}
