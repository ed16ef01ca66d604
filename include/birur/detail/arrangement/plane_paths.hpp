// Cutting a curve up, following it, and intersecting its segments.

#ifndef BIRUR_DETAIL_ARRANGEMENT_PLANE_PATHS_HPP
#define BIRUR_DETAIL_ARRANGEMENT_PLANE_PATHS_HPP

#include <birur/detail/arrangement/plane_segment.hpp>

#include <optional>
#include <vector>

namespace birur {

/// Either a point or a segment. `transversal` is true only where two segments are proven to cross with distinct
/// tangents.
struct Piece {
  std::optional<PlanePoint> point;
  std::optional<PlaneSegment> segment;
  bool transversal = false;
};

namespace detail {

template <class Function, class... Arguments>
std::vector<Piece> make_pieces(Function function, Arguments... arguments) {
  const std::unique_ptr<birur_plane_pieces, void (*)(birur_plane_pieces *)> list(
      ask<birur_plane_pieces *>(function, arguments...), birur_plane_pieces_free);
  return collect(birur_plane_pieces_len(list.get()), [&](std::size_t index) {
    Piece piece;
    birur_plane_point *point = nullptr;
    birur_plane_segment *segment = nullptr;
    Context::call(birur_plane_pieces_get, list.get(), index, &point, &segment, &piece.transversal);
    if (point) piece.point.emplace(adopt, point);
    if (segment) piece.segment.emplace(adopt, segment);
    return piece;
  });
}

inline std::vector<PlaneSegment> segments_of(const std::vector<Piece> &pieces) {
  return collect(pieces.size(), [&](std::size_t index) { return *pieces[index].segment; });
}

}  // namespace detail

/// Segments that meet only at their ends, followed by the isolated points.
inline std::vector<Piece> pieces(const PlaneCurve &curve) {
  return detail::make_pieces(birur_plane_curve_pieces, curve.get());
}

/// The common points in lexicographic order, or the one common segment.
inline std::vector<Piece> intersect(const PlaneSegment &one, const PlaneSegment &other) {
  return detail::make_pieces(birur_plane_segment_intersect, one.get(), other.get());
}

/// The path from a point of a curve towards one end, or else both, for as long as it passes only points with one branch
/// on each side. Exactly one branch must leave the point each way that is asked for.
inline std::vector<PlaneSegment> path_from(const PlaneCurve &curve, const PlanePoint &point,
                                           std::optional<End> towards = std::nullopt) {
  const int direction = !towards ? 0 : *towards == End::first ? -1 : 1;
  return detail::segments_of(detail::make_pieces(birur_plane_curve_path_from, curve.get(), point.get(), direction));
}

/// The path along a curve between two points. From one of them there must be only one way on at every step.
inline std::vector<PlaneSegment> path_between(const PlaneCurve &curve, const PlanePoint &one, const PlanePoint &other) {
  return detail::segments_of(detail::make_pieces(birur_plane_curve_path_between, curve.get(), one.get(), other.get()));
}

}  // namespace birur

#endif  // BIRUR_DETAIL_ARRANGEMENT_PLANE_PATHS_HPP
