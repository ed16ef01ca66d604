//! Pieces of curves that are graphs of functions of x, or vertical.

use std::ffi::c_int;
use std::mem::MaybeUninit;

use super::ends::{birur_end, birur_end_kind};
use super::optional::Optional;
use super::plane_curve::birur_plane_curve;
use super::plane_point::birur_plane_point;
use crate::ffi::algebraic::birur_algebraic;
use crate::ffi::boundary::argument::{Choice, arg};
use crate::ffi::boundary::handle::{free, handle};
use crate::ffi::context::{birur_context, call};
use crate::ffi::status::birur_status;
use crate::topology::PlaneSegment;

/// A closed, connected piece of a curve that is vertical, or the graph of a function. It may be unbounded.
pub struct birur_plane_segment(PlaneSegment);
handle!(birur_plane_segment, PlaneSegment);

/// Frees `segment`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_plane_segment_free(segment: Option<Box<birur_plane_segment>>) {
    free(segment);
}

/// The straight segment between two different points that have the same x, or rational coordinates.
/// The caller owns `*segment`, and frees it with birur_plane_segment_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_straight(
    context: *mut birur_context,
    point: Option<&birur_plane_point>,
    other: Option<&birur_plane_point>,
    segment: *mut *mut birur_plane_segment,
) -> birur_status {
    unsafe { call(context, segment, |cx| PlaneSegment::straight(cx, arg!(point), arg!(other))) }
}

/// The curve that a segment is a piece of.
/// The caller owns `*curve`, and frees it with birur_plane_curve_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_curve(
    context: *mut birur_context,
    segment: Option<&birur_plane_segment>,
    curve: *mut *mut birur_plane_curve,
) -> birur_status {
    unsafe { call(context, curve, |_| Ok(arg!(segment).curve().clone())) }
}

/// Whether a segment is vertical. If not, `*arc` points of its curve lie below each inner point; if so, `*arc` is 0.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_arc(
    context: *mut birur_context,
    segment: Option<&birur_plane_segment>,
    vertical: *mut bool,
    arc: *mut usize,
) -> birur_status {
    unsafe {
        call(context, (vertical, arc), |_| {
            let number = arg!(segment).arc_number();
            Ok((number.is_none(), number.unwrap_or(0)))
        })
    }
}

/// How a segment ends, and in which point. For an end that goes up or down, `*point` is where the vertical line or
/// asymptote crosses the x axis. For one that goes left or right it is NULL.
/// The caller owns `*point`, and frees it with birur_plane_point_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_end(
    context: *mut birur_context,
    segment: Option<&birur_plane_segment>,
    end: MaybeUninit<birur_end>,
    kind: *mut birur_end_kind,
    point: *mut *mut birur_plane_point,
) -> birur_status {
    unsafe {
        call(context, (kind, Optional(point)), |cx| {
            let (segment, end) = (arg!(segment), birur_end::decode(end)?);
            Ok((birur_end_kind::encode(segment.end_kind(end)), segment.end_point(cx, end)?))
        })
    }
}

/// The point over `x` of a segment that is not vertical.
/// The caller owns `*point`, and frees it with birur_plane_point_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_point_at(
    context: *mut birur_context,
    segment: Option<&birur_plane_segment>,
    x: Option<&birur_algebraic>,
    point: *mut *mut birur_plane_point,
) -> birur_status {
    unsafe { call(context, point, |cx| arg!(segment).point_at(cx, arg!(x))) }
}

/// Some point strictly between the ends of a segment that is not vertical. Its x is rational.
/// The caller owns `*point`, and frees it with birur_plane_point_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_inner_point(
    context: *mut birur_context,
    segment: Option<&birur_plane_segment>,
    point: *mut *mut birur_plane_point,
) -> birur_status {
    unsafe { call(context, point, |cx| arg!(segment).inner_point(cx)) }
}

/// Whether a point lies on a segment, its ends included.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_contains(
    context: *mut birur_context,
    segment: Option<&birur_plane_segment>,
    point: Option<&birur_plane_point>,
    contains: *mut bool,
) -> birur_status {
    unsafe { call(context, contains, |cx| arg!(segment).contains(cx, arg!(point))) }
}

/// Whether a point is below a segment (-1), on it (0) or above it (1). The segment must have a point with its x.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_compare_point(
    context: *mut birur_context,
    segment: Option<&birur_plane_segment>,
    point: Option<&birur_plane_point>,
    order: *mut c_int,
) -> birur_status {
    unsafe { call(context, order, |cx| arg!(segment).compare_point(cx, arg!(point))) }
}

/// The vertical order of two segments just beside a common point, from which both go on towards `end`. A vertical
/// segment is above all others on the right, and below them on the left.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_compare_beside(
    context: *mut birur_context,
    segment: Option<&birur_plane_segment>,
    other: Option<&birur_plane_segment>,
    point: Option<&birur_plane_point>,
    end: MaybeUninit<birur_end>,
    order: *mut c_int,
) -> birur_status {
    unsafe {
        call(context, order, |cx| arg!(segment).compare_beside(cx, arg!(other), arg!(point), birur_end::decode(end)?))
    }
}

/// The vertical order of two segments, neither vertical, close to `end`, where both have the same limit of x.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_compare_at_end(
    context: *mut birur_context,
    segment: Option<&birur_plane_segment>,
    other: Option<&birur_plane_segment>,
    end: MaybeUninit<birur_end>,
    order: *mut c_int,
) -> birur_status {
    unsafe { call(context, order, |cx| arg!(segment).compare_at_end(cx, arg!(other), birur_end::decode(end)?)) }
}

/// Whether two segments are the same set of points.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_equal(
    context: *mut birur_context,
    segment: Option<&birur_plane_segment>,
    other: Option<&birur_plane_segment>,
    equal: *mut bool,
) -> birur_status {
    unsafe { call(context, equal, |cx| arg!(segment).equals(cx, arg!(other))) }
}

/// The two parts of a segment on either side of an inner point.
/// The caller owns `*before` and `*after`, and frees each with birur_plane_segment_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_split(
    context: *mut birur_context,
    segment: Option<&birur_plane_segment>,
    point: Option<&birur_plane_point>,
    before: *mut *mut birur_plane_segment,
    after: *mut *mut birur_plane_segment,
) -> birur_status {
    unsafe { call(context, [before, after], |cx| arg!(segment).split(cx, arg!(point))) }
}

/// The union of two segments, if one starts where the other ends and it is again a segment of either's curve;
/// otherwise NULL.
/// The caller owns `*merged`, and frees it with birur_plane_segment_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_merge(
    context: *mut birur_context,
    segment: Option<&birur_plane_segment>,
    other: Option<&birur_plane_segment>,
    merged: *mut *mut birur_plane_segment,
) -> birur_status {
    unsafe { call(context, Optional(merged), |cx| arg!(segment).merge(cx, arg!(other))) }
}
