#include "impl/dft/fixed_convolution.h"

struct fixed_convolution plan_fixed_convolution(struct planner *planner, const char *algorithm,
                                                const cscalar *kernel, size_t n) {
    factor *factors = PLAN_NEW(planner, factor, n);
    for (size_t k = 0; k < n; k++)
        factors[k] = factor_of(kernel[k], planner->convention);
    cpx *space = plan_complexes(planner, 2 * n);
    return (struct fixed_convolution){n, plan_algorithm(planner, algorithm, shape_1d(n), NULL),
                                      factors, space, space + n};
}

void convolution_forward(const struct fixed_convolution *convolution) {
    transform_complex(convolution->dft, convolution->signal, convolution->spectrum);
}

void convolution_multiply(const struct fixed_convolution *convolution) {
    for (size_t k = 0; k < convolution->n; k++)
        convolution->spectrum[k] = cpx_times(convolution->spectrum[k], &convolution->kernel[k]);
}

void convolution_inverse(const struct fixed_convolution *convolution) {
    conjugate_all(convolution->spectrum, convolution->spectrum, convolution->n);
    transform_complex(convolution->dft, convolution->spectrum, convolution->signal);
    conjugate_all(convolution->signal, convolution->signal, convolution->n);
}
