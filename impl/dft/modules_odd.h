/* The additions of Winograd's modules for 3, 5, 7 and 9 points, for sweeps.c to inline. */
#ifndef IMPL_DFT_MODULES_ODD_H
#define IMPL_DFT_MODULES_ODD_H

#include "impl/dft/module_parts.h"

ALWAYS_INLINE void sums_3(const cpx *x, cpx *m) {
    plus_minus(x[2], x[1], &m[1], &m[2]);
    m[0] = cpx_add(x[0], m[1]);
}

ALWAYS_INLINE void outputs_3(const cpx *m, cpx *y) {
    y[0] = m[0];
    plus_minus(cpx_add(m[0], m[1]), m[2], &y[1], &y[2]);
}

ALWAYS_INLINE void sums_5(const cpx *x, cpx *m) {
    cpx t1, t2;
    plus_minus(x[1], x[4], &t1, &m[5]);
    plus_minus(x[3], x[2], &t2, &m[4]);
    plus_minus(t1, t2, &m[1], &m[2]);
    m[0] = cpx_add(x[0], m[1]);
    m[3] = cpx_add(m[5], m[4]);
}

ALWAYS_INLINE void outputs_5(const cpx *m, cpx *y) {
    cpx s2, s4;
    plus_minus(cpx_add(m[0], m[1]), m[2], &s2, &s4);
    y[0] = m[0];
    plus_minus(s2, cpx_sub(m[3], m[4]), &y[1], &y[4]);
    plus_minus(s4, cpx_add(m[3], m[5]), &y[2], &y[3]);
}

ALWAYS_INLINE void sums_7(const cpx *x, cpx *m) {
    cpx t1, t2, t3, t5, t6, t7;
    plus_minus(x[1], x[6], &t1, &t5);
    plus_minus(x[2], x[5], &t2, &t6);
    plus_minus(x[4], x[3], &t3, &t7);
    m[1] = sum_of_three(t1, t2, t3);
    m[0] = cpx_add(x[0], m[1]);
    m[2] = cpx_sub(t1, t3);
    m[3] = cpx_sub(t3, t2);
    m[4] = cpx_sub(t2, t1);
    m[5] = sum_of_three(t5, t6, t7);
    m[6] = cpx_sub(t7, t5);
    m[7] = cpx_sub(t6, t7);
    m[8] = cpx_sub(t5, t6);
}

ALWAYS_INLINE void outputs_7(const cpx *m, cpx *y) {
    const cpx s0 = cpx_add(m[2], m[3]), s1 = cpx_add(m[2], m[4]);
    const cpx s2 = cpx_add(m[6], m[7]), s3 = cpx_add(m[6], m[8]);
    const cpx s4 = cpx_add(m[0], m[1]);
    y[0] = m[0];
    plus_minus(cpx_add(s4, s0), cpx_add(m[5], s2), &y[1], &y[6]);
    plus_minus(cpx_sub(s4, s1), cpx_sub(m[5], s3), &y[2], &y[5]);
    plus_minus(cpx_add(cpx_sub(s4, s0), s1), cpx_add(cpx_sub(m[5], s2), s3), &y[4], &y[3]);
}

/* The 9-point modules differ only in how they reach x0 - t3/2 and x0 + t3 - t5/2. This one leaves
 * t3 = x3 + x6 in m[1] and t5 in m[2]. */
ALWAYS_INLINE void sums_9_88(const cpx *x, cpx *m) {
    cpx t1, t2, t4, t6, t7, t9;
    plus_minus(x[1], x[8], &t1, &t6);
    plus_minus(x[7], x[2], &t2, &t7);
    plus_minus(x[3], x[6], &m[1], &m[7]);
    plus_minus(x[4], x[5], &t4, &t9);
    m[2] = sum_of_three(t1, t2, t4);
    m[0] = sum_of_three(x[0], m[1], m[2]);
    m[3] = cpx_sub(t1, t2);
    m[4] = cpx_sub(t2, t4);
    m[5] = cpx_sub(t4, t1);
    m[6] = sum_of_three(t6, t7, t9);
    m[8] = cpx_sub(t7, t6);
    m[9] = cpx_sub(t7, t9);
    m[10] = cpx_sub(t6, t9);
}

/* s5 = x0 - t3/2 and s6 = x0 + t3 - t5/2. */
ALWAYS_INLINE void outputs_9(const cpx *m, cpx s5, cpx s6, cpx *y) {
    const cpx s0 = cpx_add(m[3], m[4]), s1 = cpx_sub(m[5], m[4]);
    const cpx s2 = cpx_add(m[8], m[9]), s3 = cpx_sub(m[9], m[10]);
    y[0] = m[0];
    plus_minus(cpx_add(s5, s0), cpx_add(m[7], s2), &y[1], &y[8]);
    plus_minus(cpx_add(s5, s1), cpx_sub(m[7], s3), &y[7], &y[2]);
    plus_minus(s6, m[6], &y[3], &y[6]);
    plus_minus(cpx_sub(cpx_sub(s5, s0), s1), cpx_add(cpx_sub(m[7], s2), s3), &y[4], &y[5]);
}

ALWAYS_INLINE void outputs_9_88(const cpx *m, cpx *y) {
    const cpx s4 = sum_of_three(m[0], m[2], m[2]);
    outputs_9(m, cpx_sub(s4, m[1]), cpx_add(s4, m[2]), y);
}

#endif
