/* birur: exact, proven real solving of polynomial systems.
 * SPDX-License-Identifier: LGPL-3.0-or-later
 *
 * Calls. A fallible call takes the context first and returns a birur_status. Results come last. After a failure
 * a handle or string result is NULL, any other result is unchanged, and birur_context_error gives the cause.
 * NULL is refused with BIRUR_INVALID_ARGUMENT, except where a comment accepts it and for an empty array.
 *
 * Ownership. Arguments are borrowed for the length of the call. The caller owns each handle or string that it
 * gets through a pointer to a pointer, and frees it once with the matching _free. A handle stays valid after the
 * handle it came from, or the context that made it, is freed.
 *
 * Threads. A context belongs to one thread at a time. Every other handle is immutable to the caller, and may be
 * used by many threads at once, each with a context of its own.
 *
 * Values. Text is UTF-8 and ends in NUL. Indices count from 0. A sign or an order is -1, 0 or 1. Every answer is
 * proven under any floating-point state, and that state is left as it was found.
 */

#ifndef BIRUR_BIRUR_H
#define BIRUR_BIRUR_H

/* Generated from src/ffi by cbindgen. Edit the source, not this file. */

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/** The version of this header. birur_version gives that of the library. */
#define BIRUR_VERSION_MAJOR 0
#define BIRUR_VERSION_MINOR 1
#define BIRUR_VERSION_PATCH 0
#define BIRUR_VERSION_STRING "0.1.0"

/**
 * The outcome of a call. After any failure every handle stays usable, and birur_context_error gives the cause.
 */
enum birur_status
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  /**
   * The results are written.
   */
  BIRUR_OK = 0,
  /**
   * An argument breaks the function's precondition.
   */
  BIRUR_INVALID_ARGUMENT = 1,
  /**
   * The text is not a polynomial, a number or a system.
   */
  BIRUR_PARSE_ERROR = 2,
  /**
   * The system has infinitely many complex solutions, or for birur_system_solve_real, real ones in the region.
   */
  BIRUR_INFINITE_SOLUTIONS = 3,
  /**
   * The caller's linear form does not separate the solutions, or is constant along a common asymptote of the curves.
   */
  BIRUR_NOT_SEPARATING = 4,
  /**
   * The work would pass a birur_limit, which the message names.
   */
  BIRUR_LIMIT_EXCEEDED = 5,
  /**
   * A canceller, the progress callback or the time limit stopped the call.
   */
  BIRUR_CANCELLED = 6,
  /**
   * A fault in birur.
   */
  BIRUR_INTERNAL = 7,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum birur_status birur_status;
#else
typedef int32_t birur_status;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

/**
 * An algorithm. All give the same solutions. A call for which the chosen method has nothing of its own
 * fails with BIRUR_INVALID_ARGUMENT.
 */
enum birur_method
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  /**
   * The floating-point filter, then the exact core for what it leaves undecided.
   */
  BIRUR_METHOD_AUTO = 0,
  /**
   * A separating form and the rational univariate representation.
   */
  BIRUR_METHOD_RUR = 1,
  /**
   * Triangular decomposition without a shear.
   */
  BIRUR_METHOD_TRIANGULAR = 2,
  /**
   * The linear univariate representation; any number of variables.
   */
  BIRUR_METHOD_LUR = 3,
  /**
   * Both projections, matched through a subresultant.
   */
  BIRUR_METHOD_MRUR = 4,
  /**
   * Both projections, matched by signs.
   */
  BIRUR_METHOD_GRID = 5,
  /**
   * Counting and separating modulo a lucky prime.
   */
  BIRUR_METHOD_LUCKY_PRIME = 6,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum birur_method birur_method;
#else
typedef int32_t birur_method;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

/**
 * An instruction set for the inner loops. All give the same solutions.
 */
enum birur_kernel
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  /**
   * For any processor.
   */
  BIRUR_KERNEL_PORTABLE = 0,
  /**
   * Four lanes, with fused multiply-add.
   */
  BIRUR_KERNEL_AVX2 = 1,
  /**
   * Eight lanes.
   */
  BIRUR_KERNEL_AVX512 = 2,
  /**
   * Two lanes, with fused multiply-add, on AArch64.
   */
  BIRUR_KERNEL_NEON = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum birur_kernel birur_kernel;
#else
typedef int32_t birur_kernel;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

/**
 * A quantity that a context bounds. Work that would pass a limit is refused before it allocates.
 */
enum birur_limit
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  /**
   * Bytes of text given to the parser.
   */
  BIRUR_LIMIT_INPUT_BYTES = 0,
  /**
   * Total degree of a polynomial that the caller builds.
   */
  BIRUR_LIMIT_DEGREE = 1,
  /**
   * Bits of a number or coefficient that the caller builds, and of a requested precision.
   */
  BIRUR_LIMIT_COEFFICIENT_BITS = 2,
  /**
   * Variables of a polynomial.
   */
  BIRUR_LIMIT_VARIABLES = 3,
  /**
   * Depth of parentheses in text.
   */
  BIRUR_LIMIT_NESTING = 4,
  /**
   * Estimated bytes that one step of a call holds at once.
   */
  BIRUR_LIMIT_MEMORY_BYTES = 5,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum birur_limit birur_limit;
#else
typedef int32_t birur_limit;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

/**
 * How the value of a polynomial compares with zero.
 */
enum birur_relation
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  /**
   * poly = 0
   */
  BIRUR_RELATION_EQUAL = 0,
  /**
   * poly != 0
   */
  BIRUR_RELATION_NOT_EQUAL = 1,
  /**
   * poly < 0
   */
  BIRUR_RELATION_LESS = 2,
  /**
   * poly <= 0
   */
  BIRUR_RELATION_LESS_OR_EQUAL = 3,
  /**
   * poly > 0
   */
  BIRUR_RELATION_GREATER = 4,
  /**
   * poly >= 0
   */
  BIRUR_RELATION_GREATER_OR_EQUAL = 5,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum birur_relation birur_relation;
#else
typedef int32_t birur_relation;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

/**
 * One of the polynomials of a birur_rur. birur_rur_numerator gives those of further coordinates.
 */
enum birur_rur_part
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  /**
   * The monic polynomial whose roots are the values of the form.
   */
  BIRUR_RUR_F = 0,
  /**
   * The denominator of every coordinate.
   */
  BIRUR_RUR_F1 = 1,
  /**
   * The numerator of the first coordinate.
   */
  BIRUR_RUR_FX = 2,
  /**
   * The numerator of the second coordinate.
   */
  BIRUR_RUR_FY = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum birur_rur_part birur_rur_part;
#else
typedef int32_t birur_rur_part;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

/**
 * What a hit is.
 */
typedef enum {
  /**
   * An isolated solution where the tangents are independent, on every span that holds it.
   */
  BIRUR_HIT_CROSSING = 0,
  /**
   * Any other isolated solution, or a connected piece that is one point in space, such as a pole.
   */
  BIRUR_HIT_TOUCHING = 1,
  /**
   * A connected piece that is more than a point in space.
   */
  BIRUR_HIT_OVERLAP = 2,
  /**
   * A stretch of the first operand that comes within the tolerance.
   */
  BIRUR_HIT_NEAR = 3,
  /**
   * A connected piece of the set of closest points.
   */
  BIRUR_HIT_CLOSEST = 4,
} birur_hit_kind;

/**
 * The call that a birur_query stands for.
 */
typedef enum {
  /**
   * birur_curve_intersect_curve, with `curve`, `second_curve` and `tolerance`.
   */
  BIRUR_QUERY_CURVE_CURVE = 0,
  /**
   * birur_curve_intersect_self, with `curve`.
   */
  BIRUR_QUERY_CURVE_SELF = 1,
  /**
   * birur_curve_intersect_surface, with `curve`, `surface` and `tolerance`.
   */
  BIRUR_QUERY_CURVE_SURFACE = 2,
  /**
   * birur_line_intersect_surface, with `point` as the origin, `direction`, `surface` and `tolerance`.
   */
  BIRUR_QUERY_LINE_SURFACE = 3,
  /**
   * birur_curve_closest, with `curve` and `point`.
   */
  BIRUR_QUERY_CURVE_CLOSEST = 4,
  /**
   * birur_surface_closest, with `surface` and `point`.
   */
  BIRUR_QUERY_SURFACE_CLOSEST = 5,
} birur_query_kind;

/**
 * One of the two ends of an arc or a segment.
 */
enum birur_end
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  /**
   * The left end, or the lower one if it is vertical.
   */
  BIRUR_END_MIN = 0,
  /**
   * The right end, or the upper one if it is vertical.
   */
  BIRUR_END_MAX = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum birur_end birur_end;
#else
typedef int32_t birur_end;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

/**
 * How an arc or a segment ends.
 */
enum birur_end_kind
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  /**
   * In a point.
   */
  BIRUR_END_KIND_POINT = 0,
  /**
   * With x going to minus infinity.
   */
  BIRUR_END_KIND_LEFT = 1,
  /**
   * With x going to plus infinity.
   */
  BIRUR_END_KIND_RIGHT = 2,
  /**
   * With y going to minus infinity, along a vertical line or asymptote.
   */
  BIRUR_END_KIND_DOWN = 3,
  /**
   * With y going to plus infinity, along a vertical line or asymptote.
   */
  BIRUR_END_KIND_UP = 4,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum birur_end_kind birur_end_kind;
