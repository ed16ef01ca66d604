//! Closed search boxes.

use std::cmp::Ordering;

use rug::Rational;

use crate::context::Context;
use crate::error::{Error, Result};
use crate::point::Point;

/// Relative to `max(1, |coordinate|)`, well over the width of any first box that could hold a second solution.
const MARGIN: f64 = 16.0 * f64::EPSILON;

/// A closed box with sides parallel to the axes.
#[derive(Clone, Debug, PartialEq)]
pub struct Region {
    /// The box itself, or one just around `exact`.
    doubles: Vec<[f64; 2]>,
    outer: Vec<[f64; 2]>,
    exact: Option<Vec<[Rational; 2]>>,
}

fn reversed_side(index: usize) -> Error {
    Error::invalid(format!("side {index} of the box has its lower end above its upper end"))
}

impl Region {
    fn new(doubles: Vec<[f64; 2]>, exact: Option<Vec<[Rational; 2]>>) -> Self {
        let margin = |end: f64| MARGIN * end.abs().clamp(1.0, f64::MAX);
        let outer = doubles.iter().map(|&[lower, upper]| [lower - margin(lower), upper + margin(upper)]).collect();
        Self { doubles, outer, exact }
    }

    /// From the two extreme corners, taken exactly. An infinite end leaves that side unbounded.
    pub fn from_doubles(lower: &[f64], upper: &[f64]) -> Result<Self> {
        if lower.len() != upper.len() {
            return Err(Error::invalid(format!(
                "the box's corners have {} and {} coordinates",
                lower.len(),
                upper.len()
            )));
        }
        let doubles: Vec<_> = lower.iter().zip(upper).map(|(&lower, &upper)| [lower, upper]).collect();
        if let Some(index) = doubles.iter().position(|side| side.iter().any(|end| end.is_nan())) {
            return Err(Error::invalid(format!("side {index} of the box has NaN for an end")));
        }
        match doubles.iter().position(|[lower, upper]| lower > upper) {
            Some(index) => Err(reversed_side(index)),
            None => Ok(Self::new(doubles, None)),
        }
    }

    /// From `[lower, upper]` for each variable.
    pub fn from_rationals(bounds: Vec<[Rational; 2]>) -> Result<Self> {
        if let Some(index) = bounds.iter().position(|[lower, upper]| lower > upper) {
            return Err(reversed_side(index));
        }
        let doubles =
            bounds.iter().map(|[lower, upper]| [lower.to_f64().next_down(), upper.to_f64().next_up()]).collect();
        Ok(Self::new(doubles, Some(bounds)))
    }

    /// The exact ends of a side, `None` where it is unbounded.
    pub(super) fn side(&self, index: usize) -> [Option<Rational>; 2] {
        match &self.exact {
            Some(exact) => exact[index].clone().map(Some),
            None => self.doubles[index].map(Rational::from_f64),
        }
    }

    /// Whether some side lies wholly at infinity.
    pub(super) fn is_empty(&self) -> bool {
        self.exact.is_none() && self.doubles.iter().any(|&[lower, upper]| lower == upper && lower.is_infinite())
    }

    /// A little more than the box: where to search, so that the neighbours of a solution on the edge are found too.
    pub(super) fn outer(&self) -> &[[f64; 2]] {
        &self.outer
    }

    pub(super) fn contains(&self, context: &Context, point: &Point) -> Result<bool> {
        let sides = || self.doubles.iter().zip(point.doubles());
        if sides().any(|(side, known)| known[1] < side[0] || side[1] < known[0]) {
            return Ok(false);
        }
        for (index, (side, known)) in sides().enumerate() {
            for (end, outside) in [Ordering::Less, Ordering::Greater].into_iter().enumerate() {
                let bound = match &self.exact {
                    Some(exact) => Some(exact[index][end].clone()),
                    None if known[end].partial_cmp(&side[end]) == Some(outside) => Rational::from_f64(side[end]),
                    None => None,
                };
                let is_outside = match bound {
                    Some(bound) => point.compare_to_rational(context, index, &bound)? == outside,
                    // No real number lies at or beyond an infinite end.
                    None => side[end] == if end == 0 { f64::INFINITY } else { f64::NEG_INFINITY },
                };
                if is_outside {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}
