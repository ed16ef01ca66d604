// Every functor of AlgebraicKernel_d_1, on polynomials with shared, repeated, rational and close roots.

#pragma once

#include "transcript.hpp"

template <class Kernel>
void ask_about_numbers(Transcript<Kernel> &log) {
  using T = Transcript<Kernel>;
  using P1 = typename T::P1;
  using Real = typename T::Real;
  using Bound = typename T::Bound;
  using Coefficient = typename T::Coefficient;
  const Kernel &kernel = log.kernel;
  const auto solve = kernel.solve_1_object();
  const auto compare = kernel.compare_1_object();
  const auto construct = kernel.construct_algebraic_real_1_object();

  const P1 x = CGAL::shift(P1(1), 1);
  P1 cubic = x * x * x;
  for (const P1 &monomial : {x * x, x, P1(1)}) cubic += monomial * log.draw(9);
  const P1 quadratic = x * x - (std::abs(log.draw(9)) + 1), line = 3 * x - log.draw(7);
  const P1 wide = CGAL::ipower(P1(10), 25) * quadratic - 1;
  const std::vector<P1> polynomials{-6 * cubic * quadratic * quadratic, quadratic * CGAL::ipower(line, 3) * x,
                                    (x - 1) * (x + 2) * cubic, wide * line, x * x + 1};

  std::vector<Real> numbers{construct(1), construct(Coefficient(-2)), construct(Bound(Bound(2) / Bound(3))), Real()};
  for (const P1 &p : polynomials) {
    for (const P1 &q : polynomials) {
      log.factors(p, q, kernel.is_square_free_1_object(), kernel.make_square_free_1_object(),
                  kernel.square_free_factorize_1_object(), kernel.is_coprime_1_object(),
                  kernel.make_coprime_1_object());
    }
    std::vector<std::pair<Real, typename Kernel::Multiplicity_type>> pairs;
    solve(p, std::back_inserter(pairs));
    solve(p, Bound(-2), Bound(1), std::back_inserter(pairs));
    for (const auto &[root, multiplicity] : pairs) log.write("root", log.digits(root), multiplicity);

    const P1 square_free = kernel.make_square_free_1_object()(p);
    std::vector<Real> roots;
    solve(p, false, Bound(0), Bound(0), std::back_inserter(roots));
    solve(square_free, true, std::back_inserter(roots));
    for (const Real &root : roots) log.write("root alone", log.digits(root));
    solve(p, false, std::back_inserter(numbers));

    for (typename Kernel::size_type index = 0; index < kernel.number_of_solutions_1_object()(p); ++index) {
      log.write("root by index", index, log.digits(construct(square_free, index)));
    }
  }
  log.write("root by interval", log.digits(construct(quadratic, Bound(1), Bound(4))));

  for (const Real &a : numbers) {
    log.write("number", log.digits(a), log.digits(-a), log.digits(CGAL::abs(a)), CGAL::sign(a), CGAL::is_zero(a));
    log.write("to a scalar", compare(a, 1), compare(1, a), compare(a, Coefficient(-2)), compare(Coefficient(-2), a),
              compare(a, Bound(0.5)), compare(Bound(0.5), a), CGAL::compare(a, Bound(1)), CGAL::compare(0, a));
    const auto [below, above] = CGAL::to_interval(a);
    CHECK(compare(Bound(below), a) != CGAL::LARGER && compare(a, Bound(above)) != CGAL::LARGER);
    CHECK(above - below < 1e-12 && below <= CGAL::to_double(a) && CGAL::to_double(a) <= above);
    log.check_defines(kernel.compute_polynomial_1_object()(a), a);
    log.check_approximations(
        a, [&](int bits) { return kernel.approximate_absolute_1_object()(a, bits); },
        [&](int bits) { return kernel.approximate_relative_1_object()(a, bits); });
    for (const P1 &p : polynomials) {
      log.write("sign", kernel.sign_at_1_object()(p, a), kernel.is_zero_at_1_object()(p, a));
      log.check_isolates(kernel.isolate_1_object()(a, p), a, p);
    }
    log.write("sign of a constant", kernel.sign_at_1_object()(P1(0), a), kernel.sign_at_1_object()(P1(-3), a));
    for (const Real &b : numbers) {
      log.write("order", compare(a, b), a < b, a == b, a >= b);
      if (a != b) log.check_between(kernel.bound_between_1_object()(a, b), a, b);
    }
  }
}