#else
typedef int32_t birur_end_kind;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

/**
 * A real algebraic number: a square-free integer polynomial, and an interval that holds one root of it.
 */
typedef struct birur_algebraic birur_algebraic;

/**
 * The outcome for each of many systems.
 */
typedef struct birur_batch birur_batch;

/**
 * A planar Bezier curve over the parameter interval [0, 1], polynomial or rational.
 */
typedef struct birur_bezier birur_bezier;

/**
 * Stops the calls of one context from any thread. It may outlive the context.
 */
typedef struct birur_canceller birur_canceller;

/**
 * Regular triangular systems u(x) = v(x, y) = 0, whose complex solutions together are those of a system.
 */
typedef struct birur_components birur_components;

/**
 * Settings for calls, and the last failure. It belongs to one thread at a time.
 */
typedef struct birur_context birur_context;

/**
 * A NURBS curve in the plane or in space.
 */
typedef struct birur_curve birur_curve;

/**
 * Nonconstant, square-free, pairwise coprime factors with their exponents, by rising exponent.
 */
typedef struct birur_factors birur_factors;

/**
 * The hits of a query, sorted by their parameters, each once. Every parameter lies in its domain and within
 * 2^-50 * max(1, |value|) of the exact one, so distinct hits may round alike. A knot is given exactly.
 */
typedef struct birur_hits birur_hits;

/**
 * The outcome of each of many queries.
 */
typedef struct birur_hits_batch birur_hits_batch;

/**
 * A linear univariate representation: for each i a linear form in the first i + 1 variables, and a polynomial
 * that vanishes at the form's value on every solution.
 */
typedef struct birur_lur birur_lur;

/**
 * An exact rational number of any size, in lowest terms.
 */
typedef struct birur_number birur_number;

/**
 * The real zero set of a polynomial in two variables, analysed. It remembers where it meets other curves.
 */
typedef struct birur_plane_curve birur_plane_curve;

/**
 * A list of points and segments.
 */
typedef struct birur_plane_pieces birur_plane_pieces;

/**
 * A point of the plane, held as the n-th point from below of a curve over an abscissa. It is far cheaper to make and
 * to compare than a birur_point, to which it converts.
 */
typedef struct birur_plane_point birur_plane_point;

/**
 * A closed, connected piece of a curve that is vertical, or the graph of a function. It may be unbounded.
 */
typedef struct birur_plane_segment birur_plane_segment;

/**
 * A point with real algebraic coordinates, held exactly.
 */
typedef struct birur_point birur_point;

/**
 * A polynomial with rational coefficients in named, ordered variables. Polynomials that meet in one call
 * must have the same variables in the same order.
 */
typedef struct birur_poly birur_poly;

/**
 * A closed box to search in. A solution on its edge is inside, decided exactly.
 */
typedef struct birur_region birur_region;

/**
 * The distinct real roots of a polynomial with their multiplicities, in rising order.
 */
typedef struct birur_roots birur_roots;

/**
 * A rational univariate representation for a linear form, in the plane x + a*y: each root t of f stands for the
 * complex solution (fx(t) / f1(t), fy(t) / f1(t), ...), at which the form equals t, and has that solution's
 * multiplicity.
 */
typedef struct birur_rur birur_rur;

/**
 * Real solutions, sorted lexicographically, with pairwise disjoint closed boxes.
 */
typedef struct birur_solutions birur_solutions;

/**
 * A NURBS surface in space.
 */
typedef struct birur_surface birur_surface;

/**
 * The equations `poly = 0` for a list of polynomials in the same variables.
 */
typedef struct birur_system birur_system;

/**
 * The real zero set of a product of polynomials, as a graph. Its events are the abscissas with a vertical line, an
 * asymptote, a singular point or a vertical tangent, from left to right. Its vertices are all the points over the
 * events, apart from the vertical lines, in lexicographic order. Its arcs join vertices of neighbouring events, or
 * neighbouring vertices on a vertical line, or go to infinity; they come from left to right, and then upwards.
 */
typedef struct birur_topology birur_topology;

/**
 * Told about every 50 ms what a long call is doing: `done` of `total` steps of `stage`, with `total` 0 when
 * unknown. Return 0 to go on, and anything else to cancel the call. `stage` lasts until the callback returns.
 *
 * It runs on the calling thread, in the host's floating-point state. It may use birur through another
 * context. It must return, not throw or jump, and must not free what the running call uses.
 */
typedef int (*birur_progress_fn)(void *user_data, const char *stage, uint64_t done, uint64_t total);

/**
 * One query of a batch. Set the fields that its kind does not use to zero.
 */
typedef struct {
  /**
   * The call.
   */
  birur_query_kind kind;
  /**
   * The first operand, if that is a curve.
   */
  const birur_curve *curve;
  /**
   * The second operand of BIRUR_QUERY_CURVE_CURVE.
   */
  const birur_curve *second_curve;
  /**
   * The surface, if there is one.
   */
  const birur_surface *surface;
  /**
   * The point, or the origin of the line. A curve in the plane ignores the last coordinate.
   */
  double point[3];
  /**
   * The direction of the line.
   */
  double direction[3];
  /**
   * 0 for exact hits.
   */
  double tolerance;
} birur_query;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The name of a status, such as "BIRUR_PARSE_ERROR", or "unknown".
 * The string is static; nothing is left to free.
 */
const char *birur_status_name(birur_status status);

/**
 * The version of the library that is running, such as "0.1.0". BIRUR_VERSION_STRING is that of the header.
 * The string is static; nothing is left to free.
 */
const char *birur_version(void);

/**
 * A context with one thread, the default method, the default limits and the best kernel. Starts no thread.
 * The caller owns the result, and frees it with birur_context_free.
 */
birur_context *birur_context_new(void);

/**
 * Frees `context`, which the caller must own and no call may be using. NULL is accepted.
 * The handles that it made stay valid, and no thread of its remains.
 */
void birur_context_free(birur_context *context);

/**
 * The last failure in words, as UTF-8; "" before the first. Never NULL. A success does not change it.
 * The context owns the string, which lasts until its next failure or until it is freed.
 */
const char *birur_context_error(const birur_context *context);

/**
 * The line of the last failure, counted from 1, if that was a BIRUR_PARSE_ERROR; otherwise 0.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_context_error_line(const birur_context *context);

/**
 * The column of the last failure in characters, counted from 1, if that was a BIRUR_PARSE_ERROR; otherwise 0.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_context_error_column(const birur_context *context);

/**
 * The name of a method, such as "lucky-prime", or "unknown".
 * The string is static; nothing is left to free.
 */
const char *birur_method_name(birur_method method);

/**
 * The name of a kernel, such as "avx2", or "unknown".
 * The string is static; nothing is left to free.
 */
const char *birur_kernel_name(birur_kernel kernel);

/**
 * The name of a limit as messages give it, such as "degree", or "unknown".
 * The string is static; nothing is left to free.
 */
const char *birur_limit_name(birur_limit limit);

/**
 * Whether this processor runs `kernel`. Nothing is left to free.
 */
bool birur_kernel_is_available(birur_kernel kernel);

/**
 * Sets how many threads a call may use: 1 by default, 0 for one for each core. They live only during a call.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_context_set_threads(birur_context *context, uint32_t count);

/**
 * How many threads a call may use.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_context_threads(birur_context *context, uint32_t *count);

/**
 * Chooses the algorithm for solving, counting and separating.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_context_set_method(birur_context *context, birur_method method);

/**
 * The chosen algorithm.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_context_method(birur_context *context, birur_method *method);

/**
 * Chooses the instruction set. One that the processor lacks is refused.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_context_set_kernel(birur_context *context, birur_kernel kernel);

/**
 * The instruction set in use.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_context_kernel(birur_context *context, birur_kernel *kernel);

/**
 * Changes a limit. A value beyond what the number formats hold is lowered, so UINT64_MAX gives the highest.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_context_set_limit(birur_context *context, birur_limit limit, uint64_t value);

/**
 * The current value of a limit.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_context_limit(birur_context *context, birur_limit limit, uint64_t *value);

/**
 * Stops each later call with BIRUR_CANCELLED once it has run for `seconds`. 0 or infinity lifts the limit.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_context_set_time_limit(birur_context *context, double seconds);

/**
 * Sets the progress callback; NULL removes it.
 * The caller owns `user_data`, which is only passed on, and must last as long as the callback is set.
 */
birur_status birur_context_set_progress(birur_context *context, birur_progress_fn callback, void *user_data);

/**
 * Frees `canceller`, which the caller must own. NULL is accepted.
 */
void birur_canceller_free(birur_canceller *canceller);

/**
 * A canceller for this context.
 * The caller owns `*canceller`, and frees it with birur_canceller_free.
 */
birur_status birur_context_canceller(birur_context *context, birur_canceller **canceller);

/**
 * Stops the running call with BIRUR_CANCELLED, or else the next call that computes. The call that stops uses
 * the request up. This is one atomic store, so a signal handler may call it. NULL is accepted.
 * Borrows its arguments; nothing is left to free.
 */
void birur_canceller_cancel(const birur_canceller *canceller);

