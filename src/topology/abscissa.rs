//! The place of a vertical line: doubles for most comparisons, and an algebraic number once they fail.

use std::cmp::Ordering;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, OnceLock};

use rug::Rational;

use super::cover::simple_roots;
use super::rough::Rough;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::number::{Ball, Interval, get_or_try_init, power_of_two};
use crate::point::{order_of_doubles, simple_fraction};
use crate::poly::{GcdDomain, UniPoly};
use crate::roots::{Algebraic, roots_of_square_free, sort_by_fallible};

/// Up to this degree, doubles find the roots of a resultant faster than exact isolation does.
const MOST_ROUGH_DEGREE: usize = 40;
/// Bounds with fewer correct bits would make the fibres above them fail in doubles.
const LEAST_ROUGH_BITS: i64 = 36;

/// A real algebraic number. Cloning shares it.
#[derive(Clone)]
pub(super) struct Abscissa(Arc<Shared>);

struct Shared {
    bounds: [f64; 2],
    /// Without this or `number`, the bounds are equal.
    root: Option<(Arc<Roots>, usize)>,
    number: OnceLock<Algebraic>,
    /// Abscissas with the same label are equal. A tie is thus proven once.
    label: AtomicU64,
}

/// A polynomial whose real roots are simple, and are isolated by doubles that are no roots.
struct Roots {
    poly: UniPoly,
    square_free: OnceLock<Arc<UniPoly>>,
}

impl Abscissa {
    fn new(bounds: [f64; 2], root: Option<(Arc<Roots>, usize)>, number: OnceLock<Algebraic>) -> Self {
        static LABELS: AtomicU64 = AtomicU64::new(0);
        Self(Arc::new(Shared { bounds, root, number, label: LABELS.fetch_add(1, Relaxed).into() }))
    }

    /// The value is finite.
    pub fn of_double(value: f64) -> Self {
        Self::new([value; 2], None, OnceLock::new())
    }

    pub fn of_number(context: &Context, number: Algebraic) -> Result<Self> {
        if let Some(value) = linear_root(number.poly()) {
            return Ok(Self::of_rational(&value));
        }
        Ok(Self::new(number.bounds(context)?, None, number.into()))
    }

    pub fn of_rational(value: &Rational) -> Self {
        let number = Algebraic::from_rational(value);
        Self::new(number.doubles(), None, number.into())
    }

    /// The distinct real roots of a nonzero polynomial, rising, with their orders.
    pub fn roots(context: &Context, poly: UniPoly) -> Result<Vec<(Self, u32)>> {
        if poly.degree() == 0 {
            return Ok(Vec::new());
        }
        if let Some(found) = rough_roots(&poly) {
            return Ok(Self::isolated(found, Roots { poly, square_free: OnceLock::new() }, 1));
        }
        let mut roots = Vec::new();
        for (factor, order) in poly.square_free_factors(context)? {
            let factor = Arc::new(factor);
            match (factor.degree() < poly.degree()).then(|| rough_roots(&factor)).flatten() {
                Some(found) => {
                    let (poly, square_free) = (UniPoly::clone(&factor), factor.into());
                    roots.extend(Self::isolated(found, Roots { poly, square_free }, order));
                }
                None => {
                    for root in roots_of_square_free(context, factor)? {
                        roots.push((Self::of_number(context, root)?, order));
                    }
                }
            }
        }
        sort_by_fallible(roots, |(a, _), (b, _)| a.compare(context, b))
    }

    fn isolated(found: Vec<[f64; 2]>, roots: Roots, order: u32) -> Vec<(Self, u32)> {
        let roots = Arc::new(roots);
        let root = |(index, bounds)| (Self::new(bounds, Some((Arc::clone(&roots), index)), OnceLock::new()), order);
        found.into_iter().enumerate().map(root).collect()
    }

    pub fn bounds(&self) -> [f64; 2] {
        self.0.bounds
    }

    pub fn number(&self, context: &Context) -> Result<&Algebraic> {
        get_or_try_init(&self.0.number, || match &self.0.root {
            Some((roots, index)) => roots.number(context, *index, self.0.bounds),
            None => Rational::from_f64(self.0.bounds[0])
                .map(|value| Algebraic::from_rational(&value))
                .ok_or_else(|| Error::internal("an abscissa is not finite")),
        })
    }

    /// The value, if the defining polynomial is linear.
    pub fn fraction(&self, context: &Context) -> Result<Option<Rational>> {
        Ok(linear_root(self.number(context)?.poly()))
    }

    /// An interval narrower than `2^-bits`.
    pub fn within(&self, context: &Context, bits: i64) -> Result<Interval> {
        match self.0.bounds.iter().all(|end| end.is_finite()).then(|| Interval::of_doubles(self.0.bounds)) {
            Some(interval) if interval.accuracy() >= bits => Ok(interval),
            _ => self.number(context)?.within(context, bits),
        }
    }

