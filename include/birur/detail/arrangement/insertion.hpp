// Incremental insertion of a curve that overlaps an edge all the way from infinity.
//
// CGAL's zone tells its visitor of no left vertex for such an overlap, and the visitor then splits the edge at an end
// point that does not exist. The vertex at infinity is there, as the source of the edge, so it is passed on instead.

#ifndef BIRUR_DETAIL_ARRANGEMENT_INSERTION_HPP
#define BIRUR_DETAIL_ARRANGEMENT_INSERTION_HPP

#include <CGAL/Arr_topology_traits/Arr_inc_insertion_zone_visitor.h>
#include <CGAL/Arrangement_2.h>

#include <type_traits>

namespace birur::detail::arrangement {

/// A base of the traits, and so of CGAL's wrappers of them. It lets argument-dependent lookup find `insert` below.
struct TraitsBase {};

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

/// More specialised than the step of CGAL::insert that has these arguments.
template <class Traits, class Topology, class Inserted, class Locator, class Arrangement>
std::enable_if_t<std::is_base_of_v<TraitsBase, Traits>> insert(
    CGAL::Arrangement_on_surface_2<Traits, Topology> &arrangement, const Inserted &curve, const Locator &locator,
    CGAL::Arr_inc_insertion_zone_visitor<Arrangement> &) {
  InsertionVisitor<Arrangement> visitor;
  CGAL::insert(arrangement, curve, locator, visitor);
}

}  // namespace birur::detail::arrangement

#endif  // BIRUR_DETAIL_ARRANGEMENT_INSERTION_HPP
