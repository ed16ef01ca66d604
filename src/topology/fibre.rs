//! The points of one curve on one vertical line.

use std::cmp::Ordering;
use std::sync::Arc;

use super::abscissa::Abscissa;
use super::ball_poly::BallPoly;
use super::cover::{Cell, cover};
use super::distinct::Distinct;
use super::equation::Equation;
use super::remainders::{Operands, Split};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::number::{Interval, Ladder};
use crate::point::order_of_doubles;
use crate::poly::GcdDomain;

/// The first precision beyond doubles. Half of it goes to the roots, and half may be lost on the way.
pub(super) const FIRST_PRECISION: i64 = 128;
/// What a step of Euclid's algorithm in balls loses, as a rule.
pub(super) const BITS_PER_REMAINDER: i64 = 8;

/// What the discriminant and the leading coefficient say of the polynomial in y at an abscissa.
#[derive(Clone, Copy)]
pub(super) enum Kind {
    /// Neither vanishes, and it has this many real roots.
    Regular(usize),
    /// Only the discriminant vanishes, to this order.
    Critical(u32),
    /// The leading coefficient vanishes.
    Asymptotic,
}

impl Kind {
    /// Conjugate roots add equally to the order of the discriminant.
    fn has_a_real_multiple_root(self) -> bool {
        matches!(self, Self::Critical(order) if order % 2 == 1)
    }

    /// Whether each cell holds one root, of the multiplicity that it has room for. If only one cell can hold a multiple
    /// root that is known to exist, and has room for two roots, that root is all it holds.
    fn is_proven_by(self, cells: &[Cell]) -> bool {
        cells.iter().map(|cell| cell.most - 1).sum::<usize>() == usize::from(self.has_a_real_multiple_root())
    }
}

/// A distinct real root of the polynomial in y.
#[derive(Clone, Copy)]
pub(super) struct Ordinate {
    pub bounds: [f64; 2],
    pub multiplicity: usize,
}

impl Ordinate {
    pub fn is_simple(&self) -> bool {
        self.multiplicity == 1
    }
}

pub(super) struct Fibre {
    pub equation: Arc<Equation>,
    pub x: Abscissa,
    /// The number of coefficients up to the last that is nonzero here.
    pub length: usize,
    /// Rising.
    pub ordinates: Vec<Ordinate>,
    kind: Kind,
    rungs: Ladder<Rung>,
}

/// Rising, disjoint intervals around the ordinates. Their width tends to zero with the level.
pub(super) struct Rung {
    pub intervals: Vec<Interval>,
    precision: i64,
}

impl Fibre {
    pub fn new(context: &Context, equation: &Arc<Equation>, x: &Abscissa, kind: Kind) -> Result<Self> {
        let rows = equation.poly.rows();
        let mut length = rows.len();
        if let Kind::Asymptotic = kind {
            length -= 1;
            while x.number(context)?.sign(context, &rows[length - 1])?.is_eq() {
                length -= 1;
            }
        }
        let (equation, x) = (Arc::clone(equation), x.clone());
        let mut fibre = Self { equation, x, length, ordinates: Vec::new(), kind, rungs: Ladder::new() };
        if length == 1 || matches!(kind, Kind::Regular(0)) {
            return Ok(fibre);
        }
        if let Some(cells) =
            cover(&fibre.equation.rough_at(&fibre.x)[..length]).filter(|cells| kind.is_proven_by(cells))
        {
            fibre.ordinates =
                cells.iter().map(|cell| Ordinate { bounds: cell.bounds, multiplicity: cell.most }).collect();
            return Ok(fibre);
        }
        let mut precision = fibre.first_precision();
        loop {
            if let Some(roots) = fibre.roots(context, precision)? {
                let ordinate = |(interval, multiplicity): &(Interval, usize)| Ordinate {
                    bounds: interval.to_f64_bounds(),
                    multiplicity: *multiplicity,
                };
                let ordinates = roots.iter().map(ordinate).collect();
                let first = Rung {
                    intervals: roots.into_iter().map(|(interval, _)| interval).collect(),
                    precision: precision / 2,
                };
                return Ok(Self { ordinates, rungs: Ladder::starting_at(first), ..fibre });
            }
            precision *= 2;
        }
    }

