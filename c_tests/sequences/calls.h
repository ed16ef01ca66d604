/* One call of each subject, chosen by the input, with the checks that go with it. */
#ifndef CALLS_H
#define CALLS_H

#include "slots.h"

void polynomial_call(void);
void system_call(void);
void point_call(void);
void topology_call(void);
void plane_call(void);
void geometry_call(void);

#define OPPOSITE_ORDERS(kind) \
  do { \
    const birur_##kind *a = ANY(kind), *b = ANY(kind); \
    int forth, back; \
    if (TRY(kind##_compare, a, b, &forth) && TRY(kind##_compare, b, a, &back)) CHECK(forth == -back); \
  } while (0)

#endif
