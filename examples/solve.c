/* Where a circle meets a parabola that touches it, and on which side of the line y = x each point lies. */
#include <birur/birur.h>

#include <stdio.h>
#include <stdlib.h>

static birur_context *context;

static void check(birur_status status) {
  if (status == BIRUR_OK) return;
  fprintf(stderr, "%s\n", birur_context_error(context));
  exit(EXIT_FAILURE);
}

int main(void) {
  context = birur_context_new();

  birur_poly *circle, *parabola, *line;
  check(birur_poly_parse(context, "x^2 + y^2 = 1", "x,y", &circle));
  check(birur_poly_parse(context, "x = 1 - y^2", "x,y", &parabola));
  check(birur_poly_parse(context, "y - x", "x,y", &line));

  const birur_poly *equations[] = {circle, parabola};
  birur_system *system;
  birur_solutions *solutions;
  check(birur_system_new(context, equations, 2, &system));
  check(birur_system_solve(context, system, &solutions));

  for (size_t i = 0; i < birur_solutions_len(solutions); i++) {
    static const char *const signs[] = {"negative", "zero", "positive"};
    birur_point *point;
    double lower[2], upper[2];
    uint32_t multiplicity;
    int sign;
    check(birur_solutions_point(context, solutions, i, &point));
    check(birur_solutions_multiplicity(context, solutions, i, &multiplicity));
    for (size_t k = 0; k < 2; k++) check(birur_point_bounds(context, point, k, &lower[k], &upper[k]));
    check(birur_sign_at(context, line, point, &sign));
    printf("x = %f, y = %f, multiplicity %u, y - x is %s\n", upper[0], upper[1], multiplicity, signs[sign + 1]);
    birur_point_free(point);
  }

  birur_solutions_free(solutions);
  birur_system_free(system);
  birur_poly_free(circle);
  birur_poly_free(parabola);
  birur_poly_free(line);
  birur_context_free(context);
  return EXIT_SUCCESS;
}
