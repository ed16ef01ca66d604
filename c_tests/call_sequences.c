/* Seeded random sequences of calls, through the interpreters that the fuzzers drive. */
#include "sequence.h"
#include "support.h"

static void run_seeded(size_t (*run)(const uint8_t *, size_t), size_t sequences) {
  size_t successes = 0;
  for (uint64_t i = 0; i < sequences; i++) {
    uint8_t bytes[600];
    uint64_t seed = i;
    for (size_t k = 0; k < sizeof bytes; k++) bytes[k] = (uint8_t)next_random(&seed);
    successes += run(bytes, sizeof bytes);
  }
  CHECK(successes > 20 * sequences);
}

int main(void) {
  run_seeded(run_call_sequence, scaled(300, 8));
  run_seeded(run_geometry_sequence, scaled(60, 4));
  return EXIT_SUCCESS;
}
