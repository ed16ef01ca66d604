//! Many queries on curves and surfaces in one call.

use std::mem::MaybeUninit;

use super::hits::birur_hits;
use super::operands::{birur_curve, birur_surface};
use crate::error::{Error, Result};
use crate::ffi::boundary::argument::{Choice, arg, array, choice, item, value_of};
use crate::ffi::boundary::handle::{free, handle, read};
use crate::ffi::context::{birur_context, call};
use crate::ffi::status::birur_status;
use crate::geometry::{Hits, Line, Query};

/// The call that a birur_query stands for.
#[repr(C)]
#[derive(Clone, Copy, PartialEq)]
pub enum birur_query_kind {
    /// birur_curve_intersect_curve, with `curve`, `second_curve` and `tolerance`.
    BIRUR_QUERY_CURVE_CURVE = 0,
    /// birur_curve_intersect_self, with `curve`.
    BIRUR_QUERY_CURVE_SELF = 1,
    /// birur_curve_intersect_surface, with `curve`, `surface` and `tolerance`.
    BIRUR_QUERY_CURVE_SURFACE = 2,
    /// birur_line_intersect_surface, with `point` as the origin, `direction`, `surface` and `tolerance`.
    BIRUR_QUERY_LINE_SURFACE = 3,
    /// birur_curve_closest, with `curve` and `point`.
    BIRUR_QUERY_CURVE_CLOSEST = 4,
    /// birur_surface_closest, with `surface` and `point`.
    BIRUR_QUERY_SURFACE_CLOSEST = 5,
}

choice!(birur_query_kind, birur_query_kind, {
    BIRUR_QUERY_CURVE_CURVE => Self::BIRUR_QUERY_CURVE_CURVE, c"curve_curve";
    BIRUR_QUERY_CURVE_SELF => Self::BIRUR_QUERY_CURVE_SELF, c"curve_self";
    BIRUR_QUERY_CURVE_SURFACE => Self::BIRUR_QUERY_CURVE_SURFACE, c"curve_surface";
    BIRUR_QUERY_LINE_SURFACE => Self::BIRUR_QUERY_LINE_SURFACE, c"line_surface";
    BIRUR_QUERY_CURVE_CLOSEST => Self::BIRUR_QUERY_CURVE_CLOSEST, c"curve_closest";
    BIRUR_QUERY_SURFACE_CLOSEST => Self::BIRUR_QUERY_SURFACE_CLOSEST, c"surface_closest";
});

/// One query of a batch. Set the fields that its kind does not use to zero.
#[repr(C)]
pub struct birur_query {
    /// The call.
    pub kind: MaybeUninit<birur_query_kind>,
    /// The first operand, if that is a curve.
    pub curve: *const birur_curve,
    /// The second operand of BIRUR_QUERY_CURVE_CURVE.
    pub second_curve: *const birur_curve,
    /// The surface, if there is one.
    pub surface: *const birur_surface,
    /// The point, or the origin of the line. A curve in the plane ignores the last coordinate.
    pub point: [f64; 3],
    /// The direction of the line.
    pub direction: [f64; 3],
    /// 0 for exact hits.
    pub tolerance: f64,
}

impl birur_query {
    unsafe fn decode(&self, index: usize) -> Result<Query<'_>> {
        use birur_query_kind::*;
        let named = |error: Error| Error::invalid(format!("in `queries[{index}]`, {error}"));
        let curve = || value_of(unsafe { self.curve.as_ref() }, "curve").map_err(named);
        let second = || value_of(unsafe { self.second_curve.as_ref() }, "second_curve").map_err(named);
        let surface = || value_of(unsafe { self.surface.as_ref() }, "surface").map_err(named);
        let Self { point, direction, tolerance, .. } = *self;
        Ok(match birur_query_kind::decode(self.kind).map_err(named)? {
            BIRUR_QUERY_CURVE_CURVE => Query::CurveCurve(curve()?, second()?, tolerance),
            BIRUR_QUERY_CURVE_SELF => Query::CurveSelf(curve()?),
            BIRUR_QUERY_CURVE_SURFACE => Query::CurveSurface(curve()?, surface()?, tolerance),
            BIRUR_QUERY_LINE_SURFACE => Query::LineSurface(Line { origin: point, direction }, surface()?, tolerance),
            BIRUR_QUERY_CURVE_CLOSEST => Query::CurveClosest(curve()?, point),
            BIRUR_QUERY_SURFACE_CLOSEST => Query::SurfaceClosest(surface()?, point),
        })
    }
}

/// The outcome of each of many queries.
pub struct birur_hits_batch(Vec<Result<Hits>>);
handle!(birur_hits_batch, Vec<Result<Hits>>);

/// Frees `batch`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_hits_batch_free(batch: Option<Box<birur_hits_batch>>) {
    free(batch);
}

/// Answers `count` queries over the context's threads. A query that fails does not stop the others: see
/// birur_hits_batch_get. An unknown kind, a missing operand, cancellation and the time limit stop the whole call.
/// The caller owns `*batch`, and frees it with birur_hits_batch_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_query_batch(
    context: *mut birur_context,
    queries: *const birur_query,
    count: usize,
    batch: *mut *mut birur_hits_batch,
) -> birur_status {
    unsafe {
        call(context, batch, |cx| {
            let queries = array(cx, queries, count, "queries")?.iter().enumerate();
            Query::run_batch(cx, &queries.map(|(index, query)| query.decode(index)).collect::<Result<Vec<_>>>()?)
        })
    }
}

/// How many queries there were; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_hits_batch_len(batch: Option<&birur_hits_batch>) -> usize {
    read(batch, Vec::len)
}

/// The hits of one query. If that query failed, this call fails with its status and message.
/// The caller owns `*hits`, and frees it with birur_hits_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_hits_batch_get(
    context: *mut birur_context,
    batch: Option<&birur_hits_batch>,
    index: usize,
    hits: *mut *mut birur_hits,
) -> birur_status {
    unsafe { call(context, hits, |_| item(arg!(batch), index, "query")?.clone()) }
}
