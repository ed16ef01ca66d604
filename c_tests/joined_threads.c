/* A call joins every thread that it starts, so none is left for birur_context_free. Small calls start none. */
#include "support.h"

#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>

static atomic_int started, joined;
static bool out_of_threads;

/* The library's calls to these two arrive here first. */
int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument) {
  __typeof__(pthread_create) *real = dlsym(RTLD_NEXT, "pthread_create");
  if (out_of_threads) return EAGAIN;
  started++;
  return real(thread, attributes, run, argument);
}

int pthread_join(pthread_t thread, void **result) {
  __typeof__(pthread_join) *real = dlsym(RTLD_NEXT, "pthread_join");
  joined++;
  return real(thread, result);
}

enum { SYSTEMS = 400 };

static void solve_all(const birur_system *const *systems) {
  const birur_batch *batch = MAKE(batch, birur_system_solve_batch, systems, SYSTEMS, NULL);
  for (size_t i = 0; i < SYSTEMS; i++)
    CHECK(birur_solutions_len(MAKE(solutions, birur_batch_solutions, batch, i)) == 4);
}

int main(void) {
  begin();
  const birur_system *systems[SYSTEMS];
  for (size_t i = 0; i < SYSTEMS; i++) systems[i] = system_of("x^2 + y^2 = 3, x*y = 0.1");
  solve_all(systems);
  OK(birur_context_set_threads(context, 4));
  CHECK(birur_solutions_len(MAKE(solutions, birur_system_solve, systems[0])) == 4);
  CHECK(started == 0);

  solve_all(systems);
  CHECK(started > 0 && joined == started);

  out_of_threads = true;
  solve_all(systems);
  out_of_threads = false;

  const birur_system *long_job = system_of("(2x + 3y + 1)^120 = x^7 - y, (5x - 7y + 2)^120 = y^9 + x");
  OK(birur_context_set_time_limit(context, 0.1));
  FAILS(BIRUR_CANCELLED, "time limit", birur_system_rur(context, long_job, &(birur_rur *){NULL}));
  CHECK(joined == started);
  return end();
}
