/* Write omega for z^L, a p-th root of unity modulo P. A reduced polynomial is then L numbers
 * a_0 + a_1 omega + ... + a_(p-2) omega^(p-2), with a_j at place m + j L. */
#include "impl/poly/butterflies.h"

#include "impl/index/rotation.h"
#include "impl/poly/ternary.h"

static void cyclic_butterfly(const struct polynomials *space, cpx *const *x, size_t stride,
                             size_t t) {
    const size_t N = space->ring.N;
    for (size_t k = 0; k < space->ring.p; k++) {
        const cpx *sum = x[0];
        const size_t step = t + k * space->ring.L;
        for (size_t j = 1, e = step; j < space->ring.p; j++, e = rotation_index(e, step, N)) {
            meter_begin_vector();
            for (size_t m = 0; m < N; m++) {
                const size_t place = rotation_index(m, e, N);
                space->spares[k][place] = cpx_add(sum[place], x[j * stride][m]);
            }
            meter_end_polynomial(N);
            sum = space->spares[k];
        }
    }
}

/* sum += z^e x, modulo z^N - 1. */
static void accumulate(const struct polynomials *space, const cpx *x, size_t length, size_t e) {
    for (size_t m = 0; m < length; m++) {
        const size_t place = rotation_index(m, e, space->ring.N);
        space->sum[place] = space->live[place] ? cpx_add(space->sum[place], x[m]) : x[m];
        space->live[place] = true;
    }
}

/* Moves the sum to y, modulo P. */
static void reduce_sum(const struct polynomials *space, cpx *y) {
    for (size_t m = 0; m < space->ring.L; m++) {
        const size_t top = space->ring.D + m;
        for (size_t i = m; i < top; i += space->ring.L) {
            if (space->live[top])
                y[i] = space->live[i] ? cpx_sub(space->sum[i], space->sum[top])
                                      : cpx_neg(space->sum[top]);
            else
                y[i] = space->live[i] ? space->sum[i] : cpx_zero();
            space->live[i] = false;
        }
        space->live[top] = false;
    }
}

static void reduced_butterfly(const struct polynomials *space, cpx *const *x, size_t stride,
                              size_t t, size_t length) {
    for (size_t k = 0; k < space->ring.p; k++) {
        const size_t step = t + k * space->ring.L;
        for (size_t j = 0, e = 0; j < space->ring.p;
             j++, e = rotation_index(e, step, space->ring.N))
            accumulate(space, x[j * stride], length, e);
        reduce_sum(space, space->spares[k]);
    }
}

/* The operands of a butterfly for p = 2 or 3. */
struct operands {
    const cpx *a, *b, *c;
    cpx *y0, *y1, *y2;
    size_t L, t;
};

/* omega = -1. */
static void binary_butterfly(struct operands o) {
    for (size_t m = 0; m < o.t; m++) {
        o.y0[m] = cpx_sub(o.a[m], o.b[m + o.L - o.t]);
        o.y1[m] = cpx_add(o.a[m], o.b[m + o.L - o.t]);
    }
    for (size_t m = o.t; m < o.L; m++) {
        o.y0[m] = cpx_add(o.a[m], o.b[m - o.t]);
        o.y1[m] = cpx_sub(o.a[m], o.b[m - o.t]);
    }
}

/* With every length a multiple of LANES, the lanes stay apart. */
static void full_ternary_butterfly(struct operands o) {
    const struct ternary_operands words = {as_words(&o.a->re),
                                           as_words(&o.b->re),
                                           as_words(&o.c->re),
                                           as_writable_words(&o.y0->re),
                                           as_writable_words(&o.y1->re),
                                           as_writable_words(&o.y2->re),
                                           o.L * LANES,
                                           2 * o.L * LANES};
    ternary_butterfly(&words, o.t * LANES);
}

static void short_ternary_butterfly(struct operands o) {
    for (size_t m = 0; m < o.L; m++) {
        o.y0[m] = cpx_add(cpx_add(o.a[m], o.b[m]), o.c[m]);
        o.y0[m + o.L] = cpx_zero();
        o.y1[m] = cpx_sub(o.a[m], o.c[m]);
        o.y1[m + o.L] = cpx_sub(o.b[m], o.c[m]);
        o.y2[m] = cpx_sub(o.a[m], o.b[m]);
        o.y2[m + o.L] = cpx_neg(o.y1[m + o.L]);
    }
}

void polynomial_butterfly(const struct polynomials *space, cpx *const *x, size_t stride, size_t t,
                          bool short_inputs) {
    const struct polynomial_ring *ring = &space->ring;
    if (ring->storage == STORAGE_CYCLIC) {
        cyclic_butterfly(space, x, stride, t);
        return;
    }
    const size_t last = ring->p - 1;
    cpx *const *y = space->spares;
    const struct operands o = {x[0], x[stride], x[last * stride], y[0], y[1], y[last], ring->L, t};
    meter_begin_vector();
    if (ring->p == 2)
        binary_butterfly(o);
    else if (ring->p == 3 && short_inputs)
        short_ternary_butterfly(o);
    else if (ring->p == 3)
        full_ternary_butterfly(o);
    else
        reduced_butterfly(space, x, stride, t, short_inputs ? ring->L : ring->D);
    meter_end_polynomial(ring->D);
}
