// CGAL's number types to and from Number.

#ifndef BIRUR_DETAIL_CGAL_NUMBERS_HPP
#define BIRUR_DETAIL_CGAL_NUMBERS_HPP

#include <CGAL/Arithmetic_kernel.h>
#include <CGAL/boost_mp.h>

#ifdef CGAL_USE_GMP
#include <birur/detail/cgal/gmp_numbers.hpp>
#endif
#ifdef CGAL_USE_BOOST_MP
#include <birur/detail/cgal/boost_numbers.hpp>
#endif

#include <birur/detail/cgal/conversion.hpp>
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

template <class Coefficient, class T>
Number to_number(const T &value) {
  if constexpr (is_exact_builtin<T>) {
    return value;
  } else if constexpr (std::is_same_v<T, Coefficient> || std::is_same_v<T, BoundOf<Coefficient>>) {
    return Conversion<T>::to_number(value);
  } else {
    return cgal::to_number<Coefficient>(BoundOf<Coefficient>(value));
  }
}

/// If T is a type of integers, `number` must be one.
template <class T>
T from_number(const Number &number) {
  return Conversion<T>::from_number(number);
}

template <class Coefficient>
BoundPair<Coefficient> to_bounds(const Interval &interval) {
  return {from_number<BoundOf<Coefficient>>(interval.lower), from_number<BoundOf<Coefficient>>(interval.upper)};
}

}  // namespace birur::detail::cgal

#endif  // BIRUR_DETAIL_CGAL_NUMBERS_HPP
