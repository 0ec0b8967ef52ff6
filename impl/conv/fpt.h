/* A 2-D cyclic convolution by polynomial transforms. Each step halves the longer side, and leaves
 * as many polynomials modulo z^K + 1 as the other side is long. */
#ifndef IMPL_CONV_FPT_H
#define IMPL_CONV_FPT_H

#include "impl/wt/w.h"

enum {
    SHORTEST_W_PRODUCT = 8 /* shorter polynomials are multiplied as in nesting.h */
};

/* With rows cols words of work space. It halves until no side exceeds `base`. */
void fpt_convolution(const real *in, real *out, size_t rows, size_t cols, size_t base,
                     const tap *taps, real *work, struct w_tables tables,
                     struct convention convention);

/* The e for which z^e has order n modulo z^K + 1. One polynomial needs no root. */
static inline size_t polynomial_root(size_t n, size_t K) {
    return n <= 1 ? K : 2 * K / n;
}

/* The sums s and differences p of the left and right halves of x, which has 2K columns. */
void split_columns(const real *x, size_t rows, size_t K, real *s, real *p);

void transpose_reals(const real *x, size_t rows, size_t cols, real *y);

#endif
