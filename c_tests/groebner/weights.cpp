// The RUR in three variables, from C++.

#include "../cpp/check.hpp"

int main() {
  const auto system = birur::System::parse("x^2 = 2, y = 1, z = x");
  CHECK(system.rur().weights() == system.separating_weights());
  CHECK(system.count().distinct == 2);
  CHECK_SHOWN(system.rur_with_weights({1, 0, 0}).numerator(2), "4");
  CHECK_THROWS(NotSeparating, "separate", system.rur_with_weights({0, 1, 0}));
}
