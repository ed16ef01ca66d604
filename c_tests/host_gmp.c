/* The host's GMP and its allocator live beside birur's, and birur/gmp.h carries numbers between them. */
#include "support.h"

#include <birur/gmp.h>

/* Blocks are offset, so that freeing one with the other side's allocator would crash. */
enum { OFFSET = 16 };
static size_t allocator_calls;

static void *host_reallocate(void *block, size_t old_size, size_t size) {
  (void)old_size;
  allocator_calls++;
  char *moved = realloc(block ? (char *)block - OFFSET : NULL, size + OFFSET);
  CHECK(moved);
  return moved + OFFSET;
}

static void *host_allocate(size_t size) { return host_reallocate(NULL, 0, size); }

static void host_free(void *block, size_t size) {
  (void)size;
  allocator_calls++;
  free((char *)block - OFFSET);
}

static void round_trips(mpq_t value, mpq_t back) {
  const char *const texts[] = {"0", "-1", "18446744073709551616",
                               "-340282366920938463463374607431768211457/18446744073709551616"};
  for (size_t i = 0; i < LENGTH(texts); i++) {
    CHECK(mpq_set_str(value, texts[i], 10) == 0);
    const birur_number *crossed = MAKE(number, birur_number_from_mpq, value);
    NUMBER_IS(crossed, texts[i]);
    CHECK(birur_number_to_mpq(crossed, back) && mpq_equal(value, back));
    CHECK(birur_number_to_mpz(crossed, mpq_numref(back)) == !strchr(texts[i], '/'));
    CHECK(birur_number_to_mpz(MAKE(number, birur_number_from_mpz, mpq_numref(value)), mpq_denref(back)));
    CHECK(mpz_cmp(mpq_denref(back), mpq_numref(value)) == 0);
  }
  CHECK(mpq_set_str(value, "6/-4", 10) == 0);
  NUMBER_IS(MAKE(number, birur_number_from_mpq, value), "-3/2");
  CHECK(mpq_set_str(value, "6/0", 10) == 0);
  REFUSED("zero", birur_number_from_mpq(context, value, &(birur_number *){NULL}));
  REFUSED("NULL", birur_number_from_mpq(context, NULL, &(birur_number *){NULL}));
  CHECK(!birur_number_to_mpq(NULL, back) && !birur_number_to_mpz(NULL, mpq_numref(back)));
}

int main(void) {
  mp_set_memory_functions(host_allocate, host_reallocate, host_free);
  begin();
  birur_number *ends[2];
  OK(birur_point_enclosure(context, point_at(solve("x^2 = 2, y = x^3"), 1), 0, 5000, &ends[0], &ends[1]));
  CHECK(allocator_calls == 0);

  mpq_t value, back;
  mpq_inits(value, back, NULL);
  for (size_t i = 0; i < 2; i++) {
    CHECK(birur_number_to_mpq(keep_number(ends[i]), value));
    mpq_mul(value, value, value);
    CHECK((mpq_cmp_ui(value, 2, 1) > 0) == (i == 1));
  }
  CHECK(allocator_calls > 0);
  round_trips(value, back);
  mpq_clears(value, back, NULL);
  return end();
}
