#include "input.h"

#include <float.h>

static const uint8_t *input, *input_end;

void start_input(const uint8_t *bytes, size_t size) { input = bytes, input_end = bytes + size; }
bool has_input(void) { return input < input_end; }
unsigned byte(void) { return has_input() ? *input++ : 0; }

size_t small(void) { return ONE_OF(((const size_t[]){0, 0, 0, 1, 1, 1, 2, 3, SIZE_MAX})); }
size_t count(void) { return ONE_OF(((const size_t[]){2, 2, 2, 2, 2, 1, 3, 0})); }
int32_t choice(void) { return (int32_t)(byte() % 9) - 1; }
const char *names(void) {
  return ONE_OF(((const char *[]){"x,y", "x,y", "x,y", "x,y", "x,y", "x", "x,y,z", NULL}));
}

int64_t integer(void) {
  const unsigned pick = byte();
  return pick < 240 ? (int64_t)(pick % 9) - 4
                    : ONE_OF(((const int64_t[]){INT64_MIN, INT64_MAX, 60, -70, 1 << 20, 999}));
}

double real(void) {
  static const double odd[] = {0.1, -0.0, 0x1p-1074, 1 + 0x1p-52, 1e308, -1e-300, INFINITY, -INFINITY, NAN};
  const unsigned pick = byte();
  return pick < 240 ? (pick % 17 - 8.0) / 4 : ONE_OF(odd);
}

double any_real(void) {
  static const double edges[] = {0,       1,       0.1,   3,     1 + 0x1p-52, 1 - 0x1p-53, 0x1p53,   0x1p-1074,
                                 DBL_MIN, DBL_MAX, 1e308, 1e154, 1e-162,      1e-9,        INFINITY, NAN};
  const unsigned pick = byte();
  const double sign = pick % 2 ? -1 : 1;
  if (pick < 128) return sign * edges[pick / 2 % LENGTH(edges)];
  if (pick < 224) return sign * ldexp(1 + pick % 32 / 2 / 16.0, ((int)byte() - 131) * 33 / 4);
  uint64_t bits = 0;
  double value;
  for (size_t i = 0; i < sizeof bits; i++) bits = bits << 8 | byte();
  memcpy(&value, &bits, sizeof value);
  return value;
}

#define FILLED(name, type, element) \
  type *name(type array[3 * MOST], size_t length) { \
    for (size_t i = 0; i < 3 * MOST; i++) array[i] = i < length ? element : array[i - length]; \
    return array; \
  }
FILLED(fill_reals, double, real())
FILLED(fill_integers, int64_t, integer())
FILLED(fill_exponents, uint32_t, byte() % 3)
FILLED(fill_choices, int32_t, choice())
