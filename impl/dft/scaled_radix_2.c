/* c times a radix-2 DFT, with c folded into the last twiddle that each input meets.
 *
 *   c X[k], c X[k + n/2] = c E[k] +- (c w^k) O[k] */
#include "impl/dft/scaled_radix_2.h"

#include "impl/dft/radix_2.h"

struct radix_2_core {
    struct core core;
    const factor *roots;
};

struct scaled_plan {
    struct transform transform;
    size_t n;
    const factor *roots, *scaled_roots;
    struct convention convention;
};

static void execute(const struct transform *self, const real *in, real *out) {
    const struct scaled_plan *plan = (const struct scaled_plan *)self;
    const cpx *x = as_complex(in);
    cpx *y = as_writable_complex(out);
    y[0] = cpx_times(x[0], &plan->scaled_roots[0]);
    for (size_t half = 1, step = plan->n / 2; step > 0; half *= 2, step /= 2) {
        radix_2(x + step, 2 * step, y + half, half, plan->roots, 2 * step, plan->convention);
        for (size_t k = 0; k < half; k++) {
            const cpx odd = cpx_times(y[k + half], &plan->scaled_roots[k * step]);
            y[k + half] = cpx_sub(y[k], odd);
            y[k] = cpx_add(y[k], odd);
        }
    }
}

static const struct transform *plan_scaled(struct planner *planner, const struct core *self,
                                           cscalar scale) {
    const size_t n = self->points;
    struct scaled_plan *plan = PLAN_NEW(planner, struct scaled_plan, 1);
    *plan = (struct scaled_plan){{.execute = execute},
                                 n,
                                 ((const struct radix_2_core *)self)->roots,
                                 plan_scaled_roots(planner, n / 2, n, scale),
                                 planner->convention};
    return &plan->transform;
}

const struct core *plan_radix_2_core(struct planner *planner, size_t n) {
    struct radix_2_core *core = PLAN_NEW(planner, struct radix_2_core, 1);
    *core = (struct radix_2_core){{n, plan_scaled}, plan_roots(planner, n / 2, n)};
    return &core->core;
}
