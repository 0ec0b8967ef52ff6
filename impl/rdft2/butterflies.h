/* The sums of the chess reduction, which need no constant but i.
 *
 * A real array of 2^h points has a spectrum of 2^h words. Words 0 to 3, its quad, are the values
 * at the four frequencies with m = -m. Words 2j and 2j + 1 are slot j of chess_domain_point. Two
 * arrays A and B, on a lattice's white squares and on those shifted by (1, 0), merge as
 *
 *   X[2q] = A[q] + t B[q],  X[2q + 1] = A[q] - t B[q]
 *
 * where t is a power of i as long as the frequency q has at most three digits. */
#ifndef IMPL_RDFT2_BUTTERFLIES_H
#define IMPL_RDFT2_BUTTERFLIES_H

#include "impl/arith/complex.h"

enum {
    QUAD = 4,
    FIRST_SLOT = QUAD / 2,
    /* The sums over 2^4 cosets are the longest that need no multiplication. */
    FREE_DIGITS = 4,
    FREE_POINTS = 16
};

ALWAYS_INLINE cpx load_slot(const real *words, size_t j) {
    return (cpx){words[2 * j], words[2 * j + 1]};
}

ALWAYS_INLINE void store_slot(real *words, size_t j, cpx value) {
    words[2 * j] = value.re;
    words[2 * j + 1] = value.im;
}

/* Slots 2j and 2j + 1 become a + t b and a - t b. The digits of q, from the lowest, put -1, i and
 * -i into t. */
ALWAYS_INLINE void merge_pair(cpx a, cpx b, size_t q, real *y, size_t j) {
    const size_t turns = (2 * (q % 2) + q / 2 % 2 + 3 * (q / 4)) % 4;
    const cpx turned = turns % 2 ? cpx_times_i(b) : b;
    const cpx sum = cpx_add(a, turned), difference = cpx_sub(a, turned);
    store_slot(y, 2 * j, turns < 2 ? sum : difference);
    store_slot(y, 2 * j + 1, turns < 2 ? difference : sum);
}

/* Merges the first `half` slots with the next, in place. */
ALWAYS_INLINE void merge_halves(real *y, size_t half) {
    real copy[2 * FREE_POINTS];
    /*@ loop invariant j <= 2 * half;
        loop assigns j, copy[0 .. 2 * FREE_POINTS - 1];
        loop variant 2 * half - j; */
    UNROLLED for (size_t j = 0; j < 2 * half; j++) store_slot(copy, j, load_slot(y, j));
    /*@ loop invariant q <= half;
        loop invariant cost: SPENT(2 * q * Sum(figure));
        loop assigns q, y[0 .. 4 * half - 1], METER;
        loop variant half - q; */
    UNROLLED for (size_t q = 0; q < half; q++)
        merge_pair(load_slot(copy, q), load_slot(copy, half + q), q, y, q);
}

ALWAYS_INLINE void sum_4_cosets(real *y) {
    merge_halves(y, 1);
    merge_halves(y + 4, 1);
    merge_halves(y, 2);
}

ALWAYS_INLINE void sum_8_cosets(real *y) {
    sum_4_cosets(y);
    sum_4_cosets(y + 8);
    merge_halves(y, 4);
}

/* The DFT in place over 1, 2, 4 or 8 cosets, which have a slot each. */
ALWAYS_INLINE void sum_cosets(real *y, size_t count) {
    if (count == 2)
        merge_halves(y, 1);
    else if (count == 4)
        sum_4_cosets(y);
    else if (count == 8)
        sum_8_cosets(y);
}

/* Y has one slot of each of `count` cosets. With as many slots of the white squares, from slot
 * `first` of X on, they give twice as many of X. */
ALWAYS_INLINE void join_cosets(real *Y, size_t count, size_t first, real *X) {
    sum_cosets(Y, count);
    /*@ loop invariant q <= count;
        loop invariant cost: SPENT(CosetSums(figure, count) + 2 * q * Sum(figure));
        loop assigns q, X[0 .. 4 * (first + count) - 1], METER;
        loop variant count - q; */
    UNROLLED for (size_t q = 0; q < count; q++)
        merge_pair(load_slot(X, first + q), load_slot(Y, q), q, X, first + q);
}

/* Words 0 to 3 of the merged spectrum, from words 0 and 1 of each half. */
ALWAYS_INLINE void merge_to_4(const real *A, const real *B, real *y) {
    const real a0 = A[0], a1 = A[1], b0 = B[0], b1 = B[1];
    y[0] = real_add(a0, b0);
    y[1] = real_sub(a0, b0);
    y[2] = real_sub(a1, b1);
    y[3] = real_add(a1, b1);
}

/* Here t is i and -i, on real values. In this and the next, y may be A. */
ALWAYS_INLINE void merge_to_8(const real *A, const real *B, real *y) {
    y[4] = A[2];
    y[5] = B[2];
    y[6] = A[3];
    y[7] = real_neg(B[3]);
    merge_to_4(A, B, y);
}

ALWAYS_INLINE void merge_to_16(const real *A, const real *B, real *y) {
    merge_pair(load_slot(A, 3), load_slot(B, 3), 6, y, 3);
    merge_pair(load_slot(A, 2), load_slot(B, 2), 4, y, 2);
    merge_to_8(A, B, y);
}

ALWAYS_INLINE void quad_of_samples(real x0, real x1, real x2, real x3, real *y) {
    const real A[] = {real_add(x0, x1), real_sub(x0, x1)};
    const real B[] = {real_add(x2, x3), real_sub(x2, x3)};
    merge_to_4(A, B, y);
}

/* The spectrum of 16 points from its quads. */
ALWAYS_INLINE void merge_4_quads(const real *a, const real *b, const real *c, const real *d,
                                 real *y) {
    real A[8], B[8];
    merge_to_8(a, b, A);
    merge_to_8(c, d, B);
    merge_to_16(A, B, y);
}

/* The spectrum of 4, 8 or 16 points from quads that lie one after another. */
ALWAYS_INLINE void merge_quads(const real *quads, size_t points, real *y) {
    if (points == QUAD) {
        store_slot(y, 0, load_slot(quads, 0));
        store_slot(y, 1, load_slot(quads, 1));
    } else if (points == 8) {
        merge_to_8(quads, quads + QUAD, y);
    } else {
        merge_4_quads(quads, quads + QUAD, quads + 8, quads + 8 + QUAD, y);
    }
}

#endif
