/* Curves and surfaces through the C interface: each call, its refusals, and hits that outlive their operands. */
#include "support.h"

static birur_curve *bezier(size_t dimension, size_t degree, const double *points) {
  return VALUE(birur_curve *, birur_curve_new, dimension, degree, degree + 1, points, NULL, NULL);
}

static birur_hit_kind kind(const birur_hits *hits, size_t index) {
  return VALUE(birur_hit_kind, birur_hits_kind, hits, index);
}

static void in_the_plane(void) {
  birur_curve *arch = bezier(2, 2, (const double[]){0, 0, 1, 2, 2, 0});
  birur_curve *half = bezier(2, 2, (const double[]){1, 1, 0.5, 1, 0, 0});
  birur_curve *lid = bezier(2, 1, (const double[]){0, 0.5, 2, 0.5});
  birur_hits *shared = VALUE(birur_hits *, birur_curve_intersect_curve, arch, half, 0);
  birur_hits *crossed = VALUE(birur_hits *, birur_curve_intersect_curve, arch, lid, 0);
  birur_hits *own = VALUE(birur_hits *, birur_curve_intersect_self, arch);
  double start, end, at[3] = {7, 7, 7};
  OK(birur_curve_evaluate(context, arch, 0.25, at));
  CHECK(at[0] == 0.5 && at[1] == 0.75 && at[2] == 7 && birur_curve_dimension(arch) == 2);
  birur_curve_free(arch), birur_curve_free(half), birur_curve_free(lid);

  int direction;
  CHECK(birur_hits_len(shared) == 1 && birur_hits_len(crossed) == 2 && birur_hits_len(own) == 0);
  SAME_TEXT(birur_hit_kind_name(kind(shared, 0)), "overlap");
  OK(birur_hits_range(context, shared, 0, &start, &end));
  CHECK(start == 0 && end == 0.5);
  OK(birur_hits_overlap(context, shared, 0, &start, &end, &direction));
  CHECK(start == 0 && end == 1 && direction == -1);
  REFUSED("not an overlap", birur_hits_overlap(context, crossed, 0, &start, &end, &direction));

  birur_point *point;
  REFUSED("no exact point", birur_hits_point(context, shared, 0, &point));
  point = MAKE(point, birur_hits_point, crossed, 1);
  CHECK(kind(crossed, 1) == BIRUR_HIT_CROSSING && SIGN(birur_sign_at, poly_in("s,t", "8*s^2 - 8*t + 1"), point) == 0);
  OK(birur_hits_position(context, crossed, 1, at));
  CHECK(fabs(at[0] - 1 - sqrt(0.5)) < 1e-15 && at[2] == 7);
  REFUSED("out of range", birur_hits_parameters(context, crossed, 2, at));
  REFUSED("NULL", birur_hits_parameters(context, crossed, 0, NULL));
  REFUSED("`hits` is NULL", birur_hits_position(context, NULL, 0, at));
  birur_hits_free(shared), birur_hits_free(crossed), birur_hits_free(own);
}

static void in_space(void) {
  const double corners[] = {0, 0, 1, 0, 4, 1, 4, 0, 1, 4, 4, 1}, knots[] = {-2, -2, 2, 2};
  birur_surface *lid = VALUE(birur_surface *, birur_surface_new, 1, 1, 2, 2, corners, NULL, knots, NULL);
  birur_curve *post = bezier(3, 1, (const double[]){1, 1, 0, 1, 1, 1 - 1e-9});
  double at[3], bounds[4];
  OK(birur_surface_domain(context, lid, &bounds[0], &bounds[1], &bounds[2], &bounds[3]));
  OK(birur_surface_evaluate(context, lid, 1, 0.5, at));
  CHECK(bounds[0] == -2 && bounds[3] == 1 && at[0] == 3 && at[1] == 2 && at[2] == 1);

  birur_query queries[] = {
      {.kind = BIRUR_QUERY_CURVE_SURFACE, .curve = post, .surface = lid},
      {.kind = BIRUR_QUERY_CURVE_SURFACE, .curve = post, .surface = lid, .tolerance = 1e-7},
      {.kind = BIRUR_QUERY_LINE_SURFACE, .surface = lid, .point = {1, 1, 0}, .direction = {0, 0, 2}},
      {.kind = BIRUR_QUERY_SURFACE_CLOSEST, .surface = lid, .point = {1, 1, 4}},
      {.kind = BIRUR_QUERY_LINE_SURFACE, .surface = lid},
  };
  birur_hits_batch *batch = VALUE(birur_hits_batch *, birur_query_batch, queries, LENGTH(queries));
  birur_hits *hits[5];
  for (size_t i = 0; i < 4; i++) OK(birur_hits_batch_get(context, batch, i, &hits[i]));
  REFUSED("`direction` is zero", birur_hits_batch_get(context, batch, 4, &hits[4]));
  CHECK(birur_hits_batch_len(batch) == 5 && birur_hits_len(hits[0]) == 0 && kind(hits[1], 0) == BIRUR_HIT_NEAR);
  OK(birur_hits_parameters(context, hits[2], 0, at));
  CHECK(birur_hits_parameter_count(hits[2]) == 3 && at[0] == 0.5 && at[1] == -1 && at[2] == 0.25);
  CHECK(kind(hits[3], 0) == BIRUR_HIT_CLOSEST && VALUE(double, birur_hits_distance, hits[3], 0) == 3);
  for (size_t i = 0; i < 5; i++) birur_hits_free(hits[i]);
  birur_hits_batch_free(batch);

  queries[3].surface = NULL;
  REFUSED("`queries[3]`", birur_query_batch(context, queries, LENGTH(queries), &batch));
  queries[0].kind = (birur_query_kind)99;
  REFUSED("99 is not", birur_query_batch(context, queries, 1, &batch));
  REFUSED("`point` is NULL", birur_curve_closest(context, post, NULL, &hits[0]));
  REFUSED("`origin` is NULL", birur_line_intersect_surface(context, NULL, at, lid, 0, &hits[0]));
  birur_curve_free(post), birur_surface_free(lid);
}

static void with_bad_sizes(void) {
  const double points[] = {0, 0, 1, NAN};
  birur_curve *curve;
  birur_surface *surface;
  REFUSED("`points[3]` is NaN", birur_curve_new(context, 2, 1, 2, points, NULL, NULL, &curve));
  REFUSED("`points` is NULL", birur_curve_new(context, 2, 1, 2, NULL, NULL, NULL, &curve));
  REFUSED("more than", birur_curve_new(context, 2, 1, SIZE_MAX, points, NULL, NULL, &curve));
  REFUSED("`v_degree`", birur_surface_new(context, 1, SIZE_MAX, 2, 2, points, NULL, NULL, NULL, &surface));
  CHECK(curve == NULL && surface == NULL && birur_hits_len(NULL) == 0);
}

int main(void) {
  begin();
  in_the_plane();
  in_space();
  with_bad_sizes();
  return end();
}
