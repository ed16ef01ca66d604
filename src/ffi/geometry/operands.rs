//! NURBS curves and surfaces.

use crate::context::Context;
use crate::error::Result;
use crate::ffi::boundary::argument::{arg, array};
use crate::ffi::boundary::handle::{free, handle, read};
use crate::ffi::boundary::output::Buffer;
use crate::ffi::context::{birur_context, call};
use crate::ffi::status::birur_status;
use crate::geometry::{Curve, Surface};

/// A NURBS curve in the plane or in space.
pub struct birur_curve(Curve);
handle!(birur_curve, Curve);

/// A NURBS surface in space.
pub struct birur_surface(Surface);
handle!(birur_surface, Surface);

/// Frees `curve`, which the caller must own. NULL is accepted. Its hits stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn birur_curve_free(curve: Option<Box<birur_curve>>) {
    free(curve);
}

/// Frees `surface`, which the caller must own. NULL is accepted. Its hits stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn birur_surface_free(surface: Option<Box<birur_surface>>) {
    free(surface);
}

unsafe fn optional<'a>(context: &Context, start: *const f64, count: usize, name: &str) -> Result<Option<&'a [f64]>> {
    (!start.is_null()).then(|| unsafe { array(context, start, count, name) }).transpose()
}

/// From `count` control points with `dimension` coordinates each, which is 2 or 3. Doubles are taken exactly.
/// The points are not multiplied by their weights, which are positive; NULL weights mean 1. There are
/// `count + degree + 1` knots, clamped or not; NULL knots mean a Bezier curve on [0, 1]. The domain runs from
/// `knots[degree]` to `knots[count]`. The degree is from 1 to 32, no inner knot is repeated more often than that, and
/// there are at most ten million points.
/// The caller owns `*curve`, and frees it with birur_curve_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_curve_new(
    context: *mut birur_context,
    dimension: usize,
    degree: usize,
    count: usize,
    points: *const f64,
    weights: *const f64,
    knots: *const f64,
    curve: *mut *mut birur_curve,
) -> birur_status {
    unsafe {
        call(context, curve, |cx| {
            Curve::require_sizes(cx, dimension, degree, count)?;
            let (points, weights) =
                (array(cx, points, count * dimension, "points")?, optional(cx, weights, count, "weights")?);
            Curve::new(cx, dimension, degree, points, weights, optional(cx, knots, count + degree + 1, "knots")?)
        })
    }
}

/// From a grid of control points in space, with `v` running fastest. All else is as for birur_curve_new.
/// The caller owns `*surface`, and frees it with birur_surface_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_surface_new(
    context: *mut birur_context,
    u_degree: usize,
    v_degree: usize,
    u_count: usize,
    v_count: usize,
    points: *const f64,
    weights: *const f64,
    u_knots: *const f64,
    v_knots: *const f64,
    surface: *mut *mut birur_surface,
) -> birur_status {
    unsafe {
        call(context, surface, |cx| {
            let (degrees, counts) = ([u_degree, v_degree], [u_count, v_count]);
            let count = Surface::require_sizes(cx, degrees, counts)?;
            let (points, weights) = (array(cx, points, count * 3, "points")?, optional(cx, weights, count, "weights")?);
            let u_knots = optional(cx, u_knots, u_count + u_degree + 1, "u_knots")?;
            let v_knots = optional(cx, v_knots, v_count + v_degree + 1, "v_knots")?;
            Surface::new(cx, degrees, counts, points, weights, [u_knots, v_knots])
        })
    }
}

/// 2 or 3; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_curve_dimension(curve: Option<&birur_curve>) -> usize {
    read(curve, Curve::dimension)
}

/// The least and the greatest parameter.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_curve_domain(
    context: *mut birur_context,
    curve: Option<&birur_curve>,
    start: *mut f64,
    end: *mut f64,
) -> birur_status {
    unsafe { call(context, [start, end], |_| Ok(arg!(curve).domain())) }
}

/// The least and the greatest value of each parameter.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_surface_domain(
    context: *mut birur_context,
    surface: Option<&birur_surface>,
    u_start: *mut f64,
    u_end: *mut f64,
    v_start: *mut f64,
    v_end: *mut f64,
) -> birur_status {
    unsafe { call(context, [[u_start, u_end], [v_start, v_end]], |_| Ok(arg!(surface).domain())) }
}

/// The point at a parameter of the domain, as one double for each dimension. Each errs by less than 2^-51 of the
/// largest.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_curve_evaluate(
    context: *mut birur_context,
    curve: Option<&birur_curve>,
    t: f64,
    position: *mut f64,
) -> birur_status {
    let position = Buffer(position, birur_curve_dimension(curve));
    unsafe { call(context, position, |cx| Ok(arg!(curve).evaluate(cx, t)?.to_vec())) }
}

/// The point at parameters of the domain, as three doubles, as accurate as those of birur_curve_evaluate.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_surface_evaluate(
    context: *mut birur_context,
    surface: Option<&birur_surface>,
    u: f64,
    v: f64,
    position: *mut f64,
) -> birur_status {
    unsafe { call(context, Buffer(position, 3), |cx| Ok(arg!(surface).evaluate(cx, u, v)?.to_vec())) }
}
