/* Calls on the curves, points and segments of an arrangement. */
#include "calls.h"

static birur_end any_end(void) { return ONE_OF(((const birur_end[]){0, 1, 0, 1, 0, 1, 2, -1})); }

/* A piece is a point or a segment. The common pieces of two segments lie on both. */
static void take_piece(const birur_plane_pieces *pieces, size_t index, const birur_plane_segment *const *owners) {
  birur_plane_point *point;
  birur_plane_segment *segment;
  bool transversal;
  if (!TRY(plane_pieces_get, pieces, index, &point, &segment, &transversal)) return;
  CHECK(index < birur_plane_pieces_len(pieces) && !point != !segment && (point || !transversal));
  const birur_plane_point *witness = owners && segment ? TRIED(plane_point, plane_segment_inner_point, segment) : point;
  for (size_t k = 0; owners && witness && k < 2; k++) EXPECT(bool, true, plane_segment_contains, owners[k], witness);
  store_plane_point(point != NULL, point);
  store_plane_segment(segment != NULL, segment);
}

/* Segments come only from pieces, so a new curve is cut at once. */
static void new_curve_and_pieces(const birur_poly *poly) {
  birur_plane_curve *curve;
  const bool success = TRY(plane_curve_new, poly, &curve);
  if (success) {
    const birur_poly *same = GRANTED(poly, plane_curve_poly, curve);
    if (same) EXPECT(bool, true, poly_equal, same, poly);
    const birur_plane_pieces *pieces = GRANTED(plane_pieces, plane_curve_pieces, curve);
    const size_t length = birur_plane_pieces_len(pieces);
    for (size_t i = 0; i < length && i < 2; i++) take_piece(pieces, byte() % length, NULL);
  }
  store_plane_curve(success, curve);
}

static void intersection_is_symmetric(const birur_plane_segment *a, const birur_plane_segment *b) {
  if (!a || !b) return;
  const birur_plane_pieces *forth = TRIED(plane_pieces, plane_segment_intersect, a, b);
  const birur_plane_pieces *back = TRIED(plane_pieces, plane_segment_intersect, b, a);
  const size_t length = birur_plane_pieces_len(forth);
  if (forth && back) CHECK(length == birur_plane_pieces_len(back));
  if (forth && a == b) CHECK(length == 1);
  if (length > 0) take_piece(forth, byte() % length, (const birur_plane_segment *[]){a, b});
}

static void split_and_merge(const birur_plane_segment *segment) {
  const birur_plane_point *inner = TRIED(plane_point, plane_segment_inner_point, segment);
  birur_plane_segment *before, *after, *merged;
  if (!inner) return;
  EXPECT(int, 0, plane_segment_compare_point, segment, inner);
  if (!MUST(plane_segment_split, segment, inner, &before, &after)) return;
  EXPECT(bool, false, plane_segment_equal, before, segment);
  EXPECT(int, 0, plane_segment_compare_beside, segment, after, inner, BIRUR_END_MAX);
  if (MUST(plane_segment_merge, before, after, &merged))
    EXPECT(bool, true, plane_segment_equal, keep_plane_segment(merged), segment);
  store_plane_segment(true, before);
  store_plane_segment(true, after);
}

static void take_end(const birur_plane_segment *segment, birur_end end) {
  birur_plane_point *point;
  birur_end_kind kind;
  if (!TRY(plane_segment_end, segment, end, &kind, &point)) return;
  if (kind == BIRUR_END_KIND_POINT) EXPECT(bool, true, plane_segment_contains, segment, point);
  store_plane_point(kind != BIRUR_END_KIND_LEFT && kind != BIRUR_END_KIND_RIGHT, point);
}

/* A point lies on its curve and in its box, and is found again from its curve, abscissa and arc. */
static void check_point(const birur_plane_point *point) {
  const birur_point *converted = TRIED(point, plane_point_to_point, point);
  birur_plane_curve *curve;
  size_t arc;
  double box[2][2], nearest;
  if (!converted || !MUST(plane_point_curve, point, &curve, &arc)) return;
  const birur_poly *poly = GRANTED(poly, plane_curve_poly, keep_plane_curve(curve));
  if (poly) EXPECT(int, 0, sign_at, poly, converted);
  const birur_algebraic *x = GRANTED(algebraic, plane_point_x, point);
  const birur_plane_point *again = x ? GRANTED(plane_point, plane_point_on_curve, curve, x, arc) : NULL;
  if (again) EXPECT(int, 0, plane_point_compare, again, point);
  OK(birur_plane_point_rough_box(context, point, &box[0][0], &box[0][1], &box[1][0], &box[1][1]));
  for (size_t k = 0; k < 2; k++)
    if (MUST(point_to_double, converted, k, &nearest)) CHECK(box[k][0] <= nearest && nearest <= box[k][1]);
}

