/* The rational univariate representation: every complex solution is (fx(t), fy(t)) / f1(t) for a root t of f. */
#include <birur/birur.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static birur_context *context;

static void check(birur_status status) {
  if (status == BIRUR_OK) return;
  fprintf(stderr, "%s\n", birur_context_error(context));
  exit(EXIT_FAILURE);
}

int main(void) {
  static const char file[] = "x^2 = 2\n"
                             "y = 1\n";
  context = birur_context_new();

  birur_system *system;
  birur_rur *rur;
  check(birur_system_parse(context, file, sizeof file - 1, &system));
  check(birur_system_rur(context, system, &rur));
  printf("T = x + %" PRId64 "*y\n", birur_rur_form(rur));

  const birur_rur_part parts[] = {BIRUR_RUR_F, BIRUR_RUR_F1, BIRUR_RUR_FX, BIRUR_RUR_FY};
  for (size_t i = 0; i < 4; i++) {
    birur_poly *poly;
    char *text;
    check(birur_rur_poly(context, rur, parts[i], &poly));
    check(birur_poly_to_string(context, poly, &text));
    printf("%s = %s\n", birur_rur_part_name(parts[i]), text);
    birur_string_free(text);
    birur_poly_free(poly);
  }

  birur_rur_free(rur);
  birur_system_free(system);
  birur_context_free(context);
  return EXIT_SUCCESS;
}
