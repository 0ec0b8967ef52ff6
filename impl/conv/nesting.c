/* A cyclic convolution is a cyclic and a skew one of half the length. A skew one is a Toeplitz
 * matrix times a vector, which takes three products of half the length:
 *
 *   [A B; C A] (a, b) = (t + (B - A) b, t + (C - A) a),  t = A (a + b) */
#include "impl/conv/nesting.h"

#include "impl/wt/arrays.h"

size_t nested_cyclic(real *x, size_t size, size_t width, const tap *taps, real *work) {
    if (size == width)
        return nested_toeplitz(x, size, width, taps, work);
    const size_t half = size / 2;
    fold_halves(x, half);
    size_t used = nested_cyclic(x, half, width, taps, work);
    used += nested_toeplitz(x + half, half, width, taps + used, work);
    fold_halves(x, half);
    return used;
}

static void add_halves(const real *x, size_t half, real *t) {
    /*@ loop invariant k <= half;
        loop invariant add: ADDS == k;
        loop assigns k, t[0 .. half - 1], adds;
        loop variant half - k; */
    for (size_t k = 0; k < half; k++)
        t[k] = real_add(x[k], x[k + half]);
}

static void add_crosswise(real *x, size_t half, const real *t) {
    /*@ loop invariant k <= half;
        loop invariant add: ADDS == 2 * k;
        loop assigns k, x[0 .. 2 * half - 1], adds;
        loop variant half - k; */
    for (size_t k = 0; k < half; k++) {
        const real from_a = x[k];
        x[k] = real_add(t[k], x[k + half]);
        x[k + half] = real_add(t[k], from_a);
    }
}

size_t nested_toeplitz(real *x, size_t size, size_t width, const tap *taps, real *work) {
    if (size == 1) {
        x[0] = real_times_tap(x[0], taps[0]);
        return 1;
    }
    if (size == width)
        return nested_cyclic(x, size, 1, taps, work);
    const size_t half = size / 2;
    add_halves(x, half, work);
    size_t used = nested_toeplitz(work, half, width, taps, work + half);
    used += nested_toeplitz(x + half, half, width, taps + used, work + half);
    used += nested_toeplitz(x, half, width, taps + used, work + half);
    add_crosswise(x, half, work);
    return used;
}
