// The topology of a union of plane curves.

#ifndef BIRUR_DETAIL_TOPOLOGY_HPP
#define BIRUR_DETAIL_TOPOLOGY_HPP

#include <birur/detail/arrangement/plane_paths.hpp>
#include <birur/detail/point.hpp>

#include <initializer_list>
#include <vector>

namespace birur {

/// The real zero set of a product of polynomials in two variables, x first, as a graph. The polynomials need not be
/// square-free or coprime; a zero one throws InfiniteSolutions.
class Topology : public detail::SharedHandle<birur_topology, birur_topology_free> {
 public:
  /// An abscissa with a vertical line, an asymptote, a singular point or a vertical tangent. Its vertices are every
  /// point over it of the curve without its vertical lines.
  struct Event {
    bool vertical_line;
    std::size_t first_vertex, vertex_count;
    /// How many arcs come from each side and go to minus or plus infinity.
    std::size_t left_down, left_up, right_down, right_up;
  };

  /// `left` and `right` count the arcs that reach it from each side.
  struct Vertex {
    std::size_t event, left, right, component;
  };

  /// `index` is the vertex for a point, and the event for an end that goes up or down.
  struct ArcEnd {
    EndKind kind;
    std::size_t index;
  };

  /// The graph of a function between neighbouring events, or a piece of a vertical line between neighbouring vertices.
  struct Arc {
    ArcEnd from, to;
    bool vertical;
    std::size_t component;
    /// The rising indices of the polynomials that vanish on it.
    std::vector<std::size_t> curves;
  };

  using SharedHandle::SharedHandle;
  explicit Topology(const std::vector<Polynomial> &curves)
      : Topology(detail::make<Topology>(birur_topology_new, detail::handles(curves).data(), curves.size())) {}
  Topology(std::initializer_list<Polynomial> curves) : Topology(std::vector<Polynomial>(curves)) {}

  /// The connected components of the curve, and those of the rest of the plane.
  std::size_t component_count() const { return birur_topology_component_count(get()); }
  std::size_t face_count() const { return birur_topology_face_count(get()); }

  /// From left to right.
  std::vector<Event> events() const {
    return detail::collect(birur_topology_event_count(get()), [&](std::size_t index) {
      Event e{};
      Context::call(birur_topology_event, get(), index, &e.vertical_line, &e.first_vertex, &e.vertex_count);
      Context::call(birur_topology_event_asymptotes, get(), index, &e.left_down, &e.left_up,
                    &e.right_down, &e.right_up);
      return e;
    });
  }

  /// In lexicographic order.
  std::vector<Vertex> vertices() const {
    return detail::collect(birur_topology_vertex_count(get()), [&](std::size_t index) {
      Vertex v{};
      Context::call(birur_topology_vertex, get(), index, &v.event, &v.left, &v.right, &v.component);
      return v;
    });
  }

  /// From left to right, and then upwards.
  std::vector<Arc> arcs() const {
    return detail::collect(birur_topology_arc_count(get()), [&](std::size_t index) {
      Arc arc{arc_end(index, BIRUR_END_MIN), arc_end(index, BIRUR_END_MAX), false, 0, {}};
      const auto count = detail::ask<std::size_t>(birur_topology_arc, get(), index, &arc.vertical, &arc.component);
      arc.curves = detail::collect(count, [&](std::size_t place) {
        return detail::ask<std::size_t>(birur_topology_arc_curve, get(), index, place);
      });
      return arc;
    });
  }

  /// How many arcs lie before each event, and after the last.
  std::vector<std::size_t> arc_counts() const {
    return detail::collect(birur_topology_event_count(get()) + 1, [&](std::size_t index) {
      return detail::ask<std::size_t>(birur_topology_arcs_before, get(), index);
    });
  }

  Algebraic event_x(std::size_t event) const { return detail::make<Algebraic>(birur_topology_event_x, get(), event); }
  Point vertex_point(std::size_t vertex) const {
    return detail::make<Point>(birur_topology_vertex_point, get(), vertex);
  }

  /// The point of an arc over `x`, which lies between its ends or at a vertex that it joins.
  Point arc_point(std::size_t arc, const Algebraic &x) const {
    return detail::make<Point>(birur_topology_arc_point, get(), arc, x.get());
  }

 private:
  ArcEnd arc_end(std::size_t arc, birur_end end) const {
    birur_end_kind kind{};
    const auto index = detail::ask<std::size_t>(birur_topology_arc_end, get(), arc, end, &kind);
    return {EndKind(kind), index};
  }
};

}  // namespace birur

#endif  // BIRUR_DETAIL_TOPOLOGY_HPP
