/* The radix-2 polynomial transform (Nussbaumer and Quandalle 1979).
 *
 *   Y_k, Y_(k + n/2) = E_k +- z^(e k) O_k  mod z^K + 1
 *
 * where E and O are the transforms of the even and the odd polynomials. */
#include "impl/poly/negacyclic.h"

#include "impl/index/rotation.h"
#include "impl/wt/arrays.h"

void negacyclic_rotate(const real *a, real *b, size_t K, size_t t) {
    const bool negated = t >= K;
    const size_t shift = negated ? t - K : t;
    /*@ loop invariant m <= K;
        loop assigns m, b[0 .. K - 1];
        loop variant K - m; */
    for (size_t m = 0; m < K; m++)
        b[rotation_index(m, shift, K)] =
            rotation_wraps(m, shift, K) != negated ? real_neg(a[m]) : a[m];
}

static void polynomial_butterfly(real *even, real *odd, size_t K, size_t t, real *spare) {
    negacyclic_rotate(odd, spare, K, t);
    /*@ loop invariant m <= K;
        loop invariant add: ADDS == 2 * m;
        loop assigns m, even[0 .. K - 1], odd[0 .. K - 1], adds;
        loop variant K - m; */
    for (size_t m = 0; m < K; m++) {
        odd[m] = real_sub(even[m], spare[m]);
        even[m] = real_add(even[m], spare[m]);
    }
}

static void combine_polynomials(real *y, size_t half, size_t K, size_t e, real *spare) {
    size_t t = 0;
    /*@ loop invariant k <= half && t < 2 * K;
        loop invariant add: ADDS == 2 * (k * K);
        loop assigns k, t, y[0 .. 2 * (half * K) - 1], spare[0 .. K - 1], adds;
        loop variant half - k; */
    for (size_t k = 0; k < half; k++) {
        //@ ghost lemma_row(k, half, K);
        polynomial_butterfly(y + k * K, y + half * K + k * K, K, t, spare);
        t = rotation_index(t, e, 2 * K);
    }
}

void negacyclic_transform(const real *x, size_t stride, real *y, size_t n, size_t K, size_t e,
                          real *spare) {
    if (n == 1) {
        copy_reals(x, y, K);
        return;
    }
    //@ ghost lemma_halves(n, stride);
    //@ ghost lemma_halve_rows(n, K);
    const size_t half = n / 2, doubled = rotation_index(e, e, 2 * K);
    negacyclic_transform(x, 2 * stride, y, half, K, doubled, spare);
    negacyclic_transform(x + stride, 2 * stride, y + half * K, half, K, doubled, spare);
    combine_polynomials(y, half, K, e, spare);
}
