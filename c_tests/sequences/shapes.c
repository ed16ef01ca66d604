#include "shapes.h"

/* The limits of birur.h, and the most points that are drawn. More than those pass the memory limit. */
enum { MOST_DEGREE = 32, MOST_POINTS = 10000000, MOST_DRAWN = 100000 };

typedef struct {
  /* Exactly as long as the call may read, so that valgrind sees any read beyond. */
  double *values;
  size_t length;
} array;

typedef struct {
  size_t degree, count;
  array knots;
} direction;

typedef struct {
  size_t dimension, parameter_count;
  direction directions[2];
  array points, weights;
  double scale;
} description;

static shape curves[SLOTS], surfaces[SLOTS];

const shape *any_curve(void) { return &ONE_OF(curves); }
const shape *any_surface(void) { return &ONE_OF(surfaces); }

static void forget(shape *old) {
  birur_curve_free(old->curve), birur_surface_free(old->surface);
  *old = (shape){0};
}

void forget_shapes(void) {
  for (size_t i = 0; i < SLOTS; i++) forget(&curves[i]), forget(&surfaces[i]);
}

bool evaluate(const shape *of, const double *at, double position[3]) {
  position[2] = 0;
  return of->curve ? MUST(curve_evaluate, of->curve, at[0], position)
                   : MUST(surface_evaluate, of->surface, at[0], at[1], position);
}

static bool rarely(void) { return byte() >= 232; }
static double any_scale(void) { return rarely() ? fabs(any_real()) : 1; }
static double coordinate(void) { return ((int)(byte() + 4) % 9 - 4) / 2.0; }
static double weight(void) { return ONE_OF(((const double[]){1, 1, 2, 0.5, 0.7071067811865476, 3, 1e-6, 1e6})); }
static double knot_step(void) { return ONE_OF(((const double[]){1, 1, 1, 1, 0.5, 0.1, 0, 0x1p-48})); }

/* A long array repeats, so that a short input can describe it. */
static array draw(size_t length, double (*element)(void), double scale) {
  enum { PERIOD = 49 };
  const array drawn = {malloc(length ? length * sizeof(double) : 1), length};
  CHECK(drawn.values);
  for (size_t i = 0; i < length; i++) drawn.values[i] = i < PERIOD ? scale * element() : drawn.values[i - PERIOD];
  return drawn;
}

static void spoil(array spoilt) {
  for (size_t times = 0; spoilt.length > 0 && times < 4 && rarely(); times++) {
    double *value = &spoilt.values[byte() % spoilt.length];
    const unsigned pick = byte() % 4;
    *value = pick < 2 ? any_real() : nextafter(*value, pick == 2 ? INFINITY : -INFINITY);
  }
}

static direction draw_sizes(void) {
  static const size_t odd_degrees[] = {4, 5, 7, 12, MOST_DEGREE, 0, MOST_DEGREE + 1, SIZE_MAX};
  static const size_t odd_counts[] = {0, 1, 3, 9, 40, MOST_POINTS, MOST_POINTS + 1, SIZE_MAX / 2 + 1, SIZE_MAX};
  const size_t degree = rarely() ? ONE_OF(odd_degrees) : 1 + byte() % 3;
  return (direction){degree, rarely() ? ONE_OF(odd_counts) : degree + 1 + byte() % 6 / 2 * (byte() % 2), {NULL, 0}};
}

static void draw_knots(direction *along) {
  const unsigned style = byte() % 8;
  if (style == 7 || (style < 4 && along->count == along->degree + 1)) return;
  const bool is_clamped = style % 4 < 3;
  along->knots = draw(along->count + along->degree + 1, knot_step, any_scale());
  double *knots = along->knots.values;
  knots[0] = rarely() ? any_real() : 0;
  for (size_t i = 1; i < along->knots.length; i++)
    knots[i] = knots[i - 1] + (is_clamped && (i <= along->degree || i > along->count) ? 0 : knots[i]);
  spoil(along->knots);
}

static bool is_finite(array checked) {
  for (size_t i = 0; i < checked.length; i++)
    if (!isfinite(checked.values[i])) return false;
  return true;
}

static bool are_positive(array weights) {
  for (size_t i = 0; i < weights.length; i++)
    if (weights.values[i] <= 0) return false;
  return is_finite(weights);
}

static bool has_valid_knots(const direction *along) {
  const double *knots = along->knots.values;
  if (!knots) return along->count == along->degree + 1;
  const double start = knots[along->degree], end = knots[along->count];
  for (size_t i = 1, repeats = 1; i < along->knots.length; i++) {
    repeats = knots[i] == knots[i - 1] ? repeats + 1 : 1;
    if (knots[i] < knots[i - 1] || (repeats > along->degree && start < knots[i] && knots[i] < end)) return false;
  }
  return is_finite(along->knots) && start < end;
}

