/* Write omega for z^L, a p-th root of unity modulo P. A reduced polynomial is then L numbers
 * a_0 + a_1 omega + ... + a_(p-2) omega^(p-2), with a_j at place m + j L. */
#include "impl/poly/butterflies.h"

#include "impl/index/rotation.h"
#include "impl/poly/ternary_transform.h"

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

/* omega = -1. */
static void binary_butterfly(const cpx *a, const cpx *b, cpx *y0, cpx *y1, size_t L, size_t t) {
    for (size_t m = 0; m < t; m++) {
        y0[m] = cpx_sub(a[m], b[unturned_index(m, t, L, 1)]);
        y1[m] = cpx_add(a[m], b[unturned_index(m, t, L, 1)]);
    }
    for (size_t m = t; m < L; m++) {
        y0[m] = cpx_add(a[m], b[unturned_index(m, t, L, 0)]);
        y1[m] = cpx_sub(a[m], b[unturned_index(m, t, L, 0)]);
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
    const struct ternary_polynomials o = {x[0], x[stride], x[last * stride], y[0], y[1], y[last]};
    meter_begin_vector();
    if (ring->p == 2)
        binary_butterfly(o.a, o.b, o.y0, o.y1, ring->L, t);
    else if (ring->p == 3 && short_inputs)
        short_ternary_butterfly(o, ring->L);
    else if (ring->p == 3)
        full_ternary_butterfly(o, ring->L, t);
    else
        reduced_butterfly(space, x, stride, t, short_inputs ? ring->L : ring->D);
    meter_end_polynomial(ring->D);
}
