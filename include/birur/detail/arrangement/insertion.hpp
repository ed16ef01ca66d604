// Inserting a curve that overlaps an edge out to infinity, which CGAL's generic code gets wrong.
//
// Two inner steps of CGAL::insert are called unqualified. Argument-dependent lookup finds the overloads below for
// birur's traits alone, and they are more specialised than CGAL's.

#ifndef BIRUR_DETAIL_ARRANGEMENT_INSERTION_HPP
#define BIRUR_DETAIL_ARRANGEMENT_INSERTION_HPP

#include <CGAL/Arr_topology_traits/Arr_inc_insertion_zone_visitor.h>
#include <CGAL/Arrangement_2.h>

#include <algorithm>
#include <birur/detail/arrangement/plane_segment.hpp>
#include <type_traits>
#include <vector>

namespace birur::detail::arrangement {

/// A base of the traits, and so of CGAL's wrappers of them.
struct TraitsBase {};

/// CGAL's zone names no left vertex for an overlap that comes from infinity, and its visitor then splits the edge at an
/// end point that does not exist. The vertex at infinity is there, as the source of the edge.
template <class Arrangement>
struct InsertionVisitor : CGAL::Arr_inc_insertion_zone_visitor<Arrangement> {
  using Base = CGAL::Arr_inc_insertion_zone_visitor<Arrangement>;
  using Vertex = typename Arrangement::Vertex_handle;

  /// `edge` is directed from left to right.
  typename Base::Result found_overlap(const typename Arrangement::X_monotone_curve_2 &overlap,
                                      typename Arrangement::Halfedge_handle edge, Vertex left, Vertex right) {
    return Base::found_overlap(overlap, edge, overlap.is_finite(CGAL::ARR_MIN_END) ? left : edge->source(), right);
  }
};

template <class Traits, class Topology, class Inserted, class Locator, class Arrangement>
std::enable_if_t<std::is_base_of_v<TraitsBase, Traits>> insert(
    CGAL::Arrangement_on_surface_2<Traits, Topology> &arrangement, const Inserted &curve, const Locator &locator,
    CGAL::Arr_inc_insertion_zone_visitor<Arrangement> &) {
  InsertionVisitor<Arrangement> visitor;
  CGAL::insert(arrangement, curve, locator, visitor);
}

inline bool overlap_out_to_infinity(const PlaneSegment &a, const PlaneSegment &b) {
  const EndKind kind = a.end_kind(End::last);
  if (kind == EndKind::point || kind != b.end_kind(End::last) || a.is_vertical() != b.is_vertical()) return false;
  if (kind != EndKind::right && a.end_point(End::last).compare_x(b.end_point(End::last)) != 0) return false;
  return a.is_vertical() || a.compare_at_end(b, End::last) == 0;
}

/// CGAL's sweep looks for the overlapped edge around its right vertex, and at infinity finds a fictitious one. So such
/// curves are inserted one by one.
template <class Traits, class Dcel, class Curves, class Points>
std::enable_if_t<std::is_base_of_v<TraitsBase, Traits>> insert_non_empty(
    CGAL::Arrangement_on_surface_2<Traits, CGAL::Arr_unb_planar_topology_traits_2<Traits, Dcel>> &arrangement,
    Curves curve, Curves curves_end, Points points, Points points_end) {
  std::vector<PlaneSegment> unbounded;
  for (auto edge = arrangement.edges_begin(); edge != arrangement.edges_end(); ++edge) {
    if (!edge->curve().is_finite(CGAL::ARR_MAX_END)) unbounded.push_back(edge->curve().plane_segment());
  }
  std::vector<typename Traits::X_monotone_curve_2> swept, overlapping;
  for (; curve != curves_end; ++curve) {
    const PlaneSegment &added = curve->plane_segment();
    const auto overlaps = [&](const PlaneSegment &edge) { return overlap_out_to_infinity(added, edge); };
    (std::any_of(unbounded.begin(), unbounded.end(), overlaps) ? overlapping : swept).push_back(*curve);
  }
  CGAL::insert_non_empty(arrangement, swept.begin(), swept.end(), points, points_end);
  for (const auto &late : overlapping) CGAL::insert(arrangement, late);
}

}  // namespace birur::detail::arrangement

#endif  // BIRUR_DETAIL_ARRANGEMENT_INSERTION_HPP
