/* The chess reduction of a real N x N array, N = 2^r, which the vector-radix algorithms share. */
#ifndef IMPL_RDFT2_REDUCTION_H
#define IMPL_RDFT2_REDUCTION_H

#include "impl/plan/algorithm.h"
#include "impl/rdft2/butterflies.h"
#include "impl/rdft2/digit_order.h"

enum {
    MAX_SIGMA = 8,
    MAX_DIGITS = 30,
    /* Every sigma gives the same operations up to 2^6 points. */
    SMALL_DIGITS = 6
};

/* The sigma for lattices that are upright, and for those that are turned by 45 degrees. */
struct sigmas {
    size_t upright, turned;
};

struct reduction {
    struct transform transform;
    size_t n, digits; /* n^2 = 2^digits */
    /* An array of 2^h points splits into its white squares and 2^(sigma[h] - 1) cosets. */
    size_t sigma[MAX_DIGITS + 1];
    const factor *roots;
    /* exponents[sigma][j 2^(sigma - 1) + i] picks the root that twiddles slot j of coset i. */
    const uint16_t *exponents[MAX_SIGMA + 1];
    /* For sigma > 4: the second twiddle of coset i at the offset with digits q. */
    uint16_t second_exponents[FREE_POINTS / 2][FREE_POINTS];
    struct digit_order order;
    real *spectrum;
};

bool square_of_two(struct shape shape, const struct options *options);

const struct transform *plan_reduction(struct planner *planner, size_t n, struct sigmas sigmas);

/* The spectrum y of 2^h points from its 2^(h - 2) quads. It uses 2^h words of scratch. */
void reduce(const struct reduction *plan, size_t h, const real *quads, real *y, real *scratch);

#endif