static void orders_match_those_of_points(const birur_plane_point *a, const birur_plane_point *b) {
  const birur_point *p = TRIED(point, plane_point_to_point, a), *q = TRIED(point, plane_point_to_point, b);
  int order;
  if (!p || !q) return;
  if (TRY(point_compare, p, q, &order)) EXPECT(int, order, plane_point_compare, a, b);
  if (TRY(point_compare_coordinate, p, q, 0, &order)) EXPECT(int, order, plane_point_compare_x, a, b);
}

static void segment_orders_are_opposite(const birur_plane_segment *a, const birur_plane_segment *b, birur_end end) {
  const birur_plane_point *point = ANY(plane_point);
  int order;
  if (TRY(plane_segment_compare_at_end, a, b, end, &order))
    EXPECT(int, -order, plane_segment_compare_at_end, b, a, end);
  if (TRY(plane_segment_compare_beside, a, b, point, end, &order))
    EXPECT(int, -order, plane_segment_compare_beside, b, a, point, end);
}

static const birur_algebraic *any_coordinate(void) {
  if (byte() % 2) return ANY(algebraic);
  return TRIED(algebraic, algebraic_from_number, TRIED(number, number_from_double, real()));
}

void plane_call(void) {
  const birur_plane_segment *segment = ANY(plane_segment);
  birur_plane_segment *merged;
  switch (byte() % 28) {
  case 0: NEW(plane_point, plane_point_on_curve, ANY(plane_curve), any_coordinate(), small()); break;
  case 1: NEW(plane_point, plane_point_from_coordinates, any_coordinate(), any_coordinate()); break;
  case 2: NEW(algebraic, plane_point_x, ANY(plane_point)); break;
  case 3: NEW(point, plane_point_to_point, ANY(plane_point)); break;
  case 4: NEW_WITH(plane_curve, size_t, plane_point_curve, ANY(plane_point)); break;
  case 5: check_point(ANY(plane_point)); break;
  case 6: orders_match_those_of_points(ANY(plane_point), ANY(plane_point)); break;
  case 7: NEW(plane_segment, plane_segment_straight, ANY(plane_point), ANY(plane_point)); break;
  case 8: NEW(plane_curve, plane_segment_curve, segment); break;
  case 9: TRY(plane_segment_arc, segment, &(bool){0}, &(size_t){0}); break;
  case 10: take_end(segment, any_end()); break;
  case 11: NEW(plane_point, plane_segment_point_at, segment, any_coordinate()); break;
  case 12: NEW(plane_point, plane_segment_inner_point, segment); break;
  case 13: TRY(plane_segment_contains, segment, ANY(plane_point), &(bool){0}); break;
  case 14: TRY(plane_segment_compare_point, segment, ANY(plane_point), &(int){0}); break;
  case 15: segment_orders_are_opposite(segment, ANY(plane_segment), any_end()); break;
  case 16: TRY(plane_segment_equal, segment, ANY(plane_segment), &(bool){0}); break;
  case 17: NEW_PAIR(plane_segment, plane_segment_split, segment, ANY(plane_point)); break;
  case 18:
    if (TRY(plane_segment_merge, segment, ANY(plane_segment), &merged)) store_plane_segment(merged != NULL, merged);
    break;
  case 19: split_and_merge(segment); break;
  case 20: NEW(plane_pieces, plane_curve_pieces, ANY(plane_curve)); break;
  case 21: NEW(plane_pieces, plane_curve_path_from, ANY(plane_curve), ANY(plane_point), choice() % 2); break;
  case 22: NEW(plane_pieces, plane_curve_path_between, ANY(plane_curve), ANY(plane_point), ANY(plane_point)); break;
  case 23: take_piece(ANY(plane_pieces), small(), NULL); break;
  case 24:
  case 25: intersection_is_symmetric(segment, ANY(plane_segment)); break;
  default: new_curve_and_pieces(ANY(poly));
  }
}
