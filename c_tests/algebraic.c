/* Real algebraic numbers, and points made of them. */
#include "support.h"

static birur_algebraic *root(const char *text, size_t index, uint32_t expected_multiplicity) {
  birur_algebraic *value;
  uint32_t multiplicity;
  OK(birur_roots_get(context, MAKE(roots, birur_poly_roots, poly_in("t", text)), index, &value, &multiplicity));
  CHECK(multiplicity == expected_multiplicity);
  return keep_algebraic(value);
}

/* The ends lie on either side of `value`, and between the two numbers given as text. */
static void encloses(birur_number *ends[2], const birur_algebraic *value, const char *least, const char *most) {
  CHECK(SIGN(birur_algebraic_compare_number, value, keep_number(ends[0])) == 1);
  CHECK(SIGN(birur_algebraic_compare_number, value, keep_number(ends[1])) == -1);
  CHECK(SIGN(birur_number_compare, number(least), ends[0]) < 0 &&
        SIGN(birur_number_compare, ends[1], number(most)) < 0);
}

static void approximations(void) {
  const birur_algebraic *tiny = root("t^2 - 2e-100", 1, 1), *sqrt2 = root("t^2 - 2", 1, 1);
  birur_number *ends[2];
  OK(birur_algebraic_isolating_interval(context, sqrt2, &ends[0], &ends[1]));
  encloses(ends, sqrt2, "-1.4143", "1e9");
  OK(birur_algebraic_approximate_absolute(context, sqrt2, 100, &ends[0], &ends[1]));
  encloses(ends, sqrt2, "1.4142135623730950488016887242", "1.4142135623730950488016887243");
  OK(birur_algebraic_approximate_relative(context, tiny, 30, &ends[0], &ends[1]));
  encloses(ends, tiny, "1.4142135e-50", "1.4142136e-50");

  double lower, upper; /* M_SQRT2 is just above the root */
  OK(birur_algebraic_bounds(context, sqrt2, &lower, &upper));
  CHECK(lower < M_SQRT2 && M_SQRT2 <= upper && upper - lower <= 0x1p-50 * M_SQRT2);
}

static void comparisons(void) {
  const birur_algebraic *a = root("t^2 - 2", 1, 1), *b = root("t^2 - 2 - 1e-60", 1, 1);
  CHECK(birur_roots_len(MAKE(roots, birur_poly_roots, poly_in("t", "(t^4 - 4)^3*t"))) == 3);
  CHECK(SIGN(birur_algebraic_compare, a, root("(t^4 - 4)^3*t", 2, 3)) == 0);
  CHECK(SIGN(birur_algebraic_compare, a, b) == -1 && SIGN(birur_algebraic_compare, b, a) == 1);
  const birur_number *between = MAKE(number, birur_algebraic_number_between, a, b);
  CHECK(SIGN(birur_algebraic_compare_number, a, between) == -1 &&
        SIGN(birur_algebraic_compare_number, b, between) == 1);
  CHECK(SIGN(birur_algebraic_compare, root("3t - 1", 0, 1),
             MAKE(algebraic, birur_algebraic_from_number, number("1/3"))) == 0);

  CHECK(SIGN(birur_sign_at_algebraic, poly_in("z", "z^6 - 8"), a) == 0);
  CHECK(SIGN(birur_sign_at_algebraic, poly_in("z", "z^6 - 8"), b) == 1);
  POLY_IS(MAKE(poly, birur_algebraic_defining_poly, root("3*(t^2 - 2)^2", 0, 2), "z"), "z^2-2");
  FAILS(BIRUR_INFINITE_SOLUTIONS, "", birur_poly_roots(context, poly_in("t", "0"), &(birur_roots *){NULL}));
}

static void points_of_different_origins(void) {
  const birur_algebraic *coordinates[] = {root("t^2 - 2", 1, 1), root("t^2 - 3", 0, 1)};
  const birur_point *built = MAKE(point, birur_point_from_coordinates, coordinates, 2);
  const birur_solutions *solutions = solve("x^2 + y^2 = 5, y^2 - x^2 = 1");
  for (size_t i = 0; i < 4; i++) {
    const birur_point *point = point_at(solutions, i);
    CHECK(SIGN(birur_point_compare, point, built) == (i > 2) - (i < 2));
    CHECK(SIGN(birur_point_compare_coordinate, point, built, 0) == -(i < 2));
    CHECK(SIGN(birur_point_compare_coordinate, point, built, 1) == (int)(i % 2));
    CHECK(SIGN(birur_algebraic_compare, MAKE(algebraic, birur_point_coordinate, point, 1), coordinates[1]) ==
          (int)(i % 2));
  }
  CHECK(SIGN(birur_sign_at, poly_in("u,v", "(u*v)^2 - 6"), built) == 0);
  CHECK(SIGN(birur_sign_at, poly("x + y"), built) == -1);
  CHECK(SIGN(birur_sign_at_pair, poly("(x*y)^2 - 6"), coordinates[0], coordinates[1]) == 0);
  CHECK(SIGN(birur_sign_at_pair, poly("x - y"), coordinates[0], coordinates[1]) == 1);
}

int main(void) {
  begin();
  approximations();
  comparisons();
  points_of_different_origins();
  return end();
}
