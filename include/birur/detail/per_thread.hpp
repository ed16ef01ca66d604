// An object for each thread that is safe to ask for while the thread or the process ends.

#ifndef BIRUR_DETAIL_PER_THREAD_HPP
#define BIRUR_DETAIL_PER_THREAD_HPP

#if defined(__MINGW32__) && !defined(__clang__)
#define BIRUR_DETAIL_EMULATED_TLS
#include <cxxabi.h>
#endif

namespace birur::detail {

/// This thread's T, or null once that is destroyed: the destructors of static objects run later, and may call birur.
template <class T>
T *per_thread() {
  static thread_local bool destroyed = false;
#ifdef BIRUR_DETAIL_EMULATED_TLS
  // GCC on Windows may free a thread's storage before it runs the destructors in it, so the object is on the heap.
  static thread_local T *value = nullptr;
  if (!value && !destroyed) {
    value = new T();
    const auto destroy = [](void *owned) {
      destroyed = true;
      value = nullptr;
      delete static_cast<T *>(owned);
    };
    abi::__cxa_thread_atexit(destroy, value, nullptr);
  }
  return value;
#else
  struct Holder {
    T value;
    ~Holder() { destroyed = true; }
  };
  if (destroyed) return nullptr;
  static thread_local Holder holder;
  return &holder.value;
#endif
}

}  // namespace birur::detail

#endif  // BIRUR_DETAIL_PER_THREAD_HPP
