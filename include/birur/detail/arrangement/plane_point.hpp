// Analysed curves, and the points on them.

#ifndef BIRUR_DETAIL_ARRANGEMENT_PLANE_POINT_HPP
#define BIRUR_DETAIL_ARRANGEMENT_PLANE_POINT_HPP

#include <birur/detail/point.hpp>

#include <limits>

namespace birur {

/// The real zero set of a nonzero polynomial in two variables, x first. It remembers where it meets other curves.
class PlaneCurve : public detail::SharedHandle<birur_plane_curve, birur_plane_curve_free> {
 public:
  using SharedHandle::SharedHandle;
  explicit PlaneCurve(const Polynomial &polynomial)
      : PlaneCurve(detail::make<PlaneCurve>(birur_plane_curve_new, polynomial.get())) {}

  Polynomial polynomial() const { return detail::make<Polynomial>(birur_plane_curve_poly, get()); }
};

/// The n-th point from below of a curve over an abscissa. It is far cheaper to make and to compare than a Point, to
/// which it converts. Points compare lexicographically.
class PlanePoint : public detail::SharedHandle<birur_plane_point, birur_plane_point_free>, detail::ordering::Ordered {
 public:
  PlanePoint(Adopt, Raw *owned) : SharedHandle(adopt, owned) {
    if (owned) Context::call(birur_plane_point_rough_box, get(), &x_.lower, &x_.upper, &y_.lower, &y_.upper);
  }

  /// The point over `x` that has `arc` others below it. Vertical lines do not count.
  PlanePoint(const PlaneCurve &curve, const Algebraic &x, std::size_t arc)
      : PlanePoint(detail::make<PlanePoint>(birur_plane_point_on_curve, curve.get(), x.get(), arc)) {}
  PlanePoint(const Algebraic &x, const Algebraic &y)
      : PlanePoint(detail::make<PlanePoint>(birur_plane_point_from_coordinates, x.get(), y.get())) {}

  /// A curve through the point, and how many of its points lie below it.
  PlaneCurve curve() const {
    detail::Result<PlaneCurve> found;
    detail::ask<std::size_t>(birur_plane_point_curve, get(), found.slot());
    return found.take();
  }
  std::size_t arc_number() const {
    detail::Result<PlaneCurve> found;
    return detail::ask<std::size_t>(birur_plane_point_curve, get(), found.slot());
  }

  Algebraic x() const { return detail::make<Algebraic>(birur_plane_point_x, get()); }
  Point to_point() const { return detail::make<Point>(birur_plane_point_to_point, get()); }

  int compare_x(const PlanePoint &other) const { return order(birur_plane_point_compare_x, other); }
  int compare(const PlanePoint &other) const { return order(birur_plane_point_compare, other); }

  /// Whether the two are equal, which doubles nearly always settle if they are not.
  bool equals(const PlanePoint &other) const {
    return !(y_.upper < other.y_.lower || other.y_.upper < y_.lower) && compare(other) == 0;
  }

  friend std::ostream &operator<<(std::ostream &out, const PlanePoint &point) { return out << point.to_point(); }

 private:
  template <class Function>
  int order(Function exactly, const PlanePoint &other) const {
    if (x_.upper < other.x_.lower) return -1;
    if (other.x_.upper < x_.lower) return 1;
    return get() && get() == other.get() ? 0 : detail::ask<int>(exactly, get(), other.get());
  }

  // Without a handle these meet all others, so that the C API is asked, and refuses.
  static constexpr double unbounded = std::numeric_limits<double>::infinity();
  Bounds x_{-unbounded, unbounded}, y_{-unbounded, unbounded};
};

}  // namespace birur

#endif  // BIRUR_DETAIL_ARRANGEMENT_PLANE_POINT_HPP
