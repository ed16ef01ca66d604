// Seeded sets of small, degenerate curves, and the shape of an arrangement, for any traits class.

#pragma once

#include <cstdint>
#include <map>
#include <random>
#include <string>
#include <vector>

/// The sequence of mt19937 is fixed by the standard, and the order of the draws by separate statements.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : engine_(seed) {}
  int below(int bound) { return int(engine_() % std::uint32_t(bound)); }
  std::string within(int bound) { return '(' + std::to_string(below(2 * bound + 1) - bound) + ')'; }

  /// Puts a number of at most this size in place of each '#'.
  std::string fill(const std::string &pattern, int bound) {
    std::string text;
    for (const char character : pattern) text += character == '#' ? within(bound) : std::string(1, character);
    return text;
  }

 private:
  std::mt19937 engine_;
};

inline std::vector<std::string> small_curves(std::uint32_t seed) {
  static const char *const patterns[] = {
      "(x+#)^2+(y+#)^2-#^2", "y+#x+#",           "(x+#)*(y+#)+#",          "(x+#)*(y+#x)",
      "y^2-(x+#)^2*(#x+#)",  "(x^2-2)*y^2+#x+1", "(y+#)^3+#x^2+#x",        "(x*y-1)*(x^2+#y+#)",
      "x^2*y+#x+#y+#",       "(y-x^2)^2*(y+#)",  "(x^2+y^2)^2+#x^2+#y^2", "y^2+#x*y+#x^2+#x+#y+#"};
  Dice dice(seed);
  std::vector<std::string> curves;
  for (int count = 2 + dice.below(4); count > 0; --count) {
    const char *pattern = patterns[dice.below(int(std::size(patterns)))];
    curves.push_back(dice.fill(pattern, 2));
  }
  return curves;
}

/// The faces, the unbounded ones, and how many vertices have each degree but 2: none depends on where curves are cut.
template <class Arrangement>
std::string shape(const Arrangement &arrangement) {
  std::map<std::size_t, int> degrees;
  for (auto vertex = arrangement.vertices_begin(); vertex != arrangement.vertices_end(); ++vertex) {
    if (vertex->degree() != 2) ++degrees[vertex->degree()];
  }
  std::string text =
      std::to_string(arrangement.number_of_faces()) + '/' + std::to_string(arrangement.number_of_unbounded_faces());
  for (const auto &[degree, count] : degrees) text += ',' + std::to_string(degree) + ':' + std::to_string(count);
  return text;
}
