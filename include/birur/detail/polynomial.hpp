// Polynomials with rational coefficients, and their arithmetic.

#ifndef BIRUR_DETAIL_POLYNOMIAL_HPP
#define BIRUR_DETAIL_POLYNOMIAL_HPP

#include <birur/detail/number.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <ostream>
#include <string>
#include <type_traits>
#include <vector>

namespace birur {

/// A coefficient, and one exponent for each variable.
struct Term {
  Number coefficient;
  std::vector<std::uint32_t> exponents;
};

/// A polynomial in named, ordered variables, which are listed like "x,y". Polynomials that meet in one call must have
/// the same variables in the same order.
class Polynomial : public detail::SharedHandle<birur_poly, birur_poly_free> {
 public:
  using SharedHandle::SharedHandle;

  /// Reads text like "(x-1)^2 + y^2 = 0.25" exactly.
  static Polynomial parse(const std::string &text, const std::string &variables) {
    return detail::make<Polynomial>(birur_poly_parse, detail::c_text(text), detail::c_text(variables));
  }

  static Polynomial constant(const std::string &variables, const Number &value) {
    return detail::make<Polynomial>(birur_poly_from_constant, detail::c_text(variables), value.get());
  }

  static Polynomial variable(const std::string &variables, std::size_t index) {
    return detail::make<Polynomial>(birur_poly_from_variable, detail::c_text(variables), index);
  }

  /// A sum of terms, whose monomials may repeat. `exponents` holds those of the first term, then of the second, and
  /// so on. T is Number, or any type that converts to it; std::int64_t and double are the fastest.
  template <class T = Number>
  static Polynomial from_terms(const std::string &variables, const std::vector<T> &coefficients,
                               const std::vector<std::uint32_t> &exponents) {
    detail::require_that(exponents.size() == coefficients.size() * count_names(variables),
                         "each term needs one exponent for each variable");
    const auto build = [&](auto function, const auto &list) {
      return detail::make<Polynomial>(function, detail::c_text(variables), list.data(), exponents.data(), list.size());
    };
    if constexpr (std::is_same_v<T, std::int64_t>) {
      return build(birur_poly_from_int64, coefficients);
    } else if constexpr (std::is_same_v<T, double>) {
      return build(birur_poly_from_doubles, coefficients);
    } else {
      return build(birur_poly_from_numbers, detail::handles<Number>({coefficients.begin(), coefficients.end()}));
    }
  }

  /// From tensor-product Bernstein coefficients over the unit cube, with the last variable's index running fastest.
  template <class T = Number>
  static Polynomial from_bernstein(const std::string &variables, const std::vector<std::uint32_t> &degrees,
                                   const std::vector<T> &coefficients) {
    detail::require_that(degrees.size() == count_names(variables), "each variable needs one degree");
    const auto build = [&](auto function, const auto &list) {
      return detail::make<Polynomial>(function, detail::c_text(variables), degrees.data(), list.data(), list.size());
    };
    if constexpr (std::is_same_v<T, double>) {
      return build(birur_poly_from_bernstein_doubles, coefficients);
    } else {
      return build(birur_poly_from_bernstein_numbers,
                   detail::handles<Number>({coefficients.begin(), coefficients.end()}));
    }
  }

  /// The sum of `weights[i] * polynomials[i]`, faster than by repeated addition.
  static Polynomial combination(const std::vector<Number> &weights, const std::vector<Polynomial> &polynomials) {
    detail::require_that(weights.size() == polynomials.size(), "each polynomial needs one weight");
    return detail::make<Polynomial>(birur_poly_combination, detail::handles(weights).data(),
                                    detail::handles(polynomials).data(), weights.size());
  }

  std::string variables() const { return detail::text(birur_poly_variables, get()); }
  std::size_t variable_count() const { return birur_poly_variable_count(get()); }

  /// Degrees are 0 for any constant.
  std::size_t total_degree() const { return birur_poly_total_degree(get()); }
  std::size_t degree(std::size_t variable) const {
    return detail::ask<std::size_t>(birur_poly_degree, get(), variable);
  }

  std::size_t term_count() const { return birur_poly_term_count(get()); }
  bool is_zero() const { return term_count() == 0; }

