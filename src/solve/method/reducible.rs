//! Two curves that are unions of simpler ones, as many small systems.
//!
//! The multiplicity of a point is additive in each curve: `I(f g, h) = I(f, h) + I(g, h)`. A derivative of `f = Π f_i`
//! is `f_i' Π_(j != i) f_j` modulo `f_i`, so `I(f, f') = Σ_i I(f_i, f_i') + 2 Σ_(i < j) I(f_i, f_j)`.

use std::sync::Arc;

use crate::context::Context;
use crate::elimination::{Consequences, Equations};
use crate::error::Result;
use crate::filter;
use crate::point::Solution;
use crate::poly::{BiPoly, SparsePoly};

/// A guess at the time for a part, for each solution that Bezout allows it.
const NANOSECONDS_PER_SOLUTION: f64 = 5000.0;

/// A system whose multiplicities count `weight` times. It is finite, since its solutions solve the whole.
pub(super) struct Part {
    equations: Arc<Equations>,
    weight: u32,
}

/// The curve and the variable, if one equation is a derivative of the other.
pub(super) fn curve_and_direction(equations: &Equations) -> Option<(&SparsePoly, usize)> {
    let mut polys = equations.polys();
    let (p, q) = (polys.next()?, polys.next()?);
    let choices = [(p, q, 1), (p, q, 0), (q, p, 1), (q, p, 0)].into_iter();
    choices.filter(|(curve, slope, variable)| slope.is_derivative_of(curve, *variable)).map(|(c, _, v)| (c, v)).next()
}

fn components(context: &Context, curve: &SparsePoly) -> Result<Vec<(SparsePoly, u32)>> {
    let found = BiPoly::from_sparse(context, curve, 1)?.components(context)?;
    Ok(found.into_iter().map(|(component, power)| (component.to_sparse(2), power)).collect())
}

/// For a curve and its derivative; `None` if it has one component. They are coprime, so none is repeated.
pub(super) fn parts_of_curve(
    context: &Context,
    equations: &Equations,
    (curve, variable): (&SparsePoly, usize),
) -> Result<Option<Vec<Part>>> {
    let found = components(context, curve)?;
    if found.len() < 2 {
        return Ok(None);
    }
    let singular = equations.polys().cloned().chain([curve.derivative(1 - variable)]);
    let singular = Arc::new(Consequences::new(singular.filter(|poly| !poly.is_zero()).collect()));
    let whole = Arc::new(Consequences::new(equations.polys().cloned().collect()));
    let part = |pair, known: &Arc<Consequences>, weight| Part { equations: equations.part(pair, known), weight };
    // Crossings come first, so that a point which several parts share knows itself to be singular.
    let mut parts = Vec::new();
    for (i, (one, _)) in found.iter().enumerate() {
        context.check()?;
        parts.extend(found[..i].iter().map(|(other, _)| part([one.clone(), other.clone()], &singular, 2)));
    }
    for (component, _) in found {
        let slope = component.derivative(variable);
        parts.extend((!slope.is_constant()).then(|| part([component, slope], &whole, 1)));
    }
    Ok(Some(parts))
}

/// For any two curves; `None` if neither has a proper factor.
pub(super) fn parts_of_pair(context: &Context, equations: &Equations) -> Result<Option<Vec<Part>>> {
    let found = equations.polys().map(|curve| components(context, curve)).collect::<Result<Vec<_>>>()?;
    if found.iter().all(|own| matches!(own[..], [(_, 1)])) {
        return Ok(None);
    }
    let (whole, mut parts) = (Arc::new(Consequences::new(equations.polys().cloned().collect())), Vec::new());
    for (one, power) in &found[0] {
        context.check()?;
        for (other, times) in &found[1] {
            let Some(weight) = power.checked_mul(*times) else { return Ok(None) };
            parts.push(Part { equations: equations.part([one.clone(), other.clone()], &whole), weight });
        }
    }
    Ok(Some(parts))
}

/// The solutions of the whole, each once. A multiplicity is right wherever `solve` finds all solutions of a part.
pub(super) fn solutions(
    context: &Context,
    parts: &[Part],
    solve: impl Fn(&Context, &Arc<Equations>) -> Result<Vec<Solution>> + Sync,
) -> Result<Vec<Solution>> {
    let bezout = |part: &Part| part.equations.polys().map(|poly| poly.total_degree() as f64).product::<f64>();
    let nanoseconds = NANOSECONDS_PER_SOLUTION * parts.iter().map(bezout).sum::<f64>() / parts.len().max(1) as f64;
    let lists =
        context.map("solving components", parts.len(), nanoseconds, |own, i| solve(own, &parts[i].equations))?;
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
            if may_be_same && old.point.compare(context, &new.point)?.is_eq() {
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
