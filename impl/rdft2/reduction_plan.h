/* The plan of the chess reduction, which the vector-radix algorithms share. */
#ifndef IMPL_RDFT2_REDUCTION_PLAN_H
#define IMPL_RDFT2_REDUCTION_PLAN_H

#include "impl/index/chess.h"
#include "impl/index/kronecker.h"
#include "impl/plan/algorithm.h"
#include "impl/rdft2/reduction.h"

enum {
    MAX_DIGITS = 30
};

/* The sigma for lattices that are upright, and for those that are turned by 45 degrees. Above 4
 * they are equal. */
struct sigmas {
    size_t upright, turned;
};

struct reduction {
    struct transform transform;
    size_t n, digits; /* n^2 = 2^digits */
    struct sigmas sigmas;
    enum cmul_rule cmul;
    /* An array of 2^h points splits into its white squares and 2^(sigma[h] - 1) cosets. */
    size_t sigma[MAX_DIGITS + 1];
    struct reduction_tables tables;
    /* For sigma > 4: the second twiddle of coset i at the offset with digits q. */
    uint16_t second_exponents[FREE_POINTS / 2][FREE_POINTS];
    struct digit_order order;
    real *spectrum;
};

static inline struct pair pair_of_place(size_t place, size_t n) {
    return (struct pair){kronecker_outer(place, n), kronecker_inner(place, n)};
}

bool square_of_two(struct shape shape, const struct options *options);

const struct transform *plan_reduction(struct planner *planner, size_t n, struct sigmas sigmas);

/* All of that plan but its `spectrum`. */
struct reduction *plan_reduction_tables(struct planner *planner, size_t n, struct sigmas sigmas);

/* origins[k] is the place of the first sample of quad k. */
struct digit_order plan_digit_order(struct planner *planner, size_t n, const uint32_t *origins);

/* For a plan whose first step has sigma > 4. */
void execute_wide_reduction(const struct transform *self, const real *in, real *out);

#endif
