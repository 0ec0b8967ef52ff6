/* Digit reversal. */
#ifndef IMPL_INDEX_DIGITS_H
#define IMPL_INDEX_DIGITS_H

#include <stddef.h>

/* Reads the digits of k with radices[0] least significant, and writes them with radices[0] most
 * significant: sum c_v D_v goes to sum c_v N_v, which is where Prosekov's R' puts entry k. */
size_t digit_reverse(size_t k, const size_t *radices, size_t count);

#endif
