/* Cancellation, the time limit and the progress callback stop every method, and the same call then succeeds.
 * Nothing here depends on speed: a job grows until it is long enough to be stopped. */
#include "support.h"

#include <pthread.h>
#include <unistd.h>

typedef birur_status attempt(const birur_system *, birur_solutions **);

static birur_canceller *canceller;

static void *cancel_soon(void *unused) {
  usleep(2000);
  birur_canceller_cancel(canceller);
  return unused;
}

static birur_status with_another_thread(const birur_system *system, birur_solutions **solutions) {
  pthread_t thread;
  CHECK(!pthread_create(&thread, NULL, cancel_soon, NULL));
  const birur_status status = birur_system_solve(context, system, solutions);
  CHECK(!pthread_join(thread, NULL));
  if (status == BIRUR_OK) birur_canceller_reset(canceller);
  return status;
}

static birur_status with_a_time_limit(const birur_system *system, birur_solutions **solutions) {
  OK(birur_context_set_time_limit(context, 0.002));
  const birur_status status = birur_system_solve(context, system, solutions);
  OK(birur_context_set_time_limit(context, 0));
  return status;
}

static int refuse_to_go_on(void *caller, const char *stage, uint64_t done, uint64_t total) {
  CHECK(pthread_equal(*(pthread_t *)caller, pthread_self()) && *stage && (!total || done <= total));
  REFUSED("middle of a call", birur_context_set_threads(context, 1));
  birur_context *another = birur_context_new();
  birur_poly *x;
  CHECK(birur_poly_parse(another, "x", "x", &x) == BIRUR_OK);
  birur_poly_free(x);
  birur_context_free(another);
  return 1;
}

static birur_status with_a_callback(const birur_system *system, birur_solutions **solutions) {
  pthread_t caller = pthread_self();
  OK(birur_context_set_progress(context, refuse_to_go_on, &caller));
  const birur_status status = birur_system_solve(context, system, solutions);
  OK(birur_context_set_progress(context, NULL, NULL));
  return status;
}

static void stop_then_repeat(attempt *try_to_solve, const char *words) {
  birur_status status = BIRUR_OK;
  for (int n = 3; status == BIRUR_OK; n += 1 + n / 8) {
    const birur_system *system = lattice(n);
    birur_solutions *solutions;
    status = try_to_solve(system, &solutions);
    if (status != BIRUR_OK) {
      FAILS(BIRUR_CANCELLED, words, status);
      CHECK(!solutions);
      OK(birur_system_solve(context, system, &solutions));
    }
    check_lattice(keep_solutions(solutions), n);
  }
}

static void a_request_waits_for_one_call(void) {
  const birur_system *system = lattice(2);
  birur_canceller_cancel(canceller);
  FAILS(BIRUR_CANCELLED, "cancelled", birur_system_rur(context, system, &(birur_rur *){NULL}));
  check_lattice(MAKE(solutions, birur_rur_solve, MAKE(rur, birur_system_rur, system)), 2);

  birur_canceller_cancel(canceller);
  FAILS(BIRUR_CANCELLED, "cancelled", birur_system_solve_batch(context, &system, 1, NULL, &(birur_batch *){NULL}));

  birur_canceller_cancel(canceller);
  birur_canceller_reset(canceller);
  OK(birur_context_set_time_limit(context, INFINITY));
  check_lattice(MAKE(solutions, birur_system_solve, system), 2);
}

int main(void) {
  begin();
  OK(birur_context_canceller(context, &canceller));
  keep_canceller(canceller);
  a_request_waits_for_one_call();
  for (size_t m = 0; m < LENGTH(solving_methods); m++) {
    OK(birur_context_set_method(context, solving_methods[m]));
    for (uint32_t threads = 1; threads <= 2; threads++) {
      OK(birur_context_set_threads(context, threads));
      stop_then_repeat(with_another_thread, "cancelled");
      stop_then_repeat(with_a_time_limit, "time limit");
      stop_then_repeat(with_a_callback, "cancelled");
    }
  }
  return end();
}
