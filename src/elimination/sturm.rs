//! Sturm sequences whose coefficients are polynomials in a real algebraic number.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::chain::{Chain, OverIntegers};
use crate::context::Context;
use crate::error::Result;
use crate::modular::Coefficient;
use crate::number::Dyadic;
use crate::poly::{BiPoly, Pair, UniPoly};
use crate::roots::Algebraic;

/// Where a sequence's signs are read.
pub(crate) enum Position {
    MinusInfinity,
    At(Dyadic),
    PlusInfinity,
}

/// The signed remainder sequences of `A(s, z)` and `B(s, z)` in z, for real algebraic values of s at which `A`
/// keeps its degree, which is above that of `B`. Subresultants specialise, so one chain serves all values of s that
/// give `B` the same degree.
pub(crate) struct Sturm {
    a: BiPoly,
    b: BiPoly,
    chains: BTreeMap<usize, Vec<BiPoly>>,
}

/// A member of the sequence at one value of s, up to a positive factor.
struct Member<'a> {
    rows: &'a [UniPoly],
    sign: i32,
    leading_sign: i32,
}

impl Sturm {
    pub fn new(a: BiPoly, b: BiPoly) -> Self {
        Self { a, b, chains: BTreeMap::new() }
    }

    /// The Cauchy index of `B / A` between two positions where `A` is nonzero.
    pub fn cauchy_index(&mut self, context: &Context, s: &Algebraic, ends: [Position; 2]) -> Result<i64> {
        let Some(second) = specialise(context, s, self.b.rows())? else { return Ok(0) };
        let length = second.rows.len();
        if !self.chains.contains_key(&length) {
            let pair = Pair { p: self.a.clone(), q: self.b.truncated(length) };
            self.chains.insert(length, all_subresultants(context, &pair)?);
        }
        let leading_sign = s.sign(context, &self.a.leading())? as i32;
        let mut members = vec![Member { rows: self.a.rows(), sign: 1, leading_sign }, second];

        // With `A`, `B` the last two members as subresultants, `gap` their difference in degree, and `principal` the
        // principal coefficient of A's degree, the next is `(-lc B)^(gap + 1) rem(A, B) / (principal^gap lc A)`, while
        // Sturm wants `-rem`. The first step has no divisor. Only signs are tracked.
        let power = |sign: i32, exponent: usize| if exponent.is_multiple_of(2) { 1 } else { sign };
        let mut principal = None;
        while let [.., a, b] = &members[..]
            && b.rows.len() > 1
            && let Some(next) = specialise(context, s, self.chains[&length][b.rows.len() - 2].rows())?
        {
            let gap = a.rows.len() - b.rows.len();
            let divisor = principal.map_or(1, |principal| power(principal, gap) * a.leading_sign);
            let sign = -a.sign * power(-b.leading_sign, gap + 1) * divisor;
            principal = Some(power(b.leading_sign, gap) * power(principal.unwrap_or(1), gap - 1));
            members.push(Member { sign, ..next });
        }
        let [lower, upper] = ends.map(|end| sign_changes(context, s, &members, &end));
        Ok(lower? - upper?)
    }
}

/// The subresultants of the indices below `deg q`.
fn all_subresultants(context: &Context, pair: &Pair) -> Result<Vec<BiPoly>> {
    let mut chain = Chain::new(OverIntegers(context, pair));
    let indices = 0..pair.q.degree();
    chain.fetch(indices.clone().flat_map(Coefficient::all_of))?;
    Ok(indices.map(|index| BiPoly::new(chain.take(index))).collect())
}

/// The rows up to the last that is nonzero at s; `None` if all vanish.
fn specialise<'a>(context: &Context, s: &Algebraic, rows: &'a [UniPoly]) -> Result<Option<Member<'a>>> {
    for (degree, row) in rows.iter().enumerate().rev() {
        let sign = s.sign(context, row)?;
        if sign != Ordering::Equal {
            return Ok(Some(Member { rows: &rows[..=degree], sign: 1, leading_sign: sign as i32 }));
        }
    }
    Ok(None)
}

fn sign_changes(context: &Context, s: &Algebraic, members: &[Member], position: &Position) -> Result<i64> {
    let mut signs = Vec::new();
    for Member { rows, sign, leading_sign } in members {
        let value = match position {
            Position::MinusInfinity if rows.len() % 2 == 0 => -leading_sign,
            Position::At(z) if rows.len() > 1 => s.sign(context, &BiPoly::at_dyadic(context, rows, z)?)? as i32,
            _ => *leading_sign,
        };
        signs.extend((value != 0).then_some(sign * value));
    }
    Ok(signs.windows(2).filter(|pair| pair[0] != pair[1]).count() as i64)
}
