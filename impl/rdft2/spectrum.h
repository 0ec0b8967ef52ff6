/* The whole spectrum of a real array, in which X(-m) = conj X(m). */
#ifndef IMPL_RDFT2_SPECTRUM_H
#define IMPL_RDFT2_SPECTRUM_H

#include "impl/api/problem.h"
#include "impl/arith/complex.h"
#include "impl/index/kronecker.h"
#include "impl/index/residues.h"

static inline cpx cpx_of_real(real x) {
    return (cpx){x, real_zero()};
}

/* Writes X(m1, m2) and X(-m1, -m2). */
static inline void store_conjugates(cpx *X, struct shape shape, size_t m1, size_t m2, cpx value) {
    X[opposite_place(m1, m2, shape.rows, shape.cols)] = cpx_conj(value);
    X[kronecker_index(m1, m2, shape.cols)] = value;
}

#endif
