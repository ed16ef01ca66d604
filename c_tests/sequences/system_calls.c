/* Calls on systems and their representations. */
#include "calls.h"

/* Each reported point solves an equation, and they come in order. */
static void check_solutions(const birur_system *system, const birur_solutions *solutions) {
  for (size_t i = 0; i < birur_solutions_len(solutions) && i < MOST; i++) {
    const birur_point *point = point_at(solutions, i);
    EXPECT(int, 0, sign_at, MAKE(poly, birur_system_poly, system, i % birur_system_len(system)), point);
    if (i > 0) EXPECT(int, -1, point_compare, point_at(solutions, i - 1), point);
  }
}

static void methods_agree(const birur_system *system) {
  birur_solutions *solutions = TRIED(solutions, system_solve, system), *again;
  if (!solutions) return;
  check_solutions(system, solutions);
  OK(birur_context_set_method(context, ONE_OF(solving_methods)));
  const birur_status status = TIMED(system_solve, system, &again);
  CHECK(status != BIRUR_INFINITE_SOLUTIONS);
  if (succeeded(status)) CHECK(birur_solutions_len(again) == birur_solutions_len(solutions));
  store_solutions(status == BIRUR_OK, again);
  OK(birur_context_set_method(context, BIRUR_METHOD_AUTO));
}

/* Where the complex solutions are finitely many, asking only for the real ones changes nothing. */
static void real_solutions_agree(const birur_system *system, const birur_region *region) {
  const birur_solutions *all =
      region ? TRIED(solutions, system_solve_in_region, system, region) : TRIED(solutions, system_solve, system);
  birur_solutions *solutions;
  const birur_status status = TIMED(system_solve_real, system, region, &solutions);
  if (all) CHECK(status != BIRUR_INFINITE_SOLUTIONS);
  if (succeeded(status)) {
    check_solutions(system, solutions);
    if (all) CHECK(birur_solutions_len(solutions) == birur_solutions_len(all));
  }
  store_solutions(status == BIRUR_OK, solutions);
}

static void separating_weights_give_a_rur(const birur_system *system) {
  const size_t variables = birur_system_variable_count(system);
  int64_t weights[MOST];
  birur_rur *rur;
  if (!TRY(system_separating_weights, system, weights)) return;
  const birur_status status = TIMED(system_rur_with_weights, system, weights, variables, &rur);
  CHECK(status != BIRUR_NOT_SEPARATING && status != BIRUR_INFINITE_SOLUTIONS);
  if (!succeeded(status)) return;
  CHECK(birur_rur_variable_count(keep_rur(rur)) == variables);
  for (size_t k = 0; k < variables; k++) EXPECT(int64_t, weights[k], rur_weight, rur, k);
  const birur_solutions *solutions = GRANTED(solutions, rur_solve, rur), *direct;
  check_solutions(system, solutions);
  if (solutions && (direct = TRIED(solutions, system_solve, system)))
    CHECK(birur_solutions_len(solutions) == birur_solutions_len(direct));
}

/* Chance would seldom put polynomials in the same three or four variables into all the slots. */
static void new_system_beyond_the_plane(void) {
  const size_t variables = byte() % 4 ? 3 : 4;
  const birur_poly *polys[MOST];
  const size_t equations = variables + count() - 2;
  for (size_t i = 0; i < equations; i++)
    polys[i] = TRIED(poly, poly_from_int64, variables == 3 ? "x,y,z" : "w,x,y,z", INTEGERS(3),
                     EXPONENTS(3 * variables), 3);
  NEW(system, system_new, polys, equations);
}

void system_call(void) {
  uint64_t counts[3];
  switch (byte() % 35) {
  case 0: NEW(bezier, bezier_from_doubles, REALS(8), byte() % 4 ? NULL : REALS(4), byte() % 5); break;
  case 1: NEW(system, system_from_beziers, ANY(bezier), ANY(bezier)); break;
  case 2: NEW(solutions, bezier_intersect, ANY(bezier), ANY(bezier)); break;
  case 3: NEW(region, region_from_doubles, REALS(2), REALS(2), count()); break;
  case 4: NEW(region, region_from_numbers, SOME(number), SOME(number), count()); break;
  case 5: NEW(solutions, system_solve_in_box, ANY(system), REALS(2), REALS(2)); break;
  case 6: NEW(solutions, system_solve_in_region, ANY(system), ANY(region)); break;
  case 7: NEW(batch, system_solve_batch, SOME(system), count(), ANY(region)); break;
  case 8: NEW(solutions, batch_solutions, ANY(batch), small()); break;
  case 9: NEW(rur, system_rur, ANY(system)); break;
  case 10: NEW(rur, system_rur_with_form, ANY(system), integer()); break;
  case 11: NEW_PAIR(rur, rur_split, ANY(rur), ANY(poly)); break;
  case 12: NEW(solutions, rur_solve, ANY(rur)); break;
  case 13: NEW(number, rur_coefficient, ANY(rur), choice(), small()); break;
  case 14: NEW(components, system_triangular, ANY(system)); break;
  case 15: NEW_PAIR(poly, components_get, ANY(components), small()); break;
  case 16: NEW(lur, system_lur, ANY(system)); break;
  case 17: NEW(solutions, lur_solutions, ANY(lur)); break;
  case 18: TRY(system_separating_form, ANY(system), &(int64_t){0}); break;
  case 19:
    if (TRY(system_count, ANY(system), &counts[0], &counts[1], &counts[2]))
      CHECK(counts[2] <= counts[1] && (!counts[0] || counts[1] <= counts[0]));
    break;
  case 20:
  case 21:
  case 22: NEW(system, system_new, SOME(poly), count()); break;
  case 23: new_system_beyond_the_plane(); break;
  case 24: NEW(rur, system_rur_with_weights, ANY(system), INTEGERS(3), count()); break;
  case 25: NEW(poly, rur_numerator, ANY(rur), small()); break;
  case 26: TRY(rur_weight, ANY(rur), small(), &(int64_t){0}); break;
  case 27:
  case 28: separating_weights_give_a_rur(ANY(system)); break;
  case 29: real_solutions_agree(ANY(system), ANY(region)); break;
  case 30:
  case 31: real_solutions_agree(ANY(system), NULL); break;
  default: methods_agree(ANY(system));
  }
}