/**
 * Withdraws a request that no call has used up. NULL is accepted.
 * Borrows its arguments; nothing is left to free.
 */
void birur_canceller_reset(const birur_canceller *canceller);

/**
 * Frees `number`, which the caller must own. NULL is accepted.
 */
void birur_number_free(birur_number *number);

/**
 * Reads decimal text exactly: "12", "-3/4", "0.1" (one tenth) or "1e-9".
 * The caller owns `*number`, and frees it with birur_number_free.
 */
birur_status birur_number_parse(birur_context *context, const char *text, birur_number **number);

/**
 * `numerator / denominator`. The denominator must not be zero.
 * The caller owns `*number`, and frees it with birur_number_free.
 */
birur_status birur_number_from_int64(birur_context *context,
                                     int64_t numerator,
                                     int64_t denominator,
                                     birur_number **number);

/**
 * The exact value of a finite double.
 * The caller owns `*number`, and frees it with birur_number_free.
 */
birur_status birur_number_from_double(birur_context *context, double value, birur_number **number);

/**
 * The quotient of two magnitudes in 64-bit words, least significant first, negated if `sign` is negative.
 * For an integer, pass NULL and 0 as the denominator.
 * The caller owns `*number`, and frees it with birur_number_free.
 */
birur_status birur_number_from_words(birur_context *context,
                                     int sign,
                                     const uint64_t *numerator,
                                     size_t numerator_count,
                                     const uint64_t *denominator,
                                     size_t denominator_count,
                                     birur_number **number);

/**
 * -1, 0 or 1; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
int birur_number_sign(const birur_number *number);

/**
 * The magnitude of the numerator: `*count` words, least significant first. Zero and NULL have none.
 * `number` owns the words, which last until it is freed.
 */
const uint64_t *birur_number_numerator_words(const birur_number *number, size_t *count);

/**
 * The denominator, which is positive: `*count` words, least significant first. NULL has none.
 * `number` owns the words, which last until it is freed.
 */
const uint64_t *birur_number_denominator_words(const birur_number *number, size_t *count);

/**
 * The number in decimal, like "-3" or "5/8".
 * The caller owns `*text`, and frees it with birur_string_free.
 */
birur_status birur_number_to_string(birur_context *context, const birur_number *number, char **text);

/**
 * Doubles around the number, as birur_point_bounds gives them.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_number_bounds(birur_context *context, const birur_number *number, double *lower, double *upper);

/**
 * The nearest double, as birur_point_to_double gives it.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_number_to_double(birur_context *context, const birur_number *number, double *nearest);

/**
 * The double nearest to the middle of two doubles, whatever the caller's rounding mode.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_bounds_middle(birur_context *context, double lower, double upper, double *middle);

/**
 * The sign of `a - b`.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_number_compare(birur_context *context, const birur_number *a, const birur_number *b, int *order);

/**
 * `a + b`, exactly.
 * The caller owns `*sum`, and frees it with birur_number_free.
 */
birur_status birur_number_add(birur_context *context,
                              const birur_number *a,
                              const birur_number *b,
                              birur_number **sum);

/**
 * `a - b`, exactly.
 * The caller owns `*difference`, and frees it with birur_number_free.
 */
birur_status birur_number_sub(birur_context *context,
                              const birur_number *a,
                              const birur_number *b,
                              birur_number **difference);

/**
 * `a * b`, exactly.
 * The caller owns `*product`, and frees it with birur_number_free.
 */
birur_status birur_number_mul(birur_context *context,
                              const birur_number *a,
                              const birur_number *b,
                              birur_number **product);

/**
 * `a / b`, exactly. `b` must not be zero.
 * The caller owns `*quotient`, and frees it with birur_number_free.
 */
birur_status birur_number_div(birur_context *context,
                              const birur_number *a,
                              const birur_number *b,
                              birur_number **quotient);

/**
 * Frees `text`, a string from birur that the caller owns and has not shortened.
 * NULL is accepted.
 */
void birur_string_free(char *text);

/**
 * Frees `poly`, which the caller must own. NULL is accepted.
 */
void birur_poly_free(birur_poly *poly);

/**
 * How many variables the polynomial has; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_poly_variable_count(const birur_poly *poly);

/**
 * The names of the variables, like "x,y".
 * The caller owns `*variables`, and frees it with birur_string_free.
 */
birur_status birur_poly_variables(birur_context *context, const birur_poly *poly, char **variables);

/**
 * The number of nonzero terms; 0 for the zero polynomial and for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_poly_term_count(const birur_poly *poly);

/**
 * One term. `exponents` has room for one for each variable. Terms decrease lexicographically.
 * The caller owns `*coefficient`, and frees it with birur_number_free.
 */
birur_status birur_poly_term(birur_context *context,
                             const birur_poly *poly,
                             size_t index,
                             birur_number **coefficient,
                             uint32_t *exponents);

/**
 * The total degree; 0 for any constant and for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_poly_total_degree(const birur_poly *poly);

/**
 * The degree in the variable at index `variable`; 0 for any constant.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_poly_degree(birur_context *context, const birur_poly *poly, size_t variable, size_t *degree);

/**
 * Whether the variables and all coefficients are the same.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_poly_equal(birur_context *context, const birur_poly *a, const birur_poly *b, bool *equal);

/**
 * Expanded text like "3*x^2*y-1", which birur_poly_parse reads back.
 * The caller owns `*text`, and frees it with birur_string_free.
 */
birur_status birur_poly_to_string(birur_context *context, const birur_poly *poly, char **text);

/**
 * `a + b`.
 * The caller owns `*sum`, and frees it with birur_poly_free.
 */
birur_status birur_poly_add(birur_context *context, const birur_poly *a, const birur_poly *b, birur_poly **sum);

/**
 * `a - b`.
 * The caller owns `*difference`, and frees it with birur_poly_free.
 */
birur_status birur_poly_sub(birur_context *context,
                            const birur_poly *a,
                            const birur_poly *b,
                            birur_poly **difference);

/**
 * `a * b`.
 * The caller owns `*product`, and frees it with birur_poly_free.
 */
birur_status birur_poly_mul(birur_context *context, const birur_poly *a, const birur_poly *b, birur_poly **product);

/**
 * `factor * poly`.
 * The caller owns `*product`, and frees it with birur_poly_free.
 */
birur_status birur_poly_scale(birur_context *context,
                              const birur_poly *poly,
                              const birur_number *factor,
                              birur_poly **product);

/**
 * `poly` to a power; anything to the power 0 is 1.
 * The caller owns `*power`, and frees it with birur_poly_free.
 */
birur_status birur_poly_pow(birur_context *context, const birur_poly *poly, uint32_t exponent, birur_poly **power);

/**
 * The sum of `weights[i] * polys[i]`, faster than by repeated addition. `count` is at least 1.
 * The caller owns `*sum`, and frees it with birur_poly_free.
 */
birur_status birur_poly_combination(birur_context *context,
                                    const birur_number *const *weights,
                                    const birur_poly *const *polys,
                                    size_t count,
                                    birur_poly **sum);

/**
 * The partial derivative by the variable at index `variable`.
 * The caller owns `*derivative`, and frees it with birur_poly_free.
 */
birur_status birur_poly_derivative(birur_context *context,
                                   const birur_poly *poly,
                                   size_t variable,
                                   birur_poly **derivative);

/**
 * `dividend / divisor`, in one or two variables. A remainder is refused with BIRUR_INVALID_ARGUMENT.
 * The caller owns `*quotient`, and frees it with birur_poly_free.
 */
birur_status birur_poly_divide_exactly(birur_context *context,
                                       const birur_poly *dividend,
                                       const birur_poly *divisor,
                                       birur_poly **quotient);

/**
 * The greatest common divisor in one or two variables: primitive over the integers, with a positive leading term.
 * The caller owns `*gcd`, and frees it with birur_poly_free.
 */
birur_status birur_poly_gcd(birur_context *context, const birur_poly *a, const birur_poly *b, birur_poly **gcd);

/**
 * Whether the greatest common divisor is a nonzero constant, in one or two variables.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_poly_is_coprime(birur_context *context, const birur_poly *a, const birur_poly *b, bool *coprime);

/**
 * Whether no nonconstant factor is repeated, in one or two variables.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_poly_is_square_free(birur_context *context, const birur_poly *poly, bool *square_free);

/**
 * The product of the distinct irreducible factors, in one or two variables, scaled as by birur_poly_gcd.
 * The caller owns `*part`, and frees it with birur_poly_free.
 */
birur_status birur_poly_square_free_part(birur_context *context, const birur_poly *poly, birur_poly **part);

/**
 * The resultant with respect to the variable at index `variable`, as a polynomial in the same variables.
 * The caller owns `*resultant`, and frees it with birur_poly_free.
 */
birur_status birur_poly_resultant(birur_context *context,
                                  const birur_poly *a,
                                  const birur_poly *b,
                                  size_t variable,
                                  birur_poly **resultant);

