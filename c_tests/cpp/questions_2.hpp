// Every functor of AlgebraicKernel_d_2, on curves with shared points, shared coordinates and tangencies.

#pragma once

#include "transcript.hpp"

template <class Kernel>
class QuestionsAboutPoints {
  using T = Transcript<Kernel>;
  using P1 = typename T::P1;
  using P2 = typename T::P2;
  using Real = typename T::Real;
  using Bound = typename T::Bound;
  using Coefficient = typename T::Coefficient;
  using Point = typename Kernel::Algebraic_real_2;
  using Found = std::vector<std::pair<Point, typename Kernel::Multiplicity_type>>;

 public:
  explicit QuestionsAboutPoints(T &transcript) : log(transcript), kernel(transcript.kernel) {
    const P2 x = CGAL::shift(P2(1), 1, 0), y = CGAL::shift(P2(1), 1, 1);
    const int radius = 2 + std::abs(log.draw(3)), slope = log.draw(3), weight = 1 + std::abs(log.draw(4));
    const P2 circle = x * x + y * y - radius * radius, line = y - slope * x - 1;
    P2 cubic = y * y * y;
    for (const P2 &monomial : {x * x * x, x * y, x, y, P2(1)}) cubic += monomial * log.draw(5);
    curves = {
        circle,
        line,
        cubic,
        circle + weight * line * line,  // touches the circle at both its points on the line
        weight * x * x - y * y - 1,     // meets the circle in four points that share coordinates
        y - x * x + radius,             // touches the circle at its lowest point
        (x - radius) * (2 * y - 1),     // singular, with a vertical tangent of the circle
    };
    // CGAL's Sign_at_2 answers for the canonical square-free part. kernel_edges.cpp covers the other polynomials.
    for (P2 &curve : curves) curve = CGAL::canonicalize(curve);
  }

