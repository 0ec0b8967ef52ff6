/* The polynomial transform modulo z^K + 1, with real coefficients. A polynomial is K consecutive
 * reals. z has order 2K, and a product by a power of it only moves and negates coefficients. */
#ifndef IMPL_POLY_NEGACYCLIC_H
#define IMPL_POLY_NEGACYCLIC_H

#include "impl/arith/real.h"

#include <stddef.h>

/* b = z^t a, for t < 2K. They do not overlap. */
void negacyclic_rotate(const real *a, real *b, size_t K, size_t t);

/* Y_k = sum_j X_j z^(e j k) for j, k < n, in n K log2 n additions. X_j starts at x[j stride], and
 * Y_k at y[k K]. n is a power of two, e < 2K, and z^e has order n: 2K - e gives n times the inverse.
 * `spare` holds one polynomial. */
void negacyclic_transform(const real *x, size_t stride, real *y, size_t n, size_t K, size_t e,
                          real *spare);

#endif
