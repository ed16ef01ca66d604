//! Exact rational numbers.

use std::ffi::{c_char, c_int};
use std::ptr;

use rug::integer::Order;
use rug::{Integer, Rational};

use super::boundary::argument::{arg, array, finite, utf8};
use super::boundary::handle::{free, handle, read};
use super::context::{birur_context, call};
use super::status::birur_status;
use crate::context::{Context, Limit};
use crate::error::{Error, Result};
use crate::number::bit_length;
use crate::point::nearest_double;
use crate::roots::Algebraic;
use crate::text::parse_rational;

/// An exact rational number of any size, in lowest terms.
pub struct birur_number(Rational);
handle!(birur_number, Rational);

/// Frees `number`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_number_free(number: Option<Box<birur_number>>) {
    free(number);
}

fn fraction(numerator: Integer, denominator: Integer) -> Result<Rational> {
    if denominator.is_zero() {
        return Err(Error::invalid("the denominator is zero"));
    }
    Ok((numerator, denominator).into())
}

unsafe fn magnitude(context: &Context, words: *const u64, count: usize, name: &str) -> Result<Integer> {
    let value = Integer::from_digits(unsafe { array(context, words, count, name)? }, Order::Lsf);
    context.require(Limit::CoefficientBits, bit_length(&value) as f64)?;
    Ok(value)
}

/// A result is at most as long as its two operands together, so it is judged after it is computed.
fn within_limit(context: &Context, result: impl Into<Rational>) -> Result<Rational> {
    let result = result.into();
    context.require(Limit::CoefficientBits, bit_length(result.numer()).max(bit_length(result.denom())) as f64)?;
    Ok(result)
}

fn divide(context: &Context, a: &Rational, b: &Rational) -> Result<Rational> {
    if b.is_zero() { Err(Error::invalid("division by zero")) } else { within_limit(context, a / b) }
}

unsafe fn lend_words(value: Option<&Integer>, count: *mut usize) -> *const u64 {
    if !count.is_null() {
        unsafe { count.write(value.map_or(0, |value| value.as_limbs().len())) };
    }
    value.map_or(ptr::null(), |value| value.as_limbs().as_ptr())
}

/// Reads decimal text exactly: "12", "-3/4", "0.1" (one tenth) or "1e-9".
/// The caller owns `*number`, and frees it with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_parse(
    context: *mut birur_context,
    text: *const c_char,
    number: *mut *mut birur_number,
) -> birur_status {
    unsafe { call(context, number, |cx| parse_rational(cx, utf8(text, "text")?)) }
}

/// `numerator / denominator`. The denominator must not be zero.
/// The caller owns `*number`, and frees it with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_from_int64(
    context: *mut birur_context,
    numerator: i64,
    denominator: i64,
    number: *mut *mut birur_number,
) -> birur_status {
    unsafe { call(context, number, |_| fraction(numerator.into(), denominator.into())) }
}

/// The exact value of a finite double.
/// The caller owns `*number`, and frees it with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_from_double(
    context: *mut birur_context,
    value: f64,
    number: *mut *mut birur_number,
) -> birur_status {
    unsafe { call(context, number, |_| finite(value, || "value".into())) }
}

/// The quotient of two magnitudes in 64-bit words, least significant first, negated if `sign` is negative.
/// For an integer, pass NULL and 0 as the denominator.
/// The caller owns `*number`, and frees it with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_from_words(
    context: *mut birur_context,
    sign: c_int,
    numerator: *const u64,
    numerator_count: usize,
    denominator: *const u64,
    denominator_count: usize,
    number: *mut *mut birur_number,
) -> birur_status {
    unsafe {
        call(context, number, |cx| {
            let above = magnitude(cx, numerator, numerator_count, "numerator")?;
            let above = if sign < 0 { -above } else { above };
            if denominator.is_null() && denominator_count == 0 {
                return Ok(above.into());
            }
            fraction(above, magnitude(cx, denominator, denominator_count, "denominator")?)
        })
    }
}

