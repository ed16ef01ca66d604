/* A million solves on one context leave the heap as large as the first few thousand did. */
#include "support.h"

#include <malloc.h>

static size_t heap_bytes(void) {
  const struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

/* A different circle each time against one line, with a tangency and a failure now and then. */
static void solve_many(int64_t from, int64_t to, const birur_poly *line) {
  static const double lower[] = {0, 0}, upper[] = {1, 1};
  static const uint32_t exponents[] = {2, 0, 0, 2, 0, 0};
  for (int64_t i = from; i < to; i++) {
    const int64_t coefficients[] = {i + 2, i + 2, -i - 1};
    const birur_poly *pair[] = {MAKE(poly, birur_poly_from_int64, "x,y", coefficients, exponents, 3), line};
    const birur_solutions *solutions =
        MAKE(solutions, birur_system_solve_in_box, MAKE(system, birur_system_new, pair, 2), lower, upper);
    CHECK(birur_solutions_len(solutions) == 1);
    if (i % 500 == 0) {
      CHECK(SIGN(birur_sign_at, pair[0], point_at(solutions, 0)) == 0);
      SOLUTIONS_ARE(solve("y = x^2, y = 2x - 1"), {1, 1, 2});
      FAILS(BIRUR_PARSE_ERROR, "", birur_poly_parse(context, "x +", "x,y", &(birur_poly *){NULL}));
    }
    release_kept();
  }
}

int main(void) {
  begin();
  birur_poly *line = VALUE(birur_poly *, birur_poly_parse, "3x - 2y", "x,y");
  solve_many(0, 5000, line);
  const size_t warm = heap_bytes();
  solve_many(5000, 1000000, line);
  /* The slack is for the allocator's caches; one lost byte for each solve would be many times more. */
  CHECK(heap_bytes() <= warm + 64 * 1024);
  birur_poly_free(line);
  return end();
}
