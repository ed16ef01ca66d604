//! Finding and proving a separating form `x + a y`.
//!
//! Shear by `x = T - a y`. If the leading coefficients in y are coprime, the resultant is a constant times the
//! product of `(T - x - a y)^multiplicity` over the solutions, and the form separates exactly when every fibre of
//! the triangular decomposition is a single point.

use std::sync::Arc;

use rug::Integer;

use super::chain::{Chain, OverIntegers};
use super::screen::Screen;
use super::union::united;
use super::{Branch, Parametrisation};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::modular::{PolyRing, Primes};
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
    let degree = curves[0].total_degree().max(curves[1].total_degree()) as i64;
    let mut search = Search { context, form: 0, screened: degree.saturating_pow(4), primes: Primes::default() };
    let mut smaller = Vec::new();
    loop {
        context.report("finding a separating form", search.form as usize, 0)?;
        let mut found = None;
        if !smaller.is_empty() {
            found = search.by_parts(curves, None, &smaller)?;
        } else if let Some(pair) = sheared_without_asymptote(context, curves, search.form)? {
            let screen = search.screen(&pair)?;
            if screen.as_ref().is_some_and(Screen::has_repeated_roots) {
                smaller = parts()?;
            }
            found = match smaller.is_empty() {
                true => search.whole(curves, pair, screen)?,
                false => search.by_parts(curves, Some(pair), &smaller)?,
            };
        }
        if let Some(parametrisation) = found {
            return Ok(parametrisation);
        }
        search.form += 1;
    }
}

struct Search<'a> {
    context: &'a Context,
    form: i64,
    /// The forms from this one on are not screened.
    screened: i64,
    primes: Primes,
}

impl<'a> Search<'a> {
    fn screen(&mut self, pair: &Pair) -> Result<Option<Screen<'a>>> {
        let is_small = pair.p.total_degree() * pair.q.total_degree() < LEAST_TO_SCREEN;
        if is_small || self.form >= self.screened || pair.is_solved_by_substitution() {
            return Ok(None);
        }
        Screen::new(PolyRing::new(self.context, self.primes.take_one()), pair, self.form != 0)
    }

    fn whole(&self, curves: &Arc<[BiPoly; 2]>, pair: Pair, screen: Option<Screen>) -> Result<Option<Parametrisation>> {
        let distinct = screen.as_ref().map_or(0, |screen| screen.distinct);
        let is_plausible = screen.map_or(Ok(true), Screen::passes)?;
        if is_plausible { prove(self.context, curves, pair, self.form, distinct) } else { Ok(None) }
    }

    /// The form separates if it does in each part, and tells their points apart. `pair` spares shearing the curves.
    fn by_parts(
        &mut self,
        curves: &Arc<[BiPoly; 2]>,
        pair: Option<Pair>,
        parts: &[WeightedCurves],
    ) -> Result<Option<Parametrisation>> {
        let (context, form, mut branches) = (self.context, self.form, Vec::new());
        let sheared = || pair.map_or_else(|| sheared_without_asymptote(context, curves, form), |pair| Ok(Some(pair)));
        for (own, weight) in parts {
            let Some(own_pair) = sheared_without_asymptote(context, own, form)? else {
                let Some(pair) = sheared()? else { return Ok(None) };
                let screen = self.screen(&pair)?;
                return self.whole(curves, pair, screen);
            };
            let screen = self.screen(&own_pair)?;
            let Some(found) = self.whole(own, own_pair, screen)? else { return Ok(None) };
            let weighted = |branch: Branch| Branch { multiplicity: branch.multiplicity * weight, ..branch };
            branches.extend(found.branches.into_iter().map(weighted));
        }
        let Some(branches) = united(context, branches)? else { return Ok(None) };
        let Some(pair) = sheared()? else { return Ok(None) };
        let (curves, sheared) = (Arc::clone(curves), Arc::new(pair));
        Ok(Some(Parametrisation { form, curves, sheared, resultant: None, is_radical: false, branches }))
    }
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
    chain.resultant_with_first()?;
    let resultant = chain.take(0).swap_remove(0).primitive(context)?;
    let factors = match resultant.degree() {
        1.. if distinct == resultant.degree() => vec![(resultant.clone(), 1)],
        _ => resultant.square_free_factors(context)?,
    };
    let mut branches = Vec::new();
    for (factor, multiplicity) in factors.into_iter().rev() {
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
    branches.sort_by_key(|branch| branch.multiplicity);
    Ok(Some(Parametrisation {
        form,
        curves: Arc::clone(curves),
        sheared: Arc::new(pair),
        resultant: Some(Arc::new(resultant)),
        is_radical: false,
        branches,
    }))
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
