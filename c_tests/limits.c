/* Under a 1 GiB cap, absurd input is refused with the limit named. Each limit can be moved. */
#include "support.h"

#ifndef _WIN32
#include <sys/resource.h>
#endif

#define OVER(limit, call) FAILS(BIRUR_LIMIT_EXCEEDED, birur_limit_name(limit), call)

static birur_poly *no_poly;

static void absurd_input(void) {
  OVER(BIRUR_LIMIT_DEGREE, birur_poly_parse(context, "x^99999999999", "x,y", &no_poly));
  OVER(BIRUR_LIMIT_DEGREE, birur_poly_parse(context, "(x+y+1)^1000000", "x,y", &no_poly));
  OVER(BIRUR_LIMIT_MEMORY_BYTES, birur_poly_parse(context, "(x+y+1)^50000", "x,y", &no_poly));
  OVER(BIRUR_LIMIT_COEFFICIENT_BITS, birur_poly_parse(context, "1e999999999999", "x,y", &no_poly));
  OVER(BIRUR_LIMIT_COEFFICIENT_BITS, birur_poly_parse(context, "((9^9999)^9999)^9999", "x,y", &no_poly));
  OVER(BIRUR_LIMIT_COEFFICIENT_BITS, birur_number_parse(context, "1e-999999999999", &(birur_number *){NULL}));
  OVER(BIRUR_LIMIT_DEGREE, birur_poly_from_int64(context, "x", (int64_t[]){1}, (uint32_t[]){UINT32_MAX}, 1, &no_poly));
  OVER(BIRUR_LIMIT_DEGREE, birur_poly_pow(context, poly("x + 1"), UINT32_MAX, &no_poly));

  const size_t depth = 1000000;
  char *nested = calloc(2 * depth + 2, 1);
  CHECK(nested);
  memset(nested, '(', depth);
  nested[depth] = 'x';
  memset(nested + depth + 1, ')', depth);
  OVER(BIRUR_LIMIT_NESTING, birur_poly_parse(context, nested, "x,y", &no_poly));
  free(nested);
}

static void absurd_jobs(void) {
  birur_number *ends[2];
  const birur_point *point = point_at(solve("x^2 = 2, y = x"), 0);
  OVER(BIRUR_LIMIT_COEFFICIENT_BITS, birur_point_enclosure(context, point, 0, INT64_MAX, &ends[0], &ends[1]));

  const birur_poly *pair[] = {poly("x^90000 + y^89999 + x*y + 1"), poly("x^89998 - y^90000 + x + y")};
  const birur_system *system = MAKE(system, birur_system_new, pair, 2);
  OVER(BIRUR_LIMIT_MEMORY_BYTES, birur_system_rur(context, system, &(birur_rur *){NULL}));
  for (size_t m = LENGTH(solving_methods); m--;) {
    OK(birur_context_set_method(context, solving_methods[m]));
    OVER(BIRUR_LIMIT_MEMORY_BYTES, birur_system_solve(context, system, &(birur_solutions *){NULL}));
  }
}

static void each_limit_moves(void) {
  static const struct {
    birur_limit limit;
    uint64_t value;
    const char *text;
  } cases[] = {
      {BIRUR_LIMIT_INPUT_BYTES, 8, "x + y + 1"},  {BIRUR_LIMIT_DEGREE, 4, "x^2*y^3"},
      {BIRUR_LIMIT_COEFFICIENT_BITS, 64, "1e30"}, {BIRUR_LIMIT_VARIABLES, 1, "x"},
      {BIRUR_LIMIT_NESTING, 2, "(((x)))"},        {BIRUR_LIMIT_MEMORY_BYTES, 10000, "(x + y + 1)^50"},
  };
  for (size_t i = 0; i < LENGTH(cases); i++) {
    const uint64_t initial = VALUE(uint64_t, birur_context_limit, cases[i].limit);
    OK(birur_context_set_limit(context, cases[i].limit, cases[i].value));
    OVER(cases[i].limit, birur_poly_parse(context, cases[i].text, "x,y", &no_poly));
    OK(birur_context_set_limit(context, cases[i].limit, initial));
    CHECK(birur_poly_term_count(poly(cases[i].text)) > 0);
  }
}

int main(void) {
#ifndef _WIN32
  CHECK(setrlimit(RLIMIT_AS, &(struct rlimit){1 << 30, 1 << 30}) == 0);
#endif
  begin();
  absurd_input();
  absurd_jobs();
  each_limit_moves();
  check_lattice(MAKE(solutions, birur_system_solve, lattice(4)), 4);
  return end();
}
