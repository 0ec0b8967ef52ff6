/* The row-column method (Jiang, eqs. (19) to (21)): a DFT of each column, then of each row.
 *
 *   Y = W_rows X W_cols */
#include "impl/dft/strips.h"
#include "impl/dft/sweeps.h"

enum {
    INNER,
    BUTTERFLY,
    SCHEDULE
};

static const struct option_spec specs[] = {
    [INNER] = {"inner", OPTION_ALGORITHM, "stockham", "the 1-D DFT"},
    [BUTTERFLY] = BUTTERFLY_OPTION,
    [SCHEDULE] = {"schedule", OPTION_CHOICE, "plain|modules",
                  "modules: the 1-D DFTs of that schedule of stockham; it takes no other option"},
    {0}};

static bool inner_takes_butterfly(const struct options *options) {
    const struct algorithm *inner = find_algorithm(option_algorithm(options, &specs[INNER]));
    for (const struct option_spec *spec = inner->info.options; spec && spec->key; spec++)
        if (choice_index(spec->key, specs[BUTTERFLY].key) == 0)
            return true;
    return false;
}

static const char *tuned_schedule(struct shape shape) {
    return sweeps_suit(shape.rows) && sweeps_suit(shape.cols) ? "modules" : NULL;
}

/* The inner DFT reads `butterfly` from the same options. */
static bool supports(struct shape shape, const struct options *options) {
    if (option_choice(options, &specs[SCHEDULE]) == 1)
        return !option_text(options, specs[INNER].key) &&
               !option_text(options, specs[BUTTERFLY].key);
    const char *inner = option_algorithm(options, &specs[INNER]);
    return algorithm_supports(inner, shape_1d(shape.rows), NULL) &&
           algorithm_supports(inner, shape_1d(shape.cols), NULL) &&
           (!option_text(options, specs[BUTTERFLY].key) || inner_takes_butterfly(options));
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    if (option_choice(options, &specs[SCHEDULE]) == 1) {
        const struct factor_list down = sweeps_factors(shape.rows),
                                 across = sweeps_factors(shape.cols);
        return plan_swept_strips(planner, STRIPS_2D_DFT, &down, &across, NINE_POINT_88);
    }
    const char *inner = option_algorithm(options, &specs[INNER]);
    const char *butterfly = option_text(options, specs[BUTTERFLY].key);
    struct options *inner_options = PLAN_NEW(planner, struct options, 1);
    if (butterfly)
        options_set(inner_options, specs[BUTTERFLY].key, butterfly);
    return plan_strips(planner, STRIPS_2D_DFT, shape, inner, inner_options);
}

const struct algorithm row_column_algorithm = {
    .info = {.name = "row-column",
             .problem = PROBLEM_DFT2,
             .summary = "a 1-D DFT of each column, then of each row",
             .source = "Jiang, eqs. (19) to (21)",
             .sizes =
                 "any shape whose sides the inner DFT takes; `butterfly` needs one that has it",
             .options = specs,
             .supports = supports,
             .spans_lanes = any_size,
             .tuned_schedule = tuned_schedule},
    .plan = make_plan};
