// The same generic code gets the same answers from CGAL's kernel and from birur's, for each coefficient type.
// transcript.hpp says how answers are compared. An argument sets the number of seeds.

#include <CGAL/CORE_arithmetic_kernel.h>

#include <birur/cgal.hpp>

#include "questions.hpp"

template <class Coefficient>
static void compare_with(const Lines &expected, unsigned seed) {
  const Lines found = transcript_of<birur::Algebraic_kernel_d_2<Coefficient>>(seed);
  for (std::size_t line = 0; line < std::min(found.size(), expected.size()); ++line) {
    // Where CGAL's kernel computes no multiplicity, it writes -1.
    const bool is_unknown = expected[line] == "multiplicity -1" && found[line].find("multiplicity ") == 0;
    if (found[line] == expected[line] || is_unknown) continue;
    fail(__FILE__, __LINE__,
         "seed " + shown(seed) + ", line " + shown(line) + "\nCGAL:  " + expected[line] + "\nbirur: " + found[line]);
  }
  CHECK(found.size() == expected.size());
}

int main(int argc, char **argv) {
  const unsigned seeds = argc > 1 ? unsigned(std::stoul(argv[1])) : 2;
  for (unsigned seed = 1; seed <= seeds; ++seed) {
    const Lines expected = transcript_of_cgal(seed);
    CHECK(std::count(expected.begin(), expected.end(), "multiplicity 2") >= 3);
    compare_with<CGAL::Gmpz>(expected, seed);
    compare_with<CGAL::Gmpq>(expected, seed);
    compare_with<mpz_class>(expected, seed);
#if CGAL_VERSION_MAJOR < 6
    compare_with<CORE::BigInt>(expected, seed);
#endif
  }
}
