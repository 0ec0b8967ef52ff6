/* Zhou 1991, section 4.2, after Nussbaumer 1981. Modulo z^(2K) - 1 = (z^K - 1)(z^K + 1), the array
 * splits into one of half the size, and n polynomials p modulo z^K + 1. There z^(2K/n) has order
 * n, so their cyclic convolution with the filter's is
 *
 *   PT^-1(PT(p) PT(h)),
 *
 * with n products by Figure 3. Two steps take N x N to N/2 x N/2 with 3N/2 products: (32). */
#include "impl/conv/fpt.h"

#include "impl/conv/nesting.h"
#include "impl/conv/skew_product.h"
#include "impl/poly/negacyclic.h"
#include "impl/wt/arrays.h"

static void split_row(const real *x, size_t K, real *s, real *p) {
    /*@ loop invariant c <= K;
        loop invariant add: ADDS == 2 * c;
        loop assigns c, s[0 .. K - 1], p[0 .. K - 1], adds;
        loop variant K - c; */
    for (size_t c = 0; c < K; c++) {
        s[c] = real_add(x[c], x[c + K]);
        p[c] = real_sub(x[c], x[c + K]);
    }
}

static void join_row(const real *s, const real *p, size_t K, real *x) {
    /*@ loop invariant c <= K;
        loop invariant add: ADDS == 2 * c;
        loop assigns c, x[0 .. 2 * K - 1], adds;
        loop variant K - c; */
    for (size_t c = 0; c < K; c++) {
        x[c] = real_add(s[c], p[c]);
        x[c + K] = real_sub(s[c], p[c]);
    }
}

void split_columns(const real *x, size_t rows, size_t K, real *s, real *p) {
    /*@ loop invariant r <= rows;
        loop invariant add: ADDS == 2 * (r * K);
        loop assigns r, s[0 .. rows * K - 1], p[0 .. rows * K - 1], adds;
        loop variant rows - r; */
    for (size_t r = 0; r < rows; r++) {
        //@ ghost lemma_row(r, rows, K);
        split_row(x + 2 * (r * K), K, s + r * K, p + r * K);
    }
}

static void join_columns(const real *s, const real *p, size_t rows, size_t K, real *x) {
    /*@ loop invariant r <= rows;
        loop invariant add: ADDS == 2 * (r * K);
        loop assigns r, x[0 .. 2 * (rows * K) - 1], adds;
        loop variant rows - r; */
    for (size_t r = 0; r < rows; r++) {
        //@ ghost lemma_row(r, rows, K);
        join_row(s + r * K, p + r * K, K, x + 2 * (r * K));
    }
}

void transpose_reals(const real *x, size_t rows, size_t cols, real *y) {
    /*@ loop invariant r <= rows;
        loop assigns r, y[0 .. rows * cols - 1];
        loop variant rows - r; */
    for (size_t r = 0; r < rows; r++) {
        /*@ loop invariant c <= cols;
            loop assigns c, y[0 .. rows * cols - 1];
            loop variant cols - c; */
        for (size_t c = 0; c < cols; c++) {
            //@ ghost lemma_entry(r, c, rows, cols);
            y[c * rows + r] = x[r * cols + c];
        }
    }
}

/* This and the next return the number of taps that they used. */
static size_t multiply_each(real *P, size_t n, size_t K, const tap *taps, real *spare,
                            struct w_tables tables, struct convention convention) {
    size_t used = 0;
    /*@ loop invariant k <= n;
        loop invariant used: used == k * K;
        loop invariant add: ADDS == k * SkewAdds(K, convention);
        loop invariant mul: MULS == k * SkewMuls(K, convention);
        loop assigns k, used, P[0 .. n * K - 1], adds, muls;
        loop variant n - k; */
    for (size_t k = 0; k < n; k++) {
        //@ ghost lemma_row(k, n, K);
        if (K < SHORTEST_W_PRODUCT) {
            //@ assert only_below_base_8: \false;
            used += nested_toeplitz(P + k * K, K, 1, taps + used, spare);
        } else {
            skew_product(P + k * K, K, taps + used, tables, convention);
            used += K;
            //@ assert used: used == k * K + K;
        }
    }
    return used;
}

static size_t convolve_polynomials(real *p, size_t n, size_t K, const tap *taps, real *P,
                                   real *spare, struct w_tables tables,
                                   struct convention convention) {
    const size_t e = polynomial_root(n, K);
    negacyclic_transform(p, K, P, n, K, e, spare);
    const size_t used = multiply_each(P, n, K, taps, spare, tables, convention);
    negacyclic_transform(P, K, p, n, K, 2 * K - e, spare);
    return used;
}

static void convolve(real *x, size_t rows, size_t cols, size_t base, const tap *taps, real *work,
                     struct w_tables tables, struct convention convention) {
    const size_t size = rows * cols, half = size / 2;
    if (rows <= base && cols <= base) {
        //@ ghost lemma_base(size, rows, cols, convention);
        nested_cyclic(x, size, cols, taps, work);
        //@ assert base: ADDS == 1012 && MULS == 196;
        //@ assert add: ADDS == FptAdds(size, rows, cols, convention);
        //@ assert mul: MULS == FptMuls(size, rows, cols, convention);
    } else if (rows <= cols) {
        //@ ghost lemma_halving(rows, cols);
        //@ ghost lemma_column_step(rows, cols, convention);
        const size_t K = cols / 2;
        real *s = work, *p = work + half;
        split_columns(x, rows, K, s, p);
        const size_t used = convolve_polynomials(p, rows, K, taps, x, x + half, tables, convention);
        convolve(s, rows, K, base, taps + used, x, tables, convention);
        join_columns(s, p, rows, K, x);
        //@ assert add: ADDS == FptAdds(size, rows, cols, convention);
        //@ assert mul: MULS == FptMuls(size, rows, cols, convention);
    } else {
        //@ ghost lemma_halving(cols, rows);
        //@ ghost lemma_row_step(rows, cols, convention);
        const size_t K = rows / 2;
        fold_halves(x, half);
        transpose_reals(x + half, K, cols, work);
        const size_t used =
            convolve_polynomials(work, cols, K, taps, x + half, work + half, tables, convention);
        transpose_reals(work, cols, K, x + half);
        convolve(x, K, cols, base, taps + used, work, tables, convention);
        fold_halves(x, half);
        //@ assert add: ADDS == FptAdds(size, rows, cols, convention);
        //@ assert mul: MULS == FptMuls(size, rows, cols, convention);
    }
}

void fpt_convolution(const real *in, real *out, size_t rows, size_t cols, size_t base,
                     const tap *taps, real *work, struct w_tables tables,
                     struct convention convention) {
    copy_reals(in, out, rows * cols);
    convolve(out, rows, cols, base, taps, work, tables, convention);
}
