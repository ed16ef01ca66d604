// How one of the host's exact number types crosses to and from Number.

#ifndef BIRUR_DETAIL_CGAL_CONVERSION_HPP
#define BIRUR_DETAIL_CGAL_CONVERSION_HPP

#include <birur/detail/number.hpp>

namespace birur::detail::cgal {

/// Each family of types specialises this with three static functions: `to_word`, which gives nothing unless the value
/// is an integer that fits std::int64_t, `to_number`, and `from_number`, which for a type of integers needs one.
template <class T, class = void>
struct Conversion {
  static_assert(sizeof(T) == 0, "birur takes the integers and rationals of GMP, CGAL, CORE and Boost.Multiprecision");
};

}  // namespace birur::detail::cgal

#endif  // BIRUR_DETAIL_CGAL_CONVERSION_HPP
