/* The chess FFT (Chernov 1995, Propositions 1.2 and 1.3): the white squares of the array, and its
 * black squares as 2^(sigma - 1) cosets. The paper stops at sigma = 4. */
#include "impl/rdft2/reduction_plan.h"

static const struct option_spec specs[] = {
    {"sigma", OPTION_CHOICE, "4|2|3|5|6|7|8", "the black squares split into 2^(sigma - 1) cosets"},
    {0}};

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    const size_t sigma = option_number(options, &specs[0]);
    return plan_reduction(planner, shape.cols, (struct sigmas){sigma, sigma});
}

const struct algorithm chess_algorithm = {.info = {.name = "chess",
                                                   .problem = PROBLEM_RDFT2,
                                                   .summary = "splits the array as a chessboard",
                                                   .source = "Chernov 1995",
                                                   .sizes = "squares of side 2^r",
                                                   .options = specs,
                                                   .supports = square_of_two},
                                          .plan = make_plan};
