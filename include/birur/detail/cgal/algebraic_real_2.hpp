// The kernel's point.

#ifndef BIRUR_DETAIL_CGAL_ALGEBRAIC_REAL_2_HPP
#define BIRUR_DETAIL_CGAL_ALGEBRAIC_REAL_2_HPP

#include <birur/detail/cgal/algebraic_real_1.hpp>
#include <birur/detail/point.hpp>

#include <memory>
#include <mutex>
#include <optional>
#include <ostream>
#include <utility>

namespace birur {

/// A birur::Point in the plane with the members of CGAL's own type. Points compare lexicographically.
template <class Coefficient_>
class Algebraic_real_2 : detail::ordering::Ordered {
 public:
  using Coefficient = Coefficient_;
  using Algebraic_real_1 = birur::Algebraic_real_1<Coefficient>;
  using Bound = typename Algebraic_real_1::Bound;

  /// The origin.
  Algebraic_real_2() : Algebraic_real_2(Point(Algebraic(), Algebraic())) {}

  /// If the point solves a system, its variables must be "x,y".
  explicit Algebraic_real_2(Point point) : shared_(std::make_shared<Shared>(std::move(point))) {
    detail::require_that(shared_->point.dimension() == 2, "the point must have two coordinates");
  }

  // No moves, so that a value is never left empty.
  Algebraic_real_2(const Algebraic_real_2 &) = default;
  Algebraic_real_2 &operator=(const Algebraic_real_2 &) = default;

  /// The point, for use with birur.hpp in the variables "x,y".
  const Point &point() const { return shared_->point; }

  const Algebraic_real_1 &x() const { return coordinate(0); }
  const Algebraic_real_1 &y() const { return coordinate(1); }

  std::pair<double, double> to_double() const { return {point().to_double(0), point().to_double(1)}; }

  bool is_x_zero() const { return point().compare_coordinate(0, 0) == 0; }
  bool is_y_zero() const { return point().compare_coordinate(0, 1) == 0; }

  Bound lower_bound_x() const { return x().low(); }
  Bound upper_bound_x() const { return x().high(); }
  Bound lower_bound_y() const { return y().low(); }
  Bound upper_bound_y() const { return y().high(); }
  void refine_x() const { x().refine(); }
  void refine_y() const { y().refine(); }

  CGAL::Comparison_result compare(const Algebraic_real_2 &other) const {
    return CGAL::Comparison_result(point().compare(other.point()));
  }
  CGAL::Comparison_result compare_x(const Algebraic_real_2 &other) const {
    return CGAL::Comparison_result(point().compare_coordinate(other.point(), 0));
  }
  /// `equal_x` promises that the first coordinates are equal, which spares proving it.
  CGAL::Comparison_result compare_xy(const Algebraic_real_2 &other, bool equal_x = false) const {
    return equal_x ? CGAL::Comparison_result(point().compare_coordinate(other.point(), 1)) : compare(other);
  }

  /// Writes "(x, y)" in decimal.
  friend std::ostream &operator<<(std::ostream &out, const Algebraic_real_2 &value) { return out << value.point(); }

 private:
  struct Shared {
    explicit Shared(Point given) : point(std::move(given)) {}
    const Point point;
    std::mutex mutex;
    /// Each is set once, so that refining a coordinate has a lasting effect.
    std::optional<Algebraic_real_1> coordinates[2];
  };

  const Algebraic_real_1 &coordinate(std::size_t axis) const {
    std::optional<Algebraic_real_1> &known = shared_->coordinates[axis];
    std::unique_lock<std::mutex> lock(shared_->mutex);
    if (known) return *known;
    lock.unlock();
    const Algebraic found = point().coordinate(axis);
    lock.lock();
    if (!known) known.emplace(found);
    return *known;
  }

  std::shared_ptr<Shared> shared_;
};

}  // namespace birur

#endif  // BIRUR_DETAIL_CGAL_ALGEBRAIC_REAL_2_HPP
