// The answer to a query on curves and surfaces.

#ifndef BIRUR_DETAIL_GEOMETRY_HITS_HPP
#define BIRUR_DETAIL_GEOMETRY_HITS_HPP

#include <birur/detail/geometry/operands.hpp>
#include <birur/detail/point.hpp>

#include <array>
#include <cstdint>
#include <vector>

namespace birur::geometry {

/// `nearby` stands for BIRUR_HIT_NEAR, whose short name is a macro on Windows.
enum class HitKind : std::int32_t {
  crossing = BIRUR_HIT_CROSSING,
  touching = BIRUR_HIT_TOUCHING,
  overlap = BIRUR_HIT_OVERLAP,
  nearby = BIRUR_HIT_NEAR,
  closest = BIRUR_HIT_CLOSEST,
};

inline const char *name(HitKind kind) { return birur_hit_kind_name(birur_hit_kind(kind)); }

/// An overlap of two curves, as the second one sees it.
struct Overlap {
  Range range;
  /// 1 if the second parameter rises with the first, -1 if it falls, and 0 if it does both.
  int direction = 0;
};

/// A connected piece of the solutions, or with a tolerance a stretch of the first operand.
class Hit {
 public:
  HitKind kind() const { return HitKind(detail::ask<birur_hit_kind>(birur_hits_kind, hits_.get(), index_)); }

  /// Of one point of the hit: those of the first operand, then those of the second, then zeros.
  std::array<double, 3> parameters() const {
    return detail::coordinates_of(detail::ask_vector(birur_hits_parameters, hits_.get(), index_));
  }

  /// The closed extent in the first parameter.
  Range range() const {
    Range found;
    Context::call(birur_hits_range, hits_.get(), index_, &found.start, &found.end);
    return found;
  }

  /// The first operand's point at the parameters.
  Vector position() const { return detail::ask_vector(birur_hits_position, hits_.get(), index_); }

  /// Between the operands at the parameters of a near or a closest hit; else 0.
  double distance() const { return detail::ask<double>(birur_hits_distance, hits_.get(), index_); }

  /// Throws InvalidArgument unless this is an overlap of curves.
  Overlap overlap() const {
    Overlap found;
    Context::call(birur_hits_overlap, hits_.get(), index_, &found.range.start, &found.range.end, &found.direction);
    return found;
  }

  /// The exact parameters, in the variables "s,t", "t,u,v", "t" or "u,v". Throws InvalidArgument for a hit that is
  /// near, or is more than one point in parameter space.
  Point point() const { return detail::make<Point>(birur_hits_point, hits_.get(), index_); }

 private:
  friend class Hits;
  using Owner = detail::SharedHandle<birur_hits, birur_hits_free>;

  Hit(const Owner &hits, std::size_t index) : hits_(hits), index_(index) {}

  Owner hits_;
  std::size_t index_;
};

/// A random-access range of Hit, sorted by their parameters.
class Hits : public detail::SharedHandle<birur_hits, birur_hits_free> {
 public:
  using value_type = Hit;
  using size_type = std::size_t;
  using const_iterator = std::vector<Hit>::const_iterator;
  using iterator = const_iterator;

  Hits(Adopt, Raw *owned)
      : SharedHandle(adopt, owned),
        list_(detail::collect(birur_hits_len(owned), [this](std::size_t index) { return Hit(*this, index); })) {}

  const_iterator begin() const noexcept { return list_.begin(); }
  const_iterator end() const noexcept { return list_.end(); }
  std::size_t size() const noexcept { return list_.size(); }
  bool empty() const noexcept { return list_.empty(); }

  const Hit &operator[](std::size_t index) const {
    detail::require_that(index < size(), "the index of the hit is out of range");
    return list_[index];
  }

 private:
  std::vector<Hit> list_;
};

}  // namespace birur::geometry

#endif  // BIRUR_DETAIL_GEOMETRY_HITS_HPP
