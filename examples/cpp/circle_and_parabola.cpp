// Intersects two curves with birur.hpp, and asks exact questions about the points.

#include <birur/birur.hpp>
#include <iostream>

int main() {
  const auto [x, y] = birur::variables("x", "y");
  const birur::System system{x * x + y * y - 1, 2 * x * x - y - 1};

  for (const auto &[point, multiplicity] : system.solve()) {
    std::cout << point << ", multiplicity " << multiplicity;
    if (point.coordinate(1) == birur::Number(1, 2)) std::cout << ", y is exactly 1/2";
    if (sign_at(y - x, point) > 0) std::cout << ", above the diagonal";
    std::cout << '\n';
  }

  try {
    birur::System{x * (y - 1), x * y}.solve();
  } catch (const birur::InfiniteSolutions &error) {
    std::cout << error.what() << '\n';
  }
}
