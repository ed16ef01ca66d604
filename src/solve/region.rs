//! Closed search boxes.

use std::cmp::Ordering;

use rug::Rational;

use crate::context::Context;
use crate::error::{Error, Result};
use crate::point::Point;

/// A closed box with sides parallel to the axes.
#[derive(Clone, Debug, PartialEq)]
pub struct Region {
    /// The box itself, or one just around `exact`.
    outer: Vec<[f64; 2]>,
    exact: Option<Vec<[Rational; 2]>>,
}

fn reversed_side(index: usize) -> Error {
    Error::invalid(format!("side {index} of the box has its lower end above its upper end"))
}

impl Region {
    /// From the two extreme corners, taken exactly. An infinite end leaves that side unbounded.
    pub fn from_doubles(lower: &[f64], upper: &[f64]) -> Result<Self> {
        if lower.len() != upper.len() {
            return Err(Error::invalid(format!(
                "the box's corners have {} and {} coordinates",
                lower.len(),
                upper.len()
            )));
        }
        let outer: Vec<_> = lower.iter().zip(upper).map(|(&lower, &upper)| [lower, upper]).collect();
        if let Some(index) = outer.iter().position(|side| side.iter().any(|end| end.is_nan())) {
            return Err(Error::invalid(format!("side {index} of the box has NaN for an end")));
        }
        match outer.iter().position(|[lower, upper]| lower > upper) {
            Some(index) => Err(reversed_side(index)),
            None => Ok(Self { outer, exact: None }),
        }
    }

    /// From `[lower, upper]` for each variable.
    pub fn from_rationals(bounds: Vec<[Rational; 2]>) -> Result<Self> {
        if let Some(index) = bounds.iter().position(|[lower, upper]| lower > upper) {
            return Err(reversed_side(index));
        }
        let outer =
            bounds.iter().map(|[lower, upper]| [lower.to_f64().next_down(), upper.to_f64().next_up()]).collect();
        Ok(Self { outer, exact: Some(bounds) })
    }

    pub(super) fn outer(&self) -> &[[f64; 2]] {
        &self.outer
    }

    pub(super) fn contains(&self, context: &Context, point: &Point) -> Result<bool> {
        let sides = || self.outer.iter().zip(point.doubles());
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