/**
 * Reads UTF-8 text like "(x-1)^2 + y^2 = 0.25" exactly. `variables` lists the names in order, like "x,y".
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_poly_parse(birur_context *context, const char *text, const char *variables, birur_poly **poly);

/**
 * Reads a condition like "x^2 <= y" as `*poly *relation 0`, for birur_solutions_satisfying.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_poly_parse_constraint(birur_context *context,
                                         const char *text,
                                         const char *variables,
                                         birur_poly **poly,
                                         birur_relation *relation);

/**
 * The sum of `count` terms. With n variables, term i is `coefficients[i]` times the monomial whose exponents
 * are `exponents[i*n]` to `exponents[i*n + n-1]`. Monomials may repeat, and come in any order.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_poly_from_int64(birur_context *context,
                                   const char *variables,
                                   const int64_t *coefficients,
                                   const uint32_t *exponents,
                                   size_t count,
                                   birur_poly **poly);

/**
 * Like birur_poly_from_int64, with finite doubles, each taken exactly.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_poly_from_doubles(birur_context *context,
                                     const char *variables,
                                     const double *coefficients,
                                     const uint32_t *exponents,
                                     size_t count,
                                     birur_poly **poly);

/**
 * Like birur_poly_from_int64, with integers or rationals of any size.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_poly_from_numbers(birur_context *context,
                                     const char *variables,
                                     const birur_number *const *coefficients,
                                     const uint32_t *exponents,
                                     size_t count,
                                     birur_poly **poly);

/**
 * From tensor-product Bernstein (Bezier) coefficients over the unit cube, each taken exactly. `degrees` has one
 * entry for each variable, `count` is the product of all `degree + 1`, and the last variable's index runs fastest.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_poly_from_bernstein_doubles(birur_context *context,
                                               const char *variables,
                                               const uint32_t *degrees,
                                               const double *coefficients,
                                               size_t count,
                                               birur_poly **poly);

/**
 * Like birur_poly_from_bernstein_doubles, with integers or rationals of any size.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_poly_from_bernstein_numbers(birur_context *context,
                                               const char *variables,
                                               const uint32_t *degrees,
                                               const birur_number *const *coefficients,
                                               size_t count,
                                               birur_poly **poly);

/**
 * The constant `value`.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_poly_from_constant(birur_context *context,
                                      const char *variables,
                                      const birur_number *value,
                                      birur_poly **poly);

/**
 * The variable at `index` in `variables`.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_poly_from_variable(birur_context *context,
                                      const char *variables,
                                      size_t index,
                                      birur_poly **poly);

/**
 * Frees `bezier`, which the caller must own. NULL is accepted.
 */
void birur_bezier_free(birur_bezier *bezier);

/**
 * From `count` control points, at least one, as x0, y0, x1, y1 and so on, each taken exactly.
 * `weights` is NULL, or for a rational curve holds one positive weight for each point.
 * The caller owns `*bezier`, and frees it with birur_bezier_free.
 */
birur_status birur_bezier_from_doubles(birur_context *context,
                                       const double *points,
                                       const double *weights,
                                       size_t count,
                                       birur_bezier **bezier);

/**
 * Like birur_bezier_from_doubles, with integers or rationals of any size.
 * The caller owns `*bezier`, and frees it with birur_bezier_free.
 */
birur_status birur_bezier_from_numbers(birur_context *context,
                                       const birur_number *const *points,
                                       const birur_number *const *weights,
                                       size_t count,
                                       birur_bezier **bezier);

/**
 * The pairs (s, t) in the closed unit square with a(s) = b(t). Two pieces of one algebraic curve give
 * BIRUR_INFINITE_SOLUTIONS, whether or not they overlap.
 * The caller owns `*solutions`, and frees it with birur_solutions_free.
 */
birur_status birur_bezier_intersect(birur_context *context,
                                    const birur_bezier *a,
                                    const birur_bezier *b,
                                    birur_solutions **solutions);

/**
 * Frees `factors`, which the caller must own. NULL is accepted.
 */
void birur_factors_free(birur_factors *factors);

/**
 * The square-free factorisation up to a constant, in one or two variables. Factors are scaled as by birur_poly_gcd.
 * The caller owns `*factors`, and frees it with birur_factors_free.
 */
birur_status birur_poly_square_free_factors(birur_context *context,
                                            const birur_poly *poly,
                                            birur_factors **factors);

/**
 * How many factors there are; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_factors_len(const birur_factors *factors);

/**
 * One factor and its exponent.
 * The caller owns `*factor`, and frees it with birur_poly_free.
 */
birur_status birur_factors_get(birur_context *context,
                               const birur_factors *factors,
                               size_t index,
                               birur_poly **factor,
                               uint32_t *exponent);

/**
 * Frees `region`, which the caller must own. NULL is accepted.
 */
void birur_region_free(birur_region *region);

/**
 * The box with `lower[i] <= coordinate i <= upper[i]`, for i below `dimension`. Bounds may be infinite.
 * The caller owns `*region`, and frees it with birur_region_free.
 */
birur_status birur_region_from_doubles(birur_context *context,
                                       const double *lower,
                                       const double *upper,
                                       size_t dimension,
                                       birur_region **region);

/**
 * Like birur_region_from_doubles, with rational bounds.
 * The caller owns `*region`, and frees it with birur_region_free.
 */
birur_status birur_region_from_numbers(birur_context *context,
                                       const birur_number *const *lower,
                                       const birur_number *const *upper,
                                       size_t dimension,
                                       birur_region **region);

/**
 * Frees `system`, which the caller must own. NULL is accepted.
 */
void birur_system_free(birur_system *system);

/**
 * A system of `count` polynomials, at least one. They may be freed afterwards.
 * The caller owns `*system`, and frees it with birur_system_free.
 */
birur_status birur_system_new(birur_context *context,
                              const birur_poly *const *polys,
                              size_t count,
                              birur_system **system);

/**
 * Reads the `size` bytes of a file as the birur command does: msolve's format or bare polynomials, in UTF-8 or
 * UTF-16. No terminating NUL is needed, or counted.
 * The caller owns `*system`, and frees it with birur_system_free.
 */
birur_status birur_system_parse(birur_context *context, const void *bytes, size_t size, birur_system **system);

/**
 * The equations a(s) = b(t) in the variables "s,t". Solve them in the unit square, as birur_bezier_intersect does.
 * The caller owns `*system`, and frees it with birur_system_free.
 */
birur_status birur_system_from_beziers(birur_context *context,
                                       const birur_bezier *a,
                                       const birur_bezier *b,
                                       birur_system **system);

/**
 * How many variables the system has; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_system_variable_count(const birur_system *system);

/**
 * The names of the variables in the order of the coordinates, like "x,y".
 * The caller owns `*variables`, and frees it with birur_string_free.
 */
birur_status birur_system_variables(birur_context *context, const birur_system *system, char **variables);

/**
 * How many equations the system has; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_system_len(const birur_system *system);

/**
 * The polynomial of one equation.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_system_poly(birur_context *context, const birur_system *system, size_t index, birur_poly **poly);

/**
 * All real solutions. Infinitely many complex ones give BIRUR_INFINITE_SOLUTIONS.
 * The caller owns `*solutions`, and frees it with birur_solutions_free.
 */
birur_status birur_system_solve(birur_context *context, const birur_system *system, birur_solutions **solutions);

/**
 * The real solutions in a closed box. `lower` and `upper` hold one bound for each variable, possibly infinite.
 * The caller owns `*solutions`, and frees it with birur_solutions_free.
 */
birur_status birur_system_solve_in_box(birur_context *context,
                                       const birur_system *system,
                                       const double *lower,
                                       const double *upper,
                                       birur_solutions **solutions);

/**
 * The real solutions in `region`, which has one side for each variable.
 * The caller owns `*solutions`, and frees it with birur_solutions_free.
 */
birur_status birur_system_solve_in_region(birur_context *context,
                                          const birur_system *system,
                                          const birur_region *region,
                                          birur_solutions **solutions);

/**
 * The real solutions in `region`, or everywhere if it is NULL. The complex ones may be infinitely many:
 * BIRUR_INFINITE_SOLUTIONS means that infinitely many real ones lie in the region.
 * The caller owns `*solutions`, and frees it with birur_solutions_free.
 */
birur_status birur_system_solve_real(birur_context *context,
                                     const birur_system *system,
                                     const birur_region *region,
                                     birur_solutions **solutions);

/**
 * In two variables, an `a` for which x + a*y is proven to take different values at all complex solutions.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_system_separating_form(birur_context *context, const birur_system *system, int64_t *a);

/**
 * Writes one integer for each variable, such that the sum of weight times coordinate is proven to take different
 * values at all complex solutions. In two variables they are 1 and the `a` of birur_system_separating_form.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_system_separating_weights(birur_context *context, const birur_system *system, int64_t *weights);

/**
 * Counts the solutions: complex with multiplicity, complex, and real. `*degree` is 0
 * where multiplicity is not defined, which is in two variables with other than two equations.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_system_count(birur_context *context,
                                const birur_system *system,
                                uint64_t *degree,
                                uint64_t *distinct,
                                uint64_t *real);

/**
 * In two variables, the order of the point's y as a root of the gcd of the equations on its vertical line.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_system_fibre_multiplicity(birur_context *context,
                                             const birur_system *system,
                                             const birur_point *point,
                                             uint32_t *multiplicity);

/**
 * Frees `solutions`, which the caller must own. NULL is accepted.
 */
void birur_solutions_free(birur_solutions *solutions);

