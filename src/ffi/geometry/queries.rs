//! The six queries on curves and surfaces.

use super::hits::birur_hits;
use super::operands::{birur_curve, birur_surface};
use crate::context::Context;
use crate::error::Result;
use crate::ffi::boundary::argument::{arg, array};
use crate::ffi::context::{birur_context, call};
use crate::ffi::status::birur_status;
use crate::geometry::Line;

unsafe fn vector(context: &Context, start: *const f64, name: &str) -> Result<[f64; 3]> {
    unsafe { array(context, start, 3, name) }.map(|values| [values[0], values[1], values[2]])
}

/// Where `first` at s meets `second` at t. With a tolerance of 0, each hit is a connected piece of the exact solutions.
/// With a tolerance e > 0, the hits are disjoint near ranges of s: they hold every point within e of `second`, and none
/// beyond 2e, and a stretch that stays within e is never split.
/// The caller owns `*hits`, and frees it with birur_hits_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_curve_intersect_curve(
    context: *mut birur_context,
    first: Option<&birur_curve>,
    second: Option<&birur_curve>,
    tolerance: f64,
    hits: *mut *mut birur_hits,
) -> birur_status {
    unsafe { call(context, hits, |cx| arg!(first).intersect_curve(cx, arg!(second), tolerance)) }
}

/// The parameters s < t at which `curve` has the same point. A closed curve has the hit (start, end); a cusp is none.
/// The caller owns `*hits`, and frees it with birur_hits_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_curve_intersect_self(
    context: *mut birur_context,
    curve: Option<&birur_curve>,
    hits: *mut *mut birur_hits,
) -> birur_status {
    unsafe { call(context, hits, |cx| arg!(curve).intersect_self(cx)) }
}

/// Where a curve in space at t meets a surface at u, v. The tolerance is as for birur_curve_intersect_curve.
/// The caller owns `*hits`, and frees it with birur_hits_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_curve_intersect_surface(
    context: *mut birur_context,
    curve: Option<&birur_curve>,
    surface: Option<&birur_surface>,
    tolerance: f64,
    hits: *mut *mut birur_hits,
) -> birur_status {
    unsafe { call(context, hits, |cx| arg!(curve).intersect_surface(cx, arg!(surface), tolerance)) }
}

/// Where `origin + t * direction`, for any real t, meets a surface at u, v. Both are three doubles, and the direction
/// is not zero. The tolerance is as for birur_curve_intersect_curve.
/// The caller owns `*hits`, and frees it with birur_hits_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_line_intersect_surface(
    context: *mut birur_context,
    origin: *const f64,
    direction: *const f64,
    surface: Option<&birur_surface>,
    tolerance: f64,
    hits: *mut *mut birur_hits,
) -> birur_status {
    unsafe {
        call(context, hits, |cx| {
            let line = Line { origin: vector(cx, origin, "origin")?, direction: vector(cx, direction, "direction")? };
            line.intersect_surface(cx, arg!(surface), tolerance)
        })
    }
}

/// Each connected piece of the parameters t closest to `point`, which has the curve's dimension. Ties are exact.
/// The caller owns `*hits`, and frees it with birur_hits_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_curve_closest(
    context: *mut birur_context,
    curve: Option<&birur_curve>,
    point: *const f64,
    hits: *mut *mut birur_hits,
) -> birur_status {
    unsafe { call(context, hits, |cx| arg!(curve).closest(cx, array(cx, point, arg!(curve).dimension(), "point")?)) }
}

/// Each connected piece of the parameters u, v closest to `point`, which is three doubles. Ties are exact.
/// The caller owns `*hits`, and frees it with birur_hits_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_surface_closest(
    context: *mut birur_context,
    surface: Option<&birur_surface>,
    point: *const f64,
    hits: *mut *mut birur_hits,
) -> birur_status {
    unsafe { call(context, hits, |cx| arg!(surface).closest(cx, vector(cx, point, "point")?)) }
}
