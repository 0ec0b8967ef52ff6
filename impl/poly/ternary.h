/* The polynomial butterfly for p = 3 in reduced storage, in 14 additions to a place.
 *
 * With omega = z^L, a polynomial is L places, each a pair low + high omega; omega^2 = -1 - omega. */
#ifndef IMPL_POLY_TERNARY_H
#define IMPL_POLY_TERNARY_H

#include "impl/arith/lanes.h"

/* Each polynomial is L complex numbers, and L more that start `high` words on. No output overlaps
 * an input. */
struct ternary_operands {
    const word *a, *b, *c;
    word *y0, *y1, *y2;
    size_t L, high;
};

/* y_k = a + omega^k z^t b + omega^(2k) z^(2t) c, for t < L. It spans the lanes, and may read and
 * write LANES - 1 numbers past the end of each half. */
void ternary_butterfly(const struct ternary_operands *operands, size_t t);

/* The same for t = 0, on polynomials of degree below L, as y_0 then is. */
void short_ternary_runs(const struct ternary_operands *operands);

/* LANES consecutive complex numbers, left interleaved, which sums and differences do not mind. */
ALWAYS_INLINE cpx run_load(const word *from) {
    return (cpx){lanes_load(from, LANES), lanes_load(from + LANES, LANES)};
}

ALWAYS_INLINE void run_store(word *to, cpx run) {
    lanes_store(to, run.re, LANES);
    lanes_store(to + LANES, run.im, LANES);
}

#endif
