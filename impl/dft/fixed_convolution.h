/* A cyclic convolution with a planned kernel, in the two halves that Rader and Bluestein need. */
#ifndef IMPL_DFT_FIXED_CONVOLUTION_H
#define IMPL_DFT_FIXED_CONVOLUTION_H

#include "impl/plan/algorithm.h"

struct fixed_convolution {
    size_t n;
    const struct transform *dft;
    const factor *kernel;
    cpx *signal, *spectrum;
};

/* `kernel` is the kernel's spectrum divided by n. */
struct fixed_convolution plan_fixed_convolution(struct planner *planner, const char *algorithm,
                                                const cscalar *kernel, size_t n);

/* From `signal` to `spectrum`. */
void convolution_forward(const struct fixed_convolution *convolution);

void convolution_multiply(const struct fixed_convolution *convolution);

/* From `spectrum`, which it overwrites, to `signal`. */
void convolution_inverse(const struct fixed_convolution *convolution);

#endif
