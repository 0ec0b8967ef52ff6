/* Products modulo z^n + 1 through the W transforms, for n = 2, 4, 8, ... */
#ifndef IMPL_CONV_SKEW_PRODUCT_H
#define IMPL_CONV_SKEW_PRODUCT_H

#include "impl/wt/w.h"

/* (27) and (28): T[k] and T[k'], from the pair X[k], X[k']. */
static inline cpx multiply_pair(cpx X, tap own, tap partner) {
    const real s = real_add(X.re, X.im), d = real_sub(X.re, X.im);
    return (cpx){real_add(real_times_tap(s, own), real_times_tap(d, partner)),
                 real_sub(real_times_tap(s, partner), real_times_tap(d, own))};
}

/* x = x h, in place, where G is W3(h)/(2n) in pair order. */
void skew_product(real *x, size_t n, const tap *G, struct w_tables tables,
                  struct convention convention);

/* The same, out of place. */
void skew_convolution(const real *in, real *out, size_t n, const tap *G, struct w_tables tables,
                      struct convention convention);

/* G = scale W3(h). It overwrites h. */
void skew_product_taps(const struct filter_key *key, real *h, size_t n, gain scale, tap *G,
                       struct w_tables tables, struct convention convention);

#endif
