// The functors on polynomials alone, for one or two variables. Results are scaled as CGAL's own kernel scales them.

#ifndef BIRUR_DETAIL_CGAL_FACTOR_FUNCTORS_HPP
#define BIRUR_DETAIL_CGAL_FACTOR_FUNCTORS_HPP

#include <birur/detail/cgal/polynomials.hpp>
#include <birur/detail/cgal/signature.hpp>
#include <birur/detail/factors.hpp>

#include <utility>

namespace birur::detail::cgal {

template <class P>
struct IsSquareFree : Unary<P, bool> {
  bool operator()(const P &p) const { return birur::is_square_free(cgal::from_cgal(p)); }
};

template <class P>
struct MakeSquareFree : Unary<P, P> {
  P operator()(const P &p) const { return to_cgal<P>(square_free_part(cgal::from_cgal(p)), Scale::canonical); }
};

/// Writes one pair of a factor and its multiplicity for each multiplicity, rising. A constant has none.
template <class P>
struct SquareFreeFactorize {
  template <class Output>
  Output operator()(const P &p, Output out) const {
    for (const Factor &factor : square_free_factors(cgal::from_cgal(p))) {
      *out++ = std::make_pair(to_cgal<P>(factor.polynomial, Scale::canonical), int(factor.exponent));
    }
    return out;
  }
};

template <class P>
struct IsCoprime : Binary<P, P, bool> {
  bool operator()(const P &a, const P &b) const { return is_coprime(cgal::from_cgal(a), cgal::from_cgal(b)); }
};

/// The outputs may be the same objects as the inputs.
template <class P>
struct MakeCoprime : Binary<P, P, bool> {
  using third_argument_type = P;
  using fourth_argument_type = P;
  using fifth_argument_type = P;

  bool operator()(const P &a, const P &b, P &common, P &rest_of_a, P &rest_of_b) const {
    const Polynomial first = cgal::from_cgal(a), second = cgal::from_cgal(b);
    require_that(!first.is_zero() || !second.is_zero(), "two zero polynomials have no coprime parts");
    const P divisor = to_cgal<P>(birur::gcd(first, second), Scale::canonical);
    const Polynomial scaled = cgal::from_cgal(divisor);
    const P first_rest = quotient(first, scaled), second_rest = quotient(second, scaled);
    common = divisor;
    rest_of_a = first_rest;
    rest_of_b = second_rest;
    return scaled.total_degree() == 0;
  }

 private:
  static P quotient(const Polynomial &dividend, const Polynomial &divisor) {
    const Polynomial exact = divide_exactly(dividend, divisor);
    if (!is_polynomial<typename P::NT>) return to_cgal<P>(exact, Scale::exact);
    // The gcd with zero is the primitive part.
    return to_cgal<P>(birur::gcd(exact, exact * 0), Scale::canonical);
  }
};

}  // namespace birur::detail::cgal

#endif  // BIRUR_DETAIL_CGAL_FACTOR_FUNCTORS_HPP
