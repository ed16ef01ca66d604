// CGAL's number types to and from Number, through the limbs of GMP.

#ifndef BIRUR_DETAIL_CGAL_NUMBERS_HPP
#define BIRUR_DETAIL_CGAL_NUMBERS_HPP

#include <CGAL/Arithmetic_kernel.h>
#include <CGAL/GMPXX_arithmetic_kernel.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Gmpz.h>
#include <birur/gmp.h>

#include <birur/detail/number.hpp>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

namespace birur::detail::cgal {

template <class Coefficient>
using BoundOf = typename CGAL::Get_arithmetic_kernel<Coefficient>::Arithmetic_kernel::Rational;

template <class Coefficient>
using BoundPair = std::pair<BoundOf<Coefficient>, BoundOf<Coefficient>>;

/// What stands for a rational in a functor's arguments: an int, a Coefficient, a Bound, or an expression of them.
template <class Coefficient, class T>
inline constexpr bool is_scalar = is_exact_builtin<T> || std::is_convertible_v<const T &, BoundOf<Coefficient>>;

// The GMP value inside CGAL's, GMP's and CORE's classes.
inline mpz_srcptr gmp_value(const CGAL::Gmpz &value) { return value.mpz(); }
inline mpq_srcptr gmp_value(const CGAL::Gmpq &value) { return value.mpq(); }
template <class T>
auto gmp_value(const T &value) -> decltype(value.get_mpz_t()) {
  return value.get_mpz_t();
}
template <class T>
auto gmp_value(const T &value) -> decltype(value.get_mpq_t()) {
  return value.get_mpq_t();
}
template <class T>
auto gmp_value(const T &value) -> decltype(value.get_mp()) {
  return value.get_mp();
}

template <class T>
inline constexpr bool is_integer = std::is_same_v<decltype(cgal::gmp_value(std::declval<const T &>())), mpz_srcptr>;

inline std::optional<std::int64_t> to_word(mpz_srcptr value) {
  const mp_limb_t low = mpz_getlimbn(value, 0);
  if (mpz_size(value) > 1 || low > mp_limb_t(INT64_MAX)) return std::nullopt;
  return mpz_sgn(value) * std::int64_t(low);
}

inline std::optional<std::int64_t> to_word(mpq_srcptr value) {
  return mpz_cmp_ui(mpq_denref(value), 1) == 0 ? to_word(mpq_numref(value)) : std::nullopt;
}

inline Number from_gmp(mpz_srcptr value) { return make<Number>(birur_number_from_mpz, value); }
inline Number from_gmp(mpq_srcptr value) { return make<Number>(birur_number_from_mpq, value); }

template <class Coefficient, class T>
Number to_number(const T &value) {
  if constexpr (is_exact_builtin<T>) {
    return value;
  } else if constexpr (std::is_same_v<T, Coefficient> || std::is_same_v<T, BoundOf<Coefficient>>) {
    return from_gmp(cgal::gmp_value(value));
  } else {
    return cgal::to_number<Coefficient>(BoundOf<Coefficient>(value));
  }
}

/// An mpq_t of the host's GMP.
class HostRational {
 public:
  explicit HostRational(const Number &number) {
    mpq_init(value_);
    birur_number_to_mpq(number.get(), value_);
  }
  HostRational(const HostRational &) = delete;
  HostRational &operator=(const HostRational &) = delete;
  ~HostRational() { mpq_clear(value_); }

  mpq_ptr get() { return value_; }

 private:
  mpq_t value_;
};

/// If T is a type of integers, `number` must be one.
template <class T>
T from_number(const Number &number) {
  HostRational value(number);
  if constexpr (is_integer<T>) {
    return T(mpz_srcptr(mpq_numref(value.get())));
  } else {
    return T(mpq_srcptr(value.get()));
  }
}

template <class Coefficient>
BoundPair<Coefficient> to_bounds(const Interval &interval) {
  return {from_number<BoundOf<Coefficient>>(interval.lower), from_number<BoundOf<Coefficient>>(interval.upper)};
}

}  // namespace birur::detail::cgal

#endif  // BIRUR_DETAIL_CGAL_NUMBERS_HPP
