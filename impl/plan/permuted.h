/* A transform between two permutations. */
#ifndef IMPL_PLAN_PERMUTED_H
#define IMPL_PLAN_PERMUTED_H

#include "impl/plan/algorithm.h"

/* `inner` finds input[z] at its place z, and leaves result k at its place output[k]. */
struct permuted {
    struct transform transform;
    const struct transform *inner;
    size_t points;
    size_t *input, *output;
    cpx *results;
};

/* The caller fills in the two tables. */
struct permuted *plan_permuted(struct planner *planner, const struct transform *inner,
                               size_t points);

#endif
