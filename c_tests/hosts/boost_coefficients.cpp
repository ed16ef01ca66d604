// Boost.Multiprecision's types, which CGAL 6 uses for CORE::BigInt, get the same answers as CGAL::Gmpz.

#include <birur/cgal.hpp>

#include "questions.hpp"

namespace mp = boost::multiprecision;

template <class Coefficient>
static void same_as(const Lines &expected) {
  CHECK(transcript_of<birur::Algebraic_kernel_d_2<Coefficient>>(1) == expected);
}

/// Around the ends of a word, where the conversion changes its route.
template <class Coefficient>
static void values_cross_exactly() {
  using Kernel = birur::Algebraic_kernel_d_1<Coefficient>;
  using Bound = typename Kernel::Bound;
  for (const char *text : {"0", "9223372036854775807", "-9223372036854775808", "18446744073709551616",
                           "-340282366920938463463374607431768211457"}) {
    const Coefficient value(text);
    const typename Kernel::Polynomial_1 line(Coefficient(-value), Coefficient(7));
    const typename Kernel::Algebraic_real_1 root = Kernel().construct_algebraic_real_1_object()(line, 0);
    CHECK(root.algebraic() == birur::Number::parse(text) / 7);
    CHECK(root.is_rational() && root.rational() * 7 == Bound(value) && root == Bound(value) / 7);
  }
}

int main() {
  const Lines expected = transcript_of<birur::Algebraic_kernel_d_2<CGAL::Gmpz>>(1);
  CHECK(expected.size() > 100);
  same_as<mp::cpp_int>(expected);
  same_as<mp::cpp_rational>(expected);
  same_as<mp::mpz_int>(expected);
  same_as<mp::mpq_rational>(expected);
  values_cross_exactly<mp::cpp_int>();
  values_cross_exactly<mp::cpp_rational>();
  values_cross_exactly<mp::mpz_int>();
  values_cross_exactly<mp::mpq_rational>();
}
