// The six queries on curves and surfaces.
//
// With a tolerance of 0, each hit is a connected piece of the exact solutions. With a tolerance e > 0, the hits are
// disjoint ranges of the first parameter that hold every point within e of the second operand, and none beyond 2e.

#ifndef BIRUR_DETAIL_GEOMETRY_QUERIES_HPP
#define BIRUR_DETAIL_GEOMETRY_QUERIES_HPP

#include <birur/detail/geometry/hits.hpp>

namespace birur::geometry {

/// The parameters are s, t.
inline Hits intersect(const Curve &first, const Curve &second, double tolerance = 0) {
  return detail::make<Hits>(birur_curve_intersect_curve, first.get(), second.get(), tolerance);
}

/// The parameters are s < t. A closed curve has the hit (start, end).
inline Hits intersect_self(const Curve &curve) { return detail::make<Hits>(birur_curve_intersect_self, curve.get()); }

/// The parameters are t, u, v.
inline Hits intersect(const Curve &curve, const Surface &surface, double tolerance = 0) {
  return detail::make<Hits>(birur_curve_intersect_surface, curve.get(), surface.get(), tolerance);
}

/// The parameters are t, u, v.
inline Hits intersect(const Line &line, const Surface &surface, double tolerance = 0) {
  return detail::make<Hits>(birur_line_intersect_surface, detail::coordinates_of(line.origin).data(),
                            detail::coordinates_of(line.direction).data(), surface.get(), tolerance);
}

/// Each connected piece of the closest parameters t. Ties are exact.
inline Hits closest(const Curve &curve, const Vector &point) {
  return detail::make<Hits>(birur_curve_closest, curve.get(), detail::coordinates_of(point).data());
}

/// Each connected piece of the closest parameters u, v. Ties are exact.
inline Hits closest(const Surface &surface, const Vector &point) {
  return detail::make<Hits>(birur_surface_closest, surface.get(), detail::coordinates_of(point).data());
}

}  // namespace birur::geometry

#endif  // BIRUR_DETAIL_GEOMETRY_QUERIES_HPP
