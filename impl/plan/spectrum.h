/* The DFT of planning numbers, for a convolution kernel that is fixed by the size. */
#ifndef IMPL_PLAN_SPECTRUM_H
#define IMPL_PLAN_SPECTRUM_H

#include "impl/plan/planner.h"

/* A new array of n values. */
cscalar *plan_spectrum(struct planner *planner, const cscalar *x, size_t n);

/* exp(-i pi k^2/n). */
cscalar chirp(size_t k, size_t n);

/* The spectrum, divided by m, of the conjugate chirp for |k| < n wrapped to length m >= 2n - 1. */
cscalar *plan_chirp_spectrum(struct planner *planner, size_t n, size_t m);

#endif
