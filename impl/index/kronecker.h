/* Indices of Kronecker products, and the stride permutation. */
#ifndef IMPL_INDEX_KRONECKER_H
#define IMPL_INDEX_KRONECKER_H

#include <stddef.h>

/* The place of X[i][j] when the columns of X are stacked: Jiang's (1). */
static inline size_t vec_index(size_t i, size_t j, size_t rows) {
    //@ ghost lemma_join(j, i, FLOP_MAX_SIZE + 1, rows);
    return i + j * rows;
}

/* The row of A (x) B that pairs row i of A with row j of B, where B has n rows. */
static inline size_t kronecker_index(size_t i, size_t j, size_t n) {
    //@ ghost lemma_join(i, j, FLOP_MAX_SIZE + 1, n);
    return i * n + j;
}

/* The i and the j of a kronecker_index. */
static inline size_t kronecker_outer(size_t k, size_t n) {
    return k / n;
}

static inline size_t kronecker_inner(size_t k, size_t n) {
    return k % n;
}

/* Where L(mn, n) puts entry k: Prosekov's (1). The inverse is stride_index(k, n, m). */
size_t stride_index(size_t k, size_t m, size_t n);

#endif
