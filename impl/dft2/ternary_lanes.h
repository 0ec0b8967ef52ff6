/* Jiang and Fu's algorithms for a side 3^c in reduced storage, spanning the lanes. */
#ifndef IMPL_DFT2_TERNARY_LANES_H
#define IMPL_DFT2_TERNARY_LANES_H

#include "impl/dft2/fpt.h"

/* fpt, for a side of 27 or more. */
const struct transform *plan_basic_lanes(struct planner *planner, size_t side,
                                         const struct fpt_settings *settings);

/* fpt-shared with the arithmetic of plan_fpt, for a side of 9 or more. */
const struct transform *plan_ternary_lanes(struct planner *planner, size_t side,
                                           const struct fpt_settings *settings);

#endif
