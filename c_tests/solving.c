/* Solutions, boxes, signs, constraints, curves and batches. */
#include "support.h"

static const char touching[] = "x^2 + y^2 = 1, x + y^2 = 1";

static void every_method_agrees(void) {
  for (size_t m = LENGTH(solving_methods); m--;) {
    OK(birur_context_set_method(context, solving_methods[m]));
    SOLUTIONS_ARE(solve(touching), {0, -1, 1}, {0, 1, 1}, {1, 0, 2});
    SOLUTIONS_ARE(solve("x^2 = 2, x*y = 1"), {-M_SQRT2, -M_SQRT1_2, 1}, {M_SQRT2, M_SQRT1_2, 1});
    SOLUTIONS_ARE(solve("x^2, y^3"), {0, 0, 6});
    CHECK(birur_solutions_len(solve("x - 1, y^2 + 1")) == 0);
    birur_solutions *none;
    FAILS(BIRUR_INFINITE_SOLUTIONS, "infinitely",
          birur_system_solve(context, system_of("x*(x^2 + y^2 + 1), y*(x^2 + y^2 + 1)"), &none));
    CHECK(!none);
  }
}

static void systems_keep_their_variables(void) {
  const birur_system *system = system_of("y,x\n0\nx - 2,\ny - 3\n");
  SAME_TEXT(TEXT(birur_system_variables, system), "y,x");
  CHECK(birur_system_variable_count(system) == 2 && birur_system_len(system) == 2);
  POLY_IS(MAKE(poly, birur_system_poly, system, 1), "y-3");
  SOLUTIONS_ARE(MAKE(solutions, birur_system_solve, system), {3, 2, 1});

  static const char utf16[] = {'\xff', '\xfe', 'x', 0, '^', 0, '3', 0};
  const birur_solutions *cube = MAKE(solutions, birur_system_solve, MAKE(system, birur_system_parse, utf16, 8));
  CHECK(birur_solutions_len(cube) == 1 && VALUE(uint32_t, birur_solutions_multiplicity, cube, 0) == 3);

  const birur_solutions *space = solve("x^2 = 2, y = x + 1, z = x*y");
  CHECK(birur_solutions_len(space) == 2 && birur_point_dimension(point_at(space, 1)) == 3);
  CHECK(SIGN(birur_sign_at, poly_in("x,y,z", "z - x - 2"), point_at(space, 1)) == 0);
  CHECK(birur_solutions_len(solve("x*y, x*(x + y - 1), y*(x + y - 1)")) == 3);
}

static void search_boxes_are_closed(void) {
  const birur_system *system = system_of(touching);
  SOLUTIONS_ARE(MAKE(solutions, birur_system_solve_in_box, system, (double[]){0, 0}, (double[]){1, INFINITY}),
                {0, 1, 1}, {1, 0, 2});
  const birur_region *left = MAKE(region, birur_region_from_doubles, (double[]){-1, -1}, (double[]){1 - 0x1p-53, 0}, 2);
  SOLUTIONS_ARE(MAKE(solutions, birur_system_solve_in_region, system, left), {0, -1, 1});

  const birur_number *corner[] = {number("1/3"), number("1/10")};
  const birur_region *dot = MAKE(region, birur_region_from_numbers, corner, corner, 2);
  SOLUTIONS_ARE(MAKE(solutions, birur_system_solve_in_region, system_of("9x^2 = 1, y = 0.1"), dot), {1 / 3., 0.1, 1});
}

static void corners_are_exact(void) {
  const birur_point *point = point_at(solve("x^2 = 2, y^3 = x"), 1);
  SAME_TEXT(TEXT(birur_point_to_decimal, point, 0, 20), "1.4142135623730950488");
  for (size_t k = 0; k < 2; k++) {
    birur_number *outer[2], *inner[2];
    OK(birur_point_isolating_interval(context, point, k, &outer[0], &outer[1]));
    OK(birur_point_enclosure(context, point, k, 300, &inner[0], &inner[1]));
    CHECK(SIGN(birur_number_compare, keep_number(outer[0]), keep_number(inner[0])) <= 0);
    CHECK(SIGN(birur_number_compare, keep_number(inner[1]), keep_number(outer[1])) <= 0);
    CHECK(SIGN(birur_point_compare_number, point, k, inner[0]) == 1);
    CHECK(SIGN(birur_point_compare_number, point, k, inner[1]) == -1);
    char *slack;
    CHECK(asprintf(&slack, "%s + 1/2^300 - %s", TEXT(birur_number_to_string, inner[0]),
                   TEXT(birur_number_to_string, inner[1])) > 0);
    CHECK(SIGN(birur_sign_at, poly(slack), point) >= 0);
    free(slack);
  }
}

