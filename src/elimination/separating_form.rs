//! Finding and proving a separating form `x + a y`.
//!
//! Shear by `x = T - a y`. If the leading coefficients in y are coprime, the resultant is a constant times the
//! product of `(T - x - a y)^multiplicity` over the solutions, and the form separates exactly when every fibre of
//! the triangular decomposition is a single point.

use std::sync::Arc;

use rug::Integer;

use super::chain::{Chain, OverField, OverIntegers};
use super::union::united;
use super::{Branch, Parametrisation};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::modular::{Coefficient, Field, PolyRing, Primes};
use crate::poly::{BiPoly, GcdDomain, Pair};

/// Below this many solutions the exact test costs no more than screening for it.
const LEAST_TO_SCREEN: usize = 17;

/// A system, and how many times its multiplicities count.
type WeightedCurves = (Arc<[BiPoly; 2]>, u32);

fn sheared_without_asymptote(context: &Context, curves: &[BiPoly; 2], form: i64) -> Result<Option<Pair>> {
    let pair = Pair::new(curves[0].sheared(context, form)?, curves[1].sheared(context, form)?);
    Ok((pair.p.leading().gcd(context, &pair.q.leading())?.degree() == 0).then_some(pair))
}

/// The solutions of two coprime nonzero curves in terms of the caller's form.
pub(crate) fn parametrise(context: &Context, curves: &Arc<[BiPoly; 2]>, form: i64) -> Result<Parametrisation> {
    let refusal = |cause: &str| Error::NotSeparating(format!("the form with a = {form} {cause}"));
    let Some(pair) = sheared_without_asymptote(context, curves, form)? else {
        return Err(refusal("cannot be used: it is constant along a common asymptote of the curves, real or complex"));
    };
    let parametrisation = prove(context, curves, pair, form, 0)?;
    parametrisation.ok_or_else(|| refusal("does not separate: two complex solutions have the same value"))
}

/// The solutions of two coprime nonzero curves in terms of a small separating form.
///
/// At most `d^4 / 2` values of `a` join two of the `d^2` solutions, and at most `d` give a common asymptote. An
/// unlucky prime can make screening pass over a good value, so it stops at `d^4`, and `a` stays below `2 d^4`.
/// If the curves have multiple solutions, `parts` is asked for smaller systems that stand for them.
pub(super) fn find_separating_form(
    context: &Context,
    curves: &Arc<[BiPoly; 2]>,
    parts: impl Fn() -> Result<Vec<WeightedCurves>>,
) -> Result<Parametrisation> {
    let degrees = [curves[0].total_degree(), curves[1].total_degree()];
    let screened = if degrees[0] * degrees[1] < LEAST_TO_SCREEN {
        0
    } else {
        (degrees[0].max(degrees[1]) as i64).saturating_pow(4)
    };
    let (mut primes, mut form) = (Primes::default(), 0);
    loop {
        context.report("finding a separating form", form as usize, 0)?;
        if let Some(pair) = sheared_without_asymptote(context, curves, form)? {
            let is_worth_screening = form < screened && !pair.is_solved_by_substitution();
            let roots = if is_worth_screening {
                screen(context, &pair, primes.take_one(), form == 0)?
            } else {
                Some(Roots::UNKNOWN)
            };
            let proven = match roots {
                Some(Roots { are_repeated: true, distinct }) => match parts()? {
                    parts if parts.is_empty() => prove(context, curves, pair, form, distinct)?,
                    parts => prove_by_parts(context, curves, pair, form, &parts)?,
                },
                Some(Roots { distinct, .. }) => prove(context, curves, pair, form, distinct)?,
                None => None,
            };
            if let Some(parametrisation) = proven {
                return Ok(parametrisation);
            }
        }
        form += 1;
    }
}

/// What one prime tells of the resultant's roots.
struct Roots {
    /// A lower bound, since reduction can only merge or lose them.
    distinct: usize,
    /// A guess.
    are_repeated: bool,
}

impl Roots {
    const UNKNOWN: Self = Self { distinct: 0, are_repeated: false };
}

