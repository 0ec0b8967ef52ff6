/* Bluestein's algorithm (Bluestein 1970). With the chirp c[k] = exp(-i pi k^2/N),
 *
 *   X[k] = c[k] sum_j (x[j] c[j]) conj c[k - j],
 *
 * a convolution, padded to the first power of 2 from 2N - 1. */
#include "impl/dft/fixed_convolution.h"
#include "impl/plan/spectrum.h"

static const struct option_spec specs[] = {
    {"inner", OPTION_ALGORITHM, "split-radix", "the DFT of the padded length"}, {0}};

struct bluestein_plan {
    struct transform transform;
    size_t n;
    const factor *chirp;
    struct fixed_convolution convolution;
};

static void execute(const struct transform *self, const real *in, real *out) {
    const struct bluestein_plan *plan = (const struct bluestein_plan *)self;
    const struct fixed_convolution *convolution = &plan->convolution;
    for (size_t j = 0; j < convolution->n; j++)
        convolution->signal[j] =
            j < plan->n ? cpx_times(as_complex(in)[j], &plan->chirp[j]) : cpx_zero();
    convolution_forward(convolution);
    convolution_multiply(convolution);
    convolution_inverse(convolution);
    for (size_t k = 0; k < plan->n; k++)
        as_writable_complex(out)[k] = cpx_times(convolution->signal[k], &plan->chirp[k]);
}

static size_t padded_length(size_t n) {
    return next_power_of_two(2 * n - 1);
}

static bool supports(struct shape shape, const struct options *options) {
    return algorithm_supports(option_algorithm(options, &specs[0]),
                              shape_1d(padded_length(shape.cols)), NULL);
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    const size_t n = shape.cols, m = padded_length(n);
    factor *factors = PLAN_NEW(planner, factor, n);
    struct bluestein_plan *plan = PLAN_NEW(planner, struct bluestein_plan, 1);
    *plan = (struct bluestein_plan){{.execute = execute},
                                    n,
                                    factors,
                                    plan_fixed_convolution(planner,
                                                           option_algorithm(options, &specs[0]),
                                                           plan_chirp_spectrum(planner, n, m), m)};
    for (size_t k = 0; k < n; k++)
        factors[k] = factor_of(chirp(k, n), planner->convention);
    return &plan->transform;
}

const struct algorithm bluestein_algorithm = {
    .info = {.name = "bluestein",
             .problem = PROBLEM_DFT,
             .summary = "any length as a padded convolution",
             .source = "Bluestein 1970",
             .sizes = "any N whose padded length the inner DFT takes",
             .options = specs,
             .supports = supports,
             .all_inputs_points = 16},
    .plan = make_plan};
