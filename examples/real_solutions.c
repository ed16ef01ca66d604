/* Two curves share a circle. It only touches the unit square, so the real solutions there are finitely many. */
#include <birur/birur.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static birur_context *context;

static void check(birur_status status) {
  if (status == BIRUR_OK) return;
  fprintf(stderr, "%s\n", birur_context_error(context));
  exit(EXIT_FAILURE);
}

int main(void) {
  context = birur_context_new();

  const char *text = "((x-2)^2 + (y-1/2)^2 - 1) * (4x - 1); ((x-2)^2 + (y-1/2)^2 - 1) * (y - x)";
  birur_system *system;
  birur_region *square;
  check(birur_system_parse(context, text, strlen(text), &system));
  check(birur_region_from_doubles(context, (double[]){0, 0}, (double[]){1, 1}, 2, &square));

  birur_solutions *solutions;
  if (birur_system_solve_real(context, system, NULL, &solutions) != BIRUR_OK) puts(birur_context_error(context));
  birur_solutions_free(solutions);

  check(birur_system_solve_real(context, system, square, &solutions));
  for (size_t i = 0; i < birur_solutions_len(solutions); i++) {
    birur_point *point;
    char *x, *y;
    check(birur_solutions_point(context, solutions, i, &point));
    check(birur_point_to_decimal(context, point, 0, 6, &x));
    check(birur_point_to_decimal(context, point, 1, 6, &y));
    printf("(%s, %s)\n", x, y);
    birur_string_free(x);
    birur_string_free(y);
    birur_point_free(point);
  }

  birur_solutions_free(solutions);
  birur_region_free(square);
  birur_system_free(system);
  birur_context_free(context);
  return EXIT_SUCCESS;
}
