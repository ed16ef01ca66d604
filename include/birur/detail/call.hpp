// The shapes of a C call's arguments and results.

#ifndef BIRUR_DETAIL_CALL_HPP
#define BIRUR_DETAIL_CALL_HPP

#include <birur/detail/context.hpp>

#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace birur::detail {

/// A call whose last argument receives a plain T.
template <class T, class Function, class... Arguments>
T ask(Function function, Arguments... arguments) {
  T answer{};
  Context::call(function, arguments..., &answer);
  return answer;
}

/// A call whose last argument receives a handle.
template <class Value, class Function, class... Arguments>
Value make(Function function, Arguments... arguments) {
  return Value(adopt, ask<typename Value::Raw *>(function, arguments...));
}

/// A call whose last two arguments receive handles, as the two members of a Pair.
template <class Pair, class Value, class Function, class... Arguments>
Pair make_two(Function function, Arguments... arguments) {
  Result<Value> first, second;
  Context::call(function, arguments..., first.slot(), second.slot());
  return Pair{first.take(), second.take()};
}

/// A call whose last argument receives a string.
template <class Function, class... Arguments>
std::string text(Function function, Arguments... arguments) {
  const std::unique_ptr<char, void (*)(char *)> owned(ask<char *>(function, arguments...), birur_string_free);
  return owned.get();
}

/// `item(0)` to `item(count - 1)`.
template <class Item>
auto collect(std::size_t count, Item item) {
  std::vector<decltype(item(count))> list;
  list.reserve(count);
  for (std::size_t index = 0; index < count; ++index) list.push_back(item(index));
  return list;
}

/// C would silently drop what follows a NUL.
inline const char *c_text(const std::string &text) {
  require_that(text.find('\0') == std::string::npos, "the text holds a NUL character");
  return text.c_str();
}

}  // namespace birur::detail

#endif  // BIRUR_DETAIL_CALL_HPP
