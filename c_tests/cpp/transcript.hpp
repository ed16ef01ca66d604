// Generic code that asks a kernel every kind of question, and writes down the answers in a form that depends neither
// on the kernel nor on its coefficient type.
//
// - Signs, orders, counts and truth values are written as they are.
// - An algebraic number is written as its exact floor at 2^-32, with a mark if it equals that.
// - A unique polynomial is written monic, with whether it came scaled as by CGAL::canonicalize.
// - A square-free factorisation is written as one product for each multiplicity.
// - What a kernel may choose (intervals, boxes, bounds between, defining polynomials) must meet the concept's
//   postcondition, or the test fails at once. Intervals count as closed, as CGAL's own kernel returns single points.

#pragma once

#include <CGAL/Fraction_traits.h>
#include <CGAL/Polynomial.h>
#include <CGAL/Polynomial_traits_d.h>
#include <CGAL/ipower.h>
#include <CGAL/polynomial_utils.h>

#include <cmath>
#include <map>
#include <random>
#include <string>
#include <vector>

#include "check.hpp"

using Lines = std::vector<std::string>;

/// In a file of its own, because CGAL's kernel is slow to compile.
Lines transcript_of_cgal(unsigned seed);

template <class Kernel>
class Transcript {
 public:
  using Coefficient = typename Kernel::Coefficient;
  using Bound = typename Kernel::Bound;
  using Range = std::pair<Bound, Bound>;
  using Real = typename Kernel::Algebraic_real_1;
  using P1 = typename Kernel::Polynomial_1;
  using P2 = typename Kernel::Polynomial_2;

  explicit Transcript(unsigned seed) : random_(seed) {}

  const Kernel kernel{};
  Lines lines;

  /// From -`reach` to `reach`, never zero, and the same with every standard library.
  int draw(int reach) {
    const int value = int(random_() % unsigned(2 * reach)) - reach;
    return value < 0 ? value : value + 1;
  }

  template <class... Answers>
  void write(const char *question, const Answers &...answers) {
    lines.push_back((std::string(question) + ... + (' ' + shown(answers))));
  }

  static Bound power_of_two(int exponent) {
    const Bound size = CGAL::ipower(Bound(2), std::abs(exponent));
    return exponent < 0 ? Bound(Bound(1) / size) : size;
  }

  /// `order(bound)` is the sign of the number minus the bound, and `near` is within 2^-32 of the number.
  template <class Order>
  static std::string digits(const Bound &near, Order order) {
    const auto at = [](double units) { return Bound(Bound(units) * power_of_two(-32)); };
    double units = std::floor(std::ldexp(CGAL::to_double(near), 32)) + 3;
    while (order(at(units)) == CGAL::SMALLER) --units;
    CHECK(order(at(units + 1)) == CGAL::SMALLER);
    return shown(std::int64_t(units)) + (order(at(units)) == CGAL::EQUAL ? "=" : "+");
  }

  std::string digits(const Real &value) const {
    return digits(kernel.approximate_absolute_1_object()(value, 32).first,
                  [&](const Bound &bound) { return kernel.compare_1_object()(value, bound); });
  }

  template <class P>
  static std::string monic(const P &p) {
    std::vector<std::pair<CGAL::Exponent_vector, Coefficient>> terms;
    typename CGAL::Polynomial_traits_d<P>::Monomial_representation()(p, std::back_inserter(terms));
    const Bound leading(CGAL::innermost_leading_coefficient(p));
    std::string text;
    for (const auto &[exponents, coefficient] : terms) {
      if (coefficient == 0) continue;
      using Fraction = CGAL::Fraction_traits<Bound>;
      typename Fraction::Numerator_type above, below;
      typename Fraction::Decompose()(Bound(Bound(coefficient) / leading), above, below);
      text += shown(above) + '/' + shown(below) + shown(exponents);
    }
    return text;
  }

  template <class P>
  static std::string scaled(const P &p) {
    return monic(p) + (p == CGAL::canonicalize(p) ? " canonical" : " scaled");
  }

  /// The five functors on polynomials alone, of either dimension.
  template <class P, class IsSquareFree, class MakeSquareFree, class Factorize, class IsCoprime, class MakeCoprime>
  void factors(const P &a, const P &b, IsSquareFree is_square_free, MakeSquareFree make_square_free,
               Factorize factorize, IsCoprime is_coprime, MakeCoprime make_coprime) {
    write("square free", is_square_free(a), scaled(make_square_free(a)));
    std::vector<std::pair<P, typename Kernel::Multiplicity_type>> found;
    factorize(a, std::back_inserter(found));
    std::map<int, P> products;
    for (const auto &[factor, multiplicity] : found) products.emplace(multiplicity, P(1)).first->second *= factor;
    for (const auto &[multiplicity, product] : products) write("factor", multiplicity, scaled(product));
    P common, rest_of_a, rest_of_b;
    const bool were_coprime = make_coprime(a, b, common, rest_of_a, rest_of_b);
    write("coprime", is_coprime(a, b), were_coprime, scaled(common), monic(rest_of_a), monic(rest_of_b));
  }

  /// Checks approximations of `value`, which `absolute(bits)` and `relative(bits)` give.
  template <class Absolute, class Relative>
  void check_approximations(const Real &value, Absolute absolute, Relative relative) const {
    for (const int bits : {-5, 0, 1, 70}) {
      const Range near = absolute(bits), close = relative(bits);
      CHECK(holds(near, value) && Bound(near.second - near.first) <= power_of_two(-bits));
      const Bound least = std::min<Bound>(CGAL::abs(close.first), CGAL::abs(close.second));
      CHECK(holds(close, value) && Bound(close.second - close.first) <= Bound(least * power_of_two(-bits)));
    }
  }

  void check_defines(const P1 &p, const Real &value) const {
    CHECK(CGAL::degree(p) > 0 && kernel.is_square_free_1_object()(p) && kernel.is_zero_at_1_object()(p, value));
  }

  void check_isolates(const Range &range, const Real &value, const P1 &p) const {
    std::vector<Real> inside;
    kernel.solve_1_object()(p, false, range.first, range.second, std::back_inserter(inside));
    CHECK(holds(range, value) && inside.size() == (kernel.is_zero_at_1_object()(p, value) ? 1u : 0u));
  }

  void check_between(const Bound &bound, const Real &a, const Real &b) const {
    const auto compare = kernel.compare_1_object();
    CHECK(compare(a, bound) != CGAL::EQUAL && compare(a, bound) == compare(bound, b));
  }

 private:
  bool holds(const Range &range, const Real &value) const {
    const auto compare = kernel.compare_1_object();
    return compare(range.first, value) != CGAL::LARGER && compare(value, range.second) != CGAL::LARGER;
  }

  std::mt19937 random_;
};
