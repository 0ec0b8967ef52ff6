/* Good's prime-factor algorithm, with Winograd's modules (Prosekov 2004, section 7).
 *
 *   F_N = Q (F_n1 (x) ... (x) F_ns) P'
 *
 * for pairwise coprime factors. There are no twiddles. The Kronecker product runs in form (2). The
 * schedule for lanes does the same operations, with the first factors down an array and the rest
 * across it. */
#include "impl/index/good.h"
#include "impl/dft/strips.h"
#include "impl/dft/sweeps.h"
#include "impl/index/digits.h"
#include "impl/index/modular.h"

enum {
    FACTORS,
    NINE,
    SCHEDULE
};

static const struct option_spec specs[] = {
    [FACTORS] = {"factors", OPTION_FACTORS, NULL, "pairwise coprime; by default the prime powers"},
    [NINE] = NINE_POINT_OPTION,
    [SCHEDULE] = {"schedule", OPTION_CHOICE, "plain|lanes",
                  "the second is for SIMD lanes, with the same arithmetic"},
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

static bool spans_lanes(struct shape shape, const struct options *options) {
    (void)shape;
    return option_choice(options, &specs[SCHEDULE]) == 1;
}

static const char *tuned_schedule(struct shape shape) {
    return prime_powers(shape.cols).count > 1 && shape.cols >= 2 * (size_t)WIDEST_LANES ? "lanes"
                                                                                        : NULL;
}

struct good_lanes {
    struct transform transform;
    size_t length;
    const uint32_t *input, *output; /* in words */
    const struct transform *product;
    real *z;
};

static void permute(real *to, const real *from, const uint32_t *places, size_t length) {
    size_t k = 0;
    for (; k + LANES <= length; k += LANES)
        complex_gather(as_writable_words(to) + 2 * k, as_words(from), places + k);
    for (; k < length; k++)
        complex_copy(as_writable_words(to) + 2 * k, as_words(from) + places[k]);
}

static void execute_lanes(const struct transform *self, const real *in, real *out) {
    const struct good_lanes *plan = (const struct good_lanes *)self;
    permute(plan->z, in, plan->input, plan->length);
    plan->product->execute(plan->product, plan->z, plan->z);
    permute(out, plan->z, plan->output, plan->length);
}

/* The first `count` factors go down, and the rest across. */
static void part_factors(const struct factor_list *factors, size_t count,
                         struct factor_list sides[2]) {
    sides[0] = sides[1] = (struct factor_list){0};
    for (size_t v = 0; v < factors->count; v++) {
        struct factor_list *side = &sides[v >= count];
        side->n[side->count++] = factors->n[v];
    }
}

static const struct transform *plan_lanes(struct planner *planner,
                                          const struct factor_list *factors, enum nine_point nine) {
    const size_t length = factors_product(factors);
    struct factor_list best[2], sides[2], reversed = *factors;
    part_factors(factors, 0, best);
    for (size_t v = 0; v < factors->count; v++) {
        reversed.n[v] = factors->n[factors->count - 1 - v];
        part_factors(factors, v, sides);
        if (sweeps_cost(&sides[0], &sides[1]) < sweeps_cost(&best[0], &best[1]))
            part_factors(factors, v, best);
    }
    uint32_t *input = PLAN_NEW(planner, uint32_t, length),
             *output = PLAN_NEW(planner, uint32_t, length);
    for (size_t k = 0; k < length; k++) {
        input[k] = 2 * (uint32_t)good_input_list(k, factors->n, factors->count, length);
        output[k] =
            2 * (uint32_t)digit_reverse(good_output_list(k, factors->n, factors->count, length),
                                        reversed.n, reversed.count);
    }
    struct good_lanes *plan = PLAN_NEW(planner, struct good_lanes, 1);
    *plan =
        (struct good_lanes){{.execute = execute_lanes},
                            length,
                            input,
                            output,
                            plan_swept_strips(planner, STRIPS_KRONECKER, &best[0], &best[1], nine),
                            plan_words(planner, 2 * length)};
    return &plan->transform;
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    const size_t length = shape.cols;
    const struct factor_list factors = choose_factors(length, options);
    const enum nine_point nine = (enum nine_point)option_choice(options, &specs[NINE]);
    if (spans_lanes(shape, options))
        return plan_lanes(planner, &factors, nine);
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
             .supports = supports,
             .spans_lanes = spans_lanes,
             .tuned_schedule = tuned_schedule},
    .plan = make_plan};
