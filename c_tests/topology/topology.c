/* Topology, and the curves, points and segments of arrangements. */
#include "support.h"

static birur_algebraic *algebraic(const char *text) {
  return MAKE(algebraic, birur_algebraic_from_number, number(text));
}

static void the_graph_of_a_hyperbola_and_two_lines(void) {
  const birur_poly *curves[] = {poly("(x*y-1)*x"), poly("(x*y-1)^2*(y-2)")};
  birur_topology *topology = VALUE(birur_topology *, birur_topology_new, curves, 2);
  CHECK(birur_topology_event_count(topology) == 2 && birur_topology_vertex_count(topology) == 2);
  CHECK(birur_topology_arc_count(topology) == 8 && VALUE(size_t, birur_topology_arcs_before, topology, 2) == 2);
  CHECK(birur_topology_component_count(topology) == 2 && birur_topology_face_count(topology) == 7);

  bool vertical;
  size_t a, b, c, d;
  OK(birur_topology_event(context, topology, 0, &vertical, &a, &b));
  CHECK(vertical && a == 0 && b == 1);
  OK(birur_topology_event_asymptotes(context, topology, 0, &a, &b, &c, &d));
  CHECK(a == 1 && b == 0 && c == 0 && d == 1);
  OK(birur_topology_vertex(context, topology, 1, &a, &b, &c, &d));
  CHECK(a == 1 && b == 2 && c == 2 && d == 0);
  OK(birur_topology_arc(context, topology, 0, &vertical, &a, &b));
  CHECK(!vertical && a == 1 && b == 2 && VALUE(size_t, birur_topology_arc_curve, topology, 0, 1) == 1);
  birur_end_kind kind;
  OK(birur_topology_arc_end(context, topology, 5, BIRUR_END_MIN, &kind, &a));
  CHECK(kind == BIRUR_END_KIND_UP && a == 0);
  OK(birur_topology_arc_end(context, topology, 5, BIRUR_END_MAX, &kind, &a));
  CHECK(kind == BIRUR_END_KIND_POINT && a == 1);

  birur_point *point;
  REFUSED("no single point", birur_topology_arc_point(context, topology, 5, algebraic("1"), &point));
  REFUSED("out of range", birur_topology_vertex_point(context, topology, 2, &point));
  REFUSED("birur_end", birur_topology_arc_end(context, topology, 5, (birur_end)2, &kind, &a));
  CHECK(point == NULL);

  birur_algebraic *x = MAKE(algebraic, birur_topology_event_x, topology, 1);
  birur_point *node = MAKE(point, birur_topology_vertex_point, topology, 1);
  point = MAKE(point, birur_topology_arc_point, topology, 5, algebraic("1/3"));
  birur_topology_free(topology);
  CHECK(SIGN(birur_algebraic_compare_number, x, number("1/2")) == 0 && SIGN(birur_sign_at, poly("4x-y"), node) == 0);
  SAME_TEXT(TEXT(birur_point_to_decimal, point, 1, 40), "3");
}

static void failures_leave_no_handle(void) {
  const birur_poly *curves[] = {poly("x"), poly("0"), NULL};
  birur_topology *topology;
  birur_plane_curve *curve;
  FAILS(BIRUR_INFINITE_SOLUTIONS, "", birur_topology_new(context, curves, 2, &topology));
  REFUSED("polys[2]", birur_topology_new(context, curves, 3, &topology));
  REFUSED("two variables", birur_plane_curve_new(context, poly_in("x", "x"), &curve));
  birur_canceller *canceller;
  OK(birur_context_canceller(context, &canceller));
  birur_canceller_cancel(keep_canceller(canceller));
  FAILS(BIRUR_CANCELLED, "", birur_topology_new(context, curves, 1, &topology));
  CHECK(topology == NULL && curve == NULL && birur_topology_arc_count(NULL) == 0 && birur_plane_pieces_len(NULL) == 0);
  birur_topology_free(NULL);
}

/* The last piece of a curve, which outlives the curve's handle. */
static birur_plane_segment *last_segment(const char *text) {
  birur_plane_curve *curve = VALUE(birur_plane_curve *, birur_plane_curve_new, poly(text));
  birur_plane_pieces *pieces = VALUE(birur_plane_pieces *, birur_plane_curve_pieces, curve);
  birur_plane_point *point;
  birur_plane_segment *segment;
  CHECK(!VALUE(bool, birur_plane_pieces_get, pieces, birur_plane_pieces_len(pieces) - 1, &point, &segment));
  CHECK(point == NULL && segment != NULL);
  birur_plane_pieces_free(pieces);
  birur_plane_curve_free(curve);
  return segment;
}

static void a_line_cuts_a_half_circle(void) {
  birur_plane_segment *arc = last_segment("x^2+y^2-1"), *line = last_segment("y-x"), *none, *before, *after;
  birur_plane_pieces *common = VALUE(birur_plane_pieces *, birur_plane_segment_intersect, arc, line);
  birur_plane_point *point, *end;
  CHECK(birur_plane_pieces_len(common) == 1 && VALUE(bool, birur_plane_pieces_get, common, 0, &point, &none) && !none);
  CHECK(SIGN(birur_sign_at, poly("2x*y-1"), MAKE(point, birur_plane_point_to_point, point)) == 0);
  CHECK(SIGN(birur_plane_segment_compare_beside, arc, line, point, BIRUR_END_MAX) == -1);

  birur_end_kind kind;
  OK(birur_plane_segment_end(context, line, BIRUR_END_MAX, &kind, &end));
  CHECK(kind == BIRUR_END_KIND_RIGHT && end == NULL);
  OK(birur_plane_segment_split(context, arc, point, &before, &after));
  CHECK(VALUE(birur_plane_segment *, birur_plane_segment_merge, before, line) == NULL);
  birur_plane_segment *whole = VALUE(birur_plane_segment *, birur_plane_segment_merge, after, before);
  CHECK(VALUE(bool, birur_plane_segment_equal, whole, arc));
  REFUSED("inner points", birur_plane_segment_split(context, before, point, &none, &none));
  REFUSED("NULL", birur_plane_segment_merge(context, before, after, NULL));

  birur_plane_segment *segments[] = {arc, line, before, after, whole};
  for (size_t i = 0; i < LENGTH(segments); ++i) birur_plane_segment_free(segments[i]);
  birur_plane_point_free(point);
  birur_plane_pieces_free(common);
}

int main(void) {
  begin();
  the_graph_of_a_hyperbola_and_two_lines();
  failures_leave_no_handle();
  a_line_cuts_a_half_circle();
  return end();
}
