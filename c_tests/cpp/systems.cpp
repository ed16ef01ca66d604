// Systems, their solutions and their representations in birur.hpp.

#include <algorithm>
#include <cmath>

#include "check.hpp"

using birur::Number;
using birur::Point;
using birur::Polynomial;
using birur::Region;
using birur::RurPart;
using birur::Solutions;
using birur::System;

static const Polynomial x = Polynomial::variable("x,y", 0), y = Polynomial::variable("x,y", 1);
// A parabola that touches the circle at (0, -1), and crosses it at (-1, 0) and (1, 0) when `steep` is false.
static System circle_and_parabola(bool steep) { return {x * x + y * y - 1, (steep ? 2 : 1) * x * x - 1 - y}; }

static void solutions_are_a_sorted_range() {
  const System system = circle_and_parabola(true);
  const Solutions solutions = system.solve();
  std::vector<std::uint32_t> multiplicities;
  for (const auto &[point, multiplicity] : solutions) {
    multiplicities.push_back(multiplicity);
    CHECK(sign_at(x * x + y * y - 1, point) == 0);
  }
  CHECK(multiplicities == std::vector<std::uint32_t>{1, 2, 1} && solutions.end() - solutions.begin() == 3);
  CHECK(signs_at(x, solutions) == std::vector<int>{-1, 0, 1});
  CHECK_THROWS(InvalidArgument, "range", solutions[3]);

  const Point left = solutions[0].point, touching = solutions[1].point, right = solutions[2].point;
  CHECK(left < touching && touching == circle_and_parabola(false).solve()[1].point && right != left);
  CHECK(left.compare_coordinate(right, 1) == 0 && left.compare_coordinate(Number(1, 2), 1) == 0);
  CHECK(Point(right.coordinate(0), left.coordinate(1)) == right && right.dimension() == 2);
  CHECK(touching.to_double(0) == 0 && std::abs(right.to_double(0) - std::sqrt(0.75)) < 1e-15);
  CHECK(right.to_decimal(0, 20) == "0.86602540378443864676" && shown(right, 3).find("(0.866, 0.5") == 0);
  const birur::Interval outer = right.isolating_interval(0), inner = right.enclosure(0, 200);
  CHECK(outer.lower <= inner.lower && inner.lower < right.coordinate(0) && inner.upper <= outer.upper);
  CHECK(right.bounds(1).lower <= 0.5 && 0.5 <= right.bounds(1).upper);
  CHECK(system.fibre_multiplicity(touching) == 1);

  const auto upper_right = {birur::Constraint::parse("y > 0", "x,y"), {x, birur::Relation::greater_or_equal}};
  CHECK(solutions.satisfying(upper_right).size() == 1 && solutions.satisfying(upper_right)[0].point == right);
  CHECK(solutions.satisfying({}).size() == 3);
}

static void doubles_are_relatively_accurate() {
  const Point tiny = System{x + y - 1, x - y + 1 - Number::parse("2e-200")}.solve()[0].point;
  CHECK(std::abs(tiny.to_double(0) / 1e-200 - 1) < 1e-15);
}

static void regions_are_closed() {
  const System system = circle_and_parabola(false);
  CHECK(system.solve(Region::from_doubles({0, -INFINITY}, {1, 0})).size() == 2);
  CHECK(system.solve(Region::from_numbers({Number(1, 3), -1}, {1, Number(-1, 3)})).empty());
  CHECK(signs_at(x, system.solve(Region::from_doubles({2, 2}, {3, 3}))).empty());
  CHECK_THROWS(InvalidArgument, "as many", Region::from_doubles({0}, {1, 1}));
}

static void text_reads_back() {
  const System system = System::parse("y, x\n0\nx^2 - 2,\nx - y");
  CHECK(system.variables() == "y,x" && system.variable_count() == 2 && system.polynomials().size() == 2);
  CHECK_SHOWN(system, "x^2-2, -y+x");
  CHECK_THROWS(InfiniteSolutions, "infinitely", System{x * y, x * (y - 1)}.solve());
  CHECK_THROWS(InfiniteSolutions, "real solutions in the region", System{x * y, x * (y - 1)}.solve_real());
  CHECK(System{x * x + y * y}.solve_real().size() == 1);
  CHECK(System{x + y}.solve_real(birur::Region::from_doubles({0.0, 0.0}, {1.0, 1.0})).size() == 1);
  CHECK_THROWS(InvalidArgument, "", System(std::vector<Polynomial>()));
}

static void representations_describe_the_solutions() {
  const System system{x * x - 2, y - x};
  const birur::Count count = circle_and_parabola(true).count();
  CHECK(count.degree == 4 && count.distinct == 3 && count.real == 3);

  const birur::Rur rur = system.rur(1);
  CHECK(rur.form() == 1 && rur.variables() == "x,y" && system.rur().form() == system.separating_form());
  CHECK_SHOWN(rur.polynomial(RurPart::f), "T^2-8");
  CHECK(rur.coefficients(RurPart::f) == std::vector<Number>{-8, 0, 1} && rur.denominator() == 1);
  CHECK(rur.solve()[1].point == system.solve()[1].point && std::string(name(RurPart::fx)) == "fx");
  CHECK_THROWS(NotSeparating, "", System{x, y * y - 1}.rur(0));

  const auto [zero, nonzero] = circle_and_parabola(false).rur().split(y);
  CHECK(zero.solve().size() == 2 && nonzero.solve().size() == 1);

  const auto components = system.triangular();
  CHECK(components.size() == 1 && components[0].u == x * x - 2 && components[0].v.degree(1) == 1);

  const birur::Lur lur = system.lur();
  CHECK(lur.size() == 2 && lur.form(0).size() == 2 && lur.form(0)[1] == 0 && lur.solutions().size() == 2);
  CHECK(roots(lur.polynomial(0)).size() == 2);
}

static void curves_and_batches() {
  using birur::Bezier;
  const Bezier arc = Bezier::from_doubles({{1, 0}, {1, 1}, {0, 1}}, {1, 1, 2});
  const Bezier ray = Bezier::from_numbers({{0, 0}, {Number(6, 5), Number(8, 5)}});
  const Solutions crossing = intersect(arc, ray);
  CHECK(crossing.size() == 1 && crossing[0].point.coordinate(0) == 0.5 && crossing[0].point.coordinate(1) == 0.5);
  CHECK(System::from_beziers(arc, ray).variables() == "s,t");
  CHECK_THROWS(InvalidArgument, "weight", Bezier::from_doubles({{0, 0}, {1, 1}}, {1}));

  const std::vector<System> systems{circle_and_parabola(true), {x * y, x}};
  const auto outcomes = solve_batch(systems);
  CHECK(outcomes.size() == 2 && outcomes[0] && outcomes[0].solutions().size() == 3 && outcomes[0].error().empty());
  CHECK(!outcomes[1] && outcomes[1].status() == BIRUR_INFINITE_SOLUTIONS);
  CHECK_THROWS(InfiniteSolutions, outcomes[1].error(), outcomes[1].solutions());
  CHECK(solve_batch(systems, Region::from_doubles({0, 0}, {1, 1}))[0].solutions().size() == 1);
  CHECK(birur::solve_batch({}).empty());
}

int main() {
  solutions_are_a_sorted_range();
  doubles_are_relatively_accurate();
  regions_are_closed();
  text_reads_back();
  representations_describe_the_solutions();
  curves_and_batches();
}
