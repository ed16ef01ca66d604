/* Queries on curves and surfaces, with checks that hold at any scale. */
#include "calls.h"
#include "shapes.h"

/* A query with the shapes of its operands. A line and a point have none. */
typedef struct {
  birur_query query;
  const shape *first, *second;
} question;

static bool is_closest(const question *asked) { return asked->query.kind >= BIRUR_QUERY_CURVE_CLOSEST; }
static double rounding(double parameter) { return 0x1p-49 * fmax(1, fabs(parameter)); }
static double distance(const double a[3], const double b[3]) {
  return hypot(hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
}

static double any_parameter(const double domain[2]) {
  const double share = byte() % 9 / 8.0;
  return fmin(domain[1], fmax(domain[0], (1 - share) * domain[0] + share * domain[1]));
}

static bool any_position(const shape *on, double position[3]) {
  return evaluate(on, (const double[]){any_parameter(on->domain[0]), any_parameter(on->domain[1])}, position);
}

static void draw_vector(double vector[3], double scale) {
  for (size_t k = 0; k < 3; k++) vector[k] = byte() < 240 ? scale * real() : any_real();
}

static question any_question(void) {
  question asked = {.query.kind = (birur_query_kind)(byte() % 6)};
  birur_query *query = &asked.query;
  switch (query->kind) {
  case BIRUR_QUERY_CURVE_CURVE: asked.first = any_curve(), asked.second = any_curve(); break;
  case BIRUR_QUERY_CURVE_SELF: asked.first = asked.second = any_curve(); break;
  case BIRUR_QUERY_CURVE_SURFACE: asked.first = any_curve(), asked.second = any_surface(); break;
  case BIRUR_QUERY_LINE_SURFACE: asked.second = any_surface(); break;
  case BIRUR_QUERY_CURVE_CLOSEST: asked.first = any_curve(); break;
  default: asked.first = any_surface();
  }
  const shape *last = asked.second ? asked.second : asked.first;
  query->curve = asked.first ? asked.first->curve : NULL;
  query->second_curve = query->kind == BIRUR_QUERY_CURVE_CURVE ? last->curve : NULL;
  query->surface = last->surface;
  if (!asked.first) draw_vector(query->direction, 1);
  if (!asked.first || !asked.second) {
    if (!last->dimension || byte() % 4 < 3 || !any_position(last, query->point)) draw_vector(query->point, last->scale);
    if (last->dimension == 2) query->point[2] = 0;
  }
  if (asked.second && query->kind != BIRUR_QUERY_CURVE_SELF) {
    static const double tolerances[] = {0, 0, 0, 0, 1e-3, 1e-7, 0.25, 1e-15};
    query->tolerance = byte() < 232 ? last->scale * ONE_OF(tolerances) : any_real();
  }
  return asked;
}

/* Whether birur.h leaves no ground to refuse it. A line's parameter may also leave the doubles. */
static bool is_valid(const question *asked) {
  const birur_query *query = &asked->query;
  if (!asked->first || !asked->first->dimension) return false;
  if (asked->second) return asked->first->dimension == asked->second->dimension && query->tolerance >= 0 &&
                            isfinite(query->tolerance);
  return isfinite(query->point[0]) && isfinite(query->point[1]) && isfinite(query->point[2]);
}

static birur_status call_for(const birur_query *q, birur_hits **hits) {
  switch (q->kind) {
  case BIRUR_QUERY_CURVE_CURVE: return TIMED(curve_intersect_curve, q->curve, q->second_curve, q->tolerance, hits);
  case BIRUR_QUERY_CURVE_SELF: return TIMED(curve_intersect_self, q->curve, hits);
  case BIRUR_QUERY_CURVE_SURFACE: return TIMED(curve_intersect_surface, q->curve, q->surface, q->tolerance, hits);
  case BIRUR_QUERY_LINE_SURFACE:
    return TIMED(line_intersect_surface, q->point, q->direction, q->surface, q->tolerance, hits);
  case BIRUR_QUERY_CURVE_CLOSEST: return TIMED(curve_closest, q->curve, q->point, hits);
  default: return TIMED(surface_closest, q->surface, q->point, hits);
  }
}

static const birur_hits *answer(const question *asked) {
  birur_hits *hits;
  const birur_status status = call_for(&asked->query, &hits);
  const bool success = is_valid(asked) ? granted(__FILE__, __LINE__, "a valid query", status) : succeeded(status);
  CHECK(success == (hits != NULL) && (!success || !asked->first || is_valid(asked)));
  return success ? keep_hits(hits) : NULL;
}

static void check_in_domain(const shape *of, const double *parameters) {
  for (size_t k = 0; of && k < of->parameter_count; k++)
    CHECK(of->domain[k][0] <= parameters[k] && parameters[k] <= of->domain[k][1]);
}

/* The operands are as close at a hit as its kind says. Comparisons are written to pass where doubles overflow. */
static void check_position(const question *asked, const birur_hits *hits, size_t index, const double *parameters) {
  double position[3] = {0}, other[3], gap;
  if (!MUST(hits_position, hits, index, position) || !MUST(hits_distance, hits, index, &gap)) return;
  CHECK(gap >= 0);
  double blur = 0;
  if (asked->first) {
    blur = asked->first->blur;
    if (evaluate(asked->first, parameters, other)) CHECK(!(distance(position, other) > blur));
  } else {
    for (size_t k = 0; k < 3; k++)
      blur += rounding(parameters[0]) * fabs(asked->query.direction[k]) + 0x1p-49 * fabs(asked->query.point[k]);
  }
  if (asked->second) {
    if (!evaluate(asked->second, parameters + 1, other)) return;
    const double most = 2 * asked->query.tolerance * (1 + 0x1p-48) + blur + asked->second->blur;
    CHECK(!(distance(position, other) > most) && !(gap > most));
  } else if (any_position(asked->first, other) && gap < 1e300) {
    blur += 0x1p-48 * gap;
    CHECK(!(fabs(distance(position, asked->query.point) - gap) > blur));
    CHECK(!(gap > distance(other, asked->query.point) + 2 * blur));
  }
}

static void check_hit(const question *asked, const birur_hits *hits, size_t index) {
  double parameters[3], start, end, nearest;
  const birur_hit_kind kind = VALUE(birur_hit_kind, birur_hits_kind, hits, index);
  CHECK((kind == BIRUR_HIT_CLOSEST) == is_closest(asked) && (kind == BIRUR_HIT_NEAR) == (asked->query.tolerance > 0));
  CHECK(strcmp(birur_hit_kind_name(kind), "unknown") != 0);
  OK(birur_hits_parameters(context, hits, index, parameters));
  OK(birur_hits_range(context, hits, index, &start, &end));
  CHECK(start - rounding(start) <= parameters[0] && parameters[0] <= end + rounding(end));
  check_in_domain(asked->first, parameters);
  check_in_domain(asked->second, parameters + 1);
  check_position(asked, hits, index, parameters);

  int direction;
  if (TRY(hits_overlap, hits, index, &start, &end, &direction))
    CHECK(kind == BIRUR_HIT_OVERLAP && start <= end && abs(direction) <= 1);
  if (byte() % 4 < 3) return;
  birur_point *point;
  const birur_status status = TIMED(hits_point, hits, index, &point);
  if (kind == BIRUR_HIT_CROSSING) CHECK(status != BIRUR_INVALID_ARGUMENT);
  for (size_t k = 0; k < birur_point_dimension(point); k++)
    if (MUST(point_to_double, point, k, &nearest)) CHECK(fabs(nearest - parameters[k]) <= rounding(nearest));
  store_point(succeeded(status), point);
}

/* Every exact hit lies in one range of any tolerance. */
static void check_against_exact(question asked, const birur_hits *near) {
  asked.query.tolerance = 0;
  const birur_hits *exact = answer(&asked);
  for (size_t i = 0; i < birur_hits_len(exact) && i < MOST; i++) {
    double start, end, from, to;
    bool is_held = false;
    OK(birur_hits_range(context, exact, i, &start, &end));
    for (size_t k = 0; k < birur_hits_len(near); k++) {
      OK(birur_hits_range(context, near, k, &from, &to));
      is_held |= from <= start + rounding(start) && end - rounding(end) <= to;
    }
    CHECK(is_held);
  }
}

static void check_against_swapped(question asked, const birur_hits *hits) {
  asked.query.curve = asked.second->curve, asked.query.second_curve = asked.first->curve;
  const birur_hits *swapped = answer(&asked);
  if (swapped) CHECK(birur_hits_len(swapped) == birur_hits_len(hits));
}

static void ask(question asked) {
  const birur_hits *hits = answer(&asked);
  if (!hits) return;
  const size_t length = birur_hits_len(hits);
  CHECK(birur_hits_dimension(hits) == (asked.second ? asked.second : asked.first)->dimension);
  CHECK(birur_hits_parameter_count(hits) ==
        (asked.second ? 1 + asked.second->parameter_count : asked.first->parameter_count));
  CHECK(length > 0 || !is_closest(&asked));
  CHECK(!TRY(hits_kind, hits, length, &(birur_hit_kind){0}));
  for (size_t i = 0; i < length && i < MOST; i++) check_hit(&asked, hits, i);
  if (asked.query.tolerance > 0) check_against_exact(asked, hits);
  else if (asked.query.kind == BIRUR_QUERY_CURVE_CURVE) check_against_swapped(asked, hits);
}

static void batch_agrees(size_t length) {
  question asked[MOST];
  birur_query queries[MOST] = {0};
  for (size_t i = 0; i < length; i++) asked[i] = any_question(), queries[i] = asked[i].query;
  const birur_hits_batch *batch = TRIED(hits_batch, query_batch, queries, length);
  CHECK(!TRIED(hits, hits_batch_get, batch, length));
  if (batch) CHECK(birur_hits_batch_len(batch) == length);
  for (size_t i = 0; batch && i < length; i++) {
    const birur_hits *hits = TRIED(hits, hits_batch_get, batch, i), *alone = answer(&asked[i]);
    if (hits && alone) CHECK(birur_hits_len(hits) == birur_hits_len(alone));
  }
}

static void evaluates_only_in_its_domain(const shape *of, double u, double v) {
  double position[3] = {0};
  const bool is_inside = of->dimension && of->domain[0][0] <= u && u <= of->domain[0][1] &&
                         (of->curve || (of->domain[1][0] <= v && v <= of->domain[1][1]));
  if (!is_inside) {
    REFUSED("`", of->curve ? TIMED(curve_evaluate, of->curve, u, position)
                           : TIMED(surface_evaluate, of->surface, u, v, position));
  } else if (evaluate(of, (const double[]){u, v}, position)) {
    CHECK(isfinite(position[0]) && isfinite(position[1]) && isfinite(position[2]));
  }
}

void geometry_call(void) {
  switch (byte() % 12) {
  case 0:
  case 1: new_curve(); break;
  case 2: new_surface(); break;
  case 3: evaluates_only_in_its_domain(byte() % 2 ? any_curve() : any_surface(), any_real(), real()); break;
  case 4: batch_agrees(count()); break;
  default: ask(any_question());
  }
}
