/* Threads refine, compare and solve the same handles at once while they cancel each other. */
#include "support.h"

#include <pthread.h>

enum { THREADS = 4, POINTS = 6 };

/* Both have the real solutions x^2 = 2, y^3 = 3y: simple in the first, double in the second. */
static const char *const texts[] = {"x^2 = 2, y^3 - 3y", "(x^2 - 2)^2, (y^3 - 3y)*(y^2 + x^2) + x^2 - 2"};
static const birur_system *systems[2];
static const birur_point *points[2][POINTS];
static const birur_poly *vanishing, *y_itself;
static birur_canceller *cancellers[THREADS];
static pthread_barrier_t barrier;

/* Any call may be cancelled; it is then made again. */
#define INSIST(call) \
  do { \
    birur_status status; \
    while ((status = (call)) == BIRUR_CANCELLED) {} \
    OK(status); \
  } while (0)

static int order_of(size_t a, size_t b) { return (a > b) - (a < b); }

static void one_step(uint64_t *seed) {
  const size_t side = next_random(seed) % 2, i = next_random(seed) % POINTS, j = next_random(seed) % POINTS;
  const birur_point *point = points[side][i], *other = points[!side][j];
  birur_number *ends[2];
  birur_solutions *solutions;
  int sign;
  switch (next_random(seed) % 7) {
  case 0:
    INSIST(birur_point_enclosure(context, point, 0, (int64_t)(j + 1) * 400, &ends[0], &ends[1]));
    for (size_t k = 0; k < 2; k++) {
      keep_number(ends[k]);
      INSIST(birur_point_compare_number(context, points[!side][i], 0, ends[k], &sign));
      CHECK(sign == (k ? -1 : 1));
    }
    break;
  case 1:
    INSIST(birur_point_compare(context, point, other, &sign));
    CHECK(sign == order_of(i, j));
    break;
  case 2:
    INSIST(birur_point_compare_coordinate(context, point, other, 1, &sign));
    CHECK(sign == order_of(i % 3, j % 3));
    break;
  case 3:
    INSIST(birur_sign_at(context, j % 2 ? vanishing : y_itself, point, &sign));
    CHECK(sign == (j % 2 ? 0 : order_of(i % 3, 1)));
    break;
  case 4:
    INSIST(birur_system_solve(context, systems[side], &solutions));
    CHECK(birur_solutions_len(keep_solutions(solutions)) == POINTS);
    break;
  default: birur_canceller_cancel(cancellers[j % THREADS]);
  }
}

/* New handles for each round, so that the threads race to compute what a point computes on demand. */
static void share_new_handles(void) {
  birur_context *mine = context;
  begin();
  vanishing = poly("y^3 - 3y + x^4 - 4");
  y_itself = poly("y");
  for (size_t side = 0; side < 2; side++) {
    systems[side] = system_of(texts[side]);
    const birur_solutions *solutions = MAKE(solutions, birur_system_solve, systems[side]);
    for (size_t i = 0; i < POINTS; i++) points[side][i] = point_at(solutions, i);
  }
  birur_context_free(context);
  context = mine;
}

static void *work(void *argument) {
  const size_t me = (size_t)argument;
  uint64_t seed = me;
  begin();
  OK(birur_context_canceller(context, &cancellers[me]));
  for (size_t round = 0; round < scaled(100, 4); round++) {
    if (round % THREADS == me) share_new_handles();
    pthread_barrier_wait(&barrier);
    for (int step = 0; step < 25; step++) one_step(&seed);
    pthread_barrier_wait(&barrier);
    release_kept();
  }
  birur_canceller_free(cancellers[me]);
  end();
  return NULL;
}

int main(void) {
  pthread_t threads[THREADS];
  CHECK(!pthread_barrier_init(&barrier, NULL, THREADS));
  for (size_t i = 0; i < THREADS; i++) CHECK(!pthread_create(&threads[i], NULL, work, (void *)i));
  for (size_t i = 0; i < THREADS; i++) CHECK(!pthread_join(threads[i], NULL));
  return pthread_barrier_destroy(&barrier);
}
