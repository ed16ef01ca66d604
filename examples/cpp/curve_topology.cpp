// Finds the singular points of an implicit curve, and the points where it turns back in x or in y.

#include <birur/birur.hpp>
#include <iostream>

int main() {
  // Bernoulli's lemniscate, a figure of eight.
  const auto [x, y] = birur::variables("x", "y");
  const birur::Polynomial curve = square_free_part(pow(x * x + y * y, 2) - 2 * (x * x - y * y));
  const birur::Polynomial by_x = curve.derivative(0), by_y = curve.derivative(1);

  const birur::Polynomial hessian = by_x.derivative(0) * by_y.derivative(1) - pow(by_x.derivative(1), 2);
  for (const birur::Solution &singular : birur::System{curve, by_x, by_y}.solve()) {
    const int sign = sign_at(hessian, singular.point);
    std::cout << (sign < 0   ? "node"
                  : sign > 0 ? "isolated point"
                             : "higher singularity")
              << " at " << singular.point << '\n';
  }

  // At a regular point with a tangent across one axis, the curve turns back if the tangent's contact is even.
  const auto report_turns = [&](const char *label, const birur::Polynomial &along, const birur::Polynomial &across) {
    const birur::Solutions critical = birur::System{curve, along}.solve();
    for (const auto &[point, multiplicity] : critical.satisfying({{across, birur::Relation::not_equal}})) {
      if (multiplicity % 2 == 1) std::cout << label << " at " << point << '\n';
    }
  };
  report_turns("extreme in x", by_y, by_x);
  report_turns("extreme in y", by_x, by_y);
}
