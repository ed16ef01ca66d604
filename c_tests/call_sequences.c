/* Seeded random sequences of calls, through the interpreter that the fuzzer drives. */
#include "call_sequence.h"
#include "support.h"

int main(void) {
  size_t successes = 0;
  const size_t sequences = scaled(300, 8);
  for (uint64_t i = 0; i < sequences; i++) {
    uint8_t bytes[600];
    uint64_t seed = i;
    for (size_t k = 0; k < sizeof bytes; k++) bytes[k] = (uint8_t)next_random(&seed);
    successes += run_call_sequence(bytes, sizeof bytes);
  }
  CHECK(successes > 20 * sequences);
  return EXIT_SUCCESS;
}
