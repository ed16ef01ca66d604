// The real solutions of a system, and conditions on them.

#ifndef BIRUR_DETAIL_SOLUTIONS_HPP
#define BIRUR_DETAIL_SOLUTIONS_HPP

#include <birur/detail/point.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace birur {

/// How the value of a polynomial compares with zero.
enum class Relation : std::int32_t {
  equal = BIRUR_RELATION_EQUAL,
  not_equal = BIRUR_RELATION_NOT_EQUAL,
  less = BIRUR_RELATION_LESS,
  less_or_equal = BIRUR_RELATION_LESS_OR_EQUAL,
  greater = BIRUR_RELATION_GREATER,
  greater_or_equal = BIRUR_RELATION_GREATER_OR_EQUAL,
};

inline const char *name(Relation relation) { return birur_relation_name(birur_relation(relation)); }

/// The condition `polynomial relation 0`.
struct Constraint {
  Polynomial polynomial;
  Relation relation;

  /// Reads text like "x^2 <= y".
  static Constraint parse(const std::string &text, const std::string &variables) {
    detail::Result<Polynomial> difference;
    const auto found = detail::ask<birur_relation>(birur_poly_parse_constraint, detail::c_text(text),
                                                   detail::c_text(variables), difference.slot());
    return {difference.take(), Relation(found)};
  }
};

struct Solution {
  Point point;
  /// 0 where it is not proven, which is never for two equations in two variables.
  std::uint32_t multiplicity;
};

/// A random-access range of Solution, sorted lexicographically, with pairwise disjoint isolating boxes.
class Solutions : public detail::SharedHandle<birur_solutions, birur_solutions_free> {
 public:
  using value_type = Solution;
  using size_type = std::size_t;
  using const_iterator = std::vector<Solution>::const_iterator;
  using iterator = const_iterator;

  Solutions(Adopt, Raw *owned)
      : SharedHandle(adopt, owned), list_(detail::collect(birur_solutions_len(owned), [&](std::size_t index) {
          return Solution{detail::make<Point>(birur_solutions_point, owned, index),
                          detail::ask<std::uint32_t>(birur_solutions_multiplicity, owned, index)};
        })) {}

  const_iterator begin() const noexcept { return list_.begin(); }
  const_iterator end() const noexcept { return list_.end(); }
  std::size_t size() const noexcept { return list_.size(); }
  bool empty() const noexcept { return list_.empty(); }

  const Solution &operator[](std::size_t index) const {
    detail::require_that(index < size(), "the index of the solution is out of range");
    return list_[index];
  }

  /// Those that meet every constraint, decided exactly.
  Solutions satisfying(const std::vector<Constraint> &constraints) const {
    std::vector<const birur_poly *> polynomials;
    std::vector<birur_relation> relations;
    for (const Constraint &constraint : constraints) {
      polynomials.push_back(constraint.polynomial.get());
      relations.push_back(birur_relation(constraint.relation));
    }
    return detail::make<Solutions>(birur_solutions_satisfying, get(), polynomials.data(), relations.data(),
                                   constraints.size());
  }

 private:
  std::vector<Solution> list_;
};

/// The exact sign of a polynomial at every solution.
inline std::vector<int> signs_at(const Polynomial &polynomial, const Solutions &solutions) {
  std::vector<int> signs(solutions.size());
  Context::call(birur_signs_at, polynomial.get(), solutions.get(), signs.data());
  return signs;
}

}  // namespace birur

#endif  // BIRUR_DETAIL_SOLUTIONS_HPP
