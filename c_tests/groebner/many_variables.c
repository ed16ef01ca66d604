/* The separating form, the RUR, counts and signs in three variables. */
#include "support.h"

static void the_rur_has_a_numerator_for_each_coordinate(void) {
  const birur_system *system = system_of("x^2 = 2, y = 1, (z - x)^2");
  uint64_t degree, distinct, real;
  OK(birur_system_count(context, system, &degree, &distinct, &real));
  CHECK(degree == 4 && distinct == 2 && real == 2);

  int64_t weights[3];
  OK(birur_system_separating_weights(context, system, weights));
  const birur_rur *own = MAKE(rur, birur_system_rur, system);
  CHECK(birur_rur_variable_count(own) == 3 && birur_rur_variable_count(NULL) == 0);
  for (size_t i = 0; i < 3; i++) CHECK(VALUE(int64_t, birur_rur_weight, own, i) == weights[i]);

  const birur_rur *rur = MAKE(rur, birur_system_rur_with_weights, system, (int64_t[]){1, 0, 0}, 3);
  POLY_IS(MAKE(poly, birur_rur_poly, rur, BIRUR_RUR_F), "T^4-4*T^2+4");
  POLY_IS(MAKE(poly, birur_rur_poly, rur, BIRUR_RUR_F1), "4*T");
  POLY_IS(MAKE(poly, birur_rur_numerator, rur, 2), "8");
  const birur_solutions *solutions = MAKE(solutions, birur_rur_solve, rur);
  CHECK(VALUE(uint32_t, birur_solutions_multiplicity, solutions, 1) == 2);
  CHECK(SIGN(birur_sign_at, poly_in("x,y,z", "z^2 - 2y"), point_at(solutions, 1)) == 0);

  birur_rur *none;
  FAILS(BIRUR_NOT_SEPARATING, "separate",
        birur_system_rur_with_weights(context, system, (int64_t[]){1, 5, -1}, 3, &none));
  REFUSED("3 weights", birur_system_rur_with_weights(context, system, weights, 2, &none));
  REFUSED("weights", birur_system_rur_with_weights(context, system, NULL, 3, &none));
  REFUSED("", birur_system_separating_weights(context, system, NULL));
  REFUSED("two variables", birur_system_separating_form(context, system, weights));
  REFUSED("coordinate", birur_rur_weight(context, rur, 3, weights));
  REFUSED("coordinate", birur_rur_numerator(context, rur, 3, &(birur_poly *){NULL}));
}

static void tangent_spheres_meet_in_one_real_point(void) {
  const birur_system *system = system_of("x^2 + y^2 + z^2 = 1, (x - 3)^2 + y^2 + z^2 = 4");
  FAILS(BIRUR_INFINITE_SOLUTIONS, "", birur_system_solve(context, system, &(birur_solutions *){NULL}));
  CHECK(birur_solutions_len(MAKE(solutions, birur_system_solve_real, system, NULL)) == 1);
}

int main(void) {
  begin();
  the_rur_has_a_numerator_for_each_coordinate();
  tangent_spheres_meet_in_one_real_point();
  return end();
}