    /// Disjoint intervals around the distinct real roots, with their multiplicities; `None` at too low a precision.
    fn roots(&self, context: &Context, precision: i64) -> Result<Option<Vec<(Interval, usize)>>> {
        if self.kind.has_a_real_multiple_root() {
            let poly =
                BallPoly::of_rows(context, self.equation.poly.rows(), &self.x.ball(context, precision)?, precision)?;
            if let Some(roots) = poly.cover(context, |cells| self.kind.is_proven_by(cells))? {
                return Ok(Some(roots));
            }
        }
        let Some(distinct) = self.distinct(context, precision)? else { return Ok(None) };
        let coarse = distinct.poly.cover(context, |cells| cells.iter().all(|cell| cell.most == 1))?;
        match coarse.and_then(|roots| distinct.classify(roots.into_iter().map(|(interval, _)| interval).collect())) {
            Some(roots) => Ok(Some(roots)),
            None => Ok(distinct.isolate(context, precision)?.and_then(|intervals| distinct.classify(intervals))),
        }
    }

    pub fn len(&self) -> usize {
        self.ordinates.len()
    }

    pub fn keeps_degree(&self) -> bool {
        !matches!(self.kind, Kind::Asymptotic)
    }

    fn first_precision(&self) -> i64 {
        match self.kind {
            Kind::Regular(_) => FIRST_PRECISION,
            _ => FIRST_PRECISION + BITS_PER_REMAINDER * self.length as i64,
        }
    }

    fn distinct(&self, context: &Context, precision: i64) -> Result<Option<Distinct>> {
        let Equation { poly, derivative, remainders, .. } = &*self.equation;
        if let Some(x) = self.x.fraction(context)? {
            let exact = self.equation.exact_at(context, &x)?;
            let parts = exact.gcd_and_cofactors(context, &exact.derivative())?;
            let [gcd, poly, slope] = parts.map(|part| BallPoly::exact(&part, precision));
            return Ok(Some(Distinct { poly, count: None, repeated: Some([gcd, slope]) }));
        }
        if let Kind::Regular(count) = self.kind {
            let poly = BallPoly::of_rows(context, poly.rows(), &self.x.ball(context, precision)?, precision)?;
            return Ok(Some(Distinct { poly, count: Some(count), repeated: None }));
        }
        let operands = Operands {
            polys: [poly, derivative],
            lengths: [self.length, self.length - 1],
            x: &self.x,
            order: if let Kind::Critical(order) = self.kind { order as usize } else { 0 },
        };
        let Some(Split { gcd, cofactors: [poly, slope], cauchy_index }) =
            remainders.split(context, &operands, precision)?
        else {
            return Ok(None);
        };
        Ok(Some(Distinct { poly, count: Some(cauchy_index as usize), repeated: Some([gcd, slope]) }))
    }

    pub fn rung(&self, context: &Context, level: usize) -> Result<Arc<Rung>> {
        context.check()?;
        self.rungs.rung(level, |below| {
            let Some(below) = below else {
                let intervals = self.ordinates.iter().map(|ordinate| Interval::of_doubles(ordinate.bounds)).collect();
                return Ok(Rung { intervals, precision: 0 });
            };
            let mut precision = (2 * below.precision).max(self.first_precision());
            loop {
                if let Some(distinct) = self.distinct(context, precision)?
                    && let Some(intervals) = distinct.isolate(context, precision)?
                {
                    return Ok(Rung { intervals, precision });
                }
                precision *= 2;
            }
        })
    }

    /// An interval around one ordinate, narrower than `2^-bits`.
    pub fn within(&self, context: &Context, index: usize, bits: i64) -> Result<Interval> {
        let mut level = 0;
        loop {
            let interval = &self.rung(context, level)?.intervals[index];
            if interval.accuracy() >= bits {
                return Ok(interval.clone());
            }
            level += 1;
        }
    }

    /// The order of two ordinates that are known to differ.
    pub fn order_when_distinct(
        &self,
        context: &Context,
        index: usize,
        other: &Self,
        theirs: usize,
    ) -> Result<Ordering> {
        let mut order = order_of_doubles(self.ordinates[index].bounds, other.ordinates[theirs].bounds);
        let mut level = 0;
        loop {
            if let Some(order) = order {
                return Ok(order);
            }
            order = self.rung(context, level)?.intervals[index].order(&other.rung(context, level)?.intervals[theirs]);
            level += 1;
        }
    }

    /// Which ordinate of this fibre equals one of the fibre of a factor, at the same abscissa.
    pub fn index_of(&self, context: &Context, factor: &Self, index: usize) -> Result<usize> {
        let bounds = factor.ordinates[index].bounds;
        let mut candidates: Vec<usize> =
            (0..self.len()).filter(|&i| order_of_doubles(self.ordinates[i].bounds, bounds).is_none()).collect();
        let mut level = 0;
        while candidates.len() > 1 {
            let (mine, theirs) = (self.rung(context, level)?, factor.rung(context, level)?);
            candidates.retain(|&i| mine.intervals[i].meets(&theirs.intervals[index]));
            level += 1;
        }
        candidates.pop().ok_or_else(|| Error::internal("a point of a factor is not on its curve"))
    }
}
