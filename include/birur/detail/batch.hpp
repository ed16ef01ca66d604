// Many systems in one call.

#ifndef BIRUR_DETAIL_BATCH_HPP
#define BIRUR_DETAIL_BATCH_HPP

#include <birur/detail/system.hpp>

#include <optional>
#include <string>
#include <vector>

namespace birur {

/// The solutions of one system in a batch, or its failure.
class Outcome {
 public:
  birur_status status() const noexcept { return status_; }
  explicit operator bool() const noexcept { return status_ == BIRUR_OK; }

  /// The failure in words; empty if the system was solved.
  const std::string &error() const noexcept { return error_; }

  /// Throws the failure, if there was one.
  const Solutions &solutions() const {
    if (!solutions_) detail::throw_status(status_, error_);
    return *solutions_;
  }

 private:
  friend std::vector<Outcome> solve_batch(const std::vector<System> &, const std::optional<Region> &);

  Outcome(const birur_batch *batch, std::size_t index)
      : status_(birur_batch_status(batch, index)), error_(birur_batch_error(batch, index)) {
    if (status_ == BIRUR_OK) solutions_ = detail::make<Solutions>(birur_batch_solutions, batch, index);
  }

  birur_status status_;
  std::string error_;
  std::optional<Solutions> solutions_;
};

/// Spreads the systems over the context's threads. One that fails does not stop the others, but cancellation and the
/// time limit stop the whole call.
inline std::vector<Outcome> solve_batch(const std::vector<System> &systems,
                                        const std::optional<Region> &region = std::nullopt) {
  using Batch = detail::SharedHandle<birur_batch, birur_batch_free>;
  detail::require_that(!region || region->get(), "the region was moved from");
  const Batch batch = detail::make<Batch>(birur_system_solve_batch, detail::handles(systems).data(), systems.size(),
                                          region ? region->get() : nullptr);
  return detail::collect(birur_batch_len(batch.get()), [&](std::size_t index) { return Outcome(batch.get(), index); });
}

}  // namespace birur

#endif  // BIRUR_DETAIL_BATCH_HPP
