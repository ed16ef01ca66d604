//! Finding the solution in a cell that has at most one.

use std::array::from_fn;

use rug::Rational;
use rug::ops::Pow;

use super::cell::Cell;
use super::certificate::enclose_solution;
use super::chart::{Chart, TinyBox};
use super::fraction::{Fraction, simple_point_in};
use super::frame::Framed;
use super::matrix::{apply, inverse, norm};
use super::model::Model;
use crate::context::Context;
use crate::error::Result;

/// From inside a cell on which the system is nearly linear, Newton's method needs three or four steps.
const MOST_STEPS: usize = 8;

/// After a step of this share of the cell, the next would be lost in rounding.
const LAST_STEP: f64 = 1e-7;

/// About the error of Newton's result on a solution that is not well conditioned.
const NEWTON_ERROR: f64 = 1e-11;

/// A small coordinate is measured against its cell, or against this if the cell is larger.
const LARGEST_FLOOR: f64 = 1.0 / 16.0;

pub(super) enum Location<const N: usize> {
    /// The cell's solution lies in this affine box, and the box in the cell, so it holds no other.
    Inside(TinyBox<N>),
    AtInfinity,
    /// Probably outside the cell, or on its edge.
    Elsewhere,
    /// Near the cell, but beyond proof in this chart.
    Unproven,
}

/// `model` is the system in the chart, and `at` an estimate of the solution.
pub(super) fn locate<const N: usize>(
    context: &Context,
    system: &Framed<N>,
    chart: &Chart<N>,
    model: &Model<N>,
    cell: &Cell<N>,
    at: [f64; N],
) -> Result<Location<N>> {
    let Some(at) = newton(model, cell, at) else { return Ok(Location::Elsewhere) };
    if (0..N).any(|j| at[j].abs() < NEWTON_ERROR && chart.cone.is_infinite(j))
        && let Some(guess) = simple_point_in(&at.map(|t| [t - NEWTON_ERROR, t + NEWTON_ERROR]))
    {
        let point = guess.map(Fraction::exact);
        let is_inside = point.iter().zip(cell.sides()).all(|(t, [lower, upper])| lower <= *t && *t <= upper);
        let is_infinite = (0..N).any(|j| point[j].is_zero() && chart.cone.is_infinite(j));
        if is_infinite && is_solution(context, system, model, &point)? {
            return Ok(if is_inside { Location::AtInfinity } else { Location::Elsewhere });
        }
    }
    Ok(match enclose_solution(model, chart, at, cell.width.map(|width| width.min(LARGEST_FLOOR))) {
        Some(tiny) if chart.holds(&cell.sides(), &tiny.sides) => Location::Inside(tiny),
        Some(_) => Location::Elsewhere,
        None => Location::Unproven,
    })
}

/// `None` if the iterates head out of the cell.
fn newton<const N: usize>(model: &Model<N>, cell: &Cell<N>, mut at: [f64; N]) -> Option<[f64; N]> {
    for _ in 0..MOST_STEPS {
        let (values, jacobian) = model.linearise(at);
        let step = apply(&inverse(jacobian)?, &values);
        at = from_fn(|j| at[j] - step[j]);
        let moved = norm::<N>(&from_fn(|j| step[j] / cell.width[j]));
        let from_centre = norm::<N>(&from_fn(|j| (at[j] - cell.lower[j]) / cell.width[j] - 0.5));
        if moved.is_nan() || moved > 1.0 || from_centre > 0.5 + LAST_STEP + moved {
            return None;
        }
        if moved < LAST_STEP {
            break;
        }
    }
    Some(at)
}

/// Whether the system in the chart vanishes at a point: the model has its exponents, the frame its exact coefficients.
fn is_solution<const N: usize>(
    context: &Context,
    system: &Framed<N>,
    model: &Model<N>,
    point: &[Rational; N],
) -> Result<bool> {
    let (polys, scales) = system.exact();
    for (i, poly) in polys.into_iter().enumerate() {
        let mut sum = Rational::new();
        for ((row, coefficient), term) in poly.terms().zip(model.terms_of(i)) {
            if (0..N).all(|j| term.exponents[j] == 0 || !point[j].is_zero()) {
                context.check()?;
                let gain: i64 = (0..N).map(|j| i64::from(row[j]) * scales[j]).sum();
                let mut value = Rational::from(coefficient) << gain as isize;
                (0..N).for_each(|j| value *= Rational::from((&point[j]).pow(u32::from(term.exponents[j]))));
                sum += value;
            }
        }
        if !sum.is_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}