  /// The nonzero terms, in decreasing lexicographic order.
  std::vector<Term> terms() const {
    return detail::collect(term_count(), [&](std::size_t index) {
      detail::Result<Number> coefficient;
      std::vector<std::uint32_t> exponents(variable_count());
      Context::call(birur_poly_term, get(), index, coefficient.slot(), exponents.data());
      return Term{coefficient.take(), std::move(exponents)};
    });
  }

  /// Expanded text like "3*x^2*y-1", which `parse` reads back.
  std::string to_string() const { return detail::text(birur_poly_to_string, get()); }

  Polynomial derivative(std::size_t variable) const {
    return detail::make<Polynomial>(birur_poly_derivative, get(), variable);
  }

  friend Polynomial operator+(const Polynomial &a, const Polynomial &b) { return a.with(birur_poly_add, b.get()); }
  friend Polynomial operator-(const Polynomial &a, const Polynomial &b) { return a.with(birur_poly_sub, b.get()); }
  friend Polynomial operator*(const Polynomial &a, const Polynomial &b) { return a.with(birur_poly_mul, b.get()); }
  friend Polynomial operator+(const Polynomial &a, const Number &b) { return a + constant(a.variables(), b); }
  friend Polynomial operator-(const Polynomial &a, const Number &b) { return a - constant(a.variables(), b); }
  friend Polynomial operator*(const Polynomial &a, const Number &b) { return a.with(birur_poly_scale, b.get()); }
  friend Polynomial operator/(const Polynomial &a, const Number &b) { return a * b.reciprocal(); }
  friend Polynomial operator+(const Number &a, const Polynomial &b) { return b + a; }
  friend Polynomial operator-(const Number &a, const Polynomial &b) { return constant(b.variables(), a) - b; }
  friend Polynomial operator*(const Number &a, const Polynomial &b) { return b * a; }
  Polynomial operator+() const { return *this; }
  Polynomial operator-() const { return *this * -1; }

  Polynomial &operator+=(const Polynomial &other) { return *this = *this + other; }
  Polynomial &operator-=(const Polynomial &other) { return *this = *this - other; }
  Polynomial &operator*=(const Polynomial &other) { return *this = *this * other; }
  Polynomial &operator+=(const Number &other) { return *this = *this + other; }
  Polynomial &operator-=(const Number &other) { return *this = *this - other; }
  Polynomial &operator*=(const Number &other) { return *this = *this * other; }
  Polynomial &operator/=(const Number &other) { return *this = *this / other; }

  /// Whether the variables and all coefficients are the same.
  friend bool operator==(const Polynomial &a, const Polynomial &b) {
    return detail::ask<bool>(birur_poly_equal, a.get(), b.get());
  }
  friend bool operator!=(const Polynomial &a, const Polynomial &b) { return !(a == b); }

  friend std::ostream &operator<<(std::ostream &out, const Polynomial &polynomial) {
    return out << polynomial.to_string();
  }

 private:
  static std::size_t count_names(const std::string &variables) {
    return std::size_t(std::count(variables.begin(), variables.end(), ',')) + 1;
  }

  template <class Function, class Operand>
  Polynomial with(Function function, Operand operand) const {
    return detail::make<Polynomial>(function, get(), operand);
  }
};

/// Anything to the power 0 is 1.
template <class T, std::enable_if_t<detail::is_word<T>, int> = 0>
Polynomial pow(const Polynomial &base, T exponent) {
  // A negative exponent wraps to beyond the range.
  detail::require_that(std::uint64_t(exponent) <= UINT32_MAX, "an exponent must lie between 0 and 2^32 - 1");
  return detail::make<Polynomial>(birur_poly_pow, base.get(), std::uint32_t(exponent));
}

/// Each name as a polynomial in all of them: `auto [x, y] = birur::variables("x", "y");`.
template <class... Names>
std::array<Polynomial, 1 + sizeof...(Names)> variables(const std::string &first, const Names &...others) {
  const std::string list = (first + ... + (',' + std::string(others)));
  detail::require_that(std::size_t(std::count(list.begin(), list.end(), ',')) == sizeof...(Names),
                       "each variable name is an argument of its own, without commas");
  std::size_t index = 0;
  return {Polynomial::variable(list, index++), (void(others), Polynomial::variable(list, index++))...};
}

}  // namespace birur

#endif  // BIRUR_DETAIL_POLYNOMIAL_HPP
