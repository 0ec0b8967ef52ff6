/* The coefficients of z^-t d are K consecutive ones of (d, -d), so a rotation is a shifted load.
 * Only one real of -d is written: past it, the loads start again from d and change sign. */
#include "impl/conv/lanes_polynomials.h"

#include "impl/arith/lanes.h"

static real load_from(const real *x, size_t first_word) {
    return lanes_load(as_words(x) + first_word, LANES);
}

void split_polynomials(real *p, size_t n, size_t length, real *spare) {
    const size_t half = n / 2, K = length * LANES, e = K / half;
    for (size_t m = 0; m < length; m++) {
        const real a = p[m], b = p[m + half * length];
        p[m] = real_add(a, b);
        p[m + half * length] = real_sub(a, b);
    }
    for (size_t k = 1; k < half; k++) {
        real *a = p + k * length, *b = a + half * length;
        /* z^t = -z^-(K - t) */
        const size_t whole = (K - e * k) / LANES, part = (K - e * k) % LANES;
        for (size_t m = 0; m < length; m++) {
            spare[m] = real_sub(a[m], b[m]);
            a[m] = real_add(a[m], b[m]);
        }
        spare[length] = real_neg(spare[0]);
        for (size_t m = 0; m < whole; m++)
            b[length - whole + m] = load_from(spare + m, part);
        for (size_t m = whole; m < length; m++)
            b[m - whole] = real_neg(load_from(spare + m, part));
    }
}

ALWAYS_INLINE void add_and_subtract(real *a, real *b, real odd) {
    const real even = *a;
    *a = real_add(even, odd);
    *b = real_sub(even, odd);
}

void join_polynomials(real *p, size_t n, size_t length, real *spare) {
    const size_t half = n / 2, e = length * LANES / half;
    for (size_t m = 0; m < length; m++)
        add_and_subtract(p + m, p + m + half * length, p[m + half * length]);
    for (size_t k = 1; k < half; k++) {
        real *a = p + k * length, *b = a + half * length;
        const size_t whole = e * k / LANES, part = e * k % LANES, kept = length - whole;
        spare[length] = real_neg(b[0]);
        memcpy(spare, b, length * sizeof *b);
        for (size_t m = 0; m < whole; m++)
            add_and_subtract(a + kept + m, b + kept + m, real_neg(load_from(spare + m, part)));
        for (size_t m = 0; m < kept; m++)
            add_and_subtract(a + m, b + m, load_from(spare + whole + m, part));
    }
}
