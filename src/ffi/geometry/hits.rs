//! The answer to a query on curves and surfaces.

use std::cmp::Ordering;
use std::ffi::{c_char, c_int};
use std::mem::MaybeUninit;

use crate::error::Error;
use crate::ffi::boundary::argument::{Choice, arg, choice};
use crate::ffi::boundary::handle::{free, handle, read};
use crate::ffi::boundary::output::Buffer;
use crate::ffi::context::{birur_context, call};
use crate::ffi::point::birur_point;
use crate::ffi::status::birur_status;
use crate::geometry::{Direction, HitKind, Hits};

/// The hits of a query, sorted by their parameters, each once. Every parameter lies in its domain and within
/// 2^-50 * max(1, |value|) of the exact one, so distinct hits may round alike. A knot is given exactly.
pub struct birur_hits(Hits);
handle!(birur_hits, Hits);

/// What a hit is.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum birur_hit_kind {
    /// An isolated solution where the tangents are independent, on every span that holds it.
    BIRUR_HIT_CROSSING = 0,
    /// Any other isolated solution, or a connected piece that is one point in space, such as a pole.
    BIRUR_HIT_TOUCHING = 1,
    /// A connected piece that is more than a point in space.
    BIRUR_HIT_OVERLAP = 2,
    /// A stretch of the first operand that comes within the tolerance.
    BIRUR_HIT_NEAR = 3,
    /// A connected piece of the set of closest points.
    BIRUR_HIT_CLOSEST = 4,
}

choice!(birur_hit_kind, HitKind, {
    BIRUR_HIT_CROSSING => HitKind::Crossing, c"crossing";
    BIRUR_HIT_TOUCHING => HitKind::Touching, c"touching";
    BIRUR_HIT_OVERLAP => HitKind::Overlap, c"overlap";
    BIRUR_HIT_NEAR => HitKind::Near, c"near";
    BIRUR_HIT_CLOSEST => HitKind::Closest, c"closest";
});

/// "crossing", "touching", "overlap", "near" or "closest"; "unknown" for any other value.
/// The string is static; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_hit_kind_name(kind: MaybeUninit<birur_hit_kind>) -> *const c_char {
    birur_hit_kind::name(kind)
}

/// Frees `hits`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_hits_free(hits: Option<Box<birur_hits>>) {
    free(hits);
}

/// How many hits there are; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_hits_len(hits: Option<&birur_hits>) -> usize {
    read(hits, Hits::len)
}

/// How many parameters each hit has: 1, 2 or 3; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_hits_parameter_count(hits: Option<&birur_hits>) -> usize {
    read(hits, Hits::parameter_count)
}

/// How many coordinates each position has: 2 or 3; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_hits_dimension(hits: Option<&birur_hits>) -> usize {
    read(hits, Hits::dimension)
}

/// What one hit is.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_hits_kind(
    context: *mut birur_context,
    hits: Option<&birur_hits>,
    index: usize,
    kind: *mut birur_hit_kind,
) -> birur_status {
    unsafe { call(context, kind, |_| Ok(birur_hit_kind::encode(arg!(hits).get(index)?.kind))) }
}

/// The parameters of one point of a hit, as birur_hits_parameter_count doubles: those of the first operand, then those
/// of the second. Those of a near hit are of two points at most twice the tolerance apart.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_hits_parameters(
    context: *mut birur_context,
    hits: Option<&birur_hits>,
    index: usize,
    parameters: *mut f64,
) -> birur_status {
    let parameters = Buffer(parameters, birur_hits_parameter_count(hits));
    unsafe { call(context, parameters, |_| Ok(arg!(hits).get(index)?.parameters().to_vec())) }
}

/// The closed extent of a hit in the first parameter.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_hits_range(
    context: *mut birur_context,
    hits: Option<&birur_hits>,
    index: usize,
    start: *mut f64,
    end: *mut f64,
) -> birur_status {
    unsafe { call(context, [start, end], |_| Ok(arg!(hits).get(index)?.range)) }
}

/// The first operand's point at a hit's parameters, as birur_hits_dimension doubles.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_hits_position(
    context: *mut birur_context,
    hits: Option<&birur_hits>,
    index: usize,
    position: *mut f64,
) -> birur_status {
    let position = Buffer(position, birur_hits_dimension(hits));
    unsafe { call(context, position, |cx| Ok(arg!(hits).position(cx, index)?.to_vec())) }
}

/// The distance between the operands at the parameters of a near or a closest hit, as they are reported; else 0.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_hits_distance(
    context: *mut birur_context,
    hits: Option<&birur_hits>,
    index: usize,
    distance: *mut f64,
) -> birur_status {
    unsafe { call(context, distance, |cx| arg!(hits).distance(cx, index)) }
}

/// For an overlap of two curves, or of a curve with itself, its closed extent in the second parameter. `*direction` is
/// 1 if that parameter rises with the first, -1 if it falls, and 0 if it does both because a curve turns back.
/// Any other hit gives BIRUR_INVALID_ARGUMENT.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_hits_overlap(
    context: *mut birur_context,
    hits: Option<&birur_hits>,
    index: usize,
    start: *mut f64,
    end: *mut f64,
    direction: *mut c_int,
) -> birur_status {
    unsafe {
        call(context, ([start, end], direction), |_| {
            let overlap = arg!(hits).get(index)?.overlap;
            let overlap = overlap.ok_or_else(|| Error::invalid(format!("hit {index} is not an overlap of curves")))?;
            let sign = match overlap.direction {
                Direction::Same => Ordering::Greater,
                Direction::Opposite => Ordering::Less,
                Direction::Mixed => Ordering::Equal,
            };
            Ok((overlap.range, sign))
        })
    }
}

/// The exact parameters of a hit, for signs and comparisons. The variables are `s, t` for curves, `t, u, v` against a
/// surface, and `t` or `u, v` for a closest point. A hit that is near, or is more than one point in parameter space,
/// gives BIRUR_INVALID_ARGUMENT.
/// The caller owns `*point`, and frees it with birur_point_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_hits_point(
    context: *mut birur_context,
    hits: Option<&birur_hits>,
    index: usize,
    point: *mut *mut birur_point,
) -> birur_status {
    unsafe { call(context, point, |cx| arg!(hits).point(cx, index)) }
}
