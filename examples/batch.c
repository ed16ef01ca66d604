/* One Bezier arch against three other curves, in one call over all cores, with a status for each pair. */
#include <birur/birur.h>

#include <stdio.h>
#include <stdlib.h>

static birur_context *context;

static void check(birur_status status) {
  if (status == BIRUR_OK) return;
  fprintf(stderr, "%s\n", birur_context_error(context));
  exit(EXIT_FAILURE);
}

enum { PAIRS = 3 };

int main(void) {
  static const double arch[] = {0, 0, 1, 2, 2, 0};
  static const double others[PAIRS][6] = {
      {0, 1, 1, -1, 2, 1}, /* crosses it twice */
      {0, 2, 1, 0, 2, 2},  /* touches it */
      {2, 0, 1, 2, 0, 0},  /* is the arch itself, backwards */
  };
  context = birur_context_new();
  check(birur_context_set_threads(context, 0));

  birur_bezier *first;
  birur_system *systems[PAIRS];
  check(birur_bezier_from_doubles(context, arch, NULL, 3, &first));
  for (size_t i = 0; i < PAIRS; i++) {
    birur_bezier *second;
    check(birur_bezier_from_doubles(context, others[i], NULL, 3, &second));
    check(birur_system_from_beziers(context, first, second, &systems[i]));
    birur_bezier_free(second);
  }

  birur_region *unit_square;
  birur_batch *batch;
  check(birur_region_from_doubles(context, (const double[]){0, 0}, (const double[]){1, 1}, 2, &unit_square));
  check(birur_system_solve_batch(context, (const birur_system *const *)systems, PAIRS, unit_square, &batch));

  for (size_t i = 0; i < PAIRS; i++) {
    birur_solutions *solutions;
    if (birur_batch_solutions(context, batch, i, &solutions) == BIRUR_OK)
      printf("pair %zu: %zu in common\n", i, birur_solutions_len(solutions));
    else
      printf("pair %zu: %s\n", i, birur_batch_error(batch, i));
    birur_solutions_free(solutions);
    birur_system_free(systems[i]);
  }

  birur_batch_free(batch);
  birur_region_free(unit_square);
  birur_bezier_free(first);
  birur_context_free(context);
  return EXIT_SUCCESS;
}
