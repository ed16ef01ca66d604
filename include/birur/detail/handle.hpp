// Shared ownership of a C handle.

#ifndef BIRUR_DETAIL_HANDLE_HPP
#define BIRUR_DETAIL_HANDLE_HPP

#include <memory>
#include <utility>
#include <vector>

namespace birur {

/// Selects the constructor that takes over a C handle: `Polynomial(birur::adopt, handle)`.
struct Adopt {
  explicit Adopt() = default;
};
inline constexpr Adopt adopt{};

namespace detail {

/// A value that was moved from holds NULL, which the C API refuses with a message.
template <class CType, void (*Free)(CType *)>
class SharedHandle {
 public:
  using Raw = CType;
  struct Deleter {
    void operator()(Raw *raw) const noexcept { Free(raw); }
  };

  SharedHandle(Adopt, Raw *owned) : shared_(owned, Deleter()) {}

  /// The C handle, which lasts as long as this value or a copy of it.
  const Raw *get() const noexcept { return shared_.get(); }

 private:
  std::shared_ptr<const Raw> shared_;
};

/// Owns a result from the moment that a call writes it, so that none of several results can leak.
template <class Value>
class Result {
 public:
  Result() = default;
  Result(const Result &) = delete;
  Result &operator=(const Result &) = delete;
  ~Result() { typename Value::Deleter()(raw_); }

  typename Value::Raw **slot() { return &raw_; }
  Value take() { return Value(adopt, std::exchange(raw_, nullptr)); }

 private:
  typename Value::Raw *raw_ = nullptr;
};

template <class Value>
std::vector<const typename Value::Raw *> handles(const std::vector<Value> &values) {
  std::vector<const typename Value::Raw *> list;
  list.reserve(values.size());
  for (const Value &value : values) list.push_back(value.get());
  return list;
}

}  // namespace detail
}  // namespace birur

#endif  // BIRUR_DETAIL_HANDLE_HPP
