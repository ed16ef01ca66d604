/* Making polynomials, computing with them, and reading them back. */
#include "support.h"

#define EQUALS(handle, text) CHECK(VALUE(bool, birur_poly_equal, handle, poly(text)))

static void every_constructor(void) {
  const uint32_t exponents[] = {0, 0, 2, 1, 2, 1};
  POLY_IS(MAKE(poly, birur_poly_from_int64, "x,y", (int64_t[]){-1, 1, 2}, exponents, 3), "3*x^2*y-1");
  POLY_IS(MAKE(poly, birur_poly_from_int64, "x,y", NULL, NULL, 0), "0");
  EQUALS(MAKE(poly, birur_poly_from_doubles, "x,y", (double[]){0.1, 1e20, 1}, exponents, 3),
         "3602879701896397/2^55 + (10^20 + 1)*x^2*y");
  const birur_number *numbers[] = {number("1/3"), number("1e30"), number("-1"), number("0")};
  EQUALS(MAKE(poly, birur_poly_from_numbers, "x,y", numbers, exponents, 3), "1/3 + (10^30 - 1)*x^2*y");
  EQUALS(MAKE(poly, birur_poly_from_constant, "x,y", numbers[0]), "1/3");
  EQUALS(MAKE(poly, birur_poly_from_variable, "x,y", 1), "y");
  EQUALS(MAKE(poly, birur_poly_from_bernstein_doubles, "x,y", (uint32_t[]){1, 2}, (double[]){0, 0.5, 0, 0, 0, 7}, 6),
         "(1-x)*y*(1-y) + 7*x*y^2");
  EQUALS(MAKE(poly, birur_poly_from_bernstein_numbers, "x,y", (uint32_t[]){1, 1}, numbers, 4),
         "(1-x)*(1-y)/3 + 10^30*(1-x)*y - x*(1-y)");
}

static void reading_back(void) {
  const birur_poly *f = poly_in("u, v, w", "w/2 - 5*u*v^3");
  SAME_TEXT(TEXT(birur_poly_variables, f), "u,v,w");
  CHECK(birur_poly_variable_count(f) == 3 && birur_poly_term_count(f) == 2 && birur_poly_total_degree(f) == 4);
  CHECK(VALUE(size_t, birur_poly_degree, f, 1) == 3);
  for (size_t i = 0; i < 2; i++) {
    static const uint32_t expected[2][4] = {{1, 3, 0, 99}, {0, 0, 1, 99}};
    uint32_t exponents[4] = {99, 99, 99, 99};
    birur_number *coefficient;
    OK(birur_poly_term(context, f, i, &coefficient, exponents));
    NUMBER_IS(keep_number(coefficient), i ? "1/2" : "-5");
    CHECK(memcmp(exponents, expected[i], sizeof exponents) == 0);
  }
  CHECK(VALUE(bool, birur_poly_equal, f, poly_in("u,v,w", TEXT(birur_poly_to_string, f))));
  CHECK(!VALUE(bool, birur_poly_equal, poly("x"), poly_in("x", "x")));
}

static void arithmetic(void) {
  const birur_poly *a = poly("x + y"), *b = poly("x - 1/2");
  EQUALS(MAKE(poly, birur_poly_add, a, b), "2x + y - 0.5");
  EQUALS(MAKE(poly, birur_poly_sub, a, b), "y + 0.5");
  EQUALS(MAKE(poly, birur_poly_mul, a, b), "x^2 + x*y - x/2 - y/2");
  EQUALS(MAKE(poly, birur_poly_scale, b, number("-2")), "1 - 2x");
  POLY_IS(MAKE(poly, birur_poly_pow, a, 2), "x^2+2*x*y+y^2");
  EQUALS(MAKE(poly, birur_poly_derivative, poly("x^3*y^2"), 1), "2*x^3*y");
  const birur_number *weights[] = {number("2"), number("-2")};
  EQUALS(MAKE(poly, birur_poly_combination, weights, (const birur_poly *[]){a, b}, 2), "2y + 1");
  EQUALS(MAKE(poly, birur_poly_resultant, poly("x^2 + y^2 - 1"), poly("y - 2x"), 1), "5x^2 - 1");
}

static void common_and_repeated_factors(void) {
  const birur_poly *f = poly("-6*(x - y)^3*(x + 1)"), *g = poly("(x - y)*(y + 2)");
  POLY_IS(MAKE(poly, birur_poly_gcd, f, g), "x-y");
  CHECK(!VALUE(bool, birur_poly_is_coprime, f, g) && VALUE(bool, birur_poly_is_coprime, f, poly("y")));
  CHECK(!VALUE(bool, birur_poly_is_square_free, f) && VALUE(bool, birur_poly_is_square_free, g));
  EQUALS(MAKE(poly, birur_poly_square_free_part, f), "(x - y)*(x + 1)");
  EQUALS(MAKE(poly, birur_poly_divide_exactly, g, poly("2y + 4")), "(x - y)/2");

  const birur_factors *factors = MAKE(factors, birur_poly_square_free_factors, f);
  CHECK(birur_factors_len(factors) == 2);
  for (size_t i = 0; i < 2; i++) {
    birur_poly *factor;
    uint32_t exponent;
    OK(birur_factors_get(context, factors, i, &factor, &exponent));
    POLY_IS(keep_poly(factor), i ? "x-y" : "x+1");
    CHECK(exponent == (i ? 3 : 1));
  }
}

int main(void) {
  begin();
  every_constructor();
  reading_back();
  arithmetic();
  common_and_repeated_factors();
  return end();
}
