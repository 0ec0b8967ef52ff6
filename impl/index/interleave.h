/* The index of a Kronecker product of square arrays. */
#ifndef IMPL_INDEX_INTERLEAVE_H
#define IMPL_INDEX_INTERLEAVE_H

#include <stddef.h>

/* Reads r and c in the radices `factors`, whose product is `side`, the first most significant. Their
 * digits r_1, c_1, r_2, c_2, ... are those of the result, which is below side^2. */
size_t interleave_digits(size_t r, size_t c, const size_t *factors, size_t count, size_t side);

#endif
