//! Points given by an abscissa, a curve and an arc number.

use std::ffi::c_int;

use super::plane_curve::birur_plane_curve;
use crate::ffi::algebraic::birur_algebraic;
use crate::ffi::boundary::argument::arg;
use crate::ffi::boundary::handle::{free, handle};
use crate::ffi::context::{birur_context, call};
use crate::ffi::point::birur_point;
use crate::ffi::status::birur_status;
use crate::topology::PlanePoint;

/// A point of the plane, held as the n-th point from below of a curve over an abscissa. It is far cheaper to make and
/// to compare than a birur_point, to which it converts.
pub struct birur_plane_point(PlanePoint);
handle!(birur_plane_point, PlanePoint);

/// Frees `point`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_plane_point_free(point: Option<Box<birur_plane_point>>) {
    free(point);
}

/// The point of a curve over `x` that has `arc` others below it. Vertical lines do not count.
/// The caller owns `*point`, and frees it with birur_plane_point_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_point_on_curve(
    context: *mut birur_context,
    curve: Option<&birur_plane_curve>,
    x: Option<&birur_algebraic>,
    arc: usize,
    point: *mut *mut birur_plane_point,
) -> birur_status {
    unsafe { call(context, point, |cx| PlanePoint::on_curve(cx, arg!(curve), arg!(x), arc)) }
}

/// The point with these coordinates. Its curve is made of horizontal lines.
/// The caller owns `*point`, and frees it with birur_plane_point_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_point_from_coordinates(
    context: *mut birur_context,
    x: Option<&birur_algebraic>,
    y: Option<&birur_algebraic>,
    point: *mut *mut birur_plane_point,
) -> birur_status {
    unsafe { call(context, point, |cx| PlanePoint::from_coordinates(cx, arg!(x), arg!(y))) }
}

/// A curve through a point, and how many points of that curve lie below it.
/// The caller owns `*curve`, and frees it with birur_plane_curve_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_point_curve(
    context: *mut birur_context,
    point: Option<&birur_plane_point>,
    curve: *mut *mut birur_plane_curve,
    arc: *mut usize,
) -> birur_status {
    unsafe {
        call(context, (curve, arc), |_| {
            let point = arg!(point);
            Ok((point.curve().clone(), point.arc_number()))
        })
    }
}

/// Doubles around both coordinates, at no cost. They are close as a rule, but nothing is promised.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_point_rough_box(
    context: *mut birur_context,
    point: Option<&birur_plane_point>,
    x_lower: *mut f64,
    x_upper: *mut f64,
    y_lower: *mut f64,
    y_upper: *mut f64,
) -> birur_status {
    unsafe { call(context, [[x_lower, x_upper], [y_lower, y_upper]], |_| Ok(arg!(point).rough_box())) }
}

/// The first coordinate of a point.
/// The caller owns `*x`, and frees it with birur_algebraic_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_point_x(
    context: *mut birur_context,
    point: Option<&birur_plane_point>,
    x: *mut *mut birur_algebraic,
) -> birur_status {
    unsafe { call(context, x, |cx| arg!(point).x(cx)) }
}

/// The same point as a birur_point, for approximations, coordinates and signs.
/// The caller owns `*converted`, and frees it with birur_point_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_point_to_point(
    context: *mut birur_context,
    point: Option<&birur_plane_point>,
    converted: *mut *mut birur_point,
) -> birur_status {
    unsafe { call(context, converted, |cx| arg!(point).to_point(cx)) }
}

/// The order of the first coordinates of two points.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_point_compare_x(
    context: *mut birur_context,
    point: Option<&birur_plane_point>,
    other: Option<&birur_plane_point>,
    order: *mut c_int,
) -> birur_status {
    unsafe { call(context, order, |cx| arg!(point).compare_x(cx, arg!(other))) }
}

/// The lexicographic order of two points.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_point_compare(
    context: *mut birur_context,
    point: Option<&birur_plane_point>,
    other: Option<&birur_plane_point>,
    order: *mut c_int,
) -> birur_status {
    unsafe { call(context, order, |cx| arg!(point).compare(cx, arg!(other))) }
}
