// Closed boxes to search in.

#ifndef BIRUR_DETAIL_REGION_HPP
#define BIRUR_DETAIL_REGION_HPP

#include <birur/detail/number.hpp>

#include <vector>

namespace birur {

/// The box with `lower[i] <= coordinate i <= upper[i]`. A solution on its edge is inside, decided exactly.
class Region : public detail::SharedHandle<birur_region, birur_region_free> {
 public:
  using SharedHandle::SharedHandle;

  /// Bounds may be infinite.
  static Region from_doubles(const std::vector<double> &lower, const std::vector<double> &upper) {
    return from_corners(birur_region_from_doubles, lower, upper);
  }

  static Region from_numbers(const std::vector<Number> &lower, const std::vector<Number> &upper) {
    return from_corners(birur_region_from_numbers, detail::handles(lower), detail::handles(upper));
  }

 private:
  template <class Function, class Corner>
  static Region from_corners(Function function, const Corner &lower, const Corner &upper) {
    detail::require_that(lower.size() == upper.size(), "a region needs as many lower bounds as upper ones");
    return detail::make<Region>(function, lower.data(), upper.data(), lower.size());
  }
};

}  // namespace birur

#endif  // BIRUR_DETAIL_REGION_HPP
