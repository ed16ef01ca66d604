// What a comparison with CGAL's kernel cannot show: the concepts' strict postconditions and typedefs, broken
// preconditions, and the members of the two kinds of algebraic real.

#include <birur/cgal.hpp>

#include "check.hpp"

template <class Coefficient>
struct Edges {
  using Kernel = birur::Algebraic_kernel_d_2<Coefficient>;
  using P1 = typename Kernel::Polynomial_1;
  using P2 = typename Kernel::Polynomial_2;
  using Real = typename Kernel::Algebraic_real_1;
  using Point = typename Kernel::Algebraic_real_2;
  using Bound = typename Kernel::Bound;
  using Range = std::pair<Bound, Bound>;

  template <class Functor, class A, class R>
  static constexpr bool is_unary =
      std::is_same_v<typename Functor::argument_type, A> &&std::is_same_v<typename Functor::result_type, R>;
  template <class Functor, class A, class B, class R>
  static constexpr bool is_binary = std::is_same_v<typename Functor::first_argument_type, A>
      &&std::is_same_v<typename Functor::second_argument_type, B> &&std::is_same_v<typename Functor::result_type, R>;

  static_assert(is_unary<typename Kernel::Make_square_free_2, P2, P2> &&
                is_unary<typename Kernel::Compute_polynomial_y_2, Point, P1> &&
                is_unary<typename Kernel::Number_of_solutions_1, P1, typename Kernel::size_type>);
  static_assert(is_binary<typename Kernel::Isolate_x_2, Point, P1, Range> &&
                is_binary<typename Kernel::Approximate_relative_y_2, Point, int, Range> &&
                is_binary<typename Kernel::Is_zero_at_2, P2, Point, bool> &&
                is_binary<typename Kernel::Compare_1, Real, Real, CGAL::Comparison_result>);
  static_assert(CGAL::Real_embeddable_traits<Real>::Is_real_embeddable::value && std::is_copy_assignable_v<Kernel>);

  const Kernel kernel{};
  const P1 t = CGAL::shift(P1(1), 1);
  const P2 x = CGAL::shift(P2(1), 1, 0), y = CGAL::shift(P2(1), 1, 1);
  const Bound third = Bound(1) / Bound(3);

  void zero_and_constants() const {
    std::vector<std::pair<Real, unsigned>> roots;
    kernel.solve_1_object()(P1(5), std::back_inserter(roots));
    kernel.solve_1_object()(t, Bound(1), Bound(-1), std::back_inserter(roots));
    std::vector<std::pair<P2, int>> factors;
    kernel.square_free_factorize_2_object()(P2(-4), std::back_inserter(factors));
    CHECK(roots.empty() && factors.empty() && kernel.number_of_solutions_2_object()(P2(1), x) == 0);
    CHECK(kernel.make_square_free_1_object()(P1(-4)) == P1(1) && kernel.make_square_free_2_object()(P2(0)) == P2(0));
    CHECK(kernel.is_coprime_2_object()(P2(2), P2(4)) && !kernel.is_coprime_1_object()(P1(0), t));
    CHECK(kernel.is_zero_at_2_object()(P2(0), Point()) && kernel.sign_at_2_object()(P2(-1), Point()) == CGAL::NEGATIVE);

    P1 a = -6 * t * (t - 1), b(0), common;
    CHECK(!kernel.make_coprime_1_object()(a, b, common, a, b) && common == t * (t - 1) && a == P1(-6) && b == P1(0));
  }

