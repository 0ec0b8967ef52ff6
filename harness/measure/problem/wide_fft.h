/* The FFT behind the reference. Its numbers share one exponent, so they are plain GMP limbs, which
 * is several times as fast as MPFR. Its roots come from MPFR. */
#ifndef HARNESS_MEASURE_PROBLEM_WIDE_FFT_H
#define HARNESS_MEASURE_PROBLEM_WIDE_FFT_H

#include "harness/measure/problem/precise.h"

#include <stdbool.h>

/* Whether it takes that length. For others, Bluestein's convolution is quicker. */
bool wide_fft_takes(size_t length);

struct wide_fft *wide_fft_new(size_t length, mpfr_prec_t precision);
void wide_fft_free(struct wide_fft *fft);

/* The DFT with the minus sign, in place. The error is 2^-precision of the largest input. */
void wide_fft_run(struct wide_fft *fft, struct precise *x, size_t stride);

#endif