/**
 * The symbol of a relation, such as "<=", or "unknown".
 * The string is static; nothing is left to free.
 */
const char *birur_relation_name(birur_relation relation);

/**
 * How many solutions there are; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_solutions_len(const birur_solutions *solutions);

/**
 * One solution.
 * The caller owns `*point`, and frees it with birur_point_free.
 */
birur_status birur_solutions_point(birur_context *context,
                                   const birur_solutions *solutions,
                                   size_t index,
                                   birur_point **point);

/**
 * The intersection multiplicity for two equations in two variables, and the order of the root of the gcd in
 * one variable. Elsewhere it is given when proven, and is otherwise 0.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_solutions_multiplicity(birur_context *context,
                                          const birur_solutions *solutions,
                                          size_t index,
                                          uint32_t *multiplicity);

/**
 * The solutions at which `polys[i] relations[i] 0` holds for every i below `count`, decided exactly.
 * The caller owns `*kept`, and frees it with birur_solutions_free.
 */
birur_status birur_solutions_satisfying(birur_context *context,
                                        const birur_solutions *solutions,
                                        const birur_poly *const *polys,
                                        const birur_relation *relations,
                                        size_t count,
                                        birur_solutions **kept);

/**
 * The exact sign of `poly` at every solution. `signs` has room for birur_solutions_len of them.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_signs_at(birur_context *context,
                            const birur_poly *poly,
                            const birur_solutions *solutions,
                            int *signs);

/**
 * Frees `batch`, which the caller must own. NULL is accepted.
 */
void birur_batch_free(birur_batch *batch);

/**
 * Solves `count` systems over the context's threads, in `region`, or everywhere if that is NULL. A system that
 * fails does not stop the others: see birur_batch_status. Cancellation and the time limit stop the whole call.
 * The caller owns `*batch`, and frees it with birur_batch_free.
 */
birur_status birur_system_solve_batch(birur_context *context,
                                      const birur_system *const *systems,
                                      size_t count,
                                      const birur_region *region,
                                      birur_batch **batch);

/**
 * How many systems there were; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_batch_len(const birur_batch *batch);

/**
 * The status of one system; BIRUR_INVALID_ARGUMENT if there is no such system.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_batch_status(const birur_batch *batch, size_t index);

/**
 * The failure of one system in words; "" if it was solved. Never NULL.
 * `batch` owns the string, which lasts until it is freed.
 */
const char *birur_batch_error(const birur_batch *batch, size_t index);

/**
 * The solutions of one system. If that system failed, this call fails with its status and message.
 * The caller owns `*solutions`, and frees it with birur_solutions_free.
 */
birur_status birur_batch_solutions(birur_context *context,
                                   const birur_batch *batch,
                                   size_t index,
                                   birur_solutions **solutions);

/**
 * Frees `point`, which the caller must own. NULL is accepted.
 */
void birur_point_free(birur_point *point);

/**
 * The point with these `dimension` coordinates. It has no variable names, so any polynomial in that many
 * variables has a sign at it.
 * The caller owns `*point`, and frees it with birur_point_free.
 */
birur_status birur_point_from_coordinates(birur_context *context,
                                          const birur_algebraic *const *coordinates,
                                          size_t dimension,
                                          birur_point **point);

/**
 * How many coordinates the point has; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_point_dimension(const birur_point *point);

/**
 * `*lower <= coordinate <= *upper`, at most 2^-50 * max(1, |coordinate|) apart within the range of doubles.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_point_bounds(birur_context *context,
                                const birur_point *point,
                                size_t coordinate,
                                double *lower,
                                double *upper);

/**
 * The double nearest to one coordinate, a tie going to the even one. Beyond the doubles it is infinite.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_point_to_double(birur_context *context,
                                   const birur_point *point,
                                   size_t coordinate,
                                   double *nearest);

/**
 * One side of the point's closed isolating box. It never changes.
 * The caller owns `*lower` and `*upper`, and frees each with birur_number_free.
 */
birur_status birur_point_isolating_interval(birur_context *context,
                                            const birur_point *point,
                                            size_t coordinate,
                                            birur_number **lower,
                                            birur_number **upper);

/**
 * One side of a closed box around the point, inside its isolating box and no wider than 2^-bits.
 * The caller owns `*lower` and `*upper`, and frees each with birur_number_free.
 */
birur_status birur_point_enclosure(birur_context *context,
                                   const birur_point *point,
                                   size_t coordinate,
                                   int64_t bits,
                                   birur_number **lower,
                                   birur_number **upper);

/**
 * One coordinate, correctly rounded to `digits` significant digits, like "1.41" or "1.41e-30". Trailing zeros are
 * dropped only when the decimal is the exact value.
 * The caller owns `*text`, and frees it with birur_string_free.
 */
birur_status birur_point_to_decimal(birur_context *context,
                                    const birur_point *point,
                                    size_t coordinate,
                                    size_t digits,
                                    char **text);

/**
 * One coordinate, exactly.
 * The caller owns `*value`, and frees it with birur_algebraic_free.
 */
birur_status birur_point_coordinate(birur_context *context,
                                    const birur_point *point,
                                    size_t coordinate,
                                    birur_algebraic **value);

/**
 * -1, 0 or 1 as `a` is before, equal to or after `b` lexicographically. They may solve different systems.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_point_compare(birur_context *context, const birur_point *a, const birur_point *b, int *order);

/**
 * The exact sign of one coordinate of `a` minus the same coordinate of `b`.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_point_compare_coordinate(birur_context *context,
                                            const birur_point *a,
                                            const birur_point *b,
                                            size_t coordinate,
                                            int *order);

/**
 * The exact sign of one coordinate minus `number`.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_point_compare_number(birur_context *context,
                                        const birur_point *point,
                                        size_t coordinate,
                                        const birur_number *number,
                                        int *order);

/**
 * The exact sign of `poly` at `point`: -1, 0 or 1. `poly` has the variables of the point's system.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_sign_at(birur_context *context, const birur_poly *poly, const birur_point *point, int *sign);

/**
 * Frees `algebraic`, which the caller must own. NULL is accepted.
 */
void birur_algebraic_free(birur_algebraic *algebraic);

/**
 * A rational as an algebraic number.
 * The caller owns `*value`, and frees it with birur_algebraic_free.
 */
birur_status birur_algebraic_from_number(birur_context *context,
                                         const birur_number *number,
                                         birur_algebraic **value);

/**
 * A square-free, primitive polynomial in `variable` that vanishes at the number. It need not be minimal.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_algebraic_defining_poly(birur_context *context,
                                           const birur_algebraic *value,
                                           const char *variable,
                                           birur_poly **poly);

/**
 * A closed interval, possibly a point, that holds the number and no other root of its defining polynomial.
 * The caller owns `*lower` and `*upper`, and frees each with birur_number_free.
 */
birur_status birur_algebraic_isolating_interval(birur_context *context,
                                                const birur_algebraic *value,
                                                birur_number **lower,
                                                birur_number **upper);

/**
 * A closed interval around the number, no wider than 2^-bits.
 * The caller owns `*lower` and `*upper`, and frees each with birur_number_free.
 */
birur_status birur_algebraic_approximate_absolute(birur_context *context,
                                                  const birur_algebraic *value,
                                                  int64_t bits,
                                                  birur_number **lower,
                                                  birur_number **upper);

/**
 * A closed interval around the number, no wider than 2^-bits times its absolute value.
 * The caller owns `*lower` and `*upper`, and frees each with birur_number_free.
 */
birur_status birur_algebraic_approximate_relative(birur_context *context,
                                                  const birur_algebraic *value,
                                                  int64_t bits,
                                                  birur_number **lower,
                                                  birur_number **upper);

/**
 * Doubles around the number, as birur_point_bounds gives them.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_algebraic_bounds(birur_context *context,
                                    const birur_algebraic *value,
                                    double *lower,
                                    double *upper);

/**
 * The nearest double, as birur_point_to_double gives it.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_algebraic_to_double(birur_context *context, const birur_algebraic *value, double *nearest);

/**
 * The exact sign of `a - b`.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_algebraic_compare(birur_context *context,
                                     const birur_algebraic *a,
                                     const birur_algebraic *b,
                                     int *order);

/**
 * The exact sign of `value - number`.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_algebraic_compare_number(birur_context *context,
                                            const birur_algebraic *value,
                                            const birur_number *number,
                                            int *order);

/**
 * A rational strictly between `a` and `b`, which must differ.
 * The caller owns `*between`, and frees it with birur_number_free.
 */
birur_status birur_algebraic_number_between(birur_context *context,
                                            const birur_algebraic *a,
                                            const birur_algebraic *b,
                                            birur_number **between);

/**
 * The exact sign at `value` of `poly`, which has one variable.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_sign_at_algebraic(birur_context *context,
                                     const birur_poly *poly,
                                     const birur_algebraic *value,
                                     int *sign);

/**
 * The exact sign at (x, y) of `poly`, which has two variables, by Sturm sequences. birur_point_from_coordinates
 * and birur_sign_at give the same answer, as a rule much sooner.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_sign_at_pair(birur_context *context,
                                const birur_poly *poly,
                                const birur_algebraic *x,
                                const birur_algebraic *y,
                                int *sign);

/**
 * Frees `roots`, which the caller must own. NULL is accepted.
 */
