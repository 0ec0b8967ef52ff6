/* The polynomial transform of cyclotomic.h for p = 3, in the form whose count is proved. A polynomial
 * is K consecutive values: 2L in reduced storage, and 3L in cyclic. */
#ifndef IMPL_POLY_TERNARY_TRANSFORM_H
#define IMPL_POLY_TERNARY_TRANSFORM_H

#include "impl/arith/complex.h"

/* No output overlaps an input. */
struct ternary_polynomials {
    const cpx *a, *b, *c;
    cpx *y0, *y1, *y2;
};

/* y_k = a + omega^k z^t b + omega^(2k) z^(2t) c in reduced storage, for omega = z^L and t < L. */
void full_ternary_butterfly(struct ternary_polynomials o, size_t L, size_t t);

/* The same for t = 0 and inputs of degree below L. */
void short_ternary_butterfly(struct ternary_polynomials o, size_t L);

/* Y_k = sum_j X_j z^(e j k) for j, k < n, where n e = 3L. X_j is L coefficients from x[j stride] on,
 * and Y_k starts at y[k K]. `spare` is as long as y. */
void ternary_transform(const cpx *x, size_t stride, cpx *y, cpx *spare, size_t n, size_t e,
                       size_t L, size_t K);

#endif
