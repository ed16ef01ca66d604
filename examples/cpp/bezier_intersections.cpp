// Intersects two Bezier curves, and tells a tangency from a crossing without any tolerance.

#include <birur/birur.hpp>
#include <iostream>

static void report(const birur::Bezier &a, const birur::Bezier &b) {
  for (const auto &[parameters, multiplicity] : intersect(a, b)) {
    std::cout << "  (s, t) = " << parameters << ": " << (multiplicity > 1 ? "tangent" : "crossing") << '\n';
  }
}

int main() {
  const auto wave = birur::Bezier::from_doubles({{-1, -7}, {1, 9.5}, {3, -4}, {5, 6.5}});

  std::cout << "The top of the arch touches the wave:\n";
  report(birur::Bezier::from_doubles({{0, 0}, {2, 4}, {4, 0}}), wave);

  std::cout << "With the control point higher by one unit in the last place, they cross twice there:\n";
  std::cout.precision(10);
  report(birur::Bezier::from_doubles({{0, 0}, {2, 4 + 0x1p-50}, {4, 0}}), wave);
}
