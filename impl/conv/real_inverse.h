/* The inverse of real_split_radix, at the same cost. */
#ifndef IMPL_CONV_REAL_INVERSE_H
#define IMPL_CONV_REAL_INVERSE_H

#include "impl/dft/real_split_radix.h"

/* x[j stride] = sum_(k <= n/2) Re(Y[k] exp(2 pi i j k/n)), from the half-complex y, which it
 * overwrites. For the inverse DFT the caller doubles the Y[k] with 0 < k < n/2. */
void real_split_radix_inverse(real *y, size_t n, real *x, size_t stride, const factor *roots,
                              size_t step);

#endif
