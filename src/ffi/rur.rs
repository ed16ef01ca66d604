//! Rational univariate representations.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use rug::Rational;

use super::boundary::argument::{Choice, arg, array, choice, item};
use super::boundary::handle::{free, handle, read};
use super::context::{birur_context, call};
use super::number::birur_number;
use super::poly::birur_poly;
use super::solutions::birur_solutions;
use super::status::birur_status;
use super::system::birur_system;
use crate::error::Error;
use crate::solve::{Rur, RurPart};

/// A rational univariate representation for a linear form, in the plane x + a*y: each root t of f stands for the
/// complex solution (fx(t) / f1(t), fy(t) / f1(t), ...), at which the form equals t, and has that solution's
/// multiplicity.
pub struct birur_rur(Rur);
handle!(birur_rur, Rur);

/// Frees `rur`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_rur_free(rur: Option<Box<birur_rur>>) {
    free(rur);
}

/// One of the polynomials of a birur_rur. birur_rur_numerator gives those of further coordinates.
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum birur_rur_part {
    /// The monic polynomial whose roots are the values of the form.
    BIRUR_RUR_F = 0,
    /// The denominator of every coordinate.
    BIRUR_RUR_F1 = 1,
    /// The numerator of the first coordinate.
    BIRUR_RUR_FX = 2,
    /// The numerator of the second coordinate.
    BIRUR_RUR_FY = 3,
}

choice!(birur_rur_part, RurPart, {
    BIRUR_RUR_F => RurPart::F, c"f";
    BIRUR_RUR_F1 => RurPart::F1, c"f1";
    BIRUR_RUR_FX => RurPart::Fx, c"fx";
    BIRUR_RUR_FY => RurPart::Fy, c"fy";
});

/// The name of a part, such as "fx", or "unknown".
/// The string is static; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_rur_part_name(part: MaybeUninit<birur_rur_part>) -> *const c_char {
    birur_rur_part::name(part)
}

/// The RUR for the form of birur_system_separating_weights. In two variables with other than two equations it is
/// that of the radical.
/// The caller owns `*rur`, and frees it with birur_rur_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_rur(
    context: *mut birur_context,
    system: Option<&birur_system>,
    rur: *mut *mut birur_rur,
) -> birur_status {
    unsafe { call(context, rur, |cx| arg!(system).rur(cx)) }
}

/// In two variables, the RUR for the form x + a*y, or BIRUR_NOT_SEPARATING.
/// The caller owns `*rur`, and frees it with birur_rur_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_rur_with_form(
    context: *mut birur_context,
    system: Option<&birur_system>,
    a: i64,
    rur: *mut *mut birur_rur,
) -> birur_status {
    unsafe { call(context, rur, |cx| arg!(system).rur_with_form(cx, a)) }
}

/// The RUR for the form with these weights, one for each variable, or BIRUR_NOT_SEPARATING. In two variables the
/// first weight must be 1.
/// The caller owns `*rur`, and frees it with birur_rur_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_rur_with_weights(
    context: *mut birur_context,
    system: Option<&birur_system>,
    weights: *const i64,
    count: usize,
    rur: *mut *mut birur_rur,
) -> birur_status {
    unsafe { call(context, rur, |cx| arg!(system).rur_with_weights(cx, array(cx, weights, count, "weights")?)) }
}

/// How many variables the system has; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_rur_variable_count(rur: Option<&birur_rur>) -> usize {
    read(rur, |rur| rur.weights().len())
}

/// The weight of one coordinate in the form.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_rur_weight(
    context: *mut birur_context,
    rur: Option<&birur_rur>,
    coordinate: usize,
    weight: *mut i64,
) -> birur_status {
    unsafe { call(context, weight, |_| item(arg!(rur).weights(), coordinate, "coordinate").copied()) }
}

/// The polynomial in T, with rational coefficients, that gives a coordinate when divided by f1.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_rur_numerator(
    context: *mut birur_context,
    rur: Option<&birur_rur>,
    coordinate: usize,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe {
        call(context, poly, |_| {
            let rur = arg!(rur);
            item(rur.weights(), coordinate, "coordinate")?;
            rur.numerator(coordinate).ok_or_else(|| Error::internal("a coordinate has no numerator"))
        })
    }
}

/// In two variables, the `a` of the form x + a*y; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_rur_form(rur: Option<&birur_rur>) -> i64 {
    read(rur, Rur::form)
}

/// The names of the system's variables, like "x,y".
/// The caller owns `*variables`, and frees it with birur_string_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_rur_variables(
    context: *mut birur_context,
    rur: Option<&birur_rur>,
    variables: *mut *mut c_char,
) -> birur_status {
    unsafe { call(context, variables, |_| Ok(arg!(rur).variables().names().join(","))) }
}

/// One of the parts, in the variable T, with rational coefficients.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_rur_poly(
    context: *mut birur_context,
    rur: Option<&birur_rur>,
    part: MaybeUninit<birur_rur_part>,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, poly, |_| Ok(arg!(rur).polynomial(birur_rur_part::decode(part)?))) }
}

/// The common denominator of all the polynomials, an integer.
/// The caller owns `*denominator`, and frees it with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_rur_denominator(
    context: *mut birur_context,
    rur: Option<&birur_rur>,
    denominator: *mut *mut birur_number,
) -> birur_status {
    unsafe { call(context, denominator, |_| Ok(arg!(rur).denominator().into())) }
}

/// The degree of a part plus one; 0 for the zero polynomial.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_rur_coefficient_count(
    context: *mut birur_context,
    rur: Option<&birur_rur>,
    part: MaybeUninit<birur_rur_part>,
    count: *mut usize,
) -> birur_status {
    unsafe { call(context, count, |_| Ok(arg!(rur).coefficients(birur_rur_part::decode(part)?).len())) }
}

/// The integer that, divided by birur_rur_denominator, is the coefficient of T^degree in a part.
/// The caller owns `*coefficient`, and frees it with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_rur_coefficient(
    context: *mut birur_context,
    rur: Option<&birur_rur>,
    part: MaybeUninit<birur_rur_part>,
    degree: usize,
    coefficient: *mut *mut birur_number,
) -> birur_status {
    unsafe {
        call(context, coefficient, |_| {
            item(arg!(rur).coefficients(birur_rur_part::decode(part)?), degree, "coefficient").map(Rational::from)
        })
    }
}

/// The RURs of the radicals of the two parts: the solutions where `poly` is zero, and those where it is not.
/// The caller owns `*zero` and `*nonzero`, and frees each with birur_rur_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_rur_split(
    context: *mut birur_context,
    rur: Option<&birur_rur>,
    poly: Option<&birur_poly>,
    zero: *mut *mut birur_rur,
    nonzero: *mut *mut birur_rur,
) -> birur_status {
    unsafe { call(context, [zero, nonzero], |cx| arg!(rur).split(cx, arg!(poly)).map(Into::into)) }
}

/// The real solutions.
/// The caller owns `*solutions`, and frees it with birur_solutions_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_rur_solve(
    context: *mut birur_context,
    rur: Option<&birur_rur>,
    solutions: *mut *mut birur_solutions,
) -> birur_status {
    unsafe { call(context, solutions, |cx| arg!(rur).solve(cx)) }
}
