// Seeded curves of the kinds that the literature on curve topology measures.

#pragma once

#include <birur/birur.hpp>
#include <string>
#include <vector>

#include "../../c_tests/topology/small_arrangements.hpp"

using Curves = std::vector<birur::Polynomial>;

inline birur::Polynomial plane(const std::string &text) { return birur::Polynomial::parse(text, "x,y"); }

/// A pattern for Dice::fill with every monomial of at most this degree in `u` and `v`.
inline std::string dense(int degree, const std::string &u = "x", const std::string &v = "y", const char *factor = "#") {
  std::string text = "(0";
  for (int i = 0; i <= degree; ++i) {
    for (int j = 0; i + j <= degree; ++j) {
      text += std::string("+") + factor + "*(" + u + ")^" + std::to_string(i) + "*(" + v + ")^" + std::to_string(j);
    }
  }
  return text + ')';
}

inline std::string chebyshev(int degree, const std::string &argument) {
  birur::Polynomial older = plane("1"), newer = plane(argument);
  for (int i = 1; i < degree; ++i) older = std::exchange(newer, 2 * plane(argument) * newer - older);
  return '(' + newer.to_string() + ')';
}

/// The outline of the space curve in which two surfaces of this degree meet.
inline birur::Polynomial projected(Dice &dice, int degree) {
  std::string pattern = "0";
  for (int k = 0; k <= degree; ++k) pattern += "+z^" + std::to_string(k) + '*' + dense(degree - k);
  const auto one = birur::Polynomial::parse(dice.fill(pattern, 9), "x,y,z");
  return plane(resultant(one, birur::Polynomial::parse(dice.fill(pattern, 9), "x,y,z"), 2).to_string());
}

/// One curve of degree `size`.
inline birur::Polynomial single_curve(const std::string &family, int size, Dice &dice) {
  const std::string half = dice.fill(dense(size / 2, "x", "Y"), 99);
  const auto with = [&](const std::string &y) {
    std::string text;
    for (const char character : half) text += character == 'Y' ? y : std::string(1, character);
    return plane(text);
  };
  if (family == "dense") return plane(dice.fill(dense(size), 999));
  if (family == "long-coefficients") return plane(dice.fill(dense(size, "x", "y", "(#*3^310+#*7^90+#)"), 999));
  if (family == "projected") return projected(dice, size / 4);
  if (family == "translated") return with("y") * with("y+1");
  if (family == "asymptotes") {
    return plane(dice.fill("(x^2-5)(x^2-x-1)y^" + std::to_string(size - 4) + '+' + dense(size - 5), 30));
  }
  if (family == "chebyshev") return plane(chebyshev(size, "(3x+1)/4") + '-' + chebyshev(size - 1, "(2y-1)/3"));
  if (family == "star") {
    const std::string rays = "*((5x+1)^2-(2y-1)^2)(2y-1)^2(5x+1)^2";
    return plane(dice.fill(dense(size - 6, "5x+1", "2y-1") + rays + "+(5x+1)^7-(2y-1)^7", 9));
  }
  const birur::Polynomial squares = pow(with("y"), 2) + pow(plane(dice.fill(dense(size / 2), 99)), 2);
  if (family == "isolated-points") return squares;
  if (family == "small-ovals") return squares - plane("1/2^64");
  throw std::invalid_argument("no such family: " + family);
}

/// The curves of one row. A family of sets has `size` curves.
inline Curves curves_of(const std::string &family, int size) {
  const std::map<std::string, std::string> sets{
      {"graphs", "y+#x^3+#x^2+#x+#"},
      {"conics", dense(2)},
      {"cubics", dense(3)},
      {"sextics", dense(6)},
      {"pencil", "#(x^3-3x+y)+#(y^3-3y-x/2)"},
      {"touching-circles", "(2x+#)^2+(2y+#)^2-(#^2+1)^2"},
      {"shared-factors", "(x^2+#y^2-7)*" + dense(2)}};
  Dice dice(static_cast<std::uint32_t>(size));
  const auto set = sets.find(family);
  if (set == sets.end()) return {single_curve(family, size, dice)};
  const int bound = family == "touching-circles" || family == "shared-factors" ? 3 : 999;
  Curves curves;
  while (int(curves.size()) < size) curves.push_back(plane(dice.fill(set->second, bound)));
  return curves;
}
