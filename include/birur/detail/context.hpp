// Settings for calls, and the choice of the context that a thread's calls run in.

#ifndef BIRUR_DETAIL_CONTEXT_HPP
#define BIRUR_DETAIL_CONTEXT_HPP

#include <birur/detail/error.hpp>
#include <birur/detail/handle.hpp>
#include <birur/detail/per_thread.hpp>
#include <birur/detail/settings.hpp>

#include <chrono>
#include <cstdint>
#include <exception>
#include <functional>
#include <new>
#include <optional>
#include <string_view>

namespace birur {

/// Stops the calls of one context from any thread. It may outlive the context.
class Canceller : public detail::SharedHandle<birur_canceller, birur_canceller_free> {
 public:
  using SharedHandle::SharedHandle;

  /// The running call throws Cancelled, or else the next one that computes. A signal handler may call this.
  void cancel() const noexcept { birur_canceller_cancel(get()); }
  /// Withdraws a request that no call has used up.
  void reset() const noexcept { birur_canceller_reset(get()); }
};

/// `done` of `total` steps of `stage`, with `total` 0 when unknown. `stage` lasts until the callback returns.
struct Progress {
  std::string_view stage;
  std::uint64_t done, total;
};

/// Threads, method, limits and cancellation. A context belongs to one thread at a time.
class Context {
 public:
  Context() : raw_(birur_context_new()) {
    if (!raw_) throw std::bad_alloc();
  }
  Context(const Context &) = delete;
  Context &operator=(const Context &) = delete;
  ~Context() { birur_context_free(raw_); }

  /// The context of this thread's calls: that of its innermost ContextScope, or else the thread's own.
  static Context &current() {
    Context *context = find();
    detail::require_that(context != nullptr, "this thread is ending, and its own context is gone");
    return *context;
  }

  /// How many threads a call may use: 1 by default, 0 for one for each core.
  void set_threads(std::uint32_t count) { throw_on_failure(birur_context_set_threads(raw_, count)); }
  std::uint32_t threads() { return setting(birur_context_threads); }

  void set_method(Method method) { throw_on_failure(birur_context_set_method(raw_, birur_method(method))); }
  Method method() { return Method(setting(birur_context_method)); }

  void set_instruction_set(InstructionSet set) { throw_on_failure(birur_context_set_kernel(raw_, birur_kernel(set))); }
  InstructionSet instruction_set() { return InstructionSet(setting(birur_context_kernel)); }

  void set_limit(Limit which, std::uint64_t value) {
    throw_on_failure(birur_context_set_limit(raw_, birur_limit(which), value));
  }
  std::uint64_t limit(Limit which) {
    std::uint64_t value = 0;
    throw_on_failure(birur_context_limit(raw_, birur_limit(which), &value));
    return value;
  }

  /// Each later call throws Cancelled once it has run this long. Zero lifts the limit.
  void set_time_limit(std::chrono::duration<double> time) {
    throw_on_failure(birur_context_set_time_limit(raw_, time.count()));
  }

  /// Tells `callback` about every 50 ms what a long call is doing; nullptr removes it. It returns true to go on and
  /// false to cancel. What it throws stops the call, and is thrown from there. It may use birur, in a fresh context,
  /// but must leave this one alone.
  void set_progress(std::function<bool(const Progress &)> callback) {
    throw_on_failure(birur_context_set_progress(raw_, callback ? report : nullptr, this));
    progress_ = std::move(callback);
  }

  Canceller canceller() { return Canceller(adopt, setting(birur_context_canceller)); }

  /// The C handle, for calls to birur.h.
  birur_context *get() noexcept { return raw_; }

  /// Throws the failure of a C call that was made with `get()`.
  void throw_on_failure(birur_status status) {
    if (thrown_) std::rethrow_exception(std::exchange(thrown_, nullptr));
    if (status == BIRUR_OK) return;
    detail::throw_status(status, birur_context_error(raw_), birur_context_error_line(raw_),
                         birur_context_error_column(raw_));
  }

  /// The same. The parentheses keep Apple's macro `check` away.
  void(check)(birur_status status) { throw_on_failure(status); }

  /// Calls a function of birur.h with the current context first, and throws its failure.
  template <class Function, class... Arguments>
  static void call(Function function, Arguments... arguments) {
    std::optional<Context> last_resort;
    Context *context = find();
    if (!context) context = &last_resort.emplace();
    context->throw_on_failure(function(context->raw_, arguments...));
  }

 private:
  friend class ContextScope;

  static Context *&scoped() {
    static thread_local Context *innermost = nullptr;
    return innermost;
  }

  static Context *find() { return scoped() ? scoped() : detail::per_thread<Context>(); }

  template <class T>
  T setting(birur_status (*read)(birur_context *, T *)) {
    T value{};
    throw_on_failure(read(raw_, &value));
    return value;
  }

  static int report(void *self, const char *stage, std::uint64_t done, std::uint64_t total) noexcept;

  birur_context *raw_;
  std::function<bool(const Progress &)> progress_;
  std::exception_ptr thrown_;
};

/// While it lives, this thread's calls run in `context`: operators and CGAL's functors too. Scopes nest.
class ContextScope {
 public:
  explicit ContextScope(Context &context) noexcept : outer_(std::exchange(Context::scoped(), &context)) {}
  ContextScope(const ContextScope &) = delete;
  ContextScope &operator=(const ContextScope &) = delete;
  ~ContextScope() { Context::scoped() = outer_; }

 private:
  Context *outer_;
};

inline int Context::report(void *self, const char *stage, std::uint64_t done, std::uint64_t total) noexcept {
  Context &running = *static_cast<Context *>(self);
  try {
    Context idle;
    const ContextScope scope(idle);
    return running.progress_(Progress{stage, done, total}) ? 0 : 1;
  } catch (...) {
    running.thrown_ = std::current_exception();
    return 1;
  }
}

}  // namespace birur

#endif  // BIRUR_DETAIL_CONTEXT_HPP
