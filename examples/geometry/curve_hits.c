/* Intersects an arch with a segment that misses it by a hair, exactly and within a tolerance, and projects a point. */
#include <birur/birur.h>

#include <stdio.h>
#include <stdlib.h>

static birur_context *context;

static void must(birur_status status) {
  if (status == BIRUR_OK) return;
  fprintf(stderr, "%s\n", birur_context_error(context));
  exit(EXIT_FAILURE);
}

static void report(const char *title, birur_hits *hits) {
  printf("%s: %zu hits\n", title, birur_hits_len(hits));
  for (size_t i = 0; i < birur_hits_len(hits); i++) {
    birur_hit_kind kind;
    double at[3], distance;
    must(birur_hits_kind(context, hits, i, &kind));
    must(birur_hits_parameters(context, hits, i, at));
    must(birur_hits_distance(context, hits, i, &distance));
    printf("  %s: t = %.3g, at distance %.1g\n", birur_hit_kind_name(kind), at[0], distance);
  }
  birur_hits_free(hits);
}

int main(void) {
  const double arch_points[] = {0, 0, 1, 2, 2, 0}, lid_points[] = {0, 1 + 1e-9, 2, 1 + 1e-9}, above[] = {1, 2};
  birur_curve *arch, *lid;
  birur_hits *hits;
  context = birur_context_new();
  must(birur_curve_new(context, 2, 2, 3, arch_points, NULL, NULL, &arch));
  must(birur_curve_new(context, 2, 1, 2, lid_points, NULL, NULL, &lid));

  must(birur_curve_intersect_curve(context, arch, lid, 0, &hits));
  report("exactly", hits);
  must(birur_curve_intersect_curve(context, arch, lid, 1e-7, &hits));
  report("within 1e-7", hits);
  must(birur_curve_closest(context, arch, above, &hits));
  report("from (1, 2)", hits);

  birur_curve_free(arch);
  birur_curve_free(lid);
  birur_context_free(context);
  return 0;
}
