// Planar Bezier curves and their intersections.

#ifndef BIRUR_DETAIL_BEZIER_HPP
#define BIRUR_DETAIL_BEZIER_HPP

#include <birur/detail/solutions.hpp>

#include <array>
#include <vector>

namespace birur {

/// A curve over [0, 1]. `weights` is empty, or for a rational curve holds one positive weight for each control point.
class Bezier : public detail::SharedHandle<birur_bezier, birur_bezier_free> {
 public:
  using SharedHandle::SharedHandle;

  static Bezier from_doubles(const std::vector<std::array<double, 2>> &points,
                             const std::vector<double> &weights = {}) {
    return from_flat(birur_bezier_from_doubles, flatten(points), weights);
  }

  static Bezier from_numbers(const std::vector<std::array<Number, 2>> &points,
                             const std::vector<Number> &weights = {}) {
    return from_flat(birur_bezier_from_numbers, detail::handles(flatten(points)), detail::handles(weights));
  }

 private:
  template <class T>
  static std::vector<T> flatten(const std::vector<std::array<T, 2>> &points) {
    return detail::collect(2 * points.size(), [&](std::size_t index) { return points[index / 2][index % 2]; });
  }

  template <class Function, class List>
  static Bezier from_flat(Function function, const List &coordinates, const List &weights) {
    const std::size_t count = coordinates.size() / 2;
    detail::require_that(weights.empty() || weights.size() == count, "each control point needs one weight");
    return detail::make<Bezier>(function, coordinates.data(), weights.empty() ? nullptr : weights.data(), count);
  }
};

/// The pairs (s, t) in the closed unit square with a(s) = b(t). Two pieces of one algebraic curve throw
/// InfiniteSolutions, whether or not they overlap.
inline Solutions intersect(const Bezier &a, const Bezier &b) {
  return detail::make<Solutions>(birur_bezier_intersect, a.get(), b.get());
}

}  // namespace birur

#endif  // BIRUR_DETAIL_BEZIER_HPP
