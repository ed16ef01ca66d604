//! Real roots in one variable.

use super::algebraic::birur_algebraic;
use super::boundary::argument::{arg, item};
use super::boundary::handle::{free, handle, read};
use super::context::{birur_context, call};
use super::poly::birur_poly;
use super::status::birur_status;
use crate::roots::Algebraic;

/// The distinct real roots of a polynomial with their multiplicities, in rising order.
pub struct birur_roots(Vec<(Algebraic, u32)>);
handle!(birur_roots, Vec<(Algebraic, u32)>);

/// Frees `roots`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_roots_free(roots: Option<Box<birur_roots>>) {
    free(roots);
}

/// The real roots of `poly`, which has one variable. The zero polynomial gives BIRUR_INFINITE_SOLUTIONS.
/// The caller owns `*roots`, and frees it with birur_roots_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_poly_roots(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    roots: *mut *mut birur_roots,
) -> birur_status {
    unsafe { call(context, roots, |cx| Algebraic::roots(cx, arg!(poly))) }
}

/// How many distinct roots there are; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_roots_len(roots: Option<&birur_roots>) -> usize {
    read(roots, Vec::len)
}

/// One root and its multiplicity.
/// The caller owns `*root`, and frees it with birur_algebraic_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_roots_get(
    context: *mut birur_context,
    roots: Option<&birur_roots>,
    index: usize,
    root: *mut *mut birur_algebraic,
    multiplicity: *mut u32,
) -> birur_status {
    unsafe { call(context, (root, multiplicity), |_| item(arg!(roots), index, "root").cloned()) }
}
