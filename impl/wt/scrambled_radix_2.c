/* Radix 2, by decimation in frequency (Gentleman and Sande 1966) and by its transpose.
 *
 *   X[2m] = DFT(a + b),  X[2m + 1] = DFT(w^k (a - b))
 *
 * where a and b are the halves of x. */
#include "impl/wt/scrambled.h"

void radix_2_scramble(real *re, real *im, size_t n, const factor *roots,
                      struct convention convention) {
    if (n == 1)
        return;
    const size_t half = n / 2;
    for (size_t k = 0; k < half; k++) {
        const cpx a = parts_get(re, im, k), b = parts_get(re, im, k + half);
        parts_set(re, im, k, cpx_add(a, b));
        parts_set(re, im, k + half, cpx_twiddle(cpx_sub(a, b), &roots[n + k], k, n, convention));
    }
    radix_2_scramble(re, im, half, roots, convention);
    radix_2_scramble(re + half, im + half, half, roots, convention);
}

void radix_2_unscramble(real *re, real *im, size_t n, const factor *roots,
                        struct convention convention) {
    if (n == 1)
        return;
    const size_t half = n / 2;
    radix_2_unscramble(re, im, half, roots, convention);
    radix_2_unscramble(re + half, im + half, half, roots, convention);
    for (size_t k = 0; k < half; k++) {
        const cpx a = parts_get(re, im, k);
        const cpx b = cpx_twiddle(parts_get(re, im, k + half), &roots[n + k], k, n, convention);
        parts_set(re, im, k, cpx_add(a, b));
        parts_set(re, im, k + half, cpx_sub(a, b));
    }
}
