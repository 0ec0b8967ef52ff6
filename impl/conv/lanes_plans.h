/* The schedules that spread one convolution over SIMD lanes. */
#ifndef IMPL_CONV_LANES_PLANS_H
#define IMPL_CONV_LANES_PLANS_H

#include "impl/plan/algorithm.h"

enum {
    SHORTEST_LANES_SIDE = 8, /* fills the widest lanes */
    SHORTEST_FOUR_STEP_SKEW = 2 * SHORTEST_LANES_SIDE
};

/* On that schedule of stockham. */
const struct transform *plan_skew_w_four_step(struct planner *planner, size_t n,
                                              const char *schedule);

/* `swept` takes the products of swept_product.h. */
const struct transform *plan_conv2_fpt_lanes(struct planner *planner, struct shape shape,
                                             bool swept);

#endif
