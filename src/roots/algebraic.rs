//! Real algebraic numbers: construction, comparison and signs.

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use rug::Rational;

use super::isolation::isolate;
use super::ranges::Ranges;
use super::refinement::Bracket;
use super::sorting::sort_by_fallible;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::number::{Dyadic, Interval, Ladder, bit_length};
use crate::poly::{GcdDomain, Polynomial, UniPoly, Variables};

/// Refinements tried before a near tie pays for a gcd.
const LEVELS_BEFORE_GCD: usize = 1;

/// A real algebraic number. Cloning shares it, and threads may refine it at once.
#[derive(Clone)]
pub struct Algebraic(Arc<Root>);

/// Invariant: `poly` is square-free and primitive; `isolating` is a root of it, or holds exactly one and has none
/// for an end.
struct Root {
    poly: Arc<UniPoly>,
    isolating: Interval,
    brackets: Ladder<Bracket>,
}

/// A root and its order.
pub(crate) type RealRoot = (Algebraic, u32);

/// The real roots of a square-free primitive polynomial, rising.
pub(crate) fn roots_of_square_free(context: &Context, poly: Arc<UniPoly>) -> Result<Vec<Algebraic>> {
    roots_in(context, poly, &Ranges::Everywhere)
}

/// Those of [`roots_of_square_free`] that lie in the closed ranges, whose ends may be infinite, and perhaps others.
pub(crate) fn roots_within(context: &Context, poly: Arc<UniPoly>, ranges: &[[f64; 2]]) -> Result<Vec<Algebraic>> {
    let bound = Dyadic::power_of_two(poly.root_bound());
    let end = |end: f64| match end {
        f64::INFINITY => bound.clone(),
        f64::NEG_INFINITY => -bound.clone(),
        _ => Dyadic::from_f64(end),
    };
    let wanted = Ranges::union(ranges.iter().map(|range| Interval::between(end(range[0]), end(range[1]))).collect());
    let mut roots = roots_in(context, poly, &wanted)?;
    roots.retain(|root| wanted.meets(&root.0.isolating));
    Ok(roots)
}

fn roots_in(context: &Context, poly: Arc<UniPoly>, wanted: &Ranges) -> Result<Vec<Algebraic>> {
    let intervals = isolate(context, &poly, wanted)?;
    Ok(intervals.into_iter().map(|interval| Algebraic::new(Arc::clone(&poly), interval)).collect())
}

/// The real roots of a nonzero polynomial, rising.
pub(crate) fn real_roots(context: &Context, poly: &UniPoly) -> Result<Vec<RealRoot>> {
    let mut roots = Vec::new();
    for (factor, order) in poly.clone().primitive(context)?.square_free_factors(context)? {
        roots.extend(roots_of_square_free(context, Arc::new(factor))?.into_iter().map(|root| (root, order)));
    }
    sort_by_fallible(roots, |(a, _), (b, _)| a.order_when_distinct(context, b))
}

/// Which of these distinct roots equals a number that is known to be one of them, and whose enclosures at rising
/// levels `enclosure` gives.
pub(crate) fn index_of_root(
    context: &Context,
    roots: &[RealRoot],
    enclosure: impl Fn(usize) -> Result<Interval>,
) -> Result<usize> {
    let mut candidates: Vec<usize> = (0..roots.len()).collect();
    let mut level = 0;
    while candidates.len() > 1 {
        let (known, mut kept) = (enclosure(level)?, Vec::new());
        for i in candidates {
            let root = &roots[i].0;
            if if level == 0 { root.0.isolating.meets(&known) } else { root.at_level(context, level)?.meets(&known) } {
                kept.push(i);
            }
        }
        (candidates, level) = (kept, level + 1);
    }
    candidates.pop().ok_or_else(|| Error::internal("a solution is no root of its projection"))
}

impl Algebraic {
    /// The arguments meet the invariant of [`Root`], and the interval is a point or lies on one side of zero.
    pub(crate) fn new(poly: Arc<UniPoly>, isolating: Interval) -> Self {
        Self(Arc::new(Root { poly, isolating, brackets: Ladder::new() }))
    }

    /// The distinct real roots of a polynomial in one variable, rising, with their multiplicities.
    pub fn roots(context: &Context, poly: &Polynomial) -> Result<Vec<(Self, u32)>> {
        context.call(|| match univariate(poly)? {
            poly if poly.is_zero() => Err(Error::InfiniteSolutions),
            poly => real_roots(context, &poly),
        })
    }

    /// A rational number.
    pub fn from_rational(value: &Rational) -> Self {
        let (numerator, denominator) = (value.numer(), value.denom());
        let unit = (bit_length(numerator) - 64).min(0) - bit_length(denominator);
        let lower = Dyadic::floor_quotient(&numerator.into(), &denominator.into(), unit);
        let upper = if denominator.is_power_of_two() { lower.clone() } else { &lower + &Dyadic::power_of_two(unit) };
        Self::new(Arc::new(UniPoly::new(vec![-numerator.clone(), denominator.clone()])), Interval { lower, upper })
    }

    /// A square-free primitive polynomial with this root, in the one variable given. It need not be minimal.
    pub fn defining_polynomial(&self, variable: &Variables) -> Result<Polynomial> {
        require_one(variable)?;
        Ok(Polynomial::from_integers(variable, self.poly().to_sparse()))
    }

