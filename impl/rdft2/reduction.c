/* One step of Chernov's Proposition 1.2, with each sum taken once over its coset:
 *
 *   X(m) = E(m) + sum over c in Lambda_sigma of Y_c(m),  Y_c(m) = w^(c.m) X_c(m)
 *
 * E is the DFT of the white squares, and X_c that of the coset c + L_sigma. By Proposition 1.3,
 * Y_c is multiplied out only on a fundamental domain: the slots of X_c. Slot j of every X_c and
 * 2^(sigma - 1) slots of E then give the 2^sigma slots of X from j 2^sigma on. */
#include "impl/rdft2/reduction.h"

/* The table only tells the special roots, so whatever it holds, no twiddle costs more than a general
 * product. */
ALWAYS_INLINE cpx twiddle(cpx x, const factor *root, enum cmul_rule cmul) {
    if (root->product <= PRODUCT_3M3A && cmul != CMUL_3M3A)
        return cpx_product(x, root, PRODUCT_4M2A);
    return cpx_product(x, root, root->product <= PRODUCT_3M3A ? PRODUCT_3M3A : root->product);
}

/* Y gets slot j of `count` cosets of `words` words, twiddled by exponents[first] and the next. */
ALWAYS_INLINE void twiddle_cosets(const factor *roots, const uint16_t *exponents, size_t first,
                                  enum cmul_rule cmul, const real *cosets, size_t count,
                                  size_t words, size_t j, real *Y) {
    /*@ loop invariant i <= count;
        loop invariant cost: SPENT_AT_MOST(i * Twiddle(figure, cmul));
        loop assigns i, Y[0 .. 2 * count - 1], METER;
        loop variant count - i; */
    UNROLLED for (size_t i = 0; i < count; i++) {
        //@ ghost lemma_join(i, 0, count, words);
        const cpx value = load_slot(cosets + i * words, j);
        store_slot(Y, i, twiddle(value, &roots[exponents[first + i]], cmul));
    }
}

/* E is the first half of X, so the slots below `end` are taken from the last down. */
ALWAYS_INLINE void join_slots(const factor *roots, const uint16_t *exponents, enum cmul_rule cmul,
                              const real *cosets, size_t count, size_t words, size_t end, real *X) {
    real Y[FREE_POINTS];
    /*@ loop invariant FIRST_SLOT <= j <= end;
        loop invariant cost: SPENT_AT_MOST((end - j) * SlotCost(figure, count, cmul));
        loop assigns j, Y[0 .. FREE_POINTS - 1], X[0 .. 4 * (end * count) - 1], METER;
        loop variant j; */
    for (size_t j = end; j > FIRST_SLOT; j--) {
        const size_t slot = j - 1;
        //@ ghost lemma_join(slot, 0, end, count);
        twiddle_cosets(roots, exponents, slot * count, cmul, cosets, count, words, slot, Y);
        join_cosets(Y, count, slot * count, X);
    }
}

/* The step for sigma = 1. */
static void join_1_coset(const struct reduction_tables *tables, enum cmul_rule cmul,
                         const real *coset, size_t words, real *X) {
    join_slots(tables->roots, tables->exponents[1], cmul, coset, 1, words, words / 2, X);
    merge_to_8(X, coset, X);
}

/* The step for sigma = 2. */
static void join_2_cosets(const struct reduction_tables *tables, enum cmul_rule cmul,
                          const real *cosets, size_t words, real *X) {
    join_slots(tables->roots, tables->exponents[2], cmul, cosets, 2, words, words / 2, X);
    real black[8];
    merge_to_8(cosets, cosets + words, black);
    merge_to_16(X, black, X);
}

/* The step for sigma = 3. The quads of the cosets are real. They merge without multiplication into
 * the start of the two cosets of L_2, and those give the first 2^(sigma + 2) words of X. */
static void join_4_cosets(const struct reduction_tables *tables, enum cmul_rule cmul,
                          const real *cosets, size_t words, real *X) {
    join_slots(tables->roots, tables->exponents[3], cmul, cosets, 4, words, words / 2, X);
    real merged[FREE_POINTS];
    merge_to_8(cosets, cosets + words, merged);
    merge_to_8(cosets + 2 * words, cosets + 3 * words, merged + 8);
    join_2_cosets(tables, cmul, merged, 8, X);
}

