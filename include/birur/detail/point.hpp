// Points with real algebraic coordinates.

#ifndef BIRUR_DETAIL_POINT_HPP
#define BIRUR_DETAIL_POINT_HPP

#include <birur/detail/algebraic.hpp>

#include <cstdint>
#include <ostream>
#include <string>
#include <vector>

namespace birur {

/// A point, held exactly. Points compare lexicographically, also when they solve different systems.
class Point : public detail::PointHandle, detail::ordering::Ordered {
 public:
  using detail::PointHandle::SharedHandle;

  /// It has no variable names, so any polynomial in that many variables has a sign at it.
  explicit Point(const std::vector<Algebraic> &coordinates)
      : Point(detail::make<Point>(birur_point_from_coordinates, detail::handles(coordinates).data(),
                                  coordinates.size())) {}
  Point(const Algebraic &x, const Algebraic &y) : Point(std::vector<Algebraic>{x, y}) {}

  std::size_t dimension() const { return birur_point_dimension(get()); }

  /// One coordinate, exactly. The first call on a system's points projects the system; the members below do not.
  Algebraic coordinate(std::size_t index) const {
    return detail::make<Algebraic>(birur_point_coordinate, get(), index);
  }

  /// At most 2^-50 * max(1, |coordinate|) apart within the range of doubles.
  Bounds bounds(std::size_t index) const { return detail::bounds(birur_point_bounds, get(), index); }

  /// One side of the isolating box, which never changes.
  Interval isolating_interval(std::size_t index) const {
    return detail::interval(birur_point_isolating_interval, get(), index);
  }

  /// Inside the isolating interval, and no wider than 2^-bits.
  Interval enclosure(std::size_t index, std::int64_t bits) const {
    return detail::interval(birur_point_enclosure, get(), index, bits);
  }

  /// Correctly rounded, whatever the rounding mode.
  double to_double(std::size_t index) const { return detail::ask<double>(birur_point_to_double, get(), index); }

  /// Correctly rounded to this many significant digits.
  std::string to_decimal(std::size_t index, std::size_t digits) const {
    return detail::text(birur_point_to_decimal, get(), index, digits);
  }

  int compare(const Point &other) const { return detail::ask<int>(birur_point_compare, get(), other.get()); }

  /// The sign of one coordinate minus the same coordinate of `other`, or minus a number.
  int compare_coordinate(const Point &other, std::size_t index) const {
    return detail::ask<int>(birur_point_compare_coordinate, get(), other.get(), index);
  }
  int compare_coordinate(const Number &other, std::size_t index) const {
    return detail::ask<int>(birur_point_compare_number, get(), index, other.get());
  }

  /// Writes "(x, y)", with as many correct significant digits as the stream's precision.
  friend std::ostream &operator<<(std::ostream &out, const Point &point) {
    std::string text = "(";
    for (std::size_t index = 0; index < point.dimension(); ++index) {
      text += (index == 0 ? "" : ", ") + point.to_decimal(index, detail::significant_digits(out));
    }
    return out << text + ')';
  }
};

/// The exact sign of a polynomial in the variables of the point's system.
inline int sign_at(const Polynomial &polynomial, const Point &point) {
  return detail::ask<int>(birur_sign_at, polynomial.get(), point.get());
}

}  // namespace birur

#endif  // BIRUR_DETAIL_POINT_HPP
