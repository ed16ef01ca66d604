// Gcds, square-free factors, exact quotients and resultants.

#ifndef BIRUR_DETAIL_FACTORS_HPP
#define BIRUR_DETAIL_FACTORS_HPP

#include <birur/detail/polynomial.hpp>

#include <cstdint>
#include <vector>

namespace birur {

struct Factor {
  Polynomial polynomial;
  std::uint32_t exponent;
};

/// In one or two variables; primitive over the integers, with a positive leading term.
inline Polynomial gcd(const Polynomial &a, const Polynomial &b) {
  return detail::make<Polynomial>(birur_poly_gcd, a.get(), b.get());
}

/// Whether the gcd is a nonzero constant, in one or two variables.
inline bool is_coprime(const Polynomial &a, const Polynomial &b) {
  return detail::ask<bool>(birur_poly_is_coprime, a.get(), b.get());
}

/// Whether it is nonzero and no nonconstant factor is repeated, in one or two variables.
inline bool is_square_free(const Polynomial &polynomial) {
  return detail::ask<bool>(birur_poly_is_square_free, polynomial.get());
}

/// The product of the distinct irreducible factors, in one or two variables, scaled like a gcd.
inline Polynomial square_free_part(const Polynomial &polynomial) {
  return detail::make<Polynomial>(birur_poly_square_free_part, polynomial.get());
}

/// Nonconstant, square-free, pairwise coprime factors by rising exponent, in one or two variables, scaled like a gcd.
inline std::vector<Factor> square_free_factors(const Polynomial &polynomial) {
  using List = detail::SharedHandle<birur_factors, birur_factors_free>;
  const List list = detail::make<List>(birur_poly_square_free_factors, polynomial.get());
  return detail::collect(birur_factors_len(list.get()), [&](std::size_t index) {
    detail::Result<Polynomial> factor;
    const auto exponent = detail::ask<std::uint32_t>(birur_factors_get, list.get(), index, factor.slot());
    return Factor{factor.take(), exponent};
  });
}

/// In one or two variables. A remainder throws InvalidArgument.
inline Polynomial divide_exactly(const Polynomial &dividend, const Polynomial &divisor) {
  return detail::make<Polynomial>(birur_poly_divide_exactly, dividend.get(), divisor.get());
}

/// With respect to the variable at index `variable`, as a polynomial in the same variables.
inline Polynomial resultant(const Polynomial &a, const Polynomial &b, std::size_t variable) {
  return detail::make<Polynomial>(birur_poly_resultant, a.get(), b.get(), variable);
}

}  // namespace birur

#endif  // BIRUR_DETAIL_FACTORS_HPP
