/* Calls on numbers and polynomials. */
#include "calls.h"

static void text_round_trip(const birur_poly *original) {
  char *text;
  birur_poly *parsed;
  if (!TRY(poly_to_string, original, &text)) return;
  const birur_status status =
      birur_poly_parse(context, keep_string(text), TEXT(birur_poly_variables, original), &parsed);
  CHECK(status != BIRUR_PARSE_ERROR);
  if (succeeded(status)) CHECK(VALUE(bool, birur_poly_equal, original, keep_poly(parsed)));
}

static void arithmetic_undoes_itself(const birur_number *a, const birur_number *b) {
  if (!a || !b) return;
  const birur_number *sum = GRANTED(number, number_add, a, b), *product = GRANTED(number, number_mul, a, b);
  const birur_number *back = sum ? GRANTED(number, number_sub, sum, b) : NULL;
  if (back) EXPECT(int, 0, number_compare, back, a);
  if (birur_number_sign(b) == 0) {
    CHECK(!TRIED(number, number_div, a, b));
  } else if (product && (back = GRANTED(number, number_div, product, b))) {
    EXPECT(int, 0, number_compare, back, a);
  }
}

/* The processor's own sum, product and quotient are the nearest doubles to the exact ones. */
static void rounds_like_the_processor(double x, double y) {
  const birur_number *a = TRIED(number, number_from_double, x), *b = TRIED(number, number_from_double, y), *exact;
  if (!a || !b) return;
  if ((exact = GRANTED(number, number_add, a, b))) EXPECT(double, x + y, number_to_double, exact);
  if ((exact = GRANTED(number, number_mul, a, b))) EXPECT(double, x * y, number_to_double, exact);
  if (y != 0 && (exact = GRANTED(number, number_div, a, b))) EXPECT(double, x / y, number_to_double, exact);
}

static void middle_lies_between(double lower, double upper) {
  double middle;
  if (TRY(bounds_middle, lower, upper, &middle) && isfinite(lower) && isfinite(upper))
    CHECK(fmin(lower, upper) <= middle && middle <= fmax(lower, upper));
}

void polynomial_call(void) {
  switch (byte() % 31) {
  case 0: NEW(number, number_from_int64, integer(), integer()); break;
  case 1: NEW(number, number_from_double, real()); break;
  case 2:
    NEW(number, number_from_words, choice(), (uint64_t *)INTEGERS(3), count(), (uint64_t *)INTEGERS(2), count());
    break;
  case 3: NEW(poly, poly_from_int64, names(), INTEGERS(4), EXPONENTS(8), byte() % 5); break;
  case 4: NEW(poly, poly_from_doubles, names(), REALS(4), EXPONENTS(8), byte() % 5); break;
  case 5: NEW(poly, poly_from_numbers, names(), SOME(number), EXPONENTS(6), count()); break;
  case 6: NEW(poly, poly_from_bernstein_doubles, names(), EXPONENTS(2), REALS(6), byte() % 10); break;
  case 7: NEW(poly, poly_from_variable, names(), small()); break;
  case 8: NEW(poly, poly_add, ANY(poly), ANY(poly)); break;
  case 9: NEW(poly, poly_sub, ANY(poly), ANY(poly)); break;
  case 10: NEW(poly, poly_mul, ANY(poly), ANY(poly)); break;
  case 11: NEW(poly, poly_pow, ANY(poly), (uint32_t)integer()); break;
  case 12: NEW(poly, poly_combination, SOME(number), SOME(poly), count()); break;
  case 13: NEW(poly, poly_derivative, ANY(poly), small()); break;
  case 14: NEW(poly, poly_gcd, ANY(poly), ANY(poly)); break;
  case 15: NEW(poly, poly_divide_exactly, ANY(poly), ANY(poly)); break;
  case 16: NEW(poly, poly_square_free_part, ANY(poly)); break;
  case 17: NEW(poly, poly_resultant, ANY(poly), ANY(poly), small()); break;
  case 18: NEW(factors, poly_square_free_factors, ANY(poly)); break;
  case 19: NEW_WITH(poly, uint32_t, factors_get, ANY(factors), small()); break;
  case 20: NEW_WITH(number, uint32_t, poly_term, ANY(poly), small()); break;
  case 21: TRY(poly_is_coprime, ANY(poly), ANY(poly), &(bool){0}); break;
  case 22: TRY(poly_is_square_free, ANY(poly), &(bool){0}); break;
  case 23: NEW(number, number_add, ANY(number), ANY(number)); break;
  case 24: NEW(number, number_sub, ANY(number), ANY(number)); break;
  case 25: NEW(number, number_mul, ANY(number), ANY(number)); break;
  case 26: NEW(number, number_div, ANY(number), ANY(number)); break;
  case 27: arithmetic_undoes_itself(ANY(number), ANY(number)); break;
  case 28: rounds_like_the_processor(any_real(), any_real()); break;
  case 29: middle_lies_between(any_real(), any_real()); break;
  default: text_round_trip(ANY(poly));
  }
}
