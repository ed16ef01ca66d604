/* A few handles of each kind, which later calls take as arguments. A slot is NULL until a call fills it. */
#ifndef SLOTS_H
#define SLOTS_H

#include "input.h"
#include "outcome.h"

enum { SLOTS = 3 };

/* store_KIND checks that a result is there exactly after a success, and frees the handle whose place it takes. */
#define DECLARE_SLOTS(kind) \
  extern birur_##kind *kind##_slots[SLOTS]; \
  void store_##kind(bool success, birur_##kind *handle);
EACH_HANDLE(DECLARE_SLOTS)
void empty_slots(void);

#define ANY(kind) ONE_OF(kind##_slots)
#define SOME(kind) \
  ((const birur_##kind *[]){ANY(kind), ANY(kind), ANY(kind), kind##_slots[0], kind##_slots[1], kind##_slots[2]})

#define NEW(kind, function, ...) \
  do { \
    birur_##kind *made; \
    const bool success = TRY(function, __VA_ARGS__, &made); \
    store_##kind(success, made); \
  } while (0)
#define NEW_PAIR(kind, function, ...) \
  do { \
    birur_##kind *made[2]; \
    const bool success = TRY(function, __VA_ARGS__, &made[0], &made[1]); \
    for (size_t i = 0; i < 2; i++) store_##kind(success, made[i]); \
  } while (0)
#define NEW_WITH(kind, extra, function, ...) \
  do { \
    birur_##kind *made; \
    const bool success = TRY(function, __VA_ARGS__, &made, (extra[MOST]){0}); \
    store_##kind(success, made); \
  } while (0)

#endif
