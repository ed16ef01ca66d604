/* A job that is far too long: watch its progress, and give up after a fifth of a second. */
#include <birur/birur.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static birur_context *context;

static void check(birur_status status) {
  if (status == BIRUR_OK) return;
  fprintf(stderr, "%s\n", birur_context_error(context));
  exit(EXIT_FAILURE);
}

static int show_progress(void *stream, const char *stage, uint64_t done, uint64_t total) {
  fprintf(stream, "%s: %" PRIu64 " of %" PRIu64 "\n", stage, done, total);
  return 0; /* anything else would cancel the call */
}

int main(void) {
  static const char file[] = "(2x + 3y + 1)^120 = x^7 - y\n"
                             "(5x - 7y + 2)^120 = y^9 + x\n";
  context = birur_context_new();

  birur_system *system;
  birur_rur *rur;
  check(birur_system_parse(context, file, sizeof file - 1, &system));
  check(birur_context_set_progress(context, show_progress, stdout));
  check(birur_context_set_time_limit(context, 0.2));

  const birur_status status = birur_system_rur(context, system, &rur);
  if (status == BIRUR_CANCELLED)
    printf("stopped: %s\n", birur_context_error(context));
  else
    check(status);

  birur_rur_free(rur); /* NULL after a failure, which every _free accepts */
  birur_system_free(system);
  birur_context_free(context);
  return EXIT_SUCCESS;
}
