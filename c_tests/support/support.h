/* What the C tests share: assertions, a context for each thread, and handles that free themselves. */
#ifndef SUPPORT_H
#define SUPPORT_H

#include <birur/birur.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LENGTH(array) (sizeof(array) / sizeof *(array))

/* This thread's context, from begin() to end(). */
extern _Thread_local birur_context *context;
void begin(void);
int end(void);

/* `full`, or `light` when BIRUR_TEST_LIGHT is set, as it is under valgrind. */
size_t scaled(size_t full, size_t light);

_Noreturn void fail(const char *file, int line, const char *what, const char *detail);
void expect_status(const char *file, int line, const char *call, birur_status got, birur_status want,
                   const char *words);
void expect_text(const char *file, int line, const char *got, const char *want);

#define CHECK(condition) ((condition) ? (void)0 : fail(__FILE__, __LINE__, #condition, "is false"))
#define SAME_TEXT(got, want) expect_text(__FILE__, __LINE__, got, want)
/* The call gives `status`, and its message contains `words`. */
#define FAILS(status, words, call) expect_status(__FILE__, __LINE__, #call, call, status, words)
#define OK(call) FAILS(BIRUR_OK, "", call)
#define REFUSED(words, call) FAILS(BIRUR_INVALID_ARGUMENT, words, call)

#define EACH_HANDLE(X) \
  X(algebraic) X(batch) X(bezier) X(canceller) X(components) X(curve) X(factors) X(hits) X(hits_batch) X(lur) \
  X(number) X(plane_curve) X(plane_pieces) X(plane_point) X(plane_segment) X(point) X(poly) X(region) X(roots) \
  X(rur) X(solutions) X(surface) X(system) X(topology)

/* keep_KIND(handle) returns the handle, which release_kept() or end() on this thread then frees. */
#define DECLARE_KEEP(kind) birur_##kind *keep_##kind(birur_##kind *handle);
EACH_HANDLE(DECLARE_KEEP)
char *keep_string(char *text);
void release_kept(void);

/* The last result of a call that must succeed: as a kept handle, as a kept string, or as a plain value. */
#define VALUE(type, function, ...) \
  __extension__({ \
    type result_; \
    OK(function(context, __VA_ARGS__, &result_)); \
    result_; \
  })
#define MAKE(kind, ...) keep_##kind(VALUE(birur_##kind *, __VA_ARGS__))
#define TEXT(...) keep_string(VALUE(char *, __VA_ARGS__))
#define SIGN(...) VALUE(int, __VA_ARGS__)

/* Kept handles from text. A system's variables are in alphabetical order. */
birur_number *number(const char *text);
birur_poly *poly(const char *text); /* in x,y */
birur_poly *poly_in(const char *variables, const char *text);
birur_system *system_of(const char *text);
birur_solutions *solve(const char *text);
birur_point *point_at(const birur_solutions *solutions, size_t index);

#define POLY_IS(handle, text) SAME_TEXT(TEXT(birur_poly_to_string, handle), text)
#define NUMBER_IS(handle, text) SAME_TEXT(TEXT(birur_number_to_string, handle), text)

typedef struct {
  double x, y;
  uint32_t multiplicity;
} expected_solution;

/* The solutions are these, in this order, with coordinates right to 13 digits. */
void expect_solutions(const char *file, int line, const birur_solutions *, const expected_solution *, size_t count);
#define SOLUTIONS_ARE(solutions, ...) \
  expect_solutions(__FILE__, __LINE__, solutions, (const expected_solution[]){__VA_ARGS__}, \
                   LENGTH(((const expected_solution[]){__VA_ARGS__})))

/* Two families of n parallel lines, which meet at (i + 2j, 2i - j) for i and j below n, and a check of that. */
birur_system *lattice(int n);
void check_lattice(const birur_solutions *solutions, int n);

/* The methods that solve. */
extern const birur_method solving_methods[6];

/* A small seeded generator. */
uint64_t next_random(uint64_t *state);

#endif
