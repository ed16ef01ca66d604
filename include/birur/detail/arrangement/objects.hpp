// The traits' curves, points and x-monotone curves. One that is default-constructed can only be assigned to.

#ifndef BIRUR_DETAIL_ARRANGEMENT_OBJECTS_HPP
#define BIRUR_DETAIL_ARRANGEMENT_OBJECTS_HPP

#include <CGAL/Arr_enums.h>

#include <birur/detail/arrangement/plane_paths.hpp>
#include <birur/detail/cgal/algebraic_real_2.hpp>
#include <birur/detail/factors.hpp>
#include <ostream>
#include <utility>

namespace birur::detail::arrangement {

inline End to_end(CGAL::Arr_curve_end end) { return end == CGAL::ARR_MIN_END ? End::first : End::last; }

template <class Coefficient>
class Curve {
 public:
  using Polynomial_2 = cgal::Bivariate<Coefficient>;

  Curve() = default;
  explicit Curve(PlaneCurve curve) : curve_(std::move(curve)) {}

  /// The curve, for use with birur.hpp in the variables "x,y".
  const PlaneCurve &plane_curve() const { return curve_; }

  /// The canonical square-free part of the polynomial that it was made from.
  Polynomial_2 polynomial() const {
    return cgal::to_cgal<Polynomial_2>(square_free_part(curve_.polynomial()), cgal::Scale::canonical);
  }
  Polynomial_2 polynomial_2() const { return polynomial(); }

  friend std::ostream &operator<<(std::ostream &out, const Curve &curve) { return out << curve.curve_.polynomial(); }

 private:
  PlaneCurve curve_{adopt, nullptr};
};

template <class Coefficient>
class CurvePoint : ordering::Ordered {
 public:
  using Coordinate_1 = Algebraic_real_1<Coefficient>;
  using Coordinate_2 = Algebraic_real_2<Coefficient>;

  CurvePoint() = default;
  explicit CurvePoint(PlanePoint point) : point_(std::move(point)) {}
  CurvePoint(const Coordinate_1 &x, const Curve<Coefficient> &curve, int arcno)
      : point_(curve.plane_curve(), x.algebraic(), checked(arcno)) {}

  /// The point, for use with birur.hpp.
  const PlanePoint &plane_point() const { return point_; }

  Coordinate_1 x() const { return Coordinate_1(point_.x()); }
  Coordinate_1 y() const { return xy().y(); }
  Coordinate_2 xy() const { return Coordinate_2(point_.to_point()); }
  std::pair<double, double> to_double() const { return xy().to_double(); }

  /// A curve through the point, and how many of its points lie below it.
  Curve<Coefficient> curve() const { return Curve<Coefficient>(point_.curve()); }
  int arcno() const { return int(point_.arc_number()); }

  CGAL::Comparison_result compare(const CurvePoint &other) const {
    return CGAL::Comparison_result(point_.compare(other.point_));
  }

  /// Writes "(x, y)" in decimal.
  friend std::ostream &operator<<(std::ostream &out, const CurvePoint &point) { return out << point.point_; }

 private:
  static std::size_t checked(int arcno) {
    require_that(arcno >= 0, "an arc number cannot be negative");
    return std::size_t(arcno);
  }

  PlanePoint point_{adopt, nullptr};
};

template <class Coefficient>
class MonotoneCurve {
 public:
  using Point_2 = CurvePoint<Coefficient>;

  MonotoneCurve() = default;
  explicit MonotoneCurve(PlaneSegment segment, bool left_to_right = true)
      : segment_(std::move(segment)), left_to_right_(left_to_right) {}

  /// The segment, for use with birur.hpp.
  const PlaneSegment &plane_segment() const { return segment_; }

  Curve<Coefficient> curve() const { return Curve<Coefficient>(segment_.curve()); }
  bool is_vertical() const { return segment_.is_vertical(); }
  int arcno() const { return int(segment_.arc_number()); }

  bool is_finite(CGAL::Arr_curve_end end) const { return segment_.end_kind(to_end(end)) == EndKind::point; }
  Point_2 curve_end(CGAL::Arr_curve_end end) const {
    require_that(is_finite(end), "this end of the segment is at infinity");
    return Point_2(segment_.end_point(to_end(end)));
  }

  /// The limit of x at an end, which must be finite.
  Algebraic_real_1<Coefficient> curve_end_x(CGAL::Arr_curve_end end) const {
    return Algebraic_real_1<Coefficient>(segment_.end_point(to_end(end)).x());
  }
  Algebraic_real_1<Coefficient> x() const {
    require_that(is_vertical(), "only a vertical segment has a single x");
    return curve_end_x(CGAL::ARR_MIN_END);
  }

  /// The direction matters only to Compare_endpoints_xy_2.
  bool is_left_to_right() const { return left_to_right_; }
  MonotoneCurve flip() const { return MonotoneCurve(segment_, !left_to_right_); }

  friend bool operator==(const MonotoneCurve &a, const MonotoneCurve &b) { return a.segment_.equals(b.segment_); }
  friend bool operator!=(const MonotoneCurve &a, const MonotoneCurve &b) { return !(a == b); }

  friend std::ostream &operator<<(std::ostream &out, const MonotoneCurve &piece) {
    out << piece.curve() << " = 0";
    for (const End end : {End::first, End::last}) {
      out << (end == End::first ? " from " : " to ");
      switch (piece.segment_.end_kind(end)) {
        case EndKind::point: out << piece.segment_.end_point(end); break;
        case EndKind::left: out << "x = -oo"; break;
        case EndKind::right: out << "x = +oo"; break;
        case EndKind::down: out << '(' << piece.segment_.end_point(end).x() << ", -oo)"; break;
        case EndKind::up: out << '(' << piece.segment_.end_point(end).x() << ", +oo)"; break;
      }
    }
    return out;
  }

 private:
  PlaneSegment segment_{adopt, nullptr};
  bool left_to_right_ = true;
};

}  // namespace birur::detail::arrangement

#endif  // BIRUR_DETAIL_ARRANGEMENT_OBJECTS_HPP
