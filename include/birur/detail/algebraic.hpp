// Real algebraic numbers, and the roots of a polynomial in one variable.

#ifndef BIRUR_DETAIL_ALGEBRAIC_HPP
#define BIRUR_DETAIL_ALGEBRAIC_HPP

#include <birur/detail/polynomial.hpp>

#include <algorithm>
#include <cstdint>
#include <ostream>
#include <string>
#include <vector>

namespace birur {

namespace detail {

using PointHandle = SharedHandle<birur_point, birur_point_free>;

inline std::size_t significant_digits(const std::ostream &out) {
  return std::size_t((std::max<std::streamsize>)(out.precision(), 1));
}

}  // namespace detail

/// A real algebraic number. It compares exactly with another, with a Number, and with what converts to one.
class Algebraic : public detail::SharedHandle<birur_algebraic, birur_algebraic_free>, detail::ordering::Ordered {
 public:
  using SharedHandle::SharedHandle;

  Algebraic() : Algebraic(Number()) {}
  explicit Algebraic(const Number &value)
      : Algebraic(detail::make<Algebraic>(birur_algebraic_from_number, value.get())) {}

  /// A square-free, primitive polynomial that vanishes at the number. It need not be minimal.
  Polynomial defining_polynomial(const std::string &variable = "x") const {
    return detail::make<Polynomial>(birur_algebraic_defining_poly, get(), detail::c_text(variable));
  }

  /// Holds the number and no other root of its defining polynomial.
  Interval isolating_interval() const { return detail::interval(birur_algebraic_isolating_interval, get()); }

  /// No wider than 2^-bits.
  Interval approximate_absolute(std::int64_t bits) const {
    return detail::interval(birur_algebraic_approximate_absolute, get(), bits);
  }

  /// No wider than 2^-bits times the absolute value.
  Interval approximate_relative(std::int64_t bits) const {
    return detail::interval(birur_algebraic_approximate_relative, get(), bits);
  }

  Bounds bounds() const { return detail::bounds(birur_algebraic_bounds, get()); }
  /// Correctly rounded, whatever the rounding mode.
  double to_double() const { return detail::ask<double>(birur_algebraic_to_double, get()); }

  /// Correctly rounded to this many significant digits.
  std::string to_decimal(std::size_t digits) const {
    const Raw *coordinate = get();
    const auto point = detail::make<detail::PointHandle>(birur_point_from_coordinates, &coordinate, std::size_t(1));
    return detail::text(birur_point_to_decimal, point.get(), std::size_t(0), digits);
  }

  /// The sign of `*this - other`.
  int compare(const Algebraic &other) const { return detail::ask<int>(birur_algebraic_compare, get(), other.get()); }
  int compare(const Number &other) const {
    return detail::ask<int>(birur_algebraic_compare_number, get(), other.get());
  }
  int sign() const { return compare(Number()); }

  /// Writes as many correct significant digits as the stream's precision.
  friend std::ostream &operator<<(std::ostream &out, const Algebraic &value) {
    return out << value.to_decimal(detail::significant_digits(out));
  }
};

struct Root {
  Algebraic value;
  std::uint32_t multiplicity;
};

/// The distinct real roots of a polynomial in one variable, rising. The zero polynomial throws InfiniteSolutions.
inline std::vector<Root> roots(const Polynomial &polynomial) {
  using List = detail::SharedHandle<birur_roots, birur_roots_free>;
  const List list = detail::make<List>(birur_poly_roots, polynomial.get());
  return detail::collect(birur_roots_len(list.get()), [&](std::size_t index) {
    detail::Result<Algebraic> root;
    const auto multiplicity = detail::ask<std::uint32_t>(birur_roots_get, list.get(), index, root.slot());
    return Root{root.take(), multiplicity};
  });
}

/// A rational strictly between two numbers, which must differ.
inline Number number_between(const Algebraic &a, const Algebraic &b) {
  return detail::make<Number>(birur_algebraic_number_between, a.get(), b.get());
}

/// The exact sign of a polynomial in one variable.
inline int sign_at(const Polynomial &polynomial, const Algebraic &value) {
  return detail::ask<int>(birur_sign_at_algebraic, polynomial.get(), value.get());
}

/// The exact sign of a polynomial in two variables, by Sturm sequences. It is found sooner at a Point.
inline int sign_at(const Polynomial &polynomial, const Algebraic &x, const Algebraic &y) {
  return detail::ask<int>(birur_sign_at_pair, polynomial.get(), x.get(), y.get());
}

}  // namespace birur

#endif  // BIRUR_DETAIL_ALGEBRAIC_HPP
