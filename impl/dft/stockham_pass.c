#include "impl/dft/stockham_pass.h"

#include "impl/arith/lanes.h"
#include "impl/index/kronecker.h"

enum {
    LARGEST_RADIX = 4
};

static void run_any_stage(const struct pass *pass, const cpx *a, cpx *b) {
    const struct stage *stage = pass->stage;
    for (size_t j = 0; j < stage->Nv; j++)
        for (size_t d = 0; d < stage->D; d++)
            stage_butterfly(stage, j, a + kronecker_index(j, d, stage->n * stage->D), stage->D,
                            b + kronecker_index(j, d, stage->D), stage->H);
}

/* What is known of a butterfly's twiddles where it is compiled. */
enum twiddles {
    TWIDDLES_SMALL, /* w^(i k) for a root w of small order, priced by the default convention */
    TWIDDLES_GENERAL,
    TWIDDLES_ANY
};

ALWAYS_INLINE void butterfly(size_t n, cpx *x, cpx *y, const factor *twiddles, enum twiddles known,
                             size_t k, size_t order, const factor *constants) {
    UNROLLED for (size_t i = 1; i < n; i++) {
        const factor *f = &twiddles[i - 1];
        x[i] =
            cpx_product(x[i], f,
                        known == TWIDDLES_SMALL ? root_product(i * k, order, (struct convention){0})
                        : known == TWIDDLES_GENERAL ? PRODUCT_4M2A
                                                    : f->product);
    }
    if (n == 2)
        butterfly_2(x, y);
    else if (n == 3)
        butterfly_3(x, y, constants, true);
    else
        butterfly_4(x, y);
}

/* All that shares one j, for a stage of radix n and then one of radix m; m is 1 if there is none. */
ALWAYS_INLINE void run_group(const struct stage *first, size_t n, size_t m, size_t j,
                             enum twiddles known, const cpx *restrict a, cpx *restrict b) {
    const struct stage *second = m > 1 ? first - 1 : first;
    const size_t D = second->D, H = second->H, Nv = first->Nv;
    const factor *inner = first->twiddles + j * (n - 1), *outer = second->twiddles;
    const factor *constants = first->kernel.constants;
    a += kronecker_index(j, 0, n * m * D);
    b += kronecker_index(j, 0, D);
    for (size_t d = 0; d < D; d++, a++, b++) {
        FORGET(outer);
        FORGET(constants);
        cpx between[LARGEST_RADIX][LARGEST_RADIX], x[LARGEST_RADIX], y[LARGEST_RADIX];
        UNROLLED for (size_t p = 0; p < m; p++) {
            const cpx *from = a + p * D;
            FORGET(from);
            FORGET(inner);
            UNROLLED for (size_t i = 0; i < n; i++) x[i] = from[i * (m * D)];
            butterfly(n, x, between[p], inner, known, 0, n, constants);
        }
        UNROLLED for (size_t k = 0; k < n; k++) {
            const size_t next_j = kronecker_index(k, j, Nv);
            UNROLLED for (size_t p = 0; p < m; p++) x[p] = y[p] = between[p][k];
            if (m > 1)
                butterfly(m, x, y, outer + next_j * (m - 1), known, k, n * m, constants);
            cpx *to = b + k * (Nv * D);
            FORGET(to);
            UNROLLED for (size_t p = 0; p < m; p++) to[p * H] = y[p];
        }
    }
}

ALWAYS_INLINE void run_stages(const struct pass *pass, size_t n, size_t m, const cpx *a, cpx *b) {
    run_group(pass->stage, n, m, 0, TWIDDLES_SMALL, a, b);
    for (size_t j = 1; j < pass->stage->Nv; j++)
        if (pass->general[j])
            run_group(pass->stage, n, m, j, TWIDDLES_GENERAL, a, b);
        else
            run_group(pass->stage, n, m, j, TWIDDLES_ANY, a, b);
}

#define EACH_SWEEP(X) X(4, 4) X(3, 3) X(2, 4) X(4, 1) X(3, 1) X(2, 1)
#define DEFINE(n, m)                                                                               \
    static void run_##n##_##m(const struct pass *pass, const cpx *a, cpx *b) {                     \
        run_stages(pass, n, m, a, b);                                                              \
    }
#define ENTRY(n, m) {n, m, run_##n##_##m},

EACH_SWEEP(DEFINE)

static const struct pass_code {
    size_t n, m;
    void (*run)(const struct pass *pass, const cpx *a, cpx *b);
} sweeps[] = {EACH_SWEEP(ENTRY)};

static bool is_inlined(const struct stage *stage, size_t n) {
    const enum kernel_kind kind = stage->kernel.kind;
    return stage->n == n && (kind == KERNEL_2 || kind == KERNEL_3 || kind == KERNEL_4);
}

static bool all_general(const struct stage *stage, size_t j) {
    for (size_t i = 0; i < stage->n - 1; i++)
        if (stage->twiddles[j * (stage->n - 1) + i].product != PRODUCT_4M2A)
            return false;
    return true;
}

static const bool *plan_general(struct planner *planner, const struct stage *first, size_t m) {
    bool *general = PLAN_NEW(planner, bool, first->Nv);
    for (size_t j = 0; j < first->Nv; j++) {
        general[j] = all_general(first, j);
        for (size_t k = 0; m > 1 && k < first->n; k++)
            general[j] &= all_general(first - 1, kronecker_index(k, j, first->Nv));
    }
    return general;
}

struct pass plan_pass(struct planner *planner, const struct stage *stages, size_t v) {
    /* The sweeps assume what the default convention makes free and special. */
    const bool usual = planner->convention.cmul == CMUL_4M2A &&
                       planner->convention.special == SPECIAL_ALL &&
                       planner->convention.free != FREE_NONE;
    for (const struct pass_code *s = sweeps; usual && s < sweeps + sizeof sweeps / sizeof *sweeps;
         s++)
        if (is_inlined(&stages[v], s->n) &&
            (s->m == 1 || (v > 0 && is_inlined(&stages[v - 1], s->m))))
            return (struct pass){s->run, &stages[v], s->m > 1 ? 2 : 1,
                                 plan_general(planner, &stages[v], s->m)};
    return (struct pass){run_any_stage, &stages[v], 1, NULL};
}
