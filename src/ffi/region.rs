//! Search boxes.

use super::boundary::argument::{Exact, array};
use super::boundary::handle::{free, handle};
use super::context::{birur_context, call};
use super::number::birur_number;
use super::status::birur_status;
use crate::context::{Context, Limit};
use crate::error::Result;
use crate::solve::Region;

/// A closed box to search in. A solution on its edge is inside, decided exactly.
pub struct birur_region(Region);
handle!(birur_region, Region);

/// Frees `region`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_region_free(region: Option<Box<birur_region>>) {
    free(region);
}

pub(super) unsafe fn region_of_doubles(
    context: &Context,
    lower: *const f64,
    upper: *const f64,
    dimension: usize,
) -> Result<Region> {
    context.require(Limit::Variables, dimension as f64)?;
    unsafe {
        Region::from_doubles(array(context, lower, dimension, "lower")?, array(context, upper, dimension, "upper")?)
    }
}

/// The box with `lower[i] <= coordinate i <= upper[i]`, for i below `dimension`. Bounds may be infinite.
/// The caller owns `*region`, and frees it with birur_region_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_region_from_doubles(
    context: *mut birur_context,
    lower: *const f64,
    upper: *const f64,
    dimension: usize,
    region: *mut *mut birur_region,
) -> birur_status {
    unsafe { call(context, region, |cx| region_of_doubles(cx, lower, upper, dimension)) }
}

/// Like birur_region_from_doubles, with rational bounds.
/// The caller owns `*region`, and frees it with birur_region_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_region_from_numbers(
    context: *mut birur_context,
    lower: *const *const birur_number,
    upper: *const *const birur_number,
    dimension: usize,
    region: *mut *mut birur_region,
) -> birur_status {
    unsafe {
        call(context, region, |cx| {
            cx.require(Limit::Variables, dimension as f64)?;
            let lower = Exact::rationals(cx, lower, dimension, "lower")?;
            let upper = Exact::rationals(cx, upper, dimension, "upper")?;
            Region::from_rationals(lower.into_iter().zip(upper).map(Into::into).collect())
        })
    }
}
