/* One step of Chernov's Proposition 1.2, with each sum taken once over its coset:
 *
 *   X(m) = E(m) + sum over c in Lambda_sigma of Y_c(m),  Y_c(m) = w^(c.m) X_c(m)
 *
 * E is the DFT of the white squares, and X_c that of the coset c + L_sigma. By Proposition 1.3,
 * Y_c is multiplied out only on a fundamental domain: the slots of X_c. Slot j of every X_c and
 * 2^(sigma - 1) slots of E then give the 2^sigma slots of X from j 2^sigma on. */
#include "impl/rdft2/reduction.h"

/* cpx_times, but with no call to spill the butterfly's registers. */
ALWAYS_INLINE cpx twiddle(cpx x, const factor *root) {
    return cpx_product(x, root, root->product);
}

/* E is the first half of X, so the slots are taken from the last down. `cosets` has `size` slots
 * for each coset; `exponents` is NULL if they are twiddled already. */
ALWAYS_INLINE void join_slots(const factor *roots, const uint16_t *exponents, size_t sigma,
                              const cpx *cosets, size_t size, size_t first, size_t end, cpx *X) {
    const size_t count = (size_t)1 << (sigma - 1);
    for (size_t j = end; j-- > first;) {
        cpx Y[FREE_POINTS / 2];
        UNROLLED for (size_t i = 0; i < count; i++) {
            const cpx value = cosets[i * size + j];
            Y[i] = exponents ? twiddle(value, &roots[exponents[j * count + i]]) : value;
        }
        sum_cosets(Y, sigma - 1);
        UNROLLED for (size_t q = 0; q < count; q++)
            merge_pair(X[j * count + q], Y[q], q, X + 2 * (j * count + q));
    }
}

/* The step for sigma = 2, on two spectra of `words` words. */
static void join_two(const struct reduction *plan, const real *cosets, size_t words, real *X) {
    join_slots(plan->roots, plan->exponents[2], 2, as_complex(cosets), words / 2, FIRST_SLOT,
               words / 2, as_writable_complex(X));
    real black[8];
    merge_to_8(cosets, cosets + words, black);
    merge_to_16(X, black, X);
}

/* The quads of the cosets are real. They merge without multiplication into the start of the two
 * cosets of L_2, and those give the first 2^(sigma + 2) words of X. */
ALWAYS_INLINE void join_quads(const struct reduction *plan, size_t sigma, const real *cosets,
                              size_t words, real *X) {
    const size_t count = (size_t)1 << (sigma - 2), merged_words = QUAD * count;
    real merged[2 * FREE_POINTS];
    UNROLLED for (size_t half = 0; half < 2; half++) {
        real quads[FREE_POINTS];
        UNROLLED for (size_t k = 0; k < merged_words; k++) quads[k] =
            cosets[(half * count + k / QUAD) * words + k % QUAD];
        /* Lambda_4 has (3, 2) and (2, 3) where the digits give (-1, 2) and (-2, 3). */
        if (sigma == 4) {
            quads[QUAD + 1] = real_neg(quads[QUAD + 1]);
            quads[QUAD + 2] = real_neg(quads[QUAD + 2]);
        }
        merge_quads(quads, sigma, merged + half * merged_words);
    }
    join_two(plan, merged, merged_words, X);
}

/* The step for sigma = 3 or 4. Only the slots below `end` are left to do. */
ALWAYS_INLINE void join(const struct reduction *plan, size_t sigma, const real *cosets,
                        size_t words, size_t end, real *X) {
    join_slots(plan->roots, plan->exponents[sigma], sigma, as_complex(cosets), words / 2,
               FIRST_SLOT, end, as_writable_complex(X));
    join_quads(plan, sigma, cosets, words, X);
}

static void join_four(const struct reduction *plan, const real *cosets, size_t words, size_t end,
                      real *X) {
    join(plan, 4, cosets, words, end, X);
}

/* Reduces `count` arrays of 2^h points that lie one after another. */
static void reduce_each(const struct reduction *plan, size_t h, size_t count, const real *quads,
                        real *y, real *scratch) {
    for (size_t i = 0; i < count; i++)
        reduce(plan, h, quads + (i << h), y + (i << h), scratch);
}

/* Beyond the paper: coset i of Lambda_4 is itself summed from 2^(sigma - 4) cosets of L_sigma. They
 * are twiddled for both steps at once, which leaves a second twiddle by a 16th root of unity, often
 * a trivial one. The first 2^(sigma - 2) words of y come from their quads, and are not twiddled. */
static void reduce_wide_coset(const struct reduction *plan, size_t h, size_t i, const real *quads,
                              real *y, real *scratch) {
    const size_t sigma = plan->sigma[h], digits = sigma - FREE_DIGITS;
    const size_t count = (size_t)1 << digits, words = (size_t)1 << (h - sigma);
    reduce_each(plan, h - sigma, count, quads, scratch, scratch + count * words);
    for (size_t j = FIRST_SLOT; j < words / 2; j++) {
        const uint16_t *exponents = plan->exponents[sigma] + (j << (sigma - 1)) + i * count;
        cpx *Y = as_writable_complex(y) + j * count;
        for (size_t k = 0; k < count; k++)
            Y[k] = cpx_times(as_complex(scratch + k * words)[j], &plan->roots[exponents[k]]);
        UNROLLED for (size_t known = 1; known <= FREE_DIGITS; known++) if (known == digits)
            sum_cosets(Y, known);
        for (size_t q = 1; q < count; q++)
            Y[q] = cpx_times(Y[q], &plan->roots[plan->second_exponents[i][q]]);
    }
    real first_quads[QUAD * FREE_POINTS];
    for (size_t k = 0; k < QUAD * count; k++)
        first_quads[k] = scratch[k / QUAD * words + k % QUAD];
    reduce(plan, sigma - 2, first_quads, y, scratch);
}

static void reduce_wide(const struct reduction *plan, size_t h, const real *black, real *X,
                        real *scratch) {
    const size_t words = (size_t)1 << (h - FREE_DIGITS), count = FREE_POINTS / 2;
    const size_t untwiddled = (size_t)1 << (plan->sigma[h] - 3);
    for (size_t i = 0; i < count; i++)
        reduce_wide_coset(plan, h, i, black + i * words, scratch + i * words,
                          scratch + count * words);
    join_slots(plan->roots, NULL, FREE_DIGITS, as_complex(scratch), words / 2, untwiddled,
               words / 2, as_writable_complex(X));
    join_four(plan, scratch, words, untwiddled, X);
}

void reduce(const struct reduction *plan, size_t h, const real *quads, real *y, real *scratch) {
    if (h <= FREE_DIGITS) {
        merge_quads(quads, h, y);
        return;
    }
    const size_t sigma = plan->sigma[h], half = (size_t)1 << (h - 1);
    const size_t words = (size_t)1 << (h - sigma);
    reduce(plan, h - 1, quads, y, scratch);
    if (sigma > FREE_DIGITS) {
        reduce_wide(plan, h, quads + half, y, scratch);
        return;
    }
    reduce_each(plan, h - sigma, (size_t)1 << (sigma - 1), quads + half, scratch, scratch + half);
    switch (sigma) {
    case 1:
        join_slots(plan->roots, plan->exponents[1], 1, as_complex(scratch), words / 2, FIRST_SLOT,
                   words / 2, as_writable_complex(y));
        merge_to_8(y, scratch, y);
        break;
    case 2:
        join_two(plan, scratch, words, y);
        break;
    case 3:
        join(plan, 3, scratch, words, words / 2, y);
        break;
    default:
        join_four(plan, scratch, words, words / 2, y);
    }
}
