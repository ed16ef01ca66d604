//! Coordinates as algebraic numbers, and the order of points.

use std::cmp::Ordering;
use std::sync::{Arc, OnceLock};

use rug::{Integer, Rational};

use super::rung::accuracy;
use super::{Point, Source};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::number::get_or_try_init;
use crate::poly::SparsePoly;
use crate::roots::{Algebraic, index_of_root};

pub(crate) fn order_of_doubles([a, b]: [f64; 2], [c, d]: [f64; 2]) -> Option<Ordering> {
    if b < c { Some(Ordering::Less) } else { (d < a).then_some(Ordering::Greater) }
}

impl Point {
    /// The coordinate, if the point was built from it.
    pub(super) fn root(&self, index: usize) -> Option<&Algebraic> {
        match &self.shared.source {
            Source::Simple(_) | Source::Rational(_) | Source::Represented(_) => None,
            Source::Solution(exact, _) | Source::Free(exact, ..) => exact.root(index),
        }
    }

    /// A coordinate as an algebraic number. The first call on a system's points projects the system.
    pub fn coordinate(&self, context: &Context, index: usize) -> Result<Algebraic> {
        context.call(|| {
            self.require_coordinate(index)?;
            if let Some(root) = self.root(index) {
                return Ok(root.clone());
            }
            let cells =
                self.shared.coordinates.get_or_init(|| (0..self.dimension()).map(|_| OnceLock::new()).collect());
            let find = || {
                if let Some(coordinates) = self.rational(context)? {
                    return Ok(Algebraic::from_rational(&coordinates[index]));
                }
                let roots = match (&self.shared.source, self.equations()) {
                    (Source::Represented(own), _) => own.set.projection(context, index)?,
                    (_, Some(equations)) if self.dimension() == 2 => equations.projection(context, index)?,
                    (_, Some(equations)) => equations.solution_set(context)?.projection(context, index)?,
                    (_, None) => return Err(Error::internal("a free point lacks a coordinate")),
                };
                Ok(roots[index_of_root(context, roots, |level| self.side(context, level, index))?].0.clone())
            };
            get_or_try_init(&cells[index], find).cloned()
        })
    }

    /// The exact order of one coordinate of two points, which may belong to different systems.
    pub fn compare_coordinate(&self, context: &Context, other: &Self, index: usize) -> Result<Ordering> {
        context.call(|| {
            self.require_coordinate(index)?;
            other.require_coordinate(index)?;
            if Arc::ptr_eq(&self.shared, &other.shared) {
                return Ok(Ordering::Equal);
            }
            if let Some(order) = order_of_doubles(self.doubles()[index], other.doubles()[index]) {
                return Ok(order);
            }
            if let Some(coordinates) = other.rational(context)? {
                return self.compare_to_rational(context, index, &coordinates[index]);
            }
            if self.is_tied_by_symmetry(context, other, index)? {
                return Ok(Ordering::Equal);
            }
            if let Some(order) = self.order_of_simple_points(context, other, index)? {
                return Ok(order);
            }
            self.coordinate(context, index)?.compare(context, &other.coordinate(context, index)?)
        })
    }

    /// A Newton step on each tells most near ties from true ones, at far less than the cost of an eliminant.
    fn order_of_simple_points(&self, context: &Context, other: &Self, index: usize) -> Result<Option<Ordering>> {
        let (Source::Simple(equations), Source::Simple(_)) = (&self.shared.source, &other.shared.source) else {
            return Ok(None);
        };
        if equations.has_projection(index) {
            return Ok(None);
        }
        Ok(self.side(context, 1, index)?.order(&other.side(context, 1, index)?))
    }

    /// The exact lexicographic order of two points of the same dimension.
    pub fn compare(&self, context: &Context, other: &Self) -> Result<Ordering> {
        context.call(|| {
            if self.dimension() != other.dimension() {
                return Err(Error::invalid(format!(
                    "points with {} and {} coordinates",
                    self.dimension(),
                    other.dimension()
                )));
            }
            let mut orders = (0..self.dimension()).map(|index| self.compare_coordinate(context, other, index));
            orders.find(|order| *order != Ok(Ordering::Equal)).unwrap_or(Ok(Ordering::Equal))
        })
    }

    /// The exact order of a coordinate and a rational.
    pub fn compare_to_rational(&self, context: &Context, index: usize, value: &Rational) -> Result<Ordering> {
        context.call(|| {
            self.require_coordinate(index)?;
            let n = self.dimension();
            let (variable, one) = (SparsePoly::variable(n, index), SparsePoly::constant(n, Integer::from(1)));
            self.sign(
                context,
                &SparsePoly::combination(n, [(value.denom().clone(), &variable), (-value.numer().clone(), &one)]),
            )
        })
    }
}

/// Narrows the isolating boxes of distinct points until no two meet.
pub(crate) fn make_disjoint(context: &Context, mut points: Vec<&mut Point>) -> Result<()> {
    points.sort_by(|a, b| a.doubles()[0][0].total_cmp(&b.doubles()[0][0]));
    for i in 1..points.len() {
        context.check()?;
        let (before, later) = points.split_at_mut(i);
        let one = &mut before[i - 1];
        let reach = one.doubles()[0][1];
        for other in later.iter_mut().take_while(|other| other.doubles()[0][0] <= reach) {
            if one.doubles().iter().zip(other.doubles()).any(|(&a, &b)| order_of_doubles(a, b).is_some()) {
                continue;
            }
            loop {
                let (mine, theirs) = (one.rung(context, one.level)?, other.rung(context, other.level)?);
                if mine.sides.iter().zip(&theirs.sides).any(|(a, b)| !a.meets(b)) {
                    break;
                }
                let wider = if accuracy(&mine.sides) <= accuracy(&theirs.sides) { &mut *one } else { &mut *other };
                wider.level += 1;
            }
        }
    }
    Ok(())
}
