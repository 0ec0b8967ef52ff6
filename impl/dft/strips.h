/* DFTs down the columns of an array and then along its rows, LANES of them at a time. A strip of
 * columns is gathered into lanes, transformed in cache, and stored transposed as part of a strip of
 * rows. The result spans the lanes. */
#ifndef IMPL_DFT_STRIPS_H
#define IMPL_DFT_STRIPS_H

#include "impl/dft/modules.h"
#include "impl/plan/algorithm.h"

enum strips_task {
    STRIPS_2D_DFT,
    /* With twiddles between the passes and the output transposed: the DFT of rows x cols points. */
    STRIPS_FOUR_STEP,
    /* SWEEPS_KRONECKER on both sides, and the output transposed: so that of both lists of factors.
     * It may run in place. */
    STRIPS_KRONECKER
};

const struct transform *plan_strips(struct planner *planner, enum strips_task task,
                                    struct shape shape, const char *inner,
                                    const struct options *inner_options);

/* With the sweeps of those factors down the columns and along the rows. */
const struct transform *plan_swept_strips(struct planner *planner, enum strips_task task,
                                          const struct factor_list *down,
                                          const struct factor_list *across, enum nine_point nine);

#endif
