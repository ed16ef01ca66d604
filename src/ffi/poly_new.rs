//! Making polynomials.

use std::ffi::c_char;

use super::boundary::argument::{Choice, Exact, arg, array, utf8};
use super::context::{birur_context, call};
use super::number::birur_number;
use super::poly::{birur_poly, variable_list};
use super::solutions::birur_relation;
use super::status::birur_status;
use crate::context::Context;
use crate::error::Result;
use crate::poly::Polynomial;
use crate::text::parse_constraint;

unsafe fn from_terms<T: Exact>(
    context: &Context,
    variables: *const c_char,
    coefficients: *const T,
    exponents: *const u32,
    count: usize,
) -> Result<Polynomial> {
    unsafe {
        let variables = variable_list(context, variables)?;
        let exponents = array(context, exponents, count.saturating_mul(variables.count()), "exponents")?;
        let coefficients = T::rationals(context, coefficients, count, "coefficients")?;
        Polynomial::from_terms(context, &variables, coefficients.into_iter().zip(exponents.chunks(variables.count())))
    }
}

unsafe fn from_bernstein<T: Exact>(
    context: &Context,
    variables: *const c_char,
    degrees: *const u32,
    coefficients: *const T,
    count: usize,
) -> Result<Polynomial> {
    unsafe {
        let variables = variable_list(context, variables)?;
        let degrees = array(context, degrees, variables.count(), "degrees")?;
        let coefficients = T::rationals(context, coefficients, count, "coefficients")?;
        Polynomial::from_bernstein(context, &variables, degrees, coefficients)
    }
}

/// Reads UTF-8 text like "(x-1)^2 + y^2 = 0.25" exactly. `variables` lists the names in order, like "x,y".
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_parse(
    context: *mut birur_context,
    text: *const c_char,
    variables: *const c_char,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, poly, |cx| Polynomial::parse(cx, utf8(text, "text")?, &variable_list(cx, variables)?)) }
}

/// Reads a condition like "x^2 <= y" as `*poly *relation 0`, for birur_solutions_satisfying.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_parse_constraint(
    context: *mut birur_context,
    text: *const c_char,
    variables: *const c_char,
    poly: *mut *mut birur_poly,
    relation: *mut birur_relation,
) -> birur_status {
    unsafe {
        call(context, (poly, relation), |cx| {
            let (poly, relation) = parse_constraint(cx, utf8(text, "text")?, &variable_list(cx, variables)?)?;
            Ok((poly, birur_relation::encode(relation)))
        })
    }
}

/// The sum of `count` terms. With n variables, term i is `coefficients[i]` times the monomial whose exponents
/// are `exponents[i*n]` to `exponents[i*n + n-1]`. Monomials may repeat, and come in any order.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_from_int64(
    context: *mut birur_context,
    variables: *const c_char,
    coefficients: *const i64,
    exponents: *const u32,
    count: usize,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, poly, |cx| from_terms(cx, variables, coefficients, exponents, count)) }
}

/// Like birur_poly_from_int64, with finite doubles, each taken exactly.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_from_doubles(
    context: *mut birur_context,
    variables: *const c_char,
    coefficients: *const f64,
    exponents: *const u32,
    count: usize,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, poly, |cx| from_terms(cx, variables, coefficients, exponents, count)) }
}

/// Like birur_poly_from_int64, with integers or rationals of any size.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_from_numbers(
    context: *mut birur_context,
    variables: *const c_char,
    coefficients: *const *const birur_number,
    exponents: *const u32,
    count: usize,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, poly, |cx| from_terms(cx, variables, coefficients, exponents, count)) }
}

/// From tensor-product Bernstein (Bezier) coefficients over the unit cube, each taken exactly. `degrees` has one
/// entry for each variable, `count` is the product of all `degree + 1`, and the last variable's index runs fastest.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_from_bernstein_doubles(
    context: *mut birur_context,
    variables: *const c_char,
    degrees: *const u32,
    coefficients: *const f64,
    count: usize,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, poly, |cx| from_bernstein(cx, variables, degrees, coefficients, count)) }
}

/// Like birur_poly_from_bernstein_doubles, with integers or rationals of any size.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_from_bernstein_numbers(
    context: *mut birur_context,
    variables: *const c_char,
    degrees: *const u32,
    coefficients: *const *const birur_number,
    count: usize,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, poly, |cx| from_bernstein(cx, variables, degrees, coefficients, count)) }
}

/// The constant `value`.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_from_constant(
    context: *mut birur_context,
    variables: *const c_char,
    value: Option<&birur_number>,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, poly, |cx| Polynomial::constant(cx, &variable_list(cx, variables)?, arg!(value).clone())) }
}

/// The variable at `index` in `variables`.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_from_variable(
    context: *mut birur_context,
    variables: *const c_char,
    index: usize,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, poly, |cx| Polynomial::variable(&variable_list(cx, variables)?, index)) }
}
