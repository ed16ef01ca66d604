// Systems of equations.

#ifndef BIRUR_DETAIL_SYSTEM_HPP
#define BIRUR_DETAIL_SYSTEM_HPP

#include <birur/detail/bezier.hpp>
#include <birur/detail/region.hpp>
#include <birur/detail/representations.hpp>

#include <cstdint>
#include <initializer_list>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace birur {

struct Count {
  /// Complex solutions with multiplicity; 0 in two variables with other than two equations.
  std::uint64_t degree;
  /// Complex and real solutions, each counted once.
  std::uint64_t distinct, real;
};

/// The equations `polynomial = 0`. With infinitely many complex solutions, solving throws InfiniteSolutions.
class System : public detail::SharedHandle<birur_system, birur_system_free> {
 public:
  using SharedHandle::SharedHandle;

  explicit System(const std::vector<Polynomial> &polynomials)
      : System(detail::make<System>(birur_system_new, detail::handles(polynomials).data(), polynomials.size())) {}
  System(std::initializer_list<Polynomial> polynomials) : System(std::vector<Polynomial>(polynomials)) {}

  /// Reads the bytes of a file as the birur command does: msolve's format, or bare polynomials.
  static System parse(std::string_view bytes) {
    return detail::make<System>(birur_system_parse, bytes.data(), bytes.size());
  }

  /// The equations a(s) = b(t), in the variables "s,t".
  static System from_beziers(const Bezier &a, const Bezier &b) {
    return detail::make<System>(birur_system_from_beziers, a.get(), b.get());
  }

  std::string variables() const { return detail::text(birur_system_variables, get()); }
  std::size_t variable_count() const { return birur_system_variable_count(get()); }

  std::vector<Polynomial> polynomials() const {
    return detail::collect(birur_system_len(get()), [&](std::size_t index) {
      return detail::make<Polynomial>(birur_system_poly, get(), index);
    });
  }

  Solutions solve() const { return detail::make<Solutions>(birur_system_solve, get()); }
  Solutions solve(const Region &region) const {
    return detail::make<Solutions>(birur_system_solve_in_region, get(), region.get());
  }

  /// Throws InfiniteSolutions only for infinitely many real solutions, in the region if one is given.
  Solutions solve_real() const { return detail::make<Solutions>(birur_system_solve_real, get(), nullptr); }
  Solutions solve_real(const Region &region) const {
    return detail::make<Solutions>(birur_system_solve_real, get(), region.get());
  }

  Count count() const {
    Count result{};
    Context::call(birur_system_count, get(), &result.degree, &result.distinct, &result.real);
    return result;
  }

  /// In two variables, an `a` for which x + a*y is proven to take different values at all complex solutions.
  std::int64_t separating_form() const { return detail::ask<std::int64_t>(birur_system_separating_form, get()); }

  /// One integer for each variable: the sum of weight times coordinate takes different values at all complex solutions.
  std::vector<std::int64_t> separating_weights() const {
    std::vector<std::int64_t> weights(variable_count());
    Context::call(birur_system_separating_weights, get(), weights.data());
    return weights;
  }

  Rur rur() const { return detail::make<Rur>(birur_system_rur, get()); }
  /// For the form x + a*y; throws NotSeparating if it does not separate.
  Rur rur(std::int64_t a) const { return detail::make<Rur>(birur_system_rur_with_form, get(), a); }
  /// For the form with one weight for each variable; throws NotSeparating if it does not separate.
  Rur rur_with_weights(const std::vector<std::int64_t> &weights) const {
    return detail::make<Rur>(birur_system_rur_with_weights, get(), weights.data(), weights.size());
  }

  Lur lur() const { return detail::make<Lur>(birur_system_lur, get()); }

  /// The triangular decomposition of two equations in two variables, without a shear.
  std::vector<Component> triangular() const {
    using List = detail::SharedHandle<birur_components, birur_components_free>;
    const List list = detail::make<List>(birur_system_triangular, get());
    return detail::collect(birur_components_len(list.get()), [&](std::size_t index) {
      return detail::make_two<Component, Polynomial>(birur_components_get, list.get(), index);
    });
  }

  /// In two variables, the order of the point's y as a root of the gcd of the equations on its vertical line.
  std::uint32_t fibre_multiplicity(const Point &point) const {
    return detail::ask<std::uint32_t>(birur_system_fibre_multiplicity, get(), point.get());
  }

  /// Writes the polynomials, separated by commas.
  friend std::ostream &operator<<(std::ostream &out, const System &system) {
    std::string text;
    for (const Polynomial &equation : system.polynomials()) text += (text.empty() ? "" : ", ") + equation.to_string();
    return out << text;
  }
};

}  // namespace birur

#endif  // BIRUR_DETAIL_SYSTEM_HPP
