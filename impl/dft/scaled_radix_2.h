/* Radix 2 as the innermost DFT of a nesting. */
#ifndef IMPL_DFT_SCALED_RADIX_2_H
#define IMPL_DFT_SCALED_RADIX_2_H

#include "impl/dft/nest.h"

const struct core *plan_radix_2_core(struct planner *planner, size_t n);

#endif
