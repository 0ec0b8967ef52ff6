/* What an adapter defines, so that flopcheck can run, count and verify your C code. */
#ifndef FLOPCHECK_SUBJECT_H
#define FLOPCHECK_SUBJECT_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

/* Prepares for one size; `rows` is 1 in 1-D. NULL says that the size is not supported. Nothing
 * done here is counted. Several plans may be alive at once. */
void *flop_plan(size_t rows, size_t cols);

/* Transforms `in` into `out`, any number of times for one plan. Both are in row-major order, with a
 * complex number as re, im. They do not overlap, and are aligned as by malloc. Every output must
 * be written: for a DFT of real input, the whole spectrum, unless the problem has output=half. */
void flop_execute(void *plan, const double *in, double *out);

void flop_destroy(void *plan);

/* For convolutions, `fir` and `matmul`. The filter has the shape that the problem gives it. Each
 * call replaces the last, and the array stays as it is until then. */
void flop_set_filter(void *plan, const double *filter);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif

#endif
