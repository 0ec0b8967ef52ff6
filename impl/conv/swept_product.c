#include "impl/conv/swept_product.h"

#include "impl/conv/skew_product.h"
#include "impl/wt/tables.h"

struct swept_product {
    size_t half;
    const factor *twists;
    const struct sweeps *dft;
    cpx *z, *Z;
};

ALWAYS_INLINE void load_block(real *block, const word *p, size_t n, size_t width) {
    UNROLLED for (size_t l = 0; l < LANES; l++) block[l] = lanes_load(p + l * n, width);
    lanes_transpose(block);
}

ALWAYS_INLINE void store_block(word *p, real *block, size_t n, size_t width) {
    lanes_transpose(block);
    UNROLLED for (size_t l = 0; l < LANES; l++) lanes_store(p + l * n, block[l], width);
}

ALWAYS_INLINE void twist_in(cpx *z, const word *p, const factor *twists, size_t half,
                            size_t width) {
    real low[LANES], high[LANES];
    load_block(low, p, 2 * half, width);
    load_block(high, p + half, 2 * half, width);
    UNROLLED for (size_t i = 0; i < LANES; i++) if (i < width) z[i] =
        cpx_product(cpx_conj((cpx){low[i], high[i]}), &twists[i], PRODUCT_4M2A);
}

ALWAYS_INLINE void twist_out(word *p, const cpx *z, const factor *twists, size_t half,
                             size_t width) {
    real low[LANES], high[LANES];
    UNROLLED for (size_t i = 0; i < LANES; i++) {
        const cpx y = i < width ? cpx_product(z[i], &twists[i], PRODUCT_4M2A) : cpx_zero();
        low[i] = y.re;
        high[i] = y.im;
    }
    store_block(p, low, 2 * half, width);
    store_block(p + half, high, 2 * half, width);
}

static void w3_into_pairs(const struct swept_product plan, const word *p) {
    if (plan.half < LANES)
        twist_in(plan.z, p, plan.twists, plan.half, plan.half);
    for (size_t k = 0; k + LANES <= plan.half; k += LANES)
        twist_in(plan.z + k, p + k, plan.twists + k, plan.half, LANES);
    sweep_lanes(plan.dft, plan.z, plan.Z);
}

void swept_product(const struct swept_product *self, word *p, const tap *G) {
    const struct swept_product plan = *self;
    w3_into_pairs(plan, p);
    for (size_t m = 0; m < plan.half; m++)
        plan.Z[m] = cpx_conj(multiply_pair(plan.Z[m], G[2 * m], G[2 * m + 1]));
    sweep_lanes(plan.dft, plan.Z, plan.z);
    if (plan.half < LANES)
        twist_out(p, plan.z, plan.twists, plan.half, plan.half);
    for (size_t k = 0; k + LANES <= plan.half; k += LANES)
        twist_out(p + k, plan.z + k, plan.twists + k, plan.half, LANES);
}

void swept_product_taps(const struct swept_product *plan, const struct filter_key *key,
                        const word *p, gain scale, tap *G) {
    w3_into_pairs(*plan, p);
    for (size_t m = 0; m < plan->half; m++) {
        G[2 * m] = tap_of(key, real_scale(plan->Z[m].re, scale));
        G[2 * m + 1] = tap_of(key, real_scale(plan->Z[m].im, scale));
    }
}

const struct swept_product *plan_swept_product(struct planner *planner, size_t n) {
    const struct factor_list factors = sweeps_factors(n / 2);
    factor *twists = PLAN_NEW(planner, factor, n / 2);
    for (size_t k = 0; k < n / 2; k++)
        twists[k] = factor_of(w_twist(k, n), planner->convention);
    struct swept_product *plan = PLAN_NEW(planner, struct swept_product, 1);
    *plan = (struct swept_product){n / 2, twists,
                                   plan_sweeps(planner, SWEEPS_DFT, &factors, NINE_POINT_88),
                                   plan_complexes(planner, n / 2), plan_complexes(planner, n / 2)};
    return plan;
}
