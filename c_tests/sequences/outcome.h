/* Ways to make a call, each of which checks the status and the message. */
#ifndef OUTCOME_H
#define OUTCOME_H

#include "support.h"

/* Defined by the fuzzers' build. Under valgrind or an emulator, the time of a call means nothing. */
#ifndef IS_FUZZING
#define IS_FUZZING false
#endif

extern size_t successes, timeouts;

void start_clock(void);
birur_status stop_clock(const char *function, birur_status status);
bool succeeded(birur_status status);
bool granted(const char *file, int line, const char *function, birur_status status);

/* The status of a call that must not run far beyond the time limit. */
#define TIMED(function, ...) (start_clock(), stop_clock(#function, birur_##function(context, __VA_ARGS__)))

/* Whether a call succeeded. With MUST its arguments are valid, so only a limit or a cancellation may stop it. */
#define TRY(...) succeeded(TIMED(__VA_ARGS__))
#define MUST(function, ...) granted(__FILE__, __LINE__, #function, TIMED(function, __VA_ARGS__))

/* The last result of such a call as a kept handle, or NULL. */
#define KEPT(attempt, kind, ...) \
  __extension__({ \
    birur_##kind *kept_; \
    const bool success_ = attempt(__VA_ARGS__, &kept_); \
    CHECK(success_ == (kept_ != NULL)); \
    success_ ? keep_##kind(kept_) : NULL; \
  })
#define TRIED(...) KEPT(TRY, __VA_ARGS__)
#define GRANTED(...) KEPT(MUST, __VA_ARGS__)

/* A valid call whose last result is known. */
#define EXPECT(type, expected, ...) \
  do { \
    type got_; \
    if (MUST(__VA_ARGS__, &got_)) CHECK(got_ == (expected)); \
  } while (0)

#endif
