/* Bad input gets a status and a message that names the cause, nulls the result, and leaves everything usable. */
#include "support.h"

/* A call with one handle result fails, and overwrites what was in its place with NULL. */
#define NO_RESULT(status, words, kind, function, ...) \
  do { \
    birur_##kind *result = (birur_##kind *)&result; \
    FAILS(status, words, function(context, __VA_ARGS__, &result)); \
    CHECK(!result); \
  } while (0)
#define INVALID(...) NO_RESULT(BIRUR_INVALID_ARGUMENT, __VA_ARGS__)

static const birur_poly *f;
static const birur_system *pair;
static const birur_solutions *solutions;
static const birur_point *point;
static const birur_rur *rur;
static const double zeros[] = {0, 0}, ones[] = {1, 1};
static const uint32_t exponents[] = {1, 0, 0, 1};

static void text(void) {
  NO_RESULT(BIRUR_PARSE_ERROR, "column 5", poly, birur_poly_parse, "x + $", "x,y");
  CHECK(birur_context_error_line(context) == 1 && birur_context_error_column(context) == 5);
  const char *const nonsense[] = {"", "x +", "(x", "sin(x)", "1/x", "1/0", "x^-1", "x^y", "z"};
  for (size_t i = 0; i < LENGTH(nonsense); i++)
    NO_RESULT(BIRUR_PARSE_ERROR, "line 1", poly, birur_poly_parse, nonsense[i], "x,y");
  NO_RESULT(BIRUR_PARSE_ERROR, "characteristic", system, birur_system_parse, "x,y\n7\nx,\ny", 10);
  CHECK(birur_context_error_line(context) == 2);
  NO_RESULT(BIRUR_PARSE_ERROR, "line 1", system, birur_system_parse, "x + 1\0y", 7);
  NO_RESULT(BIRUR_PARSE_ERROR, "", number, birur_number_parse, "1/0");
  INVALID("UTF-8", poly, birur_poly_parse, "x + \xff", "x,y");
  CHECK(birur_context_error_line(context) == 0 && birur_context_error_column(context) == 0);
  INVALID("twice", poly, birur_poly_parse, "x", "x,x");
  INVALID("name", poly, birur_poly_parse, "1", "");
}

static void null_pointers(void) {
  birur_poly *result = (birur_poly *)&result;
  CHECK(birur_poly_parse(NULL, "x", "x", &result) == BIRUR_INVALID_ARGUMENT && !result);
  CHECK(birur_context_set_threads(NULL, 1) == BIRUR_INVALID_ARGUMENT && strstr(birur_context_error(NULL), "NULL"));
  INVALID("`text` is NULL", poly, birur_poly_parse, NULL, "x");
  INVALID("`variables` is NULL", poly, birur_poly_parse, "x", NULL);
  INVALID("`coefficients` is NULL", poly, birur_poly_from_doubles, "x,y", NULL, exponents, 2);
  INVALID("`b` is NULL", poly, birur_poly_add, f, NULL);
  INVALID("`polys[1]` is NULL", system, birur_system_new, (const birur_poly *[]){f, NULL}, 2);
  INVALID("`system` is NULL", solutions, birur_system_solve, NULL);
  INVALID("`upper` is NULL", solutions, birur_system_solve_in_box, pair, zeros, NULL);
  REFUSED("result", birur_system_solve(context, pair, NULL));
  REFUSED("result", birur_signs_at(context, f, solutions, NULL));
  birur_rur *half = (birur_rur *)&half;
  REFUSED("result", birur_rur_split(context, rur, f, &half, NULL));
  CHECK(!half);

  CHECK(!birur_solutions_len(NULL) && !birur_poly_term_count(NULL) && !birur_point_dimension(NULL));
  CHECK(birur_batch_status(NULL, 0) == BIRUR_INVALID_ARGUMENT && *birur_batch_error(NULL, 0));
  size_t count = 1;
  CHECK(!birur_number_numerator_words(NULL, &count) && count == 0);
#define FREE_NULL(kind) birur_##kind##_free(NULL);
  EACH_HANDLE(FREE_NULL) FREE_NULL(context) FREE_NULL(string) birur_canceller_cancel(NULL);
}

