#include "outcome.h"

#include <time.h>

size_t successes, timeouts;
static clock_t started;

void start_clock(void) {
  if (IS_FUZZING) started = clock();
}

birur_status stop_clock(const char *function, birur_status status) {
  if (IS_FUZZING && clock() - started > CLOCKS_PER_SEC) fail(__FILE__, __LINE__, function, "ran for over a second");
  if (status < BIRUR_OK || status >= BIRUR_INTERNAL) fail(__FILE__, __LINE__, function, birur_status_name(status));
  return status;
}

bool succeeded(birur_status status) {
  CHECK(status == BIRUR_OK || *birur_context_error(context));
  successes += status == BIRUR_OK;
  timeouts += status == BIRUR_CANCELLED && strstr(birur_context_error(context), "time limit");
  return status == BIRUR_OK;
}

bool granted(const char *file, int line, const char *function, birur_status status) {
  if (status != BIRUR_OK && status != BIRUR_CANCELLED && status != BIRUR_LIMIT_EXCEEDED)
    fail(file, line, function, birur_status_name(status));
  return succeeded(status);
}
