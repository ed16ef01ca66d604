//! Lists of points and segments.

use std::ffi::c_int;

use super::optional::Optional;
use super::plane_curve::birur_plane_curve;
use super::plane_point::birur_plane_point;
use super::plane_segment::birur_plane_segment;
use crate::ffi::boundary::argument::{arg, item};
use crate::ffi::boundary::handle::{free, handle, read};
use crate::ffi::context::{birur_context, call};
use crate::ffi::status::birur_status;
use crate::topology::{End, Piece, PlaneSegment};

/// A list of points and segments.
pub struct birur_plane_pieces(Vec<Piece>);
handle!(birur_plane_pieces, Vec<Piece>);

/// Frees `pieces`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_plane_pieces_free(pieces: Option<Box<birur_plane_pieces>>) {
    free(pieces);
}

fn of_segments(segments: Vec<PlaneSegment>) -> Vec<Piece> {
    segments.into_iter().map(Piece::Segment).collect()
}

/// How many pieces there are; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_plane_pieces_len(pieces: Option<&birur_plane_pieces>) -> usize {
    read(pieces, Vec::len)
}

/// One piece: either `*point` or `*segment` is NULL. `*transversal` is true only for a point where two segments are
/// proven to cross with distinct tangents.
/// The caller owns `*point` and `*segment`, and frees them with birur_plane_point_free and birur_plane_segment_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_pieces_get(
    context: *mut birur_context,
    pieces: Option<&birur_plane_pieces>,
    index: usize,
    point: *mut *mut birur_plane_point,
    segment: *mut *mut birur_plane_segment,
    transversal: *mut bool,
) -> birur_status {
    unsafe {
        call(context, ((Optional(point), Optional(segment)), transversal), |_| {
            match item(arg!(pieces), index, "piece")?.clone() {
                Piece::Point { point, is_transversal } => Ok(((Some(point), None), is_transversal)),
                Piece::Segment(segment) => Ok(((None, Some(segment)), false)),
            }
        })
    }
}

/// Cuts a curve into segments that meet only at their ends, followed by its isolated points.
/// The caller owns `*pieces`, and frees it with birur_plane_pieces_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_curve_pieces(
    context: *mut birur_context,
    curve: Option<&birur_plane_curve>,
    pieces: *mut *mut birur_plane_pieces,
) -> birur_status {
    unsafe {
        call(context, pieces, |_| {
            let mut pieces = of_segments(arg!(curve).segments());
            let isolated = arg!(curve).isolated_points().into_iter();
            pieces.extend(isolated.map(|point| Piece::Point { point, is_transversal: false }));
            Ok(pieces)
        })
    }
}

/// The segments of the path from a point of a curve, for as long as it passes only points with one branch on each side.
/// It goes left or down if `direction` is negative, right or up if it is positive, and both ways if it is 0. Exactly
/// one branch must leave the point each way that is asked for. The segments rise lexicographically.
/// The caller owns `*pieces`, and frees it with birur_plane_pieces_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_curve_path_from(
    context: *mut birur_context,
    curve: Option<&birur_plane_curve>,
    point: Option<&birur_plane_point>,
    direction: c_int,
    pieces: *mut *mut birur_plane_pieces,
) -> birur_status {
    unsafe {
        call(context, pieces, |cx| {
            let towards = (direction != 0).then_some(if direction < 0 { End::Min } else { End::Max });
            arg!(curve).path_from(cx, arg!(point), towards).map(of_segments)
        })
    }
}

/// The segments of the path along a curve between two points, given in either order. From one of them there must be
/// only one way on at every step. The segments rise lexicographically.
/// The caller owns `*pieces`, and frees it with birur_plane_pieces_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_curve_path_between(
    context: *mut birur_context,
    curve: Option<&birur_plane_curve>,
    point: Option<&birur_plane_point>,
    other: Option<&birur_plane_point>,
    pieces: *mut *mut birur_plane_pieces,
) -> birur_status {
    unsafe { call(context, pieces, |cx| arg!(curve).path_between(cx, arg!(point), arg!(other)).map(of_segments)) }
}

/// The common points of two segments in lexicographic order, or their one common segment.
/// The caller owns `*pieces`, and frees it with birur_plane_pieces_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_plane_segment_intersect(
    context: *mut birur_context,
    segment: Option<&birur_plane_segment>,
    other: Option<&birur_plane_segment>,
    pieces: *mut *mut birur_plane_pieces,
) -> birur_status {
    unsafe { call(context, pieces, |cx| arg!(segment).intersect(cx, arg!(other))) }
}