    /// A closed interval that holds no other root of the defining polynomial. It is the number itself, or has no
    /// root for an end.
    pub fn isolating_interval(&self) -> [Rational; 2] {
        self.0.isolating.to_rationals()
    }

    pub(crate) fn poly(&self) -> &UniPoly {
        &self.0.poly
    }

    /// Doubles around the isolating interval.
    pub(crate) fn doubles(&self) -> [f64; 2] {
        self.0.isolating.to_f64_bounds()
    }

    /// Level 0 is the isolating interval, and each later one is at most half as wide.
    pub(crate) fn at_level(&self, context: &Context, level: usize) -> Result<Interval> {
        let Root { poly, isolating, brackets } = &*self.0;
        if level == 0 || isolating.is_point() {
            return context.check().map(|()| isolating.clone());
        }
        let climb = |below: Option<&Bracket>| match below {
            Some(bracket) => bracket.refined(context, poly),
            None => Bracket::new(context, poly, isolating.clone())?.refined(context, poly),
        };
        Ok(brackets.rung(level - 1, climb)?.interval.clone())
    }

    /// The first level of width below `2^-bits`.
    pub(crate) fn within(&self, context: &Context, bits: i64) -> Result<Interval> {
        let mut level = 0;
        loop {
            let interval = self.at_level(context, level)?;
            if interval.accuracy() >= bits {
                return Ok(interval);
            }
            level += 1;
        }
    }

    /// Whether this is a root of a divisor of the defining polynomial: only then does the divisor change sign.
    pub(crate) fn is_root_of_factor(&self, context: &Context, factor: &UniPoly) -> Result<bool> {
        let Interval { lower, upper } = &self.0.isolating;
        let below = factor.sign_at(context, lower)?;
        Ok(below.is_eq() || below != factor.sign_at(context, upper)?)
    }

    fn order_when_distinct(&self, context: &Context, other: &Self) -> Result<Ordering> {
        let mut level = 0;
        loop {
            if let Some(order) = self.at_level(context, level)?.order(&other.at_level(context, level)?) {
                return Ok(order);
            }
            level += 1;
        }
    }

    /// The exact order of two numbers.
    pub fn compare(&self, context: &Context, other: &Self) -> Result<Ordering> {
        context.call(|| {
            if Arc::ptr_eq(&self.0, &other.0) {
                return Ok(Ordering::Equal);
            }
            let Some(shared) = self.0.isolating.intersection(&other.0.isolating) else {
                return self.order_when_distinct(context, other);
            };
            // A root of the gcd in both isolating intervals is both numbers. There is at most one, it is simple,
            // and it is an end of the intersection only if that is a point.
            let gcd = self.poly().gcd(context, other.poly())?;
            let below = gcd.sign_at(context, &shared.lower)?;
            if below.is_eq() || below != gcd.sign_at(context, &shared.upper)? {
                return Ok(Ordering::Equal);
            }
            self.order_when_distinct(context, other)
        })
    }

    /// The exact order of this number and a rational.
    pub fn compare_to_rational(&self, context: &Context, value: &Rational) -> Result<Ordering> {
        self.compare(context, &Self::from_rational(value))
    }

    /// The exact sign of a polynomial in one variable at this number.
    pub fn sign_of(&self, context: &Context, poly: &Polynomial) -> Result<Ordering> {
        context.call(|| self.sign(context, &univariate(poly)?))
    }

    /// A `k` with `2^k <= |poly(self)|`, for a polynomial that does not vanish here.
    pub(crate) fn log_below(&self, context: &Context, poly: &UniPoly) -> Result<i64> {
        let mut bits = 64;
        loop {
            let interval = self.within(context, bits)?;
            let value = poly.evaluate(context, &interval.to_ball(), bits + interval.top().max(0) + 64)?;
            if value.relative_accuracy() >= 1 {
                return Ok(value.middle.top() - 2);
            }
            bits *= 2;
        }
    }

    pub(crate) fn sign(&self, context: &Context, poly: &UniPoly) -> Result<Ordering> {
        let mut level = 0;
        loop {
            let interval = self.at_level(context, level)?;
            if interval.is_point() {
                return poly.sign_at(context, &interval.lower);
            }
            let precision = (interval.accuracy() + interval.top()).max(0) + 64;
            if let Some(sign) = poly.evaluate(context, &interval.to_ball(), precision)?.sign() {
                return Ok(sign);
            }
            if level == LEVELS_BEFORE_GCD && self.is_root_of_factor(context, &self.poly().gcd(context, poly)?)? {
                return Ok(Ordering::Equal);
            }
            level += 1;
        }
    }
}

impl fmt::Debug for Algebraic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "root of degree {} in {:?}", self.poly().degree(), self.doubles())
    }
}

fn require_one(variables: &Variables) -> Result<()> {
    match variables.count() {
        1 => Ok(()),
        count => Err(Error::invalid(format!("an algebraic number needs one variable, not {count}"))),
    }
}

fn univariate(poly: &Polynomial) -> Result<UniPoly> {
    require_one(poly.variables())?;
    Ok(UniPoly::from_sparse(poly.numerator(), 0))
}
