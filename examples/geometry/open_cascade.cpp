// Intersects Open CASCADE's B-spline curves and surfaces through birur.

#include <Convert_SphereToBSplineSurface.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <birur/birur.hpp>
#include <gp_Sphere.hxx>
#include <iostream>

namespace geometry = birur::geometry;

// Periodic shapes are unrolled first, which keeps their parameters.
static geometry::Curve to_birur(Handle(Geom_BSplineCurve) curve) {
  curve = Handle(Geom_BSplineCurve)::DownCast(curve->Copy());
  curve->SetNotPeriodic();
  std::vector<geometry::Vector> points;
  std::vector<double> weights;
  for (int i = 1; i <= curve->NbPoles(); i++) {
    points.push_back({curve->Pole(i).X(), curve->Pole(i).Y(), curve->Pole(i).Z()});
    weights.push_back(curve->Weight(i));
  }
  const auto &knots = curve->KnotSequence();
  return geometry::Curve::in_space(curve->Degree(), points, weights, {knots.begin(), knots.end()});
}

static geometry::Surface to_birur(Handle(Geom_BSplineSurface) surface) {
  surface = Handle(Geom_BSplineSurface)::DownCast(surface->Copy());
  surface->SetUNotPeriodic();
  surface->SetVNotPeriodic();
  std::vector<geometry::Vector> points;
  std::vector<double> weights;
  for (int i = 1; i <= surface->NbUPoles(); i++) {
    for (int j = 1; j <= surface->NbVPoles(); j++) {
      points.push_back({surface->Pole(i, j).X(), surface->Pole(i, j).Y(), surface->Pole(i, j).Z()});
      weights.push_back(surface->Weight(i, j));
    }
  }
  const auto basis = [](std::size_t degree, std::size_t count, const TColStd_Array1OfReal &knots) {
    return geometry::Basis{degree, count, {knots.begin(), knots.end()}};
  };
  return geometry::Surface::from_grid(basis(surface->UDegree(), surface->NbUPoles(), surface->UKnotSequence()),
                                      basis(surface->VDegree(), surface->NbVPoles(), surface->VKnotSequence()),
                                      points, weights);
}

static Handle(Geom_BSplineSurface) sphere(double radius) {
  const Convert_SphereToBSplineSurface form(gp_Sphere(gp_Ax3(), radius));
  TColgp_Array2OfPnt poles(1, form.NbUPoles(), 1, form.NbVPoles());
  TColStd_Array2OfReal weights(1, form.NbUPoles(), 1, form.NbVPoles());
  TColStd_Array1OfReal u(1, form.NbUKnots()), v(1, form.NbVKnots());
  TColStd_Array1OfInteger u_counts(1, form.NbUKnots()), v_counts(1, form.NbVKnots());
  for (int i = 1; i <= form.NbUPoles(); i++)
    for (int j = 1; j <= form.NbVPoles(); j++) poles(i, j) = form.Pole(i, j), weights(i, j) = form.Weight(i, j);
  for (int i = 1; i <= form.NbUKnots(); i++) u(i) = form.UKnot(i), u_counts(i) = form.UMultiplicity(i);
  for (int i = 1; i <= form.NbVKnots(); i++) v(i) = form.VKnot(i), v_counts(i) = form.VMultiplicity(i);
  return new Geom_BSplineSurface(poles, weights, u, v, u_counts, v_counts, form.UDegree(), form.VDegree(),
                                 form.IsUPeriodic(), form.IsVPeriodic());
}

int main() {
  const Handle(Geom_BSplineSurface) ball = sphere(5);
  const geometry::Surface surface = to_birur(ball);
  const auto edge = Handle(Geom_BSplineCurve)::DownCast(ball->VIso(0.5));
  std::cout.precision(4);

  std::cout << "A parallel, moved aside:\n";
  const auto moved = Handle(Geom_BSplineCurve)::DownCast(edge->Translated(gp_Vec(1, 2, 0)));
  for (const geometry::Hit &hit : intersect(to_birur(moved), surface)) {
    const auto [t, u, v] = hit.parameters();
    std::cout << "  " << name(hit.kind()) << " at t = " << t << ", where Open CASCADE's points "
              << (moved->Value(t).Distance(ball->Value(u, v)) < 1e-13 ? "agree\n" : "differ\n");
  }

  std::cout << "The parallel itself, which lies on the sphere only up to rounding:\n";
  for (const geometry::Hit &hit : intersect(to_birur(edge), surface, 1e-7))
    std::cout << "  " << name(hit.kind()) << " from t = " << hit.range().start << " to " << hit.range().end << '\n';
}
