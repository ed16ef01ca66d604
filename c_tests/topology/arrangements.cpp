// CGAL's arrangements over birur's traits, with CGAL's assertions on.

#include <CGAL/Arr_overlay_2.h>
#include <CGAL/Arr_walk_along_line_point_location.h>
#include <CGAL/Arrangement_2.h>

#include <algorithm>
#include <birur/cgal_arrangement.hpp>
#include <fstream>

#include "../cpp/check.hpp"
#include "small_arrangements.hpp"

using Traits = birur::Arr_algebraic_segment_traits_2<CGAL::Gmpz>;
using Arrangement = CGAL::Arrangement_2<Traits>;
using Arc = Traits::X_monotone_curve_2;
using Point = Traits::Point_2;
using Real = Traits::Algebraic_real_1;

static const Traits traits;
static const auto curve = traits.construct_curve_2_object();
static const auto point = traits.construct_point_2_object();
static const auto segment = traits.construct_x_monotone_segment_2_object();

template <class... Arguments>
static std::vector<Arc> arcs(const Arguments &...arguments) {
  std::vector<Arc> found;
  segment(arguments..., std::back_inserter(found));
  return found;
}

/// Line n of the file is the shape that CGAL's own traits give for seed n, or a dash where they crash.
/// benches/topology/run checks that it is.
static void every_way_of_building_gives_the_shape_of_cgal() {
  std::ifstream shapes(CGAL_SHAPES);
  std::uint32_t seed = 0;
  for (std::string expected; std::getline(shapes, expected); ++seed) {
    std::vector<Traits::Curve_2> curves;
    for (const std::string &text : small_curves(seed)) curves.push_back(curve(text));
    Arrangement all, grown, red, blue, both;
    CGAL::insert(all, curves.begin(), curves.end());
    for (const auto &next : curves) CGAL::insert(grown, next);
    CGAL::insert(red, curves.begin(), curves.begin() + 1);
    CGAL::insert(blue, curves.begin() + 1, curves.end());
    CGAL::overlay(red, blue, both);
    CGAL::insert(red, curves.begin() + 1, curves.end());
    if (expected == "-") expected = shape(all);
    for (const Arrangement *built : {&all, &grown, &both, &red}) {
      if (shape(*built) != expected) fail(__FILE__, __LINE__, "seed " + shown(seed) + " gives " + shape(*built));
      CHECK(built->is_valid());
    }

    const CGAL::Arr_walk_along_line_point_location<Arrangement> locator(all);
    for (const auto vertex : grown.vertex_handles()) CHECK(locator.locate(vertex->point()).which() != 2);
    while (grown.number_of_edges() > 0) CGAL::remove_edge(grown, grown.edges_begin());
    CHECK(grown.number_of_faces() == 1 && grown.is_valid());
  }
  CHECK(seed >= 100);
}

static void removal_merges_what_was_split() {
  Arrangement arrangement;
  CGAL::insert(arrangement, curve("x^2+y^2-2"));
  CGAL::insert(arrangement, arcs(point(0, -5), point(1, 1)).at(0));
  CHECK(shape(arrangement) == "3/1,1:1,3:1,4:1");
  const auto is_straight = [](const auto &edge) { return edge.curve().curve().polynomial().degree() == 1; };
  for (int left = 2; left > 0; --left) {
    CGAL::remove_edge(arrangement, std::find_if(arrangement.edges_begin(), arrangement.edges_end(), is_straight));
  }
  CHECK(arrangement.number_of_vertices() == 2 && arrangement.number_of_edges() == 2 && arrangement.is_valid());
}

static void objects_have_the_documented_members() {
  const Traits::Polynomial_2 one(1), x = CGAL::shift(one, 1, 0), y = CGAL::shift(one, 1, 1);
  const Traits::Curve_2 cubic = curve(y * y - x * x * x + x);
  CHECK(cubic.polynomial() == y * y - x * x * x + x && curve("(y/2-x)^2").polynomial() == y - 2 * x);

  const Point top = point(Real(2), cubic, 1);
  CHECK(top.x() == 2 && top.y().is_root_of(CGAL::shift(Real::Polynomial_1(1), 2) - 6) && top.arcno() == 1);
  CHECK(top.to_double().first == 2 && point(top.x(), top.y()) == top && point(top.x(), top.curve(), 0) < top);
  CHECK(point(Traits::Bound(1, 2), Traits::Bound(3)) > point(CGAL::Gmpz(0), CGAL::Gmpz(9)));
  CHECK(traits.is_on_2_object()(top, cubic) && !traits.is_on_2_object()(point(2, 2), cubic));

  const Arc branch = arcs(cubic, top, Traits::POINT_IN_INTERIOR).at(0);
  CHECK(branch.arcno() == 1 && !branch.is_vertical() && !branch.is_finite(CGAL::ARR_MAX_END));
  CHECK(branch.curve_end(CGAL::ARR_MIN_END) == point(1, 0) && point(Real(2), branch) == top);
  CHECK(arcs(cubic, top, Traits::MAX_ENDPOINT).at(0) == arcs(cubic, point(1, 0), top).at(0));
  CHECK(arcs(cubic, top, Traits::MIN_ENDPOINT).at(0).curve_end(CGAL::ARR_MIN_END) == top);
  CHECK(arcs(top, point(2, 0)).at(0).x() == 2);
  CHECK(traits.compare_endpoints_xy_2_object()(traits.construct_opposite_2_object()(branch)) == CGAL::LARGER);
  CHECK_SHOWN(branch, "-x^3+x+y^2 = 0 from (1, 0) to x = +oo");
}

static void broken_preconditions_throw() {
  const Traits::Curve_2 cross = curve("x^2-y^2");
  const Arc ray = arcs(cross, point(1, 1), Traits::MIN_ENDPOINT).at(0);
  Arc one, other;
  CHECK_THROWS(InfiniteSolutions, "", curve(Traits::Polynomial_2(0)));
  CHECK_THROWS(ParseError, "", curve("x+z"));
  CHECK_THROWS(InvalidArgument, "out of range", point(Real(1), cross, 2));
  CHECK_THROWS(InvalidArgument, "negative", point(Real(1), cross, -1));
  CHECK_THROWS(InvalidArgument, "no single point", point(Real(0), ray));
  CHECK_THROWS(InvalidArgument, "exactly one branch", arcs(cross, point(0, 0), Traits::MIN_ENDPOINT));
  CHECK_THROWS(InvalidArgument, "no single branch", arcs(cross, point(1, 1), point(2, -2)));
  CHECK_THROWS(InvalidArgument, "infinity", traits.construct_max_vertex_2_object()(ray));
  CHECK_THROWS(InvalidArgument, "range of x", traits.compare_y_at_x_2_object()(point(0, 0), ray));
  CHECK_THROWS(InvalidArgument, "inner points", traits.split_2_object()(ray, point(2, 3), one, other));
  CHECK_THROWS(InvalidArgument, "merged", traits.merge_2_object()(ray, ray, one));
  CHECK_THROWS(InvalidArgument, "vertical", ray.x());
  CHECK_THROWS(InvalidArgument, "no value", one.is_vertical());
  CHECK_THROWS(InvalidArgument, "NULL", Point() < Point());

  birur::Context context;
  const birur::ContextScope scope(context);
  Arrangement arrangement;
  context.canceller().cancel();
  CHECK_THROWS(Cancelled, "", CGAL::insert(arrangement, &cross, &cross + 1));
}

int main() {
  every_way_of_building_gives_the_shape_of_cgal();
  removal_merges_what_was_split();
  objects_have_the_documented_members();
  broken_preconditions_throw();
}
