/* The connected components of a curve, and its isolated points. */
#include <birur/birur.h>
#include <stdio.h>

static birur_status describe(birur_context *context, const birur_topology *topology) {
  birur_status status = BIRUR_OK;
  printf("%zu components\n", birur_topology_component_count(topology));
  for (size_t i = 0; !status && i < birur_topology_vertex_count(topology); ++i) {
    size_t event, left, right, component;
    status = birur_topology_vertex(context, topology, i, &event, &left, &right, &component);
    if (status || left + right > 0) continue;

    birur_point *point = NULL;
    double x, y, upper;
    status = birur_topology_vertex_point(context, topology, i, &point);
    if (!status) status = birur_point_bounds(context, point, 0, &x, &upper);
    if (!status) status = birur_point_bounds(context, point, 1, &y, &upper);
    if (!status) printf("component %zu is the point (%.3f, %.3f)\n", component, x, y);
    birur_point_free(point);
  }
  return status;
}

int main(void) {
  birur_context *context = birur_context_new();
  birur_poly *curve = NULL;
  birur_topology *topology = NULL;

  birur_status status = birur_poly_parse(context, "(y-1)^2 = (x^2-2)^2*(x-1)", "x,y", &curve);
  const birur_poly *curves[] = {curve};
  if (!status) status = birur_topology_new(context, curves, 1, &topology);
  if (!status) status = describe(context, topology);
  if (status) fprintf(stderr, "%s\n", birur_context_error(context));

  birur_topology_free(topology);
  birur_poly_free(curve);
  birur_context_free(context);
  return status != BIRUR_OK;
}
