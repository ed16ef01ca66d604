//! Square-free factorisations.

use super::boundary::argument::{arg, item};
use super::boundary::handle::{free, handle, read};
use super::context::{birur_context, call};
use super::poly::birur_poly;
use super::status::birur_status;
use crate::poly::Polynomial;

/// Nonconstant, square-free, pairwise coprime factors with their exponents, by rising exponent.
pub struct birur_factors(Vec<(Polynomial, u32)>);
handle!(birur_factors, Vec<(Polynomial, u32)>);

/// Frees `factors`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_factors_free(factors: Option<Box<birur_factors>>) {
    free(factors);
}

/// The square-free factorisation up to a constant, in one or two variables. Factors are scaled as by birur_poly_gcd.
/// The caller owns `*factors`, and frees it with birur_factors_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_square_free_factors(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    factors: *mut *mut birur_factors,
) -> birur_status {
    unsafe { call(context, factors, |cx| arg!(poly).square_free_factors(cx)) }
}

/// How many factors there are; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_factors_len(factors: Option<&birur_factors>) -> usize {
    read(factors, Vec::len)
}

/// One factor and its exponent.
/// The caller owns `*factor`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_factors_get(
    context: *mut birur_context,
    factors: Option<&birur_factors>,
    index: usize,
    factor: *mut *mut birur_poly,
    exponent: *mut u32,
) -> birur_status {
    unsafe { call(context, (factor, exponent), |_| item(arg!(factors), index, "factor").cloned()) }
}
