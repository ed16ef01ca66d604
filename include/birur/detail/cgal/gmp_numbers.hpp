// Number types that hold a value of GMP, to and from Number through its limbs.

#ifndef BIRUR_DETAIL_CGAL_GMP_NUMBERS_HPP
#define BIRUR_DETAIL_CGAL_GMP_NUMBERS_HPP

#include <CGAL/GMPXX_arithmetic_kernel.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Gmpz.h>
#include <birur/gmp.h>

#include <birur/detail/cgal/conversion.hpp>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

namespace birur::detail::cgal {

// The GMP value inside CGAL's, GMP's, CORE's and Boost's classes.
template <class T>
auto gmp_value(const T &value) -> decltype(mpz_srcptr{value.mpz()}) {
  return value.mpz();
}
template <class T>
auto gmp_value(const T &value) -> decltype(mpq_srcptr{value.mpq()}) {
  return value.mpq();
}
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
auto gmp_value(const T &value) -> decltype(mpz_srcptr{value.backend().data()}) {
  return value.backend().data();
}
template <class T>
auto gmp_value(const T &value) -> decltype(mpq_srcptr{value.backend().data()}) {
  return value.backend().data();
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

  mpq_srcptr get() const { return value_; }

 private:
  mpq_t value_;
};

inline std::optional<std::int64_t> gmp_to_word(mpz_srcptr value) {
  const mp_limb_t low = mpz_getlimbn(value, 0);
  if (mpz_size(value) > 1 || low > mp_limb_t(INT64_MAX)) return std::nullopt;
  return mpz_sgn(value) * std::int64_t(low);
}

inline std::optional<std::int64_t> gmp_to_word(mpq_srcptr value) {
  return mpz_cmp_ui(mpq_denref(value), 1) == 0 ? gmp_to_word(mpq_numref(value)) : std::nullopt;
}

inline Number from_gmp(mpz_srcptr value) { return make<Number>(birur_number_from_mpz, value); }
inline Number from_gmp(mpq_srcptr value) { return make<Number>(birur_number_from_mpq, value); }

template <class T>
struct Conversion<T, std::void_t<decltype(cgal::gmp_value(std::declval<const T &>()))>> {
  static std::optional<std::int64_t> to_word(const T &value) { return gmp_to_word(cgal::gmp_value(value)); }
  static Number to_number(const T &value) { return from_gmp(cgal::gmp_value(value)); }

  static T from_number(const Number &number) {
    const HostRational value(number);
    if constexpr (std::is_same_v<decltype(cgal::gmp_value(std::declval<const T &>())), mpz_srcptr>) {
      return T(mpz_srcptr(mpq_numref(value.get())));
    } else {
      return T(value.get());
    }
  }
};

}  // namespace birur::detail::cgal

#endif  // BIRUR_DETAIL_CGAL_GMP_NUMBERS_HPP
