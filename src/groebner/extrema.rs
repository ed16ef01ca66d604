//! Finitely many solutions among which are the local extrema of a distance on the real solutions, however many and
//! however singular those are (after Aubry, Rouillier and Safey El Din).
//!
//! Wedge the differentials of equations together for as long as the product `w` stays outside the ideal. Wherever `w`
//! is not zero, the Jacobian then has constant rank over the quotient ring, so the solutions are smooth, and an
//! extremum of `r` has `w ^ dr = 0`. For a general centre, finitely many such points have. The others satisfy the
//! coefficients of `w`, which enlarge the ideal; so repeating this on them ends.

use std::collections::BTreeMap;

use rug::Integer;

use super::basis::Basis;
use super::zeros::{Zeros, look_infinite};
use crate::context::Context;
use crate::error::Result;
use crate::poly::SparsePoly;

/// A differential form: the nonzero minors of some gradients, by their rising columns.
type Form = BTreeMap<Vec<usize>, SparsePoly>;

/// Sets of solutions of nonzero equations, whose first coordinates are the system's.
pub(crate) struct Extrema {
    pub sets: Vec<Zeros>,
    /// Whether they are all the complex solutions.
    pub are_all: bool,
}

/// `None` proves nothing.
fn zeros_if_few(context: &Context, variables: usize, equations: &[SparsePoly]) -> Result<Option<Zeros>> {
    if look_infinite(context, variables, equations)? {
        Ok(None)
    } else {
        Zeros::if_finite(context, variables, equations)
    }
}

impl Extrema {
    /// `None` if `distance` has infinitely many critical points, and needs another centre.
    pub fn new(context: &Context, equations: &[SparsePoly], distance: &SparsePoly) -> Result<Option<Self>> {
        let n = distance.variables();
        if let Some(zeros) = zeros_if_few(context, n, equations)? {
            return Ok(Some(Self { sets: vec![zeros], are_all: true }));
        }
        let (mut equations, mut sets) = (equations.to_vec(), Vec::new());
        loop {
            let mut basis = Basis::new(context, n, &equations)?;
            if basis.is_finite() {
                sets.push(Zeros::new(context, n, &equations)?);
                return Ok(Some(Self { sets, are_all: false }));
            }
            equations.sort_by_key(|poly| (poly.total_degree(), poly.len()));
            let (mut form, mut minors) = (unit_form(n), vec![SparsePoly::constant(n, Integer::from(1))]);
            // A differential that gave nothing new gives nothing later either, so one pass is enough.
            for equation in &equations {
                let wider = wedge(context, &form, equation)?;
                let remainders = remainders(context, &mut basis, &wider)?;
                if !remainders.is_empty() {
                    (form, minors) = (wider, remainders);
                }
            }
            let critical =
                [equations.clone(), remainders(context, &mut basis, &wedge(context, &form, distance)?)?].concat();
            // These hold where `w` is zero, too.
            if let Some(zeros) = zeros_if_few(context, n, &critical)? {
                sets.push(zeros);
                return Ok(Some(Self { sets, are_all: false }));
            }
            for minor in &minors {
                let Some(zeros) = Zeros::if_finite(context, n + 1, &away_from(&critical, minor))? else {
                    return Ok(None);
                };
                sets.push(zeros);
            }
            equations.extend(minors);
        }
    }
}

/// The solutions of a square system at which its Jacobian is regular, with one more coordinate. They are isolated, so
/// finitely many.
pub(crate) fn regular_zeros(context: &Context, equations: &[SparsePoly]) -> Result<Zeros> {
    let n = equations.len();
    let form = equations.iter().try_fold(unit_form(n), |form, equation| wedge(context, &form, equation))?;
    Zeros::new(context, n + 1, &away_from(equations, &form.into_values().next().unwrap_or(SparsePoly::zero(n))))
}

fn unit_form(variables: usize) -> Form {
    Form::from([(Vec::new(), SparsePoly::constant(variables, Integer::from(1)))])
}

/// `form ^ d poly`.
fn wedge(context: &Context, form: &Form, poly: &SparsePoly) -> Result<Form> {
    let (n, mut result) = (poly.variables(), Form::new());
    for j in (0..n).filter(|&j| poly.degree(j) > 0) {
        let derivative = poly.derivative(j);
        for (columns, minor) in form {
            let Err(place) = columns.binary_search(&j) else { continue };
            let sign = Integer::from(if (columns.len() - place).is_multiple_of(2) { 1 } else { -1 });
            let sum =
                result.entry([&columns[..place], &[j], &columns[place..]].concat()).or_insert(SparsePoly::zero(n));
            *sum =
                SparsePoly::combination(n, [(Integer::from(1), &*sum), (sign, &minor.product(context, &derivative)?)]);
        }
    }
    result.retain(|_, minor| !minor.is_zero());
    Ok(result)
}

/// The distinct nonzero normal forms of the coefficients, or the coefficients themselves where those are shorter.
fn remainders(context: &Context, basis: &mut Basis, form: &Form) -> Result<Vec<SparsePoly>> {
    let (mut seen, mut result) = (Vec::new(), Vec::new());
    for minor in form.values() {
        let remainder = basis.remainder(context, minor)?.primitive();
        if !remainder.is_zero() && !seen.contains(&remainder) {
            let size = |poly: &SparsePoly| (poly.total_degree(), poly.max_bits());
            result.push(if size(minor) < size(&remainder) { minor } else { &remainder }.clone());
            seen.push(remainder);
        }
    }
    Ok(result)
}

/// The equations in one more variable, which is the reciprocal of `poly`.
fn away_from(equations: &[SparsePoly], poly: &SparsePoly) -> Vec<SparsePoly> {
    let n = poly.variables() + 1;
    let times_power = |poly: &SparsePoly, exponent: u32| {
        SparsePoly::from_terms(n, poly.terms().map(|(row, value)| ([row, &[exponent]].concat(), value.clone())))
    };
    let one = SparsePoly::constant(n, Integer::from(1));
    let reciprocal = SparsePoly::combination(n, [(Integer::from(1), &times_power(poly, 1)), (Integer::from(-1), &one)]);
    equations.iter().map(|equation| times_power(equation, 0)).chain([reciprocal]).collect()
}
