/* The Walsh-Hadamard kernel. */
#ifndef IMPL_WT_HADAMARD_H
#define IMPL_WT_HADAMARD_H

#include "impl/arith/real.h"

#include <stddef.h>

/* y = H_n x, for a power of two n. */
void hadamard(const real *x, real *y, size_t n);

#endif
