// The traits' functors that answer questions.

#ifndef BIRUR_DETAIL_ARRANGEMENT_PREDICATES_HPP
#define BIRUR_DETAIL_ARRANGEMENT_PREDICATES_HPP

#include <birur/detail/arrangement/objects.hpp>

namespace birur::detail::arrangement {

template <class Coefficient>
struct Predicates {
  using Point_2 = CurvePoint<Coefficient>;
  using Arc_2 = MonotoneCurve<Coefficient>;
  using Order = CGAL::Comparison_result;

  struct CompareX {
    using result_type = Order;
    Order operator()(const Point_2 &p, const Point_2 &q) const {
      return Order(p.plane_point().compare_x(q.plane_point()));
    }
  };

  struct CompareXY {
    using result_type = Order;
    Order operator()(const Point_2 &p, const Point_2 &q) const { return p.compare(q); }
  };

  struct Equal {
    using result_type = bool;
    bool operator()(const Point_2 &p, const Point_2 &q) const { return p.plane_point().equals(q.plane_point()); }
    bool operator()(const Arc_2 &a, const Arc_2 &b) const { return a == b; }
  };

  struct IsVertical {
    using result_type = bool;
    bool operator()(const Arc_2 &arc) const { return arc.is_vertical(); }
  };

  struct IsOn {
    using result_type = bool;
    bool operator()(const Point_2 &p, const Arc_2 &arc) const { return arc.plane_segment().contains(p.plane_point()); }
    bool operator()(const Point_2 &p, const Curve<Coefficient> &curve) const {
      return sign_at(curve.plane_curve().polynomial(), p.plane_point().to_point()) == 0;
    }
  };

  struct CompareEndpoints {
    using result_type = Order;
    Order operator()(const Arc_2 &arc) const { return arc.is_left_to_right() ? CGAL::SMALLER : CGAL::LARGER; }
  };

  struct CompareYAtX {
    using result_type = Order;
    Order operator()(const Point_2 &p, const Arc_2 &arc) const {
      return Order(arc.plane_segment().compare_point(p.plane_point()));
    }
  };

  template <End towards>
  struct CompareBeside {
    using result_type = Order;
    Order operator()(const Arc_2 &a, const Arc_2 &b, const Point_2 &p) const {
      return Order(a.plane_segment().compare_beside(b.plane_segment(), p.plane_point(), towards));
    }
  };

  /// The side of the plane that an end goes to, if it is one of these two.
  template <EndKind low, CGAL::Arr_parameter_space low_side, EndKind high, CGAL::Arr_parameter_space high_side>
  struct ParameterSpace {
    using result_type = CGAL::Arr_parameter_space;
    result_type operator()(const Point_2 &) const { return CGAL::ARR_INTERIOR; }
    result_type operator()(const Arc_2 &arc, CGAL::Arr_curve_end end) const {
      const EndKind kind = arc.plane_segment().end_kind(to_end(end));
      return kind == low ? low_side : kind == high ? high_side : CGAL::ARR_INTERIOR;
    }
  };

  struct CompareYNearBoundary {
    using result_type = Order;
    Order operator()(const Arc_2 &a, const Arc_2 &b, CGAL::Arr_curve_end end) const {
      return Order(a.plane_segment().compare_at_end(b.plane_segment(), to_end(end)));
    }
  };

  struct CompareXOnBoundary {
    using result_type = Order;
    Order operator()(const Point_2 &p, const Arc_2 &arc, CGAL::Arr_curve_end end) const {
      return Order(p.plane_point().compare_x(arc.plane_segment().end_point(to_end(end))));
    }
    Order operator()(const Arc_2 &a, CGAL::Arr_curve_end a_end, const Arc_2 &b, CGAL::Arr_curve_end b_end) const {
      return Order(a.plane_segment().end_point(to_end(a_end)).compare_x(b.plane_segment().end_point(to_end(b_end))));
    }
  };

  /// Of two arcs that go the same way along one side of an asymptote, that which is nearer to infinity at the same x
  /// is farther from the asymptote at the same y.
  struct CompareXNearBoundary {
    using result_type = Order;
    Order operator()(const Arc_2 &a, const Arc_2 &b, CGAL::Arr_curve_end end) const {
      const EndKind kind = a.plane_segment().end_kind(to_end(end));
      require_that((kind == EndKind::down || kind == EndKind::up) && kind == b.plane_segment().end_kind(to_end(end)),
                   "both ends must go down, or both up");
      const int order = a.plane_segment().compare_at_end(b.plane_segment(), to_end(end));
      return Order((kind == EndKind::up) == (end == CGAL::ARR_MIN_END) ? order : -order);
    }
  };

  struct AreMergeable {
    using result_type = bool;
    bool operator()(const Arc_2 &a, const Arc_2 &b) const {
      return a.plane_segment().merge(b.plane_segment()).has_value();
    }
  };
};

}  // namespace birur::detail::arrangement

#endif  // BIRUR_DETAIL_ARRANGEMENT_PREDICATES_HPP
