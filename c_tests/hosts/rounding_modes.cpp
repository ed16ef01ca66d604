// The C++ headers do no floating-point arithmetic: their doubles are the nearest, in any state, and raise no flag.

#include <cfenv>
#include <cfloat>
#include <cmath>

#include "check.hpp"

using birur::Number;

static void doubles_are_the_nearest_in_every_mode() {
  const auto [x, y] = birur::variables("x", "y");
  const birur::Point point = birur::System{x * x - 2, 3 * y - 1}.solve()[1].point;
  const birur::Bounds neighbours{1, 1 + DBL_EPSILON};
  const double third = 1.0 / 3, root = std::sqrt(2.0);
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST}) {
    CHECK(std::fesetround(mode) == 0 && std::feclearexcept(FE_ALL_EXCEPT) == 0);
    CHECK(Number(1, 3).to_double() == third && Number(-1, 3).to_double() == -third);
    CHECK(point.to_double(0) == root && point.to_double(1) == third);
    CHECK(point.coordinate(0).to_double() == root && neighbours.middle() == 1);
    CHECK(Number::parse("1e400").to_double() > DBL_MAX && Number::parse("1e-400").to_double() == 0);
    CHECK(std::fetestexcept(FE_ALL_EXCEPT) == 0);
  }
}

static void numbers_have_exact_arithmetic() {
  const Number third(1, 3);
  CHECK(third + Number(1, 6) == Number(1, 2) && 1 - third == 2 * third && third / 0.5 == Number(2, 3));
  CHECK(Number(0.1) * 10 != 1 && Number(1, 10) * 10 == +Number(1));
  Number value = UINT64_MAX;
  (((value += 1) *= value) -= 1) /= -3;
  CHECK_SHOWN(value, "-113427455640312821154458202477256070485");
  CHECK_THROWS(InvalidArgument, "division by zero", third / 0);
  const auto [x] = birur::variables("x");
  CHECK_SHOWN(third * 2 * x + third / 2, "2/3*x+1/6");
}

int main() {
  doubles_are_the_nearest_in_every_mode();
  numbers_have_exact_arithmetic();
}
