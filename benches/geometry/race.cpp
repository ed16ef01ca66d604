// Times birur and Open CASCADE on the same generated queries, each on one thread, and then birur on ever more spans.
// Every round makes new operands, untimed, so that nothing is carried from one round to the next.

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <Geom2dAPI_InterCurveCurve.hxx>
#include <GeomAPI_IntCS.hxx>
#include <GeomAPI_ProjectPointOnCurve.hxx>
#include <GeomAPI_ProjectPointOnSurf.hxx>
#include <Geom_Line.hxx>
#include <IntTools_Context.hxx>
#include <IntTools_EdgeEdge.hxx>
#include <IntTools_EdgeFace.hxx>
#include <chrono>
#include <cstdio>
#include <ctime>
#include <functional>

#include "shapes.hpp"

constexpr int queries = 41, rounds = 5;
constexpr double tolerance = 1e-6;

/// Makes the operands, and returns the call, which returns the number of hits.
using Call = std::function<std::size_t()>;
using Setup = std::function<Call()>;

struct Entry {
  Setup ours, theirs;
};

static double wall_time() {
  return std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

/// Coarser, but other programs do not disturb it over a long call.
static double processor_time() { return 1e6 * double(std::clock()) / CLOCKS_PER_SEC; }

static double microseconds(const Setup &setup, std::size_t &hits, double (*now)() = wall_time) {
  double least = HUGE_VAL;
  for (int round = 0; round < rounds; round++) {
    const Call call = setup();
    const double start = now();
    hits = call();
    least = std::min(least, now() - start);
  }
  return least;
}

template <class Tool>
static std::size_t common_parts(Tool &tool, double within) {
  // Each shape brings a tolerance of its own.
  tool.SetFuzzyValue(std::max(0.0, within - 2 * Precision::Confusion()));
  tool.Perform();
  return tool.CommonParts().Size();
}

static Entry in_plane(const Shape &a, const Shape &b) {
  return {[=] { return [x = plane_curve(a), y = plane_curve(b)] { return intersect(x, y).size(); }; },
          [=] {
            return [x = peer::plane_curve(a), y = peer::plane_curve(b)] {
              return Geom2dAPI_InterCurveCurve(x, y).NbPoints();
            };
          }};
}

static Entry with_itself(const Shape &a) {
  return {[=] { return [x = plane_curve(a)] { return intersect_self(x).size(); }; },
          [=] { return [x = peer::plane_curve(a)] { return Geom2dAPI_InterCurveCurve(x).NbPoints(); }; }};
}

static Entry edges(const Shape &a, const Shape &b) {
  return {[=] { return [x = space_curve(a), y = space_curve(b)] { return intersect(x, y, tolerance).size(); }; },
          [=] {
            const TopoDS_Edge x = BRepBuilderAPI_MakeEdge(peer::space_curve(a));
            const TopoDS_Edge y = BRepBuilderAPI_MakeEdge(peer::space_curve(b));
            return [=] {
              IntTools_EdgeEdge tool(x, y);
              return common_parts(tool, tolerance);
            };
          }};
}

static Entry through(const Shape &a, const Shape &b) {
  return {[=] { return [x = space_curve(a), y = surface(b)] { return intersect(x, y).size(); }; },
          [=] { return [x = peer::space_curve(a), y = peer::surface(b)] { return GeomAPI_IntCS(x, y).NbPoints(); }; }};
}

static Entry ray(const Shape &b, geometry::Line line) {
  return {[=] { return [line, y = surface(b)] { return intersect(line, y).size(); }; },
          [=] {
            const Handle(Geom_Line) x = new Geom_Line(peer::point(line.origin), peer::point(line.direction).XYZ());
            return [x, y = peer::surface(b)] { return GeomAPI_IntCS(x, y).NbPoints(); };
          }};
}

static Entry edge_on_face(const Shape &b) {
  const Shape a = parallel(b, 0.7 + noise() / 5);
  return {[=] { return [x = space_curve(a), y = surface(b)] { return intersect(x, y, tolerance).size(); }; },
          [=] {
            const TopoDS_Edge x = BRepBuilderAPI_MakeEdge(peer::space_curve(a));
            const TopoDS_Face y = BRepBuilderAPI_MakeFace(peer::surface(b), Precision::Confusion());
            return [=] {
              IntTools_EdgeFace tool;
              tool.SetEdge(x), tool.SetFace(y), tool.SetContext(new IntTools_Context);
              tool.SetRange(a.u.knots.front(), a.u.knots.back());
              return common_parts(tool, tolerance);
            };
          }};
}

// Open CASCADE's projectors look only for perpendicular feet, so they do less than birur here.
static Entry onto_curve(const Shape &a, geometry::Vector point) {
  return {[=] { return [point, x = space_curve(a)] { return closest(x, point).size(); }; },
          [=] {
            return [point, x = peer::space_curve(a)] {
              return GeomAPI_ProjectPointOnCurve(peer::point(point), x).NbPoints() > 0;
            };
          }};
}

static Entry onto_surface(const Shape &a, geometry::Vector point) {
  return {[=] { return [point, x = surface(a)] { return closest(x, point).size(); }; },
          [=] {
            return [point, x = peer::surface(a)] {
              return GeomAPI_ProjectPointOnSurf(peer::point(point), x).NbPoints() > 0;
            };
          }};
}

static geometry::Vector around(double x, double y, double z) { return {x + noise(), y + noise(), z + noise()}; }

static void race(const char *name, const std::function<Entry()> &make) {
  std::vector<double> ours, theirs;
  std::size_t hits = 0, our_hits = 0, their_hits = 0;
  for (int i = 0; i < queries; i++) {
    const Entry entry = make();
    ours.push_back(microseconds(entry.ours, hits)), our_hits += hits;
    theirs.push_back(microseconds(entry.theirs, hits)), their_hits += hits;
  }
  std::sort(ours.begin(), ours.end()), std::sort(theirs.begin(), theirs.end());
  std::printf("| %s | %.1f | %.0f | %zu | %.1f | %.0f | %zu | %.1f |\n", name, theirs[queries / 2], theirs.back(),
              their_hits, ours[queries / 2], ours.back(), our_hits, theirs[queries / 2] / ours[queries / 2]);
  std::fflush(stdout);
}

static void growth(const char *name, const std::function<Entry(std::size_t)> &make) {
  std::printf("| %s |", name);
  for (const std::size_t spans : {10, 100, 1000}) {
    std::size_t hits = 0;
    const double time = microseconds(make(spans).ours, hits, processor_time);
    std::printf(" %.0f (%zu) |", time, hits);
  }
  std::puts("");
}

int main() {
  std::puts("| Query | Open CASCADE | slowest | hits | birur | slowest | hits | Ratio |");
  std::puts("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
  race("two plane cubics", [] { return in_plane(wave(1, 1), wave(1, 1)); });
  race("two plane curves of 10 spans", [] { return in_plane(wave(10, 1), wave(10, 1)); });
  race("a curve of 12 spans with itself", [] { return with_itself(tangle(12)); });
  race("a line and 9 bicubic patches", [] { return ray(terrain(3, 3), {around(2.5, 0, 0), around(0, 0, 2)}); });
  race("a line and a ring", [] { return ray(ring(), {around(0, 3, 0.5), around(0, 0, 0)}); });
  race("a curve and 9 bicubic patches", [] { return through(wave(3, 1, 1), terrain(3, 3)); });
  race("closest on a curve of 10 spans", [] { return onto_curve(wave(10, 1, 1), around(6, 0, 0)); });
  race("closest on 9 bicubic patches", [] { return onto_surface(terrain(3, 3), around(2.5, 0, 1)); });
  race("closest on a ring", [] { return onto_surface(ring(), around(0, 3, 1)); });
  race("two edges, within 1e-6", [] { return edges(wave(3, 1), shifted(wave(3, 1), {0, 0, tolerance / 2})); });
  race("an edge on a ring, within 1e-6", [] { return edge_on_face(ring()); });
  race("an edge on 9 bicubic patches, within 1e-6", [] { return edge_on_face(terrain(3, 3)); });

  std::puts("\n| Spans of each operand | 10 | 100 | 1000 |\n| --- | ---: | ---: | ---: |");
  growth("two curves side by side", [](std::size_t n) { return in_plane(wave(n, 1), wave(n, 1)); });
  growth("two curves that cross once", [](std::size_t n) {
    Shape upright = wave(n, 0.3);
    for (geometry::Vector &point : upright.points) point = {point.y + n / 2.0, point.x - n / 2.0, 0};
    return in_plane(wave(n, 0.3), upright);
  });
  growth("a curve along a strip", [](std::size_t n) { return through(wave(n, 0.3, 1), terrain(n, 1)); });
  growth("an edge on a strip, within 1e-6", [](std::size_t n) { return edge_on_face(terrain(n, 1)); });
  growth("closest on a strip", [](std::size_t n) { return onto_surface(terrain(n, 1), around(n / 2.0, 0, 1)); });
}
