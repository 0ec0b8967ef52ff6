/* Planning for the W transforms and the scrambled DFTs. */
#ifndef IMPL_WT_TABLES_H
#define IMPL_WT_TABLES_H

#include "impl/plan/algorithm.h"
#include "impl/wt/w.h"

/* For scrambled.h, up to length n. */
const factor *plan_scrambled_roots(struct planner *planner, size_t n);

/* The g[k] of w.h, for length n. */
cscalar w_twist(size_t k, size_t n);

struct w_tables plan_w_tables(struct planner *planner, size_t n);

/* The gain 1/divisor. */
gain plan_reciprocal(const struct planner *planner, size_t divisor);

#endif
