/* Conversions between birur_number and the host's mpz_t and mpq_t.
 * SPDX-License-Identifier: LGPL-3.0-or-later
 *
 * These are inline, so they use the GMP and the allocator that the host links. Only words cross into birur,
 * whose own GMP stays hidden. The conventions are those of birur.h. */

#ifndef BIRUR_GMP_H
#define BIRUR_GMP_H

#include <birur/birur.h>
#include <gmp.h>

#if GMP_NUMB_BITS != 64
#error "birur/gmp.h needs a GMP with 64-bit limbs"
#endif

/**
 * The value of an integer.
 * The caller owns `*number`, and frees it with birur_number_free.
 */
static inline birur_status birur_number_from_mpz(birur_context *context, mpz_srcptr value, birur_number **number) {
  if (!value) return birur_number_from_words(context, 0, NULL, 1, NULL, 0, number); /* refused, with a message */
  return birur_number_from_words(context, mpz_sgn(value), mpz_limbs_read(value), mpz_size(value), NULL, 0, number);
}

/**
 * The value of a fraction, which need not be canonical. A zero denominator is refused.
 * The caller owns `*number`, and frees it with birur_number_free.
 */
static inline birur_status birur_number_from_mpq(birur_context *context, mpq_srcptr value, birur_number **number) {
  if (!value) return birur_number_from_mpz(context, NULL, number);
  mpz_srcptr above = mpq_numref(value), below = mpq_denref(value);
  return birur_number_from_words(context, mpz_sgn(above) * mpz_sgn(below), mpz_limbs_read(above), mpz_size(above),
                                 mpz_limbs_read(below), mpz_size(below), number);
}

/**
 * Sets `value`, which the caller has initialised and still owns, to `number` in canonical form.
 * Returns false, and changes nothing, if either is NULL.
 */
static inline bool birur_number_to_mpq(const birur_number *number, mpq_ptr value) {
  size_t count;
  if (!number || !value) return false;
  const uint64_t *words = birur_number_numerator_words(number, &count);
  mpz_import(mpq_numref(value), count, -1, sizeof *words, 0, 0, words);
  words = birur_number_denominator_words(number, &count);
  mpz_import(mpq_denref(value), count, -1, sizeof *words, 0, 0, words);
  if (birur_number_sign(number) < 0) mpq_neg(value, value);
  return true;
}

/**
 * Sets `value`, which the caller has initialised and still owns, to `number`.
 * Returns false, and changes nothing, if `number` is not an integer or either is NULL.
 */
static inline bool birur_number_to_mpz(const birur_number *number, mpz_ptr value) {
  size_t count;
  const uint64_t *words = birur_number_denominator_words(number, &count);
  if (!value || count != 1 || words[0] != 1) return false;
  words = birur_number_numerator_words(number, &count);
  mpz_import(value, count, -1, sizeof *words, 0, 0, words);
  if (birur_number_sign(number) < 0) mpz_neg(value, value);
  return true;
}

#endif /* BIRUR_GMP_H */
