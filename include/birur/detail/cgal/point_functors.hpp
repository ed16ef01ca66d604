// The functors that solve two equations, and answer questions about points.

#ifndef BIRUR_DETAIL_CGAL_POINT_FUNCTORS_HPP
#define BIRUR_DETAIL_CGAL_POINT_FUNCTORS_HPP

#include <birur/detail/cgal/algebraic_real_2.hpp>
#include <birur/detail/cgal/real_functors.hpp>
#include <birur/detail/system.hpp>

#include <utility>
#include <vector>

// C is the kernel's Coefficient. Axis is 0 for x and 1 for y.
namespace birur::detail::cgal {

template <class C>
System system_of(const Bivariate<C> &f, const Bivariate<C> &g) {
  return System{cgal::from_cgal(f), cgal::from_cgal(g)};
}

/// Writes pairs of a point and its intersection multiplicity, in lexicographic order. A box is closed.
template <class C>
struct SolvePoints {
  using Bound = BoundOf<C>;

  template <class Output>
  Output operator()(const Bivariate<C> &f, const Bivariate<C> &g, Output out) const {
    return write(cgal::system_of(f, g).solve(), out);
  }

  template <class Output>
  Output operator()(const Bivariate<C> &f, const Bivariate<C> &g, const Bound &x_lower, const Bound &x_upper,
                    const Bound &y_lower, const Bound &y_upper, Output out) const {
    if (x_lower > x_upper || y_lower > y_upper) return out;
    const Region box = Region::from_numbers({to_number<C>(x_lower), to_number<C>(y_lower)},
                                            {to_number<C>(x_upper), to_number<C>(y_upper)});
    return write(cgal::system_of(f, g).solve(box), out);
  }

 private:
  template <class Output>
  static Output write(const Solutions &solutions, Output out) {
    for (const auto &[point, multiplicity] : solutions) {
      *out++ = std::make_pair(Algebraic_real_2<C>(point), int(multiplicity));
    }
    return out;
  }
};

template <class C>
struct CountPoints : Binary<Bivariate<C>, Bivariate<C>, int> {
  int operator()(const Bivariate<C> &f, const Bivariate<C> &g) const {
    return int(cgal::system_of(f, g).solve().size());
  }
};

template <class C>
struct SignAtPoint : Binary<Bivariate<C>, Algebraic_real_2<C>, CGAL::Sign> {
  /// CGAL's own kernel also takes the promise that the sign is not zero, of which birur has no need.
  CGAL::Sign operator()(const Bivariate<C> &f, const Algebraic_real_2<C> &a, bool = false) const {
    return CGAL::Sign(birur::sign_at(cgal::from_cgal(f), a.point()));
  }
};

template <class C, std::size_t Axis>
struct ComputeCoordinate : Unary<Algebraic_real_2<C>, Algebraic_real_1<C>> {
  Algebraic_real_1<C> operator()(const Algebraic_real_2<C> &a) const { return Axis == 0 ? a.x() : a.y(); }
};

template <class C, std::size_t Axis>
struct ComputeCoordinatePolynomial : Unary<Algebraic_real_2<C>, Univariate<C>> {
  Univariate<C> operator()(const Algebraic_real_2<C> &a) const { return ComputeCoordinate<C, Axis>()(a).polynomial(); }
};

/// A binary functor on numbers, applied to one coordinate of its first argument.
template <class C, std::size_t Axis, class Functor, class Second = typename Functor::second_argument_type>
struct OnCoordinate : Binary<Algebraic_real_2<C>, Second, BoundPair<C>> {
  BoundPair<C> operator()(const Algebraic_real_2<C> &a, const Second &second) const {
    return Functor()(ComputeCoordinate<C, Axis>()(a), second);
  }
};

template <class C, std::size_t Axis>
struct EncloseCoordinate : Binary<Algebraic_real_2<C>, int, BoundPair<C>> {
  BoundPair<C> operator()(const Algebraic_real_2<C> &a, int bits) const {
    return to_bounds<C>(a.point().enclosure(Axis, bits));
  }
};

template <class C, std::size_t Axis>
struct BoundBetweenCoordinates : Binary<Algebraic_real_2<C>, Algebraic_real_2<C>, BoundOf<C>> {
  BoundOf<C> operator()(const Algebraic_real_2<C> &a, const Algebraic_real_2<C> &b) const {
    const ComputeCoordinate<C, Axis> coordinate{};
    return coordinate(a).rational_between(coordinate(b));
  }
};

/// One argument may also be an int, a Coefficient, a Bound or an Algebraic_real_1.
template <class C, std::size_t Axis, class At = Algebraic_real_2<C>>
struct CompareCoordinate : Binary<At, At, CGAL::Comparison_result> {
  CGAL::Comparison_result operator()(const At &a, const At &b) const {
    return CGAL::Comparison_result(a.point().compare_coordinate(b.point(), Axis));
  }

