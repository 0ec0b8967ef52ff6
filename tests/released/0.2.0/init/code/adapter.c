/* An adapter: the three functions through which flopcheck runs your code.
 *
 * Replace my_fft with a call of your own transform, and name its files with --source, or under
 * `sources` in claims.yaml. They need no change. */
#include <flopcheck/subject.h>

#include <complex.h>
#include <math.h>
#include <stdlib.h>

struct plan {
    size_t n;
    double complex roots[];
};

/* Radix 2, by decimation in time. */
static void my_fft(double complex *y, const double complex *x, size_t n, size_t stride,
                   const double complex *roots) {
    if (n == 1) {
        y[0] = x[0];
        return;
    }
    my_fft(y, x, n / 2, 2 * stride, roots);
    my_fft(y + n / 2, x + stride, n / 2, 2 * stride, roots);
    for (size_t k = 0; k < n / 2; k++) {
        const double complex even = y[k], odd = roots[k * stride] * y[k + n / 2];
        y[k] = even + odd;
        y[k + n / 2] = even - odd;
    }
}

/* Nothing here is counted. Return NULL for each size that your code is not meant for. */
void *flop_plan(size_t rows, size_t cols) {
    if (rows != 1 || (cols & (cols - 1)) != 0)
        return NULL;
    struct plan *plan = malloc(sizeof *plan + cols / 2 * sizeof(double complex));
    if (!plan)
        return NULL;
    plan->n = cols;
    for (size_t k = 0; k < cols / 2; k++)
        plan->roots[k] = cexp(-2 * acos(-1) * I * (double)k / (double)cols);
    return plan;
}

/* `in` and `out` hold re, im, re, im, ... Copying them to and from your own layout is free. */
void flop_execute(void *opaque, const double *in, double *out) {
    const struct plan *plan = opaque;
    my_fft((double complex *)out, (const double complex *)in, plan->n, 1, plan->roots);
}

void flop_destroy(void *plan) {
    free(plan);
}
