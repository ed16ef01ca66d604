//! Real algebraic numbers.

use std::ffi::{c_char, c_int};

use super::boundary::argument::arg;
use super::boundary::handle::{free, handle};
use super::context::{birur_context, call};
use super::number::birur_number;
use super::poly::{birur_poly, variable_list};
use super::status::birur_status;
use crate::roots::Algebraic;

/// A real algebraic number: a square-free integer polynomial, and an interval that holds one root of it.
pub struct birur_algebraic(Algebraic);
handle!(birur_algebraic, Algebraic);

/// Frees `algebraic`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_algebraic_free(algebraic: Option<Box<birur_algebraic>>) {
    free(algebraic);
}

/// A rational as an algebraic number.
/// The caller owns `*value`, and frees it with birur_algebraic_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_algebraic_from_number(
    context: *mut birur_context,
    number: Option<&birur_number>,
    value: *mut *mut birur_algebraic,
) -> birur_status {
    unsafe { call(context, value, |_| Ok(Algebraic::from_rational(arg!(number)))) }
}

/// A square-free, primitive polynomial in `variable` that vanishes at the number. It need not be minimal.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_algebraic_defining_poly(
    context: *mut birur_context,
    value: Option<&birur_algebraic>,
    variable: *const c_char,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, poly, |cx| arg!(value).defining_polynomial(&variable_list(cx, variable)?)) }
}

/// A closed interval, possibly a point, that holds the number and no other root of its defining polynomial.
/// The caller owns `*lower` and `*upper`, and frees each with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_algebraic_isolating_interval(
    context: *mut birur_context,
    value: Option<&birur_algebraic>,
    lower: *mut *mut birur_number,
    upper: *mut *mut birur_number,
) -> birur_status {
    unsafe { call(context, [lower, upper], |_| Ok(arg!(value).isolating_interval())) }
}

/// A closed interval around the number, no wider than 2^-bits.
/// The caller owns `*lower` and `*upper`, and frees each with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_algebraic_approximate_absolute(
    context: *mut birur_context,
    value: Option<&birur_algebraic>,
    bits: i64,
    lower: *mut *mut birur_number,
    upper: *mut *mut birur_number,
) -> birur_status {
    unsafe { call(context, [lower, upper], |cx| arg!(value).approximate_absolute(cx, bits)) }
}

/// A closed interval around the number, no wider than 2^-bits times its absolute value.
/// The caller owns `*lower` and `*upper`, and frees each with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_algebraic_approximate_relative(
    context: *mut birur_context,
    value: Option<&birur_algebraic>,
    bits: i64,
    lower: *mut *mut birur_number,
    upper: *mut *mut birur_number,
) -> birur_status {
    unsafe { call(context, [lower, upper], |cx| arg!(value).approximate_relative(cx, bits)) }
}

/// Doubles around the number, as birur_point_bounds gives them.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_algebraic_bounds(
    context: *mut birur_context,
    value: Option<&birur_algebraic>,
    lower: *mut f64,
    upper: *mut f64,
) -> birur_status {
    unsafe { call(context, [lower, upper], |cx| arg!(value).bounds(cx)) }
}

/// The nearest double, as birur_point_to_double gives it.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_algebraic_to_double(
    context: *mut birur_context,
    value: Option<&birur_algebraic>,
    nearest: *mut f64,
) -> birur_status {
    unsafe { call(context, nearest, |cx| arg!(value).to_double(cx)) }
}

/// The exact sign of `a - b`.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_algebraic_compare(
    context: *mut birur_context,
    a: Option<&birur_algebraic>,
    b: Option<&birur_algebraic>,
    order: *mut c_int,
) -> birur_status {
    unsafe { call(context, order, |cx| arg!(a).compare(cx, arg!(b))) }
}

/// The exact sign of `value - number`.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_algebraic_compare_number(
    context: *mut birur_context,
    value: Option<&birur_algebraic>,
    number: Option<&birur_number>,
    order: *mut c_int,
) -> birur_status {
    unsafe { call(context, order, |cx| arg!(value).compare_to_rational(cx, arg!(number))) }
}

/// A rational strictly between `a` and `b`, which must differ.
/// The caller owns `*between`, and frees it with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_algebraic_number_between(
    context: *mut birur_context,
    a: Option<&birur_algebraic>,
    b: Option<&birur_algebraic>,
    between: *mut *mut birur_number,
) -> birur_status {
    unsafe { call(context, between, |cx| arg!(a).rational_between(cx, arg!(b))) }
}

/// The exact sign at `value` of `poly`, which has one variable.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_sign_at_algebraic(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    value: Option<&birur_algebraic>,
    sign: *mut c_int,
) -> birur_status {
    unsafe { call(context, sign, |cx| arg!(value).sign_of(cx, arg!(poly))) }
}

/// The exact sign at (x, y) of `poly`, which has two variables, by Sturm sequences. birur_point_from_coordinates
/// and birur_sign_at give the same answer, as a rule much sooner.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_sign_at_pair(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    x: Option<&birur_algebraic>,
    y: Option<&birur_algebraic>,
    sign: *mut c_int,
) -> birur_status {
    unsafe { call(context, sign, |cx| Algebraic::sign_at_pair(cx, arg!(poly), arg!(x), arg!(y))) }
}