  template <class T>
  CGAL::Comparison_result operator()(const At &a, const T &b) const {
    if constexpr (is_scalar<C, T>) {
      return CGAL::Comparison_result(a.point().compare_coordinate(to_number<C>(b), Axis));
    } else {
      return ComputeCoordinate<C, Axis>()(a).compare(b);
    }
  }

  template <class T>
  CGAL::Comparison_result operator()(const T &a, const At &b) const {
    return -(*this)(b, a);
  }
};

/// One point may also be given by its two coordinates.
template <class C, class At = Algebraic_real_2<C>>
struct ComparePoints : Binary<At, At, CGAL::Comparison_result> {
  CGAL::Comparison_result operator()(const At &a, const At &b) const { return a.compare(b); }
  CGAL::Comparison_result operator()(const At &a, const At &b, bool equal_x) const { return a.compare_xy(b, equal_x); }

  template <class X, class Y, std::enable_if_t<!std::is_same_v<X, At>, int> = 0>
  CGAL::Comparison_result operator()(const At &a, const X &x, const Y &y) const {
    const CGAL::Comparison_result by_x = CompareCoordinate<C, 0>()(a, x);
    return by_x != CGAL::EQUAL ? by_x : CompareCoordinate<C, 1>()(a, y);
  }

  template <class X, class Y>
  CGAL::Comparison_result operator()(const X &x, const Y &y, const At &b) const {
    return -(*this)(b, x, y);
  }
};

template <class C>
struct ConstructPoint {
  using result_type = Algebraic_real_2<C>;
  using Bound = BoundOf<C>;

  /// Each coordinate is an int, a Coefficient, a Bound or an Algebraic_real_1.
  template <class X, class Y>
  result_type operator()(const X &x, const Y &y) const {
    return result_type(Point(Algebraic_real_1<C>(x).algebraic(), Algebraic_real_1<C>(y).algebraic()));
  }

  /// The real solution with this index in lexicographic order, counted from 0.
  result_type operator()(const Bivariate<C> &f, const Bivariate<C> &g, int index) const {
    return result_type(cgal::system_of(f, g).solve()[std::size_t(index)].point);
  }

  /// The only solution in the open box.
  result_type operator()(const Bivariate<C> &f, const Bivariate<C> &g, const Bound &x_lower, const Bound &x_upper,
                         const Bound &y_lower, const Bound &y_upper) const {
    std::vector<std::pair<result_type, int>> found;
    SolvePoints<C>()(f, g, x_lower, x_upper, y_lower, y_upper, std::back_inserter(found));
    const auto is_on_edge = [&](const std::pair<result_type, int> &solution) {
      const auto x_is = [&](const Bound &x) { return CompareCoordinate<C, 0>()(solution.first, x) == CGAL::EQUAL; };
      const auto y_is = [&](const Bound &y) { return CompareCoordinate<C, 1>()(solution.first, y) == CGAL::EQUAL; };
      return x_is(x_lower) || x_is(x_upper) || y_is(y_lower) || y_is(y_upper);
    };
    found.erase(std::remove_if(found.begin(), found.end(), is_on_edge), found.end());
    require_that(found.size() == 1, "the box must hold exactly one solution");
    return found.front().first;
  }
};

}  // namespace birur::detail::cgal

#endif  // BIRUR_DETAIL_CGAL_POINT_FUNCTORS_HPP