/// -1, 0 or 1; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_number_sign(number: Option<&birur_number>) -> c_int {
    read(number, |number| number.cmp0() as c_int)
}

/// The magnitude of the numerator: `*count` words, least significant first. Zero and NULL have none.
/// `number` owns the words, which last until it is freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_numerator_words(number: Option<&birur_number>, count: *mut usize) -> *const u64 {
    unsafe { lend_words(number.map(|number| number.0.numer()), count) }
}

/// The denominator, which is positive: `*count` words, least significant first. NULL has none.
/// `number` owns the words, which last until it is freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_denominator_words(
    number: Option<&birur_number>,
    count: *mut usize,
) -> *const u64 {
    unsafe { lend_words(number.map(|number| number.0.denom()), count) }
}

/// The number in decimal, like "-3" or "5/8".
/// The caller owns `*text`, and frees it with birur_string_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_to_string(
    context: *mut birur_context,
    number: Option<&birur_number>,
    text: *mut *mut c_char,
) -> birur_status {
    unsafe { call(context, text, |_| Ok(arg!(number).to_string())) }
}

/// Doubles around the number, as birur_point_bounds gives them.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_bounds(
    context: *mut birur_context,
    number: Option<&birur_number>,
    lower: *mut f64,
    upper: *mut f64,
) -> birur_status {
    unsafe { call(context, [lower, upper], |cx| Algebraic::from_rational(arg!(number)).bounds(cx)) }
}

/// The nearest double, as birur_point_to_double gives it.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_to_double(
    context: *mut birur_context,
    number: Option<&birur_number>,
    nearest: *mut f64,
) -> birur_status {
    unsafe { call(context, nearest, |_| Ok(nearest_double(arg!(number)))) }
}

/// The double nearest to the middle of two doubles, whatever the caller's rounding mode.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_bounds_middle(
    context: *mut birur_context,
    lower: f64,
    upper: f64,
    middle: *mut f64,
) -> birur_status {
    unsafe { call(context, middle, |_| Ok(lower.midpoint(upper))) }
}

/// The sign of `a - b`.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_compare(
    context: *mut birur_context,
    a: Option<&birur_number>,
    b: Option<&birur_number>,
    order: *mut c_int,
) -> birur_status {
    unsafe { call(context, order, |_| Ok(arg!(a).cmp(arg!(b)))) }
}

/// `a + b`, exactly.
/// The caller owns `*sum`, and frees it with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_add(
    context: *mut birur_context,
    a: Option<&birur_number>,
    b: Option<&birur_number>,
    sum: *mut *mut birur_number,
) -> birur_status {
    unsafe { call(context, sum, |cx| within_limit(cx, arg!(a) + arg!(b))) }
}

/// `a - b`, exactly.
/// The caller owns `*difference`, and frees it with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_sub(
    context: *mut birur_context,
    a: Option<&birur_number>,
    b: Option<&birur_number>,
    difference: *mut *mut birur_number,
) -> birur_status {
    unsafe { call(context, difference, |cx| within_limit(cx, arg!(a) - arg!(b))) }
}

/// `a * b`, exactly.
/// The caller owns `*product`, and frees it with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_mul(
    context: *mut birur_context,
    a: Option<&birur_number>,
    b: Option<&birur_number>,
    product: *mut *mut birur_number,
) -> birur_status {
    unsafe { call(context, product, |cx| within_limit(cx, arg!(a) * arg!(b))) }
}

/// `a / b`, exactly. `b` must not be zero.
/// The caller owns `*quotient`, and frees it with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_number_div(
    context: *mut birur_context,
    a: Option<&birur_number>,
    b: Option<&birur_number>,
    quotient: *mut *mut birur_number,
) -> birur_status {
    unsafe { call(context, quotient, |cx| divide(cx, arg!(a), arg!(b))) }
}
