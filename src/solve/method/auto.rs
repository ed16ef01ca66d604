//! The default method: the filter, unless the system is plainly a grid, then exact algebra in the cells it leaves.
//! Curves that have components are solved by those instead.

use std::sync::Arc;

use rug::{Integer, Rational};

use super::{exact, reducible};
use crate::context::Context;
use crate::elimination::Equations;
use crate::error::Result;
use crate::filter::{self, Findings, Simple};
use crate::point::{Exact, Point, Solution};
use crate::poly::{SparsePoly, UniPoly};
use crate::roots::{RealRoot, real_roots};

/// Below this Bezout number, exact algebra costs little more than a search for components.
const LEAST_TO_SPLIT: usize = 12;

/// The filter is quick on a curve with fewer terms than this for each degree, and the search for components is not.
const DENSE_TERMS_PER_DEGREE: usize = 2;

/// All real solutions in the box `within`, and perhaps others; only in the box are the multiplicities sure.
pub(crate) fn solve(
    context: &Context,
    equations: &Arc<Equations>,
    within: Option<&[[f64; 2]]>,
) -> Result<Vec<Solution>> {
    let bezout = equations.polys().fold(1usize, |product, poly| product.saturating_mul(poly.total_degree()));
    if equations.dimension() > 2 || bezout < LEAST_TO_SPLIT {
        return solve_whole(context, equations, within);
    }
    if let Some(roots) = roots_by_variable(context, equations)? {
        return grid(context, equations, &roots);
    }
    let by_parts = || reducible::solutions(context, equations, |own, part| solve_whole(own, part, within));
    // Components cross at singular points, which the filter cannot decide, so it would only lose time.
    let is_dense = |curve: &SparsePoly| curve.len() >= DENSE_TERMS_PER_DEGREE * curve.total_degree();
    if equations.differentiated().is_some_and(is_dense) && !equations.parts(context)?.is_empty() {
        return by_parts();
    }
    let findings = filter::solve(context, equations.polys(), within)?;
    if !findings.undecided.is_empty() && !equations.parts(context)?.is_empty() {
        return by_parts();
    }
    complete(context, equations, findings)
}

fn solve_whole(context: &Context, equations: &Arc<Equations>, within: Option<&[[f64; 2]]>) -> Result<Vec<Solution>> {
    if equations.dimension() == 2 && equations.polys().all(|poly| poly.total_degree() == 1) {
        return crossing_of_lines(context, equations);
    }
    match roots_by_variable(context, equations)? {
        Some(roots) => grid(context, equations, &roots),
        None => complete(context, equations, filter::solve(context, equations.polys(), within)?),
    }
}

/// The solutions that the filter proved and those in the cells that it left, each once. If it left none, this does no
/// exact algebra.
pub(crate) fn complete(context: &Context, equations: &Arc<Equations>, findings: Findings) -> Result<Vec<Solution>> {
    let Findings { mut simple, mut double, undecided } = findings;
    // Exact algebra finds these again, which is cheaper than recognising them.
    simple.retain(|own| !undecided.iter().any(|cell| filter::contains(cell, &own.sides)));
    double
        .retain(|at| !undecided.iter().any(|cell| at.iter().zip(cell).all(|(x, side)| side[0] <= *x && *x <= side[1])));
    let mut solutions = if undecided.is_empty() { Vec::new() } else { exact::solve(context, equations, &undecided)? };
    solutions.retain(|solution| undecided.iter().any(|cell| filter::meet(cell, solution.point.doubles())));
    let exact_count = solutions.len();
    // A proven box holds one solution, so any solution in it is that one.
    for Simple { sides, balls } in simple {
        if !any_lies_in(context, &solutions[..exact_count], &sides)? {
            solutions.push(Solution { point: Point::simple(equations, sides, balls), multiplicity: Some(1) });
        }
    }
    for at in double {
        let point = Point::rational_solution(context, equations, at)?;
        if !any_is(context, &solutions[..exact_count], &point)? {
            solutions.push(Solution { point, multiplicity: Some(2) });
        }
    }
    Ok(solutions)
}

