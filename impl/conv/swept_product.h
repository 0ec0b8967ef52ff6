/* skew_product.h on the DFTs of dft/sweeps.h, where every twist is a general product. */
#ifndef IMPL_CONV_SWEPT_PRODUCT_H
#define IMPL_CONV_SWEPT_PRODUCT_H

#include "impl/dft/sweeps.h"

/* For polynomials of n coefficients, a power of two from 2. */
const struct swept_product *plan_swept_product(struct planner *planner, size_t n);

/* Multiplies the LANES polynomials that lie one after another at p, in place. */
void swept_product(const struct swept_product *plan, word *p, const tap *G);

/* G = scale W3(p), in the order that swept_product wants. */
void swept_product_taps(const struct swept_product *plan, const struct filter_key *key,
                        const word *p, gain scale, tap *G);

#endif