void birur_roots_free(birur_roots *roots);

/**
 * The real roots of `poly`, which has one variable. The zero polynomial gives BIRUR_INFINITE_SOLUTIONS.
 * The caller owns `*roots`, and frees it with birur_roots_free.
 */
birur_status birur_poly_roots(birur_context *context, const birur_poly *poly, birur_roots **roots);

/**
 * How many distinct roots there are; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_roots_len(const birur_roots *roots);

/**
 * One root and its multiplicity.
 * The caller owns `*root`, and frees it with birur_algebraic_free.
 */
birur_status birur_roots_get(birur_context *context,
                             const birur_roots *roots,
                             size_t index,
                             birur_algebraic **root,
                             uint32_t *multiplicity);

/**
 * Frees `components`, which the caller must own. NULL is accepted.
 */
void birur_components_free(birur_components *components);

/**
 * The triangular decomposition of two equations in two variables, without a shear.
 * The caller owns `*components`, and frees it with birur_components_free.
 */
birur_status birur_system_triangular(birur_context *context,
                                     const birur_system *system,
                                     birur_components **components);

/**
 * How many components there are; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_components_len(const birur_components *components);

/**
 * One component. Both polynomials are in the system's variables.
 * The caller owns `*u` and `*v`, and frees each with birur_poly_free.
 */
birur_status birur_components_get(birur_context *context,
                                  const birur_components *components,
                                  size_t index,
                                  birur_poly **u,
                                  birur_poly **v);

/**
 * Frees `lur`, which the caller must own. NULL is accepted.
 */
void birur_lur_free(birur_lur *lur);

/**
 * The linear univariate representation, in any number of variables.
 * The caller owns `*lur`, and frees it with birur_lur_free.
 */
birur_status birur_system_lur(birur_context *context, const birur_system *system, birur_lur **lur);

/**
 * How many forms there are, which is one for each variable; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_lur_len(const birur_lur *lur);

/**
 * The integer coefficient, in form `index`, of the variable at index `variable`.
 * The caller owns `*coefficient`, and frees it with birur_number_free.
 */
birur_status birur_lur_form_coefficient(birur_context *context,
                                        const birur_lur *lur,
                                        size_t index,
                                        size_t variable,
                                        birur_number **coefficient);

/**
 * The polynomial of form `index`, in the variable T.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_lur_poly(birur_context *context, const birur_lur *lur, size_t index, birur_poly **poly);

/**
 * The real solutions that the representation isolates.
 * The caller owns `*solutions`, and frees it with birur_solutions_free.
 */
birur_status birur_lur_solutions(birur_context *context, const birur_lur *lur, birur_solutions **solutions);

/**
 * Frees `rur`, which the caller must own. NULL is accepted.
 */
void birur_rur_free(birur_rur *rur);

/**
 * The name of a part, such as "fx", or "unknown".
 * The string is static; nothing is left to free.
 */
const char *birur_rur_part_name(birur_rur_part part);

/**
 * The RUR for the form of birur_system_separating_weights. In two variables with other than two equations it is
 * that of the radical.
 * The caller owns `*rur`, and frees it with birur_rur_free.
 */
birur_status birur_system_rur(birur_context *context, const birur_system *system, birur_rur **rur);

/**
 * In two variables, the RUR for the form x + a*y, or BIRUR_NOT_SEPARATING.
 * The caller owns `*rur`, and frees it with birur_rur_free.
 */
birur_status birur_system_rur_with_form(birur_context *context,
                                        const birur_system *system,
                                        int64_t a,
                                        birur_rur **rur);

/**
 * The RUR for the form with these weights, one for each variable, or BIRUR_NOT_SEPARATING. In two variables the
 * first weight must be 1.
 * The caller owns `*rur`, and frees it with birur_rur_free.
 */
birur_status birur_system_rur_with_weights(birur_context *context,
                                           const birur_system *system,
                                           const int64_t *weights,
                                           size_t count,
                                           birur_rur **rur);

/**
 * How many variables the system has; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_rur_variable_count(const birur_rur *rur);

/**
 * The weight of one coordinate in the form.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_rur_weight(birur_context *context, const birur_rur *rur, size_t coordinate, int64_t *weight);

/**
 * The polynomial in T, with rational coefficients, that gives a coordinate when divided by f1.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_rur_numerator(birur_context *context,
                                 const birur_rur *rur,
                                 size_t coordinate,
                                 birur_poly **poly);

/**
 * In two variables, the `a` of the form x + a*y; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
int64_t birur_rur_form(const birur_rur *rur);

/**
 * The names of the system's variables, like "x,y".
 * The caller owns `*variables`, and frees it with birur_string_free.
 */
birur_status birur_rur_variables(birur_context *context, const birur_rur *rur, char **variables);

/**
 * One of the parts, in the variable T, with rational coefficients.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_rur_poly(birur_context *context, const birur_rur *rur, birur_rur_part part, birur_poly **poly);

/**
 * The common denominator of all the polynomials, an integer.
 * The caller owns `*denominator`, and frees it with birur_number_free.
 */
birur_status birur_rur_denominator(birur_context *context, const birur_rur *rur, birur_number **denominator);

/**
 * The degree of a part plus one; 0 for the zero polynomial.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_rur_coefficient_count(birur_context *context,
                                         const birur_rur *rur,
                                         birur_rur_part part,
                                         size_t *count);

/**
 * The integer that, divided by birur_rur_denominator, is the coefficient of T^degree in a part.
 * The caller owns `*coefficient`, and frees it with birur_number_free.
 */
birur_status birur_rur_coefficient(birur_context *context,
                                   const birur_rur *rur,
                                   birur_rur_part part,
                                   size_t degree,
                                   birur_number **coefficient);

/**
 * The RURs of the radicals of the two parts: the solutions where `poly` is zero, and those where it is not.
 * The caller owns `*zero` and `*nonzero`, and frees each with birur_rur_free.
 */
birur_status birur_rur_split(birur_context *context,
                             const birur_rur *rur,
                             const birur_poly *poly,
                             birur_rur **zero,
                             birur_rur **nonzero);

/**
 * The real solutions.
 * The caller owns `*solutions`, and frees it with birur_solutions_free.
 */
birur_status birur_rur_solve(birur_context *context, const birur_rur *rur, birur_solutions **solutions);

/**
 * Frees `curve`, which the caller must own. NULL is accepted. Its hits stay valid.
 */
void birur_curve_free(birur_curve *curve);

/**
 * Frees `surface`, which the caller must own. NULL is accepted. Its hits stay valid.
 */
void birur_surface_free(birur_surface *surface);

/**
 * From `count` control points with `dimension` coordinates each, which is 2 or 3. Doubles are taken exactly.
 * The points are not multiplied by their weights, which are positive; NULL weights mean 1. There are
 * `count + degree + 1` knots, clamped or not; NULL knots mean a Bezier curve on [0, 1]. The domain runs from
 * `knots[degree]` to `knots[count]`. The degree is from 1 to 32, no inner knot is repeated more often than that, and
 * there are at most ten million points.
 * The caller owns `*curve`, and frees it with birur_curve_free.
 */
birur_status birur_curve_new(birur_context *context,
                             size_t dimension,
                             size_t degree,
                             size_t count,
                             const double *points,
                             const double *weights,
                             const double *knots,
                             birur_curve **curve);

/**
 * From a grid of control points in space, with `v` running fastest. All else is as for birur_curve_new.
 * The caller owns `*surface`, and frees it with birur_surface_free.
 */
birur_status birur_surface_new(birur_context *context,
                               size_t u_degree,
                               size_t v_degree,
                               size_t u_count,
                               size_t v_count,
                               const double *points,
                               const double *weights,
                               const double *u_knots,
                               const double *v_knots,
                               birur_surface **surface);

/**
 * 2 or 3; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_curve_dimension(const birur_curve *curve);

/**
 * The least and the greatest parameter.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_curve_domain(birur_context *context, const birur_curve *curve, double *start, double *end);

/**
 * The least and the greatest value of each parameter.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_surface_domain(birur_context *context,
                                  const birur_surface *surface,
                                  double *u_start,
                                  double *u_end,
                                  double *v_start,
                                  double *v_end);

/**
 * The point at a parameter of the domain, as one double for each dimension. Each errs by less than 2^-51 of the
 * largest.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_curve_evaluate(birur_context *context, const birur_curve *curve, double t, double *position);

/**
 * The point at parameters of the domain, as three doubles, as accurate as those of birur_curve_evaluate.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_surface_evaluate(birur_context *context,
                                    const birur_surface *surface,
                                    double u,
                                    double v,
                                    double *position);

/**
 * "crossing", "touching", "overlap", "near" or "closest"; "unknown" for any other value.
 * The string is static; nothing is left to free.
 */
const char *birur_hit_kind_name(birur_hit_kind kind);

/**
 * Frees `hits`, which the caller must own. NULL is accepted.
 */
void birur_hits_free(birur_hits *hits);