  void broken_preconditions_throw() const {
    const auto number = kernel.construct_algebraic_real_1_object();
    const auto point = kernel.construct_algebraic_real_2_object();
    CHECK_THROWS(InfiniteSolutions, "", kernel.number_of_solutions_1_object()(P1(0)));
    CHECK_THROWS(InfiniteSolutions, "", kernel.number_of_solutions_2_object()(x * y, x));
    CHECK_THROWS(InvalidArgument, "index", number(t * t - 2, 2));
    CHECK_THROWS(InvalidArgument, "exactly one", number(t * t - 2, Bound(-2), Bound(2)));
    CHECK_THROWS(InvalidArgument, "exactly one", number(t - 1, Bound(1), Bound(2)));
    CHECK_THROWS(InvalidArgument, "index", point(x, y, -1));
    CHECK_THROWS(InvalidArgument, "exactly one", point(x, y, Bound(0), Bound(1), Bound(-1), Bound(1)));
    CHECK_THROWS(InvalidArgument, "equal", kernel.bound_between_y_2_object()(point(1, 2), point(3, 2)));
    CHECK_THROWS(InvalidArgument, "on the curve", kernel.isolate_2_object()(Point(), x));
    CHECK_THROWS(InvalidArgument, "common factor", kernel.isolate_2_object()(Point(), x * y, x));
    CHECK_THROWS(InvalidArgument, "not rational", number(t * t - 2, 0).rational());
  }

  void isolation_is_open() const {
    const Range range = kernel.isolate_1_object()(Real(0), t * (1000 * t - 1) * (1000 * t + 1));
    CHECK(Bound(-1000 * range.first) < 1 && range.first < 0 && range.second > 0 && Bound(1000 * range.second) < 1);

    // The origin is a common zero, with others just above and beside it, and a common line nearby.
    const P2 common = 1000 * x + 1;
    const auto box = kernel.isolate_2_object()(Point(), common * x * (9000 * x - 1), common * y * (9000 * y - 1));
    CHECK(box[0] < 0 && box[1] > 0 && box[2] < 0 && box[3] > 0);
    CHECK(Bound(-1000 * box[0]) < 1 && Bound(9000 * box[1]) < 1 && Bound(9000 * box[3]) < 1);

    // A small circle beside the point would be missed by the signs at the corners.
    const P2 speck = CGAL::ipower(1000 * x - 3, 2) + CGAL::ipower(1000 * y, 2) - 1;
    CHECK(Bound(500 * kernel.isolate_2_object()(Point(), speck)[1]) < 1);
  }

  void multiplicities_are_always_known() const {
    std::vector<std::pair<Point, int>> found;
    kernel.solve_2_object()(y * y - x * x * x, x * x, std::back_inserter(found));
    CHECK(found.size() == 1 && found[0].first == Point() && found[0].second == 4);
  }

  void signs_are_of_the_polynomial_as_given() const {
    const auto sign = kernel.sign_at_2_object();
    const Point a = kernel.construct_algebraic_real_2_object()(x * x - 2, y - x, 0);
    CHECK(sign(y, a) == CGAL::NEGATIVE && sign(-y, a) == CGAL::POSITIVE && sign(y * y, a, true) == CGAL::POSITIVE);
  }

  void members_of_numbers() const {
    const Real root(t * t - 2, Bound(1), Bound(2)), copy = root;
    CHECK(root.degree() == 2 && root.polynomial() == t * t - 2 && root.is_root_of(t * t * t * t - 4));
    CHECK(!root.is_rational() && root.sign_at_low() == -1 && root.lower() >= 1 && root.upper() <= 2);
    for (int step = 0; step < 80; ++step) {
      const Bound width = copy.high() - copy.low();
      root.refine();
      CHECK(copy.low() < root && root < copy.high() && Bound(2 * (copy.high() - copy.low())) <= width);
    }
    const Real near(CGAL::ipower(P1(10), 90) * (t * t - 2) - 1, Bound(1), Bound(2));
    root.strong_refine(near);
    CHECK(root.high() < near.low() && root < root.rational_between(near));
    using std::max, std::min;
    CHECK(max(root, near) == near && min(root, near) == root && CGAL::max(root, near) == near);

    const Real hidden((3 * t - 1) * (t * t - 2), Bound(0), Bound(1));
    CHECK(hidden.is_rational() && hidden.rational() == third && hidden.low() == hidden.high());
    CHECK(Real(third).low() == third && Real(third).high() == third && (-Real(third)).low() == Bound(-third));
    CHECK(Real().high() == 0 && Real(0.5) == Bound(0.5) && Real(Coefficient(7)) == 7 && 7 > root && third < root);
    CHECK(kernel.compare_1_object()(hidden, third + third) == CGAL::SMALLER && CGAL::to_double(Real(42)) == 42);
  }

