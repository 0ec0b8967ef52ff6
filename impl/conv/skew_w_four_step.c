/* Zhou's Figure 3 with neighbouring k in the lanes. The W transforms are those of wt/w.c, on the
 * four-step DFT in natural order, and every twist costs 4 multiplications and 2 additions. */
#include "impl/arith/lanes.h"
#include "impl/conv/lanes_plans.h"
#include "impl/conv/skew_product.h"
#include "impl/wt/tables.h"

struct four_step_plan {
    struct transform transform;
    size_t groups; /* of LANES complex values */
    const struct transform *dft;
    const lane_factor *g;
    gain scale;
    tap *G; /* each group's G[2m], then its G[N - 1 - 2m] */
    cpx *z, *Z;
};

/* The DFT takes and gives words in the order re, im. */
static cpx interleaved(cpx x) {
    return lanes_zip(x.re, x.im);
}

static cpx separated(cpx x) {
    return lanes_unzip(x.re, x.im);
}

static void w3_into_pairs(const struct four_step_plan *plan, const real *x) {
    const size_t groups = plan->groups;
    for (size_t k = 0; k < groups; k++)
        plan->z[k] =
            interleaved(cpx_times_lanes(cpx_conj((cpx){x[k], x[k + groups]}), &plan->g[k]));
    transform_complex(plan->dft, plan->z, plan->Z);
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct four_step_plan *plan = (const struct four_step_plan *)self;
    const size_t groups = plan->groups;
    w3_into_pairs(plan, in);
    for (size_t m = 0; m < groups; m++)
        plan->Z[m] = complex_words(
            cpx_conj(multiply_pair(complex_parts(plan->Z[m]), plan->G[2 * m], plan->G[2 * m + 1])));
    transform_complex(plan->dft, plan->Z, plan->z);
    for (size_t k = 0; k < groups; k++) {
        const cpx y = cpx_times_lanes(separated(plan->z[k]), &plan->g[k]);
        out[k] = y.re;
        out[k + groups] = y.im;
    }
}

static void set_filter(const struct transform *self, const struct filter_key *key,
                       const real *filter) {
    const struct four_step_plan *plan = (const struct four_step_plan *)self;
    w3_into_pairs(plan, filter);
    for (size_t m = 0; m < plan->groups; m++) {
        const cpx H = cpx_scale(complex_parts(plan->Z[m]), plan->scale);
        plan->G[2 * m] = tap_of(key, H.re);
        plan->G[2 * m + 1] = tap_of(key, H.im);
    }
}

const struct transform *plan_skew_w_four_step(struct planner *planner, size_t n,
                                              const char *schedule) {
    const size_t K = n / 2, groups = K / LANES;
    lane_factor *g = PLAN_NEW(planner, lane_factor, groups);
    for (size_t k = 0; k < K; k++)
        lane_factor_set(&g[k / LANES], k % LANES, w_twist(k, n));
    struct options four_step = {0};
    options_set(&four_step, "schedule", schedule);
    struct four_step_plan *plan = PLAN_NEW(planner, struct four_step_plan, 1);
    *plan = (struct four_step_plan){{.execute = execute, .set_filter = set_filter},
                                    groups,
                                    plan_algorithm(planner, "stockham", shape_1d(K), &four_step),
                                    g,
                                    plan_reciprocal(planner, 2 * n),
                                    plan_taps(planner, 2 * groups),
                                    plan_complexes(planner, groups),
                                    plan_complexes(planner, groups)};
    return &plan->transform;
}
