// Generated geometry, as plain data and as the values of birur and of Open CASCADE.

#pragma once

#include <Geom2d_BSplineCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <algorithm>
#include <birur/birur.hpp>
#include <cmath>
#include <random>
#include <vector>

namespace geometry = birur::geometry;

/// A curve has one point in each row.
struct Shape {
  geometry::Basis u, v = {0, 1};
  std::vector<geometry::Vector> points;
  std::vector<double> weights;
};

/// From -1 to 1, and the same on every platform.
inline double noise() {
  static std::mt19937 generator(1);
  return generator() / 2147483648.0 - 1;
}

inline geometry::Basis clamped(std::size_t degree, std::size_t spans) {
  geometry::Basis basis{degree, spans + degree};
  for (std::size_t i = 0; i <= spans + 2 * degree; i++)
    basis.knots.push_back(double(std::clamp(i, degree, spans + degree) - degree));
  return basis;
}

/// A cubic that wanders along the x axis, by one unit in each span.
inline Shape wave(std::size_t spans, double height, double depth = 0) {
  Shape shape{clamped(3, spans), {0, 1}, {}, {}};
  for (std::size_t i = 0; i < shape.u.count; i++) {
    shape.points.push_back({i + noise() / 3, height * noise(), depth * noise()});
    shape.weights.push_back(1);
  }
  return shape;
}

/// A cubic that winds about the origin and crosses itself.
inline Shape tangle(std::size_t spans) {
  Shape shape = wave(spans, 0);
  for (std::size_t i = 0; i < shape.u.count; i++)
    shape.points[i] = {(3 + noise()) * std::cos(0.9 * i), (3 + noise()) * std::sin(0.9 * i), 0};
  return shape;
}

/// A bicubic terrain over the strip that a wave runs along.
inline Shape terrain(std::size_t along, std::size_t across) {
  Shape shape{clamped(3, along), clamped(3, across), {}, {}};
  for (std::size_t i = 0; i < shape.u.count; i++) {
    for (std::size_t j = 0; j < shape.v.count; j++) {
      shape.points.push_back({i + noise() / 5, j - (shape.v.count - 1) / 2.0 + noise() / 5, noise() / 2});
      shape.weights.push_back(1);
    }
  }
  return shape;
}

/// Half of a ring, in rational quadratics, whose circles are round only up to rounding.
inline Shape ring() {
  const geometry::Basis half{2, 5, {0, 0, 0, 1, 1, 2, 2, 2}};
  const double x[] = {1, 1, 0, -1, -1}, y[] = {0, 1, 1, 1, 0}, radius = 3 + noise(), turn = noise();
  Shape shape{half, half, {}, {}};
  for (int i = 0; i < 5; i++) {
    for (int j = 0; j < 5; j++) {
      const double a = (radius + x[j]) * x[i], b = (radius + x[j]) * y[i];
      shape.points.push_back({a * std::cos(turn) - b * std::sin(turn), a * std::sin(turn) + b * std::cos(turn), y[j]});
      shape.weights.push_back((i % 2 ? std::sqrt(0.5) : 1) * (j % 2 ? std::sqrt(0.5) : 1));
    }
  }
  return shape;
}

inline Shape shifted(Shape shape, geometry::Vector by) {
  for (geometry::Vector &point : shape.points) point = {point.x + by.x, point.y + by.y, point.z + by.z};
  return shape;
}

inline geometry::Curve plane_curve(const Shape &x) {
  return geometry::Curve::in_plane(x.u.degree, x.points, x.weights, x.u.knots);
}
inline geometry::Curve space_curve(const Shape &x) {
  return geometry::Curve::in_space(x.u.degree, x.points, x.weights, x.u.knots);
}
inline geometry::Surface surface(const Shape &x) { return geometry::Surface::from_grid(x.u, x.v, x.points, x.weights); }

namespace peer {

struct Knots {
  TColStd_Array1OfReal values;
  TColStd_Array1OfInteger counts;
  explicit Knots(const geometry::Basis &basis)
      : values(0, int(basis.knots.back())), counts(0, int(basis.knots.back())) {
    counts.Init(0);
    for (const double knot : basis.knots) values(int(knot)) = knot, counts(int(knot))++;
  }
};

inline gp_Pnt point(geometry::Vector x) { return {x.x, x.y, x.z}; }

inline Handle(Geom2d_BSplineCurve) plane_curve(const Shape &x) {
  TColgp_Array1OfPnt2d points(1, int(x.u.count));
  for (int i = 0; i < points.Size(); i++) points(i + 1) = {x.points[i].x, x.points[i].y};
  const Knots u(x.u);
  return new Geom2d_BSplineCurve(points, {x.weights[0], 1, points.Size()}, u.values, u.counts, int(x.u.degree));
}

inline Handle(Geom_BSplineCurve) space_curve(const Shape &x) {
  TColgp_Array1OfPnt points(1, int(x.u.count));
  for (int i = 0; i < points.Size(); i++) points(i + 1) = point(x.points[i]);
  const Knots u(x.u);
  return new Geom_BSplineCurve(points, {x.weights[0], 1, points.Size()}, u.values, u.counts, int(x.u.degree));
}

inline Handle(Geom_BSplineSurface) surface(const Shape &x) {
  const int rows = int(x.u.count), columns = int(x.v.count);
  TColgp_Array2OfPnt points(1, rows, 1, columns);
  for (int i = 0; i < rows * columns; i++) points(i / columns + 1, i % columns + 1) = point(x.points[i]);
  const Knots u(x.u), v(x.v);
  return new Geom_BSplineSurface(points, {x.weights[0], 1, rows, 1, columns}, u.values, v.values, u.counts, v.counts,
                                 int(x.u.degree), int(x.v.degree));
}

}  // namespace peer

/// The curve on a surface at one value of v, with its control points rounded to doubles.
inline Shape parallel(const Shape &x, double v) {
  const auto curve = Handle(Geom_BSplineCurve)::DownCast(peer::surface(x)->VIso(v));
  Shape shape{x.u, {0, 1}, {}, {}};
  for (int i = 1; i <= curve->NbPoles(); i++) {
    shape.points.push_back({curve->Pole(i).X(), curve->Pole(i).Y(), curve->Pole(i).Z()});
    shape.weights.push_back(curve->Weight(i));
  }
  return shape;
}