static void indices_and_counts(void) {
  double lower = 7, upper = 7;
  REFUSED("out of range", birur_point_bounds(context, point, 2, &lower, &upper));
  CHECK(lower == 7 && upper == 7);
  INVALID("index 2 is out of range", point, birur_solutions_point, solutions, 2);
  REFUSED("out of range", birur_solutions_multiplicity(context, solutions, SIZE_MAX, &(uint32_t){0}));
  INVALID("out of range", algebraic, birur_point_coordinate, point, 2);
  INVALID("out of range", poly, birur_poly_derivative, f, 2);
  INVALID("out of range", poly, birur_system_poly, pair, 2);
  INVALID("out of range", number, birur_rur_coefficient, rur, BIRUR_RUR_F, 3);
  INVALID("at least one", system, birur_system_new, NULL, 0);
  INVALID("at least one", bezier, birur_bezier_from_doubles, zeros, NULL, 0);
  INVALID("Bernstein", poly, birur_poly_from_bernstein_doubles, "x,y", (uint32_t[]){1, 1}, ones, 2);
  /* What a negative count becomes. */
  NO_RESULT(BIRUR_LIMIT_EXCEEDED, "memory", poly, birur_poly_from_doubles, "x,y", ones, exponents, SIZE_MAX);
  NO_RESULT(BIRUR_LIMIT_EXCEEDED, "memory", system, birur_system_new, &f, SIZE_MAX / 8 + 2);
}

static void enum_values(void) {
  const int32_t strays[] = {-1, 8, INT32_MAX, INT32_MIN};
  for (size_t i = 0; i < LENGTH(strays); i++) {
    REFUSED("birur_method", birur_context_set_method(context, strays[i]));
    REFUSED("birur_kernel", birur_context_set_kernel(context, strays[i]));
    REFUSED("birur_limit", birur_context_set_limit(context, strays[i], 1));
    INVALID("birur_rur_part", poly, birur_rur_poly, rur, strays[i]);
    INVALID("birur_relation", solutions, birur_solutions_satisfying, solutions, &f, &(birur_relation){strays[i]}, 1);
    SAME_TEXT(birur_status_name(strays[i]), "unknown");
    CHECK(!birur_kernel_is_available(strays[i]));
  }
}

static void numbers(void) {
  INVALID("NaN", number, birur_number_from_double, NAN);
  INVALID("`coefficients[1]` is -inf", poly, birur_poly_from_doubles, "x,y", (double[]){1, -INFINITY}, exponents, 2);
  INVALID("NaN", solutions, birur_system_solve_in_box, pair, (double[]){0, NAN}, ones);
  INVALID("", solutions, birur_system_solve_in_box, pair, ones, zeros);
  INVALID("zero", number, birur_number_from_int64, 1, 0);
  INVALID("zero", number, birur_number_from_words, 1, (uint64_t[]){1}, 1, (uint64_t[]){0}, 1);
  INVALID("weight", bezier, birur_bezier_from_doubles, ones, zeros, 1);
  REFUSED("NaN", birur_context_set_time_limit(context, NAN));
  REFUSED("-1", birur_context_set_time_limit(context, -1));
}

static void mismatches(void) {
  const birur_poly *swapped = poly_in("y,x", "x");
  INVALID("(x,y) and (y,x)", system, birur_system_new, (const birur_poly *[]){f, swapped}, 2);
  INVALID("variables", poly, birur_poly_mul, f, swapped);
  REFUSED("variables", birur_sign_at(context, swapped, point, &(int){0}));
  INVALID("variable", components, birur_system_triangular, system_of("x, y, z"));
  INVALID("variable", roots, birur_poly_roots, f);
  INVALID("", solutions, birur_system_solve_in_region, pair, MAKE(region, birur_region_from_doubles, zeros, ones, 1));
  INVALID("", poly, birur_poly_divide_exactly, f, poly("x"));
  INVALID("", poly, birur_poly_divide_exactly, f, poly("0"));
  const birur_algebraic *x = MAKE(algebraic, birur_point_coordinate, point, 0);
  INVALID("", number, birur_algebraic_number_between, x, x);
}

int main(void) {
  begin();
  f = poly("x^2 - 2");
  pair = MAKE(system, birur_system_new, (const birur_poly *[]){f, poly("y - 1")}, 2);
  solutions = MAKE(solutions, birur_system_solve, pair);
  point = point_at(solutions, 0);
  rur = MAKE(rur, birur_system_rur, pair);

  text();
  null_pointers();
  indices_and_counts();
  enum_values();
  numbers();
  mismatches();

  SOLUTIONS_ARE(MAKE(solutions, birur_system_solve, pair), {-M_SQRT2, 1, 1}, {M_SQRT2, 1, 1});
  CHECK(SIGN(birur_sign_at, f, point) == 0);
  return end();
}
