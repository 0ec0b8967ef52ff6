/* The split-radix kernel, for the algorithms that are built on it. */
#ifndef IMPL_DFT_SPLIT_RADIX_H
#define IMPL_DFT_SPLIT_RADIX_H

#include "impl/arith/complex.h"

/* The DFT of x[0], x[stride], ... into y[0..n). roots[k step] is exp(-2 pi i k/n), for k < 3n/4. */
void split_radix(const cpx *x, size_t stride, cpx *y, size_t n, const factor *roots, size_t step,
                 struct convention convention);

/* Adds the twiddled odd quarters, given as their sum and as -i times their difference, to the even
 * half at y[0] and y[quarter]. */
static inline void split_butterfly(cpx *y, size_t quarter, cpx sum, cpx turned_difference) {
    const cpx first = y[0], second = y[quarter];
    y[0] = cpx_add(first, sum);
    y[2 * quarter] = cpx_sub(first, sum);
    y[quarter] = cpx_add(second, turned_difference);
    y[3 * quarter] = cpx_sub(second, turned_difference);
}

#endif
