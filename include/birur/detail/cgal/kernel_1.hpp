// The model of AlgebraicKernel_d_1.

#ifndef BIRUR_DETAIL_CGAL_KERNEL_1_HPP
#define BIRUR_DETAIL_CGAL_KERNEL_1_HPP

#include <birur/detail/cgal/factor_functors.hpp>
#include <birur/detail/cgal/isolation.hpp>
#include <birur/detail/cgal/real_functors.hpp>

namespace birur {

/// Coefficient is CGAL::Gmpz, CGAL::Gmpq, mpz_class, CORE::BigInt, or Boost.Multiprecision's cpp_int, cpp_rational,
/// mpz_int or mpq_rational. Nothing here has state.
template <class Coefficient_>
class Algebraic_kernel_d_1 {
 public:
  using Coefficient = Coefficient_;
  using Bound = detail::cgal::BoundOf<Coefficient>;
  using Polynomial_1 = detail::cgal::Univariate<Coefficient>;
  using Algebraic_real_1 = birur::Algebraic_real_1<Coefficient>;
  // Signed as in CGAL's own kernel, which existing code compiles against. No value is negative.
  using size_type = int;
  using Multiplicity_type = int;

  using Is_square_free_1 = detail::cgal::IsSquareFree<Polynomial_1>;
  using Make_square_free_1 = detail::cgal::MakeSquareFree<Polynomial_1>;
  using Square_free_factorize_1 = detail::cgal::SquareFreeFactorize<Polynomial_1>;
  using Is_coprime_1 = detail::cgal::IsCoprime<Polynomial_1>;
  using Make_coprime_1 = detail::cgal::MakeCoprime<Polynomial_1>;
  using Solve_1 = detail::cgal::SolveReals<Coefficient>;
  using Number_of_solutions_1 = detail::cgal::CountReals<Coefficient>;
  using Construct_algebraic_real_1 = detail::cgal::ConstructReal<Coefficient>;
  using Compute_polynomial_1 = detail::cgal::ComputePolynomial<Coefficient>;
  using Isolate_1 = detail::cgal::IsolateReal<Coefficient>;
  using Sign_at_1 = detail::cgal::SignAtReal<Coefficient>;
  using Is_zero_at_1 = detail::cgal::IsZeroAt<Sign_at_1>;
  using Compare_1 = detail::cgal::CompareReals<Coefficient>;
  using Bound_between_1 = detail::cgal::BoundBetween<Coefficient>;
  using Approximate_absolute_1 = detail::cgal::ApproximateReal<Coefficient, &Algebraic::approximate_absolute>;
  using Approximate_relative_1 = detail::cgal::ApproximateReal<Coefficient, &Algebraic::approximate_relative>;

  Is_square_free_1 is_square_free_1_object() const { return {}; }
  Make_square_free_1 make_square_free_1_object() const { return {}; }
  Square_free_factorize_1 square_free_factorize_1_object() const { return {}; }
  Is_coprime_1 is_coprime_1_object() const { return {}; }
  Make_coprime_1 make_coprime_1_object() const { return {}; }
  Solve_1 solve_1_object() const { return {}; }
  Number_of_solutions_1 number_of_solutions_1_object() const { return {}; }
  Construct_algebraic_real_1 construct_algebraic_real_1_object() const { return {}; }
  Compute_polynomial_1 compute_polynomial_1_object() const { return {}; }
  Isolate_1 isolate_1_object() const { return {}; }
  Sign_at_1 sign_at_1_object() const { return {}; }
  Is_zero_at_1 is_zero_at_1_object() const { return {}; }
  Compare_1 compare_1_object() const { return {}; }
  Bound_between_1 bound_between_1_object() const { return {}; }
  Approximate_absolute_1 approximate_absolute_1_object() const { return {}; }
  Approximate_relative_1 approximate_relative_1_object() const { return {}; }
};

}  // namespace birur

#endif  // BIRUR_DETAIL_CGAL_KERNEL_1_HPP
