/* The polynomial transform of Jiang and Fu's (4) and (7), with complex coefficients.
 *
 *   Y_k = sum_(j<n) X_j z^(jk N/n)  mod P(z),   P(z) = sum_(j<p) z^(jL)
 *
 * Here N = p L is a power of the prime p, n divides N, and P has degree D = N - L. */
#ifndef IMPL_POLY_CYCLOTOMIC_H
#define IMPL_POLY_CYCLOTOMIC_H

#include "impl/plan/planner.h"

/* The meter's name for the butterflies of polynomial transforms. */
#define POLYNOMIAL_PHASE "poly"

enum storage {
    STORAGE_REDUCED, /* D coefficients, so a product by z^e costs additions unless p = 2 */
    STORAGE_CYCLIC   /* N coefficients, so it is a rotation; only the results are reduced */
};

struct polynomial_ring {
    size_t p, N, L, D;
    enum storage storage;
};

struct polynomial_ring polynomial_ring(size_t p, size_t N, enum storage storage);

/* How many coefficients are stored. */
static inline size_t ring_length(const struct polynomial_ring *ring) {
    return ring->storage == STORAGE_CYCLIC ? ring->N : ring->D;
}

/* Room for one transform. A butterfly writes to the spares, and then trades places with them. */
struct polynomials {
    struct polynomial_ring ring;
    size_t n;
    cpx **slots, **spares; /* n and p polynomials */
    const size_t *input_slots;
    cpx *sum; /* N coefficients, of which those that are not `live` are zero */
    bool *live;
};

struct polynomials plan_polynomials(struct planner *planner, struct polynomial_ring ring, size_t n);

/* Where the caller puts X_j. */
static inline cpx *input_polynomial(const struct polynomials *space, size_t j) {
    return space->slots[space->input_slots[j]];
}

/* Leaves Y_k in slots[k], as D coefficients. With `short_inputs` each X_j has degree below L, as Y_0
 * then has, and reduced storage skips the zeros, which the caller must still have written. */
void polynomial_transform(const struct polynomials *space, bool short_inputs);

#endif
