/* Split radix (Duhamel and Hollmann 1984), by decimation in frequency and by its transpose.
 *
 *   X[2m] = DFT(a + c, b + d),  X[4m + 1], X[4m + 3] = DFT(w^k, w^(3k) ((a - c) -+ i (b - d)))
 *
 * where a, b, c and d are the quarters of x. */
#include "impl/wt/scrambled.h"

/* A call for each twiddle would take wide lanes through memory. */
#define INLINE_CALLS __attribute__((flatten))

static void two_points(real *re, real *im) {
    const cpx a = parts_get(re, im, 0), b = parts_get(re, im, 1);
    parts_set(re, im, 0, cpx_add(a, b));
    parts_set(re, im, 1, cpx_sub(a, b));
}

INLINE_CALLS static void split_quarters(real *re, real *im, size_t n, const factor *w,
                                        struct convention convention) {
    const size_t quarter = n / 4;
    /*@ loop invariant k <= quarter;
        loop invariant add: ADDS == ButterflyAdds(k, n, convention);
        loop invariant mul: MULS == ButterflyMuls(k, n, convention);
        loop assigns k, re[0 .. n - 1], im[0 .. n - 1], adds, muls;
        loop variant quarter - k; */
    for (size_t k = 0; k < quarter; k++) {
        //@ ghost lemma_butterfly(k, n, convention);
        const cpx a = parts_get(re, im, k), b = parts_get(re, im, k + quarter);
        const cpx c = parts_get(re, im, k + 2 * quarter), d = parts_get(re, im, k + 3 * quarter);
        const cpx u = cpx_sub(a, c), v = cpx_times_minus_i(cpx_sub(b, d));
        const cpx p = cpx_twiddle(cpx_add(u, v), &w[k], k, n, convention);
        const cpx q = cpx_twiddle(cpx_sub(u, v), &w[3 * k], 3 * k, n, convention);
        parts_set(re, im, k, cpx_add(a, c));
        parts_set(re, im, k + quarter, cpx_add(b, d));
        parts_set(re, im, k + 2 * quarter, p);
        parts_set(re, im, k + 3 * quarter, q);
    }
}

INLINE_CALLS static void join_quarters(real *re, real *im, size_t n, const factor *w,
                                       struct convention convention) {
    const size_t quarter = n / 4;
    /*@ loop invariant k <= quarter;
        loop invariant add: ADDS == ButterflyAdds(k, n, convention);
        loop invariant mul: MULS == ButterflyMuls(k, n, convention);
        loop assigns k, re[0 .. n - 1], im[0 .. n - 1], adds, muls;
        loop variant quarter - k; */
    for (size_t k = 0; k < quarter; k++) {
        //@ ghost lemma_butterfly(k, n, convention);
        const cpx a = parts_get(re, im, k), b = parts_get(re, im, k + quarter);
        const cpx c = parts_get(re, im, k + 2 * quarter), d = parts_get(re, im, k + 3 * quarter);
        const cpx p = cpx_twiddle(c, &w[k], k, n, convention);
        const cpx q = cpx_twiddle(d, &w[3 * k], 3 * k, n, convention);
        const cpx u = cpx_add(p, q), v = cpx_times_minus_i(cpx_sub(p, q));
        parts_set(re, im, k, cpx_add(a, u));
        parts_set(re, im, k + quarter, cpx_add(b, v));
        parts_set(re, im, k + 2 * quarter, cpx_sub(a, u));
        parts_set(re, im, k + 3 * quarter, cpx_sub(b, v));
    }
}

void split_radix_scramble(real *re, real *im, size_t n, const factor *roots,
                          struct convention convention) {
    if (n == 2)
        two_points(re, im);
    if (n <= 2)
        return;
    //@ ghost lemma_quarters(n, 1);
    const size_t quarter = n / 4;
    split_quarters(re, im, n, roots + n, convention);
    split_radix_scramble(re, im, 2 * quarter, roots, convention);
    split_radix_scramble(re + 2 * quarter, im + 2 * quarter, quarter, roots, convention);
    split_radix_scramble(re + 3 * quarter, im + 3 * quarter, quarter, roots, convention);
}

void split_radix_unscramble(real *re, real *im, size_t n, const factor *roots,
                            struct convention convention) {
    if (n == 2)
        two_points(re, im);
    if (n <= 2)
        return;
    //@ ghost lemma_quarters(n, 1);
    const size_t quarter = n / 4;
    split_radix_unscramble(re, im, 2 * quarter, roots, convention);
    split_radix_unscramble(re + 2 * quarter, im + 2 * quarter, quarter, roots, convention);
    split_radix_unscramble(re + 3 * quarter, im + 3 * quarter, quarter, roots, convention);
    join_quarters(re, im, n, roots + n, convention);
}