  void numbers_read_back() const {
    for (const Real &value : {Real(t * t * t - 2, Bound(1), Bound(2)), Real(third), Real()}) {
      std::istringstream in(shown(value));
      Real read = 5;
      CHECK(in >> read && read == value);
    }
    for (const char *text : {"1.5", "[P[1(0,-1)(1,1)],[2 , 3 ]]"}) {
      std::istringstream in(text);
      Real read = 5;
      CHECK(!(in >> read) && read == 5);
    }
  }

  void members_of_points() const {
    const Point a = kernel.construct_algebraic_real_2_object()(x * x + y * y - 2, x * (y + 7), 1);
    CHECK(a.is_x_zero() && !a.is_y_zero() && a.to_double().first == 0 && a.y() == Real(t * t - 2, Bound(1), Bound(2)));
    const Bound width = a.upper_bound_y() - a.lower_bound_y();
    a.refine_y();
    CHECK(Bound(a.upper_bound_y() - a.lower_bound_y()) < width && a.lower_bound_x() <= 0 && a.upper_bound_x() >= 0);
    CHECK(a.compare_x(Point()) == CGAL::EQUAL && a.compare_xy(Point(), true) == CGAL::LARGER && a > Point());
    CHECK(birur::sign_at(birur::Polynomial::parse("y^2 - 2", "x,y"), a.point()) == 0);
    CHECK(shown(a).find(", 1.41421)") != std::string::npos);
  }

  void conversions_lose_nothing() const {
    // Around the edge of one word, and more polynomials than a thread remembers, twice over.
    const Coefficient edge = CGAL::ipower(Coefficient(2), 63);
    for (int offset = -2; offset <= 2; ++offset) {
      for (const Coefficient &value : {Coefficient(edge + offset), Coefficient(offset - edge), Coefficient(2 * edge)}) {
        CHECK(kernel.construct_algebraic_real_1_object()(t - P1(value), 0) == value);
      }
    }
    const Point a = kernel.construct_algebraic_real_2_object()(100, 200);
    for (int step = 0; step < (is_light() ? 0 : 600); ++step) {
      const int level = step % 300;
      CHECK(kernel.sign_at_2_object()(x - level, a) == CGAL::compare(100, level));
      CHECK(kernel.sign_at_2_object()(y - level, a) == CGAL::compare(200, level));
      CHECK(kernel.sign_at_1_object()(t - level, a.x()) == CGAL::compare(100, level));
    }
    const P2 many_terms = CGAL::ipower(x + y + 1, 16);
    CHECK(kernel.make_square_free_2_object()(many_terms) == x + y + 1);
  }

  void run() const {
    zero_and_constants();
    broken_preconditions_throw();
    isolation_is_open();
    multiplicities_are_always_known();
    signs_are_of_the_polynomial_as_given();
    members_of_numbers();
    numbers_read_back();
    members_of_points();
    conversions_lose_nothing();
  }
};

static void fractions_are_coefficients() {
  using Q = CGAL::Gmpq;
  const Edges<Q> with;
  const auto line = with.t * Q(2, 3) - Q(1, 5);
  CHECK(with.kernel.construct_algebraic_real_1_object()(line, 0) == Q(3, 10));
  CHECK(with.kernel.make_square_free_1_object()(line * line) == with.t - Q(3, 10));
  const auto slanted = with.x * Q(1, 2) - with.y * Q(1, 3);
  CHECK(with.kernel.make_square_free_2_object()(slanted) == with.y - with.x * Q(3, 2));
}

int main() {
  Edges<CGAL::Gmpz>().run();
  Edges<CGAL::Gmpq>().run();
  Edges<mpz_class>().run();
  fractions_are_coefficients();
}
