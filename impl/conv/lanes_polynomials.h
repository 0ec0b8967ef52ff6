/* Stages of the polynomial transform modulo z^K + 1, in place, with neighbouring coefficients in
 * the lanes. A polynomial is `length` = K/LANES reals, and z^e has order n. */
#ifndef IMPL_CONV_LANES_POLYNOMIALS_H
#define IMPL_CONV_LANES_POLYNOMIALS_H

#include "impl/arith/real.h"

#include <stddef.h>

/* p_k, p_(k + n/2) = p_k + p_(k + n/2), z^(e k) (p_k - p_(k + n/2)). */
void split_polynomials(real *p, size_t n, size_t length, real *spare);

/* Twice its inverse. For both, `spare` holds a polynomial and one more real. */
void join_polynomials(real *p, size_t n, size_t length, real *spare);

#endif
