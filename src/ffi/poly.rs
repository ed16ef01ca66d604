//! The polynomial handle, and reading one back.

use std::ffi::c_char;

use super::boundary::argument::{arg, out_of_range, utf8};
use super::boundary::handle::{free, handle, read};
use super::boundary::output::Buffer;
use super::context::{birur_context, call};
use super::number::birur_number;
use super::status::birur_status;
use crate::context::{Context, Limit};
use crate::error::Result;
use crate::poly::{Polynomial, Variables};

/// A polynomial with rational coefficients in named, ordered variables. Polynomials that meet in one call
/// must have the same variables in the same order.
pub struct birur_poly(Polynomial);
handle!(birur_poly, Polynomial);

/// Frees `poly`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_poly_free(poly: Option<Box<birur_poly>>) {
    free(poly);
}

/// How many variables the polynomial has; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_poly_variable_count(poly: Option<&birur_poly>) -> usize {
    read(poly, |poly| poly.variables().count())
}

/// The names of the variables, like "x,y".
/// The caller owns `*variables`, and frees it with birur_string_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_variables(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    variables: *mut *mut c_char,
) -> birur_status {
    unsafe { call(context, variables, |_| Ok(arg!(poly).variables().names().join(","))) }
}

/// The number of nonzero terms; 0 for the zero polynomial and for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_poly_term_count(poly: Option<&birur_poly>) -> usize {
    read(poly, Polynomial::term_count)
}

/// One term. `exponents` has room for one for each variable. Terms decrease lexicographically.
/// The caller owns `*coefficient`, and frees it with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_term(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    index: usize,
    coefficient: *mut *mut birur_number,
    exponents: *mut u32,
) -> birur_status {
    unsafe {
        call(context, (coefficient, Buffer(exponents, birur_poly_variable_count(poly))), |_| {
            let poly = arg!(poly);
            let (value, row) = poly.term(index).ok_or_else(|| out_of_range("term", index, poly.term_count()))?;
            Ok((value, row.to_vec()))
        })
    }
}

/// The total degree; 0 for any constant and for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_poly_total_degree(poly: Option<&birur_poly>) -> usize {
    read(poly, Polynomial::total_degree)
}

/// The degree in the variable at index `variable`; 0 for any constant.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_degree(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    variable: usize,
    degree: *mut usize,
) -> birur_status {
    unsafe { call(context, degree, |_| arg!(poly).degree(variable)) }
}

/// Whether the variables and all coefficients are the same.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_equal(
    context: *mut birur_context,
    a: Option<&birur_poly>,
    b: Option<&birur_poly>,
    equal: *mut bool,
) -> birur_status {
    unsafe { call(context, equal, |_| Ok(arg!(a) == arg!(b))) }
}

/// Expanded text like "3*x^2*y-1", which birur_poly_parse reads back.
/// The caller owns `*text`, and frees it with birur_string_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_to_string(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    text: *mut *mut c_char,
) -> birur_status {
    unsafe { call(context, text, |_| Ok(arg!(poly).to_string())) }
}

pub(super) unsafe fn variable_list(context: &Context, variables: *const c_char) -> Result<Variables> {
    let list = unsafe { utf8(variables, "variables")? };
    context.require(Limit::InputBytes, list.len() as f64)?;
    Variables::from_list(context, list)
}