/**
 * How many hits there are; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_hits_len(const birur_hits *hits);

/**
 * How many parameters each hit has: 1, 2 or 3; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_hits_parameter_count(const birur_hits *hits);

/**
 * How many coordinates each position has: 2 or 3; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_hits_dimension(const birur_hits *hits);

/**
 * What one hit is.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_hits_kind(birur_context *context, const birur_hits *hits, size_t index, birur_hit_kind *kind);

/**
 * The parameters of one point of a hit, as birur_hits_parameter_count doubles: those of the first operand, then those
 * of the second. Those of a near hit are of two points at most twice the tolerance apart.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_hits_parameters(birur_context *context,
                                   const birur_hits *hits,
                                   size_t index,
                                   double *parameters);

/**
 * The closed extent of a hit in the first parameter.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_hits_range(birur_context *context,
                              const birur_hits *hits,
                              size_t index,
                              double *start,
                              double *end);

/**
 * The first operand's point at a hit's parameters, as birur_hits_dimension doubles.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_hits_position(birur_context *context, const birur_hits *hits, size_t index, double *position);

/**
 * The distance between the operands at the parameters of a near or a closest hit, as they are reported; else 0.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_hits_distance(birur_context *context, const birur_hits *hits, size_t index, double *distance);

/**
 * For an overlap of two curves, or of a curve with itself, its closed extent in the second parameter. `*direction` is
 * 1 if that parameter rises with the first, -1 if it falls, and 0 if it does both because a curve turns back.
 * Any other hit gives BIRUR_INVALID_ARGUMENT.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_hits_overlap(birur_context *context,
                                const birur_hits *hits,
                                size_t index,
                                double *start,
                                double *end,
                                int *direction);

/**
 * The exact parameters of a hit, for signs and comparisons. The variables are `s, t` for curves, `t, u, v` against a
 * surface, and `t` or `u, v` for a closest point. A hit that is near, or is more than one point in parameter space,
 * gives BIRUR_INVALID_ARGUMENT.
 * The caller owns `*point`, and frees it with birur_point_free.
 */
birur_status birur_hits_point(birur_context *context,
                              const birur_hits *hits,
                              size_t index,
                              birur_point **point);

/**
 * Frees `batch`, which the caller must own. NULL is accepted.
 */
void birur_hits_batch_free(birur_hits_batch *batch);

/**
 * Answers `count` queries over the context's threads. A query that fails does not stop the others: see
 * birur_hits_batch_get. An unknown kind, a missing operand, cancellation and the time limit stop the whole call.
 * The caller owns `*batch`, and frees it with birur_hits_batch_free.
 */
birur_status birur_query_batch(birur_context *context,
                               const birur_query *queries,
                               size_t count,
                               birur_hits_batch **batch);

/**
 * How many queries there were; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_hits_batch_len(const birur_hits_batch *batch);

/**
 * The hits of one query. If that query failed, this call fails with its status and message.
 * The caller owns `*hits`, and frees it with birur_hits_free.
 */
birur_status birur_hits_batch_get(birur_context *context,
                                  const birur_hits_batch *batch,
                                  size_t index,
                                  birur_hits **hits);

/**
 * Where `first` at s meets `second` at t. With a tolerance of 0, each hit is a connected piece of the exact solutions.
 * With a tolerance e > 0, the hits are disjoint near ranges of s: they hold every point within e of `second`, and none
 * beyond 2e, and a stretch that stays within e is never split.
 * The caller owns `*hits`, and frees it with birur_hits_free.
 */
birur_status birur_curve_intersect_curve(birur_context *context,
                                         const birur_curve *first,
                                         const birur_curve *second,
                                         double tolerance,
                                         birur_hits **hits);

/**
 * The parameters s < t at which `curve` has the same point. A closed curve has the hit (start, end); a cusp is none.
 * The caller owns `*hits`, and frees it with birur_hits_free.
 */
birur_status birur_curve_intersect_self(birur_context *context,
                                        const birur_curve *curve,
                                        birur_hits **hits);

/**
 * Where a curve in space at t meets a surface at u, v. The tolerance is as for birur_curve_intersect_curve.
 * The caller owns `*hits`, and frees it with birur_hits_free.
 */
birur_status birur_curve_intersect_surface(birur_context *context,
                                           const birur_curve *curve,
                                           const birur_surface *surface,
                                           double tolerance,
                                           birur_hits **hits);

/**
 * Where `origin + t * direction`, for any real t, meets a surface at u, v. Both are three doubles, and the direction
 * is not zero. The tolerance is as for birur_curve_intersect_curve.
 * The caller owns `*hits`, and frees it with birur_hits_free.
 */
birur_status birur_line_intersect_surface(birur_context *context,
                                          const double *origin,
                                          const double *direction,
                                          const birur_surface *surface,
                                          double tolerance,
                                          birur_hits **hits);

/**
 * Each connected piece of the parameters t closest to `point`, which has the curve's dimension. Ties are exact.
 * The caller owns `*hits`, and frees it with birur_hits_free.
 */
birur_status birur_curve_closest(birur_context *context,
                                 const birur_curve *curve,
                                 const double *point,
                                 birur_hits **hits);

/**
 * Each connected piece of the parameters u, v closest to `point`, which is three doubles. Ties are exact.
 * The caller owns `*hits`, and frees it with birur_hits_free.
 */
birur_status birur_surface_closest(birur_context *context,
                                   const birur_surface *surface,
                                   const double *point,
                                   birur_hits **hits);

/**
 * Frees `topology`, which the caller must own. NULL is accepted.
 */
void birur_topology_free(birur_topology *topology);

/**
 * The topology of the union of curves in the same two variables, x first. They need not be square-free or coprime.
 * A zero polynomial gives BIRUR_INFINITE_SOLUTIONS.
 * The caller owns `*topology`, and frees it with birur_topology_free.
 */
birur_status birur_topology_new(birur_context *context,
                                const birur_poly *const *polys,
                                size_t count,
                                birur_topology **topology);

/**
 * How many events there are; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_topology_event_count(const birur_topology *topology);

/**
 * How many vertices there are; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_topology_vertex_count(const birur_topology *topology);

/**
 * How many arcs there are; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_topology_arc_count(const birur_topology *topology);

/**
 * How many connected components the curve has; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_topology_component_count(const birur_topology *topology);

/**
 * How many connected components the rest of the plane has; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_topology_face_count(const birur_topology *topology);

/**
 * How many arcs lie just left of an event. With the number of events for `event`, how many lie right of them all.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_topology_arcs_before(birur_context *context,
                                        const birur_topology *topology,
                                        size_t event,
                                        size_t *count);

/**
 * Whether the vertical line of an event belongs to the curve, and the range of its vertices.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_topology_event(birur_context *context,
                                  const birur_topology *topology,
                                  size_t event,
                                  bool *vertical_line,
                                  size_t *first_vertex,
                                  size_t *vertex_count);

/**
 * The abscissa of an event.
 * The caller owns `*x`, and frees it with birur_algebraic_free.
 */
birur_status birur_topology_event_x(birur_context *context,
                                    const birur_topology *topology,
                                    size_t event,
                                    birur_algebraic **x);

/**
 * How many arcs come from each side of an event and go to minus or plus infinity.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_topology_event_asymptotes(birur_context *context,
                                             const birur_topology *topology,
                                             size_t event,
                                             size_t *left_down,
                                             size_t *left_up,
                                             size_t *right_down,
                                             size_t *right_up);

/**
 * The event of a vertex, how many arcs reach it from the left and from the right, and its connected component.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_topology_vertex(birur_context *context,
                                   const birur_topology *topology,
                                   size_t vertex,
                                   size_t *event,
                                   size_t *left,
                                   size_t *right,
                                   size_t *component);

/**
 * Where a vertex is.
 * The caller owns `*point`, and frees it with birur_point_free.
 */
birur_status birur_topology_vertex_point(birur_context *context,
                                         const birur_topology *topology,
                                         size_t vertex,
                                         birur_point **point);

/**
 * Whether an arc is vertical, its connected component, and how many of the polynomials vanish on it.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_topology_arc(birur_context *context,
                                const birur_topology *topology,
                                size_t arc,
                                bool *vertical,
                                size_t *component,
                                size_t *curve_count);

/**
 * The place in `polys` of one of the polynomials that vanish on an arc. These places rise with `index`.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_topology_arc_curve(birur_context *context,
                                      const birur_topology *topology,
                                      size_t arc,
                                      size_t index,
                                      size_t *curve);

/**
 * How an arc ends. `*index` is the vertex for a point, the event for an end that goes up or down, and otherwise 0.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_topology_arc_end(birur_context *context,
                                    const birur_topology *topology,
                                    size_t arc,
                                    birur_end end,
                                    birur_end_kind *kind,
                                    size_t *index);

/**
 * The point over `x` of an arc that is not vertical. `x` lies between its ends, or at a vertex that it joins.
 * The caller owns `*point`, and frees it with birur_point_free.
 */
birur_status birur_topology_arc_point(birur_context *context,
                                      const birur_topology *topology,
                                      size_t arc,
                                      const birur_algebraic *x,
                                      birur_point **point);

/**
 * Frees `curve`, which the caller must own. NULL is accepted.
 */
void birur_plane_curve_free(birur_plane_curve *curve);

/**
 * Analyses a curve; the first variable is x. It need not be square-free. Zero gives BIRUR_INFINITE_SOLUTIONS.
 * The caller owns `*curve`, and frees it with birur_plane_curve_free.
 */
birur_status birur_plane_curve_new(birur_context *context, const birur_poly *poly, birur_plane_curve **curve);

