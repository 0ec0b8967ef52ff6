/* Good's prime-factor algorithm, with Winograd's modules (Prosekov 2004, section 7).
 *
 *   F_N = Q (F_n1 (x) ... (x) F_ns) P'
 *
 * for pairwise coprime factors. There are no twiddles. The Kronecker product runs in form (2). */
#include "impl/index/good.h"
#include "impl/dft/kernel.h"
#include "impl/index/modular.h"

enum {
    FACTORS,
    NINE
};

static const struct option_spec specs[] = {
    [FACTORS] = {"factors", OPTION_FACTORS, NULL, "pairwise coprime; by default the prime powers"},
    [NINE] = NINE_POINT_OPTION,
    {0}};

struct good_plan {
    struct transform transform;
    size_t length, count;
    const struct kernel *kernels;
    const size_t *input, *output;
    cpx *z;
};

static void execute(const struct transform *self, const real *in, real *out) {
    const struct good_plan *plan = (const struct good_plan *)self;
    for (size_t k = 0; k < plan->length; k++)
        plan->z[k] = as_complex(in)[plan->input[k]];
    apply_kronecker_product(plan->kernels, plan->count, plan->length, plan->z);
    for (size_t k = 0; k < plan->length; k++)
        as_writable_complex(out)[k] = plan->z[plan->output[k]];
}

static struct factor_list choose_factors(size_t length, const struct options *options) {
    struct factor_list factors;
    return option_factors(options, &specs[FACTORS], &factors) ? factors : prime_powers(length);
}

static bool supports(struct shape shape, const struct options *options) {
    const struct factor_list factors = choose_factors(shape.cols, options);
    size_t product = 1;
    for (size_t v = 0; v < factors.count; product *= factors.n[v++])
        if (gcd(product, factors.n[v]) != 1)
            return false;
    return product == shape.cols;
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    const size_t length = shape.cols;
    const struct factor_list factors = choose_factors(length, options);
    const enum nine_point nine = (enum nine_point)option_choice(options, &specs[NINE]);
    cpx *z = plan_complexes(planner, length);
    size_t *input = PLAN_NEW(planner, size_t, length), *output = PLAN_NEW(planner, size_t, length);
    struct kernel *kernels = PLAN_NEW(planner, struct kernel, factors.count);
    for (size_t v = 0; v < factors.count; v++)
        kernels[v] = plan_module_kernel(planner, factors.n[v], nine);
    for (size_t k = 0; k < length; k++) {
        input[k] = good_input_list(k, factors.n, factors.count, length);
        output[k] = good_output_list(k, factors.n, factors.count, length);
    }
    struct good_plan *plan = PLAN_NEW(planner, struct good_plan, 1);
    *plan =
        (struct good_plan){{.execute = execute}, length, factors.count, kernels, input, output, z};
    return &plan->transform;
}

const struct algorithm good_algorithm = {
    .info = {.name = "good",
             .problem = PROBLEM_DFT,
             .summary = "prime factors, with Winograd's modules",
             .source = "Good 1958; Prosekov 2004, section 7",
             .sizes = "any N, or the product of pairwise coprime factors",
             .options = specs,
             .supports = supports},
    .plan = make_plan};
