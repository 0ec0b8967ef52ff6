/* Split vector radix (Pei and Wu 1987; Mou and Duhamel 1988), for real input: 2 Z^2 and the twelve
 * other cosets of 4 Z^2. Eight of those are black, which is a chess step with sigma = 4; the other
 * four are a step with sigma = 3 on the white squares. */
#include "impl/rdft2/reduction_plan.h"

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    (void)options;
    return plan_reduction(planner, shape.cols, (struct sigmas){.upright = 4, .turned = 3});
}

const struct algorithm split_vector_radix_algorithm = {
    .info = {.name = "split-vector-radix",
             .problem = PROBLEM_RDFT2,
             .summary = "radix 2x2 on the even samples, 4x4 on the rest",
             .source = "Pei and Wu 1987; Mou and Duhamel 1988",
             .sizes = "squares of side 2^r",
             .supports = square_of_two},
    .plan = make_plan};
