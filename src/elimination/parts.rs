//! Two curves that are unions of simpler ones, as many small systems.
//!
//! The multiplicity of a point is additive in each curve: `I(f g, h) = I(f, h) + I(g, h)`. A derivative of `f = Π f_i`
//! is `f_i' Π_(j != i) f_j` modulo `f_i`, so `I(f, f') = Σ_i I(f_i, f_i') + 2 Σ_(i < j) I(f_i, f_j)`.

use std::sync::Arc;

use rug::Integer;

use super::consequences::Consequences;
use crate::context::Context;
use crate::error::Result;
use crate::poly::{BiPoly, SparsePoly};

/// Two curves whose common points solve the whole system, so they are coprime. The whole's multiplicity at a point is
/// the sum over its parts of theirs, times `weight`.
pub(crate) struct Part {
    pub curves: [SparsePoly; 2],
    pub weight: u32,
    pub consequences: Arc<Consequences>,
    /// Whether the surplus rules out each of its points that no other part has.
    pub is_needless: bool,
}

/// The curve and the variable, if one of the two is a derivative of the other.
pub(super) fn curve_and_direction([p, q]: [&SparsePoly; 2]) -> Option<(&SparsePoly, usize)> {
    let mut choices = [(p, q, 1), (p, q, 0), (q, p, 1), (q, p, 0)].into_iter();
    choices.find(|&(curve, slope, variable)| slope.is_derivative_of(curve, variable)).map(|(curve, _, v)| (curve, v))
}

/// The parts of two coprime curves; none if they have no components to speak of.
pub(super) fn parts_of<'a>(
    context: &Context,
    curves: [&SparsePoly; 2],
    mut surplus: impl Iterator<Item = &'a SparsePoly>,
) -> Result<Vec<Part>> {
    let whole = || Arc::new(Consequences::new(curves.map(SparsePoly::clone).into()));
    let Some((curve, variable)) = curve_and_direction(curves) else {
        return Ok(match [components(context, curves[0])?, components(context, curves[1])?] {
            [first, second] if [&first, &second].iter().all(|own| matches!(own[..], [(_, 1)])) => Vec::new(),
            [first, second] => {
                reserve_copies(context, &first, second.len())?;
                reserve_copies(context, &second, first.len())?;
                every_pair(&first, &second, &whole()).unwrap_or_default()
            }
        });
    };
    // A curve that is coprime to its derivative has no repeated component.
    let found = components(context, curve)?;
    if found.len() < 2 {
        return Ok(Vec::new());
    }
    reserve_copies(context, &found, found.len())?;
    let gradient = [curve.clone(), curve.derivative(0), curve.derivative(1)];
    let singular = Arc::new(Consequences::new(gradient.into_iter().filter(|poly| !poly.is_zero()).collect()));
    // Crossings come first, so that a point which several parts share knows itself to be singular.
    let mut parts = Vec::new();
    for (i, (one, _)) in found.iter().enumerate() {
        context.check()?;
        for (other, _) in &found[..i] {
            let (curves, consequences) = ([one.clone(), other.clone()], Arc::clone(&singular));
            parts.push(Part { curves, weight: 2, consequences, is_needless: false });
        }
    }
    let (wants_singular, whole) = (surplus.any(|poly| poly.is_derivative_of(curve, 1 - variable)), whole());
    for (component, _) in found {
        let (slope, is_needless) = (component.derivative(variable), wants_singular && is_smooth_conic(&component));
        if !slope.is_constant() {
            parts.push(Part { curves: [component, slope], weight: 1, consequences: Arc::clone(&whole), is_needless });
        }
    }
    Ok(parts)
}

fn components(context: &Context, curve: &SparsePoly) -> Result<Vec<(SparsePoly, u32)>> {
    let found = BiPoly::from_sparse(context, curve, 1)?.components(context)?;
    Ok(found.into_iter().map(|(component, power)| (component.to_sparse(2), power)).collect())
}

/// Each part keeps its curves, and so does the system that is made of it.
fn reserve_copies(context: &Context, components: &[(SparsePoly, u32)], parts_each: usize) -> Result<()> {
    let terms: usize = components.iter().map(|(curve, _)| curve.len()).sum();
    let bits = components.iter().map(|(curve, _)| curve.max_bits()).max().unwrap_or(0);
    context.reserve_integers(2.0 * terms as f64 * parts_each as f64, bits as f64)
}

/// `None` if a weight overflows.
fn every_pair(
    first: &[(SparsePoly, u32)],
    second: &[(SparsePoly, u32)],
    known: &Arc<Consequences>,
) -> Option<Vec<Part>> {
    let pairs = first.iter().flat_map(|one| second.iter().map(move |other| (one, other)));
    pairs
        .map(|((one, power), (other, times))| {
            let (curves, consequences) = ([one.clone(), other.clone()], Arc::clone(known));
            Some(Part { curves, weight: power.checked_mul(*times)?, consequences, is_needless: false })
        })
        .collect()
}

/// A conic is smooth when its symmetric matrix is regular.
fn is_smooth_conic(curve: &SparsePoly) -> bool {
    let at =
        |powers: [u32; 2]| curve.terms().find(|(row, _)| **row == powers).map_or(Integer::new(), |(_, c)| c.clone());
    let [a, b, c, d, e, f] = [[2, 0], [1, 1], [0, 2], [1, 0], [0, 1], [0, 0]].map(at);
    let product = |[u, v, w]: [&Integer; 3]| Integer::from(u * v) * w;
    let positive = product([&a, &c, &f]) * 4 + product([&b, &d, &e]);
    curve.total_degree() == 2 && positive != product([&a, &e, &e]) + product([&c, &d, &d]) + product([&f, &b, &b])
}
