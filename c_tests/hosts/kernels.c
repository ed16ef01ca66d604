/* Every kernel that this processor has gives the answers of the portable one. Cross builds test theirs with this. */
#include "support.h"

/* A curve with seeded coefficients of this many digits, of every term up to the degree. */
static const birur_poly *dense_curve(int degree, int digits, uint64_t *state) {
  char text[4096], *end = text;
  for (int i = 0; i <= degree; i++)
    for (int j = 0; i + j <= degree; j++) {
      *end++ = next_random(state) % 2 ? '+' : '-';
      for (int k = 0; k < digits; k++) *end++ = (char)('1' + next_random(state) % 9);
      end += snprintf(end, 20, "*x^%d*y^%d", i, j);
    }
  return poly(text);
}

/* Resultants use every modular loop, and the degrees leave each possible tail after the last whole vector. */
static void same_resultants_and_solutions(birur_kernel kernel) {
  uint64_t state = 1;
  for (int degree = 2; degree <= (int)scaled(7, 4); degree++) {
    const birur_poly *curves[] = {dense_curve(degree, 30, &state), dense_curve(degree + degree % 2, 3, &state)};
    const birur_solutions *solutions[2];
    const char *resultants[2];
    for (int i = 0; i < 2; i++) {
      OK(birur_context_set_kernel(context, i ? kernel : BIRUR_KERNEL_PORTABLE));
      OK(birur_context_set_method(context, i && degree % 2 ? BIRUR_METHOD_AUTO : BIRUR_METHOD_RUR));
      resultants[i] = TEXT(birur_poly_to_string, MAKE(poly, birur_poly_resultant, curves[0], curves[1], 1));
      solutions[i] = MAKE(solutions, birur_system_solve, MAKE(system, birur_system_new, curves, 2));
    }
    SAME_TEXT(resultants[1], resultants[0]);
    CHECK(birur_solutions_len(solutions[1]) == birur_solutions_len(solutions[0]));
    for (size_t k = 0; k < birur_solutions_len(solutions[0]); k++)
      SAME_TEXT(TEXT(birur_point_to_decimal, point_at(solutions[1], k), 1, 40),
                TEXT(birur_point_to_decimal, point_at(solutions[0], k), 1, 40));
  }
}

int main(void) {
  begin();
  for (birur_kernel kernel = BIRUR_KERNEL_AVX2; kernel <= BIRUR_KERNEL_NEON; kernel++)
    if (birur_kernel_is_available(kernel)) same_resultants_and_solutions(kernel);
  return end();
}
