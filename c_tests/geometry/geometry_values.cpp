// Curves, surfaces and their hits as C++ values.

#include "../cpp/check.hpp"

using namespace birur::geometry;

int main() {
  const Curve arc = Curve::in_plane(2, {{5, 0}, {5, 5}, {0, 5}}, {1, 1, 2}, {0, 0, 0, 2, 2, 2});
  CHECK(arc.dimension() == 2 && arc.domain().end == 2 && arc(1).x == 3 && arc(1).y == 4);

  // A hit keeps its list and its operands alive.
  const Hit tangent = intersect(arc, Curve::in_plane(1, {{7, 1}, {-1, 7}}))[0];
  CHECK(tangent.kind() == HitKind::touching && tangent.parameters()[1] == 0.5 && tangent.position().y == 4);
  CHECK(sign_at(birur::Polynomial::parse("s - 2*t", "s,t"), tangent.point()) == 0);
  CHECK_THROWS(InvalidArgument, "not an overlap", tangent.overlap());

  const Overlap same = intersect(arc, arc)[0].overlap();
  CHECK(same.range.start == 0 && same.range.end == 2 && same.direction == 1 && intersect_self(arc).empty());
  const Hits centre = closest(arc, {0, 0});
  CHECK(centre.size() == 1 && centre[0].range().end == 2 && centre[0].distance() == 5);
  CHECK_SHOWN(name(centre.begin()->kind()), "closest");

  const Surface saddle = Surface::from_grid({1, 2}, {1, 2, {0, 0, 4, 4}}, {{0, 0, 0}, {0, 1, 0}, {1, 0, 0}, {1, 1, 1}});
  const Curve diagonal = Curve::in_space(2, {{0, 0, 0}, {0.5, 0.5, 0}, {1, 1, 1}});
  const Line ruling{{0.5, 0, 0}, {0, 2, 1}};
  CHECK(saddle.domain()[1].end == 4 && saddle(0.5, 2).z == 0.25);
  CHECK(intersect(diagonal, saddle)[0].kind() == HitKind::overlap && intersect(ruling, saddle)[0].range().end == 0.5);
  CHECK(closest(saddle, {-1, -1, 0})[0].parameters()[1] == 0);

  const Batch batch = run_batch({Query::intersect(diagonal, saddle, 1e-9), Query::intersect(arc, diagonal),
                                 Query::intersect(ruling, saddle), Query::intersect_self(arc),
                                 Query::closest(arc, {6, 8}), Query::closest(saddle, {2, 2, 2})});
  CHECK(batch.size() == 6 && batch[0][0].kind() == HitKind::nearby && batch[2].size() == 1 && batch[3].empty());
  CHECK(batch[4][0].parameters()[0] == 1 && batch[5][0].position().z == 1);
  CHECK_THROWS(InvalidArgument, "mismatched dimensions", batch[1]);

  CHECK_THROWS(InvalidArgument, "one weight", Curve::in_plane(1, {{0, 0}, {1, 1}}, {1}));
  CHECK_THROWS(InvalidArgument, "knots must number", Curve::in_plane(1, {{0, 0}, {1, 1}}, {}, {0, 1}));
  CHECK_THROWS(InvalidArgument, "points must number", Surface::from_grid({1, 2}, {1, 2}, {{0, 0, 0}}));
  CHECK_THROWS(InvalidArgument, "out of range", centre[1]);
}
