//! Planar Bezier curves.

use super::boundary::argument::{Exact, arg};
use super::boundary::handle::{free, handle};
use super::context::{birur_context, call};
use super::number::birur_number;
use super::solutions::birur_solutions;
use super::status::birur_status;
use crate::context::Context;
use crate::error::Result;
use crate::poly::BezierCurve;
use crate::solve::{Region, System};

/// A planar Bezier curve over the parameter interval [0, 1], polynomial or rational.
pub struct birur_bezier(BezierCurve);
handle!(birur_bezier, BezierCurve);

/// Frees `bezier`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_bezier_free(bezier: Option<Box<birur_bezier>>) {
    free(bezier);
}

unsafe fn from_control_points<T: Exact>(
    context: &Context,
    points: *const T,
    weights: *const T,
    count: usize,
) -> Result<BezierCurve> {
    unsafe {
        let coordinates = T::rationals(context, points, count.saturating_mul(2), "points")?;
        let weights = (!weights.is_null()).then(|| T::rationals(context, weights, count, "weights")).transpose()?;
        BezierCurve::new(context, coordinates.as_chunks().0, weights.as_deref())
    }
}

/// From `count` control points, at least one, as x0, y0, x1, y1 and so on, each taken exactly.
/// `weights` is NULL, or for a rational curve holds one positive weight for each point.
/// The caller owns `*bezier`, and frees it with birur_bezier_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_bezier_from_doubles(
    context: *mut birur_context,
    points: *const f64,
    weights: *const f64,
    count: usize,
    bezier: *mut *mut birur_bezier,
) -> birur_status {
    unsafe { call(context, bezier, |cx| from_control_points(cx, points, weights, count)) }
}

/// Like birur_bezier_from_doubles, with integers or rationals of any size.
/// The caller owns `*bezier`, and frees it with birur_bezier_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_bezier_from_numbers(
    context: *mut birur_context,
    points: *const *const birur_number,
    weights: *const *const birur_number,
    count: usize,
    bezier: *mut *mut birur_bezier,
) -> birur_status {
    unsafe { call(context, bezier, |cx| from_control_points(cx, points, weights, count)) }
}

/// The pairs (s, t) in the closed unit square with a(s) = b(t). Two pieces of one algebraic curve give
/// BIRUR_INFINITE_SOLUTIONS, whether or not they overlap.
/// The caller owns `*solutions`, and frees it with birur_solutions_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_bezier_intersect(
    context: *mut birur_context,
    a: Option<&birur_bezier>,
    b: Option<&birur_bezier>,
    solutions: *mut *mut birur_solutions,
) -> birur_status {
    unsafe {
        call(context, solutions, |cx| {
            let (a, b, unit_square) = (arg!(a), arg!(b), Region::from_doubles(&[0.0; 2], &[1.0; 2])?);
            cx.call(|| System::from_curves(cx, a, b)?.solve_in(cx, &unit_square))
        })
    }
}
