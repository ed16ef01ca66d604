// NURBS curves and surfaces, and lines.

#ifndef BIRUR_DETAIL_GEOMETRY_OPERANDS_HPP
#define BIRUR_DETAIL_GEOMETRY_OPERANDS_HPP

#include <birur/detail/call.hpp>
#include <birur/detail/handle.hpp>

#include <array>
#include <vector>

namespace birur::geometry {

/// A point or a vector. In the plane, `z` is ignored when it is given and 0 when it is returned.
struct Vector {
  double x = 0, y = 0, z = 0;
};

/// A closed interval of a parameter.
struct Range {
  double start = 0, end = 0;
};

/// The points `origin + t * direction` for all real t.
struct Line {
  Vector origin, direction;
};

}  // namespace birur::geometry

namespace birur::detail {

inline std::array<double, 3> coordinates_of(const geometry::Vector &vector) { return {{vector.x, vector.y, vector.z}}; }

inline std::vector<double> coordinates_of(const std::vector<geometry::Vector> &points, std::size_t dimension) {
  return collect(points.size() * dimension,
                 [&](std::size_t index) { return coordinates_of(points[index / dimension])[index % dimension]; });
}

/// C cannot know the length of an array that may be absent.
inline const double *absent_or_sized(const std::vector<double> &values, std::size_t size, const char *otherwise) {
  require_that(values.empty() || values.size() == size, otherwise);
  return values.empty() ? nullptr : values.data();
}

/// A call whose last argument receives up to three coordinates.
template <class Function, class... Arguments>
geometry::Vector ask_vector(Function function, Arguments... arguments) {
  double found[3] = {};
  Context::call(function, arguments..., found);
  return {found[0], found[1], found[2]};
}

}  // namespace birur::detail

namespace birur::geometry {

/// The points are not multiplied by their weights, which are positive; no weights mean 1. There are
/// `points.size() + degree + 1` knots, clamped or not; no knots mean a Bezier curve on [0, 1].
class Curve : public detail::SharedHandle<birur_curve, birur_curve_free> {
 public:
  using SharedHandle::SharedHandle;

  static Curve in_plane(std::size_t degree, const std::vector<Vector> &points, const std::vector<double> &weights = {},
                        const std::vector<double> &knots = {}) {
    return of_dimension(2, degree, points, weights, knots);
  }

  static Curve in_space(std::size_t degree, const std::vector<Vector> &points, const std::vector<double> &weights = {},
                        const std::vector<double> &knots = {}) {
    return of_dimension(3, degree, points, weights, knots);
  }

  std::size_t dimension() const noexcept { return birur_curve_dimension(get()); }

  Range domain() const {
    Range range;
    Context::call(birur_curve_domain, get(), &range.start, &range.end);
    return range;
  }

  /// The point at a parameter of the domain.
  Vector operator()(double t) const { return detail::ask_vector(birur_curve_evaluate, get(), t); }

 private:
  static Curve of_dimension(std::size_t dimension, std::size_t degree, const std::vector<Vector> &points,
                            const std::vector<double> &weights, const std::vector<double> &knots) {
    const std::size_t count = points.size();
    return detail::make<Curve>(
        birur_curve_new, dimension, degree, count, detail::coordinates_of(points, dimension).data(),
        detail::absent_or_sized(weights, count, "each control point needs one weight"),
        detail::absent_or_sized(knots, count + degree + 1, "the knots must number count + degree + 1"));
  }
};

/// One direction of a surface: its degree, its number of control points, and its knots as for a Curve.
struct Basis {
  std::size_t degree = 0, count = 0;
  std::vector<double> knots = {};
};

class Surface : public detail::SharedHandle<birur_surface, birur_surface_free> {
 public:
  using SharedHandle::SharedHandle;

  /// From a grid of control points, with v running fastest. Weights are as for a Curve.
  static Surface from_grid(const Basis &u, const Basis &v, const std::vector<Vector> &points,
                           const std::vector<double> &weights = {}) {
    detail::require_that(v.count > 0 && points.size() % v.count == 0 && points.size() / v.count == u.count,
                         "the points must number u.count * v.count");
    return detail::make<Surface>(
        birur_surface_new, u.degree, v.degree, u.count, v.count, detail::coordinates_of(points, 3).data(),
        detail::absent_or_sized(weights, points.size(), "each control point needs one weight"),
        detail::absent_or_sized(u.knots, u.count + u.degree + 1, "the knots of u must number count + degree + 1"),
        detail::absent_or_sized(v.knots, v.count + v.degree + 1, "the knots of v must number count + degree + 1"));
  }

  /// Of u, and then of v.
  std::array<Range, 2> domain() const {
    Range u, v;
    Context::call(birur_surface_domain, get(), &u.start, &u.end, &v.start, &v.end);
    return {{u, v}};
  }

  /// The point at parameters of the domain.
  Vector operator()(double u, double v) const { return detail::ask_vector(birur_surface_evaluate, get(), u, v); }
};

}  // namespace birur::geometry

#endif  // BIRUR_DETAIL_GEOMETRY_OPERANDS_HPP
