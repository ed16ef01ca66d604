//! Arithmetic, common factors and resultants of polynomials.

use super::boundary::argument::{Exact, arg, handles};
use super::context::{birur_context, call};
use super::number::birur_number;
use super::poly::birur_poly;
use super::status::birur_status;
use crate::error::Error;
use crate::poly::Polynomial;

/// `a + b`.
/// The caller owns `*sum`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_add(
    context: *mut birur_context,
    a: Option<&birur_poly>,
    b: Option<&birur_poly>,
    sum: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, sum, |cx| arg!(a).add(cx, arg!(b))) }
}

/// `a - b`.
/// The caller owns `*difference`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_sub(
    context: *mut birur_context,
    a: Option<&birur_poly>,
    b: Option<&birur_poly>,
    difference: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, difference, |cx| arg!(a).sub(cx, arg!(b))) }
}

/// `a * b`.
/// The caller owns `*product`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_mul(
    context: *mut birur_context,
    a: Option<&birur_poly>,
    b: Option<&birur_poly>,
    product: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, product, |cx| arg!(a).mul(cx, arg!(b))) }
}

/// `factor * poly`.
/// The caller owns `*product`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_scale(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    factor: Option<&birur_number>,
    product: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, product, |cx| arg!(poly).scale(cx, arg!(factor).clone())) }
}

/// `poly` to a power; anything to the power 0 is 1.
/// The caller owns `*power`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_pow(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    exponent: u32,
    power: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, power, |cx| arg!(poly).pow(cx, exponent)) }
}

/// The sum of `weights[i] * polys[i]`, faster than by repeated addition. `count` is at least 1.
/// The caller owns `*sum`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_combination(
    context: *mut birur_context,
    weights: *const *const birur_number,
    polys: *const *const birur_poly,
    count: usize,
    sum: *mut *mut birur_poly,
) -> birur_status {
    unsafe {
        call(context, sum, |cx| {
            let polys = handles(cx, polys, count, "polys")?;
            let first = polys.first().ok_or_else(|| Error::invalid("a combination needs at least one polynomial"))?;
            let weights = Exact::rationals(cx, weights, count, "weights")?;
            Polynomial::combination(cx, first.variables(), weights.into_iter().zip(&polys))
        })
    }
}

/// The partial derivative by the variable at index `variable`.
/// The caller owns `*derivative`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_derivative(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    variable: usize,
    derivative: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, derivative, |_| arg!(poly).derivative(variable)) }
}

/// `dividend / divisor`, in one or two variables. A remainder is refused with BIRUR_INVALID_ARGUMENT.
/// The caller owns `*quotient`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_divide_exactly(
    context: *mut birur_context,
    dividend: Option<&birur_poly>,
    divisor: Option<&birur_poly>,
    quotient: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, quotient, |cx| arg!(dividend).divide_exactly(cx, arg!(divisor))) }
}

/// The greatest common divisor in one or two variables: primitive over the integers, with a positive leading term.
/// The caller owns `*gcd`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_gcd(
    context: *mut birur_context,
    a: Option<&birur_poly>,
    b: Option<&birur_poly>,
    gcd: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, gcd, |cx| arg!(a).gcd(cx, arg!(b))) }
}

/// Whether the greatest common divisor is a nonzero constant, in one or two variables.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_is_coprime(
    context: *mut birur_context,
    a: Option<&birur_poly>,
    b: Option<&birur_poly>,
    coprime: *mut bool,
) -> birur_status {
    unsafe { call(context, coprime, |cx| arg!(a).is_coprime(cx, arg!(b))) }
}

/// Whether no nonconstant factor is repeated, in one or two variables.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_is_square_free(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    square_free: *mut bool,
) -> birur_status {
    unsafe { call(context, square_free, |cx| arg!(poly).is_square_free(cx)) }
}

/// The product of the distinct irreducible factors, in one or two variables, scaled as by birur_poly_gcd.
/// The caller owns `*part`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_square_free_part(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    part: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, part, |cx| arg!(poly).square_free_part(cx)) }
}

/// The resultant with respect to the variable at index `variable`, as a polynomial in the same variables.
/// The caller owns `*resultant`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_resultant(
    context: *mut birur_context,
    a: Option<&birur_poly>,
    b: Option<&birur_poly>,
    variable: usize,
    resultant: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, resultant, |cx| arg!(a).resultant(cx, arg!(b), variable)) }
}
