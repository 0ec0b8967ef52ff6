/* The definition: X[k] = sum_j x[j] w^(jk). */
#include "impl/index/rotation.h"
#include "impl/plan/algorithm.h"

struct direct_plan {
    struct transform transform;
    size_t n;
    const factor *roots;
};

static void execute(const struct transform *self, const real *in, real *out) {
    const struct direct_plan *plan = (const struct direct_plan *)self;
    const cpx *x = as_complex(in);
    for (size_t k = 0; k < plan->n; k++) {
        cpx sum = cpx_times(x[0], &plan->roots[0]);
        for (size_t j = 1, jk = k; j < plan->n; j++, jk = rotation_index(jk, k, plan->n))
            sum = cpx_add(sum, cpx_times(x[j], &plan->roots[jk]));
        as_writable_complex(out)[k] = sum;
    }
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    (void)options;
    struct direct_plan *plan = PLAN_NEW(planner, struct direct_plan, 1);
    *plan = (struct direct_plan){
        {.execute = execute}, shape.cols, plan_roots(planner, shape.cols, shape.cols)};
    return &plan->transform;
}

const struct algorithm direct_algorithm = {.info = {.name = "direct",
                                                    .problem = PROBLEM_DFT,
                                                    .summary = "the sums of the definition",
                                                    .source = "the definition",
                                                    .sizes = "any N",
                                                    .supports = any_size},
                                           .plan = make_plan};
