/* Calls on the topology of curves. */
#include "calls.h"

/* The arcs on each side of an event reach its vertices or its asymptote. */
static void check_events(const birur_topology *topology) {
  size_t next_vertex = 0;
  for (size_t event = 0; event < birur_topology_event_count(topology); event++) {
    size_t first, vertices, left_down, left_up, right_down, right_up;
    OK(birur_topology_event(context, topology, event, &(bool){0}, &first, &vertices));
    OK(birur_topology_event_asymptotes(context, topology, event, &left_down, &left_up, &right_down, &right_up));
    CHECK(first == next_vertex);
    size_t before = left_down + left_up, after = right_down + right_up;
    for (; next_vertex < first + vertices; next_vertex++) {
      size_t own_event, left, right;
      OK(birur_topology_vertex(context, topology, next_vertex, &own_event, &left, &right, &(size_t){0}));
      CHECK(own_event == event);
      before += left, after += right;
    }
    EXPECT(size_t, before, topology_arcs_before, topology, event);
    EXPECT(size_t, after, topology_arcs_before, topology, event + 1);
  }
  CHECK(next_vertex == birur_topology_vertex_count(topology));
}

/* Euler's formula on the sphere, where the unbounded components are joined at infinity. */
static void check_faces(const birur_topology *topology) {
  const size_t arcs = birur_topology_arc_count(topology), components = birur_topology_component_count(topology);
  bool *is_unbounded = calloc(components + 1, sizeof *is_unbounded);
  size_t bounded = components;
  CHECK(is_unbounded);
  for (size_t arc = 0; arc < arcs; arc++) {
    size_t component, index, of_vertex;
    OK(birur_topology_arc(context, topology, arc, &(bool){0}, &component, &(size_t){0}));
    CHECK(component < components);
    for (birur_end end = BIRUR_END_MIN; end <= BIRUR_END_MAX; end++) {
      birur_end_kind kind;
      OK(birur_topology_arc_end(context, topology, arc, end, &kind, &index));
      if (kind == BIRUR_END_KIND_POINT) {
        OK(birur_topology_vertex(context, topology, index, &(size_t){0}, &(size_t){0}, &(size_t){0}, &of_vertex));
        CHECK(of_vertex == component);
      } else if (!is_unbounded[component]) {
        is_unbounded[component] = true, bounded--;
      }
    }
  }
  free(is_unbounded);
  CHECK(birur_topology_vertex_count(topology) + birur_topology_face_count(topology) == arcs + bounded + 1);
}

/* An arc reaches the vertex at its end, where its polynomial vanishes. */
static void check_arc(const birur_topology *topology, const birur_poly *const *polys, size_t arc, birur_end end) {
  size_t vertex, event, curves, curve;
  birur_end_kind kind;
  bool vertical;
  OK(birur_topology_arc(context, topology, arc, &vertical, &(size_t){0}, &curves));
  OK(birur_topology_arc_end(context, topology, arc, end, &kind, &vertex));
  CHECK(curves > 0);
  if (kind != BIRUR_END_KIND_POINT) return;
  OK(birur_topology_arc_curve(context, topology, arc, byte() % curves, &curve));
  OK(birur_topology_vertex(context, topology, vertex, &event, &(size_t){0}, &(size_t){0}, &(size_t){0}));
  const birur_point *point = GRANTED(point, topology_vertex_point, topology, vertex), *on_arc;
  const birur_algebraic *x = GRANTED(algebraic, topology_event_x, topology, event);
  if (!point || !x) return;
  EXPECT(int, 0, sign_at, polys[curve], point);
  if (!vertical && (on_arc = GRANTED(point, topology_arc_point, topology, arc, x)))
    EXPECT(int, 0, point_compare, on_arc, point);
}

static void new_topology(const birur_poly *const *polys, size_t length) {
  birur_topology *topology;
  const bool success = TRY(topology_new, polys, length, &topology);
  if (success) {
    check_events(topology);
    check_faces(topology);
    const size_t arcs = birur_topology_arc_count(topology);
    if (arcs > 0) check_arc(topology, polys, byte() % arcs, byte() % 2);
  }
  store_topology(success, topology);
}

void topology_call(void) {
  const birur_topology *topology = ANY(topology);
  size_t sizes[4];
  switch (byte() % 14) {
  case 0: TRY(topology_arcs_before, topology, small(), sizes); break;
  case 1: TRY(topology_event, topology, small(), &(bool){0}, &sizes[0], &sizes[1]); break;
  case 2: NEW(algebraic, topology_event_x, topology, small()); break;
  case 3: TRY(topology_event_asymptotes, topology, small(), &sizes[0], &sizes[1], &sizes[2], &sizes[3]); break;
  case 4: TRY(topology_vertex, topology, small(), &sizes[0], &sizes[1], &sizes[2], &sizes[3]); break;
  case 5: NEW(point, topology_vertex_point, topology, small()); break;
  case 6: TRY(topology_arc, topology, small(), &(bool){0}, &sizes[0], &sizes[1]); break;
  case 7: TRY(topology_arc_curve, topology, small(), small(), sizes); break;
  case 8: TRY(topology_arc_end, topology, small(), choice(), &(birur_end_kind){0}, sizes); break;
  case 9: NEW(point, topology_arc_point, topology, small(), ANY(algebraic)); break;
  default: new_topology(SOME(poly), count());
  }
}