/* Lambda_4 has (3, 2) and (2, 3) where the digits give (-1, 2) and (-2, 3). */
ALWAYS_INLINE void merge_quads_of_4_cosets(const real *cosets, size_t words, real *y) {
    const real *second = cosets + words;
    const real shifted[QUAD] = {second[0], real_neg(second[1]), real_neg(second[2]), second[3]};
    merge_4_quads(cosets, shifted, cosets + 2 * words, cosets + 3 * words, y);
}

void join_8_cosets(const struct reduction_tables *tables, enum cmul_rule cmul, const real *cosets,
                   size_t words, size_t end, real *X) {
    join_slots(tables->roots, tables->exponents[4], cmul, cosets, 8, words, end, X);
    real merged[2 * FREE_POINTS];
    merge_quads_of_4_cosets(cosets, words, merged);
    merge_quads_of_4_cosets(cosets + 4 * words, words, merged + FREE_POINTS);
    join_2_cosets(tables, cmul, merged, FREE_POINTS, X);
}

static void join(const struct reduction_tables *tables, size_t sigma, enum cmul_rule cmul,
                 const real *cosets, size_t words, real *X) {
    if (sigma == 4)
        join_8_cosets(tables, cmul, cosets, words, words / 2, X);
    else if (sigma == 3)
        join_4_cosets(tables, cmul, cosets, words, X);
    else if (sigma == 2)
        join_2_cosets(tables, cmul, cosets, words, X);
    else
        join_1_coset(tables, cmul, cosets, words, X);
}

static size_t coset_count(size_t sigma) {
    return sigma <= 2 ? sigma : sigma == 3 ? 4 : 8;
}

static size_t coset_points(size_t points, size_t sigma) {
    return sigma == 1   ? points / 2
           : sigma == 2 ? points / 4
           : sigma == 3 ? points / 8
                        : points / 16;
}

/* Reduces `count` arrays that lie one after another. */
static void reduce_each(const struct reduction_tables *tables, size_t count, size_t points,
                        size_t sigma, size_t turned, enum cmul_rule cmul, const real *quads,
                        real *y, real *scratch) {
    /*@ loop invariant i <= count;
        loop invariant cost: SPENT_AT_MOST(Times(i, Reduction(figure, points, sigma, turned, cmul)));
        loop assigns i, y[0 .. count * points - 1], scratch[0 .. points - 1], METER;
        loop variant count - i; */
    for (size_t i = 0; i < count; i++) {
        //@ ghost lemma_join(i, 0, count, points);
        reduce(tables, points, sigma, turned, cmul, quads + i * points, y + i * points, scratch);
    }
}

void reduce(const struct reduction_tables *tables, size_t points, size_t sigma, size_t turned,
            enum cmul_rule cmul, const real *quads, real *y, real *scratch) {
    if (points <= FREE_POINTS) {
        //@ ghost lemma_few_points(points, sigma, turned, cmul);
        merge_quads(quads, points, y);
        return;
    }
    const size_t step = points <= SMALL_POINTS ? 2 : sigma, half = points / 2;
    /* An odd step leaves the cosets turned against the array. */
    const size_t coset_sigma = step % 2 ? turned : sigma, coset_turned = step % 2 ? sigma : turned;
    const size_t count = coset_count(step), words = coset_points(points, step);
    //@ ghost lemma_step(tables, points, sigma, turned, step, count, words, coset_sigma, coset_turned);
    reduce(tables, half, turned, sigma, cmul, quads, y, scratch);
    reduce_each(tables, count, words, coset_sigma, coset_turned, cmul, quads + half, scratch,
                scratch + half);
    join(tables, step, cmul, scratch, words, y);
    /*@ ghost lemma_step_cost(points, sigma, turned, cmul, step, count, words, coset_sigma,
                              coset_turned); */
}

/* Until the last step, X holds the quads and the scratch space. */
void chess_fft(const struct reduction_tables *tables, const struct digit_order *order,
               const real *x, real *X, real *spectrum, size_t n, size_t sigma, size_t turned,
               enum cmul_rule cmul) {
    if (n == 1) {
        store_slot(X, 0, (cpx){x[0], real_zero()});
        return;
    }
    //@ ghost lemma_square(n);
    gather_quads(order, n, x, X);
    reduce(tables, n * n, sigma, turned, cmul, X, spectrum, X + n * n);
    unfold_spectrum(order, n, spectrum, X);
}
