// Numbers, polynomials and algebraic numbers in birur.hpp.

#include <cmath>
#include <limits>
#include <set>

#include "check.hpp"

using birur::Algebraic;
using birur::Number;
using birur::Polynomial;

static void numbers_are_exact() {
  CHECK_SHOWN(Number(), "0");
  CHECK_SHOWN(Number(6, -8), "-3/4");
  CHECK_SHOWN(Number(INT64_MIN, -1), "9223372036854775808");
  CHECK_SHOWN(Number(UINT64_MAX), "18446744073709551615");
  CHECK_SHOWN(Number(0.1), "3602879701896397/36028797018963968");
  CHECK_SHOWN(-Number(2, 3).reciprocal(), "-3/2");
  CHECK(Number::parse("0.1") == Number(1, 10) && Number::parse("0.1") < 0.1);
  CHECK(0 < Number(1, 3) && Number(1, 3) <= Number(2, 6) && 1 >= Number(1) && Number(2) > 1 && Number(2) != 1);

  const Number wide = Number::from_words(-1, {0, 1}, {3});
  CHECK_SHOWN(wide, "-18446744073709551616/3");
  CHECK(wide.sign() == -1 && wide.numerator_words() == Number::Words{0, 1} && wide.denominator_words()[0] == 3);
  CHECK(wide.bounds().lower < wide && wide < wide.bounds().upper && Number(5, 8).to_double() == 0.625);

  CHECK_THROWS(InvalidArgument, "zero", Number(1, 0));
  CHECK_THROWS(InvalidArgument, "zero", Number().reciprocal());
  CHECK_THROWS(InvalidArgument, "", Number(std::numeric_limits<double>::quiet_NaN()));
  static_assert(!std::is_convertible_v<long double, Number> && !std::is_convertible_v<const char *, Number>);
}

static void arithmetic_matches_text() {
  const auto [x, y] = birur::variables("x", "y");
  const auto read = [](const char *text) { return Polynomial::parse(text, "x,y"); };
  CHECK_SHOWN(x * x + y * y - 1, "x^2+y^2-1");
  CHECK(pow(x - 2 * y, 3) / 4 == read("(x-2y)^3/4") && 1 - x != x - 1 && -(1 - x) == +(x - 1));
  CHECK(0.5 + x * Number(1, 3) == read("x/3 + 1/2"));
  CHECK(Polynomial::combination({2, Number(-1, 2)}, {x, y}) == read("2x - y/2"));

  Polynomial sum = x;
  const Polynomial before = sum;
  ((((((sum += y) *= x) -= y) += 3) *= 4) -= 2) /= 2;
  CHECK(sum == read("2x^2 + 2x*y - 2y + 5") && before == x);
  CHECK(sum.derivative(1) == 2 * x - 2 && sum.total_degree() == 2 && sum.degree(1) == 1 && sum.term_count() == 4);
  CHECK(sum.variables() == "x,y" && sum.variable_count() == 2 && (sum - sum).is_zero() && !sum.is_zero());
  CHECK(sum.terms()[2].coefficient == -2 && sum.terms()[2].exponents == std::vector<std::uint32_t>{0, 1});

  const Polynomial expected = 3 * x * x * y - 1;
  CHECK(Polynomial::from_terms("x,y", {3, -1}, {2, 1, 0, 0}) == expected);
  CHECK(Polynomial::from_terms<std::int64_t>("x,y", {3, -1}, {2, 1, 0, 0}) == expected);
  CHECK(Polynomial::from_terms<double>("x,y", {1.5, -0.5}, {2, 1, 0, 0}) == expected / 2);
  CHECK(Polynomial::from_terms("x,y", std::vector<int>{3, -1}, {2, 1, 0, 0}) == expected);
  CHECK(Polynomial::from_terms("x,y", {}, {}).is_zero());
  CHECK(Polynomial::from_bernstein("x,y", {1, 1}, {0, 1, 0, 0}) == (1 - x) * y);
  CHECK(Polynomial::from_bernstein<double>("x,y", {2, 0}, {0, 0.5, 0}) == x * (1 - x));
}

