/* Rader's algorithm for a prime p (Rader 1968). With g a primitive root,
 *
 *   X[g^-k] = x[0] + sum_q x[g^q] w^(g^(q - k)),
 *
 * a cyclic convolution of length p - 1. */
#include "impl/dft/fixed_convolution.h"
#include "impl/index/modular.h"
#include "impl/plan/spectrum.h"

static const struct option_spec specs[] = {
    {"inner", OPTION_ALGORITHM, "stockham", "the DFT of length N - 1"}, {0}};

struct rader_plan {
    struct transform transform;
    const size_t *powers; /* g^q, for q <= p - 1 */
    struct fixed_convolution convolution;
};

static void execute(const struct transform *self, const real *in, real *out) {
    const struct rader_plan *plan = (const struct rader_plan *)self;
    const struct fixed_convolution *convolution = &plan->convolution;
    const cpx *x = as_complex(in);
    cpx *y = as_writable_complex(out);
    for (size_t q = 0; q < convolution->n; q++)
        convolution->signal[q] = x[plan->powers[q]];
    convolution_forward(convolution);
    y[0] = cpx_add(x[0], convolution->spectrum[0]);
    convolution_multiply(convolution);
    /* At frequency 0, one addition gives x[0] to every output. */
    convolution->spectrum[0] = cpx_add(convolution->spectrum[0], x[0]);
    convolution_inverse(convolution);
    for (size_t k = 0; k < convolution->n; k++)
        y[plan->powers[convolution->n - k]] = convolution->signal[k];
}

static bool supports(struct shape shape, const struct options *options) {
    return is_prime(shape.cols) &&
           algorithm_supports(option_algorithm(options, &specs[0]), shape_1d(shape.cols - 1), NULL);
}

static const struct transform *make_plan(struct planner *planner, struct shape shape,
                                         const struct options *options) {
    const size_t p = shape.cols, n = p - 1, g = primitive_root(p);
    cscalar *kernel = PLAN_NEW(planner, cscalar, n);
    size_t *powers = PLAN_NEW(planner, size_t, p);
    powers[0] = 1;
    for (size_t q = 0; q < n; q++)
        powers[q + 1] = multiply_mod(powers[q], g, p);
    const scalar scale = scalar_ratio(1, (int64_t)n);
    for (size_t q = 0; q < n; q++)
        kernel[q] = cscalar_scale(cscalar_root(powers[n - q], p), scale);
    struct rader_plan *plan = PLAN_NEW(planner, struct rader_plan, 1);
    *plan =
        (struct rader_plan){{.execute = execute},
                            powers,
                            plan_fixed_convolution(planner, option_algorithm(options, &specs[0]),
                                                   plan_spectrum(planner, kernel, n), n)};
    return &plan->transform;
}

const struct algorithm rader_algorithm = {
    .info = {.name = "rader",
             .problem = PROBLEM_DFT,
             .summary = "a prime length as a cyclic convolution",
             .source = "Rader 1968",
             .sizes = "primes N, where the inner DFT takes N - 1",
             .options = specs,
             .supports = supports,
             .all_inputs_points = 16},
    .plan = make_plan};
