/* Two curves that share a component: take it out, and solve the rest. */
#include <birur/birur.h>

#include <stdio.h>
#include <stdlib.h>

static birur_context *context;

static void check(birur_status status) {
  if (status == BIRUR_OK) return;
  fprintf(stderr, "%s\n", birur_context_error(context));
  exit(EXIT_FAILURE);
}

static birur_status solve(const birur_poly *f, const birur_poly *g, birur_solutions **solutions) {
  birur_system *system;
  check(birur_system_new(context, (const birur_poly *[]){f, g}, 2, &system));
  const birur_status status = birur_system_solve(context, system, solutions);
  birur_system_free(system);
  return status;
}

int main(void) {
  context = birur_context_new();

  birur_poly *f, *g;
  birur_solutions *solutions;
  check(birur_poly_parse(context, "x^3 - 2x^2 + x*y^2 - 2y^2 - x + 2", "x,y", &f));
  check(birur_poly_parse(context, "x^2*y - x^2 + y^3 - y^2 - y + 1", "x,y", &g));

  birur_status status = solve(f, g, &solutions);
  if (status == BIRUR_INFINITE_SOLUTIONS) {
    birur_poly *common, *rest_of_f, *rest_of_g;
    char *text;
    check(birur_poly_gcd(context, f, g, &common));
    check(birur_poly_to_string(context, common, &text));
    printf("the curve %s = 0\n", text);
    check(birur_poly_divide_exactly(context, f, common, &rest_of_f));
    check(birur_poly_divide_exactly(context, g, common, &rest_of_g));
    status = solve(rest_of_f, rest_of_g, &solutions);
    birur_string_free(text);
    birur_poly_free(common);
    birur_poly_free(rest_of_f);
    birur_poly_free(rest_of_g);
  }
  check(status);

  for (size_t i = 0; i < birur_solutions_len(solutions); i++) {
    birur_point *point;
    double x[2], y[2];
    check(birur_solutions_point(context, solutions, i, &point));
    check(birur_point_bounds(context, point, 0, &x[0], &x[1]));
    check(birur_point_bounds(context, point, 1, &y[0], &y[1]));
    printf("x = %f, y = %f\n", x[0], y[0]);
    birur_point_free(point);
  }

  birur_solutions_free(solutions);
  birur_poly_free(f);
  birur_poly_free(g);
  birur_context_free(context);
  return EXIT_SUCCESS;
}
