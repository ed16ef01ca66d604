//! Triangular decompositions.

use super::boundary::argument::{arg, item};
use super::boundary::handle::{free, handle, read};
use super::context::{birur_context, call};
use super::poly::birur_poly;
use super::status::birur_status;
use super::system::birur_system;
use crate::solve::Component;

/// Regular triangular systems u(x) = v(x, y) = 0, whose complex solutions together are those of a system.
pub struct birur_components(Vec<Component>);
handle!(birur_components, Vec<Component>);

/// Frees `components`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_components_free(components: Option<Box<birur_components>>) {
    free(components);
}

/// The triangular decomposition of two equations in two variables, without a shear.
/// The caller owns `*components`, and frees it with birur_components_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_system_triangular(
    context: *mut birur_context,
    system: Option<&birur_system>,
    components: *mut *mut birur_components,
) -> birur_status {
    unsafe { call(context, components, |cx| arg!(system).triangular(cx)) }
}

/// How many components there are; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_components_len(components: Option<&birur_components>) -> usize {
    read(components, Vec::len)
}

/// One component. Both polynomials are in the system's variables.
/// The caller owns `*u` and `*v`, and frees each with birur_poly_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_components_get(
    context: *mut birur_context,
    components: Option<&birur_components>,
    index: usize,
    u: *mut *mut birur_poly,
    v: *mut *mut birur_poly,
) -> birur_status {
    unsafe {
        call(context, [u, v], |_| {
            item(arg!(components), index, "component").map(|component| [component.u.clone(), component.v.clone()])
        })
    }
}
