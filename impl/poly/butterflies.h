/* The butterflies of the polynomial transform modulo P(z). */
#ifndef IMPL_POLY_BUTTERFLIES_H
#define IMPL_POLY_BUTTERFLIES_H

#include "impl/poly/cyclotomic.h"

/* spares[k] = sum_(j<p) x[j stride] z^(j (t + k L)), for t < L. Short inputs come with t = 0. */
void polynomial_butterfly(const struct polynomials *space, cpx *const *x, size_t stride, size_t t,
                          bool short_inputs);

#endif
