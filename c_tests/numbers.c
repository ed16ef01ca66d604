/* Exact numbers go in and come out without loss. */
#include "support.h"

static void words_cross_both_ways(void) {
  const uint64_t above[] = {0, 6, 0}, below[] = {9};
  const birur_number *value = MAKE(number, birur_number_from_words, -1, above, 3, below, 1);
  NUMBER_IS(value, "-36893488147419103232/3");
  CHECK(birur_number_sign(value) == -1);

  size_t count;
  const uint64_t *words = birur_number_numerator_words(value, &count);
  CHECK(count == 2 && words[0] == 0 && words[1] == 2);
  words = birur_number_denominator_words(value, &count);
  CHECK(count == 1 && words[0] == 3);

  NUMBER_IS(MAKE(number, birur_number_from_words, 1, below, 1, NULL, 0), "9");
  const birur_number *zero = MAKE(number, birur_number_from_words, -1, NULL, 0, NULL, 0);
  birur_number_numerator_words(zero, &count);
  CHECK(count == 0 && birur_number_sign(zero) == 0);
}

int main(void) {
  begin();
  NUMBER_IS(number("-6/8"), "-3/4");
  NUMBER_IS(number("0.1"), "1/10");
  NUMBER_IS(number("123456789012345678901234567890e3"), "123456789012345678901234567890000");
  NUMBER_IS(MAKE(number, birur_number_from_int64, INT64_MIN, -1), "9223372036854775808");
  NUMBER_IS(MAKE(number, birur_number_from_double, 0.1), "3602879701896397/36028797018963968");
  NUMBER_IS(MAKE(number, birur_number_from_double, -0.0), "0");
  words_cross_both_ways();

  CHECK(SIGN(birur_number_compare, number("0.1"), MAKE(number, birur_number_from_double, 0.1)) == -1);
  CHECK(SIGN(birur_number_compare, number("2/4"), number("0.5")) == 0);

  double lower, upper;
  OK(birur_number_bounds(context, number("1/10"), &lower, &upper));
  CHECK(lower < 0.1 && 0.1 <= upper && upper - lower <= 0x1p-50);
  OK(birur_number_bounds(context, number("1e400"), &lower, &upper));
  CHECK(isfinite(lower) && lower > 1e308 && upper == INFINITY);
  return end();
}
