/* The chess reduction of a real N x N array, N = 2^r, for sigma <= 4. */
#ifndef IMPL_RDFT2_REDUCTION_H
#define IMPL_RDFT2_REDUCTION_H

#include "impl/rdft2/butterflies.h"
#include "impl/rdft2/digit_order.h"

enum {
    MAX_SIGMA = 8,
    /* Every sigma gives the same operations up to 2^6 points. */
    SMALL_DIGITS = 6,
    SMALL_POINTS = 64
};

struct reduction_tables {
    const factor *roots;
    /* exponents[sigma][j 2^(sigma - 1) + i] picks the root that twiddles slot j of coset i. */
    const uint16_t *exponents[MAX_SIGMA + 1];
};

/* The DFT X of x, as n^2 complex numbers. `spectrum` is n^2 words of scratch. Lattices that are
 * upright split by `sigma`, and those that are turned by 45 degrees by `turned`. */
void chess_fft(const struct reduction_tables *tables, const struct digit_order *order,
               const real *x, real *X, real *spectrum, size_t n, size_t sigma, size_t turned,
               enum cmul_rule cmul);

/* The spectrum y of an array from its quads. It uses `points` words of scratch. The array splits by
 * `sigma`, and its white squares by `turned`. */
void reduce(const struct reduction_tables *tables, size_t points, size_t sigma, size_t turned,
            enum cmul_rule cmul, const real *quads, real *y, real *scratch);

/* The step for sigma = 4, on eight spectra of `words` words. Only the slots below `end` are left to
 * do. */
void join_8_cosets(const struct reduction_tables *tables, enum cmul_rule cmul, const real *cosets,
                   size_t words, size_t end, real *X);

#endif
