/* The radix-p FFT's flow graph, by decimation in time, with powers of z as its twiddles. */
#include "impl/poly/butterflies.h"

#include "impl/api/numbers.h"
#include "impl/index/digits.h"

struct polynomial_ring polynomial_ring(size_t p, size_t N, enum storage storage) {
    return (struct polynomial_ring){p, N, N / p, N - N / p, storage};
}

struct polynomials plan_polynomials(struct planner *planner, struct polynomial_ring ring,
                                    size_t n) {
    cpx *coefficients = plan_complexes(planner, (n + ring.p) * ring_length(&ring));
    cpx **slots = PLAN_NEW(planner, cpx *, n + ring.p);
    for (size_t j = 0; j < n + ring.p; j++)
        slots[j] = coefficients + j * ring_length(&ring);
    const struct factor_list radices = repeated_factor(n, ring.p);
    size_t *input_slots = PLAN_NEW(planner, size_t, n);
    for (size_t j = 0; j < n; j++)
        input_slots[j] = digit_reverse(j, radices.n, radices.count);
    return (struct polynomials){ring,
                                n,
                                slots,
                                slots + n,
                                input_slots,
                                plan_complexes(planner, ring.N),
                                PLAN_NEW(planner, bool, ring.N)};
}

static void transform(const struct polynomials *space, cpx **slots, size_t n, bool short_inputs) {
    if (n == 1)
        return;
    const size_t p = space->ring.p, part = n / p, e = space->ring.N / n;
    for (size_t j = 0; j < p; j++)
        transform(space, slots + j * part, part, short_inputs);
    for (size_t k = 0; k < part; k++) {
        polynomial_butterfly(space, slots + k, part, k * e, short_inputs && k == 0);
        for (size_t j = 0; j < p; j++) {
            cpx *spent = slots[k + j * part];
            slots[k + j * part] = space->spares[j];
            space->spares[j] = spent;
        }
    }
}

static void reduce(const struct polynomial_ring *ring, cpx *y) {
    meter_begin_vector();
    for (size_t first = 0; first < ring->D; first += ring->L)
        for (size_t m = 0; m < ring->L; m++)
            y[first + m] = cpx_sub(y[first + m], y[ring->D + m]);
    meter_end_polynomial(ring->D);
}

void polynomial_transform(const struct polynomials *space, bool short_inputs) {
    meter_begin_phase(POLYNOMIAL_PHASE);
    transform(space, space->slots, space->n, short_inputs);
    meter_end_phase();
    if (space->ring.storage == STORAGE_CYCLIC)
        for (size_t k = 0; k < space->n; k++)
            reduce(&space->ring, space->slots[k]);
}
