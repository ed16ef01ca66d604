//! Linear univariate representations.

use rug::Rational;

use super::boundary::argument::{arg, item};
use super::boundary::handle::{free, handle, read};
use super::context::{birur_context, call};
use super::number::birur_number;
use super::poly::birur_poly;
use super::solutions::birur_solutions;
use super::status::birur_status;
use super::system::birur_system;
use crate::solve::Lur;

/// A linear univariate representation: for each i a linear form in the first i + 1 variables, and a polynomial
/// that vanishes at the form's value on every solution.
pub struct birur_lur(Lur);
handle!(birur_lur, Lur);

/// Frees `lur`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_lur_free(lur: Option<Box<birur_lur>>) {
    free(lur);
}

/// The linear univariate representation, in any number of variables.
/// The caller owns `*lur`, and frees it with birur_lur_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_lur(
    context: *mut birur_context,
    system: Option<&birur_system>,
    lur: *mut *mut birur_lur,
) -> birur_status {
    unsafe { call(context, lur, |cx| arg!(system).lur(cx)) }
}

/// How many forms there are, which is one for each variable; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_lur_len(lur: Option<&birur_lur>) -> usize {
    read(lur, |lur| lur.forms().len())
}

/// The integer coefficient, in form `index`, of the variable at index `variable`.
/// The caller owns `*coefficient`, and frees it with birur_number_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_lur_form_coefficient(
    context: *mut birur_context,
    lur: Option<&birur_lur>,
    index: usize,
    variable: usize,
    coefficient: *mut *mut birur_number,
) -> birur_status {
    unsafe {
        call(context, coefficient, |_| {
            let forms = arg!(lur).forms();
            item(forms, variable, "variable")?;
            Ok(item(forms, index, "form")?.get(variable).map(Rational::from).unwrap_or_default())
        })
    }
}

/// The polynomial of form `index`, in the variable T.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_lur_poly(
    context: *mut birur_context,
    lur: Option<&birur_lur>,
    index: usize,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, poly, |_| item(arg!(lur).polynomials(), index, "form").cloned()) }
}

/// The real solutions that the representation isolates.
/// The caller owns `*solutions`, and frees it with birur_solutions_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_lur_solutions(
    context: *mut birur_context,
    lur: Option<&birur_lur>,
    solutions: *mut *mut birur_solutions,
) -> birur_status {
    unsafe { call(context, solutions, |_| Ok(arg!(lur).solutions().clone())) }
}
