/* Exact arithmetic on numbers, and the nearest doubles of numbers, algebraic reals and points. */
#include "support.h"

static void arithmetic(void) {
  const birur_number *a = number("-3/4"), *b = number("1/6");
  birur_number *result;
  NUMBER_IS(MAKE(number, birur_number_add, a, b), "-7/12");
  NUMBER_IS(MAKE(number, birur_number_sub, a, b), "-11/12");
  NUMBER_IS(MAKE(number, birur_number_mul, a, b), "-1/8");
  NUMBER_IS(MAKE(number, birur_number_div, a, b), "-9/2");
  REFUSED("zero", birur_number_div(context, a, number("0"), &result));
  REFUSED("NULL", birur_number_add(context, a, NULL, &result));

  const birur_number *large = number("1e1000000");
  FAILS(BIRUR_LIMIT_EXCEEDED, "coefficient-bits", birur_number_mul(context, large, large, &result));
  CHECK(!result);
}

static void rounding(void) {
  CHECK(VALUE(double, birur_number_to_double, number("0.1")) == 0.1);
  CHECK(VALUE(double, birur_number_to_double, number("9007199254740993")) == 0x1p53);
  CHECK(VALUE(double, birur_bounds_middle, 0x1p1023, 0x1.8p1023) == 0x1.4p1023);

  /* A tie, a value just beyond it, zero, and a subnormal. */
  const birur_point *tie = point_at(solve("x = 1 + 2^-53, y^3 + y*x = 0"), 0);
  CHECK(VALUE(double, birur_point_to_double, tie, 0) == 1 && VALUE(double, birur_point_to_double, tie, 1) == 0);
  const birur_point *beyond = point_at(solve("x^2 = (1 + 2^-53)^2 + 2^-900, y = -x/2^1074"), 1);
  CHECK(VALUE(double, birur_point_to_double, beyond, 0) == 0x1.0000000000001p0);
  CHECK(VALUE(double, birur_point_to_double, beyond, 1) == -0x1p-1074);
  const birur_algebraic *x = MAKE(algebraic, birur_point_coordinate, beyond, 0);
  CHECK(VALUE(double, birur_algebraic_to_double, x) == 0x1.0000000000001p0);
  REFUSED("out of range", birur_point_to_double(context, tie, 2, &(double){0}));
}

int main(void) {
  begin();
  arithmetic();
  rounding();
  return end();
}
