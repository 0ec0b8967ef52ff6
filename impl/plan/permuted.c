#include "impl/plan/permuted.h"

static void execute(const struct transform *self, const real *in, real *out) {
    const struct permuted *plan = (const struct permuted *)self;
    cpx *y = as_writable_complex(out);
    for (size_t z = 0; z < plan->points; z++)
        y[z] = as_complex(in)[plan->input[z]];
    transform_complex(plan->inner, y, plan->results);
    for (size_t k = 0; k < plan->points; k++)
        y[k] = plan->results[plan->output[k]];
}

struct permuted *plan_permuted(struct planner *planner, const struct transform *inner,
                               size_t points) {
    struct permuted *plan = PLAN_NEW(planner, struct permuted, 1);
    *plan = (struct permuted){{.execute = execute},
                              inner,
                              points,
                              PLAN_NEW(planner, size_t, points),
                              PLAN_NEW(planner, size_t, points),
                              plan_complexes(planner, points)};
    return plan;
}
