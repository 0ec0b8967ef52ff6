/* The additions of each of Winograd's modules. */
#include "spec/acsl/modules.h"

//@ assigns METER; ensures cost: SPENT(Sums(figure, 2));
static inline cpx sum_of_three(cpx a, cpx b, cpx c);

/*@ requires memory: \valid(sum) && \valid(difference);
    assigns *sum, *difference, METER;
    ensures cost: SPENT(Sums(figure, 2)); */
static inline void plus_minus(cpx a, cpx b, cpx *sum, cpx *difference);

//@ ADDS_UP(m, 11, y, 9, 20);
static void outputs_9(const cpx *m, cpx s5, cpx s6, cpx *y);

//@ ADDS_UP(x, 2, m, 2, 2);
static void sums_2(const cpx *x, cpx *m);
//@ ADDS_UP(m, 2, y, 2, 0);
static void outputs_2(const cpx *m, cpx *y);

//@ ADDS_UP(x, 3, m, 3, 3);
static void sums_3(const cpx *x, cpx *m);
//@ ADDS_UP(m, 3, y, 3, 3);
static void outputs_3(const cpx *m, cpx *y);

//@ ADDS_UP(x, 4, m, 4, 6);
static void sums_4(const cpx *x, cpx *m);
//@ ADDS_UP(m, 4, y, 4, 2);
static void outputs_4(const cpx *m, cpx *y);

//@ ADDS_UP(x, 5, m, 6, 8);
static void sums_5(const cpx *x, cpx *m);
//@ ADDS_UP(m, 6, y, 5, 9);
static void outputs_5(const cpx *m, cpx *y);

//@ ADDS_UP(x, 7, m, 9, 17);
static void sums_7(const cpx *x, cpx *m);
//@ ADDS_UP(m, 9, y, 7, 19);
static void outputs_7(const cpx *m, cpx *y);

//@ ADDS_UP(x, 8, m, 8, 16);
static void sums_8(const cpx *x, cpx *m);
//@ ADDS_UP(m, 8, y, 8, 10);
static void outputs_8(const cpx *m, cpx *y);

//@ ADDS_UP(x, 9, m, 11, 20);
static void sums_9_88(const cpx *x, cpx *m);
//@ ADDS_UP(m, 11, y, 9, 24);
static void outputs_9_88(const cpx *m, cpx *y);

//@ ADDS_UP(x, 9, m, 11, 22);
static void sums_9_86(const cpx *x, cpx *m);
//@ ADDS_UP(m, 11, y, 9, 21);
static void outputs_9_86(const cpx *m, cpx *y);

//@ ADDS_UP(x, 9, m, 12, 20);
static void sums_9_84(const cpx *x, cpx *m);
//@ ADDS_UP(m, 12, y, 9, 22);
static void outputs_9_84(const cpx *m, cpx *y);

//@ ADDS_UP(x, 16, m, 18, 40);
static void sums_16(const cpx *x, cpx *m);
//@ ADDS_UP(m, 18, y, 16, 34);
static void outputs_16(const cpx *m, cpx *y);

#include "impl/dft/modules_even.c"
#include "impl/dft/modules_odd.c"
