#ifndef CALL_SEQUENCE_H
#define CALL_SEQUENCE_H

#include <stddef.h>
#include <stdint.h>

/* Reads any bytes as a sequence of C calls under tight limits, and returns how many succeeded. Aborts on
 * BIRUR_INTERNAL, on a broken convention of birur.h, and on answers that contradict each other. */
size_t run_call_sequence(const uint8_t *bytes, size_t size);

#endif
