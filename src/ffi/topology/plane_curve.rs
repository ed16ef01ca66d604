//! Analysed curves, from which arrangements are built.

use crate::ffi::boundary::argument::arg;
use crate::ffi::boundary::handle::{free, handle};
use crate::ffi::context::{birur_context, call};
use crate::ffi::poly::birur_poly;
use crate::ffi::status::birur_status;
use crate::topology::PlaneCurve;

/// The real zero set of a polynomial in two variables, analysed. It remembers where it meets other curves.
pub struct birur_plane_curve(PlaneCurve);
handle!(birur_plane_curve, PlaneCurve);

/// Frees `curve`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_plane_curve_free(curve: Option<Box<birur_plane_curve>>) {
    free(curve);
}

/// Analyses a curve; the first variable is x. It need not be square-free. Zero gives BIRUR_INFINITE_SOLUTIONS.
/// The caller owns `*curve`, and frees it with birur_plane_curve_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_curve_new(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    curve: *mut *mut birur_plane_curve,
) -> birur_status {
    unsafe { call(context, curve, |cx| PlaneCurve::new(cx, arg!(poly))) }
}

/// The polynomial that a curve was made from.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_curve_poly(
    context: *mut birur_context,
    curve: Option<&birur_plane_curve>,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, poly, |_| Ok(arg!(curve).polynomial().clone())) }
}
