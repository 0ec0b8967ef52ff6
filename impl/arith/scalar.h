/* Numbers during planning: sums, products and quotients of rationals and roots of unity. Each is
 * exact in the exact arithmetics; for double it is held in higher precision, and rounded once. */
#ifndef IMPL_ARITH_SCALAR_H
#define IMPL_ARITH_SCALAR_H

#include "impl/arith/complex.h"

#include <stdint.h>

typedef struct {
    long double approximate;
    exact exact;
} scalar;

typedef struct {
    scalar re, im;
} cscalar;

scalar scalar_ratio(int64_t numerator, int64_t denominator);

/* cos(2 pi k/n) and sin(2 pi k/n). */
scalar scalar_cos(size_t k, size_t n);
scalar scalar_sin(size_t k, size_t n);

scalar scalar_add(scalar a, scalar b);
scalar scalar_sub(scalar a, scalar b);
scalar scalar_mul(scalar a, scalar b);
scalar scalar_div(scalar a, scalar b);
scalar scalar_neg(scalar a);

/* exp(-2 pi i k/n). */
cscalar cscalar_root(size_t k, size_t n);

cscalar cscalar_real(scalar a);
cscalar cscalar_imaginary(scalar a);
cscalar cscalar_add(cscalar a, cscalar b);
cscalar cscalar_sub(cscalar a, cscalar b);
cscalar cscalar_mul(cscalar a, cscalar b);
cscalar cscalar_scale(cscalar a, scalar b);
cscalar cscalar_conj(cscalar a);

#endif
