/* Radix 3, by decimation in time: cooley-tukey with every factor 3 (Cooley and Tukey 1965). */
#include "impl/dft/stages.h"

static const struct option_spec specs[] = {BUTTERFLY_OPTION, {0}};

static bool supports(struct shape shape, const struct options *options) {
    (void)options;
    return is_power_of(shape.cols, 3);
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    return plan_cooley_tukey(planner, repeated_factor(shape.cols, 3), options);
}

const struct algorithm radix_3_algorithm = {.info = {.name = "radix-3",
                                                     .problem = PROBLEM_DFT,
                                                     .summary = "decimation in time by 3",
                                                     .source = "Cooley and Tukey 1965",
                                                     .sizes = "powers of 3",
                                                     .options = specs,
                                                     .supports = supports},
                                            .plan = make_plan};
