// An arrangement of rational functions has the same vertices, edges and faces with CGAL's kernel and with birur's.

#include <CGAL/Algebraic_kernel_d_1.h>
#include <CGAL/Arr_rational_function_traits_2.h>
#include <CGAL/Arrangement_2.h>

#include <algorithm>
#include <birur/cgal.hpp>
#include <map>
#include <random>

#include "check.hpp"

/// Each cell in words, sorted. A vertex is its two coordinates, an edge its function and its ends, a face its edges.
struct Cells {
  std::vector<std::string> vertices, edges, faces;
};

template <class Kernel>
class Survey {
  using Traits = CGAL::Arr_rational_function_traits_2<Kernel>;
  using Arrangement = CGAL::Arrangement_2<Traits>;
  using Polynomial = typename Kernel::Polynomial_1;
  using Real = typename Kernel::Algebraic_real_1;
  using Bound = typename Kernel::Bound;

 public:
  static Cells of(unsigned seed) {
    Traits traits;
    Arrangement arrangement(&traits);
    const auto arcs = curves(traits, seed);
    CGAL::insert(arrangement, arcs.begin(), arcs.end() - 1);
    // One at a time is another algorithm than the sweep.
    CGAL::insert(arrangement, arcs.back());
    CHECK(arrangement.is_valid());

    Cells cells;
    for (const auto vertex : arrangement.vertex_handles()) cells.vertices.push_back(name(*vertex));
    for (const auto edge : arrangement.edge_handles()) cells.edges.push_back(name(*edge));
    for (const auto face : arrangement.face_handles()) cells.faces.push_back(name(*face));
    for (auto *list : {&cells.vertices, &cells.edges, &cells.faces}) std::sort(list->begin(), list->end());
    return cells;
  }

 private:
  static std::vector<typename Traits::Curve_2> curves(const Traits &traits, unsigned seed) {
    std::mt19937 random(seed);
    const Polynomial x = CGAL::shift(Polynomial(1), 1), one(1), roots_of_two = x * x - 2;
    const auto curve = traits.construct_curve_2_object();
    // Three curves through the same two irrational points, one of them as a tangent; poles; an overlap.
    std::vector<typename Traits::Curve_2> list{curve(x), curve(x + roots_of_two),
                                               curve(x + roots_of_two * roots_of_two), curve(one, x),
                                               curve(x, Real(-1), Real(3))};
    for (int count = 0; count < 4; ++count) {
      Polynomial above = x * x * x, below = x * x;
      for (const Polynomial &monomial : {x, one}) {
        above += monomial * (int(random() % 11) - 5);
        below += monomial * (int(random() % 11) - 5);
      }
      list.push_back(curve(2 * above + 1, below));
    }
    return list;
  }

  /// The exact floor at 2^-32.
  static std::string name(const Real &value) {
    double units = std::floor(std::ldexp(CGAL::to_double(value), 32)) + 2;
    while (CGAL::compare(value, Bound(std::ldexp(units, -32))) == CGAL::SMALLER) --units;
    return shown(std::int64_t(units));
  }

  static std::string name(const typename Arrangement::Vertex &vertex) {
    return vertex.is_at_open_boundary() ? "far" : name(vertex.point().x()) + ',' + name(vertex.point().y());
  }

  static std::string name(const typename Arrangement::Halfedge &edge) {
    const bool is_rising = edge.direction() == CGAL::ARR_LEFT_TO_RIGHT;
    const std::string source = name(*edge.source()), target = name(*edge.target());
    return shown(edge.curve().numerator()) + '/' + shown(edge.curve().denominator()) + ' ' +
           (is_rising ? source + ' ' + target : target + ' ' + source);
  }

  static std::string name(const typename Arrangement::Face &face) {
    std::vector<std::string> sides;
    auto edge = face.outer_ccb();
    do {
      if (!edge->is_fictitious()) sides.push_back(name(*edge));
    } while (++edge != face.outer_ccb());
    std::sort(sides.begin(), sides.end());
    std::string text = shown(face.number_of_holes());
    for (const std::string &side : sides) text += "; " + side;
    return text;
  }
};

int main() {
  for (unsigned seed = 1; seed <= 2; ++seed) {
    const Cells expected = Survey<CGAL::Algebraic_kernel_d_1<CGAL::Gmpz>>::of(seed);
    const Cells found = Survey<birur::Algebraic_kernel_d_1<CGAL::Gmpz>>::of(seed);
    CHECK(expected.vertices.size() > 30 && expected.faces.size() > 30);
    CHECK(found.vertices == expected.vertices);
    CHECK(found.edges == expected.edges);
    CHECK(found.faces == expected.faces);
  }
}
