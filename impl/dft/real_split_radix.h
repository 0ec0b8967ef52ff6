/* The split-radix kernel for real input, for the algorithms that are built on it. */
#ifndef IMPL_DFT_REAL_SPLIT_RADIX_H
#define IMPL_DFT_REAL_SPLIT_RADIX_H

#include "impl/arith/complex.h"

/* The DFT of x[0], x[stride], ... in half-complex order: y[k] is the real part of X[k] for
 * k <= n/2, and y[n - k] its imaginary part. roots[k step] is exp(-2 pi i k/n), for k <= 3n/8. */
void real_split_radix(const real *x, size_t stride, real *y, size_t n, const factor *roots,
                      size_t step);

/* X[k] of a half-complex array, for 0 < k < n/2. */
static inline cpx half_complex_get(const real *y, size_t k, size_t n) {
    return (cpx){y[k], y[n - k]};
}

static inline void half_complex_set(real *y, size_t k, size_t n, cpx value) {
    y[k] = value.re;
    y[n - k] = value.im;
}

#endif
