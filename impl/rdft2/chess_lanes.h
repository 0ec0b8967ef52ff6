/* The chess FFT for sigma = 4 on SIMD lanes. */
#ifndef IMPL_RDFT2_CHESS_LANES_H
#define IMPL_RDFT2_CHESS_LANES_H

#include "impl/plan/algorithm.h"

enum {
    SHORTEST_CHESS_LANES_SIDE = 32
};

const struct transform *plan_chess_lanes(struct planner *planner, size_t n);

#endif
