/* Symmetries of the indices modulo n. */
#ifndef IMPL_INDEX_RESIDUES_H
#define IMPL_INDEX_RESIDUES_H

#include <stddef.h>

/* -k mod n, for k < n. */
static inline size_t negated_index(size_t k, size_t n) {
    return k == 0 ? 0 : n - k;
}

/* k + n/2 mod n, for k < n and an even n. */
static inline size_t half_period_index(size_t k, size_t n) {
    return k < n / 2 ? k + n / 2 : k - n / 2;
}

/* The place of (-row, -column) in an array that is stored row by row. */
static inline size_t opposite_place(size_t row, size_t column, size_t rows, size_t columns) {
    const size_t a = negated_index(row, rows), b = negated_index(column, columns);
    //@ ghost lemma_join(a, b, rows, columns);
    return a * columns + b;
}

/* The place of (row, column) in an n x n array after the last two digits of the chess order, k < 4,
 * have added (0, 0), (n/2, n/2), (n/2, 0) or (0, n/2). */
static inline size_t neighbour_place(size_t row, size_t column, size_t k, size_t n) {
    const size_t a = k == 1 || k == 2 ? half_period_index(row, n) : row;
    const size_t b = k == 1 || k == 3 ? half_period_index(column, n) : column;
    //@ ghost lemma_join(a, b, n, n);
    return a * n + b;
}

#endif
