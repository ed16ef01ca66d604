// Descriptions of all complex solutions: the RUR, the LUR and triangular components.

#ifndef BIRUR_DETAIL_REPRESENTATIONS_HPP
#define BIRUR_DETAIL_REPRESENTATIONS_HPP

#include <birur/detail/solutions.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace birur {

enum class RurPart : std::int32_t { f = BIRUR_RUR_F, f1 = BIRUR_RUR_F1, fx = BIRUR_RUR_FX, fy = BIRUR_RUR_FY };

inline const char *name(RurPart part) { return birur_rur_part_name(birur_rur_part(part)); }

struct RurSplit;

/// A rational univariate representation for a linear form, in the plane x + a*y: each root t of f stands for the
/// complex solution (fx(t) / f1(t), fy(t) / f1(t), ...), and has that solution's multiplicity.
class Rur : public detail::SharedHandle<birur_rur, birur_rur_free> {
 public:
  using SharedHandle::SharedHandle;

  /// One for each variable.
  std::vector<std::int64_t> weights() const {
    return detail::collect(birur_rur_variable_count(get()), [&](std::size_t coordinate) {
      return detail::ask<std::int64_t>(birur_rur_weight, get(), coordinate);
    });
  }
  /// In the plane, the `a` of the form.
  std::int64_t form() const { return birur_rur_form(get()); }
  std::string variables() const { return detail::text(birur_rur_variables, get()); }

  /// In the variable T, with rational coefficients.
  Polynomial polynomial(RurPart part) const {
    return detail::make<Polynomial>(birur_rur_poly, get(), birur_rur_part(part));
  }
  /// Over f1, it gives this coordinate.
  Polynomial numerator(std::size_t coordinate) const {
    return detail::make<Polynomial>(birur_rur_numerator, get(), coordinate);
  }

  /// Integers from degree 0 up. Divided by `denominator()`, they are the coefficients of the part.
  std::vector<Number> coefficients(RurPart part) const {
    const auto count = detail::ask<std::size_t>(birur_rur_coefficient_count, get(), birur_rur_part(part));
    return detail::collect(count, [&](std::size_t degree) {
      return detail::make<Number>(birur_rur_coefficient, get(), birur_rur_part(part), degree);
    });
  }
  Number denominator() const { return detail::make<Number>(birur_rur_denominator, get()); }

  RurSplit split(const Polynomial &condition) const;

  /// The real solutions.
  Solutions solve() const { return detail::make<Solutions>(birur_rur_solve, get()); }
};

/// The RURs of the radicals of two parts: the solutions where a polynomial is zero, and those where it is not.
struct RurSplit {
  Rur zero, nonzero;
};

inline RurSplit Rur::split(const Polynomial &condition) const {
  return detail::make_two<RurSplit, Rur>(birur_rur_split, get(), condition.get());
}

/// A linear univariate representation: for each variable a linear form in it and those before it, and a polynomial
/// that vanishes at the form's value on every solution.
class Lur : public detail::SharedHandle<birur_lur, birur_lur_free> {
 public:
  using SharedHandle::SharedHandle;

  std::size_t size() const { return birur_lur_len(get()); }

  /// One integer coefficient for each variable.
  std::vector<Number> form(std::size_t index) const {
    return detail::collect(size(), [&](std::size_t variable) {
      return detail::make<Number>(birur_lur_form_coefficient, get(), index, variable);
    });
  }

  /// In the variable T.
  Polynomial polynomial(std::size_t index) const { return detail::make<Polynomial>(birur_lur_poly, get(), index); }

  /// The real solutions that the representation isolates.
  Solutions solutions() const { return detail::make<Solutions>(birur_lur_solutions, get()); }
};

/// The regular triangular system u(x) = v(x, y) = 0.
struct Component {
  Polynomial u, v;
};

}  // namespace birur

#endif  // BIRUR_DETAIL_REPRESENTATIONS_HPP
