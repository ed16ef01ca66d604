#include "support.h"

typedef struct kept {
  struct kept *next;
  void *handle;
  void (*release)(void *);
} kept;

_Thread_local birur_context *context;
static _Thread_local kept *newest;

const birur_method solving_methods[6] = {BIRUR_METHOD_AUTO, BIRUR_METHOD_RUR,  BIRUR_METHOD_TRIANGULAR,
                                         BIRUR_METHOD_LUR,  BIRUR_METHOD_MRUR, BIRUR_METHOD_GRID};

void begin(void) {
  context = birur_context_new();
  CHECK(context);
}

int end(void) {
  release_kept();
  birur_context_free(context);
  context = NULL;
  return EXIT_SUCCESS;
}

size_t scaled(size_t full, size_t light) { return getenv("BIRUR_TEST_LIGHT") ? light : full; }

void fail(const char *file, int line, const char *what, const char *detail) {
  fprintf(stderr, "%s:%d: %s %s\nlast failure: %s\n", file, line, what, detail, birur_context_error(context));
  abort();
}

void expect_status(const char *file, int line, const char *call, birur_status got, birur_status want,
                   const char *words) {
  if (got != want) fail(file, line, call, birur_status_name(got));
  const char *message = birur_context_error(context);
  if (want != BIRUR_OK && (!*message || !strstr(message, words))) fail(file, line, "the message lacks", words);
}

void expect_text(const char *file, int line, const char *got, const char *want) {
  if (strcmp(got, want) != 0) fail(file, line, "unexpected text:", got);
}

static void *keep(void *handle, void (*release)(void *)) {
  kept *entry = malloc(sizeof *entry);
  CHECK(entry && handle);
  *entry = (kept){newest, handle, release};
  newest = entry;
  return handle;
}

#define DEFINE_KEEP(kind) \
  static void release_##kind(void *handle) { birur_##kind##_free(handle); } \
  birur_##kind *keep_##kind(birur_##kind *handle) { return keep(handle, release_##kind); }
EACH_HANDLE(DEFINE_KEEP)

static void release_string(void *text) { birur_string_free(text); }
char *keep_string(char *text) { return keep(text, release_string); }

void release_kept(void) {
  while (newest) {
    kept *entry = newest;
    newest = entry->next;
    entry->release(entry->handle);
    free(entry);
  }
}

birur_number *number(const char *text) { return MAKE(number, birur_number_parse, text); }
birur_poly *poly(const char *text) { return poly_in("x,y", text); }
birur_poly *poly_in(const char *variables, const char *text) { return MAKE(poly, birur_poly_parse, text, variables); }
birur_system *system_of(const char *text) { return MAKE(system, birur_system_parse, text, strlen(text)); }
birur_solutions *solve(const char *text) { return MAKE(solutions, birur_system_solve, system_of(text)); }

birur_point *point_at(const birur_solutions *solutions, size_t index) {
  return MAKE(point, birur_solutions_point, solutions, index);
}

void expect_solutions(const char *file, int line, const birur_solutions *solutions, const expected_solution *expected,
                      size_t count) {
  if (birur_solutions_len(solutions) != count) fail(file, line, "the number of solutions", "is wrong");
  for (size_t i = 0; i < count; i++) {
    for (size_t k = 0; k < 2; k++) {
      const double value = k ? expected[i].y : expected[i].x, scale = fmax(1, fabs(value));
      double lower, upper;
      OK(birur_point_bounds(context, point_at(solutions, i), k, &lower, &upper));
      if (!(lower <= upper && upper - lower <= 0x1p-50 * scale)) fail(file, line, "bounds", "are too wide");
      if (!(fabs(lower - value) < 1e-13 * scale)) fail(file, line, "a coordinate", "is wrong");
    }
    if (VALUE(uint32_t, birur_solutions_multiplicity, solutions, i) != expected[i].multiplicity)
      fail(file, line, "a multiplicity", "is wrong");
  }
}

birur_system *lattice(int n) {
  const birur_poly *families[] = {poly("1"), poly("1")};
  for (int i = 0; i < 2 * n; i++) {
    char line[40];
    snprintf(line, sizeof line, "%s - %d", i % 2 ? "2x - y" : "x + 2y", i / 2 * 5);
    families[i % 2] = MAKE(poly, birur_poly_mul, families[i % 2], poly(line));
  }
  return MAKE(system, birur_system_new, families, 2);
}

void check_lattice(const birur_solutions *solutions, int n) {
  expected_solution *expected = calloc((size_t)(n * n), sizeof *expected);
  size_t count = 0;
  CHECK(expected);
  for (int x = 0; x < 3 * n; x++)
    for (int i = x % 2; i < n && i <= x; i += 2)
      if ((x - i) / 2 < n) expected[count++] = (expected_solution){x, 2 * i - (x - i) / 2, 1};
  expect_solutions(__FILE__, __LINE__, solutions, expected, count);
  free(expected);
}

uint64_t next_random(uint64_t *state) {
  *state = *state * 6364136223846793005u + 1442695040888963407u;
  return *state >> 32;
}
