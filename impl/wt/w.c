/* The W transforms through one complex DFT of length K = n/2, at the costs of Zhou's Result 1.1.
 *
 *   W3:  X[2m] + i X[n - 1 - 2m] = DFT(g[k] (x[k] - i x[k + K]))[m]
 *   W2:  y[k] + i y[k + K] = g[k] DFT(T[2m] - i T[n - 1 - 2m])[k]
 *   W1:  X[2k] = W1(x[j] + x[j + K])[k],  X[2k + 1] = W3(x[j] - x[j + K])[k] */
#include "impl/wt/w.h"

#include "impl/wt/halves.h"
#include "impl/wt/scrambled.h"

/* g[0] is 1 + i, and g[K/2] is sqrt 2. */
static inline enum product twist_product(size_t k, size_t K, struct convention convention) {
    if (k == 0 && convention.special == SPECIAL_ALL)
        return PRODUCT_FREE_DIAGONAL;
    return 2 * k == K ? axis_product(PRODUCT_REAL, convention) : general_product(convention);
}

/* x[k] + i x[k + K] = g[k] (x[k] - i x[k + K]). */
static void twist(real *x, size_t K, const factor *g, struct convention convention) {
    for (size_t k = 0; k < K; k++) {
        const cpx z = cpx_conj(parts_get(x, x + K, k));
        parts_set(x, x + K, k, cpx_product(z, &g[k], twist_product(k, K, convention)));
    }
}

void w3(real *x, size_t n, struct w_tables tables) {
    if (n == 1)
        return;
    const size_t K = n / 2;
    twist(x, K, tables.twists + K, tables.convention);
    split_radix_scramble(x, x + K, K, tables.roots, tables.convention);
}

/* The DFT of a conjugate is the conjugate of the inverse DFT, and `twist` conjugates. */
void w2(real *x, size_t n, struct w_tables tables) {
    if (n == 1)
        return;
    const size_t K = n / 2;
    split_radix_unscramble(x + K, x, K, tables.roots, tables.convention);
    twist(x, K, tables.twists + K, tables.convention);
}

void w1(real *x, size_t n, struct w_tables tables) {
    if (n == 1)
        return;
    const size_t K = n / 2;
    fold_halves(x, K);
    w1(x, K, tables);
    w3(x + K, K, tables);
}
