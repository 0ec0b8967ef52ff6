/* DFTs in place, on separate real and imaginary parts, with the spectrum in bit-reversed order.
 * A convolution needs no other order. Swapping `re` and `im` turns the sign of the exponent. */
#ifndef IMPL_WT_SCRAMBLED_H
#define IMPL_WT_SCRAMBLED_H

#include "impl/arith/complex.h"

ALWAYS_INLINE cpx parts_get(const real *re, const real *im, size_t k) {
    return (cpx){re[k], im[k]};
}

ALWAYS_INLINE void parts_set(real *re, real *im, size_t k, cpx value) {
    re[k] = value.re;
    im[k] = value.im;
}

/* `roots` serves every length m <= n: roots[m + k] is exp(-2 pi i k/m), for k < 3m/4. */
void split_radix_scramble(real *re, real *im, size_t n, const factor *roots,
                          struct convention convention);
void split_radix_unscramble(real *re, real *im, size_t n, const factor *roots,
                            struct convention convention);

void radix_2_scramble(real *re, real *im, size_t n, const factor *roots,
                      struct convention convention);
void radix_2_unscramble(real *re, real *im, size_t n, const factor *roots,
                        struct convention convention);

#endif
