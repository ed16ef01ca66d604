// Exact rationals, and intervals with rational or double ends.

#ifndef BIRUR_DETAIL_NUMBER_HPP
#define BIRUR_DETAIL_NUMBER_HPP

#include <birur/detail/call.hpp>
#include <birur/detail/ordered.hpp>

#include <cstdint>
#include <ostream>
#include <string>
#include <type_traits>
#include <vector>

namespace birur {

/// Doubles with `lower <= value <= upper`.
struct Bounds {
  double lower, upper;

  double middle() const { return detail::ask<double>(birur_bounds_middle, lower, upper); }
};

namespace detail {

template <class Function, class... Arguments>
Bounds bounds(Function function, Arguments... arguments) {
  Bounds result{};
  Context::call(function, arguments..., &result.lower, &result.upper);
  return result;
}

/// The built-in types that become a Number without loss.
template <class T>
inline constexpr bool is_word = std::is_integral_v<T> && !std::is_same_v<T, bool> && sizeof(T) <= 8;
template <class T>
inline constexpr bool is_exact_builtin = is_word<T> || std::is_same_v<T, double> || std::is_same_v<T, float>;

}  // namespace detail

/// An exact rational of any size, in lowest terms.
class Number : public detail::SharedHandle<birur_number, birur_number_free>, detail::ordering::Ordered {
 public:
  using SharedHandle::SharedHandle;
  /// A magnitude, least significant word first.
  using Words = std::vector<std::uint64_t>;

  Number() : Number(0) {}

  /// The exact value of an integer or a finite double. The double 0.1 is not one tenth; `Number(1, 10)` is.
  template <class T, std::enable_if_t<detail::is_exact_builtin<T>, int> = 0>
  Number(T value) : Number(from_builtin(value)) {}

  template <class T, class U, std::enable_if_t<detail::is_word<T> && detail::is_word<U>, int> = 0>
  Number(T numerator, U denominator)
      : Number(
            from_words(sign_of(numerator) * sign_of(denominator), {magnitude(numerator)}, {magnitude(denominator)})) {}

  /// Reads "12", "-3/4", "0.1" (one tenth) or "1e-9".
  static Number parse(const std::string &text) {
    return detail::make<Number>(birur_number_parse, detail::c_text(text));
  }

  /// The quotient of two magnitudes, negated if `sign` is negative.
  static Number from_words(int sign, const Words &numerator, const Words &denominator = {1}) {
    detail::require_that(!denominator.empty(), "the denominator is zero");
    return detail::make<Number>(birur_number_from_words, sign, numerator.data(), numerator.size(), denominator.data(),
                                denominator.size());
  }

  int sign() const { return birur_number_sign(get()); }
  /// The magnitude of the numerator. Zero has no words.
  Words numerator_words() const { return words(birur_number_numerator_words); }
  Words denominator_words() const { return words(birur_number_denominator_words); }

  Bounds bounds() const { return detail::bounds(birur_number_bounds, get()); }
  /// Correctly rounded, whatever the rounding mode.
  double to_double() const { return detail::ask<double>(birur_number_to_double, get()); }
  /// Like "-3" or "5/8".
  std::string to_string() const { return detail::text(birur_number_to_string, get()); }

  /// The sign of `*this - other`.
  int compare(const Number &other) const { return detail::ask<int>(birur_number_compare, get(), other.get()); }

  friend Number operator+(const Number &a, const Number &b) { return a.with(birur_number_add, b); }
  friend Number operator-(const Number &a, const Number &b) { return a.with(birur_number_sub, b); }
  friend Number operator*(const Number &a, const Number &b) { return a.with(birur_number_mul, b); }
  /// Division by zero throws InvalidArgument.
  friend Number operator/(const Number &a, const Number &b) { return a.with(birur_number_div, b); }
  Number &operator+=(const Number &other) { return *this = *this + other; }
  Number &operator-=(const Number &other) { return *this = *this - other; }
  Number &operator*=(const Number &other) { return *this = *this * other; }
  Number &operator/=(const Number &other) { return *this = *this / other; }

  Number operator+() const { return *this; }
  Number operator-() const { return from_words(-sign(), numerator_words(), denominator_words()); }
  Number reciprocal() const { return from_words(sign(), denominator_words(), numerator_words()); }

  friend std::ostream &operator<<(std::ostream &out, const Number &number) { return out << number.to_string(); }

 private:
  template <class Function>
  Number with(Function function, const Number &other) const {
    return detail::make<Number>(function, get(), other.get());
  }

  template <class T>
  static int sign_of(T value) {
    return value > 0 ? 1 : value == 0 ? 0 : -1;
  }

  template <class T>
  static std::uint64_t magnitude(T value) {
    return value > 0 ? std::uint64_t(value) : 0 - std::uint64_t(value);
  }

  template <class T>
  static Number from_builtin(T value) {
    if constexpr (std::is_floating_point_v<T>) {
      return detail::make<Number>(birur_number_from_double, double(value));
    } else if constexpr (std::is_signed_v<T>) {
      return detail::make<Number>(birur_number_from_int64, std::int64_t(value), std::int64_t(1));
    } else {
      return from_words(1, {value});
    }
  }

  Words words(const std::uint64_t *(*read)(const birur_number *, std::size_t *)) const {
    std::size_t count = 0;
    const std::uint64_t *first = read(get(), &count);
    return Words(first, first + count);
  }
};

/// A closed interval, possibly a point.
struct Interval {
  Number lower, upper;

  friend std::ostream &operator<<(std::ostream &out, const Interval &interval) {
    return out << '[' + interval.lower.to_string() + ", " + interval.upper.to_string() + ']';
  }
};

namespace detail {

template <class Function, class... Arguments>
Interval interval(Function function, Arguments... arguments) {
  return make_two<Interval, Number>(function, arguments...);
}

}  // namespace detail
}  // namespace birur

#endif  // BIRUR_DETAIL_NUMBER_HPP
