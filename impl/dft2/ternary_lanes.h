/* fpt-shared for a side 3^c in reduced storage, spanning the lanes. It does the arithmetic of
 * plan_fpt, in an order that suits SIMD and the caches. */
#ifndef IMPL_DFT2_TERNARY_LANES_H
#define IMPL_DFT2_TERNARY_LANES_H

#include "impl/dft2/fpt.h"

/* For a side of 9 or more. */
const struct transform *plan_ternary_lanes(struct planner *planner, size_t side,
                                           const struct fpt_settings *settings);

#endif
