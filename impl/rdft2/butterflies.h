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
    FREE_POINTS = 1 << FREE_DIGITS
};

/* a + t b and a - t b. The digits of q, from the lowest, put -1, i and -i into t. */
ALWAYS_INLINE void merge_pair(cpx a, cpx b, size_t q, cpx *y) {
    const size_t turns = (2 * (q % 2) + q / 2 % 2 + 3 * (q / 4)) % 4;
    const cpx turned = turns % 2 ? cpx_times_i(b) : b;
    y[turns / 2] = cpx_add(a, turned);
    y[1 - turns / 2] = cpx_sub(a, turned);
}

/* The DFT in place over 2^digits cosets, digits <= FREE_DIGITS. */
ALWAYS_INLINE void sum_cosets(cpx *y, size_t digits) {
    const size_t count = (size_t)1 << digits;
    UNROLLED for (size_t stage = 0; stage < digits; stage++) {
        const size_t half = (size_t)1 << stage;
        cpx white[FREE_POINTS / 2], black[FREE_POINTS / 2];
        UNROLLED for (size_t k = 0; k < count / 2; k++) {
            white[k] = y[2 * k - k % half];
            black[k] = y[2 * k - k % half + half];
        }
        UNROLLED for (size_t k = 0; k < count / 2; k++)
            merge_pair(white[k], black[k], k % half, y + 2 * k);
    }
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
    cpx *slots = as_writable_complex(y);
    merge_pair(as_complex(A)[3], as_complex(B)[3], 6, slots + 6);
    merge_pair(as_complex(A)[2], as_complex(B)[2], 4, slots + 4);
    merge_to_8(A, B, y);
}

ALWAYS_INLINE void quad_of_samples(real x0, real x1, real x2, real x3, real *y) {
    const real A[] = {real_add(x0, x1), real_sub(x0, x1)};
    const real B[] = {real_add(x2, x3), real_sub(x2, x3)};
    merge_to_4(A, B, y);
}

/* The spectrum of 2^h points, 2 <= h <= FREE_DIGITS, from the quads of its parts. */
ALWAYS_INLINE void merge_quads(const real *quads, size_t h, real *y) {
    if (h == 2) {
        UNROLLED for (size_t k = 0; k < QUAD; k++) y[k] = quads[k];
    } else if (h == 3) {
        merge_to_8(quads, quads + QUAD, y);
    } else {
        real A[8], B[8];
        merge_to_8(quads, quads + QUAD, A);
        merge_to_8(quads + 8, quads + 8 + QUAD, B);
        merge_to_16(A, B, y);
    }
}

#endif
