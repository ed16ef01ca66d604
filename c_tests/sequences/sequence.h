/* Interpreters that read any bytes as a sequence of C calls under tight limits, and return how many succeeded. They
 * abort on BIRUR_INTERNAL, on a broken convention of birur.h, and on answers that contradict each other. */
#ifndef SEQUENCE_H
#define SEQUENCE_H

#include <stddef.h>
#include <stdint.h>

/* Calls of every kind. */
size_t run_call_sequence(const uint8_t *bytes, size_t size);

/* Only curves and surfaces, valid or not, and queries on those that were accepted. */
size_t run_geometry_sequence(const uint8_t *bytes, size_t size);

#endif
