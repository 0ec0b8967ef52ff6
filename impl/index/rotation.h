/* Multiplying a polynomial of n coefficients by z^e, which only moves them. */
#ifndef IMPL_INDEX_ROTATION_H
#define IMPL_INDEX_ROTATION_H

#include <stdbool.h>
#include <stddef.h>

/* Where coefficient m < n goes, for e < n: (m + e) mod n. */
static inline size_t rotation_index(size_t m, size_t e, size_t n) {
    return m + e < n ? m + e : m + e - n;
}

/* Whether it wraps around, and so changes sign modulo z^n + 1. */
static inline bool rotation_wraps(size_t m, size_t e, size_t n) {
    return m + e >= n;
}

/* The coefficient that z^e takes to place m by wrapping around so many times, which is 0, 1 or 2. */
static inline size_t unturned_index(size_t m, size_t e, size_t n, size_t turns) {
    return m + turns * n - e;
}

#endif
