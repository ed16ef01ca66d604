#include "sequence.h"

#include "calls.h"
#include "shapes.h"

static void context_call(void) {
  birur_canceller *canceller;
  switch (byte() % 4) {
  case 0: TRY(context_set_method, choice()); break;
  case 1: TRY(context_set_kernel, choice()); break;
  case 2: TRY(context_set_threads, 1 + byte() % 2); break;
  default: OK(birur_context_canceller(context, &canceller)); birur_canceller_cancel(keep_canceller(canceller));
  }
}

static void begin_sequence(const uint8_t *bytes, size_t size) {
  start_input(bytes, size);
  successes = timeouts = 0;
  begin();
  OK(birur_context_set_limit(context, BIRUR_LIMIT_DEGREE, 12));
  OK(birur_context_set_limit(context, BIRUR_LIMIT_COEFFICIENT_BITS, 4096));
  OK(birur_context_set_limit(context, BIRUR_LIMIT_MEMORY_BYTES, 1 << 24));
}

static size_t finish_sequence(void (*const groups[])(void), size_t group_count) {
  /* Valgrind is so slow that most calls would reach the shorter limit. */
  OK(birur_context_set_time_limit(context, (double)scaled(50, 2000) / 1000));
  /* A fuzzer would spend its time waiting for the limit. */
  while (has_input() && !(IS_FUZZING && timeouts >= 2)) {
    const unsigned pick = byte();
    (pick < 246 ? groups[pick % group_count] : context_call)();
    release_kept();
  }
  empty_slots();
  forget_shapes();
  end();
  return successes;
}

size_t run_call_sequence(const uint8_t *bytes, size_t size) {
  static void (*const groups[])(void) = {polynomial_call, polynomial_call, system_call, system_call,   point_call,
                                         point_call,      plane_call,      plane_call,  topology_call, geometry_call};
  begin_sequence(bytes, size);
  for (size_t i = 0; i < SLOTS; i++) NEW(poly, poly_from_int64, "x,y", INTEGERS(4), EXPONENTS(8), 4);
  NEW(system, system_new, (const birur_poly *const *)poly_slots, 2);
  return finish_sequence(groups, LENGTH(groups));
}

size_t run_geometry_sequence(const uint8_t *bytes, size_t size) {
  static void (*const groups[])(void) = {geometry_call};
  begin_sequence(bytes, size);
  /* Elimination on doubles soon passes the limits that suit small polynomials. */
  OK(birur_context_set_limit(context, BIRUR_LIMIT_DEGREE, 1000));
  OK(birur_context_set_limit(context, BIRUR_LIMIT_COEFFICIENT_BITS, 1 << 18));
  new_curve();
  new_surface();
  return finish_sequence(groups, LENGTH(groups));
}
