/* The radix-2 polynomial transform (Nussbaumer and Quandalle 1979).
 *
 *   Y_k, Y_(k + n/2) = E_k +- z^(e k) O_k  mod z^K + 1
 *
 * where E and O are the transforms of the even and the odd polynomials. */
#include "impl/poly/negacyclic.h"

#include "impl/index/rotation.h"

void negacyclic_rotate(const real *a, real *b, size_t K, size_t t) {
    const bool negated = t >= K;
    const size_t shift = negated ? t - K : t;
    for (size_t m = 0; m < K; m++)
        b[rotation_index(m, shift, K)] =
            rotation_wraps(m, shift, K) != negated ? real_neg(a[m]) : a[m];
}

static void polynomial_butterfly(real *even, real *odd, size_t K, size_t t, real *spare) {
    negacyclic_rotate(odd, spare, K, t);
    for (size_t m = 0; m < K; m++) {
        odd[m] = real_sub(even[m], spare[m]);
        even[m] = real_add(even[m], spare[m]);
    }
}

void negacyclic_transform(const real *x, size_t stride, real *y, size_t n, size_t K, size_t e,
                          real *spare) {
    if (n == 1) {
        for (size_t m = 0; m < K; m++)
            y[m] = x[m];
        return;
    }
    const size_t half = n / 2, doubled = rotation_index(e, e, 2 * K);
    real *odd = y + half * K;
    negacyclic_transform(x, 2 * stride, y, half, K, doubled, spare);
    negacyclic_transform(x + stride, 2 * stride, odd, half, K, doubled, spare);
    size_t t = 0;
    for (size_t k = 0; k < half; k++) {
        polynomial_butterfly(y + k * K, odd + k * K, K, t, spare);
        t = rotation_index(t, e, 2 * K);
    }
}