/**
 * The polynomial that a curve was made from.
 * The caller owns `*poly`, and frees it with birur_poly_free.
 */
birur_status birur_plane_curve_poly(birur_context *context, const birur_plane_curve *curve, birur_poly **poly);

/**
 * Frees `point`, which the caller must own. NULL is accepted.
 */
void birur_plane_point_free(birur_plane_point *point);

/**
 * The point of a curve over `x` that has `arc` others below it. Vertical lines do not count.
 * The caller owns `*point`, and frees it with birur_plane_point_free.
 */
birur_status birur_plane_point_on_curve(birur_context *context,
                                        const birur_plane_curve *curve,
                                        const birur_algebraic *x,
                                        size_t arc,
                                        birur_plane_point **point);

/**
 * The point with these coordinates. Its curve is made of horizontal lines.
 * The caller owns `*point`, and frees it with birur_plane_point_free.
 */
birur_status birur_plane_point_from_coordinates(birur_context *context,
                                                const birur_algebraic *x,
                                                const birur_algebraic *y,
                                                birur_plane_point **point);

/**
 * A curve through a point, and how many points of that curve lie below it.
 * The caller owns `*curve`, and frees it with birur_plane_curve_free.
 */
birur_status birur_plane_point_curve(birur_context *context,
                                     const birur_plane_point *point,
                                     birur_plane_curve **curve,
                                     size_t *arc);

/**
 * Doubles around both coordinates, at no cost. They are close as a rule, but nothing is promised.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_plane_point_rough_box(birur_context *context,
                                         const birur_plane_point *point,
                                         double *x_lower,
                                         double *x_upper,
                                         double *y_lower,
                                         double *y_upper);

/**
 * The first coordinate of a point.
 * The caller owns `*x`, and frees it with birur_algebraic_free.
 */
birur_status birur_plane_point_x(birur_context *context, const birur_plane_point *point, birur_algebraic **x);

/**
 * The same point as a birur_point, for approximations, coordinates and signs.
 * The caller owns `*converted`, and frees it with birur_point_free.
 */
birur_status birur_plane_point_to_point(birur_context *context,
                                        const birur_plane_point *point,
                                        birur_point **converted);

/**
 * The order of the first coordinates of two points.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_plane_point_compare_x(birur_context *context,
                                         const birur_plane_point *point,
                                         const birur_plane_point *other,
                                         int *order);

/**
 * The lexicographic order of two points.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_plane_point_compare(birur_context *context,
                                       const birur_plane_point *point,
                                       const birur_plane_point *other,
                                       int *order);

/**
 * Frees `segment`, which the caller must own. NULL is accepted.
 */
void birur_plane_segment_free(birur_plane_segment *segment);

/**
 * The straight segment between two different points that have the same x, or rational coordinates.
 * The caller owns `*segment`, and frees it with birur_plane_segment_free.
 */
birur_status birur_plane_segment_straight(birur_context *context,
                                          const birur_plane_point *point,
                                          const birur_plane_point *other,
                                          birur_plane_segment **segment);

/**
 * The curve that a segment is a piece of.
 * The caller owns `*curve`, and frees it with birur_plane_curve_free.
 */
birur_status birur_plane_segment_curve(birur_context *context,
                                       const birur_plane_segment *segment,
                                       birur_plane_curve **curve);

/**
 * Whether a segment is vertical. If not, `*arc` points of its curve lie below each inner point; if so, `*arc` is 0.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_plane_segment_arc(birur_context *context,
                                     const birur_plane_segment *segment,
                                     bool *vertical,
                                     size_t *arc);

/**
 * How a segment ends, and in which point. For an end that goes up or down, `*point` is where the vertical line or
 * asymptote crosses the x axis. For one that goes left or right it is NULL.
 * The caller owns `*point`, and frees it with birur_plane_point_free.
 */
birur_status birur_plane_segment_end(birur_context *context,
                                     const birur_plane_segment *segment,
                                     birur_end end,
                                     birur_end_kind *kind,
                                     birur_plane_point **point);

/**
 * The point over `x` of a segment that is not vertical.
 * The caller owns `*point`, and frees it with birur_plane_point_free.
 */
birur_status birur_plane_segment_point_at(birur_context *context,
                                          const birur_plane_segment *segment,
                                          const birur_algebraic *x,
                                          birur_plane_point **point);

/**
 * Some point strictly between the ends of a segment that is not vertical. Its x is rational.
 * The caller owns `*point`, and frees it with birur_plane_point_free.
 */
birur_status birur_plane_segment_inner_point(birur_context *context,
                                             const birur_plane_segment *segment,
                                             birur_plane_point **point);

/**
 * Whether a point lies on a segment, its ends included.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_plane_segment_contains(birur_context *context,
                                          const birur_plane_segment *segment,
                                          const birur_plane_point *point,
                                          bool *contains);

/**
 * Whether a point is below a segment (-1), on it (0) or above it (1). The segment must have a point with its x.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_plane_segment_compare_point(birur_context *context,
                                               const birur_plane_segment *segment,
                                               const birur_plane_point *point,
                                               int *order);

/**
 * The vertical order of two segments just beside a common point, from which both go on towards `end`. A vertical
 * segment is above all others on the right, and below them on the left.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_plane_segment_compare_beside(birur_context *context,
                                                const birur_plane_segment *segment,
                                                const birur_plane_segment *other,
                                                const birur_plane_point *point,
                                                birur_end end,
                                                int *order);

/**
 * The vertical order of two segments, neither vertical, close to `end`, where both have the same limit of x.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_plane_segment_compare_at_end(birur_context *context,
                                                const birur_plane_segment *segment,
                                                const birur_plane_segment *other,
                                                birur_end end,
                                                int *order);

/**
 * Whether two segments are the same set of points.
 * Borrows its arguments; nothing is left to free.
 */
birur_status birur_plane_segment_equal(birur_context *context,
                                       const birur_plane_segment *segment,
                                       const birur_plane_segment *other,
                                       bool *equal);

/**
 * The two parts of a segment on either side of an inner point.
 * The caller owns `*before` and `*after`, and frees each with birur_plane_segment_free.
 */
birur_status birur_plane_segment_split(birur_context *context,
                                       const birur_plane_segment *segment,
                                       const birur_plane_point *point,
                                       birur_plane_segment **before,
                                       birur_plane_segment **after);

/**
 * The union of two segments, if one starts where the other ends and it is again a segment of either's curve;
 * otherwise NULL.
 * The caller owns `*merged`, and frees it with birur_plane_segment_free.
 */
birur_status birur_plane_segment_merge(birur_context *context,
                                       const birur_plane_segment *segment,
                                       const birur_plane_segment *other,
                                       birur_plane_segment **merged);

/**
 * Frees `pieces`, which the caller must own. NULL is accepted.
 */
void birur_plane_pieces_free(birur_plane_pieces *pieces);

/**
 * How many pieces there are; 0 for NULL.
 * Borrows its arguments; nothing is left to free.
 */
size_t birur_plane_pieces_len(const birur_plane_pieces *pieces);

/**
 * One piece: either `*point` or `*segment` is NULL. `*transversal` is true only for a point where two segments are
 * proven to cross with distinct tangents.
 * The caller owns `*point` and `*segment`, and frees them with birur_plane_point_free and birur_plane_segment_free.
 */
birur_status birur_plane_pieces_get(birur_context *context,
                                    const birur_plane_pieces *pieces,
                                    size_t index,
                                    birur_plane_point **point,
                                    birur_plane_segment **segment,
                                    bool *transversal);

/**
 * Cuts a curve into segments that meet only at their ends, followed by its isolated points.
 * The caller owns `*pieces`, and frees it with birur_plane_pieces_free.
 */
birur_status birur_plane_curve_pieces(birur_context *context,
                                      const birur_plane_curve *curve,
                                      birur_plane_pieces **pieces);

/**
 * The segments of the path from a point of a curve, for as long as it passes only points with one branch on each side.
 * It goes left or down if `direction` is negative, right or up if it is positive, and both ways if it is 0. Exactly
 * one branch must leave the point each way that is asked for. The segments rise lexicographically.
 * The caller owns `*pieces`, and frees it with birur_plane_pieces_free.
 */
birur_status birur_plane_curve_path_from(birur_context *context,
                                         const birur_plane_curve *curve,
                                         const birur_plane_point *point,
                                         int direction,
                                         birur_plane_pieces **pieces);

/**
 * The segments of the path along a curve between two points, given in either order. From one of them there must be
 * only one way on at every step. The segments rise lexicographically.
 * The caller owns `*pieces`, and frees it with birur_plane_pieces_free.
 */
birur_status birur_plane_curve_path_between(birur_context *context,
                                            const birur_plane_curve *curve,
                                            const birur_plane_point *point,
                                            const birur_plane_point *other,
                                            birur_plane_pieces **pieces);

/**
 * The common points of two segments in lexicographic order, or their one common segment.
 * The caller owns `*pieces`, and frees it with birur_plane_pieces_free.
 */
birur_status birur_plane_segment_intersect(birur_context *context,
                                           const birur_plane_segment *segment,
                                           const birur_plane_segment *other,
                                           birur_plane_pieces **pieces);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* BIRUR_BIRUR_H */
