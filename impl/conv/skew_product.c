/* Zhou 1991, Figure 3. With X = W3(x) and k' = n - 1 - k, the product is W2(T), where
 *
 *   T[k]  = (X[k] + X[k']) G[k]  + (X[k] - X[k']) G[k']    (27)
 *   T[k'] = (X[k] + X[k']) G[k'] - (X[k] - X[k']) G[k]     (28) */
#include "impl/conv/skew_product.h"

#include "impl/wt/arrays.h"
#include "impl/wt/scrambled.h"

static void multiply_pairs(real *X, size_t K, const tap *G) {
    /*@ loop invariant j <= K;
        loop invariant add: ADDS == 4 * j;
        loop invariant mul: MULS == 4 * j;
        loop assigns j, X[0 .. 2 * K - 1], adds, muls;
        loop variant K - j; */
    for (size_t j = 0; j < K; j++)
        parts_set(X, X + K, j, multiply_pair(parts_get(X, X + K, j), G[j], G[j + K]));
}

void skew_product(real *x, size_t n, const tap *G, struct w_tables tables,
                  struct convention convention) {
    //@ ghost lemma_halves(n, 1);
    w3(x, n, tables, convention);
    multiply_pairs(x, n / 2, G);
    w2(x, n, tables, convention);
}

void skew_convolution(const real *in, real *out, size_t n, const tap *G, struct w_tables tables,
                      struct convention convention) {
    copy_reals(in, out, n);
    skew_product(out, n, G, tables, convention);
}

void skew_product_taps(const struct filter_key *key, real *h, size_t n, gain scale, tap *G,
                       struct w_tables tables, struct convention convention) {
    w3(h, n, tables, convention);
    for (size_t j = 0; j < n; j++)
        G[j] = tap_of(key, real_scale(h[j], scale));
}
