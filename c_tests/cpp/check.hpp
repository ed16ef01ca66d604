// Assertions that stay on in every build. A test prints only to fail.

#pragma once

#include <birur/birur.hpp>
#include <cstdlib>
#include <iostream>
#include <sstream>
#include <string>

[[noreturn]] inline void fail(const char *file, int line, const std::string &what) {
  std::cerr << file << ':' << line << ": " << what << std::endl;
  std::_Exit(EXIT_FAILURE);
}

template <class T>
std::string shown(const T &value, int precision = 6) {
  std::ostringstream out;
  out.precision(precision);
  out << value;
  return out.str();
}

/// Whether to do less, as under valgrind.
inline bool is_light() { return std::getenv("BIRUR_TEST_LIGHT") != nullptr; }

#define CHECK(...) ((__VA_ARGS__) ? void() : fail(__FILE__, __LINE__, "false: " #__VA_ARGS__))

/// The value prints as `expected`.
#define CHECK_SHOWN(value, expected)                                                   \
  do {                                                                                 \
    const std::string found_ = shown(value);                                           \
    if (found_ != (expected)) fail(__FILE__, __LINE__, #value " prints as " + found_); \
  } while (false)

/// The expression throws birur::Kind, with `words` in the message.
#define CHECK_THROWS(Kind, words, ...)                                                              \
  do {                                                                                              \
    try {                                                                                           \
      (void)(__VA_ARGS__);                                                                          \
      fail(__FILE__, __LINE__, "nothing thrown: " #__VA_ARGS__);                                    \
    } catch (const birur::Kind &error_) {                                                           \
      const std::string message_ = error_.what();                                                   \
      if (message_.find(words) == std::string::npos) fail(__FILE__, __LINE__, "says: " + message_); \
    }                                                                                               \
  } while (false)
