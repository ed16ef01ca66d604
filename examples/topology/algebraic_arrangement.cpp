// A CGAL arrangement of algebraic curves. Only one include and the traits' typedef name birur.

#include <CGAL/Arr_walk_along_line_point_location.h>
#include <CGAL/Arrangement_2.h>

#include <birur/cgal_arrangement.hpp>
#include <iostream>
#include <vector>

using Traits = birur::Arr_algebraic_segment_traits_2<CGAL::Gmpz>;
using Arrangement = CGAL::Arrangement_2<Traits>;
using Polynomial = Traits::Polynomial_2;

int main() {
  const Traits traits;
  const auto curve = traits.construct_curve_2_object();
  const auto point = traits.construct_point_2_object();
  const Polynomial x = CGAL::shift(Polynomial(1), 1, 0), y = CGAL::shift(Polynomial(1), 1, 1), radius = x * x + y * y;

  // A figure of eight, a circle that touches it twice, and a straight segment through its node.
  Arrangement arrangement(&traits);
  CGAL::insert(arrangement, curve(radius * radius - x * x + y * y));
  CGAL::insert(arrangement, curve(radius - 1));
  std::vector<Traits::X_monotone_curve_2> segments;
  traits.construct_x_monotone_segment_2_object()(point(-2, -1), point(2, 1), std::back_inserter(segments));
  CGAL::insert(arrangement, segments.front());

  std::cout << arrangement.number_of_faces() << " faces\n";
  const CGAL::Arr_walk_along_line_point_location<Arrangement> locator(arrangement);
  for (const int across : {-1, 0, 1}) {
    const auto found = locator.locate(point(across, 0));
    if (const auto *vertex = boost::get<Arrangement::Vertex_const_handle>(&found)) {
      std::cout << (*vertex)->degree() << " edges meet at " << (*vertex)->point() << '\n';
    }
  }
}
