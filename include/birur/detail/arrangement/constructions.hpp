// The traits' functors that make curves, points and x-monotone curves.

#ifndef BIRUR_DETAIL_ARRANGEMENT_CONSTRUCTIONS_HPP
#define BIRUR_DETAIL_ARRANGEMENT_CONSTRUCTIONS_HPP

#include <CGAL/version.h>

#include <birur/detail/arrangement/objects.hpp>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#if CGAL_VERSION_NR >= 1060000000
#include <variant>
#else
#include <boost/variant.hpp>
#endif

namespace birur::detail::arrangement {

/// What CGAL's algorithms expect from a functor with two kinds of result.
#if CGAL_VERSION_NR >= 1060000000
template <class One, class Other>
using Either = std::variant<One, Other>;
#else
template <class One, class Other>
using Either = boost::variant<One, Other>;
#endif

/// The segment, in two parts if it rises to an asymptote on its right. CGAL's sweep crashes if the curve that closes
/// the face above it is also the first piece of a new component, and another such piece was finished meanwhile.
inline std::vector<PlaneSegment> safe_parts(const PlaneSegment &segment) {
  if (segment.is_vertical() || segment.end_kind(End::last) != EndKind::up) return {segment};
  const auto parts = segment.split(segment.inner_point());
  return {parts.first, parts.second};
}

template <class Coefficient>
struct Constructions {
  using Curve_2 = Curve<Coefficient>;
  using Point_2 = CurvePoint<Coefficient>;
  using Arc_2 = MonotoneCurve<Coefficient>;
  using Real = Algebraic_real_1<Coefficient>;
  using Multiplicity = unsigned int;

  struct ConstructCurve {
    using result_type = Curve_2;
    Curve_2 operator()(const cgal::Bivariate<Coefficient> &p) const { return Curve_2(PlaneCurve(cgal::from_cgal(p))); }
    /// From text in x and y, such as "(x^2+y^2)^2-x*y".
    Curve_2 operator()(const std::string &text) const { return Curve_2(PlaneCurve(Polynomial::parse(text, "x,y"))); }
    Curve_2 operator()(const char *text) const { return (*this)(std::string(text)); }
  };

  struct ConstructPoint {
    using result_type = Point_2;
    Point_2 operator()(const Real &x, const Curve_2 &curve, int arcno) const { return Point_2(x, curve, arcno); }
    Point_2 operator()(const Real &x, const Arc_2 &arc) const {
      return Point_2(arc.plane_segment().point_at(x.algebraic()));
    }
    Point_2 operator()(const Real &x, const Real &y) const { return Point_2(PlanePoint(x.algebraic(), y.algebraic())); }
    Point_2 operator()(const Algebraic_real_2<Coefficient> &xy) const { return (*this)(xy.x(), xy.y()); }

    /// From ints, coefficients or bounds.
    template <class X, class Y,
              std::enable_if_t<cgal::is_scalar<Coefficient, X> && cgal::is_scalar<Coefficient, Y>, int> = 0>
    Point_2 operator()(const X &x, const Y &y) const {
      const Algebraic across(cgal::to_number<Coefficient>(x)), up(cgal::to_number<Coefficient>(y));
      return Point_2(PlanePoint(across, up));
    }
  };

  /// `Site` is the traits' Site_of_point.
  template <class Site>
  struct ConstructSegment {
    template <class Output>
    Output operator()(const Curve_2 &curve, const Point_2 &p, Site site, Output out) const {
      std::optional<End> towards;
      if (site != Site::POINT_IN_INTERIOR) towards = site == Site::MIN_ENDPOINT ? End::last : End::first;
      return write(path_from(curve.plane_curve(), p.plane_point(), towards), out);
    }
    template <class Output>
    Output operator()(const Curve_2 &curve, const Point_2 &p, const Point_2 &q, Output out) const {
      return write(path_between(curve.plane_curve(), p.plane_point(), q.plane_point()), out);
    }
    template <class Output>
    Output operator()(const Point_2 &p, const Point_2 &q, Output out) const {
      return write({PlaneSegment(p.plane_point(), q.plane_point())}, out);
    }

   private:
    template <class Output>
    static Output write(const std::vector<PlaneSegment> &segments, Output out) {
      for (const PlaneSegment &segment : segments) {
        for (const PlaneSegment &part : safe_parts(segment)) *out++ = Arc_2(part);
      }
      return out;
    }
  };

  template <CGAL::Arr_curve_end end>
  struct ConstructVertex {
    using result_type = Point_2;
    Point_2 operator()(const Arc_2 &arc) const { return arc.curve_end(end); }
  };

  struct ConstructOpposite {
    using result_type = Arc_2;
    Arc_2 operator()(const Arc_2 &arc) const { return arc.flip(); }
  };

  struct MakeMonotone {
    template <class Output>
    Output operator()(const Curve_2 &curve, Output out) const {
      using Found = Either<Point_2, Arc_2>;
      for (const Piece &piece : pieces(curve.plane_curve())) {
        if (piece.point) {
          *out++ = Found(Point_2(*piece.point));
        } else {
          for (const PlaneSegment &part : safe_parts(*piece.segment)) *out++ = Found(Arc_2(part));
        }
      }
      return out;
    }
    template <class Output>
    Output operator()(const Arc_2 &arc, Output out) const {
      *out++ = Either<Point_2, Arc_2>(arc);
      return out;
    }
  };

  /// A multiplicity is 1 for a proven crossing, and otherwise 0, which the concept reads as unknown.
  struct Intersect {
    template <class Output>
    Output operator()(const Arc_2 &a, const Arc_2 &b, Output out) const {
      using Crossing = std::pair<Point_2, Multiplicity>;
      using Found = Either<Crossing, Arc_2>;
      const bool left_to_right = a.is_left_to_right() || b.is_left_to_right();
      for (const Piece &piece : intersect(a.plane_segment(), b.plane_segment())) {
        *out++ = piece.point ? Found(Crossing(Point_2(*piece.point), piece.transversal))
                             : Found(Arc_2(*piece.segment, left_to_right));
      }
      return out;
    }
  };

  struct Split {
    using result_type = void;
    void operator()(const Arc_2 &arc, const Point_2 &p, Arc_2 &before, Arc_2 &after) const {
      const bool left_to_right = arc.is_left_to_right();
      auto parts = arc.plane_segment().split(p.plane_point());
      before = Arc_2(std::move(parts.first), left_to_right);
      after = Arc_2(std::move(parts.second), left_to_right);
    }
  };

  struct Merge {
    using result_type = void;
    void operator()(const Arc_2 &a, const Arc_2 &b, Arc_2 &merged) const {
      const std::optional<PlaneSegment> whole = a.plane_segment().merge(b.plane_segment());
      require_that(whole.has_value(), "the segments cannot be merged");
      merged = Arc_2(*whole, a.is_left_to_right());
    }
  };
};

}  // namespace birur::detail::arrangement

#endif  // BIRUR_DETAIL_ARRANGEMENT_CONSTRUCTIONS_HPP
