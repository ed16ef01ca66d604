#include "call_sequence.h"

#include "support.h"

enum { SLOTS = 3, MOST = 8 };

static const uint8_t *input, *input_end;
static size_t successes;

/* A few handles of each kind. A slot is NULL until a call fills it. */
#define DECLARE_SLOTS(kind) static birur_##kind *kind##_slots[SLOTS];
EACH_HANDLE(DECLARE_SLOTS)

static unsigned byte(void) { return input < input_end ? *input++ : 0; }
#define ONE_OF(array) (array)[byte() % LENGTH(array)]
#define ANY(kind) ONE_OF(kind##_slots)

static size_t small(void) { return ONE_OF(((const size_t[]){0, 0, 0, 1, 1, 1, 2, 3, SIZE_MAX})); }
static size_t count(void) { return ONE_OF(((const size_t[]){2, 2, 2, 2, 2, 1, 3, 0})); }
static int32_t choice(void) { return (int32_t)(byte() % 9) - 1; }
static const char *names(void) {
  return ONE_OF(((const char *[]){"x,y", "x,y", "x,y", "x,y", "x,y", "x", "x,y,z", NULL}));
}

static int64_t integer(void) {
  const unsigned pick = byte();
  return pick < 240 ? (int64_t)(pick % 9) - 4
                    : ONE_OF(((const int64_t[]){INT64_MIN, INT64_MAX, 60, -70, 1 << 20, 999}));
}

static double real(void) {
  static const double odd[] = {0.1, -0.0, 0x1p-1074, 1 + 0x1p-52, 1e308, -1e-300, INFINITY, -INFINITY, NAN};
  const unsigned pick = byte();
  return pick < 240 ? (pick % 17 - 8.0) / 4 : ONE_OF(odd);
}

/* Arrays long enough for any count above, with any number of variables. */
#define FILLED(name, type, element) \
  static type *name(type array[3 * MOST], size_t length) { \
    for (size_t i = 0; i < 3 * MOST; i++) array[i] = i < length ? element : array[i - length]; \
    return array; \
  }
