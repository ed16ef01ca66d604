//! Systems of equations.

use std::ffi::{c_char, c_void};

use super::bezier::birur_bezier;
use super::boundary::argument::{arg, array, handles, item};
use super::boundary::handle::{Handle, free, handle, read};
use super::boundary::output::Buffer;
use super::context::{birur_context, call};
use super::point::birur_point;
use super::poly::birur_poly;
use super::region::birur_region;
use super::region::region_of_doubles;
use super::solutions::birur_solutions;
use super::status::birur_status;
use crate::solve::System;
use crate::text::parse_system;

/// The equations `poly = 0` for a list of polynomials in the same variables.
pub struct birur_system(System);
handle!(birur_system, System);

/// Frees `system`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_system_free(system: Option<Box<birur_system>>) {
    free(system);
}

/// A system of `count` polynomials, at least one. They may be freed afterwards.
/// The caller owns `*system`, and frees it with birur_system_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_new(
    context: *mut birur_context,
    polys: *const *const birur_poly,
    count: usize,
    system: *mut *mut birur_system,
) -> birur_status {
    unsafe { call(context, system, |cx| System::new(cx, &handles(cx, polys, count, "polys")?)) }
}

/// Reads the `size` bytes of a file as the birur command does: msolve's format or bare polynomials, in UTF-8 or
/// UTF-16. No terminating NUL is needed, or counted.
/// The caller owns `*system`, and frees it with birur_system_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_parse(
    context: *mut birur_context,
    bytes: *const c_void,
    size: usize,
    system: *mut *mut birur_system,
) -> birur_status {
    unsafe {
        call(context, system, |cx| {
            let bytes = array(cx, bytes.cast::<u8>(), size, "bytes")?;
            cx.call(|| System::new(cx, &parse_system(cx, bytes)?))
        })
    }
}

/// The equations a(s) = b(t) in the variables "s,t". Solve them in the unit square, as birur_bezier_intersect does.
/// The caller owns `*system`, and frees it with birur_system_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_from_beziers(
    context: *mut birur_context,
    a: Option<&birur_bezier>,
    b: Option<&birur_bezier>,
    system: *mut *mut birur_system,
) -> birur_status {
    unsafe { call(context, system, |cx| System::from_curves(cx, arg!(a), arg!(b))) }
}

/// How many variables the system has; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_system_variable_count(system: Option<&birur_system>) -> usize {
    read(system, |system| system.variables().count())
}

/// The names of the variables in the order of the coordinates, like "x,y".
/// The caller owns `*variables`, and frees it with birur_string_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_variables(
    context: *mut birur_context,
    system: Option<&birur_system>,
    variables: *mut *mut c_char,
) -> birur_status {
    unsafe { call(context, variables, |_| Ok(arg!(system).variables().names().join(","))) }
}

/// How many equations the system has; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_system_len(system: Option<&birur_system>) -> usize {
    read(system, |system| system.polynomials().len())
}

/// The polynomial of one equation.
/// The caller owns `*poly`, and frees it with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_poly(
    context: *mut birur_context,
    system: Option<&birur_system>,
    index: usize,
    poly: *mut *mut birur_poly,
) -> birur_status {
    unsafe { call(context, poly, |_| item(arg!(system).polynomials(), index, "equation").cloned()) }
}

/// All real solutions. Infinitely many complex ones give BIRUR_INFINITE_SOLUTIONS.
/// The caller owns `*solutions`, and frees it with birur_solutions_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_solve(
    context: *mut birur_context,
    system: Option<&birur_system>,
    solutions: *mut *mut birur_solutions,
) -> birur_status {
    unsafe { call(context, solutions, |cx| arg!(system).solve(cx)) }
}

/// The real solutions in a closed box. `lower` and `upper` hold one bound for each variable, possibly infinite.
/// The caller owns `*solutions`, and frees it with birur_solutions_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_solve_in_box(
    context: *mut birur_context,
    system: Option<&birur_system>,
    lower: *const f64,
    upper: *const f64,
    solutions: *mut *mut birur_solutions,
) -> birur_status {
    unsafe {
        call(context, solutions, |cx| {
            let system = arg!(system);
            system.solve_in(cx, &region_of_doubles(cx, lower, upper, system.variables().count())?)
        })
    }
}

/// The real solutions in `region`, which has one side for each variable.
/// The caller owns `*solutions`, and frees it with birur_solutions_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_solve_in_region(
    context: *mut birur_context,
    system: Option<&birur_system>,
    region: Option<&birur_region>,
    solutions: *mut *mut birur_solutions,
) -> birur_status {
    unsafe { call(context, solutions, |cx| arg!(system).solve_in(cx, arg!(region))) }
}

/// The real solutions in `region`, or everywhere if it is NULL. The complex ones may be infinitely many:
/// BIRUR_INFINITE_SOLUTIONS means that infinitely many real ones lie in the region.
/// The caller owns `*solutions`, and frees it with birur_solutions_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_solve_real(
    context: *mut birur_context,
    system: Option<&birur_system>,
    region: Option<&birur_region>,
    solutions: *mut *mut birur_solutions,
) -> birur_status {
    unsafe { call(context, solutions, |cx| arg!(system).solve_real(cx, region.map(Handle::value))) }
}

/// In two variables, an `a` for which x + a*y is proven to take different values at all complex solutions.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_separating_form(
    context: *mut birur_context,
    system: Option<&birur_system>,
    a: *mut i64,
) -> birur_status {
    unsafe { call(context, a, |cx| arg!(system).separating_form(cx)) }
}

/// Writes one integer for each variable, such that the sum of weight times coordinate is proven to take different
/// values at all complex solutions. In two variables they are 1 and the `a` of birur_system_separating_form.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_separating_weights(
    context: *mut birur_context,
    system: Option<&birur_system>,
    weights: *mut i64,
) -> birur_status {
    let buffer = Buffer(weights, birur_system_variable_count(system));
    unsafe { call(context, buffer, |cx| arg!(system).separating_weights(cx)) }
}

/// Counts the solutions: complex with multiplicity, complex, and real. `*degree` is 0
/// where multiplicity is not defined, which is in two variables with other than two equations.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_count(
    context: *mut birur_context,
    system: Option<&birur_system>,
    degree: *mut u64,
    distinct: *mut u64,
    real: *mut u64,
) -> birur_status {
    unsafe {
        call(context, [degree, distinct, real], |cx| {
            arg!(system).count(cx).map(|count| [count.degree.unwrap_or(0), count.distinct, count.real])
        })
    }
}

/// In two variables, the order of the point's y as a root of the gcd of the equations on its vertical line.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_fibre_multiplicity(
    context: *mut birur_context,
    system: Option<&birur_system>,
    point: Option<&birur_point>,
    multiplicity: *mut u32,
) -> birur_status {
    unsafe { call(context, multiplicity, |cx| arg!(system).fibre_multiplicity(cx, arg!(point))) }
}
