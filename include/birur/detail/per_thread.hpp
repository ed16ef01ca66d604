// An object for each thread that is safe to ask for while the thread or the process ends.

#ifndef BIRUR_DETAIL_PER_THREAD_HPP
#define BIRUR_DETAIL_PER_THREAD_HPP

namespace birur::detail {

/// This thread's T, or null once that is destroyed: the destructors of static objects run later, and may call birur.
template <class T>
T *per_thread() {
  static thread_local bool destroyed = false;
  struct Holder {
    T value;
    ~Holder() { destroyed = true; }
  };
  if (destroyed) return nullptr;
  static thread_local Holder holder;
  return &holder.value;
}

}  // namespace birur::detail

#endif  // BIRUR_DETAIL_PER_THREAD_HPP
