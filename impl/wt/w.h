/* Wang's W transforms, unscaled and in place, for n a power of 2. With cas t = cos t + sin t,
 *
 *   W1(x)[k] = sum_j x[j] cas(2 pi k j/n)
 *   W2(x)[k] = sum_j x[j] cas(2 pi k (j + 1/2)/n)
 *   W3(x)[k] = sum_j x[j] cas(2 pi (k + 1/2) j/n)
 *
 * In pair order, places j and j + n/2 hold entries 2m and n - 1 - 2m, where m is j bit-reversed. */
#ifndef IMPL_WT_W_H
#define IMPL_WT_W_H

#include "impl/arith/complex.h"

/* They serve every length m up to the one that they were planned for. */
struct w_tables {
    const factor *twists; /* twists[m/2 + k] = g[k] = (1 + i) exp(-i pi k/m), for k < m/2 */
    const factor *roots;  /* as in scrambled.h, for the lengths m/2 */
};

/* Leaves the result in pair order. */
void w3(real *x, size_t n, struct w_tables tables, struct convention convention);

/* Takes its input in pair order. */
void w2(real *x, size_t n, struct w_tables tables, struct convention convention);

/* Leaves the odd entries in the upper half, in pair order, and the even ones likewise below. */
void w1(real *x, size_t n, struct w_tables tables, struct convention convention);

/* The same in natural order, where place j of a kernel holds entry[j] of the spectrum. */
void w1_in_order(const real *in, real *out, size_t n, const size_t *entry, real *work,
                 struct w_tables tables, struct convention convention);
void w2_in_order(const real *in, real *out, size_t n, const size_t *entry, struct w_tables tables,
                 struct convention convention);
void w3_in_order(const real *in, real *out, size_t n, const size_t *entry, real *work,
                 struct w_tables tables, struct convention convention);

#endif
