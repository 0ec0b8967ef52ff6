/* Beyond the paper, the chess reduction for sigma > 4: coset i of Lambda_4 is itself summed from
 * 2^(sigma - 4) cosets of L_sigma. They are twiddled for both steps at once, which leaves a second
 * twiddle by a 16th root of unity, often a trivial one. */
#include "impl/rdft2/reduction_plan.h"

enum {
    COSETS = FREE_POINTS / 2
};

static void reduce_wide(const struct reduction *plan, size_t h, const real *quads, real *y,
                        real *scratch);

static void sum_inner_cosets(real *Y, size_t count) {
    if (count < FREE_POINTS) {
        sum_cosets(Y, count);
        return;
    }
    sum_8_cosets(Y);
    sum_8_cosets(Y + FREE_POINTS);
    merge_halves(Y, COSETS);
}

/* The first 2^(sigma - 2) words of y come from the quads, and are not twiddled. */
static void reduce_coset(const struct reduction *plan, size_t h, size_t i, const real *quads,
                         real *y, real *scratch) {
    const size_t sigma = plan->sigma[h];
    const size_t count = (size_t)1 << (sigma - FREE_DIGITS), words = (size_t)1 << (h - sigma);
    const factor *roots = plan->tables.roots;
    for (size_t k = 0; k < count; k++)
        reduce_wide(plan, h - sigma, quads + k * words, scratch + k * words,
                    scratch + count * words);
    for (size_t j = FIRST_SLOT; j < words / 2; j++) {
        const uint16_t *exponents = plan->tables.exponents[sigma] + (j * COSETS + i) * count;
        real *Y = y + 2 * j * count;
        for (size_t k = 0; k < count; k++)
            store_slot(Y, k, cpx_times(load_slot(scratch + k * words, j), &roots[exponents[k]]));
        sum_inner_cosets(Y, count);
        for (size_t q = 1; q < count; q++)
            store_slot(Y, q, cpx_times(load_slot(Y, q), &roots[plan->second_exponents[i][q]]));
    }
    real first_quads[QUAD * FREE_POINTS];
    for (size_t k = 0; k < QUAD * count; k++)
        first_quads[k] =
            scratch[kronecker_index(kronecker_outer(k, QUAD), kronecker_inner(k, QUAD), words)];
    reduce_wide(plan, sigma - 2, first_quads, y, scratch);
}

static void reduce_wide(const struct reduction *plan, size_t h, const real *quads, real *y,
                        real *scratch) {
    const size_t points = (size_t)1 << h, words = points / FREE_POINTS;
    if (plan->sigma[h] <= FREE_DIGITS) {
        reduce(&plan->tables, points, FREE_DIGITS, FREE_DIGITS, plan->cmul, quads, y, scratch);
        return;
    }
    reduce_wide(plan, h - 1, quads, y, scratch);
    for (size_t i = 0; i < COSETS; i++)
        reduce_coset(plan, h, i, quads + points / 2 + i * words, scratch + i * words,
                     scratch + points / 2);
    const size_t untwiddled = (size_t)1 << (plan->sigma[h] - 3);
    for (size_t j = words / 2; j-- > untwiddled;) {
        real Y[FREE_POINTS];
        UNROLLED for (size_t i = 0; i < COSETS; i++)
            store_slot(Y, i, load_slot(scratch + i * words, j));
        join_cosets(Y, COSETS, j * COSETS, y);
    }
    join_8_cosets(&plan->tables, plan->cmul, scratch, words, untwiddled, y);
}

void execute_wide_reduction(const struct transform *self, const real *in, real *out) {
    const struct reduction *plan = (const struct reduction *)self;
    gather_quads(&plan->order, plan->n, in, out);
    reduce_wide(plan, plan->digits, out, plan->spectrum, out + plan->n * plan->n);
    unfold_spectrum(&plan->order, plan->n, plan->spectrum, out);
}
