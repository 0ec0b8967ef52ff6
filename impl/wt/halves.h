/* The reduction modulo z^n - 1 and z^n + 1, which is also twice its own inverse. */
#ifndef IMPL_WT_HALVES_H
#define IMPL_WT_HALVES_H

#include "impl/arith/real.h"

#include <stddef.h>

/* x[k], x[k + half] = x[k] +- x[k + half]. */
static inline void fold_halves(real *x, size_t half) {
    for (size_t k = 0; k < half; k++) {
        const real low = x[k], high = x[k + half];
        x[k] = real_add(low, high);
        x[k + half] = real_sub(low, high);
    }
}

#endif
