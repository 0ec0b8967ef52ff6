#include "impl/dft/stages.h"

#include "impl/index/digits.h"

const struct option_spec stages_options[] = {STAGES_OPTIONS, {0}};

bool stages_support(struct shape shape, const struct options *options) {
    struct factor_list factors;
    return !option_factors(options, &stages_options[STAGES_FACTORS], &factors) ||
           factors_product(&factors) == shape.cols;
}

struct factor_list stages_factors(size_t length, const struct options *options) {
    struct factor_list factors;
    if (option_factors(options, &stages_options[STAGES_FACTORS], &factors))
        return factors;
    factors = repeated_factor(length, 4);
    for (size_t rest = length / factors_product(&factors); rest > 1;) {
        const size_t prime = smallest_prime_factor(rest);
        factors.n[factors.count++] = prime;
        rest /= prime;
    }
    return factors;
}

const factor *plan_stage_twiddles(struct planner *planner, size_t n, size_t Nv) {
    factor *twiddles = PLAN_NEW(planner, factor, (n - 1) * Nv);
    for (size_t j = 0; j < Nv; j++)
        for (size_t i = 1; i < n; i++)
            twiddles[j * (n - 1) + i - 1] = root_factor(i * j, n * Nv, planner->convention);
    return twiddles;
}

struct stages *plan_stages(struct planner *planner, struct factor_list factors,
                           const struct options *options) {
    const size_t length = factors_product(&factors);
    const enum butterfly_style style =
        (enum butterfly_style)option_choice(options, &stages_options[STAGES_BUTTERFLY]);
    struct stage *stage = PLAN_NEW(planner, struct stage, factors.count);
    for (size_t v = 0, D = 1; v < factors.count; D *= factors.n[v++]) {
        const size_t n = factors.n[v], Nv = length / D / n;
        stage[v] = (struct stage){.n = n, .D = D, .Nv = Nv, .H = length / n};
        stage[v].twiddles = plan_stage_twiddles(planner, n, Nv);
        stage[v].kernel = plan_kernel(planner, n, style);
    }
    struct stages *stages = PLAN_NEW(planner, struct stages, 1);
    *stages = (struct stages){.length = length, .factors = factors, .stage = stage};
    return stages;
}

const struct transform *plan_alternating_stages(struct planner *planner, struct factor_list factors,
                                                const struct options *options,
                                                void (*execute)(const struct transform *self,
                                                                const real *in, real *out)) {
    cpx *work = plan_complexes(planner, factors_product(&factors));
    struct stages *stages = plan_stages(planner, factors, options);
    stages->transform.execute = execute;
    stages->work = work;
    return &stages->transform;
}

void stage_butterfly(const struct stage *stage, size_t j, const cpx *a, size_t a_stride, cpx *b,
                     size_t b_stride) {
    const struct kernel *kernel = &stage->kernel;
    const factor *twiddles = stage->twiddles + j * (stage->n - 1);
    kernel->x[0] = a[0];
    for (size_t i = 1; i < stage->n; i++)
        kernel->x[i] = cpx_times(a[i * a_stride], &twiddles[i - 1]);
    kernel_apply(kernel);
    for (size_t k = 0; k < stage->n; k++)
        b[k * b_stride] = kernel->y[k];
}

void reverse_digits(const struct stages *stages, const cpx *x, cpx *z) {
    for (size_t k = 0; k < stages->length; k++)
        z[digit_reverse(k, stages->factors.n, stages->factors.count)] = x[k];
}
