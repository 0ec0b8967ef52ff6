/* The additions of Winograd's modules for 2, 4, 8 and 16 points, for sweeps.c to inline. */
#ifndef IMPL_DFT_MODULES_EVEN_H
#define IMPL_DFT_MODULES_EVEN_H

#include "impl/dft/module_parts.h"

ALWAYS_INLINE void sums_2(const cpx *x, cpx *m) {
    plus_minus(x[0], x[1], &m[0], &m[1]);
}

ALWAYS_INLINE void outputs_2(const cpx *m, cpx *y) {
    y[0] = m[0];
    y[1] = m[1];
}

ALWAYS_INLINE void sums_4(const cpx *x, cpx *m) {
    cpx even, odd;
    plus_minus(x[0], x[2], &even, &m[2]);
    plus_minus(x[3], x[1], &odd, &m[3]);
    plus_minus(even, odd, &m[0], &m[1]);
}

ALWAYS_INLINE void outputs_4(const cpx *m, cpx *y) {
    y[0] = m[0];
    y[2] = m[1];
    plus_minus(m[2], m[3], &y[1], &y[3]);
}

ALWAYS_INLINE void sums_8(const cpx *x, cpx *m) {
    cpx t1, t2, t3, t4, t5, t6, t7, t8;
    plus_minus(x[0], x[4], &t1, &m[3]);
    plus_minus(x[6], x[2], &t2, &m[6]);
    plus_minus(x[1], x[5], &t3, &t4);
    plus_minus(x[3], x[7], &t5, &t6);
    plus_minus(t1, t2, &t7, &m[2]);
    plus_minus(t5, t3, &t8, &m[5]);
    plus_minus(t7, t8, &m[0], &m[1]);
    plus_minus(t4, t6, &m[7], &m[4]);
}

ALWAYS_INLINE void outputs_8(const cpx *m, cpx *y) {
    cpx s1, s2, s3, s4;
    plus_minus(m[3], m[4], &s1, &s2);
    plus_minus(m[6], m[7], &s3, &s4);
    y[0] = m[0];
    y[4] = m[1];
    plus_minus(s1, s3, &y[1], &y[7]);
    plus_minus(m[2], m[5], &y[2], &y[6]);
    plus_minus(s2, s4, &y[5], &y[3]);
}

ALWAYS_INLINE void sums_16(const cpx *x, cpx *m) {
    cpx t[27];
    plus_minus(x[0], x[8], &t[1], &m[4]);
    plus_minus(x[12], x[4], &t[2], &m[12]);
    plus_minus(x[2], x[10], &t[3], &t[4]);
    plus_minus(x[6], x[14], &t[5], &t[6]);
    plus_minus(x[1], x[9], &t[7], &t[8]);
    plus_minus(x[3], x[11], &t[9], &t[10]);
    plus_minus(x[5], x[13], &t[11], &t[12]);
    plus_minus(x[7], x[15], &t[13], &t[14]);
    plus_minus(t[1], t[2], &t[15], &m[3]);
    plus_minus(t[5], t[3], &t[16], &m[11]);
    plus_minus(t[15], t[16], &t[17], &m[2]);
    plus_minus(t[7], t[11], &t[18], &t[19]);
    plus_minus(t[9], t[13], &t[20], &t[21]);
    plus_minus(t[20], t[18], &t[22], &m[10]);
    plus_minus(t[8], t[14], &t[23], &t[24]);
    plus_minus(t[12], t[10], &t[25], &t[26]);
    plus_minus(t[17], t[22], &m[0], &m[1]);
    plus_minus(t[19], t[21], &m[13], &m[5]);
    plus_minus(t[4], t[6], &m[14], &m[6]);
    m[7] = cpx_add(t[24], t[26]);
    m[8] = t[24];
    m[9] = t[26];
    m[15] = cpx_add(t[23], t[25]);
    m[16] = t[23];
    m[17] = t[25];
}

ALWAYS_INLINE void outputs_16(const cpx *m, cpx *y) {
    cpx s[21];
    plus_minus(m[3], m[5], &s[1], &s[2]);
    plus_minus(m[13], m[11], &s[3], &s[4]);
    plus_minus(m[4], m[6], &s[5], &s[6]);
    plus_minus(s[5], cpx_sub(m[8], m[7]), &s[9], &s[10]);
    plus_minus(s[6], cpx_sub(m[9], m[7]), &s[11], &s[12]);
    plus_minus(m[12], m[14], &s[13], &s[14]);
    plus_minus(s[13], cpx_add(m[15], m[16]), &s[17], &s[18]);
    plus_minus(s[14], cpx_sub(m[15], m[17]), &s[19], &s[20]);
    y[0] = m[0];
    y[8] = m[1];
    plus_minus(s[9], s[17], &y[1], &y[15]);
    plus_minus(s[1], s[3], &y[2], &y[14]);
    plus_minus(s[12], s[20], &y[13], &y[3]);
    plus_minus(m[2], m[10], &y[4], &y[12]);
    plus_minus(s[11], s[19], &y[5], &y[11]);
    plus_minus(s[2], s[4], &y[6], &y[10]);
    plus_minus(s[10], s[18], &y[9], &y[7]);
}

#endif
