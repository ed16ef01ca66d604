#include "survey.h"

#include "support.h"

#include <inttypes.h>

static const struct {
  const char *f, *g;
  size_t real;
} cases[] = {
    {"x^2 + y^2 - 3", "x*y - 0.1", 4},
    {"x^2 + y^2 - 1", "x + y^2 - 1", 3},
    {"y - x^2", "y - 1e-40", 2},
    {"y - x^2", "y + 1e-40", 0},
    {"x^2 - 2e-620", "y - x", 2},  /* among the denormals */
    {"x^2 - 2e620", "x*y - 1", 2}, /* beyond the doubles */
    {"x^9 - 2(1000x - 1)^2", "y^2 - x", 6},
    {"(x^2 + y^2)^2 - x^2 + y^2", "y^2 - x^3", 3},
    {"32x^6 - 48x^4 + 18x^2 - 1 - y", "16y^5 - 20y^3 + 5y - x", 30},
};

static void note_doubles(FILE *notes, const double bounds[2]) {
  uint64_t bits[2];
  memcpy(bits, bounds, sizeof bits);
  fprintf(notes, " %" PRIx64 "..%" PRIx64, bits[0], bits[1]);
}

static void note_point(FILE *notes, const birur_point *point) {
  for (size_t k = 0; k < birur_point_dimension(point); k++) {
    double bounds[2];
    birur_number *ends[4];
    OK(birur_point_bounds(context, point, k, &bounds[0], &bounds[1]));
    note_doubles(notes, bounds);
    OK(birur_point_isolating_interval(context, point, k, &ends[0], &ends[1]));
    OK(birur_point_enclosure(context, point, k, 200, &ends[2], &ends[3]));
    for (size_t i = 0; i < 4; i++) fprintf(notes, " %s", TEXT(birur_number_to_string, keep_number(ends[i])));
    OK(birur_algebraic_bounds(context, MAKE(algebraic, birur_point_coordinate, point, k), &bounds[0], &bounds[1]));
    note_doubles(notes, bounds);
  }
  fputc('\n', notes);
}

static void note_solutions(FILE *notes, const birur_solutions *solutions, const birur_poly *equation, size_t real) {
  CHECK(birur_solutions_len(solutions) == real);
  for (size_t i = 0; i < real; i++) {
    fprintf(notes, "%u", VALUE(uint32_t, birur_solutions_multiplicity, solutions, i));
    note_point(notes, point_at(solutions, i));
    CHECK(SIGN(birur_sign_at, equation, point_at(solutions, i)) == 0);
    CHECK(i == 0 || SIGN(birur_point_compare, point_at(solutions, i - 1), point_at(solutions, i)) == -1);
  }
}

static void note_case(FILE *notes, const birur_poly *f, const birur_poly *g, size_t real) {
  const birur_poly *pair[] = {f, g};
  for (size_t m = 0; m < LENGTH(solving_methods); m++) {
    OK(birur_context_set_method(context, solving_methods[m]));
    note_solutions(notes, MAKE(solutions, birur_system_solve, MAKE(system, birur_system_new, pair, 2)), g, real);
  }
  OK(birur_context_set_method(context, BIRUR_METHOD_AUTO));
  const birur_rur *rur = MAKE(rur, birur_system_rur, MAKE(system, birur_system_new, pair, 2));
  fprintf(notes, "%s\n", TEXT(birur_poly_to_string, MAKE(poly, birur_rur_poly, rur, BIRUR_RUR_FY)));
}

/* A denormal coefficient and a denormal bound must not be read as zero. */
static void note_denormals(FILE *notes) {
  static const double coefficients[] = {1, -0x1p-1073}, zeros[] = {0, 0}, least[] = {0x1p-1074, 1}, ones[] = {1, 1};
  const birur_poly *pair[] = {MAKE(poly, birur_poly_from_doubles, "x,y", coefficients, (uint32_t[]){1, 0, 0, 0}, 2),
                              poly("3y - 1")};
  const birur_system *system = MAKE(system, birur_system_new, pair, 2);
  note_solutions(notes, MAKE(solutions, birur_system_solve_in_box, system, zeros, least), pair[0], 0);
  note_solutions(notes, MAKE(solutions, birur_system_solve_in_box, system, zeros, ones), poly("2^1073*x - 1"), 1);
  REFUSED("", birur_number_from_double(context, __builtin_nans(""), &(birur_number *){NULL}));
}

char *survey(void) {
  FILE *notes = tmpfile();
  CHECK(notes);
  for (size_t i = 0; i < LENGTH(cases); i++) note_case(notes, poly(cases[i].f), poly(cases[i].g), cases[i].real);
  note_denormals(notes);
  note_solutions(notes, solve("x^2 + y^2 + z^2 = 1, x = y, z = x^2"), poly_in("x,y,z", "z - x*y"), 2);

  uint64_t degree, distinct, real;
  OK(birur_context_set_method(context, BIRUR_METHOD_LUCKY_PRIME));
  OK(birur_system_count(context, system_of("x^2 + y^2 = 1, x + y^2 = 1"), &degree, &distinct, &real));
  CHECK(degree == 4 && distinct == 3 && real == 3);
  OK(birur_context_set_method(context, BIRUR_METHOD_AUTO));

  release_kept();
  const size_t size = (size_t)ftell(notes);
  char *text = calloc(size + 1, 1);
  rewind(notes);
  CHECK(text && size > 0 && fread(text, 1, size, notes) == size && fclose(notes) == 0);
  return text;
}
