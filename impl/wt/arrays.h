/* Steps on whole arrays of reals. */
#ifndef IMPL_WT_ARRAYS_H
#define IMPL_WT_ARRAYS_H

#include "impl/arith/real.h"

#include <stddef.h>

static inline void copy_reals(const real *from, real *to, size_t count) {
    /*@ loop invariant k <= count;
        loop assigns k, to[0 .. count - 1];
        loop variant count - k; */
    for (size_t k = 0; k < count; k++)
        to[k] = from[k];
}

/* x[k], x[k + half] = x[k] +- x[k + half]: the residues modulo z^half - 1 and z^half + 1. It is
 * also twice its own inverse. */
static inline void fold_halves(real *x, size_t half) {
    /*@ loop invariant k <= half;
        loop invariant add: ADDS == 2 * k;
        loop assigns k, x[0 .. 2 * half - 1], adds;
        loop variant half - k; */
    for (size_t k = 0; k < half; k++) {
        const real low = x[k], high = x[k + half];
        x[k] = real_add(low, high);
        x[k + half] = real_sub(low, high);
    }
}

#endif