    /// A ball with about `precision` correct bits.
    pub fn ball(&self, context: &Context, precision: i64) -> Result<Ball> {
        if let Some(value) = self.fraction(context)?
            && let Some(ball) = Ball::integer(value.numer()).over(&Ball::integer(value.denom()), precision + 32)
        {
            return Ok(ball);
        }
        let mut ball = self.number(context)?.within(context, precision)?.to_ball();
        ball.round(precision + 32);
        Ok(ball)
    }

    pub fn compare(&self, context: &Context, other: &Self) -> Result<Ordering> {
        if let Some(order) = order_of_doubles(self.0.bounds, other.0.bounds) {
            return Ok(order);
        }
        let labels = [self.0.label.load(Relaxed), other.0.label.load(Relaxed)];
        if labels[0] == labels[1] {
            return Ok(Ordering::Equal);
        }
        let (mine, theirs) = (self.number(context)?, other.number(context)?);
        let is_same_fraction = mine.poly().degree() == 1 && mine.poly() == theirs.poly();
        let order = if is_same_fraction { Ordering::Equal } else { mine.compare(context, theirs)? };
        if order.is_eq() {
            self.0.label.fetch_min(labels[1], Relaxed);
            other.0.label.fetch_min(labels[0], Relaxed);
        }
        Ok(order)
    }

    /// A short rational strictly between two rising abscissas; a missing one is infinite.
    pub fn between(context: &Context, lower: Option<&Self>, upper: Option<&Self>) -> Result<Self> {
        let from = lower.map_or(f64::NEG_INFINITY, |x| x.0.bounds[1]);
        let to = upper.map_or(f64::INFINITY, |x| x.0.bounds[0]);
        let guess = match (lower, upper) {
            (None, None) => 0.0,
            (None, _) => (to - to.abs() / 4.0 - 1.0).floor(),
            (_, None) => (from + from.abs() / 4.0 + 1.0).ceil(),
            _ => {
                let unit = power_of_two(((to - from).abs().to_bits() >> 52) as i64 - 1023 - 2);
                (from.midpoint(to) / unit).round() * unit
            }
        };
        if from < guess && guess < to {
            return Ok(Self::of_double(guess));
        }
        let value = match (lower, upper) {
            (Some(lower), Some(upper)) => lower.number(context)?.rational_between(context, upper.number(context)?)?,
            (Some(lower), None) => lower.number(context)?.isolating_interval()[1].clone().ceil() + 1,
            (None, Some(upper)) => upper.number(context)?.isolating_interval()[0].clone().floor() - 1,
            (None, None) => Rational::new(),
        };
        Ok(Self::of_rational(&value))
    }

    /// The index of the first item of a rising list that is not left of this, and whether it is at this very place.
    pub fn search<T>(&self, context: &Context, items: &[T], place: impl Fn(&T) -> &Self) -> Result<(usize, bool)> {
        let (mut start, mut end, mut found) = (0, items.len(), false);
        while start < end {
            let middle = start.midpoint(end);
            match place(&items[middle]).compare(context, self)? {
                Ordering::Less => start = middle + 1,
                order => (end, found) = (middle, order.is_eq()),
            }
        }
        Ok((start, found))
    }
}

impl Roots {
    /// The root with this index, which is the only one within the bounds. Ties are mostly at simple fractions, where
    /// all that follows is cheaper.
    fn number(&self, context: &Context, index: usize, bounds: [f64; 2]) -> Result<Algebraic> {
        if let Some(guess) = simple_fraction(bounds).map(|guess| Algebraic::from_rational(&guess))
            && self.poly.div_exact(context, guess.poly())?.is_some()
        {
            return Ok(guess);
        }
        let make = || Ok(Arc::new(self.poly.square_free_part(context)?.primitive(context)?));
        let poly = Arc::clone(get_or_try_init(&self.square_free, make)?);
        if bounds[0] > 0.0 || bounds[1] < 0.0 {
            return Ok(Algebraic::new(poly, Interval::of_doubles(bounds)));
        }
        // An algebraic number's interval must not reach zero.
        Ok(roots_of_square_free(context, poly)?.swap_remove(index))
    }
}

fn linear_root(poly: &UniPoly) -> Option<Rational> {
    if let [constant, slope] = poly.coefficients() { Some(-Rational::from((constant, slope))) } else { None }
}

fn rough_roots(poly: &UniPoly) -> Option<Vec<[f64; 2]>> {
    if poly.degree() > MOST_ROUGH_DEGREE {
        return None;
    }
    let scale = poly.max_bits();
    let rough: Vec<Rough> = poly.coefficients().iter().map(|c| Rough::of_integer(c, scale)).collect();
    let is_tight = |&[lower, upper]: &[f64; 2]| upper - lower < power_of_two(-LEAST_ROUGH_BITS) * upper.abs().max(1.0);
    simple_roots(&rough).filter(|roots| roots.iter().all(is_tight))
}