static void signs_and_constraints(void) {
  const birur_solutions *solutions = solve(touching);
  int signs[4] = {9, 9, 9, 9};
  OK(birur_signs_at(context, poly("y"), solutions, signs));
  CHECK(signs[0] == -1 && signs[1] == 1 && signs[2] == 0 && signs[3] == 9);
  OK(birur_signs_at(context, poly("y"), solve("x - 1, y^2 + 1"), NULL));
  CHECK(SIGN(birur_sign_at, poly("x^2 - 2 + 1e-100"), point_at(solve("x^2 = 2, y = x"), 0)) == 1);

  static const unsigned kept_by_relation[] = {4, 3, 1, 5, 2, 6}; /* one bit for each solution */
  for (birur_relation relation = BIRUR_RELATION_EQUAL, parsed; relation <= BIRUR_RELATION_GREATER_OR_EQUAL;
       relation++) {
    char text[20];
    birur_poly *left;
    snprintf(text, sizeof text, "y + 1 %s 1", birur_relation_name(relation));
    OK(birur_poly_parse_constraint(context, text, "x,y", &left, &parsed));
    CHECK(parsed == relation);
    const birur_poly *polys[] = {poly("x"), keep_poly(left)};
    const birur_relation relations[] = {BIRUR_RELATION_GREATER_OR_EQUAL, parsed};
    const birur_solutions *kept = MAKE(solutions, birur_solutions_satisfying, solutions, polys, relations, 2);
    size_t count = 0;
    for (size_t i = 0; i < 3; i++)
      if (kept_by_relation[relation] >> i & 1)
        CHECK(SIGN(birur_point_compare, point_at(kept, count++), point_at(solutions, i)) == 0);
    CHECK(count == birur_solutions_len(kept));
  }
}

static void bezier_curves(void) {
  const birur_bezier *arch = MAKE(bezier, birur_bezier_from_doubles, (double[]){0, 0, 1, 2, 2, 0}, NULL, 3);
  const birur_bezier *roof = MAKE(bezier, birur_bezier_from_doubles, (double[]){0, 1, 4, 1}, NULL, 2);
  SOLUTIONS_ARE(MAKE(solutions, birur_bezier_intersect, arch, roof), {0.5, 0.25, 2});
  SAME_TEXT(TEXT(birur_system_variables, MAKE(system, birur_system_from_beziers, arch, roof)), "s,t");

  /* A quarter of the unit circle, ((1 - s^2), 2s) / (1 + s^2), against the diagonal. */
  const birur_number *zero = number("0"), *one = number("1");
  const birur_number *points[] = {one, zero, one, one, zero, one}, *weights[] = {one, one, number("2")};
  const birur_bezier *quarter = MAKE(bezier, birur_bezier_from_numbers, points, weights, 3);
  const birur_bezier *diagonal = MAKE(bezier, birur_bezier_from_doubles, (double[]){0, 0, 1, 1}, (double[]){3, 3}, 2);
  SOLUTIONS_ARE(MAKE(solutions, birur_bezier_intersect, quarter, diagonal), {M_SQRT2 - 1, M_SQRT1_2, 1});
}

static void a_batch_has_a_status_for_each(void) {
  const birur_system *systems[] = {system_of(touching), system_of("x - y, 2x - 2y"), system_of("z - 1")};
  OK(birur_context_set_threads(context, 2));
  const birur_batch *batch = MAKE(batch, birur_system_solve_batch, systems, 3, NULL);
  CHECK(birur_batch_len(batch) == 3 && birur_batch_status(batch, 0) == BIRUR_OK);
  CHECK(birur_batch_status(batch, 1) == BIRUR_INFINITE_SOLUTIONS && birur_batch_status(batch, 2) == BIRUR_OK);
  CHECK(!*birur_batch_error(batch, 0) && strstr(birur_batch_error(batch, 1), "infinitely"));
  SOLUTIONS_ARE(MAKE(solutions, birur_batch_solutions, batch, 0), {0, -1, 1}, {0, 1, 1}, {1, 0, 2});
  FAILS(BIRUR_INFINITE_SOLUTIONS, "infinitely", birur_batch_solutions(context, batch, 1, &(birur_solutions *){NULL}));

  const birur_region *right = MAKE(region, birur_region_from_doubles, (double[]){0.5, -9}, (double[]){9, 9}, 2);
  batch = MAKE(batch, birur_system_solve_batch, systems, 3, right);
  SOLUTIONS_ARE(MAKE(solutions, birur_batch_solutions, batch, 0), {1, 0, 2});
  CHECK(birur_batch_status(batch, 2) == BIRUR_INVALID_ARGUMENT);
  CHECK(birur_batch_len(MAKE(batch, birur_system_solve_batch, NULL, 0, NULL)) == 0);
}

int main(void) {
  begin();
  every_method_agrees();
  systems_keep_their_variables();
  search_boxes_are_closed();
  corners_are_exact();
  signs_and_constraints();
  bezier_curves();
  a_batch_has_a_status_for_each();
  return end();
}
