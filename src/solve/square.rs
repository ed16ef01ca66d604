//! From any number of equations to square systems that are proven finite.

use std::sync::Arc;

use rug::{Integer, Rational};

use super::solutions::retain;
use crate::context::Context;
use crate::elimination::{Equations, eliminant_of, proves_no_solution_at_infinity};
use crate::error::{Error, Result};
use crate::number::Random;
use crate::point::Solution;
use crate::poly::{Polynomial, SparsePoly};

/// The solutions of `equations` at which all of `surplus` vanish.
#[derive(Clone)]
pub(super) struct Piece {
    pub equations: Arc<Equations>,
    pub surplus: Vec<Polynomial>,
}

impl Piece {
    fn new(context: &Context, square: Vec<Polynomial>, surplus: &[Polynomial]) -> Result<Self> {
        Ok(Self { equations: Equations::new(context, square)?, surplus: surplus.to_vec() })
    }

    /// Keeps the solutions of the square system that the surplus allows. Its ideal is smaller than the whole system's,
    /// so of its multiplicities only 1 carries over.
    pub fn select(&self, context: &Context, mut solutions: Vec<Solution>) -> Result<Vec<Solution>> {
        for poly in &self.surplus {
            solutions = retain(solutions, |point| Ok(point.sign(context, poly.numerator())?.is_eq()))?;
            solutions.iter_mut().for_each(|solution| solution.multiplicity = solution.multiplicity.filter(|&m| m == 1));
        }
        Ok(solutions)
    }
}

/// Pieces whose solutions together are those of nonzero polynomials in two variables. With `c = gcd(f, g)`,
/// `V(f, g, rest) = V(f/c, g/c, rest) + V(c, rest)` (Cheng and Jin, equation 7).
pub(super) fn split_common_factors(context: &Context, polys: &[Polynomial]) -> Result<Vec<Piece>> {
    let (mut pieces, mut first) = (Vec::new(), polys.first().ok_or(Error::InfiniteSolutions)?.clone());
    for (i, second) in polys.iter().enumerate().skip(1) {
        let common = first.gcd(context, second)?;
        let coprime = vec![first.divide_exactly(context, &common)?, second.divide_exactly(context, &common)?];
        if coprime.iter().all(|poly| poly.total_degree() > 0) {
            pieces.push(Piece::new(context, coprime, &polys[i + 1..])?);
        }
        first = common;
        if first.total_degree() == 0 {
            break;
        }
    }
    if first.total_degree() > 0 { Err(Error::InfiniteSolutions) } else { Ok(pieces) }
}

/// One piece with the solutions of nonzero polynomials in `n >= 2` variables; `None` if it is proven on the way that
/// there are no solutions.
///
/// Adding general multiples of the surplus to the first n equations leaves finitely many solutions if the whole
/// system has, and a choice that fails is replaced.
pub(super) fn square_up(context: &Context, n: usize, polys: &[Polynomial]) -> Result<Option<Piece>> {
    if polys.len() == n {
        return Piece::new(context, polys.to_vec(), &[]).map(Some);
    }
    let require_finite =
        || (0..n).try_for_each(|j| eliminant_of(context, polys.iter().map(Polynomial::numerator), j).map(|_| ()));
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
        let attempt = if has_zero { Err(Error::InfiniteSolutions) } else { Piece::new(context, square, surplus) };
        match attempt {
            Err(Error::InfiniteSolutions) if range == 2 => require_finite()?,
            Err(Error::InfiniteSolutions) => {}
            piece => return piece.map(Some),
        }
        range = range.saturating_mul(2);
    }
}