fn any_lies_in(context: &Context, solutions: &[Solution], sides: &[[f64; 2]]) -> Result<bool> {
    for Solution { point, .. } in solutions {
        if filter::meet(point.doubles(), sides) && lies_in(context, point, sides)? {
            return Ok(true);
        }
    }
    Ok(false)
}

fn lies_in(context: &Context, point: &Point, sides: &[[f64; 2]]) -> Result<bool> {
    for (index, (side, known)) in sides.iter().zip(point.doubles()).enumerate() {
        let order = |end: f64| point.compare_to_rational(context, index, &Rational::from_f64(end).unwrap_or_default());
        if known[0] < side[0] && order(side[0])?.is_lt() || side[1] < known[1] && order(side[1])?.is_gt() {
            return Ok(false);
        }
    }
    Ok(true)
}

fn any_is(context: &Context, solutions: &[Solution], other: &Point) -> Result<bool> {
    for Solution { point, .. } in solutions {
        if filter::meet(point.doubles(), other.doubles()) && point.compare(context, other)?.is_eq() {
            return Ok(true);
        }
    }
    Ok(false)
}

/// By Cramer's rule. The lines are coprime, so parallel ones have no common point.
fn crossing_of_lines(context: &Context, equations: &Arc<Equations>) -> Result<Vec<Solution>> {
    let zero = Integer::new();
    let mut rows = [[&zero; 3]; 2];
    for (row, poly) in rows.iter_mut().zip(equations.polys()) {
        poly.terms().for_each(|(powers, c)| row[powers.iter().position(|&e| e == 1).unwrap_or(2)] = c);
    }
    let minor = |i: usize, j: usize| Integer::from(rows[0][i] * rows[1][j]) - rows[0][j] * rows[1][i];
    let determinant = minor(0, 1);
    if determinant.is_zero() {
        return Ok(Vec::new());
    }
    let at = [minor(1, 2), minor(2, 0)].map(|top| Rational::from((top, &determinant)));
    Ok(vec![Solution { point: Point::rational_solution(context, equations, at.into())?, multiplicity: Some(1) }])
}

/// The real roots for each variable, if each has an equation to itself.
fn roots_by_variable(context: &Context, equations: &Equations) -> Result<Option<Vec<Vec<RealRoot>>>> {
    let n = equations.dimension();
    let mut own = Vec::new();
    for variable in 0..n {
        match equations.polys().find(|poly| (0..n).all(|j| (poly.degree(j) > 0) == (j == variable))) {
            Some(poly) => own.push(UniPoly::from_sparse(poly, variable)),
            None => return Ok(None),
        }
    }
    own.iter().map(|poly| real_roots(context, poly)).collect::<Result<_>>().map(Some)
}

/// Every choice of one root for each variable is a solution, and the multiplicities multiply.
fn grid(context: &Context, equations: &Arc<Equations>, roots: &[Vec<RealRoot>]) -> Result<Vec<Solution>> {
    /// The numbers that a point keeps for each coordinate, and their bits.
    const NUMBERS: f64 = 8.0;
    const BITS: f64 = 128.0;
    let count = roots.iter().fold(1usize, |count, own| count.saturating_mul(own.len()));
    context.reserve_integers(count as f64 * roots.len() as f64 * NUMBERS, BITS)?;
    let mut solutions = Vec::new();
    for index in 0..count {
        let (mut rest, mut coordinates, mut multiplicity) = (index, Vec::new(), Some(1u32));
        for own in roots {
            let (root, order) = &own[rest % own.len()];
            rest /= own.len();
            coordinates.push(root.clone());
            multiplicity = multiplicity.and_then(|product| product.checked_mul(*order));
        }
        let point = Point::solution(context, equations, Exact::of_coordinates(&coordinates))?;
        solutions.push(Solution { point, multiplicity });
    }
    Ok(solutions)
}
