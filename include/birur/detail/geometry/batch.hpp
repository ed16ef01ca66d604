// Many queries on curves and surfaces in one call.

#ifndef BIRUR_DETAIL_GEOMETRY_BATCH_HPP
#define BIRUR_DETAIL_GEOMETRY_BATCH_HPP

#include <birur/detail/geometry/hits.hpp>

#include <optional>
#include <vector>

namespace birur::geometry {

/// One call of a batch, named and with arguments like the function that it stands for. It keeps its operands alive.
class Query {
 public:
  static Query intersect(const Curve &first, const Curve &second, double tolerance = 0) {
    return {BIRUR_QUERY_CURVE_CURVE, first, second, {}, {}, tolerance};
  }
  static Query intersect_self(const Curve &curve) { return {BIRUR_QUERY_CURVE_SELF, curve, {}, {}, {}, 0}; }
  static Query intersect(const Curve &curve, const Surface &surface, double tolerance = 0) {
    return {BIRUR_QUERY_CURVE_SURFACE, curve, {}, surface, {}, tolerance};
  }
  static Query intersect(const Line &line, const Surface &surface, double tolerance = 0) {
    return {BIRUR_QUERY_LINE_SURFACE, {}, {}, surface, line, tolerance};
  }
  static Query closest(const Curve &curve, const Vector &point) {
    return {BIRUR_QUERY_CURVE_CLOSEST, curve, {}, {}, {point, {}}, 0};
  }
  static Query closest(const Surface &surface, const Vector &point) {
    return {BIRUR_QUERY_SURFACE_CLOSEST, {}, {}, surface, {point, {}}, 0};
  }

  /// The C value, whose handles last as long as this query.
  birur_query get() const noexcept {
    return {kind_,
            curve_ ? curve_->get() : nullptr,
            second_ ? second_->get() : nullptr,
            surface_ ? surface_->get() : nullptr,
            {line_.origin.x, line_.origin.y, line_.origin.z},
            {line_.direction.x, line_.direction.y, line_.direction.z},
            tolerance_};
  }

 private:
  Query(birur_query_kind kind, const std::optional<Curve> &curve, const std::optional<Curve> &second,
        const std::optional<Surface> &surface, const Line &line, double tolerance)
      : kind_(kind), curve_(curve), second_(second), surface_(surface), line_(line), tolerance_(tolerance) {}

  birur_query_kind kind_;
  std::optional<Curve> curve_, second_;
  std::optional<Surface> surface_;
  Line line_;
  double tolerance_;
};

/// The outcomes of many queries, in their order.
class Batch : public detail::SharedHandle<birur_hits_batch, birur_hits_batch_free> {
 public:
  using SharedHandle::SharedHandle;

  std::size_t size() const noexcept { return birur_hits_batch_len(get()); }

  /// Throws that query's failure, if it had one.
  Hits operator[](std::size_t index) const { return detail::make<Hits>(birur_hits_batch_get, get(), index); }
};

/// Spreads the queries over the context's threads. One that fails does not stop the others, but cancellation and the
/// time limit stop the whole call.
inline Batch run_batch(const std::vector<Query> &queries) {
  const auto list = detail::collect(queries.size(), [&](std::size_t index) { return queries[index].get(); });
  return detail::make<Batch>(birur_query_batch, list.data(), list.size());
}

}  // namespace birur::geometry

#endif  // BIRUR_DETAIL_GEOMETRY_BATCH_HPP
