/* The chess FFT (Chernov 1995, Propositions 1.2 and 1.3): the white squares of the array, and its
 * black squares as 2^(sigma - 1) cosets. The paper stops at sigma = 4. */
#include "impl/rdft2/chess_lanes.h"
#include "impl/rdft2/reduction_plan.h"

static const struct option_spec specs[] = {
    {"sigma", OPTION_CHOICE, "4|2|3|5|6|7|8", "the black squares split into 2^(sigma - 1) cosets"},
    {"schedule", OPTION_CHOICE, "plain|lanes", "lanes: for SIMD lanes, with a few more products"},
    {0}};

static bool spans_lanes(struct shape shape, const struct options *options) {
    (void)shape;
    return option_choice(options, &specs[1]) == 1;
}

static bool supports(struct shape shape, const struct options *options) {
    return square_of_two(shape, options) &&
           (!spans_lanes(shape, options) || (shape.cols >= SHORTEST_CHESS_LANES_SIDE &&
                                             option_number(options, &specs[0]) == FREE_DIGITS));
}

static const char *tuned_schedule(struct shape shape) {
    (void)shape;
    return "lanes";
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    if (spans_lanes(shape, options))
        return plan_chess_lanes(planner, shape.cols);
    const size_t sigma = option_number(options, &specs[0]);
    return plan_reduction(planner, shape.cols, (struct sigmas){sigma, sigma});
}

const struct algorithm chess_algorithm = {
    .info = {.name = "chess",
             .problem = PROBLEM_RDFT2,
             .summary = "splits the array as a chessboard",
             .source = "Chernov 1995",
             .sizes = "squares of side 2^r; lanes takes sigma=4 and sides from 32",
             .options = specs,
             .supports = supports,
             .spans_lanes = spans_lanes,
             .tuned_schedule = tuned_schedule},
    .plan = make_plan};
