// CGAL's side of the races; race.hpp has the usage. birur only makes the input.

#include <CGAL/Algebraic_kernel_d_2.h>
#include <CGAL/Arr_algebraic_segment_traits_2.h>
#include <CGAL/CORE_arithmetic_kernel.h>
// These need the headers above.
#include <CGAL/Algebraic_kernel_d/Algebraic_real_quadratic_refinement_rep_bfi.h>
#include <CGAL/Algebraic_kernel_d/Bitstream_coefficient_kernel.h>
#include <CGAL/Algebraic_kernel_d/Bitstream_descartes.h>
#include <CGAL/Algebraic_kernel_d/Bitstream_descartes_rndl_tree_traits.h>

#include "race.hpp"

// Quadratic refinement and the bitstream isolator make the analysis several times faster than the default kernel.
using Integer = CORE::BigInt;
using Real = CGAL::internal::Algebraic_real_quadratic_refinement_rep_bfi<Integer, CORE::BigRat>;
using Isolator = CGAL::internal::Bitstream_descartes<
    CGAL::internal::Bitstream_descartes_rndl_tree_traits<CGAL::internal::Bitstream_coefficient_kernel<Integer>>>;
using Kernel = CGAL::Algebraic_curve_kernel_2<CGAL::Algebraic_kernel_d_1<Integer, CORE::BigRat, Real, Isolator>>;

static std::vector<std::size_t> analyse(const Curves &curves) {
  birur::Polynomial product = plane("1");
  for (const birur::Polynomial &curve : curves) product = product * curve;
  const Poly poly = converted(product);
  const Kernel kernel;
  const std::clock_t start = std::clock();
  const Kernel::Curve_analysis_2 analysis = kernel.construct_curve_2_object()(poly);
  std::vector<std::size_t> arcs{std::size_t(analysis.arcs_over_interval(0))};
  for (int event = 0; event < analysis.number_of_status_lines_with_event(); ++event) {
    analysis.status_line_at_event(event);
    arcs.push_back(std::size_t(analysis.arcs_over_interval(event + 1)));
  }
  print_seconds_since(start);
  return arcs;
}

int main(int argc, char **argv) {
  return race<CGAL::Arr_algebraic_segment_traits_2<Integer>>({argv + 1, argv + argc}, analyse);
}
