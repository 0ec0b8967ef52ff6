/* Into and out of the order of the chess reduction. Four neighbours in that order lie half a period
 * apart in the array, so they move together, and the array is swept row by row. */
#ifndef IMPL_RDFT2_DIGIT_ORDER_H
#define IMPL_RDFT2_DIGIT_ORDER_H

#include "impl/arith/real.h"

#include <stdint.h>

/* Before this slot, a fixed digit of the fundamental domain parts the neighbours. */
enum {
    FIRST_FOURSOME = 8
};

/* Values `first` to `first + 3` of the reduction, and where the first is in the array. */
struct foursome {
    uint32_t first;
    uint16_t row, column;
};

struct digit_order {
    const struct foursome *samples;
    const struct foursome *singles; /* the slots below FIRST_FOURSOME, each alone */
    const struct foursome *slots;
};

/* For an n x n array with n >= 2, as is the next. */
void gather_quads(const struct digit_order *order, size_t n, const real *x, real *quads);

/* X gets n^2 complex numbers. */
void unfold_spectrum(const struct digit_order *order, size_t n, const real *words, real *X);

#endif
