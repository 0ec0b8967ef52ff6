/* Radix 2, by decimation in time. */
#include <flopcheck/subject.h>

#include <complex.h>
#include <math.h>
#include <stdlib.h>

static void radix2(size_t n, size_t stride, const double complex *x, double complex *y) {
    if (n == 1) {
        y[0] = x[0];
        return;
    }
    radix2(n / 2, 2 * stride, x, y);
    radix2(n / 2, 2 * stride, x + stride, y + n / 2);
    for (size_t k = 0; k < n / 2; k++) {
        const double complex even = y[k];
        const double complex odd = cexp(-2 * I * M_PI * (double)k / (double)n) * y[n / 2 + k];
        y[k] = even + odd;
        y[n / 2 + k] = even - odd;
    }
}

void *flop_plan(size_t rows, size_t cols) {
    size_t *length = rows == 1 && (cols & (cols - 1)) == 0 ? malloc(sizeof *length) : NULL;
    if (length)
        *length = cols;
    return length;
}

void flop_execute(void *plan, const double *in, double *out) {
    radix2(*(const size_t *)plan, 1, (const double complex *)in, (double complex *)out);
}

void flop_destroy(void *plan) {
    free(plan);
}
