/* Jiang's nested ("vector") algorithm for N rows and M columns. By columns, (23), it is
 *
 *   Y_k = sum_m (w_M^(mk) W_N) X_m:
 *
 * the M-point module run on whole columns, with an N-point DFT in place of each product. By rows,
 * (24), the two change places. */
#include "impl/dft/nest.h"
#include "impl/dft2/nested_modules.h"
#include "impl/index/kronecker.h"
#include "impl/plan/permuted.h"

enum {
    BY,
    NINE
};

enum direction {
    BY_BEST,
    BY_COLUMNS,
    BY_ROWS
};

static const struct option_spec specs[] = {
    [BY] = {"by", OPTION_CHOICE, "best|columns|rows", "eq. (23), eq. (24), or the better by (28)"},
    [NINE] = NINE_POINT_OPTION,
    {0}};

static struct factor_list lengths(struct shape shape, enum direction by) {
    return by == BY_COLUMNS ? (struct factor_list){2, {shape.cols, shape.rows}}
                            : (struct factor_list){2, {shape.rows, shape.cols}};
}

static bool nests(struct shape shape, enum direction by) {
    const struct factor_list order = lengths(shape, by);
    return can_nest(&order);
}

static bool supports(struct shape shape, const struct options *options) {
    const enum direction by = (enum direction)option_choice(options, &specs[BY]);
    return by == BY_BEST ? nests(shape, BY_COLUMNS) || nests(shape, BY_ROWS) : nests(shape, by);
}

static enum direction better(struct planner *planner, struct shape shape, enum nine_point nine) {
    if (!nests(shape, BY_ROWS))
        return BY_COLUMNS;
    struct factor_list order = lengths(shape, BY_ROWS);
    order_for_nesting(planner, &order, nine);
    return order.n[0] == shape.rows ? BY_ROWS : BY_COLUMNS;
}

struct module_pair_plan {
    struct transform transform;
    struct module_pair pair;
};

static void execute_pair(const struct transform *self, const real *in, real *out) {
    nest_modules(as_complex(in), as_writable_complex(out),
                 ((const struct module_pair_plan *)self)->pair);
}

static const struct transform *plan_pair(struct planner *planner, const struct one_layer *outer,
                                         const struct one_layer *inner, enum nine_point nine) {
    factor *constants = PLAN_NEW(planner, factor, outer->products * MAX_MODULE_PRODUCTS);
    for (size_t r = 0; r < outer->products; r++)
        for (size_t k = 0; k < inner->products; k++)
            constants[kronecker_index(r, k, MAX_MODULE_PRODUCTS)] = factor_of(
                cscalar_mul(outer->constants[r], inner->constants[k]), planner->convention);
    struct module_pair_plan *plan = PLAN_NEW(planner, struct module_pair_plan, 1);
    *plan = (struct module_pair_plan){
        {.execute = execute_pair},
        {outer->points, outer->products, inner->points, inner->products, nine, constants,
         plan_complexes(planner, MODULE_PAIR_SCRATCH + outer->products * MAX_MODULE_POINTS)}};
    return &plan->transform;
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    const enum nine_point nine = (enum nine_point)option_choice(options, &specs[NINE]);
    enum direction by = (enum direction)option_choice(options, &specs[BY]);
    if (by == BY_BEST)
        by = better(planner, shape, nine);
    const struct factor_list order = lengths(shape, by);
    const struct nesting nesting = plan_nesting(planner, &order, nine);
    const struct one_layer *const *forms = nesting.forms;
    const struct transform *nest = nesting.count == 2 && forms[0]->module && forms[1]->module
                                       ? plan_pair(planner, forms[0], forms[1], nine)
                                       : plan_nest(planner, &nesting, unscaled());
    if (by == BY_ROWS)
        return nest;
    struct permuted *plan = plan_permuted(planner, nest, shape_points(shape));
    for (size_t i = 0; i < shape.rows; i++)
        for (size_t j = 0; j < shape.cols; j++) {
            const size_t stacked = vec_index(i, j, shape.rows);
            plan->input[stacked] = kronecker_index(i, j, shape.cols);
            plan->output[kronecker_index(i, j, shape.cols)] = stacked;
        }
    return &plan->transform;
}

const struct algorithm nested_algorithm = {
    .info = {.name = "nested",
             .problem = PROBLEM_DFT2,
             .summary = "one module on whole columns or rows, the other in place of its products",
             .source = "Jiang, eqs. (23) to (28)",
             .sizes =
                 "sides that are prime powers below 128, or powers of 2; a power of 2 above 16 "
                 "has more than one layer of products, so it cannot stand outside",
             .options = specs,
             .supports = supports,
             .error_growth = nesting_error_growth},
    .plan = make_plan};
