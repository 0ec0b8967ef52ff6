/* The radix-2 kernel, for the algorithms that are built on it. */
#ifndef IMPL_DFT_RADIX_2_H
#define IMPL_DFT_RADIX_2_H

#include "impl/arith/complex.h"

/* The DFT of x[0], x[stride], ... into y[0..n). roots[k step] is exp(-2 pi i k/n), for k < n/2. */
void radix_2(const cpx *x, size_t stride, cpx *y, size_t n, const factor *roots, size_t step,
             struct convention convention);

#endif
