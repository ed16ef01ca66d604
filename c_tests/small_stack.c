/* Every method, and the deepest input that the limits allow, works on a thread with a 512 KiB stack. */
#include "support.h"
#include "survey.h"

#include <pthread.h>

static void deepest_nesting(void) {
  const size_t depth = VALUE(uint64_t, birur_context_limit, BIRUR_LIMIT_NESTING);
  char *text = calloc(4 * depth + 2, 1);
  CHECK(text);
  for (size_t i = 0; i < depth; i++) memcpy(text + 3 * i, "1+(", 3);
  text[3 * depth] = 'x';
  memset(text + 3 * depth + 1, ')', depth);
  char expected[30];
  snprintf(expected, sizeof expected, "x+%zu", depth);
  POLY_IS(poly(text), expected);
  free(text);
}

static void *work(void *unused) {
  begin();
  free(survey());
  deepest_nesting();
  for (size_t m = LENGTH(solving_methods); m--;) {
    OK(birur_context_set_method(context, solving_methods[m]));
    check_lattice(MAKE(solutions, birur_system_solve, lattice(6)), 6);
    /* Two roots about 2^-3300 apart: subdivision by recursion would go that deep. */
    CHECK(birur_solutions_len(solve("x^20 = 2(2^300*x - 1)^2, y = x")) == 4);
  }
  end();
  return unused;
}

int main(void) {
  pthread_attr_t attributes;
  pthread_t thread;
  CHECK(!pthread_attr_init(&attributes) && !pthread_attr_setstacksize(&attributes, 512 * 1024));
  CHECK(!pthread_create(&thread, &attributes, work, NULL) && !pthread_join(thread, NULL));
  return pthread_attr_destroy(&attributes);
}
