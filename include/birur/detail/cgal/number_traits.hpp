// What CGAL's generic code needs to know about Algebraic_real_1.

#ifndef BIRUR_DETAIL_CGAL_NUMBER_TRAITS_HPP
#define BIRUR_DETAIL_CGAL_NUMBER_TRAITS_HPP

#include <CGAL/Coercion_traits.h>
#include <CGAL/Real_embeddable_traits.h>
#include <CGAL/convert_to_bfi.h>

#include <birur/detail/cgal/algebraic_real_1.hpp>
#include <birur/detail/cgal/signature.hpp>

namespace birur {
namespace detail::cgal {

/// Either argument may also be an int, a Coefficient or a Bound.
template <class Coefficient, class Real = Algebraic_real_1<Coefficient>>
struct CompareReals : Binary<Real, Real, CGAL::Comparison_result> {
  template <class A, class B>
  CGAL::Comparison_result operator()(const A &a, const B &b) const {
    if constexpr (std::is_same_v<A, Real>) {
      return a.compare(b);
    } else {
      return -Real(b).compare(a);
    }
  }
};

template <class Real>
struct Coercion {
  using Type = Real;
  using Are_explicit_interoperable = CGAL::Tag_true;
  using Are_implicit_interoperable = CGAL::Tag_false;
  struct Cast {
    using result_type = Real;
    template <class T>
    Real operator()(const T &value) const {
      return Real(value);
    }
  };
};

/// Keeps the specialisations for Coefficient apart from those for Bound when the two are one type.
template <class Coefficient>
using UnlessBound = typename CGAL::First_if_different<Coefficient, BoundOf<Coefficient>>::Type;

}  // namespace detail::cgal

// An unqualified call finds both std's and CGAL's, and would be ambiguous without these.
template <class Coefficient>
const Algebraic_real_1<Coefficient> &(min)(const Algebraic_real_1<Coefficient> &a,
                                           const Algebraic_real_1<Coefficient> &b) {
  return b < a ? b : a;
}
template <class Coefficient>
const Algebraic_real_1<Coefficient> &(max)(const Algebraic_real_1<Coefficient> &a,
                                           const Algebraic_real_1<Coefficient> &b) {
  return a < b ? b : a;
}

/// An interval of big floats around the number, as tight as their current precision allows.
template <class Coefficient>
typename CGAL::Get_arithmetic_kernel<Coefficient>::Arithmetic_kernel::Bigfloat_interval convert_to_bfi(
    const Algebraic_real_1<Coefficient> &value) {
  using Floats = typename CGAL::Get_arithmetic_kernel<Coefficient>::Arithmetic_kernel::Bigfloat_interval;
  const std::int64_t bits = CGAL::get_precision(Floats()) + 1;
  const auto [lower, upper] = detail::cgal::to_bounds<Coefficient>(value.algebraic().approximate_relative(bits));
  return CGAL::hull(CGAL::convert_to_bfi(lower), CGAL::convert_to_bfi(upper));
}

}  // namespace birur

namespace CGAL {

using birur::convert_to_bfi;

template <class Coefficient>
struct Get_arithmetic_kernel<birur::Algebraic_real_1<Coefficient>> : Get_arithmetic_kernel<Coefficient> {};

/// The base derives the sign, the absolute value and the predicates from comparison and negation.
template <class Coefficient>
class Real_embeddable_traits<birur::Algebraic_real_1<Coefficient>>
    : public INTERN_RET::Real_embeddable_traits_base<birur::Algebraic_real_1<Coefficient>, Tag_true> {
 public:
  using Type = birur::Algebraic_real_1<Coefficient>;
  using Compare = birur::detail::cgal::CompareReals<Coefficient>;

  struct To_double : birur::detail::cgal::Unary<Type, double> {
    double operator()(const Type &value) const { return value.to_double(); }
  };

  struct To_interval : birur::detail::cgal::Unary<Type, std::pair<double, double>> {
    std::pair<double, double> operator()(const Type &value) const { return value.to_interval(); }
  };
};

#define BIRUR_DETAIL_COERCE(Scalar)                                             \
  template <class Coefficient>                                                  \
  struct Coercion_traits<Scalar, birur::Algebraic_real_1<Coefficient>>          \
      : birur::detail::cgal::Coercion<birur::Algebraic_real_1<Coefficient>> {}; \
  template <class Coefficient>                                                  \
  struct Coercion_traits<birur::Algebraic_real_1<Coefficient>, Scalar>          \
      : birur::detail::cgal::Coercion<birur::Algebraic_real_1<Coefficient>> {};
BIRUR_DETAIL_COERCE(int)
BIRUR_DETAIL_COERCE(birur::detail::cgal::BoundOf<Coefficient>)
BIRUR_DETAIL_COERCE(birur::detail::cgal::UnlessBound<Coefficient>)
#undef BIRUR_DETAIL_COERCE

}  // namespace CGAL

#endif  // BIRUR_DETAIL_CGAL_NUMBER_TRAITS_HPP
