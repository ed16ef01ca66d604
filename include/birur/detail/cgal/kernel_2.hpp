// The model of AlgebraicKernel_d_2.

#ifndef BIRUR_DETAIL_CGAL_KERNEL_2_HPP
#define BIRUR_DETAIL_CGAL_KERNEL_2_HPP

#include <birur/detail/cgal/kernel_1.hpp>
#include <birur/detail/cgal/point_functors.hpp>

namespace birur {

/// Polynomials need not be square-free. Solving two that share a factor throws InfiniteSolutions.
template <class Coefficient_>
class Algebraic_kernel_d_2 : public Algebraic_kernel_d_1<Coefficient_> {
 public:
  using Algebraic_kernel_d_1 = birur::Algebraic_kernel_d_1<Coefficient_>;
  using Coefficient = Coefficient_;
  using Polynomial_2 = detail::cgal::Bivariate<Coefficient>;
  using Algebraic_real_2 = birur::Algebraic_real_2<Coefficient>;

  // Beyond the concept, as in CGAL's own kernel.
  using Polynomial_traits_1 = CGAL::Polynomial_traits_d<typename Algebraic_kernel_d_1::Polynomial_1>;
  using Polynomial_traits_2 = CGAL::Polynomial_traits_d<Polynomial_2>;
  using Coordinate_1 = typename Algebraic_kernel_d_1::Algebraic_real_1;
  using Coordinate_2 = Algebraic_real_2;

  using Is_square_free_2 = detail::cgal::IsSquareFree<Polynomial_2>;
  using Make_square_free_2 = detail::cgal::MakeSquareFree<Polynomial_2>;
  using Square_free_factorize_2 = detail::cgal::SquareFreeFactorize<Polynomial_2>;
  using Is_coprime_2 = detail::cgal::IsCoprime<Polynomial_2>;
  using Make_coprime_2 = detail::cgal::MakeCoprime<Polynomial_2>;
  using Solve_2 = detail::cgal::SolvePoints<Coefficient>;
  using Number_of_solutions_2 = detail::cgal::CountPoints<Coefficient>;
  using Construct_algebraic_real_2 = detail::cgal::ConstructPoint<Coefficient>;
  using Compute_x_2 = detail::cgal::ComputeCoordinate<Coefficient, 0>;
  using Compute_y_2 = detail::cgal::ComputeCoordinate<Coefficient, 1>;
  using Compute_polynomial_x_2 = detail::cgal::ComputeCoordinatePolynomial<Coefficient, 0>;
  using Compute_polynomial_y_2 = detail::cgal::ComputeCoordinatePolynomial<Coefficient, 1>;
  using Isolate_2 = detail::cgal::IsolatePoint<Coefficient>;
  using Isolate_x_2 = detail::cgal::OnCoordinate<Coefficient, 0, typename Algebraic_kernel_d_1::Isolate_1>;
  using Isolate_y_2 = detail::cgal::OnCoordinate<Coefficient, 1, typename Algebraic_kernel_d_1::Isolate_1>;
  using Sign_at_2 = detail::cgal::SignAtPoint<Coefficient>;
  using Is_zero_at_2 = detail::cgal::IsZeroAt<Sign_at_2>;
  using Compare_x_2 = detail::cgal::CompareCoordinate<Coefficient, 0>;
  using Compare_y_2 = detail::cgal::CompareCoordinate<Coefficient, 1>;
  using Compare_xy_2 = detail::cgal::ComparePoints<Coefficient>;
  using Bound_between_x_2 = detail::cgal::BoundBetweenCoordinates<Coefficient, 0>;
  using Bound_between_y_2 = detail::cgal::BoundBetweenCoordinates<Coefficient, 1>;
  using Approximate_absolute_x_2 = detail::cgal::EncloseCoordinate<Coefficient, 0>;
  using Approximate_absolute_y_2 = detail::cgal::EncloseCoordinate<Coefficient, 1>;
  using Approximate_relative_x_2 =
      detail::cgal::OnCoordinate<Coefficient, 0, typename Algebraic_kernel_d_1::Approximate_relative_1>;
  using Approximate_relative_y_2 =
      detail::cgal::OnCoordinate<Coefficient, 1, typename Algebraic_kernel_d_1::Approximate_relative_1>;

  Is_square_free_2 is_square_free_2_object() const { return {}; }
  Make_square_free_2 make_square_free_2_object() const { return {}; }
  Square_free_factorize_2 square_free_factorize_2_object() const { return {}; }
  Is_coprime_2 is_coprime_2_object() const { return {}; }
  Make_coprime_2 make_coprime_2_object() const { return {}; }
  Solve_2 solve_2_object() const { return {}; }
  Number_of_solutions_2 number_of_solutions_2_object() const { return {}; }
  Construct_algebraic_real_2 construct_algebraic_real_2_object() const { return {}; }
  Compute_x_2 compute_x_2_object() const { return {}; }
  Compute_y_2 compute_y_2_object() const { return {}; }
  Compute_polynomial_x_2 compute_polynomial_x_2_object() const { return {}; }
  Compute_polynomial_y_2 compute_polynomial_y_2_object() const { return {}; }
  Isolate_2 isolate_2_object() const { return {}; }
  Isolate_x_2 isolate_x_2_object() const { return {}; }
  Isolate_y_2 isolate_y_2_object() const { return {}; }
  Sign_at_2 sign_at_2_object() const { return {}; }
  Is_zero_at_2 is_zero_at_2_object() const { return {}; }
  Compare_x_2 compare_x_2_object() const { return {}; }
  Compare_y_2 compare_y_2_object() const { return {}; }
  Compare_xy_2 compare_xy_2_object() const { return {}; }
  Bound_between_x_2 bound_between_x_2_object() const { return {}; }
  Bound_between_y_2 bound_between_y_2_object() const { return {}; }
  Approximate_absolute_x_2 approximate_absolute_x_2_object() const { return {}; }
  Approximate_absolute_y_2 approximate_absolute_y_2_object() const { return {}; }
  Approximate_relative_x_2 approximate_relative_x_2_object() const { return {}; }
  Approximate_relative_y_2 approximate_relative_y_2_object() const { return {}; }
};

}  // namespace birur

#endif  // BIRUR_DETAIL_CGAL_KERNEL_2_HPP
