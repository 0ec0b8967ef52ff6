/* Short convolutions without constants, nested as by Agarwal and Cooley (1977).
 *
 * x holds size/width rows of `width` values, both powers of 2. The rows are convolved as if they
 * were numbers, and the product of two rows is their cyclic convolution. */
#ifndef IMPL_CONV_NESTING_H
#define IMPL_CONV_NESTING_H

#include "impl/arith/real.h"

#include <stddef.h>

/* In place, with `size` words of work space. They return the number of taps that they used. */
size_t nested_cyclic(real *x, size_t size, size_t width, const tap *taps, real *work);
size_t nested_toeplitz(real *x, size_t size, size_t width, const tap *taps, real *work);

/* The taps that each needs, for n rows of one value. They multiply when nested. */
size_t cyclic_tap_count(size_t n);
size_t toeplitz_tap_count(size_t n);

struct tap_writer {
    const struct filter_key *key;
    gain half;
    tap *next;
};

enum {
    NESTING_SCRATCH = 8 /* words for each word of the filter */
};

/* For nested_cyclic. It overwrites h. */
void write_cyclic_taps(struct tap_writer *writer, real *h, size_t size, size_t width,
                       real *scratch);

/* For nested_toeplitz, to multiply by h modulo z^n + 1. */
void write_skew_taps(struct tap_writer *writer, const real *h, size_t size, size_t width,
                     real *scratch);

#endif
