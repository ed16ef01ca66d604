// Times the same generic code on CGAL's algebraic kernel and on birur's, conversions included, and fails unless
// their answers are equal. Times are processor time on one thread.
//
// g++ -std=c++17 -O2 -DNDEBUG -DCGAL_USE_MPFI -frounding-math kernel_race.cpp -lbirur -lmpfi -lmpfr -lgmp

#include "cgal_kernel.hpp"

#include <algorithm>
#include <birur/cgal.hpp>
#include <cstdio>
#include <ctime>
#include <random>
#include <vector>

namespace {

using Cubic = CGAL::Polynomial<CGAL::Polynomial<CGAL::Gmpz>>;

constexpr int curve_count = 30, system_count = 200, largest_coefficient = 1000;

struct Run {
  double seconds = 0;
  std::size_t points = 0;
  std::vector<int> answers;
};

double now() { return double(std::clock()) / CLOCKS_PER_SEC; }

int draw(std::mt19937 &random) { return int(random() % (2 * largest_coefficient + 1)) - largest_coefficient; }

/// Canonical, because CGAL's Sign_at_2 answers for the canonical multiple of its argument.
Cubic random_cubic(std::mt19937 &random) {
  Cubic sum(0);
  for (int i = 0; i <= 3; ++i) {
    for (int j = 0; i + j <= 3; ++j) sum += CGAL::shift(CGAL::shift(Cubic(draw(random)), i, 0), j, 1);
  }
  return CGAL::canonicalize(sum);
}

template <class Kernel>
using Solutions = std::vector<std::pair<typename Kernel::Algebraic_real_2, typename Kernel::Multiplicity_type>>;

/// Intersects all pairs of curves, sorts the points, and takes the sign of every curve at every point.
template <class Kernel>
Run overlay(const std::vector<Cubic> &curves) {
  Run run;
  const double start = now();
  const Kernel kernel{};
  Solutions<Kernel> points;
  for (std::size_t i = 0; i < curves.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) kernel.solve_2_object()(curves[i], curves[j], std::back_inserter(points));
  }
  std::sort(points.begin(), points.end(), [&](const auto &a, const auto &b) {
    return kernel.compare_xy_2_object()(a.first, b.first) == CGAL::SMALLER;
  });
  for (const auto &[point, multiplicity] : points) {
    run.answers.push_back(multiplicity);
    for (const Cubic &curve : curves) run.answers.push_back(kernel.sign_at_2_object()(curve, point));
  }
  run.seconds = now() - start;
  run.points = points.size();
  return run;
}

/// The sign of `asked` is wanted at the solutions of `f` and `g`.
struct Question {
  Cubic f, g, asked;
};

/// Every cubic is new. One that vanishes is a combination of both equations, so that neither kernel can recognise it.
std::vector<Question> questions(std::mt19937 &random, bool vanishing) {
  std::vector<Question> list;
  for (int count = 0; count < system_count; ++count) {
    const Cubic f = random_cubic(random), g = random_cubic(random);
    const int f_weight = 2 * draw(random) + 1, g_weight = 2 * draw(random) + 1;
    list.push_back({f, g, vanishing ? f_weight * f + g_weight * g : random_cubic(random)});
  }
  return list;
}

/// Times the signs alone. Each is the first question that its point is asked.
template <class Kernel>
Run signs(const std::vector<Question> &list) {
  const Kernel kernel{};
  std::vector<Solutions<Kernel>> solved(list.size());
  for (std::size_t i = 0; i < list.size(); ++i) {
    kernel.solve_2_object()(list[i].f, list[i].g, std::back_inserter(solved[i]));
  }
  Run run;
  const double start = now();
  for (std::size_t i = 0; i < list.size(); ++i) {
    for (const auto &solution : solved[i]) {
      run.answers.push_back(kernel.sign_at_2_object()(list[i].asked, solution.first));
    }
  }
  run.seconds = now() - start;
  run.points = run.answers.size();
  return run;
}

bool report(const char *job, const Run &cgal, const Run &birur) {
  const bool agree = cgal.answers == birur.answers;
  std::printf("%-16s %7zu %11.3f %11.3f %8.1f%s\n", job, birur.points, 1e3 * cgal.seconds, 1e3 * birur.seconds,
              cgal.seconds / birur.seconds, agree ? "" : "  THE ANSWERS DIFFER");
  return agree;
}

}  // namespace

int main() {
  using Cgal = CGAL::Algebraic_kernel_d_2<CGAL::Gmpz>;
  using Birur = birur::Algebraic_kernel_d_2<CGAL::Gmpz>;

  std::mt19937 random(1);
  std::vector<Cubic> curves;
  for (int count = 0; count < curve_count; ++count) curves.push_back(random_cubic(random));

  std::printf("%-16s %7s %11s %11s %8s\n", "job", "points", "CGAL ms", "birur ms", "ratio");
  bool agree = report("30 cubics", overlay<Cgal>(curves), overlay<Birur>(curves));
  for (const bool vanishing : {false, true}) {
    const std::vector<Question> list = questions(random, vanishing);
    agree &= report(vanishing ? "sign_at, zero" : "sign_at, nonzero", signs<Cgal>(list), signs<Birur>(list));
  }
  return agree ? 0 : 1;
}
