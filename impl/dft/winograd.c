/* Winograd's nested algorithm (Winograd 1978). Good's maps turn the DFT into
 *
 *   F_n1 (x) ... (x) F_ns
 *
 * for pairwise coprime factors, and nesting merges all their products into one layer. */
#include "impl/dft/nest.h"
#include "impl/index/good.h"
#include "impl/plan/permuted.h"

enum {
    FACTORS,
    NINE
};

static const struct option_spec specs[] = {
    [FACTORS] = {"factors", OPTION_FACTORS, NULL,
                 "the prime powers, outermost first; by default for the fewest additions"},
    [NINE] = NINE_POINT_OPTION,
    {0}};

static bool supports(struct shape shape, const struct options *options) {
    struct factor_list factors;
    if (option_factors(options, &specs[FACTORS], &factors))
        return are_prime_powers_of(&factors, shape.cols) && can_nest(&factors);
    factors = prime_powers(shape.cols);
    for (size_t v = 0; v < factors.count; v++)
        if (factors.n[v] % 2 == 1 && !has_one_layer(factors.n[v]))
            return false;
    return true;
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    const size_t length = shape.cols;
    const enum nine_point nine = (enum nine_point)option_choice(options, &specs[NINE]);
    struct factor_list factors;
    if (!option_factors(options, &specs[FACTORS], &factors)) {
        factors = prime_powers(length);
        order_for_nesting(planner, &factors, nine);
    }
    const struct nesting nesting = plan_nesting(planner, &factors, nine);
    struct permuted *plan =
        plan_permuted(planner, plan_nest(planner, &nesting, unscaled()), length);
    for (size_t k = 0; k < length; k++) {
        plan->input[k] = good_input_list(k, factors.n, factors.count, length);
        plan->output[k] = good_output_list(k, factors.n, factors.count, length);
    }
    return &plan->transform;
}

const struct algorithm winograd_algorithm = {
    .info = {.name = "winograd",
             .problem = PROBLEM_DFT,
             .summary = "prime factors, with the modules nested",
             .source = "Winograd 1978",
             .sizes = "N whose odd prime powers are below 128; a power of 2 above 16 has more than "
                      "one layer of products, so it cannot stand outside",
             .options = specs,
             .supports = supports,
             .error_growth = nesting_error_growth},
    .plan = make_plan};
