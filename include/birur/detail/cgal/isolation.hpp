// Open intervals and boxes around a place, whose closures avoid every other zero.

#ifndef BIRUR_DETAIL_CGAL_ISOLATION_HPP
#define BIRUR_DETAIL_CGAL_ISOLATION_HPP

#include <CGAL/ipower.h>

#include <algorithm>
#include <array>
#include <birur/detail/cgal/point_functors.hpp>
#include <birur/detail/factors.hpp>

// C is the kernel's Coefficient.
namespace birur::detail::cgal {

/// Wider by 2^-bits on each side, so that what the closed interval holds is strictly inside.
template <class C>
BoundPair<C> padded(const Interval &interval, int bits) {
  using Bound = BoundOf<C>;
  const Bound margin = Bound(1) / CGAL::ipower(Bound(2), bits);
  const auto [lower, upper] = to_bounds<C>(interval);
  return {Bound(lower - margin), Bound(upper + margin)};
}

/// Moves an end of `range`, which holds `kept`, inwards until `other` is outside. The two must differ.
template <class C>
void exclude(BoundPair<C> &range, const Algebraic &kept, const Algebraic &other) {
  const auto between = from_number<BoundOf<C>>(number_between(kept, other));
  if (other < kept) {
    range.first = (std::max)(range.first, between);
  } else {
    range.second = (std::min)(range.second, between);
  }
}

template <class C>
struct IsolateReal : Binary<Algebraic_real_1<C>, Univariate<C>, BoundPair<C>> {
  BoundPair<C> operator()(const Algebraic_real_1<C> &value, const Univariate<C> &p) const {
    const Algebraic &kept = value.algebraic();
    BoundPair<C> range = padded<C>(kept.approximate_absolute(0), 0);
    for (const Root &root : roots(cgal::from_cgal(p))) {
      if (root.value != kept) exclude<C>(range, kept, root.value);
    }
    return range;
  }
};

/// The answer is {x_lower, x_upper, y_lower, y_upper}.
template <class C>
class IsolatePoint {
  using Bound = BoundOf<C>;
  using Range = BoundPair<C>;
  using Box = std::array<Range, 2>;

 public:
  using result_type = std::array<Bound, 4>;

  /// Away from the curve `f`, which must not pass through `a`.
  result_type operator()(const Algebraic_real_2<C> &a, const Bivariate<C> &f) const {
    require_that(birur::sign_at(cgal::from_cgal(f), a.point()) != 0, "the point lies on the curve");
    return corners(box_off_curve(a.point(), f));
  }

  /// Away from the other common zeros of `f` and `g`. A common factor must not pass through `a`.
  result_type operator()(const Algebraic_real_2<C> &a, const Bivariate<C> &f, const Bivariate<C> &g) const {
    const Point &kept = a.point();
    const Polynomial first = cgal::from_cgal(f), second = cgal::from_cgal(g);
    if (birur::sign_at(first, kept) != 0) return corners(box_off_curve(kept, f));
    if (birur::sign_at(second, kept) != 0) return corners(box_off_curve(kept, g));

    const Polynomial common = birur::gcd(first, second);
    require_that(birur::sign_at(common, kept) != 0, "the point lies on a common factor of the two polynomials");
    Box box = box_off_curve(kept, to_cgal<Bivariate<C>>(common, Scale::exact));
    for (const Solution &other : System{divide_exactly(first, common), divide_exactly(second, common)}.solve()) {
      if (other.point == kept) continue;
      const std::size_t axis = other.point.compare_coordinate(kept, 0) != 0 ? 0 : 1;
      exclude<C>(box[axis], kept.coordinate(axis), other.point.coordinate(axis));
    }
    return corners(box);
  }

 private:
  static result_type corners(const Box &box) { return {box[0].first, box[0].second, box[1].first, box[1].second}; }

  /// Ends because the range of `f` over the box shrinks to its value at the point, which is not zero.
  static Box box_off_curve(const Point &point, const Bivariate<C> &f) {
    for (int bits = 4;; bits *= 2) {
      const Box box{padded<C>(point.enclosure(0, bits), bits), padded<C>(point.enclosure(1, bits), bits)};
      const Range values = range_over(f, box);
      if (CGAL::sign(values.first) == CGAL::POSITIVE || CGAL::sign(values.second) == CGAL::NEGATIVE) return box;
    }
  }

  /// Horner's rule in exact interval arithmetic.
  template <class T>
  static Range range_over(const T &value, const Box &box) {
    if constexpr (is_polynomial<T>) {
      const auto &[from, to] = box[is_polynomial<typename T::NT> ? 1 : 0];
      Range sum{Bound(0), Bound(0)};
      for (auto term = value.end(); term != value.begin();) {
        const Range addend = range_over(*--term, box);
        const Range product = std::minmax<Bound>(
            {Bound(sum.first * from), Bound(sum.first * to), Bound(sum.second * from), Bound(sum.second * to)});
        sum = {Bound(product.first + addend.first), Bound(product.second + addend.second)};
      }
      return sum;
    } else {
      // Not a copy, which would count a reference to the caller's coefficient.
      const auto exact = from_number<Bound>(to_number<C>(value));
      return {exact, exact};
    }
  }
};

}  // namespace birur::detail::cgal

#endif  // BIRUR_DETAIL_CGAL_ISOLATION_HPP
