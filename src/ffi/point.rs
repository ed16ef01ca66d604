//! Points with real algebraic coordinates.

use std::ffi::{c_char, c_int};

use super::algebraic::birur_algebraic;
use super::boundary::argument::{arg, handles, item};
use super::boundary::handle::{free, handle, read};
use super::context::{birur_context, call};
use super::number::birur_number;
use super::poly::birur_poly;
use super::status::birur_status;
use crate::point::Point;

/// A point with real algebraic coordinates, held exactly.
pub struct birur_point(Point);
handle!(birur_point, Point);

/// Frees `point`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_point_free(point: Option<Box<birur_point>>) {
    free(point);
}

/// The point with these `dimension` coordinates. It has no variable names, so any polynomial in that many
/// variables has a sign at it.
/// The caller owns `*point`, and frees it with birur_point_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_point_from_coordinates(
    context: *mut birur_context,
    coordinates: *const *const birur_algebraic,
    dimension: usize,
    point: *mut *mut birur_point,
) -> birur_status {
    unsafe {
        call(context, point, |cx| Point::from_coordinates(cx, &handles(cx, coordinates, dimension, "coordinates")?))
    }
}

/// How many coordinates the point has; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_point_dimension(point: Option<&birur_point>) -> usize {
    read(point, Point::dimension)
}

/// `*lower <= coordinate <= *upper`, at most 2^-50 * max(1, |coordinate|) apart within the range of doubles.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_point_bounds(
    context: *mut birur_context,
    point: Option<&birur_point>,
    coordinate: usize,
    lower: *mut f64,
    upper: *mut f64,
) -> birur_status {
    unsafe { call(context, [lower, upper], |cx| arg!(point).bounds(cx, coordinate)) }
}

/// The double nearest to one coordinate, a tie going to the even one. Beyond the doubles it is infinite.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_point_to_double(
    context: *mut birur_context,
    point: Option<&birur_point>,
    coordinate: usize,
    nearest: *mut f64,
) -> birur_status {
    unsafe { call(context, nearest, |cx| arg!(point).to_double(cx, coordinate)) }
}

/// One side of the point's closed isolating box. It never changes.
/// The caller owns `*lower` and `*upper`, and frees each with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_point_isolating_interval(
    context: *mut birur_context,
    point: Option<&birur_point>,
    coordinate: usize,
    lower: *mut *mut birur_number,
    upper: *mut *mut birur_number,
) -> birur_status {
    unsafe { call(context, [lower, upper], |_| item(&arg!(point).isolating_box(), coordinate, "coordinate").cloned()) }
}

/// One side of a closed box around the point, inside its isolating box and no wider than 2^-bits.
/// The caller owns `*lower` and `*upper`, and frees each with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_point_enclosure(
    context: *mut birur_context,
    point: Option<&birur_point>,
    coordinate: usize,
    bits: i64,
    lower: *mut *mut birur_number,
    upper: *mut *mut birur_number,
) -> birur_status {
    unsafe {
        call(context, [lower, upper], |cx| item(&arg!(point).enclosure(cx, bits)?, coordinate, "coordinate").cloned())
    }
}

/// One coordinate, correctly rounded to `digits` significant digits, like "1.41" or "1.41e-30". Trailing zeros are
/// dropped only when the decimal is the exact value.
/// The caller owns `*text`, and frees it with birur_string_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_point_to_decimal(
    context: *mut birur_context,
    point: Option<&birur_point>,
    coordinate: usize,
    digits: usize,
    text: *mut *mut c_char,
) -> birur_status {
    unsafe { call(context, text, |cx| arg!(point).to_decimal(cx, coordinate, digits)) }
}

/// One coordinate, exactly.
/// The caller owns `*value`, and frees it with birur_algebraic_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_point_coordinate(
    context: *mut birur_context,
    point: Option<&birur_point>,
    coordinate: usize,
    value: *mut *mut birur_algebraic,
) -> birur_status {
    unsafe { call(context, value, |cx| arg!(point).coordinate(cx, coordinate)) }
}

/// -1, 0 or 1 as `a` is before, equal to or after `b` lexicographically. They may solve different systems.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_point_compare(
    context: *mut birur_context,
    a: Option<&birur_point>,
    b: Option<&birur_point>,
    order: *mut c_int,
) -> birur_status {
    unsafe { call(context, order, |cx| arg!(a).compare(cx, arg!(b))) }
}

/// The exact sign of one coordinate of `a` minus the same coordinate of `b`.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_point_compare_coordinate(
    context: *mut birur_context,
    a: Option<&birur_point>,
    b: Option<&birur_point>,
    coordinate: usize,
    order: *mut c_int,
) -> birur_status {
    unsafe { call(context, order, |cx| arg!(a).compare_coordinate(cx, arg!(b), coordinate)) }
}

/// The exact sign of one coordinate minus `number`.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_point_compare_number(
    context: *mut birur_context,
    point: Option<&birur_point>,
    coordinate: usize,
    number: Option<&birur_number>,
    order: *mut c_int,
) -> birur_status {
    unsafe { call(context, order, |cx| arg!(point).compare_to_rational(cx, coordinate, arg!(number))) }
}

/// The exact sign of `poly` at `point`: -1, 0 or 1. `poly` has the variables of the point's system.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_sign_at(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    point: Option<&birur_point>,
    sign: *mut c_int,
) -> birur_status {
    unsafe { call(context, sign, |cx| arg!(point).sign_of(cx, arg!(poly))) }
}
