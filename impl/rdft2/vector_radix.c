/* Vector radix (Rivard 1977; Harris, McClellan, Chan and Schuessler 1977), for real input: the four
 * cosets of 2 Z^2, or the nine of 3 Z^2. Two of the four are black, which is a chess step with
 * sigma = 2; the other two are a step with sigma = 1 on the white squares. */
#include "impl/rdft2/reduction_plan.h"
#include "impl/rdft2/vector_radix_3.h"

static const struct option_spec specs[] = {
    {"numbers", OPTION_CHOICE, "cartesian|gamma", "how radix 3 holds a complex number"}, {0}};

static bool supports(struct shape shape, const struct options *options) {
    return square_of_three(shape, options) ||
           (square_of_two(shape, options) && option_choice(options, &specs[0]) == CARTESIAN);
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    if (square_of_two(shape, options))
        return plan_reduction(planner, shape.cols, (struct sigmas){.upright = 2, .turned = 1});
    return plan_vector_radix_3(planner, shape.cols,
                               (enum number_form)option_choice(options, &specs[0]));
}

const struct algorithm vector_radix_algorithm = {
    .info = {.name = "vector-radix",
             .problem = PROBLEM_RDFT2,
             .summary = "decimation in time by 2x2 or 3x3",
             .source = "Rivard 1977; Harris et al. 1977",
             .sizes = "squares of side 3^r, or 2^r unless numbers=gamma",
             .options = specs,
             .supports = supports},
    .plan = make_plan};