/// The same test modulo one prime: `None` if the form looks bad.
fn screen(context: &Context, pair: &Pair, field: Field, is_first: bool) -> Result<Option<Roots>> {
    let ring = PolyRing::new(context, field);
    let Some(operands) = OverField::new(ring, pair)? else { return Ok(Some(Roots::UNKNOWN)) };
    let mut chain = Chain::new(operands);
    // Once a form has failed, multiple roots are likely, and their subresultants cost little in the same run.
    chain.fetch((0..=if is_first { 0 } else { 2 }).flat_map(Coefficient::all_of))?;
    let resultant = chain.resultant()?;
    if resultant.is_empty() {
        return Ok(Some(Roots::UNKNOWN));
    }
    let repeated = ring.gcd(resultant.clone(), ring.derivative(resultant))?;
    let distinct = resultant.len() - repeated.len();
    let are_single = chain.fibres_while(ring.square_free_part(&repeated)?, Chain::are_single)?.is_some();
    Ok(are_single.then_some(Roots { distinct, are_repeated: repeated.len() > 1 }))
}

/// The resultant is known to have at least `distinct` distinct roots.
fn prove(
    context: &Context,
    curves: &Arc<[BiPoly; 2]>,
    pair: Pair,
    form: i64,
    distinct: usize,
) -> Result<Option<Parametrisation>> {
    let mut chain = Chain::new(OverIntegers(context, &pair));
    let resultant = chain.resultant_with_first()?.clone().primitive(context)?;
    let factors = match resultant.degree() {
        1.. if distinct == resultant.degree() => vec![(resultant.clone(), 1)],
        _ => resultant.square_free_factors(context)?,
    };
    let mut branches = Vec::new();
    for (factor, multiplicity) in factors {
        for mut fibres in if multiplicity == 1 { chain.simple_fibres(factor)? } else { chain.fibres(factor)? } {
            if !chain.are_single(&fibres)? {
                return Ok(None);
            }
            let k = fibres.gcd.len() - 1;
            let denominator = fibres.gcd.swap_remove(k).times(&-Integer::from(k));
            let ordinate = Arc::new([fibres.gcd.swap_remove(k - 1), denominator]);
            branches.push(Branch { factor: Arc::new(fibres.base), multiplicity, ordinate });
        }
    }
    Ok(Some(Parametrisation {
        form,
        curves: Arc::clone(curves),
        sheared: Arc::new(pair),
        resultant: Some(Arc::new(resultant)),
        is_radical: false,
        branches,
    }))
}

/// The form separates if it does in each part, and tells their points apart.
fn prove_by_parts(
    context: &Context,
    curves: &Arc<[BiPoly; 2]>,
    pair: Pair,
    form: i64,
    parts: &[WeightedCurves],
) -> Result<Option<Parametrisation>> {
    let mut branches = Vec::new();
    for (own, weight) in parts {
        let Some(own_pair) = sheared_without_asymptote(context, own, form)? else {
            return prove(context, curves, pair, form, 0);
        };
        let Some(found) = prove(context, own, own_pair, form, 0)? else { return Ok(None) };
        let weighted = |branch: Branch| Branch { multiplicity: branch.multiplicity * weight, ..branch };
        branches.extend(found.branches.into_iter().map(weighted));
    }
    let Some(branches) = united(context, branches)? else { return Ok(None) };
    let (curves, sheared) = (Arc::clone(curves), Arc::new(pair));
    Ok(Some(Parametrisation { form, curves, sheared, resultant: None, is_radical: false, branches }))
}

#[cfg(test)]
mod tests {
    use crate::context::Context;
    use crate::elimination::{Equations, parametrise};
    use crate::error::Error;
    use crate::poly::{Polynomial, Variables};

    fn refusal(texts: [&str; 2], form: i64) -> String {
        let context = Context::new();
        let variables = Variables::from_list(&context, "x,y").unwrap();
        let polys = texts.map(|text| Polynomial::parse(&context, text, &variables).unwrap());
        match parametrise(&context, Equations::new(&context, polys.into()).unwrap().curves(&context).unwrap(), form) {
            Err(Error::NotSeparating(message)) => message,
            _ => String::new(),
        }
    }

    #[test]
    fn a_refused_form_is_told_its_true_cause() {
        let asymptotic = [
            (["x*y-1", "x*y^2-2"], 0),
            (["(x-3*y)*y-1", "(x-3*y)*y^2-2"], -3),
            (["(x^2+1)*y-1", "(x^2+1)*y^2-2"], 0),
            (["x", "x*y-1"], 0),
        ];
        for (texts, form) in asymptotic {
            let message = refusal(texts, form);
            assert!(message.contains("common asymptote") && !message.contains("separate"), "{message}");
            assert_eq!(refusal(texts, form + 1), "");
        }
        let message = refusal(["x", "y^2+1"], 0);
        assert!(message.contains("does not separate") && !message.contains("asymptote"), "{message}");
    }
}