  void ask() {
    ask_about_factors();
    for (std::size_t i = 0; i < curves.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) ask_about_system(curves[i], curves[j], j == 0);
    }
    const auto construct = kernel.construct_algebraic_real_2_object();
    const Real some_x = kernel.compute_x_2_object()(points[0]), some_y = kernel.compute_y_2_object()(points[1]);
    points.insert(points.end(), {construct(0, 1), construct(Bound(0.5), Bound(-1.5)),
                                 construct(Coefficient(1), Coefficient(1)), construct(some_x, some_y)});
    for (const Point &a : points) {
      ask_about_point(a);
      ask_about_scalars(a, 0, 1);
      ask_about_scalars(a, Coefficient(1), Coefficient(-2));
      ask_about_scalars(a, Bound(0.5), Bound(0.5));
      ask_about_scalars(a, some_x, some_y);
      for (const Point &b : points) ask_about_pair(a, b);
    }
  }

 private:
  std::string digits(const Point &a) const {
    return T::digits(kernel.approximate_absolute_x_2_object()(a, 32).first,
                     [&](const Bound &bound) { return kernel.compare_x_2_object()(a, bound); }) +
           ',' + T::digits(kernel.approximate_absolute_y_2_object()(a, 32).first, [&](const Bound &bound) {
             return kernel.compare_y_2_object()(a, bound);
           });
  }

  void ask_about_factors() {
    const std::vector<P2> products{-4 * curves[0] * curves[1] * curves[1], curves[1] * CGAL::ipower(curves[6], 3),
                                   curves[6] * curves[2], 3 * curves[4]};
    for (const P2 &f : products) {
      for (const P2 &g : products) {
        if (&f == &g) continue;
        log.factors(f, g, kernel.is_square_free_2_object(), kernel.make_square_free_2_object(),
                    kernel.square_free_factorize_2_object(), kernel.is_coprime_2_object(),
                    kernel.make_coprime_2_object());
      }
    }
  }

  void ask_about_system(const P2 &f, const P2 &g, bool keep_points) {
    Found found, boxed;
    kernel.solve_2_object()(f, g, std::back_inserter(found));
    kernel.solve_2_object()(f, g, Bound(0), Bound(4), Bound(-4), Bound(0.5), std::back_inserter(boxed));
    log.write("solutions", kernel.number_of_solutions_2_object()(f, g), found.size(), boxed.size());
    for (const auto &solution : boxed) log.write("in the box", digits(solution.first));
    typename Kernel::size_type index = 0;
    for (const auto &[point, multiplicity] : found) {
      log.write("solution", digits(point), kernel.construct_algebraic_real_2_object()(f, g, index++) == point);
      log.write("multiplicity", multiplicity);
      for (const P2 &curve : curves) {
        log.write("sign", kernel.sign_at_2_object()(curve, point), kernel.is_zero_at_2_object()(curve, point));
      }
      if (!keep_points) continue;
      points.push_back(point);
      const auto box = kernel.isolate_2_object()(point, f, g);
      check_box(box, point, f, g, 1);
      const Bound margin = T::power_of_two(-40);
      log.write("by box", digits(kernel.construct_algebraic_real_2_object()(f, g, box[0] - margin, box[1] + margin,
                                                                            box[2] - margin, box[3] + margin)));
    }
  }

  void check_box(const std::array<Bound, 4> &box, const Point &a, const P2 &f, const P2 &g, std::size_t count) const {
    const auto by_x = kernel.compare_x_2_object();
    const auto by_y = kernel.compare_y_2_object();
    CHECK(by_x(box[0], a) != CGAL::LARGER && by_x(a, box[1]) != CGAL::LARGER);
    CHECK(by_y(box[2], a) != CGAL::LARGER && by_y(a, box[3]) != CGAL::LARGER);
    Found inside;
    kernel.solve_2_object()(f, g, box[0], box[1], box[2], box[3], std::back_inserter(inside));
    CHECK(inside.size() == count);
  }

  void ask_about_point(const Point &a) {
    const Real x = kernel.compute_x_2_object()(a), y = kernel.compute_y_2_object()(a);
    log.write("coordinates", digits(a), log.digits(x), log.digits(y), a.x() == x, a.y() == y);
    CHECK(std::abs(a.to_double().first - CGAL::to_double(x)) + std::abs(a.to_double().second - y.to_double()) < 1e-12);
    log.check_defines(kernel.compute_polynomial_x_2_object()(a), x);
    log.check_defines(kernel.compute_polynomial_y_2_object()(a), y);
    log.check_approximations(
        x, [&](int bits) { return kernel.approximate_absolute_x_2_object()(a, bits); },
        [&](int bits) { return kernel.approximate_relative_x_2_object()(a, bits); });
    log.check_approximations(
        y, [&](int bits) { return kernel.approximate_absolute_y_2_object()(a, bits); },
        [&](int bits) { return kernel.approximate_relative_y_2_object()(a, bits); });
    const P1 both =
        kernel.compute_polynomial_x_2_object()(points[0]) * kernel.compute_polynomial_y_2_object()(points[0]);
    log.check_isolates(kernel.isolate_x_2_object()(a, both), x, both);
    log.check_isolates(kernel.isolate_y_2_object()(a, both), y, both);

    const P2 &curve = curves[2];
    const CGAL::Sign sign = kernel.sign_at_2_object()(curve, a);
    log.write("sign of the cubic", sign);
    if (sign == CGAL::ZERO) return;
    const auto box = kernel.isolate_2_object()(a, curve);
    check_box(box, a, curve, curves[0], 0);
    check_box(kernel.isolate_2_object()(a, curves[0], curve), a, curves[0], curve, 0);
    for (const Bound &side : {box[0], box[1]}) {
      for (const Bound &level : {box[2], box[3]}) {
        CHECK(kernel.sign_at_2_object()(curve, kernel.construct_algebraic_real_2_object()(side, level)) == sign);
      }
    }
  }

  template <class Scalar>
  void ask_about_scalars(const Point &a, const Scalar &x, const Scalar &y) {
    const auto by_x = kernel.compare_x_2_object();
    const auto by_y = kernel.compare_y_2_object();
    const auto by_both = kernel.compare_xy_2_object();
    log.write("to scalars", by_x(a, x), by_x(x, a), by_y(a, y), by_y(y, a), by_both(a, x, y), by_both(x, y, a));
  }

  void ask_about_pair(const Point &a, const Point &b) {
    const auto by_x = kernel.compare_x_2_object()(a, b), by_y = kernel.compare_y_2_object()(a, b);
    log.write("order", by_x, by_y, kernel.compare_xy_2_object()(a, b), a < b, a == b);
    if (by_x != CGAL::EQUAL) log.check_between(kernel.bound_between_x_2_object()(a, b), a.x(), b.x());
    if (by_y != CGAL::EQUAL) log.check_between(kernel.bound_between_y_2_object()(a, b), a.y(), b.y());
  }

  T &log;
  const Kernel &kernel;
  std::vector<P2> curves;
  std::vector<Point> points;
};
