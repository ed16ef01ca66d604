// Compares the real solutions that birur and CGAL's algebraic kernel find.
//
// Usage: differential [SECONDS] < systems
// Each line holds two or more polynomials in x and y, separated by commas. CGAL solves two that are coprime and not
// constant, and keeps the zeros of the others. A system is skipped if it has no such pair, or if CGAL throws, crashes
// or takes more than SECONDS (20). It fails if birur does any of those, or if the solutions differ in number, in order
// or within 100 bits. The last line is `N passed, N failed, N skipped`.
//
// g++ -std=c++17 -O2 -DNDEBUG -DCGAL_USE_MPFI -frounding-math differential.cpp -lbirur -lmpfi -lmpfr -lgmp

#include "cgal_kernel.hpp"

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <birur/cgal.hpp>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

namespace {

namespace convert = birur::detail::cgal;
using Kernel = CGAL::Algebraic_kernel_d_2<CGAL::Gmpz>;
using Range = std::pair<Kernel::Bound, Kernel::Bound>;
using Boxes = std::vector<std::array<Range, 2>>;

constexpr int bits = 100;

/// How far the child process came. It lies in shared memory, so it outlasts a crash.
enum class Stage { in_birur, not_applicable, in_cgal, differed, agreed };

Boxes boxes_of_birur(const birur::System &system) {
  Boxes boxes;
  for (const birur::Solution &solution : system.solve()) {
    boxes.push_back({convert::to_bounds<CGAL::Gmpz>(solution.point.enclosure(0, bits)),
                     convert::to_bounds<CGAL::Gmpz>(solution.point.enclosure(1, bits))});
  }
  return boxes;
}

Kernel::Polynomial_2 over_integers(const birur::Polynomial &polynomial) {
  using Rational = convert::Bivariate<CGAL::Gmpq>;
  Kernel::Polynomial_2 numerator;
  CGAL::Gmpz denominator;
  CGAL::Fraction_traits<Rational>::Decompose()(convert::to_cgal<Rational>(polynomial, convert::Scale::exact), numerator,
                                               denominator);
  return numerator;
}

/// The first two equations are coprime.
Boxes boxes_of_cgal(const std::vector<Kernel::Polynomial_2> &equations) {
  const Kernel kernel;
  const auto square_free = kernel.make_square_free_2_object();
  std::vector<std::pair<Kernel::Algebraic_real_2, int>> found;
  kernel.solve_2_object()(square_free(equations[0]), square_free(equations[1]), std::back_inserter(found));
  Boxes boxes;
  for (const auto &solution : found) {
    const auto holds = [&](const Kernel::Polynomial_2 &equation) {
      return CGAL::is_zero(equation) ||
             (CGAL::total_degree(equation) > 0 && kernel.is_zero_at_2_object()(equation, solution.first));
    };
    if (!std::all_of(equations.begin() + 2, equations.end(), holds)) continue;
    boxes.push_back({kernel.approximate_absolute_x_2_object()(solution.first, bits),
                     kernel.approximate_absolute_y_2_object()(solution.first, bits)});
  }
  return boxes;
}

/// Empty if there is none.
std::string difference(const Boxes &birur, const Boxes &cgal) {
  if (birur.size() != cgal.size()) {
    return "birur has " + std::to_string(birur.size()) + " solutions and CGAL " + std::to_string(cgal.size());
  }
  for (std::size_t index = 0; index < birur.size(); ++index) {
    for (const std::size_t axis : {0, 1}) {
      const Range &a = birur[index][axis], &b = cgal[index][axis];
      if (a.second < b.first || b.second < a.first)
        return "solution " + std::to_string(index) + " differs in " + "xy"[axis];
    }
  }
  return "";
}

/// False if no two equations are coprime and not constant.
bool move_coprime_pair_to_front(std::vector<birur::Polynomial> &equations) {
  for (std::size_t second = 1; second < equations.size(); ++second) {
    for (std::size_t first = 0; first < second; ++first) {
      const birur::Polynomial &f = equations[first], &g = equations[second];
      if (f.total_degree() == 0 || g.total_degree() == 0 || !is_coprime(f, g)) continue;
      std::swap(equations[0], equations[first]);
      std::swap(equations[1], equations[second]);
      return true;
    }
  }
  return false;
}

void compare(const std::string &line, unsigned seconds, volatile Stage &stage) {
  alarm(seconds);
  std::vector<birur::Polynomial> equations;
  std::istringstream texts(line);
  for (std::string text; std::getline(texts, text, ',');) equations.push_back(birur::Polynomial::parse(text, "x,y"));
  if (equations.size() < 2) throw std::runtime_error("the line has no comma");
  const birur::System system(equations);
  if (!move_coprime_pair_to_front(equations)) {
    stage = Stage::not_applicable;
    return;
  }
  const Boxes birur = boxes_of_birur(system);
  std::vector<Kernel::Polynomial_2> converted;
  std::transform(equations.begin(), equations.end(), std::back_inserter(converted), over_integers);

  stage = Stage::in_cgal;
  alarm(seconds);
  const std::string mismatch = difference(birur, boxes_of_cgal(converted));
  stage = mismatch.empty() ? Stage::agreed : Stage::differed;
  if (!mismatch.empty()) std::cout << mismatch << std::endl;
}

/// In a process of its own, because nothing else can stop CGAL.
Stage compare_apart(const std::string &line, unsigned seconds, volatile Stage &stage) {
  stage = Stage::in_birur;
  const pid_t child = fork();
  if (child == 0) {
    try {
      compare(line, seconds, stage);
    } catch (const std::exception &error) {
      std::cout << error.what() << std::endl;
    } catch (...) {
      std::cout << "an exception of CGAL's own" << std::endl;
    }
    _exit(0);
  }
  int status = 0;
  if (child < 0 || waitpid(child, &status, 0) < 0) {
    std::perror("differential");
    std::exit(2);
  }
  if (WIFSIGNALED(status)) std::cout << (WTERMSIG(status) == SIGALRM ? "timed out" : "crashed") << std::endl;
  return stage;
}

}  // namespace

int main(int argc, char **argv) {
  const int seconds = argc > 1 ? std::atoi(argv[1]) : 20;
  if (argc > 2 || seconds <= 0) {
    std::cerr << "usage: differential [SECONDS] < systems\n";
    return 2;
  }
  void *shared = mmap(nullptr, sizeof(Stage), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (shared == MAP_FAILED) {
    std::perror("differential");
    return 2;
  }

  std::size_t passed = 0, failed = 0, skipped = 0;
  const auto count = [](std::size_t &counter, const char *verdict, const std::string &line) {
    ++counter;
    std::cout << "  " << verdict << ": " << line << std::endl;
  };
  for (std::string line; std::getline(std::cin, line);) {
    if (line.find_first_not_of(" \t\r") == std::string::npos) continue;
    switch (compare_apart(line, unsigned(seconds), *static_cast<Stage *>(shared))) {
      case Stage::agreed: ++passed; break;
      case Stage::not_applicable: ++skipped; break;
      case Stage::in_cgal: count(skipped, "skipped, as CGAL gave no answer", line); break;
      case Stage::in_birur: count(failed, "FAILED, as birur gave no answer", line); break;
      case Stage::differed: count(failed, "FAILED", line); break;
    }
  }
  std::cout << passed << " passed, " << failed << " failed, " << skipped << " skipped\n";
  return failed == 0 ? 0 : 1;
}
