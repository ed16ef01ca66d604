// The functors that find real roots in one variable, and answer questions about them.

#ifndef BIRUR_DETAIL_CGAL_REAL_FUNCTORS_HPP
#define BIRUR_DETAIL_CGAL_REAL_FUNCTORS_HPP

#include <birur/detail/cgal/number_traits.hpp>

#include <algorithm>
#include <utility>
#include <vector>

// C is the kernel's Coefficient.
namespace birur::detail::cgal {

template <class C>
struct SolveReals {
  using Bound = BoundOf<C>;

  /// Writes pairs of a root and its multiplicity, rising. A range is closed.
  template <class Output>
  Output operator()(const Univariate<C> &p, Output out) const {
    return write_pairs(roots(cgal::from_cgal(p)), out);
  }
  template <class Output>
  Output operator()(const Univariate<C> &p, const Bound &lower, const Bound &upper, Output out) const {
    return write_pairs(roots_within(p, lower, upper), out);
  }

  /// Writes the roots alone. The promise is not relied on, as birur proves it at little cost.
  template <class Output>
  Output operator()(const Univariate<C> &p, bool /* known_to_be_square_free */, Output out) const {
    return write_values(roots(cgal::from_cgal(p)), out);
  }
  template <class Output>
  Output operator()(const Univariate<C> &p, bool, const Bound &lower, const Bound &upper, Output out) const {
    return write_values(roots_within(p, lower, upper), out);
  }

  /// The older order of the arguments, which CGAL's own kernel still takes.
  template <class Output>
  Output operator()(const Univariate<C> &p, Output out, bool known_to_be_square_free) const {
    return (*this)(p, known_to_be_square_free, out);
  }

 private:
  static std::vector<Root> roots_within(const Univariate<C> &p, const Bound &lower, const Bound &upper) {
    const Number from = to_number<C>(lower), to = to_number<C>(upper);
    std::vector<Root> found = roots(cgal::from_cgal(p));
    const auto is_outside = [&](const Root &root) { return root.value < from || root.value > to; };
    found.erase(std::remove_if(found.begin(), found.end(), is_outside), found.end());
    return found;
  }

  template <class Output>
  static Output write_pairs(const std::vector<Root> &found, Output out) {
    for (const Root &root : found) *out++ = std::make_pair(Algebraic_real_1<C>(root.value), int(root.multiplicity));
    return out;
  }

  template <class Output>
  static Output write_values(const std::vector<Root> &found, Output out) {
    for (const Root &root : found) *out++ = Algebraic_real_1<C>(root.value);
    return out;
  }
};

template <class C>
struct CountReals : Unary<Univariate<C>, int> {
  int operator()(const Univariate<C> &p) const { return int(roots(cgal::from_cgal(p)).size()); }
};

template <class C>
struct ConstructReal {
  using result_type = Algebraic_real_1<C>;

  /// From an int, a Coefficient or a Bound.
  template <class T>
  result_type operator()(const T &value) const {
    return result_type(value);
  }

  /// The real root with this index, counted from 0 at the least.
  result_type operator()(const Univariate<C> &p, int index) const {
    const std::vector<Root> found = roots(cgal::from_cgal(p));
    require_that(index >= 0 && std::size_t(index) < found.size(), "the polynomial has no real root with that index");
    return result_type(found[std::size_t(index)].value);
  }

  /// The only root in the open interval.
  result_type operator()(const Univariate<C> &p, const BoundOf<C> &lower, const BoundOf<C> &upper) const {
    return result_type(p, lower, upper);
  }
};

template <class C>
struct ComputePolynomial : Unary<Algebraic_real_1<C>, Univariate<C>> {
  Univariate<C> operator()(const Algebraic_real_1<C> &value) const { return value.polynomial(); }
};

template <class C>
struct SignAtReal : Binary<Univariate<C>, Algebraic_real_1<C>, CGAL::Sign> {
  CGAL::Sign operator()(const Univariate<C> &p, const Algebraic_real_1<C> &value) const {
    return CGAL::Sign(birur::sign_at(cgal::from_cgal(p), value.algebraic()));
  }
};

template <class SignAt, class P = typename SignAt::first_argument_type,
          class At = typename SignAt::second_argument_type>
struct IsZeroAt : Binary<P, At, bool> {
  bool operator()(const P &p, const At &place) const { return SignAt()(p, place) == CGAL::ZERO; }
};

template <class C>
struct BoundBetween : Binary<Algebraic_real_1<C>, Algebraic_real_1<C>, BoundOf<C>> {
  BoundOf<C> operator()(const Algebraic_real_1<C> &a, const Algebraic_real_1<C> &b) const {
    return a.rational_between(b);
  }
};

/// As with CGAL's own type, `low()` and `high()` are afterwards at least as tight as the answer.
template <class C, Interval (Algebraic::*Approximation)(std::int64_t) const>
struct ApproximateReal : Binary<Algebraic_real_1<C>, int, BoundPair<C>> {
  BoundPair<C> operator()(const Algebraic_real_1<C> &value, int bits) const {
    const BoundPair<C> bounds = to_bounds<C>((value.algebraic().*Approximation)(bits));
    value.refine_to(bounds.first, bounds.second);
    return bounds;
  }
};

}  // namespace birur::detail::cgal

#endif  // BIRUR_DETAIL_CGAL_REAL_FUNCTORS_HPP