static void bad_polynomials_are_refused() {
  const auto [x] = birur::variables("x");
  CHECK_THROWS(InvalidArgument, "mismatched", x + Polynomial::parse("y", "y"));
  CHECK_THROWS(InvalidArgument, "exponent", pow(x, -1));
  CHECK_THROWS(InvalidArgument, "zero", x / 0);
  CHECK_THROWS(InvalidArgument, "commas", birur::variables("x,y"));
  CHECK_THROWS(InvalidArgument, "exponent", Polynomial::from_terms("x,y", {1, 2}, {1, 0, 1}));
  CHECK_THROWS(InvalidArgument, "degree", Polynomial::from_bernstein("x,y", {1}, {1, 2}));
  CHECK_THROWS(InvalidArgument, "weight", Polynomial::combination({1}, {x, x}));
  CHECK_THROWS(InvalidArgument, "NUL", Polynomial::parse(std::string("x\0+1", 4), "x"));
  CHECK_THROWS(LimitExceeded, "degree", pow(x, 4000000000));
  try {
    Polynomial::parse("x +\n 2 ? x", "x");
    CHECK(!"a parse error");
  } catch (const birur::ParseError &error) {
    CHECK(error.status() == BIRUR_PARSE_ERROR && error.line() == 2 && error.column() == 4);
  }

  Polynomial source = x;
  const Polynomial target = std::move(source);
  CHECK_THROWS(InvalidArgument, "NULL", source + target);
}

static void factors_multiply_back() {
  const auto [x, y] = birur::variables("x", "y");
  const Polynomial line = x - y, circle = x * x + y * y - 2, product = -6 * line * pow(circle, 3);
  CHECK(gcd(product, 4 * circle * x) == circle && square_free_part(product) == line * circle);
  CHECK(is_coprime(line, circle) && !is_coprime(line, product) && is_square_free(line) && !is_square_free(product));
  CHECK(divide_exactly(product, line) == -6 * pow(circle, 3) && resultant(circle, line, 1) == 2 * x * x - 2);
  const auto factors = square_free_factors(product);
  CHECK(factors.size() == 2 && factors[0].polynomial == line && factors[0].exponent == 1);
  CHECK(factors[1].polynomial == circle && factors[1].exponent == 3);
  CHECK_THROWS(InvalidArgument, "remainder", divide_exactly(circle, line));
}

static void algebraic_numbers_compare_exactly() {
  const auto [t] = birur::variables("t");
  const auto found = roots(pow(t * t - 2, 2) * (3 * t - 1));
  CHECK(found.size() == 3 && found[0].multiplicity == 2 && found[1].multiplicity == 1);
  const Algebraic third = found[1].value, root = found[2].value;
  CHECK(third == Number(1, 3) && Number(1, 3) == third && third == Algebraic(Number(1, 3)) && Algebraic() == 0);
  CHECK(root == roots(pow(t, 4) - 4)[1].value && 1 < root && root < 1.5 && found[0].value.sign() == -1);
  CHECK(std::set<Algebraic>{root, third, roots(t * t - 2)[1].value}.size() == 2);
  CHECK(root.defining_polynomial("t") == t * t - 2 && sign_at(t * t - 2, root) == 0 && sign_at(t - 2, root) == -1);
  CHECK(third < number_between(root, third) && number_between(root, third) < root);
  CHECK(std::abs(root.to_double() - std::sqrt(2.0)) < 1e-15 && root.bounds().lower < root);
  CHECK(shown(root, 30) == "1.41421356237309504880168872421");
  CHECK_SHOWN(Algebraic(Number(3, 4)).isolating_interval(), "[3/4, 3/4]");

  // The square root of 2 is 1.4142135623730950488016887242096980785...
  const Number below = Number::parse("1.414213562373095048801688724209");
  const Number above = Number::parse("1.414213562373095048801688724210");
  for (const birur::Interval &near : {root.approximate_absolute(110), root.approximate_relative(110)}) {
    CHECK(below < near.lower && near.lower < root && root < near.upper && near.upper < above);
  }
  CHECK(sign_at(Polynomial::parse("x^2 - 6y", "x,y"), root, third) == 0);
  CHECK_THROWS(InvalidArgument, "equal", number_between(root, root));
  CHECK_THROWS(InfiniteSolutions, "infinitely", roots(t - t));
}

static void handles_cross_to_c() {
  birur::Context &context = birur::Context::current();
  birur_poly *raw = nullptr;
  context.check(birur_poly_parse(context.get(), "x^2", "x", &raw));
  const Polynomial square(birur::adopt, raw);
  CHECK(square.get() == raw && birur_poly_total_degree(square.get()) == 2);
  CHECK_THROWS(ParseError, "", context.check(birur_poly_parse(context.get(), "x^", "x", &raw)));
  CHECK(std::string(birur::version()) == BIRUR_VERSION_STRING);
}

int main() {
  numbers_are_exact();
  arithmetic_matches_text();
  bad_polynomials_are_refused();
  factors_multiply_back();
  algebraic_numbers_compare_exactly();
  handles_cross_to_c();
}
