//! The topology of a union of curves.

use std::mem::MaybeUninit;

use super::ends::{birur_end, birur_end_kind};
use crate::ffi::algebraic::birur_algebraic;
use crate::ffi::boundary::argument::{Choice, arg, handles, item};
use crate::ffi::boundary::handle::{free, handle, read};
use crate::ffi::context::{birur_context, call};
use crate::ffi::point::birur_point;
use crate::ffi::poly::birur_poly;
use crate::ffi::status::birur_status;
use crate::topology::{ArcEnd, Asymptotes, Topology};

/// The real zero set of a product of polynomials, as a graph. Its events are the abscissas with a vertical line, an
/// asymptote, a singular point or a vertical tangent, from left to right. Its vertices are all the points over the
/// events, apart from the vertical lines, in lexicographic order. Its arcs join vertices of neighbouring events, or
/// neighbouring vertices on a vertical line, or go to infinity; they come from left to right, and then upwards.
pub struct birur_topology(Topology);
handle!(birur_topology, Topology);

/// Frees `topology`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_topology_free(topology: Option<Box<birur_topology>>) {
    free(topology);
}

/// The topology of the union of curves in the same two variables, x first. They need not be square-free or coprime.
/// A zero polynomial gives BIRUR_INFINITE_SOLUTIONS.
/// The caller owns `*topology`, and frees it with birur_topology_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_topology_new(
    context: *mut birur_context,
    polys: *const *const birur_poly,
    count: usize,
    topology: *mut *mut birur_topology,
) -> birur_status {
    unsafe { call(context, topology, |cx| Topology::new(cx, &handles(cx, polys, count, "polys")?)) }
}

/// How many events there are; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_topology_event_count(topology: Option<&birur_topology>) -> usize {
    read(topology, |topology| topology.events().len())
}

/// How many vertices there are; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_topology_vertex_count(topology: Option<&birur_topology>) -> usize {
    read(topology, |topology| topology.vertices().len())
}

/// How many arcs there are; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_topology_arc_count(topology: Option<&birur_topology>) -> usize {
    read(topology, |topology| topology.arcs().len())
}

/// How many connected components the curve has; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_topology_component_count(topology: Option<&birur_topology>) -> usize {
    read(topology, Topology::component_count)
}

/// How many connected components the rest of the plane has; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_topology_face_count(topology: Option<&birur_topology>) -> usize {
    read(topology, Topology::face_count)
}

/// How many arcs lie just left of an event. With the number of events for `event`, how many lie right of them all.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_topology_arcs_before(
    context: *mut birur_context,
    topology: Option<&birur_topology>,
    event: usize,
    count: *mut usize,
) -> birur_status {
    unsafe { call(context, count, |_| item(arg!(topology).arc_counts(), event, "gap").copied()) }
}

/// Whether the vertical line of an event belongs to the curve, and the range of its vertices.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_topology_event(
    context: *mut birur_context,
    topology: Option<&birur_topology>,
    event: usize,
    vertical_line: *mut bool,
    first_vertex: *mut usize,
    vertex_count: *mut usize,
) -> birur_status {
    unsafe {
        call(context, (vertical_line, [first_vertex, vertex_count]), |_| {
            let event = item(arg!(topology).events(), event, "event")?;
            Ok((event.vertical_line, [event.vertices.start, event.vertices.len()]))
        })
    }
}

/// The abscissa of an event.
/// The caller owns `*x`, and frees it with birur_algebraic_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_topology_event_x(
    context: *mut birur_context,
    topology: Option<&birur_topology>,
    event: usize,
    x: *mut *mut birur_algebraic,
) -> birur_status {
    unsafe { call(context, x, |cx| item(arg!(topology).events(), event, "event")?.x(cx)) }
}

/// How many arcs come from each side of an event and go to minus or plus infinity.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_topology_event_asymptotes(
    context: *mut birur_context,
    topology: Option<&birur_topology>,
    event: usize,
    left_down: *mut usize,
    left_up: *mut usize,
    right_down: *mut usize,
    right_up: *mut usize,
) -> birur_status {
    unsafe {
        call(context, [left_down, left_up, right_down, right_up], |_| {
            let Asymptotes { left_down, left_up, right_down, right_up } =
                item(arg!(topology).events(), event, "event")?.asymptotes;
            Ok([left_down, left_up, right_down, right_up])
        })
    }
}

/// The event of a vertex, how many arcs reach it from the left and from the right, and its connected component.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_topology_vertex(
    context: *mut birur_context,
    topology: Option<&birur_topology>,
    vertex: usize,
    event: *mut usize,
    left: *mut usize,
    right: *mut usize,
    component: *mut usize,
) -> birur_status {
    unsafe {
        call(context, [event, left, right, component], |_| {
            let vertex = item(arg!(topology).vertices(), vertex, "vertex")?;
            Ok([vertex.event, vertex.left, vertex.right, vertex.component])
        })
    }
}

/// Where a vertex is.
/// The caller owns `*point`, and frees it with birur_point_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_topology_vertex_point(
    context: *mut birur_context,
    topology: Option<&birur_topology>,
    vertex: usize,
    point: *mut *mut birur_point,
) -> birur_status {
    unsafe { call(context, point, |cx| item(arg!(topology).vertices(), vertex, "vertex")?.point.to_point(cx)) }
}

/// Whether an arc is vertical, its connected component, and how many of the polynomials vanish on it.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_topology_arc(
    context: *mut birur_context,
    topology: Option<&birur_topology>,
    arc: usize,
    vertical: *mut bool,
    component: *mut usize,
    curve_count: *mut usize,
) -> birur_status {
    unsafe {
        call(context, (vertical, [component, curve_count]), |_| {
            let arc = item(arg!(topology).arcs(), arc, "arc")?;
            Ok((arc.vertical, [arc.component, arc.curves.len()]))
        })
    }
}

/// The place in `polys` of one of the polynomials that vanish on an arc. These places rise with `index`.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_topology_arc_curve(
    context: *mut birur_context,
    topology: Option<&birur_topology>,
    arc: usize,
    index: usize,
    curve: *mut usize,
) -> birur_status {
    unsafe { call(context, curve, |_| item(&item(arg!(topology).arcs(), arc, "arc")?.curves, index, "curve").copied()) }
}

/// How an arc ends. `*index` is the vertex for a point, the event for an end that goes up or down, and otherwise 0.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_topology_arc_end(
    context: *mut birur_context,
    topology: Option<&birur_topology>,
    arc: usize,
    end: MaybeUninit<birur_end>,
    kind: *mut birur_end_kind,
    index: *mut usize,
) -> birur_status {
    unsafe {
        call(context, (kind, index), |_| {
            let end = item(arg!(topology).arcs(), arc, "arc")?.ends[birur_end::decode(end)? as usize];
            let kind = birur_end_kind::encode(end.kind());
            match end {
                ArcEnd::Vertex(index) | ArcEnd::Down(index) | ArcEnd::Up(index) => Ok((kind, index)),
                ArcEnd::Left | ArcEnd::Right => Ok((kind, 0)),
            }
        })
    }
}

/// The point over `x` of an arc that is not vertical. `x` lies between its ends, or at a vertex that it joins.
/// The caller owns `*point`, and frees it with birur_point_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_topology_arc_point(
    context: *mut birur_context,
    topology: Option<&birur_topology>,
    arc: usize,
    x: Option<&birur_algebraic>,
    point: *mut *mut birur_point,
) -> birur_status {
    unsafe { call(context, point, |cx| arg!(topology).arc_point(cx, arc, arg!(x))?.to_point(cx)) }
}