FILLED(fill_reals, double, real())
FILLED(fill_integers, int64_t, integer())
FILLED(fill_exponents, uint32_t, byte() % 3)
FILLED(fill_choices, int32_t, choice())
#define REALS(length) fill_reals((double[3 *MOST]){0}, length)
#define INTEGERS(length) fill_integers((int64_t[3 *MOST]){0}, length)
#define EXPONENTS(length) fill_exponents((uint32_t[3 *MOST]){0}, length)
#define SOME(kind) \
  ((const birur_##kind *[]){ANY(kind), ANY(kind), ANY(kind), kind##_slots[0], kind##_slots[1], kind##_slots[2]})

static bool succeeded(birur_status status) {
  CHECK(status >= BIRUR_OK && status < BIRUR_INTERNAL);
  CHECK(status == BIRUR_OK || *birur_context_error(context));
  successes += status == BIRUR_OK;
  return status == BIRUR_OK;
}
#define TRY(function, ...) succeeded(birur_##function(context, __VA_ARGS__))

/* A result is there exactly after a success. It takes the place of an older handle, which is freed. */
#define DEFINE_STORE(kind) \
  __attribute__((unused)) static void store_##kind(bool success, birur_##kind *handle) { \
    CHECK(success == (handle != NULL)); \
    if (!success) return; \
    birur_##kind **slot = &ANY(kind); \
    for (size_t i = 0; i < SLOTS; i++) \
      if (!kind##_slots[i]) slot = &kind##_slots[i]; \
    birur_##kind##_free(*slot); \
    *slot = handle; \
  }
EACH_HANDLE(DEFINE_STORE)

#define NEW(kind, function, ...) \
  do { \
    birur_##kind *made; \
    const bool success = TRY(function, __VA_ARGS__, &made); \
    store_##kind(success, made); \
  } while (0)
#define NEW_PAIR(kind, function, ...) \
  do { \
    birur_##kind *made[2]; \
    const bool success = TRY(function, __VA_ARGS__, &made[0], &made[1]); \
    for (size_t i = 0; i < 2; i++) store_##kind(success, made[i]); \
  } while (0)
#define NEW_WITH(kind, extra, function, ...) \
  do { \
    birur_##kind *made; \
    const bool success = TRY(function, __VA_ARGS__, &made, (extra[MOST]){0}); \
    store_##kind(success, made); \
  } while (0)

/* Each reported point solves every equation, in order, and another method finds as many. */
static void solve_and_check(const birur_system *system) {
  birur_solutions *solutions, *again;
  if (!TRY(system_solve, system, &solutions)) return;
  const size_t length = birur_solutions_len(keep_solutions(solutions));
  for (size_t i = 0; i < length && i < MOST; i++) {
    const birur_point *point = point_at(solutions, i);
    int sign;
    if (TRY(sign_at, MAKE(poly, birur_system_poly, system, i % birur_system_len(system)), point, &sign))
      CHECK(sign == 0);
    if (i > 0 && TRY(point_compare, point_at(solutions, i - 1), point, &sign)) CHECK(sign == -1);
  }
  OK(birur_context_set_method(context, ONE_OF(solving_methods)));
  const birur_status status = birur_system_solve(context, system, &again);
  CHECK(status != BIRUR_INFINITE_SOLUTIONS);
  if (succeeded(status)) CHECK(birur_solutions_len(again) == length);
  store_solutions(status == BIRUR_OK, again);
  OK(birur_context_set_method(context, BIRUR_METHOD_AUTO));
}

static void text_round_trip(const birur_poly *original) {
  char *text;
  birur_poly *parsed;
  if (!TRY(poly_to_string, original, &text)) return;
  const birur_status status =
      birur_poly_parse(context, keep_string(text), TEXT(birur_poly_variables, original), &parsed);
  CHECK(status != BIRUR_PARSE_ERROR);
  if (succeeded(status)) CHECK(VALUE(bool, birur_poly_equal, original, keep_poly(parsed)));
}

#define OPPOSITE_ORDERS(kind) \
  do { \
    const birur_##kind *a = ANY(kind), *b = ANY(kind); \
    int forth, back; \
    if (TRY(kind##_compare, a, b, &forth) && TRY(kind##_compare, b, a, &back)) CHECK(forth == -back); \
  } while (0)

static void signs_at_a_pair_agree(const birur_poly *f, const birur_algebraic *x, const birur_algebraic *y) {
  birur_point *point;
  int by_sturm, direct;
  if (!TRY(sign_at_pair, f, x, y, &by_sturm)) return;
  if (!TRY(point_from_coordinates, (const birur_algebraic *[]){x, y}, 2, &point)) return;
  if (TRY(sign_at, f, keep_point(point), &direct)) CHECK(direct == by_sturm);
}

static void polynomial_call(void) {
  switch (byte() % 24) {
  case 0: NEW(number, number_from_int64, integer(), integer()); break;
  case 1: NEW(number, number_from_double, real()); break;
  case 2:
    NEW(number, number_from_words, choice(), (uint64_t *)INTEGERS(3), count(), (uint64_t *)INTEGERS(2), count());
    break;
  case 3: NEW(poly, poly_from_int64, names(), INTEGERS(4), EXPONENTS(8), byte() % 5); break;
  case 4: NEW(poly, poly_from_doubles, names(), REALS(4), EXPONENTS(8), byte() % 5); break;
  case 5: NEW(poly, poly_from_numbers, names(), SOME(number), EXPONENTS(6), count()); break;
  case 6: NEW(poly, poly_from_bernstein_doubles, names(), EXPONENTS(2), REALS(6), byte() % 10); break;
  case 7: NEW(poly, poly_from_variable, names(), small()); break;
  case 8: NEW(poly, poly_add, ANY(poly), ANY(poly)); break;
  case 9: NEW(poly, poly_sub, ANY(poly), ANY(poly)); break;
  case 10: NEW(poly, poly_mul, ANY(poly), ANY(poly)); break;
  case 11: NEW(poly, poly_pow, ANY(poly), (uint32_t)integer()); break;
  case 12: NEW(poly, poly_combination, SOME(number), SOME(poly), count()); break;
  case 13: NEW(poly, poly_derivative, ANY(poly), small()); break;
  case 14: NEW(poly, poly_gcd, ANY(poly), ANY(poly)); break;
  case 15: NEW(poly, poly_divide_exactly, ANY(poly), ANY(poly)); break;
  case 16: NEW(poly, poly_square_free_part, ANY(poly)); break;
  case 17: NEW(poly, poly_resultant, ANY(poly), ANY(poly), small()); break;
  case 18: NEW(factors, poly_square_free_factors, ANY(poly)); break;
  case 19: NEW_WITH(poly, uint32_t, factors_get, ANY(factors), small()); break;
  case 20: NEW_WITH(number, uint32_t, poly_term, ANY(poly), small()); break;
  case 21: TRY(poly_is_coprime, ANY(poly), ANY(poly), &(bool){0}); break;
  case 22: TRY(poly_is_square_free, ANY(poly), &(bool){0}); break;
  default: text_round_trip(ANY(poly));
  }
}

static void system_call(void) {
  uint64_t counts[3];
  switch (byte() % 26) {
  case 0: NEW(bezier, bezier_from_doubles, REALS(8), byte() % 4 ? NULL : REALS(4), byte() % 5); break;
  case 1: NEW(system, system_from_beziers, ANY(bezier), ANY(bezier)); break;
  case 2: NEW(solutions, bezier_intersect, ANY(bezier), ANY(bezier)); break;
  case 3: NEW(region, region_from_doubles, REALS(2), REALS(2), count()); break;
  case 4: NEW(region, region_from_numbers, SOME(number), SOME(number), count()); break;
  case 5: NEW(solutions, system_solve_in_box, ANY(system), REALS(2), REALS(2)); break;
  case 6: NEW(solutions, system_solve_in_region, ANY(system), ANY(region)); break;
  case 7: NEW(batch, system_solve_batch, SOME(system), count(), ANY(region)); break;
  case 8: NEW(solutions, batch_solutions, ANY(batch), small()); break;
  case 9: NEW(rur, system_rur, ANY(system)); break;
  case 10: NEW(rur, system_rur_with_form, ANY(system), integer()); break;
  case 11: NEW_PAIR(rur, rur_split, ANY(rur), ANY(poly)); break;
  case 12: NEW(solutions, rur_solve, ANY(rur)); break;
  case 13: NEW(number, rur_coefficient, ANY(rur), choice(), small()); break;
  case 14: NEW(components, system_triangular, ANY(system)); break;
  case 15: NEW_PAIR(poly, components_get, ANY(components), small()); break;
  case 16: NEW(lur, system_lur, ANY(system)); break;
  case 17: NEW(solutions, lur_solutions, ANY(lur)); break;
  case 18: TRY(system_separating_form, ANY(system), &(int64_t){0}); break;
  case 19:
    if (TRY(system_count, ANY(system), &counts[0], &counts[1], &counts[2]))
      CHECK(counts[2] <= counts[1] && (!counts[0] || counts[1] <= counts[0]));
    break;
  case 20:
  case 21:
  case 22: NEW(system, system_new, SOME(poly), count()); break;
  default: solve_and_check(ANY(system));
  }
}

static void point_call(void) {
  double bounds[2];
  char *text;
  switch (byte() % 24) {
  case 0:
    NEW(solutions, solutions_satisfying, ANY(solutions), SOME(poly), fill_choices((int32_t[3 *MOST]){0}, 3), count());
    break;
  case 1: NEW(point, point_from_coordinates, SOME(algebraic), count()); break;
  case 2: NEW_PAIR(number, point_enclosure, ANY(point), small(), integer()); break;
  case 3: NEW_PAIR(number, point_isolating_interval, ANY(point), small()); break;
  case 4: NEW(algebraic, point_coordinate, ANY(point), small()); break;
  case 5: NEW(algebraic, algebraic_from_number, ANY(number)); break;
  case 6: NEW(roots, poly_roots, ANY(poly)); break;
  case 7: NEW_WITH(algebraic, uint32_t, roots_get, ANY(roots), small()); break;
  case 8: NEW(poly, algebraic_defining_poly, ANY(algebraic), "x"); break;
  case 9: NEW_PAIR(number, algebraic_approximate_absolute, ANY(algebraic), integer()); break;
  case 10: NEW_PAIR(number, algebraic_approximate_relative, ANY(algebraic), integer()); break;
  case 11: NEW(number, algebraic_number_between, ANY(algebraic), ANY(algebraic)); break;
  case 12: TRY(sign_at, ANY(poly), ANY(point), &(int){0}); break;
  case 13: TRY(sign_at_algebraic, ANY(poly), ANY(algebraic), &(int){0}); break;
  case 14: TRY(point_compare_number, ANY(point), small(), ANY(number), &(int){0}); break;
  case 15: TRY(point_compare_coordinate, ANY(point), ANY(point), small(), &(int){0}); break;
  case 16: TRY(system_fibre_multiplicity, ANY(system), ANY(point), &(uint32_t){0}); break;
  case 17: OPPOSITE_ORDERS(point); break;
  case 18: OPPOSITE_ORDERS(algebraic); break;
  case 19:
    if (TRY(point_bounds, ANY(point), small(), &bounds[0], &bounds[1])) CHECK(bounds[0] <= bounds[1]);
    break;
  case 20: signs_at_a_pair_agree(ANY(poly), ANY(algebraic), ANY(algebraic)); break;
  case 21:
    if (TRY(point_to_decimal, ANY(point), small(), (size_t)integer(), &text)) CHECK(*keep_string(text));
    break;
  default: NEW(point, solutions_point, ANY(solutions), small());
  }
}

static void context_call(void) {
  birur_canceller *canceller;
  switch (byte() % 4) {
  case 0: TRY(context_set_method, choice()); break;
  case 1: TRY(context_set_kernel, choice()); break;
  case 2: TRY(context_set_threads, 1 + byte() % 2); break;
  default: OK(birur_context_canceller(context, &canceller)); birur_canceller_cancel(keep_canceller(canceller));
  }
}

size_t run_call_sequence(const uint8_t *bytes, size_t size) {
  static void (*const groups[])(void) = {polynomial_call, system_call, point_call};
  input = bytes, input_end = bytes + size, successes = 0;
  begin();
  OK(birur_context_set_limit(context, BIRUR_LIMIT_DEGREE, 12));
  OK(birur_context_set_limit(context, BIRUR_LIMIT_COEFFICIENT_BITS, 4096));
  OK(birur_context_set_limit(context, BIRUR_LIMIT_MEMORY_BYTES, 1 << 24));
  for (size_t i = 0; i < SLOTS; i++) NEW(poly, poly_from_int64, "x,y", INTEGERS(4), EXPONENTS(8), 4);
  NEW(system, system_new, (const birur_poly *const *)poly_slots, 2);
  OK(birur_context_set_time_limit(context, 0.05));

  while (input < input_end) {
    const unsigned pick = byte();
    (pick < 246 ? groups[pick % 3] : context_call)();
    release_kept();
  }

#define EMPTY_SLOTS(kind) \
  for (size_t i = 0; i < SLOTS; i++) birur_##kind##_free(kind##_slots[i]), kind##_slots[i] = NULL;
  EACH_HANDLE(EMPTY_SLOTS)
  end();
  return successes;
}
