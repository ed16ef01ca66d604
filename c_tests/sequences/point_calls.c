/* Calls on points and algebraic numbers. */
#include "calls.h"

static void signs_at_a_pair_agree(const birur_poly *f, const birur_algebraic *x, const birur_algebraic *y) {
  birur_point *point;
  int by_sturm, direct;
  if (!TRY(sign_at_pair, f, x, y, &by_sturm)) return;
  if (!TRY(point_from_coordinates, (const birur_algebraic *[]){x, y}, 2, &point)) return;
  if (TRY(sign_at, f, keep_point(point), &direct)) CHECK(direct == by_sturm);
}

static void nearest_doubles_agree(const birur_point *point, size_t coordinate) {
  double lower, upper, nearest;
  if (!TRY(point_to_double, point, coordinate, &nearest)) return;
  if (MUST(point_bounds, point, coordinate, &lower, &upper)) CHECK(lower <= nearest && nearest <= upper);
  const birur_algebraic *value = GRANTED(algebraic, point_coordinate, point, coordinate);
  if (value) EXPECT(double, nearest, algebraic_to_double, value);
}

void point_call(void) {
  double bounds[2];
  char *text;
  switch (byte() % 26) {
  case 0:
    NEW(solutions, solutions_satisfying, ANY(solutions), SOME(poly), CHOICES(3), count());
    break;
  case 1: NEW(point, point_from_coordinates, SOME(algebraic), count()); break;
  case 2: NEW_PAIR(number, point_enclosure, ANY(point), small(), integer()); break;
  case 3: NEW_PAIR(number, point_isolating_interval, ANY(point), small()); break;
  case 4: NEW(algebraic, point_coordinate, ANY(point), small()); break;
  case 5: NEW(algebraic, algebraic_from_number, ANY(number)); break;
  case 6: NEW(roots, poly_roots, ANY(poly)); break;
  case 7: NEW_WITH(algebraic, uint32_t, roots_get, ANY(roots), small()); break;
  case 8: NEW(poly, algebraic_defining_poly, ANY(algebraic), "x"); break;
  case 9: NEW_PAIR(number, algebraic_approximate_absolute, ANY(algebraic), integer()); break;
  case 10: NEW_PAIR(number, algebraic_approximate_relative, ANY(algebraic), integer()); break;
  case 11: NEW(number, algebraic_number_between, ANY(algebraic), ANY(algebraic)); break;
  case 12: TRY(sign_at, ANY(poly), ANY(point), &(int){0}); break;
  case 13: TRY(sign_at_algebraic, ANY(poly), ANY(algebraic), &(int){0}); break;
  case 14: TRY(point_compare_number, ANY(point), small(), ANY(number), &(int){0}); break;
  case 15: TRY(point_compare_coordinate, ANY(point), ANY(point), small(), &(int){0}); break;
  case 16: TRY(system_fibre_multiplicity, ANY(system), ANY(point), &(uint32_t){0}); break;
  case 17: OPPOSITE_ORDERS(point); break;
  case 18: OPPOSITE_ORDERS(algebraic); break;
  case 19:
    if (TRY(point_bounds, ANY(point), small(), &bounds[0], &bounds[1])) CHECK(bounds[0] <= bounds[1]);
    break;
  case 20: signs_at_a_pair_agree(ANY(poly), ANY(algebraic), ANY(algebraic)); break;
  case 21:
    if (TRY(point_to_decimal, ANY(point), small(), (size_t)integer(), &text)) CHECK(*keep_string(text));
    break;
  case 22: nearest_doubles_agree(ANY(point), small()); break;
  case 23: TRY(algebraic_to_double, ANY(algebraic), &(double){0}); break;
  default: NEW(point, solutions_point, ANY(solutions), small());
  }
}
