// Threads share one kernel, its polynomials and its points, under the rounding mode that CGAL's filters set.

#include <birur/cgal.hpp>
#include <cfenv>
#include <thread>

#include "check.hpp"

using Kernel = birur::Algebraic_kernel_d_2<CGAL::Gmpz>;
using P2 = Kernel::Polynomial_2;
using Found = std::vector<std::pair<Kernel::Algebraic_real_2, int>>;

int main() {
  const Kernel kernel{};
  const P2 x = CGAL::shift(P2(1), 1, 0), y = CGAL::shift(P2(1), 1, 1);
  const P2 circle = x * x + y * y - 3, cubic = x * x * x - 2 * x - y, product = circle * circle * cubic,
           line = x - y - 9;
  Found shared;
  kernel.solve_2_object()(circle, cubic, std::back_inserter(shared));
  CHECK(shared.size() == 2);

  // Each thread's results outlive it, and are destroyed by this one.
  std::vector<std::vector<P2>> results(4);
  std::vector<std::thread> threads;
  for (std::vector<P2> &kept : results) {
    threads.emplace_back([&] {
      std::fesetround(FE_UPWARD);
      for (int round = 1; round <= (is_light() ? 2 : 40); ++round) {
        Found own;
        kernel.solve_2_object()(cubic, circle, std::back_inserter(own));
        CHECK(own == shared);
        for (const auto &solution : shared) {
          const Kernel::Algebraic_real_2 point = solution.first;
          point.refine_x();
          const Kernel::Algebraic_real_1 y_value = kernel.compute_y_2_object()(point);
          kernel.approximate_relative_1_object()(y_value, 20 * round);
          CHECK(point.lower_bound_x() < point.x() && y_value < y_value.high() && !y_value.is_rational());
          CHECK(kernel.is_zero_at_2_object()(product, point));
          CHECK(kernel.is_zero_at_1_object()(kernel.compute_polynomial_x_2_object()(point), point.x()));
          CHECK(kernel.isolate_2_object()(point, line)[0] < point.x());
          CHECK(point.x() < kernel.isolate_2_object()(point, circle, cubic)[1]);
        }
        P2 common(0), first(0), second(0);
        CHECK(!kernel.make_coprime_2_object()(product, circle, common, first, second));
        kept = {common, kernel.make_square_free_2_object()(product)};
      }
      CHECK(std::fegetround() == FE_UPWARD);
    });
  }
  for (std::thread &thread : threads) thread.join();
  for (const std::vector<P2> &kept : results) CHECK(kept[0] == circle && kept[1] == -circle * cubic);
}
