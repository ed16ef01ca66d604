/* Separating forms, the RUR, counts, triangular components and the LUR. */
#include "support.h"

static void part_is(const birur_rur *rur, birur_rur_part part, const char *text) {
  const birur_poly *expected = poly_in("T", text);
  CHECK(VALUE(bool, birur_poly_equal, MAKE(poly, birur_rur_poly, rur, part), expected));

  const size_t count = VALUE(size_t, birur_rur_coefficient_count, rur, part);
  const birur_number *coefficients[] = {NULL, NULL, NULL, NULL};
  CHECK(count == birur_poly_total_degree(expected) + 1 && count <= 4);
  for (size_t i = 0; i < count; i++) coefficients[i] = MAKE(number, birur_rur_coefficient, rur, part, i);
  CHECK(VALUE(bool, birur_poly_equal,
              MAKE(poly, birur_poly_from_numbers, "T", coefficients, (uint32_t[]){0, 1, 2, 3}, count),
              MAKE(poly, birur_poly_scale, expected, MAKE(number, birur_rur_denominator, rur))));
}

/* The solutions are (1/2, -1) and, twice, (1/2, 2). The form x + 3y takes the values -5/2 and 13/2. */
static void the_rur_keeps_multiplicities(void) {
  const birur_system *system = system_of("2x = 1, (y + 1)*(y - 2)^2");
  FAILS(BIRUR_NOT_SEPARATING, "", birur_system_rur_with_form(context, system, 0, &(birur_rur *){NULL}));
  const int64_t form = VALUE(int64_t, birur_system_separating_form, system);
  CHECK(form > 0 && birur_rur_form(MAKE(rur, birur_system_rur, system)) == form);

  const birur_rur *rur = MAKE(rur, birur_system_rur_with_form, system, 3);
  CHECK(birur_rur_form(rur) == 3);
  SAME_TEXT(TEXT(birur_rur_variables, rur), "x,y");
  part_is(rur, BIRUR_RUR_F, "(T + 5/2)*(T - 13/2)^2");
  part_is(rur, BIRUR_RUR_F1, "(T - 13/2) + 2*(T + 5/2)");
  part_is(rur, BIRUR_RUR_FX, "(T - 13/2)/2 + (T + 5/2)");
  part_is(rur, BIRUR_RUR_FY, "-(T - 13/2) + 4*(T + 5/2)");
  SOLUTIONS_ARE(MAKE(solutions, birur_rur_solve, rur), {0.5, -1, 1}, {0.5, 2, 2});

  birur_rur *zero, *nonzero;
  OK(birur_rur_split(context, rur, poly("y - 4x"), &zero, &nonzero));
  part_is(keep_rur(zero), BIRUR_RUR_F, "T - 13/2");
  part_is(keep_rur(nonzero), BIRUR_RUR_F, "T + 5/2");
}

static void count_is(const char *system, uint64_t degree, uint64_t distinct, uint64_t real) {
  uint64_t got[3];
  OK(birur_system_count(context, system_of(system), &got[0], &got[1], &got[2]));
  CHECK(got[0] == degree && got[1] == distinct && got[2] == real);
}

static void counts(void) {
  OK(birur_context_set_method(context, BIRUR_METHOD_LUCKY_PRIME));
  count_is("x^3 = 1, (y - x)^2", 6, 3, 1);
  OK(birur_context_set_method(context, BIRUR_METHOD_AUTO));
  count_is("x^3 = 1, (y - x)^2", 6, 3, 1);
  count_is("x^2*(x^2 + 1)", 4, 3, 1);
  count_is("x^3 = 1, y = x, y^3 = 1", 0, 3, 1);
}

static void components_share_out_the_solutions(void) {
  const birur_system *system = system_of("x^2 + y^2 = 1, x + y^2 = 1");
  const birur_components *components = MAKE(components, birur_system_triangular, system);
  const birur_solutions *all = MAKE(solutions, birur_system_solve, system);
  for (size_t i = 0; i < 3; i++) {
    int owners = 0;
    for (size_t c = 0; c < birur_components_len(components); c++) {
      birur_poly *u, *v;
      OK(birur_components_get(context, components, c, &u, &v));
      CHECK(VALUE(size_t, birur_poly_degree, keep_poly(u), 1) == 0 && birur_poly_total_degree(u) > 0);
      CHECK(VALUE(size_t, birur_poly_degree, keep_poly(v), 1) > 0);
      owners += !SIGN(birur_sign_at, u, point_at(all, i)) && !SIGN(birur_sign_at, v, point_at(all, i));
    }
    CHECK(owners == 1);
    CHECK(VALUE(uint32_t, birur_system_fibre_multiplicity, system, point_at(all, i)) == (i == 2 ? 2 : 1));
  }
}

static void lur_polynomials_vanish_on_their_forms(void) {
  const birur_lur *lur = MAKE(lur, birur_system_lur, system_of("x^2 = 1, y^2 = 1, z = x + 2y"));
  CHECK(birur_lur_len(lur) == 3 && birur_solutions_len(MAKE(solutions, birur_lur_solutions, lur)) == 4);
  for (size_t i = 0; i < 3; i++) {
    long form[3];
    for (size_t j = 0; j < 3; j++) {
      form[j] = atol(TEXT(birur_number_to_string, MAKE(number, birur_lur_form_coefficient, lur, i, j)));
      CHECK(j < i || (form[j] != 0) == (j == i));
    }
    const birur_poly *image = MAKE(poly, birur_lur_poly, lur, i);
    CHECK(birur_poly_total_degree(image) > 0);
    for (long x = -1; x <= 1; x += 2)
      for (long y = -1; y <= 1; y += 2) {
        const birur_number *t =
            MAKE(number, birur_number_from_int64, form[0] * x + form[1] * y + form[2] * (x + 2 * y), 1);
        CHECK(SIGN(birur_sign_at_algebraic, image, MAKE(algebraic, birur_algebraic_from_number, t)) == 0);
      }
  }
}

int main(void) {
  begin();
  the_rur_keeps_multiplicities();
  counts();
  components_share_out_the_solutions();
  lur_polynomials_vanish_on_their_forms();
  return end();
}
