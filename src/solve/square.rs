//! From any number of equations to square systems that are proven finite.

use std::sync::Arc;

use rug::{Integer, Rational};

use crate::context::Context;
use crate::elimination::{Equations, eliminant_of, proves_no_solution_at_infinity};
use crate::error::{Error, Result};
use crate::number::Random;
use crate::poly::{Polynomial, SparsePoly};

/// Pairs of the caller's equations that are tried before combinations, which are denser.
const MOST_PAIRS: usize = 10;

/// The greatest common divisor in one or two variables; zero if all are.
pub(super) fn common_factor(context: &Context, polys: &[Polynomial]) -> Result<Polynomial> {
    let (first, others) = polys.split_first().ok_or_else(|| Error::internal("a system without equations"))?;
    let mut factor = first.clone();
    for poly in others {
        if factor.is_zero() || factor.total_degree() > 0 {
            factor = factor.gcd(context, poly)?;
        }
    }
    Ok(factor)
}

/// Two coprime equations in the plane, with the rest as their surplus. Low degrees come first, after a curve and its
/// derivative: the multiple solutions of those are the singular points, with no second resultant.
fn coprime_pair(context: &Context, polys: &[Polynomial]) -> Result<Option<Arc<Equations>>> {
    let mut order: Vec<usize> = (0..polys.len()).collect();
    order.sort_by_key(|&i| polys[i].total_degree());
    let mut pairs: Vec<[usize; 2]> = (1..order.len())
        .flat_map(|j| order[..j].iter().map(|&low| [order[j], low]).collect::<Vec<_>>())
        .take(MOST_PAIRS)
        .collect();
    pairs.sort_by_cached_key(|&[high, low]| {
        let is_slope = |variable| polys[low].numerator().is_derivative_of(polys[high].numerator(), variable);
        [1, 0].into_iter().position(is_slope).unwrap_or(2)
    });
    for pair in pairs {
        let surplus = order.iter().filter(|i| !pair.contains(i)).map(|&i| polys[i].clone()).collect();
        match Equations::with_surplus(context, pair.map(|i| polys[i].clone()).into(), surplus) {
            Err(Error::InfiniteSolutions) => {}
            equations => return equations.map(Some),
        }
    }
    Ok(None)
}

/// Equations with the solutions of nonzero polynomials in `n >= 2` variables; `None` if it is proven on the way that
/// there are no solutions.
///
/// Adding general multiples of the surplus to the first n equations leaves finitely many solutions if the whole
/// system has, and a choice that fails is replaced.
pub(super) fn square_up(context: &Context, n: usize, polys: &[Polynomial]) -> Result<Option<Arc<Equations>>> {
    if polys.iter().any(|poly| poly.numerator().is_constant()) {
        return Ok(None);
    }
    if polys.len() == n {
        return Equations::new(context, polys.to_vec()).map(Some);
    }
    let require_finite = || match n {
        2 if common_factor(context, polys)?.total_degree() > 0 => Err(Error::InfiniteSolutions),
        2 => Ok(()),
        _ => (0..n).try_for_each(|j| eliminant_of(context, polys.iter().map(Polynomial::numerator), j).map(|_| ())),
    };
    if polys.len() < n {
        // Fewer equations than variables leave no isolated solution, so any solution means infinitely many. There is one
        // if, with the spare variables set to zero, Bezout's solutions cannot be at infinity.
        let m = polys.len();
        let cut = |poly: &Polynomial| {
            let kept = poly.numerator().terms().filter(|(row, _)| row[m..].iter().all(|&e| e == 0));
            SparsePoly::from_terms(m, kept.map(|(row, c)| (&row[..m], c.clone())))
        };
        if m == 0 || proves_no_solution_at_infinity(context, &polys.iter().map(cut).collect::<Vec<_>>())? {
            return Err(Error::InfiniteSolutions);
        }
        return require_finite().map(|()| None);
    }
    if n == 2
        && let Some(equations) = coprime_pair(context, polys)?
    {
        return Ok(Some(equations));
    }
    let mut sorted = polys.to_vec();
    sorted.sort_by_key(|poly| std::cmp::Reverse(poly.total_degree()));
    let (head, surplus) = sorted.split_at(n);
    let (mut random, mut range) = (Random::new(0), 2);
    loop {
        let mut mix = |poly: &Polynomial| {
            let weights = surplus
                .iter()
                .map(|extra| (Rational::from(extra.denominator() * Integer::from(random.within(range))), extra));
            Polynomial::combination(context, poly.variables(), weights.chain([(poly.denominator().into(), poly)]))
        };
        let square = head.iter().map(&mut mix).collect::<Result<Vec<_>>>()?;
        let has_zero = square.iter().any(Polynomial::is_zero);
        let attempt = if has_zero {
            Err(Error::InfiniteSolutions)
        } else {
            Equations::with_surplus(context, square, surplus.to_vec())
        };
        match attempt {
            Err(Error::InfiniteSolutions) if range == 2 => require_finite()?,
            Err(Error::InfiniteSolutions) => {}
            equations => return equations.map(Some),
        }
        range = range.saturating_mul(2);
    }
}
