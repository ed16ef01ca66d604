/* A sketch of distance constraints. A = (0, 0) and B = (6, 0) are fixed, and P and Q are to be placed. Every
   placement is found, and an exact sign picks out those with P above the base line. */
#include <birur/birur.h>

#include <stdio.h>
#include <stdlib.h>

static birur_context *context;

static void check(birur_status status) {
  if (status == BIRUR_OK) return;
  fprintf(stderr, "%s\n", birur_context_error(context));
  exit(EXIT_FAILURE);
}

static void print_placement(const birur_point *point, uint32_t multiplicity) {
  char *at[4];
  for (size_t i = 0; i < 4; i++) check(birur_point_to_decimal(context, point, i, 6, &at[i]));
  printf("P = (%s, %s), Q = (%s, %s)%s\n", at[0], at[1], at[2], at[3], multiplicity > 1 ? ", stretched" : "");
  for (size_t i = 0; i < 4; i++) birur_string_free(at[i]);
}

int main(void) {
  /* The variables, the characteristic, then the equations. */
  static const char sketch[] = "px,py,qx,qy\n"
                               "0\n"
                               "px^2 + py^2 = 5^2,               # |AP| = 5\n"
                               "(px - 6)^2 + py^2 = 5^2,         # |BP| = 5\n"
                               "(qx - px)^2 + (qy - py)^2 = 2^2, # |PQ| = 2\n"
                               "(qx - 6)^2 + qy^2 = 3^2          # |BQ| = 3\n";
  context = birur_context_new();

  birur_system *system;
  birur_solutions *placements;
  birur_poly *height;
  check(birur_system_parse(context, sketch, sizeof sketch - 1, &system));
  check(birur_poly_parse(context, "py", "px,py,qx,qy", &height));
  /* This call would also answer a sketch that is rigid only over the reals, and refuse one that can move. */
  check(birur_system_solve_real(context, system, NULL, &placements));
  printf("%zu placements; with P above the base line:\n", birur_solutions_len(placements));

  for (size_t i = 0; i < birur_solutions_len(placements); i++) {
    birur_point *point;
    uint32_t multiplicity;
    int sign;
    check(birur_solutions_point(context, placements, i, &point));
    check(birur_solutions_multiplicity(context, placements, i, &multiplicity));
    check(birur_sign_at(context, height, point, &sign));
    if (sign > 0) print_placement(point, multiplicity);
    birur_point_free(point);
  }

  birur_poly_free(height);
  birur_solutions_free(placements);
  birur_system_free(system);
  birur_context_free(context);
  return EXIT_SUCCESS;
}
