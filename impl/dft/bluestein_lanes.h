/* Bluestein's algorithm with neighbouring k in the lanes, on stockham:schedule=modules. */
#ifndef IMPL_DFT_BLUESTEIN_LANES_H
#define IMPL_DFT_BLUESTEIN_LANES_H

#include "impl/plan/algorithm.h"

const struct transform *plan_bluestein_lanes(struct planner *planner, size_t n);

#endif
