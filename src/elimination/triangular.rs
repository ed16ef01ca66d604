//! Triangular decomposition without a shear (Lazard, Pouget and Rouillier, Algorithms 1 and 2).

use super::chain::{Chain, OverIntegers};
use crate::context::Context;
use crate::error::Result;
use crate::poly::{BiPoly, GcdDomain, Pair, UniPoly};

/// Regular components `(U, V)` of two coprime nonzero curves. The `U` are square-free, primitive and pairwise
/// coprime, and over each root of `U`, `V` is the gcd of the two curves.
pub(crate) fn triangular_decomposition(context: &Context, curves: &[BiPoly; 2]) -> Result<Vec<(UniPoly, BiPoly)>> {
    let [mut p, mut q] = curves.clone();
    let mut asymptotes = p.leading().gcd(context, &q.leading())?.square_free_part(context)?;
    let mut components = away_from_asymptotes(context, Pair::new(p.clone(), q.clone()), None, &asymptotes)?;
    // Over the common asymptotes the leading terms vanish, so they can be dropped. Coprime curves share no vertical
    // line, so every asymptote is left behind before both run out of terms.
    while asymptotes.degree() > 0 {
        (p, q) = (p.truncated(p.degree()), q.truncated(q.degree()));
        let still_common = p.leading().gcd(context, &q.leading())?;
        let left_behind;
        [asymptotes, left_behind, _] = asymptotes.gcd_and_cofactors(context, &still_common)?;
        if left_behind.degree() == 0 {
            continue;
        }
        if p.is_zero() || q.is_zero() {
            let other = if p.is_zero() { &q } else { &p };
            components.extend((other.degree() > 0).then(|| (left_behind, other.clone())));
        } else {
            components.extend(away_from_asymptotes(
                context,
                Pair::new(p.clone(), q.clone()),
                Some(&left_behind),
                &asymptotes,
            )?);
        }
    }
    components.into_iter().map(|(u, v)| Ok((u.primitive(context)?, v.without_integer_content(context)?))).collect()
}

/// Algorithm 1: the components over the roots of `within`, or everywhere, but not over those of `asymptotes`.
fn away_from_asymptotes(
    context: &Context,
    pair: Pair,
    within: Option<&UniPoly>,
    asymptotes: &UniPoly,
) -> Result<Vec<(UniPoly, BiPoly)>> {
    let mut chain = Chain::new(OverIntegers(context, &pair));
    let resultant = chain.resultant_with_first()?;
    let roots = match within {
        Some(within) => within.gcd(context, resultant)?,
        None => resultant.square_free_part(context)?,
    };
    let [_, roots, _] = roots.gcd_and_cofactors(context, asymptotes)?;
    Ok(chain.fibres(roots)?.into_iter().map(|fibres| (fibres.base, BiPoly::new(fibres.gcd))).collect())
}
