/* Chernov's gamma-codes (section 3; also Dubois and Venetsanopoulos 1978). With
 * gamma = exp(2 pi i/3), the code (a, b) is the number a gamma + b conj(gamma), and a 3-point DFT
 * needs no multiplication. A code is held in a cpx, since both add part by part. */
#ifndef IMPL_RDFT2_GAMMA_H
#define IMPL_RDFT2_GAMMA_H

#include "impl/index/chess.h"
#include "impl/index/residues.h"
#include "impl/plan/algorithm.h"

typedef cpx code;

/* The constant (c, d). */
typedef struct {
    constant c, d, difference;
} code_factor;

/* What the arithmetic of codes needs at one size n. */
struct gamma_constants {
    const code_factor *roots; /* exp(-2 pi i k/n) */
    enum cmul_rule cmul;
    gain minus_half, sine; /* the parts of gamma */
};

bool square_of_three(struct shape shape, const struct options *options);

struct gamma_constants plan_gamma_constants(struct planner *planner, size_t n);

/* Turns the codes of a whole n x n spectrum into complex numbers, as the phase "conversion". It
 * reads one of each pair X(m) and X(-m), and leaves X(0) as it is. */
void leave_codes(const struct gamma_constants *constants, cpx *X, size_t n);

static inline code code_conj(code x) {
    return (code){x.im, x.re};
}

/* Writes the codes of X(m1, m2) and X(-m1, -m2). */
static inline void store_codes(code *X, size_t n, size_t m1, size_t m2, code value) {
    X[opposite_place(m1, m2, n, n)] = code_conj(value);
    X[m1 * n + m2] = value;
}

static inline code code_times_gamma(code x) {
    meter_begin_complex();
    const code y = {real_neg(x.im), real_sub(x.re, x.im)};
    meter_end_complex_product();
    return y;
}

static inline code code_over_gamma(code x) {
    return code_conj(code_times_gamma(code_conj(x)));
}

/* i sqrt(3) = gamma - conj(gamma). */
static inline code code_times_i_root_3(code x) {
    meter_begin_complex();
    const real difference = real_sub(x.re, x.im);
    const code y = {real_sub(difference, x.im), real_add(difference, x.re)};
    meter_end_complex_product();
    return y;
}

/* x exp(-2 pi i k/n). */
static inline code code_twiddle(code x, const struct gamma_constants *constants, size_t k) {
    const code_factor *f = &constants->roots[k];
    code y;
    meter_begin_complex();
    if (constants->cmul == CMUL_3M3A) {
        const real t = real_mul(real_sub(x.re, x.im), f->difference);
        y = (code){real_sub(t, real_mul(x.re, f->c)), real_sub(t, real_mul(x.im, f->d))};
    } else {
        y = (code){real_neg(real_add(real_mul(x.re, f->d), real_mul(x.im, f->difference))),
                   real_sub(real_mul(x.re, f->difference), real_mul(x.im, f->c))};
    }
    meter_end_complex_product();
    return y;
}

/* The 3-point DFT of real numbers: their sum, and x0 + gamma x1 + conj(gamma) x2. */
static inline code code_of_three(real x0, real x1, real x2, real *sum) {
    *sum = real_add(x0, real_add(x1, x2));
    return cpx_sub((code){x1, x2}, (code){x0, x0});
}

/* y_t = x0 + gamma^t x1 + gamma^(2t) x2 for t = 1 and 2, in 10 real additions. */
static inline void code_butterfly_at_units(code x0, code x1, code x2, code *y1, code *y2) {
    const code cross = cpx_add(code_conj(x1), x2);
    *y1 = cpx_sub(cpx_add(x0, (code){x2.im, x1.re}), (code){cross.re, cross.re});
    *y2 = cpx_sub(cpx_add(x0, (code){x1.im, x2.re}), (code){cross.im, cross.im});
}

/* The same with y_0, in 14. */
static inline void code_butterfly(code x0, code x1, code x2, code *y0, code *y1, code *y2) {
    *y0 = cpx_add(x0, cpx_add(x1, x2));
    code_butterfly_at_units(x0, x1, x2, y1, y2);
}

#endif
