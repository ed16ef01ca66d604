#include "slots.h"

#define DEFINE_SLOTS(kind) \
  birur_##kind *kind##_slots[SLOTS]; \
  void store_##kind(bool success, birur_##kind *handle) { \
    CHECK(success == (handle != NULL)); \
    if (!success) return; \
    birur_##kind **slot = &ANY(kind); \
    for (size_t i = 0; i < SLOTS; i++) \
      if (!kind##_slots[i]) slot = &kind##_slots[i]; \
    birur_##kind##_free(*slot); \
    *slot = handle; \
  }
EACH_HANDLE(DEFINE_SLOTS)

void empty_slots(void) {
#define EMPTY_SLOTS(kind) \
  for (size_t i = 0; i < SLOTS; i++) birur_##kind##_free(kind##_slots[i]), kind##_slots[i] = NULL;
  EACH_HANDLE(EMPTY_SLOTS)
}
