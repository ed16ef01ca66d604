/* A handle outlives the handle that it came from, and the context that made it. */
#include "support.h"

/* Frees the context and every kept handle. */
static void start_afresh(void) {
  end();
  begin();
}

int main(void) {
  begin();
  birur_canceller *canceller;
  OK(birur_context_canceller(context, &canceller));
  birur_system *system =
      VALUE(birur_system *, birur_system_new, (const birur_poly *[]){poly("x^2 - 2"), poly("y^3 - x")}, 2);
  start_afresh();

  birur_canceller_cancel(keep_canceller(canceller)); /* reaches no other context */
  birur_rur *rur = VALUE(birur_rur *, birur_system_rur, keep_system(system));
  birur_batch *batch = VALUE(birur_batch *, birur_system_solve_batch, (const birur_system *[]){system}, 1, NULL);
  start_afresh();

  birur_solutions *solutions = VALUE(birur_solutions *, birur_batch_solutions, keep_batch(batch), 0);
  birur_point *from_rur =
      VALUE(birur_point *, birur_solutions_point, MAKE(solutions, birur_rur_solve, keep_rur(rur)), 1);
  start_afresh();

  birur_point *point = VALUE(birur_point *, birur_solutions_point, keep_solutions(solutions), 1);
  start_afresh();

  CHECK(SIGN(birur_sign_at, poly("y^6 - 2"), keep_point(point)) == 0);
  CHECK(SIGN(birur_point_compare, point, keep_point(from_rur)) == 0);
  birur_algebraic *y = VALUE(birur_algebraic *, birur_point_coordinate, point, 1);
  start_afresh();

  birur_poly *defining = VALUE(birur_poly *, birur_algebraic_defining_poly, keep_algebraic(y), "t");
  CHECK(SIGN(birur_algebraic_compare_number, y, number("1.122462048309372981433533")) == 1);
  start_afresh();

  char *text = VALUE(char *, birur_poly_to_string, keep_poly(defining));
  start_afresh();

  SAME_TEXT(keep_string(text), "t^6-2");
  return end();
}
