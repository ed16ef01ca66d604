//! Solving through a separating form.

use std::sync::Arc;

use super::lines::Lines;
use crate::context::Context;
use crate::elimination::{Branch, Equations, Parametrisation, RurPolynomials};
use crate::error::Result;
use crate::point::{Exact, Point, Solution};
use crate::poly::UniPoly;
use crate::roots::{real_roots, roots_within};

/// A guess at the time to lift a root, for each term of its polynomial.
const NANOSECONDS_PER_TERM: f64 = 400.0;

/// Beyond this many terms, an ordinate costs more to evaluate than a curve at each of many lines.
const LONG_ORDINATE: usize = 40;

/// The real solutions in the closed cells, and perhaps others. Each real root of a branch is one real solution,
/// because the conjugate of that solution has the same root. The cells are in the parametrisation's
/// coordinates, which may be those of the equations `exchanged`.
pub(crate) fn solutions_within(
    context: &Context,
    equations: &Arc<Equations>,
    parametrisation: &Parametrisation,
    cells: impl IntoIterator<Item = [[f64; 2]; 2]>,
    exchanged: bool,
) -> Result<Vec<Solution>> {
    let (form, mut solutions) = (parametrisation.form, Vec::new());
    let ranges: Vec<_> = cells.into_iter().map(|cell| range_of_form(form, cell)).collect();
    let is_long = |branch: &Branch| branch.ordinate[1].len() > LONG_ORDINATE;
    let lines = if parametrisation.branches.iter().any(is_long) { Lines::of(context, parametrisation)? } else { None };
    for branch in &parametrisation.branches {
        let roots = roots_within(context, Arc::clone(&branch.factor), &ranges)?;
        let multiplicity = (!parametrisation.is_radical).then_some(branch.multiplicity);
        let lift = |context: &Context, i: usize| {
            let exact = Exact::on_branch(branch, form, roots[i].clone());
            let exact = if exchanged { exact.reversed() } else { exact };
            let lines = lines.as_ref().filter(|_| is_long(branch));
            let point = match lines.map_or(Ok(None), |lines| lines.sides_at(context, &roots[i]))? {
                Some(mut sides) => {
                    sides.swap(0, usize::from(exchanged));
                    Point::solution_in(equations, exact, sides)
                }
                None => Point::solution(context, equations, exact)?,
            };
            Ok(Solution { point, multiplicity })
        };
        let nanoseconds = NANOSECONDS_PER_TERM * branch.factor.len() as f64;
        solutions.extend(context.map("lifting real solutions", roots.len(), nanoseconds, lift)?);
    }
    Ok(solutions)
}

/// Holds the values of `x + form * y` on a cell.
fn range_of_form(form: i64, [x, y]: [[f64; 2]; 2]) -> [f64; 2] {
    let weight = form as f64;
    match form {
        0 => x,
        // `max` and `min` turn the NaN of opposite infinities into the safe end.
        _ if (1..1 << f64::MANTISSA_DIGITS).contains(&form) => [
            (x[0] + (weight * y[0]).next_down()).next_down().max(f64::NEG_INFINITY),
            (x[1] + (weight * y[1]).next_up()).next_up().min(f64::INFINITY),
        ],
        _ => [f64::NEG_INFINITY, f64::INFINITY],
    }
}

/// The method `rur`: builds the RUR, and isolates through it.
pub(crate) fn solutions(
    context: &Context,
    equations: &Arc<Equations>,
    parametrisation: &Parametrisation,
) -> Result<Vec<Solution>> {
    solutions_of_rur(context, equations, &parametrisation.rur(context)?, parametrisation.is_radical)
}

/// Bouzidi et al., section 5.1: the real roots of `f` are mapped to `(fx / f1, fy / f1)`, one to one onto the real
/// solutions. The order of a root is the multiplicity, unless the RUR is that of a radical.
pub(crate) fn solutions_of_rur(
    context: &Context,
    equations: &Arc<Equations>,
    rur: &RurPolynomials,
    is_radical: bool,
) -> Result<Vec<Solution>> {
    let [f, f1, fx, fy] = &rur.numerators;
    let (roots, over_f1) = (real_roots(context, f)?, |top: &UniPoly| Arc::new([top.clone(), f1.clone()]));
    let fractions = [over_f1(fx), over_f1(fy)];
    context.map("lifting real solutions", roots.len(), NANOSECONDS_PER_TERM * f.len() as f64, |context, i| {
        let (t, order) = &roots[i];
        let point = Point::solution(context, equations, Exact::of_quotients(t, &fractions))?;
        Ok(Solution { point, multiplicity: (!is_radical).then_some(*order) })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::poly::{Polynomial, Variables};

    fn equations(context: &Context, texts: [&str; 2]) -> Arc<Equations> {
        let variables = Variables::from_list(context, "x,y").unwrap();
        Equations::new(context, texts.map(|text| Polynomial::parse(context, text, &variables).unwrap()).into()).unwrap()
    }

    /// Whether these are the solutions, given as x, y and multiplicity.
    fn are(found: &[Solution], expected: &[(f64, f64, u32)]) -> bool {
        let is = |solution: &Solution, &(x, y, multiplicity): &(f64, f64, u32)| {
            let near = |(&[lower, upper], value): (&[f64; 2], f64)| value - 1e-12 < lower && upper < value + 1e-12;
            solution.point.doubles().iter().zip([x, y]).all(near) && solution.multiplicity == Some(multiplicity)
        };
        found.len() == expected.len() && expected.iter().all(|point| found.iter().any(|solution| is(solution, point)))
    }

    #[test]
    fn both_coordinates_come_from_the_rur() {
        let context = Context::new();
        let equations = equations(&context, ["x^2+y^2-1", "y-x^2+1"]);
        let parametrisation = equations.parametrisation(&context).unwrap();
        let found = solutions(&context, &equations, parametrisation).unwrap();
        assert!(are(&found, &[(-1.0, 0.0, 1), (0.0, -1.0, 2), (1.0, 0.0, 1)]));
        let mut mirrored = parametrisation.rur(&context).unwrap();
        mirrored.numerators.swap(2, 3);
        let found = solutions_of_rur(&context, &equations, &mirrored, false).unwrap();
        assert!(are(&found, &[(0.0, -1.0, 1), (-1.0, 0.0, 2), (0.0, 1.0, 1)]));
    }

    #[test]
    fn only_the_cells_are_lifted() {
        let context = Context::new();
        let equations = equations(&context, ["(x-1)*(x-3)^2*(x+70)", "(y-2)*(y+50)"]);
        let cells = [[[3.0, 3.0], [2.0, 2.0]], [[f64::NEG_INFINITY, -60.0], [-51.0, -49.0]]];
        let parametrisation = equations.parametrisation(&context).unwrap();
        let found = solutions_within(&context, &equations, parametrisation, cells, false).unwrap();
        assert!(are(&found, &[(3.0, 2.0, 2), (-70.0, -50.0, 1)]));
    }
}
