// Topology, and plane curves, points and segments, in C++ without CGAL.

#include "../cpp/check.hpp"

#include <thread>

using namespace birur;

static Polynomial poly(const char *text) { return Polynomial::parse(text, "x,y"); }
static PlanePoint at(Number x, Number y) { return PlanePoint(Algebraic(x), Algebraic(y)); }

static void the_graph_has_values() {
  const Topology topology{poly("(x*y-1)*x"), poly("(x*y-1)*(y-2)")};
  CHECK(topology.component_count() == 2 && topology.face_count() == 7);
  CHECK(topology.arc_counts() == std::vector<std::size_t>{2, 2, 2} && topology.event_x(1) == Number(1, 2));
  const Topology::Event axis = topology.events().at(0);
  CHECK(axis.vertical_line && axis.vertex_count == 1 && axis.left_down == 1 && axis.right_up == 1 && !axis.left_up);
  CHECK(topology.vertices().at(1).left == 2 && topology.vertices().at(1).event == 1);
  const Topology::Arc arc = topology.arcs().at(5);
  CHECK(arc.from.kind == EndKind::up && arc.to.kind == EndKind::point && arc.to.index == 1 && arc.curves.size() == 2);
  CHECK_SHOWN(topology.vertex_point(1), "(0.5, 2)");
  CHECK_SHOWN(topology.arc_point(5, Algebraic(Number(1, 4))), "(0.25, 4)");
  CHECK_THROWS(InfiniteSolutions, "", Topology{poly("0")});
}

static void paths_follow_one_branch() {
  const PlaneCurve curve(poly("(y^3-x)*(y+1)"));
  CHECK(path_from(curve, at(1, 1)).size() == 2 && path_from(curve, at(1, 1), End::last).size() == 1);
  CHECK(path_from(curve, at(1, 1)).front().end_point(End::first) == at(-1, -1));
  CHECK(path_between(curve, at(8, 2), at(-1, -1)).back().end_point(End::last).equals(at(8, 2)));
  CHECK_THROWS(InvalidArgument, "exactly one branch", path_from(curve, at(-1, -1), End::last));
  CHECK(pieces(PlaneCurve(poly("x^2+y^2"))).at(0).point->equals(at(0, 0)));
  CHECK_SHOWN(*intersect(PlaneSegment(at(0, 0), at(2, 2)), PlaneSegment(at(1, 5), at(1, -5))).at(0).point, "(1, 1)");
}

static void threads_share_curves() {
  const auto upper = [](const char *text) { return *pieces(PlaneCurve(poly(text))).back().segment; };
  const PlaneSegment circle = upper("x^2+y^2-3"), touching = upper("x^2+y^2-3+(x^2-2)^2/99");
  const auto work = [&] {
    const std::vector<Piece> common = intersect(circle, touching);
    CHECK(common.size() == 2 && !common[0].transversal && sign_at(poly("y-1"), common[1].point->to_point()) == 0);
  };
  std::thread other(work);
  work();
  other.join();
}

int main() {
  the_graph_has_values();
  paths_follow_one_branch();
  threads_share_curves();
}
