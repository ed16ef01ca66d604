// Pieces of curves that are graphs of functions of x, or vertical.

#ifndef BIRUR_DETAIL_ARRANGEMENT_PLANE_SEGMENT_HPP
#define BIRUR_DETAIL_ARRANGEMENT_PLANE_SEGMENT_HPP

#include <birur/detail/arrangement/plane_point.hpp>

#include <memory>
#include <optional>
#include <utility>

namespace birur {

/// The left end and the right one, or the lower and the upper one of what is vertical.
enum class End { first = BIRUR_END_MIN, last = BIRUR_END_MAX };

/// An end is a point, or x or y goes to infinity.
enum class EndKind {
  point = BIRUR_END_KIND_POINT,
  left = BIRUR_END_KIND_LEFT,
  right = BIRUR_END_KIND_RIGHT,
  down = BIRUR_END_KIND_DOWN,
  up = BIRUR_END_KIND_UP
};

/// A closed, connected piece of a curve that is vertical, or the graph of a function. It may be unbounded.
class PlaneSegment {
 public:
  using Raw = birur_plane_segment;
  using Deleter = detail::SharedHandle<Raw, birur_plane_segment_free>::Deleter;

  PlaneSegment(Adopt, Raw *owned) : PlaneSegment(Owned(owned), nullptr, nullptr) {}

  /// The straight segment between two different points that have the same x, or rational coordinates.
  PlaneSegment(const PlanePoint &one, const PlanePoint &other)
      : PlaneSegment(detail::make<PlaneSegment>(birur_plane_segment_straight, one.get(), other.get())) {}

  /// The C handle, which lasts as long as this value or a copy of it.
  const Raw *get() const noexcept { return shared_ ? shared_->raw.get() : nullptr; }

  PlaneCurve curve() const { return detail::make<PlaneCurve>(birur_plane_segment_curve, get()); }
  bool is_vertical() const { return shared().vertical; }

  /// How many points of the curve lie below each inner point.
  std::size_t arc_number() const {
    detail::require_that(!is_vertical(), "a vertical segment has no arc number");
    return shared().arc;
  }

  EndKind end_kind(End end) const { return shared().tips[int(end)].kind; }

  /// For an end that goes up or down, this is where the vertical line or asymptote crosses the x axis.
  const PlanePoint &end_point(End end) const {
    const std::optional<PlanePoint> &point = shared().tips[int(end)].point;
    detail::require_that(point.has_value(), "at this end of the segment, x goes to infinity");
    return *point;
  }

  PlanePoint point_at(const Algebraic &x) const {
    return detail::make<PlanePoint>(birur_plane_segment_point_at, get(), x.get());
  }

  /// Some point strictly between the ends of a segment that is not vertical.
  PlanePoint inner_point() const { return detail::make<PlanePoint>(birur_plane_segment_inner_point, get()); }

  bool contains(const PlanePoint &point) const {
    return detail::ask<bool>(birur_plane_segment_contains, get(), point.get());
  }

  /// Whether a point is below the segment (-1), on it (0) or above it (1). The segment must have a point with its x.
  int compare_point(const PlanePoint &point) const {
    return detail::ask<int>(birur_plane_segment_compare_point, get(), point.get());
  }

  /// The vertical order of two segments just beside a common point, from which both go on towards `end`.
  int compare_beside(const PlaneSegment &other, const PlanePoint &point, End end) const {
    return detail::ask<int>(birur_plane_segment_compare_beside, get(), other.get(), point.get(), birur_end(end));
  }

  /// The vertical order of two segments, neither vertical, close to `end`, where both have the same limit of x.
  int compare_at_end(const PlaneSegment &other, End end) const {
    return detail::ask<int>(birur_plane_segment_compare_at_end, get(), other.get(), birur_end(end));
  }

  /// Whether they are the same set of points.
  bool equals(const PlaneSegment &other) const {
    return detail::ask<bool>(birur_plane_segment_equal, get(), other.get());
  }

  /// The two parts on either side of an inner point.
  std::pair<PlaneSegment, PlaneSegment> split(const PlanePoint &point) const {
    Raw *first = nullptr, *second = nullptr;
    Context::call(birur_plane_segment_split, get(), point.get(), &first, &second);
    Owned before(first), after(second);
    const Tip cut{EndKind::point, point};
    return {PlaneSegment(std::move(before), &shared().tips[0], &cut),
            PlaneSegment(std::move(after), &cut, &shared().tips[1])};
  }

  /// The union, if one starts where the other ends and it is again a segment of either's curve.
  std::optional<PlaneSegment> merge(const PlaneSegment &other) const {
    Raw *merged = detail::ask<Raw *>(birur_plane_segment_merge, get(), other.get());
    return merged ? std::optional<PlaneSegment>(std::in_place, adopt, merged) : std::nullopt;
  }

 private:
  using Owned = std::unique_ptr<Raw, Deleter>;

  struct Tip {
    EndKind kind = EndKind::point;
    std::optional<PlanePoint> point;
  };

  /// A sweep asks for the ends all the time, so they are fetched once.
  struct Shared {
    Owned raw;
    Tip tips[2];
    bool vertical = false;
    std::size_t arc = 0;
  };

  /// A tip that the caller has at hand need not be fetched.
  PlaneSegment(Owned raw, const Tip *first, const Tip *last) {
    if (!raw) return;
    const auto made = std::make_shared<Shared>();
    made->tips[0] = first ? *first : fetch(raw.get(), BIRUR_END_MIN);
    made->tips[1] = last ? *last : fetch(raw.get(), BIRUR_END_MAX);
    Context::call(birur_plane_segment_arc, raw.get(), &made->vertical, &made->arc);
    made->raw = std::move(raw);
    shared_ = made;
  }

  static Tip fetch(const Raw *raw, birur_end end) {
    birur_end_kind kind{};
    birur_plane_point *point = detail::ask<birur_plane_point *>(birur_plane_segment_end, raw, end, &kind);
    return {EndKind(kind), point ? std::optional<PlanePoint>(std::in_place, adopt, point) : std::nullopt};
  }

  const Shared &shared() const {
    detail::require_that(shared_ != nullptr, "the segment has no value");
    return *shared_;
  }

  std::shared_ptr<const Shared> shared_;
};

}  // namespace birur

#endif  // BIRUR_DETAIL_ARRANGEMENT_PLANE_SEGMENT_HPP
