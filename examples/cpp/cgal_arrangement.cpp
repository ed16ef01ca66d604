// A CGAL arrangement of the graphs of rational functions. Only one include and the kernel name birur.

#include <CGAL/Arr_rational_function_traits_2.h>
#include <CGAL/Arrangement_2.h>

#include <birur/cgal.hpp>
#include <iostream>
#include <vector>

using Kernel = birur::Algebraic_kernel_d_1<CGAL::Gmpz>;
using Traits = CGAL::Arr_rational_function_traits_2<Kernel>;
using Polynomial = Traits::Polynomial_1;

int main() {
  Traits traits;
  const auto graph = traits.construct_curve_2_object();
  const Polynomial x = CGAL::shift(Polynomial(1), 1), one(1);
  // The first three meet at (1, 1), the last three at (-1, 1), and the last two touch at the origin.
  const std::vector<Traits::Curve_2> curves{graph(one, x), graph(2 * one, x * x + 1), graph(x * x), graph(-x * x * x)};

  CGAL::Arrangement_2<Traits> arrangement(&traits);
  CGAL::insert(arrangement, curves.begin(), curves.end());

  for (const auto vertex : arrangement.vertex_handles()) {
    std::cout << '(' << CGAL::to_double(vertex->point().x()) << ", " << CGAL::to_double(vertex->point().y())
              << "), degree " << vertex->degree() << '\n';
  }
  std::cout << arrangement.number_of_vertices() << " vertices, " << arrangement.number_of_edges() << " edges, "
            << arrangement.number_of_faces() << " faces\n";
}