/* These two give the first argument that is invalid, or NULL. */
static const char *invalid_size(const description *of) {
  if (of->dimension != 2 && of->dimension != 3) return "dimension";
  for (size_t k = 0; k < of->parameter_count; k++) {
    const direction *along = &of->directions[k];
    if (along->degree < 1 || along->degree > MOST_DEGREE) return "degree";
    if (along->count <= along->degree) return "count";
  }
  return of->directions[0].count > MOST_POINTS / of->directions[1].count ? "count" : NULL;
}

static const char *invalid_array(const description *of) {
  for (size_t k = 0; k < of->parameter_count; k++)
    if (!has_valid_knots(&of->directions[k])) return of->parameter_count == 1 ? "knots" : k ? "v_knots" : "u_knots";
  return !is_finite(of->points) ? "points" : !are_positive(of->weights) ? "weights" : NULL;
}

/* The speed along a direction is at most degree * diameter * (greatest weight / least)^2 / shortest span. */
static double blur(const description *of, const shape *made) {
  double size = 0, least = INFINITY, greatest = 0, roundings = 1;
  for (size_t i = 0; i < of->points.length; i++) size = fmax(size, fabs(of->points.values[i]));
  for (size_t i = 0; i < of->weights.length; i++)
    least = fmin(least, of->weights.values[i]), greatest = fmax(greatest, of->weights.values[i]);
  const double ratio = of->weights.values ? greatest / least : 1;
  for (size_t k = 0; k < of->parameter_count; k++) {
    const direction *along = &of->directions[k];
    double shortest = along->knots.values ? INFINITY : 1;
    for (size_t i = along->degree; along->knots.values && i < along->count; i++) {
      const double span = along->knots.values[i + 1] - along->knots.values[i];
      if (span > 0) shortest = fmin(shortest, fmin(span, 1e308));
    }
    const double reach = fmax(1, fmax(fabs(made->domain[k][0]), fabs(made->domain[k][1])));
    roundings += (double)along->degree * ratio * ratio * (reach / shortest);
  }
  return size < 1e300 && isfinite(roundings) ? fmax(size, 1e-300) * roundings * 0x1p-48 : INFINITY;
}

static void store(const description *of, shape made, shape slots[SLOTS]) {
  double(*domain)[2] = made.domain;
  if (made.curve) {
    CHECK(birur_curve_dimension(made.curve) == of->dimension);
    OK(birur_curve_domain(context, made.curve, &domain[0][0], &domain[0][1]));
  } else {
    OK(birur_surface_domain(context, made.surface, &domain[0][0], &domain[0][1], &domain[1][0], &domain[1][1]));
  }
  for (size_t k = 0; k < of->parameter_count; k++) {
    const direction *along = &of->directions[k];
    const double *knots = along->knots.values;
    CHECK(domain[k][0] == (knots ? knots[along->degree] : 0) && domain[k][1] == (knots ? knots[along->count] : 1));
  }
  made.blur = blur(of, &made);
  shape *slot = &slots[byte() % SLOTS];
  for (size_t i = 0; i < SLOTS; i++)
    if (slots[i].dimension == 0) slot = &slots[i];
  forget(slot);
  *slot = made;
}

static void new_shape(size_t dimension, size_t parameter_count) {
  description of = {.dimension = dimension, .parameter_count = parameter_count, .directions[1].count = 1};
  const direction *u = &of.directions[0], *v = &of.directions[1];
  for (size_t k = 0; k < parameter_count; k++) of.directions[k] = draw_sizes();
  const char *invalid = invalid_size(&of);
  const bool is_drawn = !invalid && u->count * v->count <= MOST_DRAWN;
  of.scale = any_scale();
  of.points = draw(is_drawn ? u->count * v->count * dimension : 0, coordinate, of.scale);
  if (is_drawn) {
    spoil(of.points);
    if (byte() % 3 == 2) of.weights = draw(u->count * v->count, weight, any_scale());
    spoil(of.weights);
    for (size_t k = 0; k < parameter_count; k++) draw_knots(&of.directions[k]);
    invalid = invalid_array(&of);
  }

  shape made = {.dimension = dimension, .parameter_count = parameter_count, .scale = of.scale};
  const double *points = of.points.values, *weights = of.weights.values;
  const birur_status status =
      parameter_count == 1
          ? TIMED(curve_new, dimension, u->degree, u->count, points, weights, u->knots.values, &made.curve)
          : TIMED(surface_new, u->degree, v->degree, u->count, v->count, points, weights, u->knots.values,
                  v->knots.values, &made.surface);
  if (invalid) REFUSED(invalid, status);
  else if (is_drawn) OK(status);
  else FAILS(BIRUR_LIMIT_EXCEEDED, birur_limit_name(BIRUR_LIMIT_MEMORY_BYTES), status);
  CHECK(succeeded(status) == (made.curve || made.surface));
  if (status == BIRUR_OK) store(&of, made, made.curve ? curves : surfaces);
  free(of.points.values), free(of.weights.values), free(u->knots.values), free(v->knots.values);
}

void new_curve(void) { new_shape(rarely() ? small() : 3 - byte() % 3 / 2, 1); }
void new_surface(void) { new_shape(3, 2); }
