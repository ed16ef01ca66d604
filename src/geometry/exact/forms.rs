//! Spans as integer polynomials, and the arithmetic that the exact routes share.

use std::array::from_fn;

use rug::{Integer, Rational};

use crate::context::Context;
use crate::error::{Error, Result};
use crate::geometry::arithmetic::vector::Vector;
use crate::geometry::shape::{Net, Span};
use crate::poly::{BiPoly, GcdDomain, Polynomial, SparsePoly, Variables};

/// `w x, w y, w z, w` in two local parameters, up to one positive factor.
pub(super) type Forms = [SparsePoly; 4];

pub(super) fn plane_variables(context: &Context) -> Result<Variables> {
    Variables::new(context, ["x", "y"])
}

pub(super) fn forms_of_span(context: &Context, span: Span, origin: Vector) -> Result<Forms> {
    forms_of(context, span.exact_net(context, origin)?)
}

pub(super) fn forms_of(context: &Context, net: Net<Rational>) -> Result<Forms> {
    let (variables, degrees) = (plane_variables(context)?, net.degrees.map(|degree| degree as u32));
    let mut columns: [Vec<Rational>; 4] = Default::default();
    for point in net.points {
        columns.iter_mut().zip(point).for_each(|(column, value)| column.push(value));
    }
    let [x, y, z, w] = columns.map(|column| Polynomial::from_bernstein(context, &variables, &degrees, column));
    let polys = [x?, y?, z?, w?];
    let common = polys.iter().fold(Integer::from(1), |common, poly| common.lcm(poly.denominator()));
    Ok(polys.map(|poly| poly.numerator().scaled(&Integer::from(common.div_exact_ref(poly.denominator())))))
}

/// With the two variables exchanged.
pub(super) fn transposed(forms: &Forms) -> Forms {
    from_fn(|k| forms[k].reordered(&[1, 0]))
}

/// In `count` variables, of which `places` are those of `poly`.
pub(super) fn embedded(poly: &SparsePoly, count: usize, places: &[usize]) -> SparsePoly {
    let moved = |row: &[u32]| {
        let mut moved = vec![0; count];
        places.iter().zip(row).for_each(|(&place, &exponent)| moved[place] += exponent);
        moved
    };
    SparsePoly::from_terms(count, poly.terms().map(|(row, c)| (moved(row), c.clone())))
}

/// `a p + b q`.
pub(super) fn combined(a: impl Into<Integer>, p: &SparsePoly, b: impl Into<Integer>, q: &SparsePoly) -> SparsePoly {
    SparsePoly::combination(p.variables(), [(a.into(), p), (b.into(), q)])
}

/// `a b - c d`.
pub(super) fn cross(context: &Context, [a, b, c, d]: [&SparsePoly; 4]) -> Result<SparsePoly> {
    Ok(combined(1, &a.product(context, b)?, -1, &c.product(context, d)?))
}

/// The coordinates of `a - b`, times both weights.
pub(super) fn offsets(context: &Context, a: &Forms, b: &Forms) -> Result<Vec<SparsePoly>> {
    (0..3).map(|k| cross(context, [&a[k], &b[3], &b[k], &a[3]])).collect()
}

/// The numerator of the derivative of a quotient.
pub(super) fn slope(context: &Context, top: &SparsePoly, bottom: &SparsePoly, variable: usize) -> Result<SparsePoly> {
    cross(context, [&top.derivative(variable), bottom, top, &bottom.derivative(variable)])
}

/// The Jacobian of two polynomials in two variables.
pub(super) fn jacobian(context: &Context, f: &SparsePoly, g: &SparsePoly) -> Result<SparsePoly> {
    cross(context, [&f.derivative(0), &g.derivative(1), &f.derivative(1), &g.derivative(0)])
}

/// A positive multiple of `poly` with one variable set to a rational: the factor is the denominator to `degree`, which
/// is at least the degree in that variable.
pub(super) fn at_rational(poly: &SparsePoly, variable: usize, value: &Rational, degree: usize) -> SparsePoly {
    use rug::ops::Pow;
    let factor = |i: usize| Integer::from(value.numer().pow(i as u32)) * value.denom().clone().pow((degree - i) as u32);
    let slices = poly.slices(variable);
    SparsePoly::combination(poly.variables(), slices.iter().enumerate().map(|(i, slice)| (factor(i), slice)))
}

/// `variable - end`, in two variables.
pub(super) fn side(variable: usize, end: usize) -> SparsePoly {
    combined(1, &SparsePoly::variable(2, variable), -Integer::from(end), &SparsePoly::constant(2, 1.into()))
}

/// With the second variable as the main one.
pub(super) fn dense(context: &Context, poly: &SparsePoly) -> Result<BiPoly> {
    BiPoly::from_sparse(context, poly, 1)
}

pub(super) fn quotient(context: &Context, poly: &BiPoly, factor: &BiPoly) -> Result<BiPoly> {
    poly.div_exact(context, factor)?.ok_or_else(|| Error::internal("a factor does not divide"))
}

/// `[content, rest]`: the factors free of the main variable, and the others, each once. `poly` is not zero.
pub(super) fn distinct_factors(context: &Context, poly: &BiPoly) -> Result<[BiPoly; 2]> {
    let content = poly.content(context)?;
    let rest = quotient(context, poly, &BiPoly::new(vec![content.clone()]))?;
    let rest = if rest.degree() > 1 { rest.square_free_part(context)? } else { rest };
    Ok([BiPoly::new(vec![content.square_free_part(context)?]), rest.without_integer_content(context)?])
}
