/* Arguments drawn from the input, which goes on with zeros after its end. */
#ifndef INPUT_H
#define INPUT_H

#include "support.h"

enum { MOST = 8 };

void start_input(const uint8_t *bytes, size_t size);
bool has_input(void);

unsigned byte(void);
#define ONE_OF(array) (array)[byte() % LENGTH(array)]

size_t small(void);
size_t count(void);
int32_t choice(void);
const char *names(void);
int64_t integer(void);
/* Mostly a few quarters, so that things coincide. */
double real(void);
/* The edges of the doubles, and any bits at all. */
double any_real(void);

/* Arrays long enough for any count above, with any number of variables. They repeat after `length` elements. */
double *fill_reals(double array[3 * MOST], size_t length);
int64_t *fill_integers(int64_t array[3 * MOST], size_t length);
uint32_t *fill_exponents(uint32_t array[3 * MOST], size_t length);
int32_t *fill_choices(int32_t array[3 * MOST], size_t length);
#define REALS(length) fill_reals((double[3 * MOST]){0}, length)
#define INTEGERS(length) fill_integers((int64_t[3 * MOST]){0}, length)
#define EXPONENTS(length) fill_exponents((uint32_t[3 * MOST]){0}, length)
#define CHOICES(length) fill_choices((int32_t[3 * MOST]){0}, length)

#endif
