/* Stages of the polynomial transform modulo z^K + 1, in place, with neighbouring coefficients in
 * the lanes. A polynomial is `length` = K/LANES reals, and z^e has order n. */
#ifndef IMPL_CONV_LANES_POLYNOMIALS_H
#define IMPL_CONV_LANES_POLYNOMIALS_H

#include "impl/arith/real.h"

#include <stddef.h>

/* Into how many transforms a stage splits one of n > 1 polynomials: 4 does the additions of two
 * stages of 2 in one pass. */
static inline size_t polynomials_radix(size_t n, size_t length) {
    return n >= 4 && length >= 2 ? 4 : 2;
}

/* For radix 2: p_k, p_(k + n/2) = p_k + p_(k + n/2), z^(e k) (p_k - p_(k + n/2)). */
void split_polynomials(real *p, size_t n, size_t length, real *spare);

/* The radix times its inverse. For both, `spare` holds three polynomials. */
void join_polynomials(real *p, size_t n, size_t length, real *spare);

#endif
