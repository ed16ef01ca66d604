// CGAL's polynomials to and from Polynomial.

#ifndef BIRUR_DETAIL_CGAL_POLYNOMIALS_HPP
#define BIRUR_DETAIL_CGAL_POLYNOMIALS_HPP

#include <CGAL/Polynomial.h>
#include <CGAL/Polynomial_traits_d.h>
#include <CGAL/Polynomial_type_generator.h>

#include <birur/detail/cgal/numbers.hpp>
#include <birur/detail/cgal/recent_polynomials.hpp>
#include <vector>

// CGAL counts the references to a polynomial without atomics, and default-constructed ones share a body. So nothing
// here copies an argument, and a result shares no part with anything else.
namespace birur::detail::cgal {

/// In x, and in y over x.
template <class Coefficient>
using Univariate = CGAL::Polynomial<Coefficient>;
template <class Coefficient>
using Bivariate = CGAL::Polynomial<CGAL::Polynomial<Coefficient>>;

/// Appends the nonzero terms of a row, which multiplies y^`y_degree`. Stops at a value that `convert` refuses.
template <class Coefficient, class Value, class Convert>
bool read_row(const Univariate<Coefficient> &row, std::uint32_t y_degree, Terms<Value> &terms, Convert convert) {
  std::uint32_t x_degree = 0;
  for (const Coefficient &coefficient : row) {
    if (CGAL::sign(coefficient) != CGAL::ZERO) {
      std::optional<Value> value = convert(coefficient);
      if (!value) return false;
      terms.coefficients.push_back(std::move(*value));
      terms.exponents.push_back(x_degree);
      if (terms.has_y) terms.exponents.push_back(y_degree);
    }
    ++x_degree;
  }
  return true;
}

template <class Inner>
inline constexpr bool is_polynomial = false;
template <class Inner>
inline constexpr bool is_polynomial<CGAL::Polynomial<Inner>> = true;

template <class Inner, class Value, class Convert>
bool read_terms(const CGAL::Polynomial<Inner> &polynomial, Terms<Value> &terms, Convert convert) {
  terms.has_y = is_polynomial<Inner>;
  terms.coefficients.clear();
  terms.exponents.clear();
  if constexpr (is_polynomial<Inner>) {
    std::uint32_t y_degree = 0;
    for (const Inner &row : polynomial) {
      if (!cgal::read_row(row, y_degree++, terms, convert)) return false;
    }
    return true;
  } else {
    return cgal::read_row(polynomial, 0, terms, convert);
  }
}

/// In the variables "x" or "x,y".
template <class Inner>
Polynomial from_cgal(const CGAL::Polynomial<Inner> &polynomial) {
  using Host = Conversion<typename CGAL::Polynomial_traits_d<CGAL::Polynomial<Inner>>::Innermost_coefficient_type>;
  RecentPolynomials *recent = per_thread<RecentPolynomials>();
  if (recent && cgal::read_terms(polynomial, recent->wanted, [](const auto &c) { return Host::to_word(c); })) {
    return recent->find_or_build();
  }
  Terms<Number> terms;
  cgal::read_terms(polynomial, terms, Host::to_number);
  return terms.build();
}

/// `canonical` divides by the unit that CGAL::canonicalize takes out of a primitive polynomial.
enum class Scale { exact, canonical };

/// Over a type of integers, the coefficients must be integers.
template <class Target>
Target to_cgal(const Polynomial &polynomial, Scale scale) {
  using Coefficient = typename CGAL::Polynomial_traits_d<Target>::Innermost_coefficient_type;
  constexpr bool has_y = is_polynomial<typename Target::NT>;

  std::vector<std::vector<Coefficient>> rows(has_y ? polynomial.degree(1) + 1 : 1);
  for (std::vector<Coefficient> &row : rows) row.emplace_back(0);
  for (const Term &term : polynomial.terms()) {
    std::vector<Coefficient> &row = rows[has_y ? term.exponents[1] : 0];
    while (row.size() <= term.exponents[0]) row.emplace_back(0);
    row[term.exponents[0]] = from_number<Coefficient>(term.coefficient);
  }

  if (scale == Scale::canonical && !polynomial.is_zero()) {
    const Coefficient unit = CGAL::unit_part(rows.back().back());
    for (std::vector<Coefficient> &row : rows) {
      for (Coefficient &coefficient : row) coefficient = CGAL::integral_division(coefficient, unit);
    }
  }

  const auto built = collect(rows.size(), [&](std::size_t y_degree) {
    return Univariate<Coefficient>(rows[y_degree].begin(), rows[y_degree].end());
  });
  if constexpr (has_y) {
    return Target(built.begin(), built.end());
  } else {
    return built.front();
  }
}

}  // namespace birur::detail::cgal

#endif  // BIRUR_DETAIL_CGAL_POLYNOMIALS_HPP
