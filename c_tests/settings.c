/* Versions, names, and a context's settings. */
#include "support.h"

int main(void) {
  begin();
  char version[40];
  snprintf(version, sizeof version, "%d.%d.%d", BIRUR_VERSION_MAJOR, BIRUR_VERSION_MINOR, BIRUR_VERSION_PATCH);
  SAME_TEXT(birur_version(), version);
  SAME_TEXT(BIRUR_VERSION_STRING, version);

#define NAMED(status) SAME_TEXT(birur_status_name(status), #status)
  NAMED(BIRUR_OK), NAMED(BIRUR_INVALID_ARGUMENT), NAMED(BIRUR_PARSE_ERROR), NAMED(BIRUR_INFINITE_SOLUTIONS);
  NAMED(BIRUR_NOT_SEPARATING), NAMED(BIRUR_LIMIT_EXCEEDED), NAMED(BIRUR_CANCELLED), NAMED(BIRUR_INTERNAL);
  SAME_TEXT(birur_method_name(BIRUR_METHOD_LUCKY_PRIME), "lucky-prime");
  SAME_TEXT(birur_kernel_name(BIRUR_KERNEL_AVX2), "avx2");
  SAME_TEXT(birur_limit_name(BIRUR_LIMIT_MEMORY_BYTES), "memory-bytes");
  SAME_TEXT(birur_relation_name(BIRUR_RELATION_LESS_OR_EQUAL), "<=");
  SAME_TEXT(birur_rur_part_name(BIRUR_RUR_FX), "fx");
  SAME_TEXT(birur_context_error(context), "");

  uint32_t threads;
  OK(birur_context_threads(context, &threads));
  CHECK(threads == 1);
  for (uint32_t count = 0; count < 4; count++) {
    OK(birur_context_set_threads(context, count));
    OK(birur_context_threads(context, &threads));
    CHECK(count ? threads == count : threads >= 1);
  }

  for (birur_method method = BIRUR_METHOD_LUCKY_PRIME, got; method >= BIRUR_METHOD_AUTO; method--) {
    OK(birur_context_set_method(context, method));
    OK(birur_context_method(context, &got));
    CHECK(got == method);
  }

  CHECK(birur_kernel_is_available(BIRUR_KERNEL_PORTABLE));
#ifdef __aarch64__
  CHECK(birur_kernel_is_available(BIRUR_KERNEL_NEON));
#endif
  for (birur_kernel kernel = BIRUR_KERNEL_PORTABLE, got; kernel <= BIRUR_KERNEL_NEON; kernel++) {
    if (!birur_kernel_is_available(kernel)) {
      REFUSED(birur_kernel_name(kernel), birur_context_set_kernel(context, kernel));
      continue;
    }
    OK(birur_context_set_kernel(context, kernel));
    OK(birur_context_kernel(context, &got));
    CHECK(got == kernel);
    check_lattice(MAKE(solutions, birur_system_solve, lattice(3)), 3);
  }

  for (birur_limit limit = BIRUR_LIMIT_INPUT_BYTES; limit <= BIRUR_LIMIT_MEMORY_BYTES; limit++) {
    const uint64_t initial = VALUE(uint64_t, birur_context_limit, limit);
    OK(birur_context_set_limit(context, limit, 7));
    CHECK(VALUE(uint64_t, birur_context_limit, limit) == 7);
    OK(birur_context_set_limit(context, limit, UINT64_MAX));
    CHECK(VALUE(uint64_t, birur_context_limit, limit) > initial);
  }
  return end();
}
