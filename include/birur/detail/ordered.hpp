// The six comparison operators, from a member `compare`.

#ifndef BIRUR_DETAIL_ORDERED_HPP
#define BIRUR_DETAIL_ORDERED_HPP

#include <type_traits>

namespace birur::detail::ordering {

/// A class with this base compares, from either side, with whatever its `compare` accepts.
struct Ordered {};

template <class A, class B, std::enable_if_t<std::is_base_of_v<Ordered, A>, int> = 0>
auto order(const A &a, const B &b, int /* preferred */) -> decltype(int(a.compare(b))) {
  return int(a.compare(b));
}

template <class A, class B, std::enable_if_t<std::is_base_of_v<Ordered, B>, int> = 0>
auto order(const A &a, const B &b, long) -> decltype(int(b.compare(a))) {
  return -int(b.compare(a));
}

#define BIRUR_DETAIL_COMPARISON(symbol)                                                       \
  template <class A, class B>                                                                 \
  auto operator symbol(const A &a, const B &b)->decltype(ordering::order(a, b, 0) symbol 0) { \
    return ordering::order(a, b, 0) symbol 0;                                                 \
  }
BIRUR_DETAIL_COMPARISON(==)
BIRUR_DETAIL_COMPARISON(!=)
BIRUR_DETAIL_COMPARISON(<)
BIRUR_DETAIL_COMPARISON(<=)
BIRUR_DETAIL_COMPARISON(>)
BIRUR_DETAIL_COMPARISON(>=)
#undef BIRUR_DETAIL_COMPARISON

}  // namespace birur::detail::ordering

#endif  // BIRUR_DETAIL_ORDERED_HPP
