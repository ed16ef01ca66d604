// One exception for each failing status.

#ifndef BIRUR_DETAIL_ERROR_HPP
#define BIRUR_DETAIL_ERROR_HPP

#include <birur/birur.h>

#include <cstddef>
#include <stdexcept>
#include <string>

namespace birur {

/// The base of every failure. `what()` names the cause. It is thrown itself only for BIRUR_INTERNAL.
class Error : public std::runtime_error {
 public:
  Error(birur_status status, const std::string &message) : std::runtime_error(message), status_(status) {}
  birur_status status() const noexcept { return status_; }

 private:
  birur_status status_;
};

/// An argument breaks the function's precondition.
struct InvalidArgument : Error {
  explicit InvalidArgument(const std::string &message) : Error(BIRUR_INVALID_ARGUMENT, message) {}
};

/// The text is not a polynomial, a number or a system. Lines and columns count from 1.
class ParseError : public Error {
 public:
  ParseError(const std::string &message, std::size_t line, std::size_t column)
      : Error(BIRUR_PARSE_ERROR, message), line_(line), column_(column) {}
  std::size_t line() const noexcept { return line_; }
  std::size_t column() const noexcept { return column_; }

 private:
  std::size_t line_, column_;
};

/// The system has infinitely many complex solutions.
struct InfiniteSolutions : Error {
  explicit InfiniteSolutions(const std::string &message) : Error(BIRUR_INFINITE_SOLUTIONS, message) {}
};

/// The caller's linear form does not separate the solutions.
struct NotSeparating : Error {
  explicit NotSeparating(const std::string &message) : Error(BIRUR_NOT_SEPARATING, message) {}
};

/// The work would pass a Limit, which the message names.
struct LimitExceeded : Error {
  explicit LimitExceeded(const std::string &message) : Error(BIRUR_LIMIT_EXCEEDED, message) {}
};

/// A Canceller, the progress callback or the time limit stopped the call.
struct Cancelled : Error {
  explicit Cancelled(const std::string &message) : Error(BIRUR_CANCELLED, message) {}
};

namespace detail {

[[noreturn]] inline void throw_status(birur_status status, const std::string &message, std::size_t line = 0,
                                      std::size_t column = 0) {
  switch (status) {
    case BIRUR_INVALID_ARGUMENT: throw InvalidArgument(message);
    case BIRUR_PARSE_ERROR: throw ParseError(message, line, column);
    case BIRUR_INFINITE_SOLUTIONS: throw InfiniteSolutions(message);
    case BIRUR_NOT_SEPARATING: throw NotSeparating(message);
    case BIRUR_LIMIT_EXCEEDED: throw LimitExceeded(message);
    case BIRUR_CANCELLED: throw Cancelled(message);
    default: throw Error(status, message);
  }
}

inline void require_that(bool condition, const char *otherwise) {
  if (!condition) throw InvalidArgument(otherwise);
}

}  // namespace detail
}  // namespace birur

#endif  // BIRUR_DETAIL_ERROR_HPP
